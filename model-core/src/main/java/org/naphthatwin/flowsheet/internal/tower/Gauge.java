package org.naphthatwin.flowsheet.internal.tower;

import org.naphthatwin.numerics.internal.Elementary;

/** Something of a tower that can be specified. Its level is the scale on which it is solved. */
public abstract class Gauge {
  /** The differences that count as much as a factor of e in a flow. */
  private static final double KELVINS = 30;

  static final double LATENT_HEAT = 3e4;

  private Gauge() {}

  abstract double read(Readings tower);

  /** The change of the level with a small change of the tower. */
  abstract double slope(Readings tower, Readings change);

  abstract double level(double value);

  double levelOf(Readings tower) {
    return level(read(tower));
  }

  public static Gauge ratio(Flow part, Flow whole) {
    return new Gauge() {
      @Override
      double read(Readings tower) {
        return tower.sum(part) / tower.sum(whole);
      }

      @Override
      double slope(Readings tower, Readings change) {
        return change.sum(part) / tower.sum(part) - change.sum(whole) / tower.sum(whole);
      }

      @Override
      double level(double value) {
        return Elementary.log(value);
      }
    };
  }

  public static Gauge temperature(int stage) {
    return new Gauge() {
      @Override
      double read(Readings tower) {
        return tower.temperature(stage);
      }

      @Override
      double slope(Readings tower, Readings change) {
        return change.temperature(stage) / KELVINS;
      }

      @Override
      double level(double value) {
        return value / KELVINS;
      }
    };
  }

  /** In J for each mole of feed, near a typical value. */
  public static Gauge reboilerDuty(double typical) {
    return new Gauge() {
      @Override
      double read(Readings tower) {
        return tower.reboilerDuty();
      }

      @Override
      double slope(Readings tower, Readings change) {
        return level(change.reboilerDuty());
      }

      @Override
      double level(double value) {
        return value / typical;
      }
    };
  }

  public static Gauge refluxRatio() {
    return ratio(Flow.liquid(0, Flow.MOLES), Flow.vapor(0, Flow.MOLES));
  }

  /** The distillate's mass over the bottoms', which keeps both above zero. */
  public static Gauge topOverBottoms(Shape shape) {
    return ratio(Flow.vapor(0, Flow.MASS), Flow.liquid(shape.reboiler(), Flow.MASS));
  }

  public static Gauge shareOfFeed(Flow flow) {
    return ratio(flow, Flow.of(Flow.Place.FEED, flow.weight()));
  }
}
