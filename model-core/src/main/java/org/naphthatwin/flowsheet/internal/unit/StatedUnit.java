package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Limits;

/**
 * One unit of a case, while its type reads it. It declares the unit's variables: an input has the
 * bounds and the default of its key, and each description is followed by the unit's name.
 */
public record StatedUnit(Layout.Equipment equipment, Node node, UnitContext context) {
  /** Stands for a variable that the case leaves out. */
  public static final int ABSENT = -1;

  /** The value of an input that may be absent. */
  public static double valueOr(double[] values, int input, double otherwise) {
    return input == ABSENT ? otherwise : values[input];
  }

  public static Key temperatureKey(String help) {
    return Key.amount(
        "T", Quantity.TEMPERATURE, Limits.LEAST_TEMPERATURE, Limits.MOST_TEMPERATURE, help);
  }

  public static Key pressureKey(String help) {
    return Key.amount("P", Quantity.PRESSURE, Limits.LEAST_PRESSURE, Limits.MOST_PRESSURE, help);
  }

  public Meaning meaning(Kind kind) {
    return meaning(kind, "");
  }

  public Meaning meaning(Kind kind, String word) {
    return Meaning.of(Owner.unit(equipment.name()), kind, word);
  }

  /** An input that is named after its key. */
  public int setting(Key key, String what) {
    return input(meaning(Kind.SETTING, key.name()), key, what);
  }

  /** A constant of the equipment, which calibration may fit. It is named after its key. */
  public int parameter(Key key, String what) {
    Meaning meaning = meaning(Kind.SETTING, key.name()).statedAt(key.name());
    return context.table().parameter(meaning, key, node, what + " " + equipment.name());
  }

  /** The temperature that the unit is asked to hold. */
  public int heldTemperature(Key key, String what) {
    return input(meaning(Kind.TEMPERATURE), key, what);
  }

  /** The pressure that the unit is asked to hold. */
  public int heldPressure(Key key) {
    return input(meaning(Kind.PRESSURE), key, "Absolute pressure of");
  }

  public int input(Meaning meaning, Key key, String what) {
    return context
        .table()
        .input(meaning.statedAt(key.name()), key, node, what + " " + equipment.name());
  }

  /** An input whose value stands deeper in the unit, under this path of keys. */
  public int nestedSetting(String word, Form.Amount range, List<String> path, String what) {
    Node stated = node;
    for (String key : path) {
      stated = stated.get(key);
    }
    Meaning meaning = meaning(Kind.SETTING, word).statedAt(path.toArray(new String[0]));
    return context
        .table()
        .input(
            meaning,
            range.quantity(),
            range.read(stated),
            range.least(),
            range.most(),
            what + " " + equipment.name());
  }

  /** The value that an input starts at. */
  public double start(int input) {
    return context.table().start(input);
  }

  public int output(Meaning meaning, Quantity quantity, double least, double most, String what) {
    return context.table().output(meaning, quantity, least, most, what + " " + equipment.name());
  }

  public int number(String word, double most, String what) {
    return output(meaning(Kind.RESULT, word), Quantity.DIMENSIONLESS, 0, most, what);
  }

  public int temperature(Meaning meaning, String what) {
    return Limits.temperatureOutput(context.table(), meaning, what + " " + equipment.name());
  }

  public int duty(String word, String what) {
    return power(meaning(Kind.DUTY, word), what);
  }

  public int power(Meaning meaning, String what) {
    return output(meaning, Quantity.POWER, -Limits.MOST_TOTAL, Limits.MOST_TOTAL, what);
  }
}
