package org.naphthatwin.workbench.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.naphthatwin.input.Quantity;

/** Numbers as text, alike in every locale. A value that is not finite gives empty text. */
public final class Numbers {
  private Numbers() {}

  /** To five significant digits. */
  public static String brief(double value) {
    return significant(value, 5);
  }

  /**
   * To at most 15 digits, but never fewer than the whole part has. There are no trailing zeros, and
   * an exponent only when the value is very small or large.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "";
    }
    // Long files pass through here for every cell, and BigDecimal takes ten times as long.
    double size = Math.abs(value);
    int exponent = (int) Math.floor(Math.log10(size));
    int decimals = Math.min(digits, 15) - 1 - exponent;
    decimals = exponent > 8 ? decimals : Math.max(0, decimals);
    int first = decimals > 300 ? 100 : 0;
    long scaled = Math.round(size * Math.pow(10, first) * Math.pow(10, decimals - first));
    for (; scaled % 10 == 0; scaled /= 10) {
      decimals--;
    }
    String figures = Long.toString(scaled);
    int whole = figures.length() - decimals;
    String sign = value < 0 ? "-" : "";
    return whole < -3 || whole > 9
        ? sign + withPoint(figures, 1) + "e" + (whole - 1)
        : sign + withPoint(figures, whole);
  }

  private static String withPoint(String figures, int whole) {
    if (whole >= figures.length()) {
      return figures + "0".repeat(whole - figures.length());
    }
    return whole > 0
        ? figures.substring(0, whole) + "." + figures.substring(whole)
        : "0." + "0".repeat(-whole) + figures;
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "";
  }

  /** Text that reads back as the very same number. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value == (long) value && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** With its plant unit, to about the digits of a control room: "193.6 degC", "0.31". */
  public static String reading(Quantity quantity, double si) {
    double value = quantity.display().fromSi(si);
    int digits = Math.abs(value) >= 10 ? 4 : Math.abs(value) >= 1 ? 3 : 2;
    return (significant(value, digits) + " " + unit(quantity)).strip();
  }

  /** The symbol of the plant's unit; empty for a pure number. */
  public static String unit(Quantity quantity) {
    return quantity == Quantity.DIMENSIONLESS ? "" : quantity.display().symbol();
  }

  /** A name with its plant unit, as "feed.T [degC]", for headers and axes. */
  public static String label(String name, Quantity quantity) {
    return unit(quantity).isEmpty() ? name : name + " [" + unit(quantity) + "]";
  }

  /** As "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
