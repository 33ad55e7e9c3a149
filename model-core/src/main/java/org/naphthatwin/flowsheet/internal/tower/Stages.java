package org.naphthatwin.flowsheet.internal.tower;

import org.naphthatwin.numerics.internal.Elementary;

/**
 * The state of a tower, for each mole of feed. Its unknowns are each stage's T and ln(V / L), and
 * ln W, where W is the side draw over the liquid that flows on. With S = K V / L, the liquid flows
 * of each species then follow from
 *
 * <pre>(1 + W_j + S_j) l_j - l_j-1 - S_j+1 l_j+1 = f_j.</pre>
 *
 * The elimination subtracts nothing, so traces stay positive and every species balances to rounding
 * at every iterate.
 */
final class Stages implements Readings {
  final int count;
  final int size;

  /** The temperatures, then the ln(V / L), then ln W. */
  final double[] unknowns;

  final StageFit[] fits;
  final double[][] k;
  final double[][] stripping;
  final double[][] liquid;
  final double[][] vapor;
  final double[] liquidTotal;
  final double[] vaporTotal;

  /** The sum of K x. */
  final double[] bubble;

  Task task;

  private final double[] liquidHeat;
  private final double[] vaporHeat;
  private final double[][] inversePivots;
  private final double[] excess;
  private double sideRatio;

  Stages(Task task) {
    this.task = task;
    count = task.shape.stages();
    size = task.size;
    unknowns = new double[2 * count + 1];
    fits = new StageFit[count];
    for (int j = 0; j < count; j++) {
      fits[j] = new StageFit(size);
    }
    k = new double[count][size];
    stripping = new double[count][size];
    liquid = new double[count][size];
    vapor = new double[count][size];
    inversePivots = new double[count][size];
    liquidTotal = new double[count];
    vaporTotal = new double[count];
    bubble = new double[count];
    liquidHeat = new double[count];
    vaporHeat = new double[count];
    excess = new double[size];
  }

  /** Finds the flows and their enthalpies from the unknowns and the fits. */
  void balance() {
    sideRatio = task.shape.hasSide() ? Elementary.exp(unknowns[2 * count]) : 0;
    for (int j = 0; j < count; j++) {
      eliminate(j);
    }
    for (int j = count - 1; j >= 0; j--) {
      substitute(j);
    }
  }

  private void eliminate(int j) {
    StageFit fit = fits[j];
    double ratio = Elementary.exp(unknowns[count + j]);
    double warmer = 1 / fit.temperature - 1 / unknowns[j];
    double drawn = drawn(j);
    boolean condensed = task.shape.condensesAll(j);
    double fed = j == task.shape.feedStage() ? 1 : 0;
    double[] inverse = inversePivots[j];
    for (int i = 0; i < size; i++) {
      k[j][i] = Elementary.exp(fit.lnK[i] + fit.slope[i] * warmer);
      double s = condensed ? ratio : ratio * k[j][i];
      stripping[j][i] = s;
      double e = j == 0 ? s : drawn + s * excess[i];
      inverse[i] = 1 / (1 + e);
      excess[i] = e * inverse[i];
      liquid[j][i] = (fed * task.feed[i] + (j == 0 ? 0 : liquid[j - 1][i])) * inverse[i];
    }
  }

  private void substitute(int j) {
    StageFit fit = fits[j];
    double[] down = liquid[j];
    double[] up = vapor[j];
    double warmer = unknowns[j] - fit.temperature;
    double sumDown = 0;
    double sumUp = 0;
    double sumK = 0;
    double heatDown = 0;
    double heatUp = 0;
    for (int i = 0; i < size; i++) {
      if (j < count - 1) {
        down[i] += vapor[j + 1][i] * inversePivots[j][i];
      }
      up[i] = stripping[j][i] * down[i];
      sumDown += down[i];
      sumUp += up[i];
      sumK += k[j][i] * down[i];
      heatDown += down[i] * (fit.liquidEnthalpy[i] + fit.liquidCapacity[i] * warmer);
      heatUp += up[i] * (fit.vaporEnthalpy[i] + fit.vaporCapacity[i] * warmer);
    }
    liquidTotal[j] = sumDown;
    vaporTotal[j] = sumUp;
    bubble[j] = sumK / sumDown;
    liquidHeat[j] = heatDown;
    vaporHeat[j] = heatUp;
  }

  /** The side draw over the liquid that flows on. */
  double drawn(int stage) {
    return stage == task.shape.sideStage() ? sideRatio : 0;
  }

  /** The heat that a stage needs: what leaves it less what enters. */
  double duty(int j) {
    return (1 + drawn(j)) * liquidHeat[j]
        + vaporHeat[j]
        - (j > 0 ? liquidHeat[j - 1] : 0)
        - (j < count - 1 ? vaporHeat[j + 1] : 0)
        - (j == task.shape.feedStage() ? task.feedEnthalpy : 0);
  }

  double liquidFraction(int j, int i) {
    return liquid[j][i] / liquidTotal[j];
  }

  /** In equilibrium with the liquid, also in a total condenser. */
  double vaporFraction(int j, int i) {
    return k[j][i] * liquid[j][i] / (bubble[j] * liquidTotal[j]);
  }

  /** The stage with the least of these flows, from one stage down to the last. */
  static int least(double[] flows, int from, int to) {
    int least = from;
    for (int j = from; j < to; j++) {
      least = flows[j] < flows[least] ? j : least;
    }
    return least;
  }

  static double most(double[] flows) {
    double most = 0;
    for (double flow : flows) {
      most = Math.max(most, flow);
    }
    return most;
  }

  @Override
  public double flow(Flow.Place place, int stage, int i) {
    return switch (place) {
      case LIQUID -> liquid[stage][i];
      case VAPOR -> vapor[stage][i];
      case SIDE -> task.shape.hasSide() ? sideRatio * liquid[task.shape.sideStage()][i] : 0;
      default -> task.feed[i];
    };
  }

  @Override
  public double temperature(int stage) {
    return unknowns[stage];
  }

  @Override
  public double reboilerDuty() {
    return duty(count - 1);
  }

  @Override
  public Task task() {
    return task;
  }
}
