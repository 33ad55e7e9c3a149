package org.naphthatwin.modeldescription.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Variable;

/**
 * One stream as a total and fractions.
 *
 * @param flows the plain model's, by species
 * @param weights what a mole of each species adds to the total
 * @param total the index of the total's variable
 * @param fractions those of the fractions', by species
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FractionStream(
    String name, List<Variable> flows, double[] weights, int total, int[] fractions) {

  boolean enters() {
    return flows.get(0).isSettable();
  }

  boolean hasFraction(int index) {
    for (int fraction : fractions) {
      if (fraction == index) {
        return true;
      }
    }
    return false;
  }

  /** Writes the total and the fractions of these flows. Without flow the fractions are zero. */
  void restate(ToDoubleFunction<Variable> flow, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      values[fractions[i]] = weights[i] * flow.applyAsDouble(flows.get(i));
      sum += values[fractions[i]];
    }
    values[total] = sum;
    for (int i = 0; i < weights.length; i++) {
      values[fractions[i]] = sum > 0 ? values[fractions[i]] / sum : 0;
    }
  }

  double sumOfFractions(double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += values[fractions[i]];
    }
    return sum;
  }

  boolean isSame(double[] values, double[] others) {
    boolean same = values[total] == others[total];
    for (int i = 0; same && i < weights.length; i++) {
      same = values[fractions[i]] == others[fractions[i]];
    }
    return same;
  }
}
