package org.naphthatwin.workbench.plant.internal.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.naphthatwin.input.BadInputException;

/** What the sheets of an .xlsx workbook share, in its transitional or its strict form. */
final class Workbook {
  private static final long MOST_SHEET_BYTES = 4_000_000_000L;
  private static final long MOST_OTHER_BYTES = 100_000_000;
  private static final int MOST_MERGES = 1_000_000;

  /** A sheet, and the part of the file that holds it. */
  record Tab(String name, boolean hidden, String part) {}

  /** Cells that show as one. Rows count from 1, and columns from 0. */
  record Merge(int top, int bottom, int left, int right) {}

  final Path file;
  final List<Tab> tabs = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private final Map<String, Map<Integer, List<Merge>>> merges = new HashMap<>();
  private boolean from1904;

  Workbook(Path file, String name) {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      checkSizes(zip, name);
      String main = relations(zip, "").getOrDefault("officeDocument", "xl/workbook.xml");
      Map<String, String> parts = relations(zip, main);
      readTabs(zip, main, parts);
      readStrings(zip, parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
      readStyles(zip, parts.getOrDefault("styles", "xl/styles.xml"));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  static BadInputException damaged(String name, Exception cause) {
    return new BadInputException(
        name + ": not a readable .xlsx workbook; save it again, as .xlsx or CSV", cause);
  }

  /** A stored number as the text that its style makes of it. */
  String show(String number, int style) {
    return (style < styles.size() ? styles.get(style) : CellFormat.NUMBER).show(number, from1904);
  }

  boolean isFrom1904() {
    return from1904;
  }

  /** Sheets are streamed, but other parts are held in memory, so their true size is measured. */
  private static void checkSizes(ZipFile zip, String name) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      boolean streamed = entry.getName().contains("worksheets/");
      long most = streamed ? MOST_SHEET_BYTES : MOST_OTHER_BYTES;
      long size = entry.getSize();
      if (!streamed && size <= most) {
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

  /** The parts that a part refers to, by id and by the last word of their type. */
  private static Map<String, String> relations(ZipFile zip, String part)
      throws IOException, XMLStreamException {
    int slash = part.lastIndexOf('/') + 1;
    String folder = part.substring(0, slash);
    Map<String, String> parts = new HashMap<>();
    try (XmlPart xml = new XmlPart(zip, folder + "_rels/" + part.substring(slash) + ".rels")) {
      while (xml.next()) {
        if (xml.opens("Relationship") && xml.attribute("TargetMode").isEmpty()) {
          URI target = URI.create(xml.attribute("Target").replace(" ", "%20"));
          String path = URI.create("/" + folder).resolve(target).getPath().substring(1);
          String type = xml.attribute("Type");
          parts.put(type.substring(type.lastIndexOf('/') + 1), path);
          parts.put("#" + xml.attribute("Id"), path);
        }
      }
    }
    return parts;
  }

  private void readTabs(ZipFile zip, String main, Map<String, String> parts)
      throws IOException, XMLStreamException {
    try (XmlPart xml = new XmlPart(zip, main)) {
      while (xml.next()) {
        if (xml.opens("workbookPr")) {
          from1904 |= Set.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.opens("sheet")) {
          String part = parts.get("#" + xml.attribute("id"));
          if (part == null || zip.getEntry(part) == null) {
            throw new IOException("a sheet is missing");
          }
          boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
          tabs.add(new Tab(xml.attribute("name"), hidden, part));
        }
      }
    }
    if (tabs.isEmpty()) {
      throw new IOException("no sheets");
    }
  }

  private void readStrings(ZipFile zip, String part) throws IOException, XMLStreamException {
    try (XmlPart xml = new XmlPart(zip, part)) {
      while (xml.next()) {
        if (xml.opens("si")) {
          strings.add(Line.clean(xml.richText("si")));
        }
      }
    }
  }

  private void readStyles(ZipFile zip, String part) throws IOException, XMLStreamException {
    Map<String, CellFormat> own = new HashMap<>();
    boolean ofCells = false;
    try (XmlPart xml = new XmlPart(zip, part)) {
      while (xml.next() && !xml.closes("cellXfs")) {
        ofCells |= xml.opens("cellXfs");
        if (xml.opens("numFmt")) {
          own.put(xml.attribute("numFmtId"), CellFormat.of(xml.attribute("formatCode")));
        } else if (ofCells && xml.opens("xf")) {
          String id = xml.attribute("numFmtId");
          styles.add(own.getOrDefault(id, CellFormat.builtIn(xml.number("numFmtId", 0))));
        }
      }
    }
  }

  /** By their top row. They are listed after the cells, so finding them takes a pass. */
  Map<Integer, List<Merge>> merges(ZipFile zip, Tab tab) throws IOException, XMLStreamException {
    Map<Integer, List<Merge>> found = merges.get(tab.part());
    if (found != null) {
      return found;
    }
    found = new HashMap<>();
    try (XmlPart xml = new XmlPart(zip, tab.part())) {
      for (int count = 0; xml.next(); ) {
        String[] ends = xml.opens("mergeCell") ? xml.attribute("ref").split(":", -1) : null;
        if (ends != null && ends.length == 2) {
          if (++count > MOST_MERGES) {
            throw new IOException("too many merged cells");
          }
          Merge merge = new Merge(row(ends[0]), row(ends[1]), column(ends[0]), column(ends[1]));
          found.computeIfAbsent(merge.top(), top -> new ArrayList<>()).add(merge);
        }
      }
    }
    merges.put(tab.part(), found);
    return found;
  }

  private static int row(String reference) {
    return Integer.parseInt(reference.replaceAll("\\D", ""));
  }

  /** Of a reference such as B7, counted from 0. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
      if (column > Lines.MOST_CELLS) {
        throw new IllegalArgumentException("no such column");
      }
    }
    return column - 1;
  }
}
