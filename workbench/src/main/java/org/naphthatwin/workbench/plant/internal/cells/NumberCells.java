package org.naphthatwin.workbench.plant.internal.cells;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Reads numbers with a decimal point or comma, and marks between thousands. Only 1,234 and 1.234
 * are ambiguous, and then the file's other numbers decide.
 */
public final class NumberCells {
  private static final int LONGEST = 64;
  private static final Pattern POINT_GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,' ’\u00A0\u202F\u2009]\\d{3})+(\\.\\d*)?");
  private static final Pattern COMMA_GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.' ’\u00A0\u202F\u2009]\\d{3})+(,\\d*)?");

  private static final Pattern LEADING = Pattern.compile("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?");

  private final Sheet sheet;
  private final int firstLine;
  private @Nullable DecimalMark decimal;
  private final boolean stated;

  public NumberCells(Sheet sheet, int firstLine, @Nullable DecimalMark decimal) {
    this.sheet = sheet;
    this.firstLine = firstLine;
    this.decimal = decimal;
    stated = decimal != null;
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(as(DecimalMark.POINT, cell)) || !Double.isNaN(as(DecimalMark.COMMA, cell));
  }

  /** How much of a cell such as "1,5 bar" is its number. */
  public static int lengthOfNumber(String cell) {
    Matcher number = LEADING.matcher(cell);
    return cell.length() <= LONGEST && number.lookingAt() ? number.end() : 0;
  }

  /** NaN unless the cell is a finite number. */
  public double parse(String cell, int line) {
    // A workbook's numbers have no mark of their own, so there the option speaks only for text.
    if (stated && decimal != null && !sheet.isWorkbook()) {
      return as(decimal, cell);
    }
    double point = as(DecimalMark.POINT, cell);
    if (!Double.isNaN(point) && !endsInThreeDigits(cell)) {
      return point;
    }
    if (decimal == DecimalMark.POINT && !Double.isNaN(point)) {
      return point;
    }
    double comma = as(DecimalMark.COMMA, cell);
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    if (decimal == null) {
      decimal = sheet.survey(firstLine, this::evidence).orElseGet(() -> usual(cell, line));
    }
    return decimal == DecimalMark.POINT ? point : comma;
  }

  private static boolean endsInThreeDigits(String cell) {
    char mark = cell.length() > 4 ? cell.charAt(cell.length() - 4) : '0';
    return mark == '.' || mark == ',';
  }

  private DecimalMark usual(String cell, int line) {
    if (cell.indexOf(',') < 0 && !sheet.semicolons()) {
      return DecimalMark.POINT;
    }
    throw sheet.error(
        line,
        "the mark in '"
            + cell
            + "' may be decimal or part thousands, and no other number tells;"
            + " say which mark is decimal with --decimal point or --decimal comma");
  }

  private Optional<DecimalMark> evidence(Line line) {
    for (String cell : line.cells()) {
      boolean point = !Double.isNaN(as(DecimalMark.POINT, cell));
      boolean mayBeStored = sheet.isWorkbook() && !Double.isNaN(plain(cell));
      if (!mayBeStored && point == Double.isNaN(as(DecimalMark.COMMA, cell))) {
        return Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
    return Optional.empty();
  }

  private static double as(DecimalMark decimal, String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    double simple = simple(cell, decimal == DecimalMark.COMMA ? ',' : '.');
    if (!Double.isNaN(simple)) {
      return simple;
    }
    String text = cell.replace('−', '-').replace('–', '-');
    boolean comma = decimal == DecimalMark.COMMA;
    double plain =
        comma && text.indexOf('.') >= 0 ? Double.NaN : plain(comma ? text.replace(',', '.') : text);
    if (!Double.isNaN(plain) || !(comma ? COMMA_GROUPED : POINT_GROUPED).matcher(text).matches()) {
      return plain;
    }
    return plain(text.replaceAll(comma ? "[^-\\d,]" : "[^-\\d.]", "").replace(',', '.'));
  }

  /** Up to 15 digits and one mark, as most cells are: the quotient is then rounded correctly. */
  private static double simple(String cell, char mark) {
    long digits = 0;
    long scale = 0;
    int last = cell.length() - 1;
    if (last >= 15) {
      return Double.NaN;
    }
    for (int i = 0; i <= last; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == mark && scale == 0 && i > 0 && i < last) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return (double) digits / (double) Math.max(1, scale);
  }

  private static double plain(String text) {
    Measure measure = Measure.parse(text).orElse(null);
    return measure != null && measure.unit().isEmpty() ? measure.number() : Double.NaN;
  }
}
