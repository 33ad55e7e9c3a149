package org.naphthatwin.flowsheet.internal.boundary;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Variable;
import org.naphthatwin.reactor.internal.Mixture;

/**
 * A rate or a hydrogen ratio as a function of the feeds' flows, which is set by scaling some of
 * them. It works on a simulation's array of values. Immutable.
 */
public final class FeedMeasure {
  private final List<Variable> scaled;
  private final ToDoubleFunction<double[]> measure;

  FeedMeasure(List<Variable> scaled, ToDoubleFunction<double[]> measure) {
    this.scaled = scaled;
    this.measure = measure;
  }

  /** The flows that it changes. */
  public List<Variable> scaled() {
    return scaled;
  }

  public double get(double[] values) {
    return measure.applyAsDouble(values);
  }

  /** What is left when the scaled flows stop. */
  public double least(double[] values) {
    double[] stopped = values.clone();
    scaled.forEach(flow -> stopped[flow.index()] = 0);
    return get(stopped);
  }

  /**
   * Returns false if no scaling gives this value. Flows that have stopped take the case's
   * proportions.
   */
  public boolean set(double[] values, double wanted) {
    double least = least(values);
    if (scaled.stream().allMatch(flow -> values[flow.index()] == 0)) {
      scaled.forEach(flow -> values[flow.index()] = scaled.size() == 1 ? 1 : flow.start());
    }
    double part = get(values) - least;
    double factor = Mixture.share(Math.max(0, wanted - least), part);
    scaled.forEach(flow -> values[flow.index()] *= factor);
    return wanted == least || (wanted > least && part > 0);
  }
}
