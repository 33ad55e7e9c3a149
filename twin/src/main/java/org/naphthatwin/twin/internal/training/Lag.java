package org.naphthatwin.twin.internal.training;

/** The first-order lag and the limits from which the plant's equipment is built. */
final class Lag {
  private Lag() {}

  /** The exact response of a first-order lag to a target held for {@code seconds}. */
  static double follow(double value, double target, double timeConstant, double seconds) {
    // StrictMath, so that a snapshot repeats exactly on another machine too.
    return timeConstant == 0
        ? target
        : value - (target - value) * StrictMath.expm1(-seconds / timeConstant);
  }

  static double blend(double from, double to, double share) {
    return from + (to - from) * share;
  }

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
