package org.naphthatwin.model.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Meaning;

/** The conditions that any model takes, in SI. They lie well outside every real unit's. */
public final class Limits {
  public static final double LEAST_TEMPERATURE = 173.15;
  public static final double MOST_TEMPERATURE = 1073.15;
  public static final double LEAST_PRESSURE = 1e3;
  public static final double MOST_PRESSURE = 3e7;
  public static final double MOST_FLOW = 1e5;

  /** Wide enough for any sum of flows, mass flow or heat flow that the inputs can give. */
  public static final double MOST_TOTAL = 1e13;

  private Limits() {}

  /** Declares a temperature that reactions may take beyond what can be set. */
  public static int temperatureOutput(Declarations table, Meaning meaning, String description) {
    return table.output(meaning, Quantity.TEMPERATURE, 73.15, 1773.15, description);
  }
}
