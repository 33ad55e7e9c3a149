package org.naphthatwin.workbench.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Writes CSV that is safe to open in a spreadsheet: text that one would take for a formula gets a
 * leading apostrophe. Numbers are written in full, and NaN as an empty cell.
 */
public final class CsvWriter {
  // Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell there.
  private static final Pattern FORMULA_START =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[-=+@＝＋－＠])");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\";\\t\\r\\n]");

  private final Appendable out;

  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Cells are numbers, or anything else as text. */
  public void row(List<?> cells) {
    StringBuilder line = new StringBuilder();
    String separator = "";
    for (Object cell : cells) {
      line.append(separator);
      line.append(
          cell instanceof Number n ? Numbers.exact(n.doubleValue()) : text(cell.toString()));
      separator = ",";
    }
    try {
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(String cell) {
    if (isNumber(cell)) {
      return cell;
    }
    String safe = FORMULA_START.matcher(cell).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Digits and points, with signs only at the start and in an exponent. */
  private static boolean isNumber(String cell) {
    char before = 'e';
    for (int i = 0; i < cell.length(); i++) {
      char c = Character.toLowerCase(cell.charAt(i));
      boolean allowed =
          (c == '-' || c == '+')
              ? before == 'e'
              : c == 'e' ? isDigit(before) : (c == '.' || isDigit(c));
      if (!allowed) {
        return false;
      }
      before = c;
    }
    return isDigit(before);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
