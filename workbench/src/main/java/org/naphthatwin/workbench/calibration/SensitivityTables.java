package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.BarPlot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;

/**
 * A ranking of parameters as tables and as a page.
 *
 * @param comparison the errors of two calibrations, if they were made
 */
record SensitivityTables(
    Optional<PlantData> data, List<Influence> ranking, Optional<Table> comparison)
    implements Findings {
  private static final int MOST_BARS = 30;

  /** The errors with the subset free beside those with all parameters free. */
  static Table sideBySide(List<Score> few, List<Score> all) {
    Table table =
        new Table(
            "measurement",
            "unit",
            "subset, fit",
            "all, fit",
            "subset, cross-validated",
            "all, cross-validated");
    for (int i = 0; i < few.size(); i++) {
      Quantity quantity = few.get(i).quantity();
      List<Object> row = new ArrayList<>(List.of(few.get(i).name(), quantity));
      DoubleStream.of(
              few.get(i).fitted(),
              all.get(i).fitted(),
              few.get(i).interleaved().model(),
              all.get(i).interleaved().model())
          .forEach(error -> row.add(CalibrationTables.shown(error, quantity)));
      table.row(row);
    }
    return table;
  }

  List<String> subset() {
    return ranking.stream().filter(Influence::picked).map(each -> each.variable().name()).toList();
  }

  @Override
  public Document document() {
    Document document = new Document().text(headline()).table(table()).text(advice());
    comparison.ifPresent(table -> document.text(comparisonCaption()).table(table));
    return document;
  }

  @Override
  public List<Notice> notices() {
    return data.map(rows -> CalibrationTables.notices(rows, List.of())).orElse(List.of());
  }

  Report page(String caseName) {
    List<Influence> top = ranking.stream().limit(MOST_BARS).toList();
    Report report =
        new Report("Sensitivity of " + caseName)
            .text(headline())
            .plots(
                new BarPlot(
                        "The subset, then the strongest of the rest",
                        "standard deviations",
                        top.stream().map(each -> each.variable().name()).toList())
                    .series("effect", top.stream().mapToDouble(Influence::effect).toArray())
                    .series("own effect", top.stream().mapToDouble(Influence::ownEffect).toArray()))
            .code(advice());
    comparison.ifPresent(
        table -> report.heading("The subset against all").text(comparisonCaption()).table(table));
    return report.heading("Ranking").table(table());
  }

  private String headline() {
    return ("Ranked " + ranking.size() + " parameters on ")
        + data.map(rows -> Numbers.count(rows.samples().size(), "row") + " of " + rows.name())
            .orElse("the case's own operating point")
        + ".\n'effect' is how many standard deviations the measurements move for one of the prior;"
        + "\n'own effect' is the part that the parameters picked before cannot imitate.";
  }

  private String advice() {
    return subset().isEmpty()
        ? "These measurements identify none of the parameters."
        : "To fit the subset, give calibrate:\n  --free " + String.join(",", subset());
  }

  private String comparisonCaption() {
    return "Mean absolute errors with the "
        + subset().size()
        + " of the subset free, and with all "
        + ranking.size()
        + ":";
  }

  Table table() {
    Table table = new Table("rank", "parameter", "effect", "own effect", "picked", "moves most");
    for (Influence each : ranking) {
      table.row(
          table.rows().size() + 1,
          each.variable().name(),
          Amount.pure(each.effect(), Rounding.decimals(1)),
          Amount.pure(each.ownEffect(), Rounding.decimals(1)),
          each.picked() ? "yes" : "no",
          each.mostMoved());
    }
    return table;
  }
}
