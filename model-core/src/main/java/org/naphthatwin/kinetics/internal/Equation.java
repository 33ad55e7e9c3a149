package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** A reaction as written, such as {@code BZ + 3 H2 -> CH} or {@code nC5 <=> iC5}. */
record Equation(List<Part> reactants, List<Part> products, boolean reversible) {
  private static final int MOST_PARTS = 16;
  private static final int MOST_DIGITS = 15;
  private static final double LARGEST_COEFFICIENT = 100;

  /** A coefficient and the name of a species or lump. */
  record Part(double coefficient, String name) {}

  static Equation parse(String text) {
    int twoWay = text.indexOf("<=>");
    int arrow = twoWay >= 0 ? twoWay : text.indexOf("->");
    if (arrow < 0 || text.contains("<->")) {
      throw refusal("an equation with -> or <=>, such as 'BZ + 3 H2 -> CH'", text);
    }
    String right = text.substring(arrow + (twoWay >= 0 ? 3 : 2));
    String left = text.substring(0, arrow);
    if (right.contains("->") || right.contains("<=>") || left.contains("->")) {
      throw refusal("one arrow", text);
    }
    return new Equation(side(left, text), side(right, text), twoWay >= 0);
  }

  private static List<Part> side(String side, String whole) {
    List<Part> parts = new ArrayList<>();
    for (int from = 0; from <= side.length(); ) {
      int plus = side.indexOf('+', from);
      int end = plus < 0 ? side.length() : plus;
      if (parts.size() == MOST_PARTS) {
        throw refusal("at most " + MOST_PARTS + " species on a side", whole);
      }
      parts.add(part(side.substring(from, end).trim(), whole));
      from = end + 1;
    }
    return parts;
  }

  // A space sets a coefficient apart, since names such as 22DMB begin with digits.
  private static Part part(String text, String whole) {
    if (text.isEmpty()) {
      throw refusal("a species on each side of every + and arrow", whole);
    }
    int space = text.indexOf(' ');
    if (space < 0) {
      return new Part(1, text);
    }
    String number = text.substring(0, space);
    int slash = number.indexOf('/');
    double coefficient =
        slash < 0
            ? decimal(number)
            : decimal(number.substring(0, slash)) / decimal(number.substring(slash + 1));
    if (!(coefficient > 0 && coefficient <= LARGEST_COEFFICIENT)) {
      throw refusal(
          "a coefficient above 0 and up to 100, such as 3, 0.5 or 1/3, before the space", text);
    }
    return new Part(coefficient, text.substring(space + 1).trim());
  }

  /** One exact division, so that Java and the native library agree. NaN if it is no decimal. */
  private static double decimal(String text) {
    double digits = 0;
    double divisor = 1;
    boolean pastPoint = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && !pastPoint) {
        pastPoint = true;
      } else if (c >= '0' && c <= '9' && i <= MOST_DIGITS) {
        digits = 10 * digits + (c - '0');
        divisor *= pastPoint ? 10 : 1;
      } else {
        return Double.NaN;
      }
    }
    return digits / divisor;
  }

  private static BadInputException refusal(String expected, String found) {
    return new BadInputException(
        "expected " + expected + ", found '" + Spelling.shorten(found) + "'");
  }
}
