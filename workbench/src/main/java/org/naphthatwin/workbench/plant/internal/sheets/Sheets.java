package org.naphthatwin.workbench.plant.internal.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.TextDecoder;

/** The grids that a file might be: one for each delimiter, or each sheet of a workbook. */
public final class Sheets {
  private static final int MOST_TURNED_CELLS = 2_000_000;
  private static final int MOST_SHEETS_TRIED = 64;

  private Sheets() {}

  public static List<Sheet> candidates(
      Source source,
      String name,
      @Nullable String sheetName,
      @Nullable Charset encoding,
      Consumer<String> notes) {
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(4);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (TextDecoder.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          name + ": this is an old .xls or a protected workbook; save it as plain .xlsx or CSV");
    }
    if (TextDecoder.startsWith(head, 'P', 'K', 3, 4) && source.path().isPresent()) {
      return ofWorkbook(source.path().get(), name, sheetName, notes);
    }
    List<Sheet> sheets = new ArrayList<>();
    // Commas come last: in a file of one column they are decimal.
    for (char delimiter : new char[] {'\t', ';', '|', ','}) {
      sheets.add(
          new Sheet(
              name,
              () -> new TextLines(source, name, encoding, delimiter),
              false,
              delimiter,
              false));
    }
    return sheets;
  }

  private static List<Sheet> ofWorkbook(
      Path file, String name, @Nullable String wanted, Consumer<String> notes) {
    Workbook workbook = new Workbook(file, name);
    List<String> names = workbook.tabs.stream().map(Workbook.Tab::name).toList();
    List<Sheet> sheets = new ArrayList<>();
    for (Workbook.Tab tab : workbook.tabs) {
      String shown = names.size() > 1 ? name + "[" + Spelling.shorten(tab.name()) + "]" : name;
      if (wanted == null && tab.hidden()) {
        notes.accept(shown + " is hidden, and not read; --sheet reads it");
      } else if (sheets.size() < MOST_SHEETS_TRIED
          && (wanted == null || wanted.equalsIgnoreCase(tab.name()))) {
        sheets.add(
            new Sheet(
                shown,
                () -> new ExcelLines(workbook, tab, name),
                false,
                Sheet.WORKBOOK,
                workbook.isFrom1904()));
      }
    }
    if (sheets.isEmpty() && wanted == null) {
      throw new BadInputException(name + ": every sheet is hidden; name one with --sheet");
    }
    if (sheets.isEmpty()) {
      throw new BadInputException(
          name + ": " + Spelling.unknown("sheet", String.valueOf(wanted), names));
    }
    return sheets;
  }

  /** Swaps rows and columns, which takes the kept rows into memory. */
  public static Sheet turn(Sheet sheet, Predicate<Line> kept) {
    List<Line> rows = new ArrayList<>();
    int width = 0;
    try (Lines lines = sheet.open()) {
      for (Line line; (line = lines.next()) != null; ) {
        if (kept.test(line)) {
          rows.add(line);
          width = Math.max(width, line.width());
        }
        if ((long) width * rows.size() > MOST_TURNED_CELLS || rows.size() > Lines.MOST_CELLS) {
          throw sheet.error(
              line.number(),
              "with days across, expected at most "
                  + (MOST_TURNED_CELLS + " cells and " + Lines.MOST_CELLS + " rows"));
        }
      }
    }
    List<Line> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int index = i;
      columns.add(new Line(i + 1, rows.stream().map(row -> row.cell(index)).toList()));
    }
    columns.removeIf(column -> column.width() == 0);
    return new Sheet(
        sheet.name(), () -> over(columns.iterator()), true, sheet.delimiter(), sheet.from1904());
  }

  private static Lines over(Iterator<Line> lines) {
    return new Lines() {
      @Override
      public @Nullable Line next() {
        return lines.hasNext() ? lines.next() : null;
      }

      @Override
      public void close() {}
    };
  }
}
