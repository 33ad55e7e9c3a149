package org.naphthatwin.flowsheet.internal.tower;

import java.util.Arrays;
import java.util.List;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.numerics.internal.Anderson;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.thermo.PartialProperties;

/**
 * The outer loop: it fits each stage's simple model to the equation of state, lets the inner loop
 * solve the tower with those, and repeats until a fresh fit changes nothing.
 *
 * <p>Sources: J. F. Boston and S. L. Sullivan, "A new class of solution methods for multicomponent,
 * multistage separation processes", Canadian Journal of Chemical Engineering 52 (1974) 52-63; R. A.
 * Russell, "A flexible and reliable method solves single-tower and crude-distillation-column
 * problems", Chemical Engineering 90 (1983) 53-59.
 */
final class InsideOut {
  /** So tight that warm and cold answers agree far inside a recycle's tolerance. */
  static final double TIGHT = 1e-10;

  /** Enough for a point on the way to the answer. */
  static final double LOOSE = 1e-4;

  private static final int MOST_ROUNDS = 80;
  private static final int MOST_STALLS = 8;

  /** Near an azeotrope K follows composition so closely that plain refits swing to and fro. */
  private static final int ALWAYS_ACCELERATE_FROM = 8;

  private static final int MEMORY = 10;
  private static final double ACCELERATE_BELOW = 0.05;

  /** The difference of temperature that counts as much as a whole mole fraction. */
  private static final double KELVINS = 100;

  /** A state to come back to. */
  static final class Mark {
    private final double[] unknowns;
    private final double[] point;

    private Mark(double[] unknowns, double[] point) {
      this.unknowns = unknowns;
      this.point = point;
    }
  }

  final Stages stages;

  /** The last stage that had one phase in the last attempt, or -1. */
  int onePhaseStage = -1;

  private final String name;
  private final InnerLoop inner;
  private final PartialProperties liquid;
  private final PartialProperties vapor;
  private final double[] amounts;
  private final double[] lastLnK;
  private final double[] weights;
  private final int stride;
  private int rounds;

  /** Where the stages were last fitted: each one's x, y and T. */
  private double[] point;

  InsideOut(String name, Task task) {
    this.name = name;
    stages = new Stages(task);
    inner = new InnerLoop(stages);
    liquid = new PartialProperties(task.fluid);
    vapor = new PartialProperties(task.fluid);
    amounts = new double[task.fluid.size()];
    lastLnK = new double[task.size];
    stride = 2 * task.size + 1;
    point = new double[stages.count * stride];
    weights = new double[point.length];
    Arrays.fill(weights, 1);
  }

  void startCold(Sketch sketch) {
    double[][] fractions = ColdStart.sweep(stages, sketch);
    for (int j = 0; j < stages.count; j++) {
      System.arraycopy(fractions[j], 0, point, j * stride, 2 * stages.size);
      point[j * stride + stride - 1] = stages.temperature(j) / KELVINS;
    }
    fit(point);
    inner.forgetJacobian();
  }

  /** Starts each stage as a copy of one of another tower's. */
  void startFrom(InsideOut other, List<Integer> origins) {
    double[] theirs = other.stages.unknowns;
    for (int j = 0; j < stages.count; j++) {
      int origin = origins.get(j);
      System.arraycopy(other.point, origin * stride, point, j * stride, stride);
      stages.unknowns[j] = theirs[origin];
      stages.unknowns[stages.count + j] = theirs[other.stages.count + origin];
    }
    stages.unknowns[2 * stages.count] = theirs[2 * other.stages.count];
    rounds = other.rounds;
    fit(point);
  }

  Mark mark() {
    return new Mark(stages.unknowns.clone(), point);
  }

  void returnTo(Mark mark) {
    System.arraycopy(mark.unknowns, 0, stages.unknowns, 0, mark.unknowns.length);
    fit(mark.point);
    stages.balance();
    inner.forgetJacobian();
  }

  /** Goes on from the present state. If it fails, the state is of no use. */
  boolean converge(Goal first, Goal second, double tolerance) {
    inner.aimAt(first, second);
    inner.begin();
    Anderson anderson = new Anderson(MEMORY);
    onePhaseStage = -1;
    int stalls = 0;
    for (int round = 1; round <= MOST_ROUNDS && Double.isFinite(inner.worst); round++) {
      if (Trace.isOn()) {
        String where = inner.worstStage < 0 ? "a specification" : "stage " + (inner.worstStage + 1);
        Trace.iteration(name, "round", ++rounds, inner.worst, where);
      }
      double start = inner.worst;
      boolean solved = inner.solve();
      stalls += solved ? 0 : 1;
      if (stalls == MOST_STALLS || !isPhysical()) {
        return false;
      }
      double[] used = point;
      double[] found = present();
      boolean accelerated =
          solved && (round >= ALWAYS_ACCELERATE_FROM || distance(used, found) < ACCELERATE_BELOW);
      if (!accelerated || start < 1e3 * tolerance) {
        // Temperatures can pause while compositions still move, so K is tested too.
        double moved = fit(found);
        inner.begin();
        if (inner.worst < tolerance && moved < 10 * tolerance) {
          return isAnswer();
        }
      }
      if (accelerated) {
        fit(anderson.next(used, found, weights));
        inner.begin();
      } else {
        anderson.forget();
      }
    }
    return false;
  }

  private boolean isPhysical() {
    for (int j = 0; j < stages.count; j++) {
      double temperature = stages.temperature(j);
      if (!(temperature > 60 && temperature < Limits.MOST_TEMPERATURE)
          || !(Math.abs(stages.unknowns[stages.count + j]) < 25)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAnswer() {
    return stages.temperature(0) >= Limits.LEAST_TEMPERATURE
        && Arrays.stream(stages.fits).allMatch(StageFit::hasTwoPhases);
  }

  private double[] present() {
    double[] present = new double[point.length];
    for (int j = 0; j < stages.count; j++) {
      double perLiquid = 1 / stages.liquidTotal[j];
      double perBubble = 1 / stages.bubble[j];
      for (int i = 0; i < stages.size; i++) {
        double x = stages.liquid[j][i] * perLiquid;
        present[j * stride + i] = x;
        present[j * stride + stages.size + i] = x * stages.k[j][i] * perBubble;
      }
      present[j * stride + stride - 1] = stages.temperature(j) / KELVINS;
    }
    return present;
  }

  /** Fits every stage at a point, and returns how far that moves any ln K. */
  private double fit(double[] at) {
    point = at;
    Task task = stages.task;
    double moved = 0;
    for (int j = 0; j < stages.count; j++) {
      StageFit fit = stages.fits[j];
      double temperature = at[j * stride + stride - 1] * KELVINS;
      for (int i = 0; i < task.size; i++) {
        lastLnK[i] = fit.lnK(i, temperature);
      }
      evaluate(liquid, j, temperature, false);
      evaluate(vapor, j, temperature, true);
      fit.take(task, j, temperature, liquid, vapor);
      onePhaseStage = fit.hasTwoPhases() ? onePhaseStage : j;
      for (int i = 0; i < task.size; i++) {
        double change = Math.abs(fit.lnK[i] - lastLnK[i]);
        moved = change > moved ? change : moved;
      }
    }
    return moved;
  }

  private void evaluate(PartialProperties phase, int stage, double temperature, boolean isVapor) {
    Task task = stages.task;
    int first = stage * stride + (isVapor ? task.size : 0);
    for (int i = 0; i < task.size; i++) {
      double fraction = point[first + i];
      amounts[task.places[i]] = fraction > 0 ? fraction : 0;
    }
    phase.evaluate(amounts, temperature, task.pressure(stage), isVapor);
  }

  private static double distance(double[] a, double[] b) {
    double most = 0;
    for (int n = 0; n < a.length; n++) {
      double gap = Math.abs(a[n] - b[n]);
      most = gap > most ? gap : most;
    }
    return most;
  }
}
