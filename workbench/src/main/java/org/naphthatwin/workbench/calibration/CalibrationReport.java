package org.naphthatwin.workbench.calibration;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Spread;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;

/** The page of a calibration: its tables, parity and residual plots, and activity over time. */
record CalibrationReport(CalibrationTables tables, Outcome outcome) {
  private static final double SECONDS_PER_DAY = 86400;

  Report page(String caseName) {
    Report report = new Report("Calibration of " + caseName);
    Verdict verdict = tables.verdict();
    List<String> lines = verdict.lines();
    if (verdict.grade() == Verdict.Grade.POOR || verdict.grade() == Verdict.Grade.MIXED) {
      report.warning(lines.get(0));
    } else {
      report.text(lines.get(0));
    }
    report.list(lines.subList(1, lines.size())).text(tables.headline());
    addNotices(report, Notice.Level.WARNING, "Warnings");
    addNotices(report, Notice.Level.NO_RESULT, "Rows that could not be used");
    report.heading("Errors").text(tables.errorsCaption()).table(tables.errors());
    if (outcome.folds() > 0) {
      report.note("Naive baselines: " + CalibrationTables.BASELINES);
      report.text(tables.forwardCaption()).table(tables.forwardErrors());
    }
    report.heading("Parameters").table(tables.parameters());
    report.note(
        "A parameter is not identified when the data leave more than half of its prior's variance. "
            + "Intervals cover the scatter of the data, not faults of the model's structure.");
    report.heading("Suspect rows");
    if (outcome.fit().suspects().isEmpty()) {
      report.text("None found.");
    } else {
      report.table(tables.suspects());
    }
    addNotices(report, Notice.Level.NOTE, "How the data were read");
    addActivity(report);
    report.heading("Parity and residuals");
    report.note("The points are " + source() + ". A residual is the plant minus the model.");
    double[] times = times();
    for (List<Prediction> group : Score.byGroup(outcome.predictions())) {
      report.plots(parity(group), residuals(group, times));
    }
    return report;
  }

  private void addNotices(Report report, Notice.Level level, String heading) {
    List<String> texts =
        tables.notices().stream()
            .filter(notice -> notice.level() == level)
            .map(notice -> notice.problem().text())
            .toList();
    if (!texts.isEmpty()) {
      report.heading(heading).list(texts);
    }
  }

  private String source() {
    return outcome.folds() > 0
        ? "cross-validated predictions"
        : "values of the fit, not predictions";
  }

  private double modeled(Prediction prediction) {
    return outcome.folds() > 0 ? prediction.interleaved().model() : prediction.fitted();
  }

  private XyPlot parity(List<Prediction> group) {
    Quantity quantity = group.get(0).quantity();
    Unit unit = quantity.display();
    XyPlot plot =
        new XyPlot(
            group.get(0).group(),
            Numbers.label("plant", quantity),
            Numbers.label("model", quantity));
    return addPoints(
        plot.parity(),
        group,
        each -> unit.fromSi(each.measured()),
        each -> unit.fromSi(modeled(each)));
  }

  private XyPlot residuals(List<Prediction> group, double[] times) {
    Quantity quantity = group.get(0).quantity().difference();
    XyPlot plot =
        new XyPlot(
            group.get(0).group() + ", residuals", timeLabel(), Numbers.label("residual", quantity));
    return addPoints(
        plot.horizontal(0, ""),
        group,
        each -> times[each.row()],
        each -> quantity.display().fromSi(each.measured() - modeled(each)));
  }

  private static XyPlot addPoints(
      XyPlot plot,
      List<Prediction> group,
      ToDoubleFunction<Prediction> x,
      ToDoubleFunction<Prediction> y) {
    for (boolean suspect : List.of(false, true)) {
      List<Prediction> part = group.stream().filter(each -> each.suspect() == suspect).toList();
      if (!part.isEmpty()) {
        plot.points(
            suspect ? "suspect" : "trusted",
            part.stream().mapToDouble(x).toArray(),
            part.stream().mapToDouble(y).toArray(),
            part.stream().map(each -> each.name() + ", row " + each.label()).toList());
      }
    }
    return plot;
  }

  private void addActivity(Report report) {
    List<ActivityTrend.Point> points = ActivityTrend.of(outcome);
    report.heading("Activity over time");
    if (points.isEmpty()) {
      report.text("No row by itself tells the catalyst's activity.");
      return;
    }
    double[] times = times();
    double typicalSd =
        Spread.of(points.stream().mapToDouble(ActivityTrend.Point::sd).toArray()).median();
    report.plots(
        new XyPlot(
                "Catalyst activity that each row suggests",
                timeLabel(),
                "multiple of the fitted activity")
            .horizontal(1, "fitted")
            .points(
                "",
                points.stream().mapToDouble(point -> times[point.sample().index()]).toArray(),
                points.stream().mapToDouble(ActivityTrend.Point::activity).toArray(),
                points.stream().map(point -> "row " + point.sample().label()).toList()));
    report.note(
        "A fall over time is deactivation. One row's value is uncertain by about "
            + Numbers.fixed(100 * typicalSd, 0)
            + " %.");
  }

  private boolean hasTimes() {
    return outcome.samples().stream().allMatch(sample -> sample.time().isPresent());
  }

  private String timeLabel() {
    return hasTimes() ? "days since " + outcome.samples().get(0).label() : "row";
  }

  /** Days where rows have times, else their labels where those are numbers, else their places. */
  private double[] times() {
    List<Sample> samples = outcome.samples();
    if (hasTimes()) {
      Instant first = samples.get(0).time().orElseThrow();
      return samples.stream()
          .mapToDouble(
              each ->
                  Duration.between(first, each.time().orElseThrow()).toSeconds() / SECONDS_PER_DAY)
          .toArray();
    }
    double[] labels =
        samples.stream()
            .flatMap(each -> Measure.parse(each.label()).filter(m -> m.unit().isEmpty()).stream())
            .mapToDouble(Measure::number)
            .toArray();
    return labels.length == samples.size()
        ? labels
        : samples.stream().mapToDouble(each -> each.index() + 1).toArray();
  }
}
