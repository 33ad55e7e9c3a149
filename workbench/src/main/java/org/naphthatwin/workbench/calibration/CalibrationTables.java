package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;

/**
 * The outcome of a calibration as tables, for the terminal, the report and other programs.
 *
 * @param borrowed what the case carries over from a bundled plant, if the rows may be another's
 */
record CalibrationTables(PlantData data, Outcome outcome, Optional<String> borrowed)
    implements Findings {
  static final String BASELINES =
      "'shift' is the inlet's value plus the training rows' mean change; 'mean' is their mean.";

  Verdict verdict() {
    return Verdict.of(data, outcome);
  }

  String headline() {
    Setup setup = outcome.setup();
    return ("Fitted " + Numbers.count(outcome.estimates().size(), "parameter"))
        + (" to " + Numbers.count(outcome.samples().size(), "row"))
        + (" of " + data.name() + " (" + Setup.word(setup.objective) + " objective ")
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

  @Override
  public Document document() {
    Document document =
        new Document().wrapped(verdict().lines()).text(headline()).table(parameters());
    if (outcome.folds() > 0) {
      document.text(errorsCaption(), "Naive baselines: " + BASELINES).table(errors());
      document.text(forwardCaption()).table(forwardErrors());
    } else {
      document.text(errorsCaption()).table(errors());
    }
    Table suspects = suspects();
    return suspects.rows().isEmpty()
        ? document.text("No suspect rows.")
        : document.text("Suspect rows:").table(suspects);
  }

  @Override
  public List<Notice> notices() {
    List<Problem> doubts = new ArrayList<>();
    if (!outcome.fit().converged()) {
      doubts.add(
          new Problem(
              Problem.Kind.NOT_CONVERGED,
              "the search stopped before it converged; the result is the best point it found"));
    }
    if (outcome.fit().converged() && !outcome.foldsConverged()) {
      doubts.add(
          new Problem(
              Problem.Kind.NOT_CONVERGED,
              "a fit of the cross-validation stopped before it converged"));
    }
    borrowed.ifPresent(text -> doubts.add(new Problem(Problem.Kind.NOTE, "the case " + text)));
    List<Notice> notices = notices(data, doubts);
    outcome.mended().forEach(line -> notices.add(Notice.note(line)));
    return notices;
  }

  /** What the reader assumed, the doubts about the result, and the rows that could not be used. */
  static List<Notice> notices(PlantData data, List<Problem> doubts) {
    List<Notice> notices = new ArrayList<>();
    AlikeMessages.ofColumns(data.notices()).forEach(text -> notices.add(Notice.note(text)));
    notices.addAll(Notice.warnings("", doubts));
    for (String row : AlikeMessages.ofRows(data.unusable())) {
      notices.add(new Notice(Notice.Level.NO_RESULT, "", new Problem(Problem.Kind.BAD_ROW, row)));
    }
    return notices;
  }

  Table parameters() {
    Table table = new Table("parameter", "unit", "prior", "fitted", "95 % from", "to", "remark");
    for (Estimate each : outcome.estimates()) {
      Quantity quantity = each.variable().quantity();
      List<Object> row = new ArrayList<>(List.of(each.variable().name(), quantity));
      DoubleStream.of(each.prior(), each.value(), each.low(), each.high())
          .forEach(value -> row.add(new Amount(value, quantity, Rounding.significant(4))));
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
      List<Object> row = new ArrayList<>(List.of(score.name(), score.quantity()));
      errors.apply(score).forEach(error -> row.add(shown(error, score.quantity())));
      table.row(row);
    }
    return table;
  }

  /** An error, or a dash where there is none. */
  static Amount shown(double error, Quantity quantity) {
    return new Amount(error, quantity, Rounding.decimals(3).orDash());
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
                  each.quantity(),
                  each.suspect() ? "yes" : "no"));
      DoubleStream.of(
              each.measured(), each.fitted(), each.interleaved().model(), each.forward().model())
          .forEach(value -> row.add(new Amount(value, each.quantity())));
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
    Verdict verdict = verdict();
    Table said = new Table("grade", "text");
    said.row(Setup.word(verdict.grade()), String.join(" ", verdict.lines()));
    String only = said.toJson().strip();
    return ("{\"objective\": " + Numbers.exact(outcome.objectiveValue()))
        + (",\n\"converged\": " + outcome.fit().converged())
        + (",\n\"verdict\": " + only.substring(1, only.length() - 1).strip())
        + (",\n\"parameters\": " + parameters.toJson().strip())
        + (",\n\"errors\": " + errors.toJson().strip())
        + (",\n\"suspects\": " + suspects.toJson().strip() + "}\n");
  }
}
