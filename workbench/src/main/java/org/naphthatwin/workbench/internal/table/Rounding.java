package org.naphthatwin.workbench.internal.table;

import org.naphthatwin.workbench.internal.Numbers;

/**
 * How people see a number. Programs get all of its digits.
 *
 * @param isFixed whether {@code digits} counts decimals, rather than significant digits
 * @param missing what stands for a value that is not finite
 */
public record Rounding(int digits, boolean isFixed, String missing) {
  public static final Rounding USUAL = significant(5);

  public static Rounding significant(int digits) {
    return new Rounding(digits, false, "");
  }

  public static Rounding decimals(int digits) {
    return new Rounding(digits, true, "");
  }

  public Rounding orDash() {
    return new Rounding(digits, isFixed, "-");
  }

  String show(double value) {
    if (!Double.isFinite(value)) {
      return missing;
    }
    return isFixed ? Numbers.fixed(value, digits) : Numbers.significant(value, digits);
  }
}
