package org.naphthatwin.workbench.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.internal.IoErrors;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.UnitSystem;

/** Writes one table to one sheet, row by row, and keeps few rows in memory. */
final class SheetWriter {
  private static final int ROWS_KEPT = 200;
  private static final int LONGEST_TEXT = 32_767;
  private static final int NARROWEST = 12;
  private static final int WIDEST = 100;
  // Excel reads _x0041_ as the letter A, unless its first underscore is itself so written.
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Worksheet sheet;
  private final List<Field> fields;
  private final UnitSystem units;
  private final int[] widths;
  private int next;

  SheetWriter(Worksheet sheet, List<Field> fields, UnitSystem units) {
    if (fields.size() > Worksheet.MAX_COLS) {
      throw new BadInputException(
          "a sheet holds " + Worksheet.MAX_COLS + " columns; choose fewer with --variables");
    }
    this.sheet = sheet;
    this.fields = fields;
    this.units = units;
    widths = new int[fields.size()];
    sheet.freezePane(0, 1);
    for (int column = 0; column < fields.size(); column++) {
      sheet.style(0, column).bold().set();
    }
    row(fields);
  }

  boolean isFull() {
    return next == Worksheet.MAX_ROWS;
  }

  void row(List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Amount amount) {
        amount(column, amount, cells);
      } else if (cell instanceof Number number) {
        number(column, number.doubleValue());
      } else if (cell instanceof Quantity quantity) {
        text(column, units.symbol(quantity));
      } else if (cell instanceof Field field) {
        String unit = units.symbol(field.quantity());
        text(column, field.name() + (unit.isEmpty() ? "" : " [" + unit + "]"));
      } else {
        text(column, cell.toString());
      }
    }
    if (++next % ROWS_KEPT == 0) {
      send(false);
    }
  }

  void finish() {
    send(true);
  }

  /** An amount whose unit neither its column nor its row names shows it in the cell's format. */
  private void amount(int column, Amount amount, List<?> row) {
    Quantity quantity = amount.quantity();
    if (quantity == Quantity.DIMENSIONLESS
        || namesUnit(fields.get(column), quantity)
        || row.stream().anyMatch(cell -> namesUnit(cell, quantity))) {
      number(column, amount.in(units));
    } else if (Double.isFinite(amount.si())) {
      // A caption may name the plant's unit in words, so this one is not converted.
      number(column, amount.in(UnitSystem.PLANT));
      String unit = UnitSystem.PLANT.symbol(quantity).replaceAll("\\S", "\\\\$0");
      sheet.style(next, column).format("General\\ " + unit).set();
    }
  }

  private static boolean namesUnit(Object cell, Quantity quantity) {
    Object named = cell instanceof Field field ? field.quantity() : cell;
    return named instanceof Quantity other && other.difference() == quantity.difference();
  }

  private void number(int column, double value) {
    if (Double.isFinite(value)) {
      sheet.value(next, column, value);
    }
  }

  /** Inline, since shared strings would stay in memory. Text is never a formula. */
  private void text(int column, String text) {
    if (!text.isEmpty()) {
      String kept =
          text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 3) + "..." : text;
      sheet.inlineString(next, column, ESCAPE.matcher(kept).replaceAll("_x005F_"));
      widths[column] = Math.max(widths[column], text.length() + 2);
    }
  }

  private void send(boolean last) {
    for (int column = 0; next <= ROWS_KEPT && column < widths.length; column++) {
      sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column])));
    }
    try {
      if (last) {
        sheet.finish();
      } else {
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the workbook cannot be written: " + IoErrors.reason(e), e);
    }
  }
}
