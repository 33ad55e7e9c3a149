package org.naphthatwin.flowsheet.internal.tower;

/** A small change of a tower's state, to first order. */
final class Change implements Readings {
  /** For each stage: the change of each liquid flow, of T, and of ln(V / L). */
  final double[][] byStage;

  /** Of ln W. */
  double side;

  private final Stages at;

  Change(Stages at) {
    this.at = at;
    byStage = new double[at.count][at.size + 2];
  }

  @Override
  public double flow(Flow.Place place, int stage, int i) {
    Shape shape = at.task.shape;
    int drawn = shape.sideStage();
    return switch (place) {
      case LIQUID -> byStage[stage][i];
      case VAPOR ->
          at.stripping[stage][i] * byStage[stage][i]
              + at.vapor[stage][i]
                  * (strippingSlope(at, stage, i) * temperature(stage)
                      + byStage[stage][at.size + 1]);
      case SIDE ->
          shape.hasSide() ? at.drawn(drawn) * (byStage[drawn][i] + at.liquid[drawn][i] * side) : 0;
      default -> 0;
    };
  }

  /** d ln(S) / dT. */
  static double strippingSlope(Stages at, int stage, int i) {
    double temperature = at.temperature(stage);
    return at.task.shape.condensesAll(stage)
        ? 0
        : at.fits[stage].slope[i] / (temperature * temperature);
  }

  @Override
  public double temperature(int stage) {
    return byStage[stage][at.size];
  }

  @Override
  public double reboilerDuty() {
    int last = at.count - 1;
    StageFit fit = at.fits[last];
    double change = liquidHeat(last) - liquidHeat(last - 1);
    for (int i = 0; i < at.size; i++) {
      change +=
          flow(Flow.Place.VAPOR, last, i) * fit.vaporEnthalpy(i, at.temperature(last))
              + at.vapor[last][i] * fit.vaporCapacity[i] * temperature(last);
    }
    return change;
  }

  private double liquidHeat(int j) {
    StageFit fit = at.fits[j];
    double change = 0;
    for (int i = 0; i < at.size; i++) {
      change +=
          byStage[j][i] * fit.liquidEnthalpy(i, at.temperature(j))
              + at.liquid[j][i] * fit.liquidCapacity[i] * temperature(j);
    }
    return change;
  }

  @Override
  public Task task() {
    return at.task;
  }
}
