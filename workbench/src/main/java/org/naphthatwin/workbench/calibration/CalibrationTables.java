package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;

/** The outcome of a calibration as tables, for the terminal, the report and other programs. */
record CalibrationTables(String dataName, Outcome outcome) {
  static final String BASELINES =
      "'shift' is the inlet's value plus the training rows' mean change; 'mean' is their mean.";

  String headline() {
    Setup setup = outcome.setup();
    return ("Fitted " + Numbers.count(outcome.estimates().size(), "parameter"))
        + (" to " + Numbers.count(outcome.samples().size(), "row"))
        + (" of " + dataName + " (" + Setup.word(setup.objective) + " objective ")
        + (Numbers.brief(outcome.objectiveValue()) + ", by " + Setup.word(setup.method) + ").");
  }

  String errorsCaption() {
    return outcome.folds() == 0
        ? "Mean absolute errors of the fit. They are not predictions."
        : "Mean absolute errors over all rows, suspect ones included. 'cross-validated' predicts"
            + (" each of " + outcome.folds() + " interleaved folds from the others.");
  }

  String forwardCaption() {
    return "Forward in time: each of the last "
        + (outcome.folds() - 1)
        + " blocks of rows predicted from the blocks before it.";
  }

  String text() {
    StringBuilder text = new StringBuilder(headline() + "\n\n" + parameters().toText());
    text.append('\n').append(errorsCaption()).append('\n');
    if (outcome.folds() > 0) {
      text.append("Naive baselines: ").append(BASELINES).append("\n\n").append(errors().toText());
      text.append('\n').append(forwardCaption()).append("\n\n").append(forwardErrors().toText());
    } else {
      text.append('\n').append(errors().toText());
    }
    Table suspects = suspects();
    return text
        + (suspects.rows().isEmpty()
            ? "\nNo suspect rows.\n"
            : "\nSuspect rows:\n\n" + suspects.toText());
  }

  Table parameters() {
    Table table = new Table("parameter", "unit", "prior", "fitted", "95 % from", "to", "remark");
    for (Estimate each : outcome.estimates()) {
      Quantity quantity = each.variable().quantity();
      List<Object> row = new ArrayList<>(List.of(each.variable().name(), Numbers.unit(quantity)));
      DoubleStream.of(each.prior(), each.value(), each.low(), each.high())
          .forEach(value -> row.add(Numbers.significant(quantity.display().fromSi(value), 4)));
      row.add(each.remark());
      table.row(row);
    }
    return table;
  }

  Table errors() {
    return outcome.folds() == 0
        ? errorTable(List.of("fit"), score -> List.of(score.fitted()))
        : errorTable(
            List.of("fit", "cross-validated", "shift", "mean", "worst"),
            score -> {
              HeldOut errors = score.interleaved();
              return List.of(
                  score.fitted(), errors.model(), errors.shift(), errors.mean(), score.worst());
            });
  }

  Table forwardErrors() {
    return errorTable(
        List.of("forward", "shift", "mean"),
        score -> List.of(score.forward().model(), score.forward().shift(), score.forward().mean()));
  }

  private Table errorTable(List<String> columns, Function<Score, List<Double>> errors) {
    Table table =
        new Table(Stream.concat(Stream.of("measurement", "unit"), columns.stream()).toList());
    for (Score score : Score.of(outcome.predictions())) {
      List<Object> row = new ArrayList<>(List.of(score.name(), Numbers.unit(score.quantity())));
      errors.apply(score).forEach(error -> row.add(shown(error, score.quantity())));
      table.row(row);
    }
    return table;
  }

  /** An error in the plant's unit, or a dash where there is none. */
  static String shown(double error, Quantity quantity) {
    return Double.isNaN(error) ? "-" : Numbers.fixed(quantity.display().fromSi(error), 3);
  }

  Table suspects() {
    Table table = new Table("row", "left out", "reason");
    outcome
        .fit()
        .suspects()
        .forEach(each -> table.row(each.sample().label(), each.leftOut(), each.reason()));
    return table;
  }

  Table predictions() {
    Table table =
        new Table(
            "row",
            "measurement",
            "name",
            "unit",
            "suspect",
            "measured",
            "fit",
            "cross-validated",
            "forward");
    for (Prediction each : outcome.predictions()) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  each.label(),
                  each.group(),
                  each.name(),
                  Numbers.unit(each.quantity()),
                  each.suspect() ? "yes" : "no"));
      DoubleStream.of(
              each.measured(), each.fitted(), each.interleaved().model(), each.forward().model())
          .forEach(value -> row.add(each.quantity().display().fromSi(value)));
      table.row(row);
    }
    return table;
  }

  String json() {
    Table parameters = new Table("name", "prior", "value", "low", "high", "remark");
    for (Estimate each : outcome.estimates()) {
      parameters.row(
          each.variable().name(),
          each.prior(),
          each.value(),
          each.low(),
          each.high(),
          each.remark());
    }
    Table errors =
        new Table(
            "name",
            "count",
            "fit",
            "crossValidated",
            "shift",
            "mean",
            "worst",
            "forward",
            "forwardShift",
            "forwardMean");
    for (Score each : Score.of(outcome.predictions())) {
      HeldOut across = each.interleaved();
      HeldOut ahead = each.forward();
      errors.row(
          each.name(),
          each.count(),
          each.fitted(),
          across.model(),
          across.shift(),
          across.mean(),
          each.worst(),
          ahead.model(),
          ahead.shift(),
          ahead.mean());
    }
    Table suspects = new Table("row", "place", "leftOut", "reason");
    for (Suspect each : outcome.fit().suspects()) {
      suspects.row(each.sample().label(), each.sample().place(), each.leftOut(), each.reason());
    }
    return ("{\"objective\": " + Numbers.exact(outcome.objectiveValue()))
        + (",\n\"converged\": " + outcome.fit().converged())
        + (",\n\"parameters\": " + parameters.toJson().strip())
        + (",\n\"errors\": " + errors.toJson().strip())
        + (",\n\"suspects\": " + suspects.toJson().strip() + "}\n");
  }
}
