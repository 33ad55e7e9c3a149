package org.naphthatwin.flowsheet.internal.tower;

import java.util.function.DoubleFunction;

/**
 * A value that a tower must hold.
 *
 * @param key what the user calls it
 * @param shown writes a value of the gauge as the user would state it
 */
public record Specification(
    String key, Role role, Gauge gauge, double value, DoubleFunction<String> shown) {
  /** In the order in which a first estimate uses them. */
  public enum Role {
    REFLUX_RATIO,
    /** Another measure of the traffic: the flow of reflux, or the reboiler's duty. */
    TRAFFIC,
    /** The flow of distillate, by {@link Gauge#topOverBottoms}. */
    DRAW,
    /** A temperature or a composition. */
    QUALITY
  }

  boolean setsTraffic() {
    return role == Role.REFLUX_RATIO || role == Role.TRAFFIC;
  }

  Goal goal() {
    return Goal.of(gauge, value);
  }
}
