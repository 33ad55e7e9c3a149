package org.naphthatwin.twin.internal.event;

/**
 * A condition that an operator must be told of.
 *
 * @param name such as {@code HighBedTemperature}
 * @param severity from 1 to 1000, as in OPC UA
 */
public record Alarm(String name, String description, int severity) {
  public static final int LOW = 300;
  public static final int MEDIUM = 500;
  public static final int HIGH = 800;

  /** The string NodeId. */
  public String id() {
    return "Alarms." + name;
  }
}
