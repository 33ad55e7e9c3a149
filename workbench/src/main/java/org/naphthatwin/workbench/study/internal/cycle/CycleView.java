package org.naphthatwin.workbench.study.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.internal.Balances;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.severity.Operation.State;
import org.naphthatwin.workbench.study.internal.state.StateReport;

/** Runs at one or more octane numbers, of which the first is the one asked about. */
public final class CycleView implements Findings {
  private static final Rounding WHOLE = Rounding.decimals(0).orDash();

  private record Column(Field field, ToDoubleFunction<State> value) {}

  private final Operation unit;
  private final State present;
  private final List<Cycle> cycles;
  private final Column inlets;
  private final Column yields;
  private final List<Column> columns = new ArrayList<>();

  /** With no octane number, it takes the case's own; with one, also those a point either side. */
  public CycleView(
      Operation unit, List<Double> octanes, Cycle.Bounds bounds, List<Variable> shown) {
    Model model = unit.model();
    if (!Cycle.ages(model)) {
      throw new BadInputException(
          "the catalyst of "
              + model.name()
              + " does not age; expected kinetics.coking, kinetics.poisoning or a family with a halfLife");
    }
    this.unit = unit;
    present = unit.present();
    double first = octanes.isEmpty() ? unit.usualOctane(present) : octanes.get(0);
    cycles =
        (octanes.size() > 1 ? octanes : List.of(first, first - 1, first + 1))
            .parallelStream().map(octane -> Cycle.run(unit, present, octane, bounds)).toList();

    Variables variables = model.variables();
    inlets = new Column(new Field("averageInletT", Quantity.TEMPERATURE), unit::averageInlet);
    yields = column(variables.get(Owner.PRODUCT, Kind.YIELD));
    columns.addAll(List.of(inlets, yields));
    List<Variable> activities = variables.all(Kind.REMAINING_ACTIVITY);
    columns.add(
        new Column(
            new Field("leastActivity", Quantity.FRACTION),
            state -> activities.stream().mapToDouble(state::get).min().orElseThrow()));
    List<Variable> heating = new Balances(model).heating();
    if (!heating.isEmpty()) {
      columns.add(
          new Column(
              new Field("heating", Quantity.POWER),
              state -> heating.stream().mapToDouble(state::get).sum()));
    }
    Stream.of(
            variables.find(Owner.PRODUCT, Kind.HYDROGEN_YIELD).stream(),
            bounds.limits().stream().map(limit -> variables.get(limit.name())),
            shown.stream())
        .flatMap(Function.identity())
        .distinct()
        .filter(variable -> !variable.name().equals(yields.field().name()))
        .forEach(variable -> columns.add(column(variable)));
  }

  private Column column(Variable variable) {
    return new Column(Field.of(unit.model(), variable), state -> state.get(variable));
  }

  /** Whether the first octane number can be made today, and every run was followed to its end. */
  public boolean isAnswered() {
    return !cycles.get(0).days().isEmpty()
        && cycles.stream().noneMatch(cycle -> cycle.end() == Cycle.End.NO_RESULT);
  }

  private static String name(Cycle cycle) {
    return "RON " + Numbers.significant(cycle.octane(), 4);
  }

  public String verdict() {
    Cycle cycle = cycles.get(0);
    if (cycle.days().isEmpty()) {
      return name(cycle) + " cannot be made today: " + cycle.reason() + ".";
    }
    String days = Numbers.count(Math.round(cycle.daysLeft()), "day");
    return switch (cycle.end()) {
      case LIMIT -> name(cycle) + " can be held for " + days + ", until " + cycle.reason() + ".";
      case HORIZON -> name(cycle) + " can be held for more than " + days + ".";
      case NO_RESULT ->
          name(cycle)
              + " can be held for at least "
              + days
              + ", after which the model has no result.";
    };
  }

  private Table summary() {
    Table table =
        new Table(
            List.of(
                "RON",
                "Days left",
                "Days gained",
                new Field("Inlets today", Quantity.TEMPERATURE),
                new Field("At the end", Quantity.TEMPERATURE),
                new Field("Yield today", Quantity.FRACTION),
                new Field("Mean yield", Quantity.FRACTION),
                new Field("Yield lost", Quantity.FRACTION),
                "Ends because"));
    Cycle asked = cycles.get(0);
    for (Cycle cycle : cycles.stream().sorted(Comparator.comparingDouble(Cycle::octane)).toList()) {
      boolean known = cycle.end() == Cycle.End.LIMIT && asked.end() == Cycle.End.LIMIT;
      table.row(
          Amount.pure(cycle.octane(), Rounding.significant(4)),
          cycle.end() == Cycle.End.LIMIT
              ? Amount.pure(cycle.daysLeft(), WHOLE)
              : "at least " + Math.round(cycle.daysLeft()),
          Amount.pure(known ? cycle.daysLeft() - asked.daysLeft() : Double.NaN, WHOLE),
          inlets.field().amount(first(cycle, inlets), Rounding.decimals(1)),
          inlets.field().amount(last(cycle, inlets), Rounding.decimals(1)),
          yields.field().amount(first(cycle, yields), Rounding.decimals(2)),
          yields.field().amount(mean(cycle, yields), Rounding.decimals(2)),
          yields.field().amount(first(cycle, yields) - last(cycle, yields), Rounding.decimals(2)),
          cycle.reason());
    }
    return table;
  }

  private static double[] along(Cycle cycle, Column column) {
    return cycle.days().stream().map(Cycle.Day::state).mapToDouble(column.value()).toArray();
  }

  private static double[] days(Cycle cycle) {
    return cycle.days().stream().mapToDouble(day -> day.seconds() / Operation.DAY).toArray();
  }

  private static double first(Cycle cycle, Column column) {
    return cycle.days().isEmpty() ? Double.NaN : along(cycle, column)[0];
  }

  private static double last(Cycle cycle, Column column) {
    return cycle.days().isEmpty() ? Double.NaN : along(cycle, column)[cycle.days().size() - 1];
  }

  private static double mean(Cycle cycle, Column column) {
    double[] values = along(cycle, column);
    double[] days = days(cycle);
    double sum = 0;
    for (int i = 1; i < days.length; i++) {
      sum += (values[i - 1] + values[i]) / 2 * (days[i] - days[i - 1]);
    }
    return days.length > 1 ? sum / cycle.daysLeft() : first(cycle, column);
  }

  private List<Field> fields() {
    List<Field> fields =
        new ArrayList<>(List.of(new Field("RON"), new Field("day"), new Field("daysLeft")));
    columns.forEach(column -> fields.add(column.field()));
    fields.add(new Field("yieldLost", Quantity.FRACTION));
    return fields;
  }

  private List<List<Amount>> rowsOf(Cycle cycle) {
    List<List<Amount>> rows = new ArrayList<>();
    for (Cycle.Day day : cycle.days()) {
      double passed = day.seconds() / Operation.DAY;
      List<Amount> row = new ArrayList<>();
      row.add(Amount.pure(cycle.octane(), Rounding.significant(4)));
      row.add(Amount.pure(passed, WHOLE));
      row.add(
          Amount.pure(
              cycle.end() == Cycle.End.LIMIT ? cycle.daysLeft() - passed : Double.NaN, WHOLE));
      columns.forEach(
          column -> row.add(column.field().amount(column.value().applyAsDouble(day.state()))));
      row.add(
          yields
              .field()
              .amount(
                  first(cycle, yields) - yields.value().applyAsDouble(day.state()),
                  Rounding.decimals(2)));
      rows.add(row);
    }
    return rows;
  }

  private Table course(Cycle cycle) {
    Table table = new Table(fields());
    rowsOf(cycle).forEach(table::row);
    return table;
  }

  /** Every step of every run. */
  public LongTable rows() {
    return LongTable.of(
        fields(), cycles.stream().flatMap(cycle -> rowsOf(cycle).stream()).toList());
  }

  @Override
  public Document document() {
    Document document = new Document().text(verdict()).table("Severities", summary());
    Cycle asked = cycles.get(0);
    return asked.days().isEmpty()
        ? document
        : document.table("The run at " + name(asked), course(asked));
  }

  private boolean keepsItsActivity(Cycle cycle) {
    List<Cycle.Day> days = cycle.days();
    return days.size() > 1
        && unit.model().variables().all(Kind.REMAINING_ACTIVITY).stream()
            .allMatch(
                each ->
                    days.get(days.size() - 1).state().get(each) >= days.get(0).state().get(each));
  }

  /** Each kind of warning once, with the day on which it first comes. */
  @Override
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    Cycle.doubt(unit.model(), present).map(Notice::note).ifPresent(notices::add);
    if (keepsItsActivity(cycles.get(0))) {
      notices.add(
          Notice.note(
              "the catalyst loses no activity on this feed, so the days say nothing of its life; state the feed's poisons, coking or a halfLife"));
    }
    Set<String> topics = new HashSet<>();
    for (Cycle cycle : cycles) {
      for (Cycle.Day day : cycle.days()) {
        notices.addAll(
            Notice.warnings(
                name(cycle) + ", day " + Math.round(day.seconds() / Operation.DAY),
                day.state().problems().stream()
                    .filter(problem -> topics.add(problem.topic()))
                    .toList()));
      }
      if (cycle.end() == Cycle.End.NO_RESULT) {
        notices.add(
            new Notice(
                Notice.Level.NO_RESULT,
                name(cycle),
                new Problem(Problem.Kind.NOT_CONVERGED, cycle.reason())));
      }
    }
    return notices;
  }

  public Report report() {
    Report page = StateReport.page(unit.model(), "cycle").text(verdict()).table(summary());
    notices().forEach(notice -> page.warning(notice.text()));
    List<Cycle> made = cycles.stream().filter(cycle -> !cycle.days().isEmpty()).toList();
    if (!made.isEmpty()) {
      page.heading("Through the run")
          .plots(columns.stream().map(column -> plot(column, made)).toList());
    }
    made.forEach(cycle -> page.foldedTable("The run at " + name(cycle), course(cycle)));
    return page;
  }

  private static XyPlot plot(Column column, List<Cycle> cycles) {
    Field field = column.field();
    XyPlot plot = new XyPlot(field.name(), "Days from today", field.label());
    cycles.forEach(
        cycle ->
            plot.line(
                name(cycle),
                days(cycle),
                Arrays.stream(along(cycle, column)).map(field::shown).toArray()));
    return plot;
  }
}
