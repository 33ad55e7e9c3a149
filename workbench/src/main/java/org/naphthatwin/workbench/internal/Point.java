package org.naphthatwin.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;

/** Chosen variables of a model at one operating point, or why it has no result. Immutable. */
public final class Point {
  private final double[] values;
  private final List<Problem> warnings;
  private final Optional<RuntimeException> failure;

  private Point(double[] values, List<Problem> warnings, Optional<RuntimeException> failure) {
    this.values = values;
    this.warnings = warnings;
    this.failure = failure;
  }

  /** Runs {@code change} on a simulation and then reads it, keeping a refusal or a failed solve. */
  public static Point after(Runnable change, Simulation simulation, List<Variable> variables) {
    try {
      change.run();
      double[] values = new double[variables.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = simulation.get(variables.get(i));
      }
      return new Point(values, simulation.problems(), Optional.empty());
    } catch (BadInputException | SolverException e) {
      return new Point(new double[0], List.of(), Optional.of(e));
    }
  }

  /** In SI, by position among the chosen variables; NaN if the point failed. */
  public double value(int position) {
    return failure.isPresent() ? Double.NaN : values[position];
  }

  public List<Problem> problems() {
    return warnings;
  }

  /** The texts of the {@link #problems}. */
  public List<String> warnings() {
    return warnings.stream().map(Problem::text).toList();
  }

  /** A {@link BadInputException} or a {@link SolverException}. */
  public Optional<RuntimeException> failure() {
    return failure;
  }
}
