package org.naphthatwin.flowsheet.internal.tower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.internal.Trace;

/**
 * Solves a tower that has far more stages than its split can use. Its products then stay the same
 * over a wide range of profiles, which leaves Newton's method no slope to follow. So a short tower
 * is solved first, and its sections are lengthened where their compositions change least.
 */
final class Growth {
  private static final int FIRST_STAGES = 12;
  private static final double GROWTH = 1.25;

  private Growth() {}

  /** A loose answer for the task's own shape, if one is found. */
  static @Nullable InsideOut solve(String name, Task task, Sketch sketch) {
    Shape whole = task.shape;
    double share = (double) FIRST_STAGES / whole.stages();
    if (share >= 1) {
      return null;
    }
    Trace.note(name, "starts again with fewer stages, and adds the rest by degrees");
    InsideOut method = new InsideOut(name, task.withShape(shortened(whole, share)));
    method.startCold(sketch);
    while (method.converge(
        sketch.refluxGoal(), sketch.drawGoal(method.stages.task.shape), InsideOut.LOOSE)) {
      if (share == 1) {
        return method;
      }
      share = Math.min(1, share * GROWTH);
      Shape longer = shortened(whole, share);
      InsideOut next = new InsideOut(name, task.withShape(longer));
      next.startFrom(method, origins(method.stages, longer));
      method = next;
    }
    return null;
  }

  /** The condenser, the upper and the lower of the feed and the draw, and the reboiler. */
  private static int[] joints(Shape shape) {
    int side = shape.hasSide() ? shape.sideStage() : shape.feedStage();
    return new int[] {
      0, Math.min(shape.feedStage(), side), Math.max(shape.feedStage(), side), shape.reboiler()
    };
  }

  /** Each section keeps this share of its stages, and at least two if it has them. */
  private static Shape shortened(Shape whole, double share) {
    int[] joints = joints(whole);
    int[] at = new int[joints.length];
    for (int s = 1; s < at.length; s++) {
      int length = joints[s] - joints[s - 1];
      at[s] = at[s - 1] + Math.min(length, Math.max(2, (int) (share * length + 0.5)));
    }
    boolean drawnAbove = whole.hasSide() && whole.sideStage() < whole.feedStage();
    return new Shape(
        at[3] + 1,
        at[drawnAbove ? 2 : 1],
        whole.hasSide() ? at[drawnAbove ? 1 : 2] : Shape.NO_SIDE,
        whole.partialCondenser());
  }

  /** For each stage of the longer tower, the stage of this one that it copies. */
  private static List<Integer> origins(Stages stages, Shape longer) {
    int[] have = joints(stages.task.shape);
    int[] want = joints(longer);
    List<Integer> origins = new ArrayList<>(List.of(0));
    for (int s = 1; s < have.length; s++) {
      int added = (want[s] - want[s - 1]) - (have[s] - have[s - 1]);
      int flattest = have[s - 1] + 1;
      for (int j = flattest; j < have[s]; j++) {
        flattest = steepness(stages, j) < steepness(stages, flattest) ? j : flattest;
      }
      for (int j = have[s - 1] + 1; j <= have[s]; j++) {
        for (int copy = 0; copy <= (j == flattest ? added : 0); copy++) {
          origins.add(j);
        }
      }
    }
    return origins;
  }

  private static double steepness(Stages stages, int j) {
    double sum = 0;
    for (int i = 0; i < stages.size; i++) {
      sum += Math.abs(stages.liquidFraction(j, i) - stages.liquidFraction(j - 1, i));
    }
    return sum;
  }
}
