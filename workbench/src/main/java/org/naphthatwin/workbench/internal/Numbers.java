package org.naphthatwin.workbench.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.naphthatwin.input.Quantity;

/** Numbers as text, alike in every locale. A value that is not finite gives empty text. */
public final class Numbers {
  private Numbers() {}

  /** To five significant digits. */
  public static String brief(double value) {
    return significant(value, 5);
  }

  /** Without trailing zeros, and with an exponent only when very small or large. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    int whole = Math.abs(value) < 1e9 ? Long.toString((long) Math.abs(value)).length() : 0;
    BigDecimal rounded =
        new BigDecimal(value).round(new MathContext(Math.max(digits, whole))).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent < -4 || exponent > 8
        ? rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
        : rounded.toPlainString();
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

  /** The symbol of the plant's unit; empty for a pure number. */
  public static String unit(Quantity quantity) {
    return quantity == Quantity.DIMENSIONLESS ? "" : quantity.display().symbol();
  }

  /** A name with its plant unit, as "feed.T [degC]", for headers and axes. */
  public static String label(String name, Quantity quantity) {
    return unit(quantity).isEmpty() ? name : name + " [" + unit(quantity) + "]";
  }
}
