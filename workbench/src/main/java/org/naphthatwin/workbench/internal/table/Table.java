package org.naphthatwin.workbench.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Rows under headings, for the terminal, CSV, JSON and reports. A cell is one of these:
 *
 * <ul>
 *   <li>an {@link Amount};
 *   <li>a pure number, which people see to five digits, and as a blank if it is NaN;
 *   <li>a {@link Quantity}, which stands for the unit of the amounts in its row;
 *   <li>a {@link Field}, which heads its row and shows that unit too;
 *   <li>a {@link Pair} of amounts;
 *   <li>anything else, as text.
 * </ul>
 */
public final class Table {
  private final List<Field> fields;
  private final List<List<?>> rows = new ArrayList<>();

  public Table(String... headers) {
    this(List.of(headers));
  }

  /** Each heading is a {@link Field}, or the name of a column that has no one quantity. */
  public Table(List<?> headings) {
    fields =
        headings.stream()
            .map(each -> each instanceof Field field ? field : new Field(each.toString()))
            .toList();
  }

  public Table row(Object... cells) {
    return row(List.of(cells));
  }

  public Table row(List<?> cells) {
    if (cells.size() != fields.size()) {
      throw new IllegalArgumentException(cells.size() + " cells under the headers " + headers());
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  public List<Field> fields() {
    return fields;
  }

  /** With their plant units. */
  public List<String> headers() {
    return fields.stream().map(Field::label).toList();
  }

  public List<List<?>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A cell as people see it. */
  public static String show(Object cell) {
    if (cell instanceof Amount amount) {
      return amount.text();
    }
    if (cell instanceof Number number) {
      return Numbers.brief(number.doubleValue());
    }
    StringBuilder text = new StringBuilder(plain(cell).toString());
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        text.setCharAt(i, ' ');
      }
    }
    return text.toString();
  }

  /** A cell as programs get it: a number in the plant's unit, or text. */
  private static Object plain(Object cell) {
    if (cell instanceof Amount amount) {
      return amount.in(UnitSystem.PLANT);
    }
    if (cell instanceof Quantity quantity) {
      return Numbers.unit(quantity);
    }
    return cell instanceof Field field ? field.label() : cell;
  }

  private Stream<List<Object>> plainRows() {
    return rows.stream().map(row -> row.stream().map(Table::plain).toList());
  }

  /** Whether a column holds only numbers and blanks, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    boolean any = false;
    for (List<?> row : rows) {
      Object cell = row.get(column);
      if (isNumber(cell)) {
        any = true;
      } else if (!(cell instanceof Amount) && !isBlank(plain(cell).toString())) {
        return false;
      }
    }
    return any;
  }

  private static boolean isNumber(Object cell) {
    if (cell instanceof Amount amount) {
      return Double.isFinite(amount.si()) || amount.rounding().equals(Rounding.USUAL);
    }
    return cell instanceof Number
        || Measure.parse(plain(cell).toString())
            .filter(measure -> measure.unit().isEmpty())
            .isPresent();
  }

  private static boolean isBlank(String text) {
    return text.isEmpty() || text.equals("-");
  }

  /** Aligned columns under a rule, each line ended. */
  public String toText() {
    List<StringBuilder> lines = new ArrayList<>();
    for (int i = 0; i < rows.size() + 2; i++) {
      lines.add(new StringBuilder());
    }
    for (int column = 0; column < fields.size(); column++) {
      List<String> cells = new ArrayList<>(List.of(show(fields.get(column))));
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

  /** In plant units, with all digits. */
  public String toCsv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(headers());
    plainRows().forEach(csv::row);
    return text.toString();
  }

  /** An array with one object a row, keyed by the headers, in plant units. */
  public String toJson() {
    StringBuilder text = new StringBuilder();
    JsonRows json = new JsonRows(text, headers());
    plainRows().forEach(json::row);
    json.finish();
    return text.toString();
  }
}
