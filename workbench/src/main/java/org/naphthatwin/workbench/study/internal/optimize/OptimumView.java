package org.naphthatwin.workbench.study.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;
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

  /** Shows {@code shown} after what the problem itself names. */
  public OptimumView(Inputs inputs, Optimizer problem, Optimum optimum, List<Variable> shown) {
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
    problem.bounds().forEach(bound -> fields.add(Selection.varied(inputs, bound.name())));
    fields.add(objective("objective"));
    outputs.stream()
        .filter(this::isNotVaried)
        .forEach(output -> fields.add(Field.of(model, output)));
    before = values(Map.of(), solve(Map.of()));
    Point found = solve(optimum.settings());
    after = values(optimum.settings(), found);
    warnings = found.problems();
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
    problem
        .bounds()
        .forEach(
            bound -> values.add(settings.getOrDefault(bound.name(), inputs.start(bound.name()))));
    values.add(problem.objective().value(name -> value(point, name)));
    outputs.stream()
        .filter(this::isNotVaried)
        .forEach(output -> values.add(value(point, output.name())));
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

  private Table table() {
    Table table =
        new Table(
            "Variable",
            "Case",
            optimum.isFeasible() ? "Optimum" : "Nearest",
            "Unit",
            "Allowed",
            "State");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      boolean violated =
          optimum.violated().stream().anyMatch(each -> each.name().equals(field.name()));
      boolean binds = optimum.binding().stream().anyMatch(each -> each.name().equals(field.name()));
      table.row(
          field.name(),
          field.amount(before.get(i)),
          field.amount(after.get(i)),
          field.quantity(),
          allowed(field),
          violated ? "missed" : binds ? "binds" : "");
    }
    return table;
  }

  private String allowed(Field field) {
    return Stream.concat(problem.bounds().stream(), problem.limits().stream())
        .filter(range -> range.name().equals(field.name()))
        .map(
            range -> {
              String least = Numbers.brief(field.inPlantUnit(range.least()));
              String most = Numbers.brief(field.inPlantUnit(range.most()));
              return least.isEmpty()
                  ? "at most " + most
                  : most.isEmpty() ? "at least " + least : least + " to " + most;
            })
        .collect(Collectors.joining(", "));
  }

  @Override
  public Document document() {
    return new Document().text(verdict()).table(table());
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
              settings.put(bound.name(), value);
              inputs.set(simulation, settings);
            });
    Field input = Selection.varied(inputs, bound.name());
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
