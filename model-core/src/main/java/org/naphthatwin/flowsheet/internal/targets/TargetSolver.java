package org.naphthatwin.flowsheet.internal.targets;

import java.util.Optional;
import org.naphthatwin.flowsheet.internal.targets.Trials.Trial;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.DenseLu;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Finds the adjusted values at which the outputs meet their targets, by Broyden's method within a
 * trust region. With one target that is the secant method. It starts from the case's own values, so
 * that the answer depends on the present inputs alone, and is the one nearest downhill of them.
 *
 * <p>Source: C. G. Broyden, "A class of methods for solving nonlinear simultaneous equations",
 * Mathematics of Computation 19 (1965) 577-593.
 */
public final class TargetSolver {
  /** Solves the flowsheet at the present values and writes its outputs. */
  public interface Plant {
    void solve(boolean warm);
  }

  /** As a share of each target: 0.0002 in an octane number of 100. */
  private static final double TOLERANCE = 2e-6;

  private static final int MOST_TRIALS_A_TARGET = 60;

  // In the steps of what is adjusted.
  private static final double DIFFERENCE = 0.02;
  private static final double FIRST_RADIUS = 3;
  private static final double LARGEST_RADIUS = 6;
  private static final double LEAST_RADIUS = 5e-3;
  private static final double[] DETOURS = {-2, 2, -6, 6};

  private final Targets targets;
  private final Trials trials;
  private final int size;
  private final double[] first;

  /** Of each miss by each adjusted value. */
  private final double[][] slopes;

  /** Whether the last step that was refused led to no result at all. */
  private boolean blocked;

  private TargetSolver(Targets targets, Workspace workspace, Plant plant) {
    this.targets = targets;
    trials = new Trials(targets, workspace, plant);
    size = targets.goals.size();
    first = new double[size];
    for (int j = 0; j < size; j++) {
      first[j] = targets.adjusted.get(j).first(workspace.values);
    }
    slopes = new double[size][size];
  }

  /** Leaves the flowsheet solved at the answer, or says how near it came and what stopped it. */
  public static void solve(Targets targets, Workspace workspace, Plant plant) {
    new TargetSolver(targets, workspace, plant).solve();
  }

  private void solve() {
    Trial start = trials.at(first).or(() -> bestAround(first)).orElseThrow(this::noStart);
    Trial best = descend(start);
    if (best.distance() > Math.max(TOLERANCE, targets.noise)) {
      // The start may lie on a flat, such as that of an idle heater, or beyond a lesser peak.
      Optional<SolverException> obstacle = trials.failure().filter(any -> blocked);
      double reached = best.distance();
      Optional<Trial> detour =
          bestAround(best.at()).filter(other -> other.distance() < reached - targets.noise);
      if (detour.isPresent()) {
        best = descend(detour.get());
        obstacle = trials.failure().filter(any -> blocked);
      }
      if (best.distance() > Math.max(TOLERANCE, targets.noise)) {
        throw new SolverException(
            new Miss(targets, trials, best).problem(isFlat(best), obstacle, isSpent()));
      }
    }
    if (!trials.isLast(best) && trials.at(best.at()).isEmpty()) {
      throw trials.failure().orElseThrow();
    }
  }

  private SolverException noStart() {
    SolverException cause = trials.firstFailure().orElseThrow();
    return new SolverException(
        cause
            .problem()
            .at("no result to start the search from, at or near " + trials.describe(first)),
        cause);
  }

  private boolean isSpent() {
    return trials.count() >= MOST_TRIALS_A_TARGET * size;
  }

  private Trial descend(Trial start) {
    Trial best = start;
    double radius = FIRST_RADIUS;
    boolean fresh = false;
    boolean stale = true;
    blocked = false;
    while (best.distance() > TOLERANCE && !isSpent()) {
      if (stale) {
        measureSlopes(best);
        fresh = true;
      }
      double[] point = step(best, radius);
      double length = length(best.at(), point);
      Optional<Trial> next = length > 0 ? trials.at(point) : Optional.empty();
      if (next.isPresent() && next.get().distance() < best.distance()) {
        updateSlopes(best, next.get());
        boolean crawls = next.get().distance() > (1 - 1e-4) * best.distance();
        best = next.get();
        if (crawls && fresh) {
          break;
        }
        radius = blocked ? radius : Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length));
        blocked &= length >= 0.99 * radius;
        stale = crawls;
        fresh = false;
      } else {
        blocked = length > 0 && next.isEmpty();
        if (fresh || blocked) {
          radius = length / 3;
          if (radius < LEAST_RADIUS) {
            break;
          }
        }
        stale = !fresh && !blocked;
      }
    }
    return best;
  }

  private void measureSlopes(Trial from) {
    for (int j = 0; j < size; j++) {
      Optional<Trial> near = moved(from.at(), j, DIFFERENCE);
      near = near.isPresent() ? near : moved(from.at(), j, -DIFFERENCE);
      for (int i = 0; i < size; i++) {
        double change = near.isEmpty() ? 0 : near.get().misses()[i] - from.misses()[i];
        // Less than this is the recycles' rounding, and would send the search far for nothing.
        slopes[i][j] = Math.abs(change) < 1e-9 ? 0 : change / (near.get().at()[j] - from.at()[j]);
      }
    }
  }

  private void updateSlopes(Trial from, Trial to) {
    double[] move = new double[size];
    double[] weighted = new double[size];
    for (int j = 0; j < size; j++) {
      move[j] = to.at()[j] - from.at()[j];
      double step = stepOf(j, from.at());
      weighted[j] = move[j] / (step * step);
    }
    for (int i = 0; i < size; i++) {
      double surprise = to.misses()[i] - from.misses()[i] - Mixture.sum(slopes[i], move);
      for (int j = 0; j < size; j++) {
        slopes[i][j] += surprise * weighted[j] / Mixture.sum(move, weighted);
      }
    }
  }

  /** Newton's step, cut to the radius. What it would push through a bound is held there. */
  private double[] step(Trial from, double radius) {
    boolean[] held = new boolean[size];
    double[] move = leastSquares(from, held);
    for (int round = 0; round < size; round++) {
      for (int j = 0; j < size; j++) {
        Adjusted each = targets.adjusted.get(j);
        held[j] |= move[j] < 0 ? from.at()[j] <= each.least() : from.at()[j] >= each.most();
      }
      move = leastSquares(from, held);
    }
    double longest = radius;
    for (double each : move) {
      longest = Math.max(longest, Math.abs(each));
    }
    double[] point = new double[size];
    for (int j = 0; j < size; j++) {
      point[j] =
          targets
              .adjusted
              .get(j)
              .bounded(from.at()[j] + move[j] * radius / longest * stepOf(j, from.at()));
    }
    return point;
  }

  /** The normal equations, with just enough damping that dependent targets leave them solvable. */
  private double[] leastSquares(Trial from, boolean[] held) {
    double[][] columns = new double[size][size];
    double[] move = new double[size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        columns[j][i] = held[j] ? 0 : slopes[i][j] * stepOf(j, from.at());
      }
      move[j] = -Mixture.sum(columns[j], from.misses());
    }
    DenseLu system = new DenseLu(size);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        double entry = Mixture.sum(columns[j], columns[k]);
        system.matrix()[j * size + k] = j != k ? entry : entry == 0 ? 1 : entry * (1 + 1e-12);
      }
    }
    if (!system.factor()) {
      return new double[size];
    }
    system.solve(move);
    return move;
  }

  private Optional<Trial> bestAround(double[] point) {
    Optional<Trial> best = Optional.empty();
    for (int j = 0; j < size; j++) {
      for (double steps : DETOURS) {
        Optional<Trial> other = moved(point, j, steps);
        if (other.isPresent()
            && (best.isEmpty() || other.get().distance() < best.get().distance())) {
          best = other;
        }
      }
    }
    return best;
  }

  private Optional<Trial> moved(double[] from, int j, double steps) {
    double[] point = from.clone();
    point[j] = targets.adjusted.get(j).bounded(from[j] + steps * stepOf(j, from));
    return point[j] == from[j] ? Optional.empty() : trials.at(point);
  }

  private boolean[] isFlat(Trial at) {
    boolean[] flat = new boolean[size];
    for (int j = 0; j < size; j++) {
      double most = 0;
      for (int i = 0; i < size; i++) {
        most = Math.max(most, Math.abs(slopes[i][j]) * stepOf(j, at.at()));
      }
      flat[j] = most < 1e-7;
    }
    return flat;
  }

  private double stepOf(int j, double[] point) {
    return targets.adjusted.get(j).step(point[j], first[j]);
  }

  private double length(double[] from, double[] to) {
    double longest = 0;
    for (int j = 0; j < size; j++) {
      longest = Math.max(longest, Math.abs(to[j] - from[j]) / stepOf(j, from));
    }
    return longest;
  }
}
