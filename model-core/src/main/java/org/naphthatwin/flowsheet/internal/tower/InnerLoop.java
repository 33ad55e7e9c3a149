package org.naphthatwin.flowsheet.internal.tower;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.numerics.internal.DenseLu;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * Newton's method on the stages' simple models. The residuals are each stage's ln(sum of K x), each
 * tray's heat balance, the two goals and the side draw. A Jacobian is kept while it works well.
 */
final class InnerLoop {
  private static final int MOST_STEPS = 15;
  private static final int MOST_HALVINGS = 8;
  private static final double LONGEST_KELVINS = 15;
  private static final double LONGEST_LOGARITHM = 1;
  private static final double ROUNDING = 2e-13;

  /** An old Jacobian must cut the squared residuals by this factor in a step. */
  private static final double GOOD_STEP = 0.02;

  private static final Gauge SIDE = Gauge.shareOfFeed(Flow.of(Flow.Place.SIDE, Flow.MASS));

  /** The largest residual when it was last measured. */
  double worst;

  /** Its stage, or -1 if it is a goal's. */
  int worstStage;

  private final Stages stages;
  private final BlockJacobian jacobian;
  private final Change correction;
  private final DenseLu border;
  private final double[] step;
  private final double[] before;
  private final List<Goal> goals = new ArrayList<>();
  private boolean usable;
  private double heatScale;
  private double squares;

  InnerLoop(Stages stages) {
    this.stages = stages;
    jacobian = new BlockJacobian(stages);
    correction = new Change(stages);
    border = new DenseLu(jacobian.freedoms.length);
    step = new double[stages.unknowns.length];
    before = new double[step.length];
  }

  void aimAt(Goal first, Goal second) {
    goals.clear();
    goals.add(first);
    goals.add(second);
    if (stages.task.shape.hasSide()) {
      goals.add(Goal.of(SIDE, stages.task.sideShare));
    }
  }

  void forgetJacobian() {
    usable = false;
  }

  /** Balances the stages after a new fit, and measures the residuals. */
  void begin() {
    stages.balance();
    heatScale = Gauge.LATENT_HEAT * (Stages.most(stages.vaporTotal) + 0.1);
    measure();
  }

  /** Lowers the residuals as far as the fit deserves. False if it stopped short. */
  boolean solve() {
    double enough = Math.max(ROUNDING, Math.min(1e-3, 0.01 * worst));
    for (int count = 0; count < MOST_STEPS && worst > enough; count++) {
      double last = squares;
      if (!(usable && advance(0))) {
        usable = jacobian.factor();
        if (!usable || !advance(MOST_HALVINGS)) {
          usable = false;
          break;
        }
      }
      usable = squares < GOOD_STEP * last || worst <= enough;
    }
    return worst <= Math.max(enough, 1e-10);
  }

  /** Takes a step that lowers the residuals, or stays where it is. */
  private boolean advance(int halvings) {
    if (!findStep()) {
      return false;
    }
    double longest = 1;
    for (int n = 0; n < step.length; n++) {
      longest =
          Math.max(
              longest,
              Math.abs(step[n]) / (n < stages.count ? LONGEST_KELVINS : LONGEST_LOGARITHM));
    }
    double last = squares;
    System.arraycopy(stages.unknowns, 0, before, 0, step.length);
    double share = 1 / longest;
    for (int tried = 0; tried <= halvings; tried++) {
      for (int n = 0; n < step.length; n++) {
        stages.unknowns[n] = before[n] + share * step[n];
      }
      stages.balance();
      measure();
      if (squares < last) {
        return true;
      }
      share /= 2;
    }
    System.arraycopy(before, 0, stages.unknowns, 0, step.length);
    stages.balance();
    measure();
    return false;
  }

  /** The stages' own correction, with as much of each freedom as meets the goals. */
  private boolean findStep() {
    jacobian.correct(correction);
    Change[] freedoms = jacobian.freedoms;
    double[] amounts = new double[freedoms.length];
    for (int g = 0; g < amounts.length; g++) {
      Goal goal = goals.get(g);
      amounts[g] = -goal.residual(stages) - goal.gauge().slope(stages, correction);
      for (int f = 0; f < freedoms.length; f++) {
        border.matrix()[g * freedoms.length + f] = goal.gauge().slope(stages, freedoms[f]);
      }
    }
    if (!border.factor()) {
      return false;
    }
    border.solve(amounts);
    for (int n = 0; n < 2 * stages.count; n++) {
      int j = n % stages.count;
      int column = stages.size + n / stages.count;
      step[n] = correction.byStage[j][column];
      for (int f = 0; f < freedoms.length; f++) {
        step[n] += amounts[f] * freedoms[f].byStage[j][column];
      }
    }
    step[2 * stages.count] = amounts.length > 2 ? amounts[2] : 0;
    return true;
  }

  private void measure() {
    squares = 0;
    worst = 0;
    for (int j = 0; j < stages.count; j++) {
      count(Elementary.log(stages.bubble[j]), j);
      if (j > 0 && j < stages.count - 1) {
        count(stages.duty(j) / heatScale, j);
      }
    }
    for (Goal goal : goals) {
      count(goal.residual(stages), -1);
    }
    if (Double.isNaN(squares)) {
      worst = Double.POSITIVE_INFINITY;
    }
  }

  private void count(double residual, int stage) {
    squares += residual * residual;
    if (Math.abs(residual) > worst) {
      worst = Math.abs(residual);
      worstStage = stage;
    }
  }
}
