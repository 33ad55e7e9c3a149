package org.naphthatwin.flowsheet.internal.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasure;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.Workspace;

/** Solves a flowsheet at the points that a search tries, and measures each against the targets. */
final class Trials {
  /**
   * A point that has a result.
   *
   * @param misses each output less its target, as a share of the target
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Trial(double[] at, double[] outputs, double[] misses, List<Problem> warnings) {
    double distance() {
      return Math.sqrt(Mixture.sum(misses, misses));
    }
  }

  private final Targets targets;
  private final Workspace workspace;
  private final TargetSolver.Plant plant;
  private final double[] given;
  private final double[] scales;
  private int count;
  private boolean scaled;
  private @Nullable SolverException firstFailure;
  private @Nullable SolverException failure;
  private double[] last = {};

  Trials(Targets targets, Workspace workspace, TargetSolver.Plant plant) {
    this.targets = targets;
    this.workspace = workspace;
    this.plant = plant;
    given = workspace.values.clone();
    scales = new double[targets.goals.size()];
  }

  int count() {
    return count;
  }

  /** Why the last point that had no result had none. */
  Optional<SolverException> failure() {
    return Optional.ofNullable(failure);
  }

  Optional<SolverException> firstFailure() {
    return Optional.ofNullable(firstFailure);
  }

  /** Whether the flowsheet still stands at this point. */
  boolean isLast(Trial trial) {
    return Arrays.equals(last, trial.at());
  }

  double wanted(int goal) {
    return given[targets.goals.get(goal).wanted()];
  }

  /** Empty where the flowsheet has no result. */
  Optional<Trial> at(double[] point) {
    count++;
    last = point.clone();
    try {
      setAdjusted(point);
      workspace.warnings().clear();
      // Only what this search has solved may serve as a start.
      plant.solve(scaled);
    } catch (SolverException e) {
      failure = e;
      firstFailure = firstFailure == null ? e : firstFailure;
      Trace.note("target", "no result at " + describe(point) + ": " + e.getMessage());
      return Optional.empty();
    } finally {
      restoreFeeds();
    }
    double[] outputs = new double[scales.length];
    double[] misses = new double[scales.length];
    for (int i = 0; i < misses.length; i++) {
      outputs[i] = workspace.values[targets.goals.get(i).output().index()];
      if (!scaled) {
        // A target of zero has no size of its own.
        scales[i] = Math.max(Math.abs(wanted(i)), Math.max(0.01 * Math.abs(outputs[i]), 1e-12));
      }
      misses[i] = (outputs[i] - wanted(i)) / scales[i];
    }
    scaled = true;
    Trial trial = new Trial(point.clone(), outputs, misses, List.copyOf(workspace.warnings()));
    if (Trace.isOn()) {
      Trace.iteration("target", "trial", count, trial.distance(), describe(point));
    }
    return Optional.of(trial);
  }

  String describe(double[] point) {
    List<String> parts = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      parts.add(targets.adjusted.get(j).show(point[j]));
    }
    return String.join(" and ", parts);
  }

  /** A hydrogen ratio is on the charge, so it comes after the rates. */
  private void setAdjusted(double[] point) {
    for (boolean ratios : new boolean[] {false, true}) {
      for (int j = 0; j < point.length; j++) {
        Adjusted each = targets.adjusted.get(j);
        if (each.variable().quantity().isDimensionless() == ratios) {
          each.set(workspace.values, point[j]);
        }
      }
    }
  }

  /** The feeds' flows are the caller's inputs, and must read as they were set. */
  private void restoreFeeds() {
    for (Adjusted each : targets.adjusted) {
      FeedMeasure measure = each.measure();
      if (measure != null) {
        measure.scaled().forEach(flow -> workspace.values[flow.index()] = given[flow.index()]);
      }
    }
  }
}
