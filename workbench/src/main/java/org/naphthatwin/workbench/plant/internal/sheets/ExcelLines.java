package org.naphthatwin.workbench.plant.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;

/** The rows of one sheet of an .xlsx workbook, with formulas as their saved results. */
final class ExcelLines implements Lines {
  private static final long MOST_SHEET_BYTES = 4_000_000_000L;
  private static final long MOST_OTHER_BYTES = 100_000_000;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");

  private final String name;
  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;

  ExcelLines(Path file, String name, int sheet) {
    this.name = name;
    try {
      workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true));
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
    try {
      rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      close();
      throw damaged(name, e);
    }
  }

  /** Small scripts write none, and the library then refuses to look for formats. */
  private static boolean hasStyles(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry types = zip.getEntry("[Content_Types].xml");
      return types != null
          && new String(zip.getInputStream(types).readAllBytes(), UTF_8).contains("styles+xml");
    }
  }

  static List<String> sheetNames(Path file, String name) {
    try {
      checkSizes(file, name);
      try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
        return workbook.getSheets().map(sheet -> sheet.getName()).toList();
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  /**
   * Sheets are streamed, but the other parts are held in memory, so their true size is measured.
   */
  private static void checkSizes(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean streamed = entry.getName().contains("worksheets/");
        long most = streamed ? MOST_SHEET_BYTES : MOST_OTHER_BYTES;
        long size = entry.getSize();
        if (!streamed && size <= most && entry.getName().endsWith(".xml")) {
          try (InputStream in = zip.getInputStream(entry)) {
            size = in.skip(most + 1);
          }
        }
        if (size > most) {
          throw new BadInputException(
              name
                  + ": a part of the workbook unpacks to over "
                  + most / 1_000_000
                  + " MB; save it as CSV");
        }
      }
    }
  }

  @Override
  public @Nullable Line next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < Math.min(row.getCellCount(), MOST_CELLS); i++) {
          cells.add(row.hasCell(i) ? text(row.getCell(i)) : "");
        }
        Line line = new Line(row.getRowNum(), cells);
        if (line.width() > 0) {
          return line;
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw damaged(name, e);
    }
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
      return value == null ? "" : Line.clean(value.toString());
    }
    String written = cell.getDataFormatString();
    String format = written == null ? "" : LITERALS.matcher(written).replaceAll("");
    if (format.contains("%")) {
      return unambiguous(number.scaleByPowerOfTen(2)) + "%";
    }
    if (format.contains("yy") && number.doubleValue() >= 1 && number.doubleValue() < 1e6) {
      LocalDateTime time =
          cell.asDate().plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
      boolean isDay = !format.contains("h") && time.toLocalTime().equals(LocalTime.MIDNIGHT);
      return (isDay ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .format(time);
    }
    return unambiguous(number);
  }

  /** A fourth decimal, so that the point of 1.234 cannot be taken to part thousands. */
  private static String unambiguous(BigDecimal number) {
    return number.scale() == 3 ? number.setScale(4).toString() : number.toString();
  }

  private static BadInputException damaged(String name, Exception cause) {
    return new BadInputException(
        name + ": not a readable .xlsx workbook; save it again, as .xlsx or CSV", cause);
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }
}
