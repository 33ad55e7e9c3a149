package org.naphthatwin.cli.internal.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.CsvWriter;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.JsonRows;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.internal.table.UnitSystem;

/** Prints rows of results as they come. Nothing is printed before the first row, or the end. */
final class RowPrinter implements LongTable.Reader {
  private static final int TABLE_BLOCK = 1000;

  // Enough for any use, and few enough to hide the rounding of a change of unit.
  private static final int CSV_DIGITS = 13;

  private final Format format;
  private final PrintWriter out;
  private final List<Field> fields;
  private final CsvWriter csv;
  private final JsonRows json;
  private Table block;
  private boolean begun;

  RowPrinter(Format format, PrintWriter out, List<Field> fields) {
    this.format = format;
    this.out = out;
    this.fields = fields;
    csv = new CsvWriter(out);
    json = new JsonRows(out, fields.stream().map(Field::name).toList());
    block = new Table(fields);
  }

  @Override
  public void row(List<?> cells) {
    switch (format) {
      case TABLE -> {
        if (block.row(cells).rows().size() == TABLE_BLOCK) {
          printBlock();
        }
      }
      case CSV -> {
        if (!begun) {
          csv.row(block.headers());
        }
        csv.row(
            written(cells, amount -> Numbers.significant(amount.in(UnitSystem.PLANT), CSV_DIGITS)));
        begun = true;
      }
      case JSON -> json.row(written(cells, Amount::si));
    }
  }

  private static List<Object> written(List<?> cells, Function<Amount, Object> form) {
    List<Object> written = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      written.add(cell instanceof Amount amount ? form.apply(amount) : cell);
    }
    return written;
  }

  private void printBlock() {
    out.print((begun ? "\n" : "") + block.toText());
    block = new Table(fields);
    begun = true;
  }

  /** True once a pipe has closed, as that of {@code head} does. */
  @Override
  public boolean isGone() {
    return out.checkError();
  }

  @Override
  public void end() {
    if (format == Format.JSON) {
      json.finish();
    } else if (!block.rows().isEmpty()) {
      printBlock();
    }
    out.flush();
  }
}
