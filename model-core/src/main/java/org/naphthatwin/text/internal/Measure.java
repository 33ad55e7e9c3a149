package org.naphthatwin.text.internal;

import java.util.Optional;
import org.hipparchus.util.FastMath;

/** A finite number and the unit written after it, which may be empty. */
public record Measure(double number, String unit) {
  private static final int SHOWN_DIGITS = 6;

  /** Splits text such as {@code 1.5e3 kPa}. Empty unless it begins with a finite decimal number. */
  public static Optional<Measure> parse(String text) {
    String trimmed = text.trim();
    int start = skipSign(trimmed, 0);
    int end = skipDigits(trimmed, start);
    int digits = end - start;
    if (end < trimmed.length() && trimmed.charAt(end) == '.') {
      int fractionEnd = skipDigits(trimmed, end + 1);
      digits += fractionEnd - end - 1;
      end = fractionEnd;
    }
    if (digits == 0) {
      return Optional.empty();
    }
    if (end < trimmed.length() && (trimmed.charAt(end) == 'e' || trimmed.charAt(end) == 'E')) {
      int exponentStart = skipSign(trimmed, end + 1);
      int exponentEnd = skipDigits(trimmed, exponentStart);
      end = exponentEnd > exponentStart ? exponentEnd : end;
    }
    double number = Double.parseDouble(trimmed.substring(0, end));
    return Double.isFinite(number)
        ? Optional.of(new Measure(number, trimmed.substring(end).trim()))
        : Optional.empty();
  }

  /** A number to six digits, without String.format, which the native library lacks. */
  public static String show(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : String.valueOf(value);
    }
    int exponent = (int) FastMath.floor(FastMath.log10(Math.abs(value)));
    if (exponent < -300) {
      return String.valueOf(value);
    }
    if (exponent < -4 || exponent > 8) {
      return fixed(value / FastMath.pow(10.0, exponent), SHOWN_DIGITS - 1) + "e" + exponent;
    }
    return fixed(value, Math.max(0, SHOWN_DIGITS - 1 - exponent));
  }

  private static String fixed(double value, int decimals) {
    long scaled = (long) (Math.abs(value) * FastMath.pow(10.0, decimals) + 0.5);
    int places = decimals;
    while (places > 0 && scaled % 10 == 0) {
      scaled /= 10;
      places--;
    }
    StringBuilder text = new StringBuilder(Long.toString(scaled));
    while (text.length() <= places) {
      text.insert(0, '0');
    }
    if (places > 0) {
      text.insert(text.length() - places, '.');
    }
    return value < 0 ? "-" + text : text.toString();
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
