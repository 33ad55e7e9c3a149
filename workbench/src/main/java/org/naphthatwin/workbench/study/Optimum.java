package org.naphthatwin.workbench.study;

import java.util.List;
import java.util.Map;

/**
 * The best operating point that an {@link Optimizer} found. All values are SI.
 *
 * @param settings the varied inputs, for {@code Inputs.set}; if no point meets the limits, those of
 *     the point that comes nearest
 * @param objective its value there
 * @param binding the limits and bounds that hold the optimum back
 * @param violated the limits that the point misses; empty if the problem is feasible
 * @param warnings the model's, such as for a point outside the calibrated range
 * @param solves how often the model was solved
 */
public record Optimum(
    Map<String, Double> settings,
    double objective,
    List<Constraint> binding,
    List<Constraint> violated,
    List<String> warnings,
    int solves) {

  /**
   * One end of a bound or a limit.
   *
   * @param upper whether the value must stay at or below {@code threshold}, rather than above
   * @param text as "product.benzene <= 0.5 %"
   */
  public record Constraint(String name, boolean upper, double threshold, String text) {}

  public boolean isFeasible() {
    return violated.isEmpty();
  }
}
