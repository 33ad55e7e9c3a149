package org.naphthatwin.workbench.study.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.BarPlot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.state.FlowsheetReport;

/** A comparison as a table and as a report. */
public final class ComparisonView implements Findings {
  /** One line of the table, with its value for each case in SI. */
  private record Line(
      String title, Field field, int decimals, boolean plotted, List<Double> values) {
    Field heading() {
      return new Field(title, field.quantity());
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
    double firstRon = contenders.get(0).get(Owner.PRODUCT, Kind.RON);
    output("RON", Owner.PRODUCT, Kind.RON, 2, false);
    line(
        "RON over the first case",
        new Field("RONGain", one),
        2,
        true,
        each -> each.get(Owner.PRODUCT, Kind.RON) - firstRon);
    output("MON", Owner.PRODUCT, Kind.MON, 2, false);
    output("Yield", Owner.PRODUCT, Kind.YIELD, 2, true);
    line(
        "Octane-barrels a day",
        new Field("octaneBarrelsPerDay", one),
        0,
        true,
        each -> Objective.OCTANE_BARRELS.value(each.simulation::get));
    output("Benzene", Owner.PRODUCT, Kind.BENZENE, 2, false);
    output("RVP", Owner.PRODUCT, Kind.RVP, 2, false);
    output("Hydrogen consumed", Owner.CASE, Kind.HYDROGEN_CONSUMPTION, 1, true);
    line(
        "Heaters and reboilers",
        new Field("heatingDuty", Quantity.POWER),
        0,
        true,
        Contender::heating);
    line(
        "Heat brought in by the feed",
        new Field("feedPreheat", Quantity.POWER),
        0,
        false,
        Contender::preheat);
    line(
        "Reactor inlet",
        new Field("reactorInletT", Quantity.TEMPERATURE),
        1,
        false,
        each -> each.ofFirstBed(Kind.INLET_TEMPERATURE));
    line(
        "Reactor LHSV",
        new Field("reactorLHSV", Quantity.RATE),
        2,
        false,
        each ->
            each.ofSchemeOr(
                Kind.REACTOR_SPACE_VELOCITY, each.get(Owner.FEED, Kind.SPACE_VELOCITY)));
    line(
        "Reactor load, of the feed",
        new Field("reactorLoad", share),
        1,
        true,
        each -> each.ofSchemeOr(Kind.REACTOR_LOAD, 1));
    line(
        "Recycle, of the feed",
        new Field("recycleRatio", share),
        1,
        false,
        each -> each.ofSchemeOr(Kind.RECYCLE_RATIO, 0));
    variables.forEach(this::addVariables);
  }

  /** A case that lacks one leaves its cell empty. A pattern that no case knows is refused. */
  private void addVariables(String pattern) {
    List<Model> models = contenders.stream().map(each -> each.simulation.model()).toList();
    List<Field> found =
        models.stream()
            .flatMap(model -> fields(model, Selection.matching(model, List.of(pattern))))
            .toList();
    Model first = models.get(0);
    for (Field field :
        found.isEmpty()
            ? fields(first, Selection.named(first, List.of(pattern))).toList()
            : found) {
      String name = field.name();
      if (lines.stream().noneMatch(line -> line.field().name().equals(name))) {
        line(name, field, 3, false, each -> each.named(name));
      }
    }
  }

  private static Stream<Field> fields(Model model, List<Variable> variables) {
    return variables.stream().map(variable -> Field.of(model, variable));
  }

  /** Has a column for each case. */
  @Override
  public Document document() {
    return new Document().table(table()).text(notes().stream().map(Table::show).toList());
  }

  /** A row for each case. */
  public LongTable rows() {
    List<Field> fields = new ArrayList<>(List.of(new Field("case")));
    lines.forEach(line -> fields.add(line.field()));
    List<List<Object>> rows = new ArrayList<>();
    for (Contender each : contenders) {
      List<Object> cells = new ArrayList<>(List.of(each.label));
      lines.forEach(line -> cells.add(line.field().amount(line.values().get(rows.size()))));
      rows.add(cells);
    }
    return LongTable.of(fields, rows);
  }

  @Override
  public List<Notice> notices() {
    return contenders.stream()
        .flatMap(each -> Notice.warnings(each.label, each.notices).stream())
        .toList();
  }

  public Report report() {
    Report page = new Report("Comparison of " + String.join(", ", labels())).table(table());
    notes().forEach(page::note);
    page.plots(lines.stream().filter(Line::plotted).map(this::plot).toList());
    for (Contender each : contenders) {
      Simulation simulation = each.simulation;
      page.heading(each.label).text(simulation.model().description());
      each.notices.forEach(notice -> page.warning(notice.text()));
      FlowsheetReport.add(page, simulation, simulation.details());
      page.note(
          "Atoms close to "
              + Numbers.significant(each.get(Owner.CASE, Kind.ATOM_CLOSURE), 2)
              + " and enthalpy to "
              + Numbers.significant(each.get(Owner.CASE, Kind.ENTHALPY_CLOSURE), 2)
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
      List<Object> cells = new ArrayList<>(List.of(line.heading()));
      line.values()
          .forEach(
              value -> cells.add(line.field().amount(value, Rounding.decimals(line.decimals()))));
      table.row(cells);
    }
    return table;
  }

  private BarPlot plot(Line line) {
    return new BarPlot(line.title(), line.heading().label(), labels())
        .series("", line.values().stream().mapToDouble(line.field()::shown).toArray());
  }

  private List<String> labels() {
    return contenders.stream().map(each -> each.label).toList();
  }

  private void output(String title, Owner owner, Kind kind, int decimals, boolean plotted) {
    Variable variable = contenders.get(0).variable(owner, kind);
    line(
        title,
        new Field(variable.name(), variable.quantity()),
        decimals,
        plotted,
        each -> each.get(owner, kind));
  }

  private void line(
      String title, Field field, int decimals, boolean plotted, ToDoubleFunction<Contender> value) {
    lines.add(
        new Line(
            title,
            field,
            decimals,
            plotted,
            contenders.stream().map(value::applyAsDouble).toList()));
  }
}
