package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.measurement.internal.Line;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * A naive prediction, for a model to beat: the mean of the training rows, or the inlet's value plus
 * their mean change from inlet to outlet. It predicts temperatures, pressures and the analysis that
 * way, and ratios from that analysis; for other outputs both are the mean.
 */
public final class Baseline {
  private final Variables variables;
  private final List<Owner> feeds;
  private final boolean fromInlet;
  private final Map<Variable, DoubleSummaryStatistics> changes = new HashMap<>();

  public Baseline(Model model, List<Sample> training, boolean fromInlet) {
    variables = model.variables();
    feeds = variables.feeds();
    this.fromInlet = fromInlet;
    for (Sample sample : training) {
      Map<Variable, Double> inlet = inlet(sample);
      measured(sample)
          .forEach(
              (variable, value) ->
                  changes
                      .computeIfAbsent(variable, v -> new DoubleSummaryStatistics())
                      .accept(value - inlet.getOrDefault(variable, 0.0)));
    }
  }

  /** NaN for what no training row measured. */
  public double[] predict(Sample sample) {
    Map<Variable, Double> values = new HashMap<>();
    Map<Variable, Double> inlet = inlet(sample);
    for (Variable variable : measured(sample).keySet()) {
      DoubleSummaryStatistics change = changes.get(variable);
      values.put(
          variable,
          change == null ? Double.NaN : inlet.getOrDefault(variable, 0.0) + change.getAverage());
    }
    for (Line line : sample.lines()) {
      double perMole = line.basis().perMole(line.species().get(0));
      values.computeIfPresent(
          line.flows().get(0), (flow, share) -> perMole > 0 ? share / perMole : 0);
    }
    return sample.observations().stream()
        .mapToDouble(each -> each.predicted(variable -> values.getOrDefault(variable, 0.0)))
        .toArray();
  }

  private Map<Variable, Double> measured(Sample sample) {
    Map<Variable, Double> values = shares(sample, Line::amount);
    readings(sample)
        .forEach(reading -> values.put(variables.get(reading.name()), reading.measured()));
    return values;
  }

  private Map<Variable, Double> inlet(Sample sample) {
    if (!fromInlet) {
      return Map.of();
    }
    Map<Variable, Double> values = shares(sample, line -> line.amountIn(flow -> fed(sample, flow)));
    for (Observation reading : readings(sample)) {
      Stream.of(Kind.TEMPERATURE, Kind.PRESSURE)
          .map(kind -> variables.get(Owner.FEED, kind))
          .filter(input -> input.quantity() == reading.quantity())
          .forEach(input -> values.put(variables.get(reading.name()), sample.input(input)));
    }
    return values;
  }

  /** What all feeds bring of the species of this flow. */
  private double fed(Sample sample, Variable flow) {
    String species = variables.meaning(flow).subject();
    return feeds.stream()
        .mapToDouble(
            feed -> sample.input(variables.get(Meaning.of(feed, Kind.SPECIES_FLOW, species))))
        .sum();
  }

  private static List<Observation> readings(Sample sample) {
    return sample.observations().stream()
        .filter(o -> o.kind() == Observation.Kind.READING)
        .toList();
  }

  /** Each line over the C5 and heavier ones, under the flow of its first species. */
  private static Map<Variable, Double> shares(Sample sample, ToDoubleFunction<Line> amount) {
    double total = sample.lines().stream().filter(Line::isLiquid).mapToDouble(amount).sum();
    Map<Variable, Double> shares = new HashMap<>();
    if (total > 0) {
      sample
          .lines()
          .forEach(line -> shares.put(line.flows().get(0), amount.applyAsDouble(line) / total));
    }
    return shares;
  }
}
