package org.naphthatwin.twin.internal.tracking;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * How the outputs at some conditions depend on the unknowns x:
 *
 * <pre>y(x) = steady(inputs, x) + [dynamic - steady(inputs, the case's values)]</pre>
 *
 * The bracket is the uncorrected model's transient. So a new estimate shows at once, where a second
 * dynamic model would lag behind it and make the filter correct the same error again.
 */
final class Response {
  // In standard deviations: far above the solver's noise, and small for the curvature.
  private static final double STEP = 0.1;

  private final Simulation steady;
  private final List<Unknown> unknowns;
  private final List<Variable> variables;
  private final double[] transients;

  /** It uses the simulation until the next response is made. */
  Response(Simulation steady, List<Unknown> unknowns, Conditions conditions) {
    this.steady = steady;
    this.unknowns = unknowns;
    variables = steady.model().variables().all();
    transients = new double[variables.size()];
    if (!conditions.isSettled()) {
      setAll(conditions::get);
      for (Variable variable : variables) {
        transients[variable.index()] = conditions.get(variable) - steady.get(variable);
      }
    }
    setAll(conditions::revised);
  }

  private void setAll(ToDoubleFunction<Variable> values) {
    for (Variable variable : variables) {
      if (variable.isSettable()) {
        set(variable, values.applyAsDouble(variable));
      }
    }
  }

  private void set(Variable variable, double value) {
    if (steady.get(variable) != value) {
      steady.set(variable, Math.max(variable.min(), Math.min(variable.max(), value)));
    }
  }

  /** How far an output is from where it will settle. */
  double transientOf(Variable output) {
    return transients[output.index()];
  }

  /** The value of each variable, by index. */
  double[] at(double[] scores) {
    for (int i = 0; i < scores.length; i++) {
      set(unknowns.get(i).variable(), unknowns.get(i).value(scores[i]));
    }
    return variables.stream().mapToDouble(v -> steady.get(v) + transients[v.index()]).toArray();
  }

  Tangent tangent(double[] scores) {
    double[] values = at(scores);
    double[][] moved = new double[scores.length][];
    double[] steps = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      Unknown unknown = unknowns.get(i);
      steps[i] = unknown.value(scores[i] + STEP) < unknown.variable().max() ? STEP : -STEP;
      if (unknown.sensor().isPresent()) {
        moved[i] = values.clone();
        moved[i][unknown.sensor().get().index()] += steps[i] * unknown.sd();
        moved[i][unknown.variable().index()] += steps[i] * unknown.sd();
      } else {
        double[] near = scores.clone();
        near[i] += steps[i];
        moved[i] = at(near);
      }
    }
    return new Tangent(scores.clone(), values, moved, steps);
  }

  /** The response near one set of scores, by differences. */
  static final class Tangent {
    final double[] scores;
    private final double[] values;
    private final double[][] moved;
    private final double[] steps;

    private Tangent(double[] scores, double[] values, double[][] moved, double[] steps) {
      this.scores = scores;
      this.values = values;
      this.moved = moved;
      this.steps = steps;
    }

    double value(ToDoubleFunction<double[]> function) {
      return function.applyAsDouble(values);
    }

    /** The derivatives of a function of the variables, by each score. */
    double[] gradient(ToDoubleFunction<double[]> function) {
      double here = value(function);
      double[] gradient = new double[steps.length];
      for (int i = 0; i < steps.length; i++) {
        gradient[i] = (function.applyAsDouble(moved[i]) - here) / steps[i];
      }
      return gradient;
    }
  }
}
