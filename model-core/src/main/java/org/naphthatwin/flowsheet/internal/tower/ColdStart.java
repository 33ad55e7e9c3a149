package org.naphthatwin.flowsheet.internal.tower;

import org.naphthatwin.numerics.internal.Elementary;

/**
 * A first profile from a sketch, by a few sweeps of the bubble-point method with Wilson's K. The
 * species are rescaled to meet the draws by the theta method of C. D. Holland, Fundamentals of
 * Multicomponent Distillation, McGraw-Hill (1981), chapters 2 and 3.
 */
final class ColdStart {
  private static final int SWEEPS = 10;
  private static final double DAMPING = 0.7;
  private static final double LONGEST_KELVINS = 21;
  private static final double WIDEST_THETA = 40;

  private final Stages stages;
  private final Sketch sketch;
  private final Task task;
  private final double[] scales;
  private final double[][] fractions;
  private double topMoles;
  private double sideMoles;

  private ColdStart(Stages stages, Sketch sketch) {
    this.stages = stages;
    this.sketch = sketch;
    task = stages.task;
    scales = new double[task.size];
    fractions = new double[stages.count][2 * task.size];
    topMoles = Task.total(sketch.top);
    sideMoles = Task.total(sketch.side);
  }

  /** Sets the unknowns, and returns each stage's x followed by its y. */
  static double[][] sweep(Stages stages, Sketch sketch) {
    ColdStart start = new ColdStart(stages, sketch);
    for (int j = 0; j < stages.count; j++) {
      stages.unknowns[j] = sketch.temperatureAt(j / (stages.count - 1.0));
      stages.fits[j].takeWilson(stages.task, j, stages.temperature(j));
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      start.overflow();
      stages.balance();
      start.meetDraws();
      start.moveTemperatures();
    }
    return start.fractions;
  }

  /** Constant molar overflow, kept clear of zero. */
  private void overflow() {
    Shape shape = task.shape;
    double above = (sketch.refluxRatio + 1) * topMoles;
    double below =
        Math.max(0.05 * above, above - sketch.feedVapor(stages.temperature(shape.feedStage())));
    for (int j = 0; j < stages.count; j++) {
      double rising = j == 0 ? topMoles : j <= shape.feedStage() ? above : below;
      double net =
          (j >= shape.feedStage() ? 1 : 0)
              - topMoles
              - (shape.hasSide() && j >= shape.sideStage() ? sideMoles : 0);
      double falling =
          j == shape.reboiler()
              ? Math.max(1e-6, net)
              : Math.max(0.02 * above, net + (j < shape.feedStage() ? above : below));
      stages.unknowns[stages.count + j] = Elementary.log(rising / falling);
      if (j == shape.sideStage()) {
        stages.unknowns[2 * stages.count] = Elementary.log(sideMoles / falling);
      }
    }
  }

  /** One theta moves all that falls against the top, and another the bottoms against the side. */
  private void meetDraws() {
    double[] top = stages.vapor[0];
    double[] bottoms = stages.liquid[stages.count - 1];
    double[] side = new double[task.size];
    for (int i = 0; i < task.size; i++) {
      side[i] = stages.flow(Flow.Place.SIDE, 0, i);
    }
    double topMass = sketch.topShare * task.feedMass;
    double bottomsMass = (1 - task.sideShare) * task.feedMass - topMass;
    double lnFirst = 0;
    double lnSecond = 0;
    for (int round = 0; round < (task.shape.hasSide() ? 2 : 1); round++) {
      double second = lnSecond;
      double first =
          Sketch.root(
              ln -> scaledMass(top, side, ln, second) - topMass, -WIDEST_THETA, WIDEST_THETA, 0);
      lnFirst = first;
      if (task.shape.hasSide()) {
        lnSecond =
            Sketch.root(
                ln ->
                    Elementary.exp(first + ln) * scaledMass(bottoms, side, first, ln) - bottomsMass,
                -WIDEST_THETA,
                WIDEST_THETA,
                0);
      }
    }
    double molarMass = scaledMass(top, side, lnFirst, lnSecond) / scaledMoles(top);
    topMoles = topMass / molarMass;
    if (task.shape.hasSide()) {
      molarMass = scaledMass(side, side, lnFirst, lnSecond) / scaledMoles(side);
      sideMoles = task.sideShare * task.feedMass / molarMass;
    }
  }

  /** Sets the scales for two ln(theta), and returns the mass of a product so scaled. */
  private double scaledMass(double[] product, double[] side, double lnFirst, double lnSecond) {
    double first = Elementary.exp(lnFirst);
    double second = Elementary.exp(lnSecond);
    double mass = 0;
    for (int i = 0; i < task.size; i++) {
      double falling = side[i] + second * stages.liquid[stages.count - 1][i];
      double all = stages.vapor[0][i] + first * falling;
      scales[i] = all > 0 ? task.feed[i] / all : 0;
      mass += scales[i] * product[i] * task.species[i].molarMass();
    }
    return mass;
  }

  private double scaledMoles(double[] product) {
    double moles = 0;
    for (int i = 0; i < task.size; i++) {
      moles += scales[i] * product[i];
    }
    return moles;
  }

  private void moveTemperatures() {
    double[] amounts = new double[task.size];
    for (int j = 0; j < stages.count; j++) {
      // A liquid's bubble point is at the mercy of its hydrogen, and a vapor's dew point is not.
      boolean dew = j == 0 && task.shape.partialCondenser();
      double[] flows = dew ? stages.vapor[0] : stages.liquid[j];
      double perLiquid = 1 / scaledMoles(stages.liquid[j]);
      double bubble = 0;
      for (int i = 0; i < task.size; i++) {
        amounts[i] = scales[i] * flows[i];
        fractions[j][i] = scales[i] * stages.liquid[j][i] * perLiquid;
        bubble += fractions[j][i] * stages.k[j][i];
      }
      for (int i = 0; i < task.size; i++) {
        fractions[j][task.size + i] = fractions[j][i] * stages.k[j][i] / bubble;
      }
      double now = stages.temperature(j);
      double move = DAMPING * (task.saturation(amounts, j, dew, now) - now);
      stages.unknowns[j] += Math.max(-LONGEST_KELVINS, Math.min(LONGEST_KELVINS, move));
    }
  }
}
