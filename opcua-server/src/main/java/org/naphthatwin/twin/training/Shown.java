package org.naphthatwin.twin.training;

import java.util.Locale;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.internal.Numbers;

/** Values and times as a trainee reads them. */
final class Shown {
  private Shown() {}

  static String value(Quantity quantity, double si) {
    String number = Numbers.significant(quantity.display().fromSi(si), 4);
    return (number + " " + Numbers.unit(quantity)).strip();
  }

  /** "45 s", "12 min" or "12 min 5 s". */
  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
  }

  /** "1:02:05". */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
