package org.naphthatwin.workbench.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.naphthatwin.text.internal.Measure;

/**
 * Rows under headers, for the terminal, CSV and reports. A cell is a number, shown to five digits
 * (in full in CSV, and empty if NaN), or anything else as text.
 */
public final class Table {
  private final List<String> headers;
  private final List<List<?>> rows = new ArrayList<>();

  public Table(String... headers) {
    this(List.of(headers));
  }

  public Table(List<String> headers) {
    this.headers = List.copyOf(headers);
  }

  public Table row(Object... cells) {
    return row(List.of(cells));
  }

  public Table row(List<?> cells) {
    if (cells.size() != headers.size()) {
      throw new IllegalArgumentException(cells.size() + " cells under the headers " + headers);
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  public List<String> headers() {
    return headers;
  }

  public List<List<?>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A cell as people see it. */
  public static String show(Object cell) {
    if (cell instanceof Number number) {
      return Numbers.brief(number.doubleValue());
    }
    StringBuilder text = new StringBuilder(cell.toString());
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        text.setCharAt(i, ' ');
      }
    }
    return text.toString();
  }

  /** Whether a column holds only numbers and blanks, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    boolean any = false;
    for (List<?> row : rows) {
      Object cell = row.get(column);
      if (cell instanceof Number || isNumber(cell.toString())) {
        any = true;
      } else if (!cell.toString().isEmpty() && !cell.toString().equals("-")) {
        return false;
      }
    }
    return any;
  }

  private static boolean isNumber(String text) {
    return Measure.parse(text).filter(measure -> measure.unit().isEmpty()).isPresent();
  }

  /** Aligned columns under a rule, each line ended. */
  public String toText() {
    List<StringBuilder> lines = new ArrayList<>();
    for (int i = 0; i < rows.size() + 2; i++) {
      lines.add(new StringBuilder());
    }
    for (int column = 0; column < headers.size(); column++) {
      List<String> cells = new ArrayList<>(List.of(show(headers.get(column))));
      int width = cells.get(0).length();
      for (List<?> row : rows) {
        String cell = show(row.get(column));
        cells.add(cell);
        width = Math.max(width, cell.length());
      }
      cells.add(1, "-".repeat(width));
      boolean right = isNumeric(column);
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(width - cells.get(i).length());
        lines.get(i).append(right ? padding : "").append(cells.get(i));
        lines.get(i).append(right ? "" : padding).append("  ");
      }
    }
    StringBuilder text = new StringBuilder();
    for (StringBuilder line : lines) {
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public String toCsv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(headers);
    rows.forEach(csv::row);
    return text.toString();
  }

  /** An array with one object a row, keyed by the headers. */
  public String toJson() {
    StringBuilder text = new StringBuilder();
    JsonRows json = new JsonRows(text, headers);
    rows.forEach(json::row);
    json.finish();
    return text.toString();
  }
}
