package org.naphthatwin.workbench.study.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Field;

/** The results of many rows, thinned to a bounded number, for plots beside the plant's values. */
final class Trend {
  private static final int MOST_KEPT = 8192;
  private static final int MOST_FLOWS = 3;
  private static final double ROUNDING = 1e-9;
  private static final double LONGEST_IN_SECONDS = 600;
  private static final double LONGEST_IN_MINUTES = 3 * 3600;
  private static final double LONGEST_IN_HOURS = 5 * 86_400;

  private record Entry(double x, String label, Point point, Map<Variable, Double> measured) {}

  private final Model model;
  private final List<Variable> variables;
  private final boolean timed;
  private final List<Entry> entries = new ArrayList<>();
  private long count;
  private long stride = 1;

  /** Points hold {@code variables}; their x is seconds if {@code timed}, else a row's number. */
  Trend(Model model, List<Variable> variables, boolean timed) {
    this.model = model;
    this.variables = variables;
    this.timed = timed;
  }

  void add(double x, String label, Point point, Map<Variable, Double> measured) {
    if (count++ % stride == 0) {
      entries.add(new Entry(x, label, point, measured));
    }
    if (entries.size() == MOST_KEPT) {
      for (int i = 0; i < MOST_KEPT / 2; i++) {
        entries.set(i, entries.get(2 * i));
      }
      entries.subList(MOST_KEPT / 2, MOST_KEPT).clear();
      stride *= 2;
    }
  }

  /** Plots the inputs that change, then {@code shown}, then what the plant measured. */
  void addTo(Report page, List<Variable> shown) {
    if (stride > 1) {
      page.note("The plots show one result in " + stride + ".");
    }
    List<XyPlot> inputs =
        changedInputs().map(variable -> plot(variable.name(), List.of(variable))).toList();
    if (!inputs.isEmpty()) {
      page.heading("Inputs").plots(inputs);
    }
    List<XyPlot> outputs = new ArrayList<>();
    for (var bed : model.layout().beds()) {
      List<Variable> thermocouples =
          model.variables().all(Owner.unit(bed.name()), Kind.THERMOCOUPLE);
      if (!thermocouples.isEmpty()) {
        outputs.add(plot("Temperatures in " + bed.name(), thermocouples));
      }
    }
    shown.forEach(variable -> outputs.add(plot(variable.name(), List.of(variable))));
    page.heading("Outputs").plots(outputs);
    List<XyPlot> parity = variables.stream().filter(this::isMeasured).map(this::parity).toList();
    if (!parity.isEmpty()) {
      page.heading("Model against plant").plots(parity);
    }
  }

  /** The feed's rate stands for its flows, but for the few whose shares change most. */
  private Stream<Variable> changedInputs() {
    List<Variable> flows = model.variables().all(Owner.FEED, Kind.SPECIES_FLOW);
    Stream<Variable> settings =
        variables.stream().filter(variable -> variable.isSettable() && !flows.contains(variable));
    Stream<Variable> rates =
        Stream.of(Kind.MASS_FLOW, Kind.HYDROGEN_RATIO)
            .flatMap(kind -> model.variables().find(Owner.FEED, kind).stream());
    Map<Variable, Double> spans = spansOfShares(flows);
    Stream<Variable> shares =
        flows.stream()
            .filter(flow -> varies(flow) && spans.getOrDefault(flow, 0.0) > ROUNDING)
            .sorted(Comparator.comparingDouble(flow -> -spans.getOrDefault(flow, 0.0)))
            .limit(MOST_FLOWS);
    return Stream.concat(Stream.concat(settings, rates).filter(this::varies), shares);
  }

  /** How far each flow's share of their sum ranges, over the results that have a flow. */
  private Map<Variable, Double> spansOfShares(List<Variable> flows) {
    List<double[]> columns = flows.stream().map(this::predicted).toList();
    double[] totals =
        IntStream.range(0, entries.size())
            .mapToDouble(row -> columns.stream().mapToDouble(column -> column[row]).sum())
            .toArray();
    Map<Variable, Double> spans = new HashMap<>();
    for (int i = 0; i < flows.size(); i++) {
      double[] column = columns.get(i);
      var range =
          IntStream.range(0, totals.length)
              .filter(row -> totals[row] > 0)
              .mapToDouble(row -> column[row] / totals[row])
              .summaryStatistics();
      spans.put(flows.get(i), range.getMax() - range.getMin());
    }
    return spans;
  }

  private boolean varies(Variable variable) {
    var range = Arrays.stream(predicted(variable)).summaryStatistics();
    return range.getMax() - range.getMin() > ROUNDING * Math.abs(range.getMax());
  }

  private boolean isMeasured(Variable variable) {
    return entries.stream().anyMatch(entry -> entry.measured().containsKey(variable));
  }

  private XyPlot plot(String title, List<Variable> group) {
    double span = entries.stream().mapToDouble(entry -> Math.abs(entry.x())).max().orElse(0);
    int scale =
        span <= LONGEST_IN_SECONDS
            ? 0
            : span <= LONGEST_IN_MINUTES ? 1 : span <= LONGEST_IN_HOURS ? 2 : 3;
    double seconds = timed ? new double[] {1, 60, 3600, 86_400}[scale] : 1;
    double[] x = column(entry -> entry.x() / seconds);
    Field axis = new Field(group.size() == 1 ? title : "Temperature", group.get(0).quantity());
    XyPlot plot =
        new XyPlot(
            title,
            timed ? "Time [" + List.of("s", "min", "h", "d").get(scale) + "]" : "Row",
            axis.label());
    for (Variable variable : group) {
      boolean measured = group.size() == 1 && isMeasured(variable);
      plot.line(
          measured ? "Model" : group.size() == 1 ? "" : variable.name(), x, predicted(variable));
      if (measured) {
        plot.points("Plant", x, measured(variable), labels());
      }
    }
    return plot;
  }

  private XyPlot parity(Variable variable) {
    return new XyPlot(
            variable.name(),
            new Field("Plant", variable.quantity()).label(),
            new Field("Model", variable.quantity()).label())
        .points("", measured(variable), predicted(variable), labels())
        .parity();
  }

  private double[] predicted(Variable variable) {
    int position = variables.indexOf(variable);
    Field field = Field.of(model, variable);
    return column(entry -> field.shown(entry.point().value(position)));
  }

  private double[] measured(Variable variable) {
    Field field = Field.of(model, variable);
    return column(entry -> field.shown(entry.measured().getOrDefault(variable, Double.NaN)));
  }

  private List<String> labels() {
    return entries.stream().map(Entry::label).toList();
  }

  private double[] column(ToDoubleFunction<Entry> value) {
    return entries.stream().mapToDouble(value).toArray();
  }
}
