package org.naphthatwin.twin.internal.point;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Refusal;

/** The type of a point or an argument. Only arguments are lists. */
public enum Type {
  /** A finite Double. Any Number is taken. */
  NUMBER,
  BOOLEAN,
  /** A String. */
  TEXT,
  /** A List of finite Doubles. */
  NUMBERS,
  /** A List of Strings. */
  TEXTS;

  private static final int LONGEST_TEXT = 65_536;
  private static final int LONGEST_LIST = 1000;

  /** A client's value as this type, or a refusal that names {@code what}. */
  Object accept(String what, @Nullable Object value) {
    if (this == NUMBER && value instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        throw Refusal.OUT_OF_RANGE.because(what + ": expected a finite number, found " + number);
      }
      return number.doubleValue();
    }
    if (this == BOOLEAN && value instanceof Boolean) {
      return value;
    }
    if (this == TEXT && value instanceof String text) {
      requireAtMost(what, text.length(), LONGEST_TEXT, "characters");
      return text;
    }
    if ((this == NUMBERS || this == TEXTS) && value instanceof List<?> items) {
      requireAtMost(what, items.size(), LONGEST_LIST, "items");
      Type itemType = this == NUMBERS ? NUMBER : TEXT;
      return items.stream().map(item -> itemType.accept(what, item)).toList();
    }
    throw Refusal.WRONG_TYPE.because(what + ": expected the type " + label());
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void requireAtMost(String what, int size, int most, String things) {
    if (size > most) {
      throw Refusal.OUT_OF_RANGE.because(what + ": expected at most " + most + " " + things);
    }
  }
}
