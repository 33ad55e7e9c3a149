package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;
import org.naphthatwin.workbench.internal.report.BarPlot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.study.Objective;

/** A comparison as a table and as a report. */
public final class ComparisonView {
  /** One line of the table, with its value for each case in SI. */
  private record Line(
      String title, Field field, int decimals, boolean plotted, List<Double> values) {
    String label() {
      return Numbers.label(title, field.quantity());
    }
  }

  private final List<Contender> contenders;
  private final String basis;
  private final List<Line> lines = new ArrayList<>();

  ComparisonView(List<Contender> contenders, List<String> variables, String basis) {
    this.contenders = contenders;
    this.basis = basis;
    Quantity one = Quantity.DIMENSIONLESS;
    Quantity share = Quantity.FRACTION;
    double firstRon = contenders.get(0).get("product.RON");
    output("RON", "product.RON", 2, false);
    line(
        "RON over the first case",
        "RONGain",
        one,
        2,
        true,
        each -> each.get("product.RON") - firstRon);
    output("MON", "product.MON", 2, false);
    output("Yield", "product.yield", 2, true);
    line(
        "Octane-barrels a day",
        "octaneBarrelsPerDay",
        one,
        0,
        true,
        each -> Objective.OCTANE_BARRELS.value(each::get));
    output("Benzene", "product.benzene", 2, false);
    output("RVP", "product.RVP", 2, false);
    output("Hydrogen consumed", "hydrogenConsumption", 1, true);
    line("Heaters and reboilers", "heatingDuty", Quantity.POWER, 0, true, Contender::heating);
    line(
        "Heat brought in by the feed", "feedPreheat", Quantity.POWER, 0, false, Contender::preheat);
    line(
        "Reactor inlet",
        "reactorInletT",
        Quantity.TEMPERATURE,
        1,
        false,
        each -> each.ofFirstBed("inletT"));
    line(
        "Reactor LHSV",
        "reactorLHSV",
        Quantity.RATE,
        2,
        false,
        each -> each.getOr("reactorLHSV", each.get("feed.LHSV")));
    line(
        "Reactor load, of the feed",
        "reactorLoad",
        share,
        1,
        true,
        each -> each.getOr("reactorLoad", 1));
    line(
        "Recycle, of the feed",
        "recycleRatio",
        share,
        1,
        false,
        each -> each.getOr("recycleRatio", 0));
    variables.forEach(this::addVariables);
  }

  /** A case that lacks one leaves its cell empty. A pattern that no case knows is refused. */
  private void addVariables(String pattern) {
    List<Model> models = contenders.stream().map(each -> each.simulation.model()).toList();
    List<Variable> found =
        models.stream()
            .flatMap(model -> Selection.matching(model, List.of(pattern)).stream())
            .toList();
    for (Variable variable :
        found.isEmpty() ? Selection.named(models.get(0), List.of(pattern)) : found) {
      String name = variable.name();
      if (lines.stream().noneMatch(line -> line.field().name().equals(name))) {
        line(name, name, variable.quantity(), 3, false, each -> each.getOr(name, Double.NaN));
      }
    }
  }

  /** The table has a column for each case; CSV and JSON have a row. */
  public void print(Format format, PrintWriter out) {
    if (format == Format.TABLE) {
      out.print(table().toText());
      out.println();
      notes().forEach(note -> out.println(Table.show(note)));
      out.flush();
      return;
    }
    ResultWriter writer =
        new ResultWriter(format, out, "case", lines.stream().map(Line::field).toList());
    for (int c = 0; c < contenders.size(); c++) {
      int column = c;
      writer.row(contenders.get(c).label, line -> lines.get(line).values().get(column));
    }
    writer.finish();
  }

  public List<String> warnings() {
    return contenders.stream()
        .flatMap(each -> each.notices.stream().map(notice -> each.label + ": " + notice))
        .toList();
  }

  public Report report() {
    Report page = new Report("Comparison of " + String.join(", ", labels())).table(table());
    notes().forEach(page::note);
    page.plots(lines.stream().filter(Line::plotted).map(this::plot).toList());
    for (Contender each : contenders) {
      Simulation simulation = each.simulation;
      page.heading(each.label).text(simulation.model().description());
      each.notices.forEach(page::warning);
      FlowsheetReport.add(page, simulation, simulation.details());
      page.note(
          "Atoms close to "
              + Numbers.significant(each.get("atomClosure"), 2)
              + " and enthalpy to "
              + Numbers.significant(each.get("enthalpyClosure"), 2)
              + ".");
    }
    return page;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(basis));
    for (Contender each : contenders) {
      if (!each.choices.isEmpty()) {
        notes.add(each.label + ": " + String.join(", ", each.choices));
      }
    }
    notes.add(
        "The feed's heat counts from "
            + Contender.tank()
            + ". A once-through case has no stabilizer and recovers no heat.");
    return notes;
  }

  private Table table() {
    List<String> headers = new ArrayList<>(List.of(""));
    headers.addAll(labels());
    Table table = new Table(headers);
    for (Line line : lines) {
      List<String> cells = new ArrayList<>(List.of(line.label()));
      line.values()
          .forEach(value -> cells.add(Numbers.fixed(line.field().shown(value), line.decimals())));
      table.row(cells);
    }
    return table;
  }

  private BarPlot plot(Line line) {
    return new BarPlot(line.title(), line.label(), labels())
        .series("", line.values().stream().mapToDouble(line.field()::shown).toArray());
  }

  private List<String> labels() {
    return contenders.stream().map(each -> each.label).toList();
  }

  private void output(String title, String name, int decimals, boolean plotted) {
    Quantity quantity = contenders.get(0).simulation.model().variables().get(name).quantity();
    line(title, name, quantity, decimals, plotted, each -> each.get(name));
  }

  private void line(
      String title,
      String name,
      Quantity quantity,
      int decimals,
      boolean plotted,
      ToDoubleFunction<Contender> value) {
    lines.add(
        new Line(
            title,
            new Field(name, quantity),
            decimals,
            plotted,
            contenders.stream().map(value::applyAsDouble).toList()));
  }
}
