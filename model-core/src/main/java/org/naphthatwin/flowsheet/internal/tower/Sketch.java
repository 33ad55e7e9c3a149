package org.naphthatwin.flowsheet.internal.tower;

import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * A tower on the back of an envelope: products filled sharply in order of volatility, Wilson's K
 * and constant molar overflow. It turns any two specifications into a distillate and a reflux
 * ratio.
 */
final class Sketch implements Readings {
  /** What a liquid's heat capacity has over the ideal gas's, roughly, in J/(mol K). */
  private static final double LIQUID_CAPACITY = 40;

  final double[] top;
  final double[] side;
  final double[] bottoms;

  /** The distillate's share of the feed's mass. */
  double topShare;

  double refluxRatio;

  private final Task task;
  private final int[] byVolatility;

  // Of the top and the bottoms, or NaN until they are asked for.
  private double topTemperature;
  private double bottomTemperature;

  /** The first specification is the one of the earlier role. */
  Sketch(Task task, Specification first, Specification second) {
    this.task = task;
    top = new double[task.size];
    side = new double[task.size];
    bottoms = new double[task.size];
    byVolatility =
        IntStream.range(0, task.size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> task.species[i].boilingPoint()))
            .mapToInt(Integer::intValue)
            .toArray();
    Specification split = first.setsTraffic() ? second : first;
    Goal goal = split.goal();
    double lnRatio =
        split.role() == Specification.Role.DRAW
            ? goal.level()
            : root(
                level -> {
                  divide(level);
                  if (split.setsTraffic()) {
                    chooseReflux(first);
                  }
                  return goal.residual(this);
                },
                -9,
                5,
                -1);
    divide(lnRatio);
    chooseReflux(first);
  }

  /** Fills the products for a logarithm of the distillate over the bottoms, by mass. */
  void divide(double lnRatio) {
    topShare = (1 - task.sideShare) / (1 + Elementary.exp(-lnRatio));
    double forTop = topShare * task.feedMass;
    double forSide = task.sideShare * task.feedMass;
    for (int i : byVolatility) {
      double molarMass = task.species[i].molarMass();
      top[i] = Math.max(0, Math.min(task.feed[i], forTop / molarMass));
      side[i] = Math.max(0, Math.min(task.feed[i] - top[i], forSide / molarMass));
      bottoms[i] = task.feed[i] - top[i] - side[i];
      forTop -= top[i] * molarMass;
      forSide -= side[i] * molarMass;
    }
    topTemperature = Double.NaN;
    bottomTemperature = Double.NaN;
  }

  double topOverBottoms() {
    return topShare / (1 - task.sideShare - topShare);
  }

  Goal refluxGoal() {
    return Goal.of(Gauge.refluxRatio(), refluxRatio);
  }

  Goal drawGoal(Shape shape) {
    return Goal.of(Gauge.topOverBottoms(shape), topOverBottoms());
  }

  /** The temperature at a share of the way down. */
  double temperatureAt(double depth) {
    double highest = temperature(0);
    return highest + depth * (bottomTemperature - highest);
  }

  private void chooseReflux(Specification first) {
    double usual = Math.max(2, (0.5 + 2 * Task.total(side)) / Task.total(top));
    if (first.role() == Specification.Role.REFLUX_RATIO) {
      refluxRatio = first.value();
    } else if (first.setsTraffic()) {
      // Either kind is linear in the reflux ratio.
      refluxRatio = usual;
      double atUsual = first.gauge().read(this);
      refluxRatio = 2 * usual;
      double slope = (first.gauge().read(this) - atUsual) / usual;
      refluxRatio = Math.max(0.1, slope > 0 ? usual + (first.value() - atUsual) / slope : usual);
    } else {
      refluxRatio = usual;
    }
  }

  /** By bisection; {@code otherwise} if the function has one sign at both ends. */
  static double root(DoubleUnaryOperator function, double low, double high, double otherwise) {
    boolean lowIsNegative = function.applyAsDouble(low) < 0;
    if (lowIsNegative == (function.applyAsDouble(high) < 0)) {
      return otherwise;
    }
    while (high - low > 1e-3) {
      double middle = (low + high) / 2;
      if ((function.applyAsDouble(middle) < 0) == lowIsNegative) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The vapor that the feed adds to a stage at this temperature. A cold feed takes some away. */
  double feedVapor(double temperature) {
    double capacity = LIQUID_CAPACITY * (1 - task.feedVaporFraction);
    for (int i = 0; i < task.size; i++) {
      capacity += task.feed[i] * task.species[i].heatCapacity(task.feedTemperature);
    }
    return task.feedVaporFraction
        - capacity * (temperature - task.feedTemperature) / latentHeat(temperature);
  }

  /** The bottoms', from Wilson's slope, falling toward the critical point as Watson's does. */
  private double latentHeat(double temperature) {
    double heat = 0;
    for (int i = 0; i < task.size; i++) {
      double distance = Math.max(0.04, 1 - temperature / task.species[i].criticalTemperature());
      double watson = Elementary.exp(0.38 * Elementary.log(distance / 0.35));
      heat += bottoms[i] * GAS_CONSTANT * task.wilsonSlopes[i] * watson;
    }
    return heat / Task.total(bottoms);
  }

  @Override
  public double flow(Flow.Place place, int stage, int i) {
    return switch (place) {
      case LIQUID -> stage == 0 ? reflux(i) : bottoms[i];
      case VAPOR -> top[i];
      case SIDE -> side[i];
      default -> task.feed[i];
    };
  }

  /** A partial condenser's reflux is the first drop of its distillate. */
  private double reflux(int i) {
    if (!task.shape.partialCondenser()) {
      return refluxRatio * top[i];
    }
    double k = Elementary.exp(task.lnVaporPressure(i, temperature(0))) / task.pressure(0);
    return refluxRatio * top[i] / k;
  }

  @Override
  public double temperature(int stage) {
    int last = task.shape.reboiler();
    if (Double.isNaN(topTemperature)) {
      topTemperature = task.saturation(top, 0, task.shape.partialCondenser(), 330);
      bottomTemperature = task.saturation(bottoms, last, false, 400);
    }
    return topTemperature + (bottomTemperature - topTemperature) * stage / last;
  }

  @Override
  public double reboilerDuty() {
    double hottest = temperature(task.shape.reboiler());
    return latentHeat(hottest) * ((refluxRatio + 1) * Task.total(top) - feedVapor(hottest));
  }

  @Override
  public Task task() {
    return task;
  }
}
