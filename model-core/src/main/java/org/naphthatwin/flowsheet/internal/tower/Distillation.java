package org.naphthatwin.flowsheet.internal.tower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;

/**
 * Solves one tower, and holds its answer for each mole of feed. It first solves for an estimated
 * reflux ratio and distillate, which is the easiest pair, and goes from there to the stated one.
 */
public final class Distillation {
  /** More reflux is always feasible. */
  private static final double[] REFLUX_FACTORS = {1, 2, 5, 20, 100};

  private final String name;
  private @Nullable InsideOut method;

  public Distillation(String name) {
    this.name = name;
  }

  /** The next solve starts cold. */
  public void forget() {
    method = null;
  }

  /**
   * Starts from the last answer if there is one. Returns why the specifications cannot be met, if
   * so, and then holds the nearest answer. Throws if there is none.
   */
  public Optional<Problem> solve(Task task, Specification one, Specification other) {
    boolean inOrder = one.role().compareTo(other.role()) <= 0;
    Specification first = inOrder ? one : other;
    Specification second = inOrder ? other : one;
    InsideOut warm = method;
    method = null;
    if (warm != null && warm.stages.task.hasLayoutOf(task)) {
      warm.stages.task = task;
      if (warm.converge(first.goal(), second.goal(), InsideOut.TIGHT)) {
        method = warm;
        return Optional.empty();
      }
      Trace.note(name, "the last answer is too far off, so it starts cold");
    }
    return solveCold(task, first, second);
  }

  private Optional<Problem> solveCold(Task task, Specification first, Specification second) {
    InsideOut cold = new InsideOut(name, task);
    Sketch sketch = new Sketch(task, first, second);
    double refluxRatio = sketch.refluxRatio;
    boolean drawIsStated =
        first.role() == Specification.Role.DRAW || second.role() == Specification.Role.DRAW;
    for (double factor : REFLUX_FACTORS) {
      sketch.refluxRatio = factor * refluxRatio;
      if (factor > 1) {
        Trace.note(name, "starts again at a reflux ratio of " + Trace.brief(sketch.refluxRatio));
        if (!drawIsStated) {
          sketch.divide(Elementary.log(1.3 * sketch.topOverBottoms()));
        }
      }
      boolean asStated =
          factor == 1 && drawIsStated && first.role() == Specification.Role.REFLUX_RATIO;
      cold.startCold(sketch);
      double tolerance = asStated ? InsideOut.TIGHT : InsideOut.LOOSE;
      boolean direct = cold.converge(sketch.refluxGoal(), sketch.drawGoal(task.shape), tolerance);
      InsideOut found = direct ? cold : Growth.solve(name, task, sketch);
      if (found != null) {
        method = found;
        return (direct && asStated)
                || Continuation.follow(found, first.goal(), second.goal(), InsideOut.TIGHT)
                || reachFromBelow(found, first, second)
            ? Optional.empty()
            : Optional.of(new Obstacles(name, found, first, second).beyondNearest());
      }
    }
    throw new SolverException(new Obstacles(name, cold, first, second).withoutAnswer(sketch));
  }

  /**
   * Where the traffic will not come down, the vapor under the feed is the better handle. It leads
   * to the least traffic, and from there to the stated one if that is more.
   */
  private static boolean reachFromBelow(
      InsideOut method, Specification first, Specification second) {
    Stages stages = method.stages;
    if (!first.setsTraffic() || first.goal().residual(stages) < Obstacles.MISSED) {
      return false;
    }
    int still = Stages.least(stages.vaporTotal, 1, stages.count);
    Continuation.follow(
        method, Obstacles.trickle(Flow.vapor(still, Flow.MOLES)), second.goal(), InsideOut.LOOSE);
    return first.goal().residual(stages) < 0
        && Continuation.follow(method, first.goal(), second.goal(), InsideOut.TIGHT);
  }

  public double read(Gauge gauge) {
    return gauge.read(stages());
  }

  public double temperature(int stage) {
    return stages().temperature(stage);
  }

  /** The heat added to the condenser or the reboiler. */
  public double duty(int stage) {
    return stages().duty(stage);
  }

  /** Writes a flow of each of the fluid's species, for this flow of feed. */
  public void flows(Flow.Place place, int stage, double feed, double[] all) {
    Stages stages = stages();
    double[] amounts = new double[stages.size];
    Arrays.setAll(amounts, i -> stages.flow(place, stage, i));
    stages.task.spread(amounts, feed, all);
  }

  public List<TowerProfile.Stage> profile(double feed) {
    Stages stages = stages();
    List<TowerProfile.Stage> profile = new ArrayList<>();
    double[] x = new double[stages.size];
    double[] y = new double[stages.size];
    for (int j = 0; j < stages.count; j++) {
      for (int i = 0; i < stages.size; i++) {
        x[i] = stages.liquidFraction(j, i);
        y[i] = stages.vaporFraction(j, i);
      }
      profile.add(
          new TowerProfile.Stage(
              stages.temperature(j),
              stages.task.pressure(j),
              feed * stages.liquidTotal[j],
              stages.task.shape.condensesAll(j) ? 0 : feed * stages.vaporTotal[j],
              listed(stages.task, x),
              listed(stages.task, y)));
    }
    return List.copyOf(profile);
  }

  private static List<Double> listed(Task task, double[] fractions) {
    double[] all = new double[task.fluid.size()];
    task.spread(fractions, 1, all);
    return Arrays.stream(all).boxed().toList();
  }

  private Stages stages() {
    if (method == null) {
      throw new IllegalStateException(name + " holds no answer");
    }
    return method.stages;
  }
}
