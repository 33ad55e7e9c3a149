package org.naphthatwin.workbench.study.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;
import org.naphthatwin.workbench.internal.Together;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.Plot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.Optimizer;
import org.naphthatwin.workbench.study.Optimum;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.Sweep;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.state.StateReport;

/** An optimum beside the case's own point, as a table, as one row, and as a report. */
public final class OptimumView implements Findings {
  private static final int SLICE_POINTS = 41;

  private final Inputs inputs;
  private final Optimizer problem;
  private final Optimum optimum;
  private final List<Variable> outputs;
  private final Solver solver;
  private final List<Field> fields = new ArrayList<>();
  private final List<Double> before;
  private final List<Double> after;
  private final List<Problem> warnings;
  private final Optional<Table> money;
  private final List<String> omissions;

  /** Shows {@code shown} after what the problem itself names. */
  public OptimumView(
      Inputs inputs,
      Optimizer problem,
      Optimum optimum,
      List<Variable> shown,
      Optional<Margin> margin) {
    this.inputs = inputs;
    this.problem = problem;
    this.optimum = optimum;
    Model model = inputs.model();
    List<Variable> named =
        Stream.concat(
                problem.objective().variables().stream(),
                problem.limits().stream().map(Range::name))
            .map(model.variables()::get)
            .toList();
    outputs = Stream.concat(named.stream(), shown.stream()).distinct().toList();
    solver = new Solver(model, outputs);
    optimum.settings().keySet().forEach(name -> fields.add(Selection.varied(inputs, name)));
    fields.add(objective("objective"));
    // A margin reads every species' flow, and has a table of its own.
    Stream.concat(
            named.stream().skip(margin.isPresent() ? problem.objective().variables().size() : 0),
            shown.stream())
        .distinct()
        .filter(this::isNotVaried)
        .forEach(output -> fields.add(Field.of(model, output)));
    Point usual = solve(Map.of());
    before = values(Map.of(), usual);
    Point found = solve(optimum.settings());
    after = values(optimum.settings(), found);
    warnings = found.problems();
    money =
        margin.map(
            prices ->
                prices.table(v -> value(usual, v.name()), heading(), v -> value(found, v.name())));
    omissions =
        margin
            .map(prices -> prices.omissions(List.copyOf(optimum.settings().keySet())))
            .orElse(List.of());
  }

  private boolean isNotVaried(Variable variable) {
    return !optimum.settings().containsKey(variable.name());
  }

  private Field objective(String name) {
    return new Field(
        name,
        inputs
            .model()
            .variables()
            .find(problem.objective().name())
            .map(Variable::quantity)
            .orElse(Quantity.DIMENSIONLESS));
  }

  private Point solve(Map<String, Double> settings) {
    return solver.solve(simulation -> inputs.set(simulation, settings));
  }

  /** In the order of the fields. */
  private List<Double> values(Map<String, Double> settings, Point point) {
    List<Double> values = new ArrayList<>();
    optimum
        .settings()
        .keySet()
        .forEach(name -> values.add(settings.getOrDefault(name, inputs.start(name))));
    values.add(problem.objective().value(name -> value(point, name)));
    fields
        .subList(values.size(), fields.size())
        .forEach(field -> values.add(value(point, field.name())));
    return values;
  }

  private double value(Point point, String name) {
    return point.value(outputs.indexOf(inputs.model().variables().get(name)));
  }

  /** What was sought, and what holds the optimum back or why there is none. */
  public String verdict() {
    Objective objective = problem.objective();
    if (!optimum.isFeasible()) {
      return "Infeasible: no point was found within the bounds that meets every limit. The nearest misses "
          + optimum.violated().stream()
              .map(limit -> limit.text() + " (it has " + reached(limit.name()) + ")")
              .collect(Collectors.joining(" and "))
          + ".";
    }
    return (objective.isMaximized() ? "Greatest " : "Least ")
        + (objective.name() + ": " + objective("").withUnit(optimum.objective()) + ". ")
        + (optimum.binding().isEmpty()
            ? "No limit or bound binds."
            : optimum.binding().stream()
                .map(Optimum.Constraint::text)
                .collect(Collectors.joining(", ", "Binding: ", ".")));
  }

  private String reached(String name) {
    int position = fields.stream().map(Field::name).toList().indexOf(name);
    return fields.get(position).withUnit(after.get(position));
  }

  private String heading() {
    return optimum.isFeasible() ? "Optimum" : "Nearest";
  }

  private Table table() {
    Table table = new Table("Variable", "Case", heading(), "Unit", "Least", "Most", "State");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      boolean violated =
          optimum.violated().stream().anyMatch(each -> each.name().equals(field.name()));
      boolean binds =
          optimum.binding().stream()
              .anyMatch(each -> Together.names(each.name()).contains(field.name()));
      table.row(
          field.name(),
          field.amount(before.get(i)),
          field.amount(after.get(i)),
          field.quantity(),
          new Amount(
              ranges(field).mapToDouble(Range::least).max().orElse(Double.NaN), field.quantity()),
          new Amount(
              ranges(field).mapToDouble(Range::most).min().orElse(Double.NaN), field.quantity()),
          violated ? "missed" : binds ? "binds" : "");
    }
    return table;
  }

  private Stream<Range> ranges(Field field) {
    return Stream.concat(problem.bounds().stream(), problem.limits().stream())
        .filter(range -> Together.names(range.name()).contains(field.name()));
  }

  @Override
  public Document document() {
    Document document = new Document().text(verdict()).table(table());
    money.ifPresent(table -> document.table("Money a day", table));
    return omissions.isEmpty() ? document : document.text(omissions);
  }

  /** What a margin counts as free. */
  public List<String> omissions() {
    return omissions;
  }

  /** The model's warnings at the point found. */
  @Override
  public List<Notice> notices() {
    return Notice.warnings("", warnings);
  }

  /** The optimum alone, and so no row if there is none. */
  public LongTable rows() {
    List<Amount> cells =
        IntStream.range(0, fields.size())
            .mapToObj(i -> fields.get(i).amount(after.get(i)))
            .toList();
    return LongTable.of(fields, optimum.isFeasible() ? List.of(cells) : List.of());
  }

  public Report report() {
    Report page = StateReport.page(inputs.model(), "optimization");
    (optimum.isFeasible() ? page.text(verdict()) : page.warning(verdict())).table(table());
    optimum.warnings().forEach(page::warning);
    money.ifPresent(table -> page.heading("Money a day").table(table));
    omissions.forEach(page::note);
    page.heading("One input at a time")
        .note("Each plot varies one input and holds the others at the point found.")
        .plots(problem.bounds().stream().flatMap(bound -> slices(bound).stream()).toList());
    Simulation simulation = inputs.model().newSimulation();
    inputs.set(simulation, optimum.settings());
    return StateReport.add(page.heading("The point found"), simulation);
  }

  /** The objective and each limited output along one input. */
  private List<Plot> slices(Range bound) {
    List<Double> values = Sweep.Axis.over(bound, SLICE_POINTS).values();
    List<Point> points =
        solver.solveAll(
            values,
            (value, simulation) -> {
              Map<String, Double> settings = new LinkedHashMap<>(optimum.settings());
              Together.names(bound.name()).forEach(name -> settings.put(name, value));
              inputs.set(simulation, settings);
            });
    Field input = Selection.varied(inputs, Together.first(bound.name()));
    double[] x = values.stream().mapToDouble(input::shown).toArray();
    String sought = problem.objective().name();
    Field goal =
        inputs
            .model()
            .variables()
            .find(sought)
            .map(variable -> Field.of(inputs.model(), variable))
            .orElseGet(() -> new Field(sought));
    Map<String, XyPlot> plots = new LinkedHashMap<>();
    plots.put(
        goal.name(),
        slice(
            input,
            goal,
            x,
            points.stream()
                .mapToDouble(p -> problem.objective().value(name -> value(p, name)))
                .toArray()));
    for (Range limit : problem.limits()) {
      Field output = Field.of(inputs.model(), inputs.model().variables().get(limit.name()));
      double[] y = points.stream().mapToDouble(point -> value(point, limit.name())).toArray();
      plots
          .computeIfAbsent(limit.name(), name -> slice(input, output, x, y))
          .horizontal(output.inPlantUnit(limit.least()), "least")
          .horizontal(output.inPlantUnit(limit.most()), "most");
    }
    return List.copyOf(plots.values());
  }

  private XyPlot slice(Field input, Field output, double[] x, double[] si) {
    return new XyPlot(output.name(), input.label(), output.label())
        .line("", x, Arrays.stream(si).map(output::shown).toArray())
        .vertical(
            input.shown(optimum.settings().getOrDefault(input.name(), Double.NaN)),
            optimum.isFeasible() ? "optimum" : "nearest");
  }
}
