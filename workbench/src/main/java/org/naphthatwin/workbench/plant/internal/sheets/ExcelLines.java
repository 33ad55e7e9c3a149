package org.naphthatwin.workbench.plant.internal.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook, with formulas as their saved results. */
final class ExcelLines implements Lines {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");
  private static final int LONGEST_NUMBER = 400;

  private record Spread(Workbook.Merge cells, String text) {}

  private final Workbook workbook;
  private final String name;
  private final ZipFile zip;
  private final XmlPart xml;
  private final Map<Integer, List<Workbook.Merge>> merges;
  private final List<Spread> spreads = new ArrayList<>();
  private int row;

  ExcelLines(Workbook workbook, Workbook.Tab tab, String name) {
    this.workbook = workbook;
    this.name = name;
    try {
      zip = new ZipFile(workbook.file.toFile());
    } catch (IOException e) {
      throw Workbook.damaged(name, e);
    }
    try {
      merges = workbook.merges(zip, tab);
      xml = new XmlPart(zip, tab.part());
    } catch (IOException | XMLStreamException | RuntimeException e) {
      close();
      throw Workbook.damaged(name, e);
    }
  }

  @Override
  public @Nullable Line next() {
    try {
      while (xml.next()) {
        if (xml.opens("row")) {
          row = xml.number("r", row + 1);
          List<String> cells = cells();
          boolean holdsSomething = new Line(row, cells).width() > 0;
          if (holdsSomething) {
            spreadMerged(cells);
            return new Line(row, cells);
          }
        }
      }
      return null;
    } catch (XMLStreamException | RuntimeException e) {
      throw Workbook.damaged(name, e);
    }
  }

  private List<String> cells() throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    while (xml.next() && !xml.closes("row")) {
      if (xml.opens("c")) {
        String reference = xml.attribute("r");
        put(cells, reference.isEmpty() ? cells.size() : Workbook.column(reference), cell());
      }
    }
    return cells;
  }

  private String cell() throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = "";
    while (xml.next() && !xml.closes("c")) {
      if (xml.opens("v")) {
        value = xml.text().strip();
      } else if (xml.opens("is")) {
        value = xml.richText("is");
      }
    }
    if (value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> workbook.strings.get(Integer.parseInt(value));
      case "b" -> value.equals("0") || value.equals("false") ? "false" : "true";
      case "", "n" -> number(value, style);
      default -> Line.clean(value);
    };
  }

  private String number(String stored, int style) {
    try {
      return stored.length() > LONGEST_NUMBER ? stored : workbook.show(stored, style);
    } catch (NumberFormatException e) {
      // Scripts write NaN and INF, which are then missing values like any other word.
      return stored;
    }
  }

  /** A merged cell holds for each of its rows. Across columns it is a title, unless a date. */
  private void spreadMerged(List<String> cells) {
    spreads.removeIf(spread -> spread.cells().bottom() < row);
    for (Workbook.Merge merge : merges.getOrDefault(row, List.of())) {
      spreads.add(new Spread(merge, new Line(row, cells).cell(merge.left())));
    }
    for (Spread spread : spreads) {
      Workbook.Merge merge = spread.cells();
      boolean across = DATE.matcher(spread.text()).matches() && merge.top() == merge.bottom();
      for (int i = merge.left(); i <= (across ? merge.right() : merge.left()); i++) {
        put(cells, i, spread.text());
      }
    }
  }

  private static void put(List<String> cells, int column, String text) {
    if (column >= MOST_CELLS) {
      throw new IllegalArgumentException("no such column");
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw Workbook.damaged(name, e);
    }
  }
}
