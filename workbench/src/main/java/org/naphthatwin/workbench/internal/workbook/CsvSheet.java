package org.naphthatwin.workbench.internal.workbook;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;

/**
 * Takes what a {@link CsvWriter} writes, and puts it on a sheet as it comes, for rows that exist
 * only as CSV. The headings stay text, and so the values stay in the units that those name.
 */
public final class CsvSheet extends Writer {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@])");

  private final Spreadsheet book;
  private final StringBuilder cell = new StringBuilder();
  private final List<String> cells = new ArrayList<>();
  private LongTable.@Nullable Reader sheet;
  private boolean quoted;
  private char last;

  public CsvSheet(Spreadsheet book) {
    this.book = book;
  }

  public boolean hasBegun() {
    return sheet != null;
  }

  @Override
  public void write(char[] text, int from, int length) {
    for (int i = from; i < from + length; i++) {
      char c = text[i];
      if (c == '"') {
        quoted = !quoted;
        cell.append(quoted && last == '"' ? "\"" : "");
      } else if (quoted || (c != ',' && c != '\n')) {
        cell.append(c);
      } else {
        cells.add(GUARD.matcher(cell).replaceFirst(""));
        cell.setLength(0);
        if (c == '\n') {
          endRow();
        }
      }
      last = c;
    }
  }

  private void endRow() {
    if (sheet == null) {
      sheet = book.rows(cells.stream().map(Field::new).toList());
    } else {
      sheet.row(
          cells.stream()
              .<Object>map(text -> NUMBER.matcher(text).matches() ? Double.valueOf(text) : text)
              .toList());
    }
    cells.clear();
  }

  @Override
  public void flush() {
    // The sheet sends its rows on in blocks.
  }

  @Override
  public void close() {
    if (sheet != null) {
      sheet.end();
    }
  }
}
