package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;

/** Declares the variables of one unit, each named after it. */
public record Ports(String name, Node node, Declarations table) {
  /** Stands for an input that the case leaves out. */
  public static final int ABSENT = -1;

  public static Ports of(Layout.Equipment equipment, Node node, UnitContext context) {
    return new Ports(equipment.name(), node, context.table());
  }

  /** The value of an input that may be absent. */
  static double valueOr(double[] values, int input, double otherwise) {
    return input == ABSENT ? otherwise : values[input];
  }

  /** An input that starts at the stated value. The description is followed by the unit's name. */
  public int input(
      String key, Node stated, Quantity quantity, double least, double most, String what) {
    double start = stated.value(quantity, least, most);
    return table.input(name + "." + key, quantity, start, least, most, what + " " + name);
  }

  int inputOr(
      String key, Quantity quantity, double least, double most, double otherwise, String what) {
    double start = node.value(key, quantity, least, most, otherwise);
    return table.input(name + "." + key, quantity, start, least, most, what + " " + name);
  }

  int optionalTemperature(String what) {
    return node.has("T")
        ? input(
            "T",
            node.get("T"),
            Quantity.TEMPERATURE,
            Limits.LEAST_TEMPERATURE,
            Limits.MOST_TEMPERATURE,
            what)
        : ABSENT;
  }

  public int pressure() {
    return input(
        "P",
        node.get("P"),
        Quantity.PRESSURE,
        Limits.LEAST_PRESSURE,
        Limits.MOST_PRESSURE,
        "Absolute pressure of");
  }

  int optionalPressure() {
    return node.has("P") ? pressure() : ABSENT;
  }

  int number(String key, double most, String what) {
    return table.output(name + "." + key, Quantity.DIMENSIONLESS, 0, most, what + " " + name);
  }

  public int temperature(String key, String what) {
    return Limits.temperatureOutput(table, name + "." + key, what + " " + name);
  }

  int duty(String key, String what) {
    return table.output(
        name + "." + key, Quantity.POWER, -Limits.MOST_TOTAL, Limits.MOST_TOTAL, what + " " + name);
  }
}
