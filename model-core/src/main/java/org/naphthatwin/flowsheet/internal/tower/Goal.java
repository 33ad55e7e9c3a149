package org.naphthatwin.flowsheet.internal.tower;

/** One of the two equations that close a tower: a gauge, and the level that it must have. */
record Goal(Gauge gauge, double level) {
  static Goal of(Gauge gauge, double value) {
    return new Goal(gauge, gauge.level(value));
  }

  double residual(Readings tower) {
    return gauge.levelOf(tower) - level;
  }

  /** The goal that lies this share of the way here from another level. */
  Goal from(double start, double share) {
    return share == 1 ? this : new Goal(gauge, start + share * (level - start));
  }
}
