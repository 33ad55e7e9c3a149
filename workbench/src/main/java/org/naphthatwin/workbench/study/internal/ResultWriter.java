package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.naphthatwin.workbench.internal.CsvWriter;
import org.naphthatwin.workbench.internal.JsonRows;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;

/** Prints rows of results as they come. Nothing is printed before the first row, or the end. */
public final class ResultWriter {
  private static final int TABLE_BLOCK = 1000;
  // Enough for any use, and few enough to hide the rounding of a change of unit.
  private static final int CSV_DIGITS = 13;

  private final Format format;
  private final PrintWriter out;
  private final List<Field> fields;
  private final boolean labelled;
  private final List<String> headers = new ArrayList<>();
  private final CsvWriter csv;
  private final JsonRows json;
  private Table block;
  private boolean begun;

  /** With an empty {@code labelHeader}, rows have no label. */
  public ResultWriter(Format format, PrintWriter out, String labelHeader, List<Field> fields) {
    this.format = format;
    this.out = out;
    this.fields = fields;
    labelled = !labelHeader.isEmpty();
    if (labelled) {
      headers.add(labelHeader);
    }
    fields.forEach(field -> headers.add(format == Format.JSON ? field.name() : field.label()));
    csv = new CsvWriter(out);
    json = new JsonRows(out, headers);
    block = new Table(headers);
  }

  /** Takes SI values by the position of their field. */
  public void row(String label, IntToDoubleFunction values) {
    List<Object> cells = new ArrayList<>(labelled ? List.of(label) : List.of());
    for (int i = 0; i < fields.size(); i++) {
      double si = values.applyAsDouble(i);
      cells.add(
          switch (format) {
            case TABLE -> fields.get(i).shown(si);
            case CSV -> Numbers.significant(fields.get(i).inPlantUnit(si), CSV_DIGITS);
            case JSON -> si;
          });
    }
    switch (format) {
      case TABLE -> {
        if (block.row(cells).rows().size() == TABLE_BLOCK) {
          printBlock();
        }
      }
      case CSV -> {
        if (!begun) {
          csv.row(headers);
        }
        csv.row(cells);
        begun = true;
      }
      case JSON -> json.row(cells);
    }
  }

  private void printBlock() {
    out.print((begun ? "\n" : "") + block.toText());
    block = new Table(headers);
    begun = true;
  }

  /** Whether the reader has gone, as {@code head} does, so that further work is wasted. */
  boolean isBroken() {
    return out.checkError();
  }

  public void finish() {
    if (format == Format.JSON) {
      json.finish();
    } else if (!block.rows().isEmpty()) {
      printBlock();
    }
    out.flush();
  }
}
