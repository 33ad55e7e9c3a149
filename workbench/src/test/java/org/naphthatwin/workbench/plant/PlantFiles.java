package org.naphthatwin.workbench.plant;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.naphthatwin.workbench.cases.Case;

/** Writes plant files for tests, and reads them to the end. */
final class PlantFiles {
  static final Case PENEX = Case.load("penex-base");

  record Read(List<PlantRow> rows, List<String> notices, boolean hasTimes) {
    PlantRow row(int index) {
      return rows.get(index);
    }

    double input(int row, String variable) {
      return rows.get(row).inputs().get(PENEX.model().variables().get(variable));
    }

    List<String> problems() {
      return rows.stream().map(row -> row.problem().orElse("")).toList();
    }

    List<String> times() {
      return rows.stream().map(row -> row.time().orElseThrow().toString()).toList();
    }
  }

  private PlantFiles() {}

  static Read read(String text) {
    return read(text, ReadOptions.DEFAULT);
  }

  static Read read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Read read(byte[] bytes, ReadOptions options) {
    return read(PENEX, options, bytes);
  }

  /** Several files as one data set. */
  static Read read(Case plant, ReadOptions options, byte[]... files) {
    try {
      Path folder = Files.createTempDirectory("plant");
      List<String> paths = new ArrayList<>();
      for (byte[] bytes : files) {
        String name = paths.isEmpty() ? "days.csv" : "more" + paths.size() + ".csv";
        paths.add(Files.write(folder.resolve(name), bytes).toString());
      }
      try (PlantFile file =
          PlantFile.open(
              paths.get(0), plant, options.withFurtherFiles(paths.subList(1, paths.size())))) {
        List<PlantRow> rows = new ArrayList<>();
        file.forEach(rows::add);
        return new Read(rows, file.notices(), file.hasTimes());
      } finally {
        for (String path : paths) {
          Files.delete(Path.of(path));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] resource(String name) {
    try (InputStream in = PlantFiles.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String join(List<List<String>> grid, String delimiter) {
    return grid.stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /**
   * A workbook of the sheets "Sheet1" and so on. "45352.5d" is a date, and "0.25p" a percentage.
   */
  static byte[] workbook(List<List<List<String>>> sheets) {
    String main = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    boolean styled = sheets.toString().matches("(?s).*\\d[dp][,\\]].*");
    StringBuilder names = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 1; i <= sheets.size(); i++) {
        names.append("<sheet name=\"Sheet" + i + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
        targets.append(
            "<Relationship Id=\"r"
                + i
                + "\" Type=\""
                + relation
                + "/worksheet\" Target=\"worksheets/sheet"
                + i
                + ".xml\"/>");
        zip.putNextEntry(new ZipEntry("xl/worksheets/sheet" + i + ".xml"));
        zip.write(
            ("<worksheet"
                    + main
                    + "><sheetData>"
                    + rows(sheets.get(i - 1))
                    + "</sheetData></worksheet>")
                .getBytes(UTF_8));
      }
      Map<String, String> parts =
          Map.of(
              "[Content_Types].xml",
              "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\""
                  + type
                  + "sheet.main+xml\"/>"
                  + ("<Override PartName=\"/xl/styles.xml\" ContentType=\""
                      + type
                      + "styles+xml\"/></Types>"),
              "xl/workbook.xml",
              "<workbook"
                  + main
                  + " xmlns:r=\""
                  + relation
                  + "\"><sheets>"
                  + names
                  + "</sheets></workbook>",
              "xl/_rels/workbook.xml.rels",
              "<Relationships>" + targets + "</Relationships>",
              "xl/styles.xml",
              "<styleSheet"
                  + main
                  + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/><xf numFmtId=\"10\"/></cellXfs></styleSheet>");
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        // Like a small script, it declares styles only when it uses them.
        String content =
            styled ? part.getValue() : part.getValue().replaceAll("<Override[^>]*styles[^>]*>", "");
        zip.write(content.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String rows(List<List<String>> grid) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row <= grid.size(); row++) {
      xml.append("<row r=\"" + row + "\">");
      for (int i = 0; i < grid.get(row - 1).size(); i++) {
        String cell = grid.get(row - 1).get(i);
        String column =
            (i < 26 ? "" : String.valueOf((char) ('A' + i / 26 - 1))) + (char) ('A' + i % 26);
        xml.append("<c r=\"" + column + row + "\"");
        if (cell.matches("[-0-9.]+[dp]?")) {
          xml.append(" s=\"" + (cell.endsWith("d") ? 1 : cell.endsWith("p") ? 2 : 0) + "\">");
          xml.append("<v>" + cell.replaceAll("[dp]", "") + "</v></c>");
        } else if (cell.startsWith("#")) {
          xml.append(" t=\"e\"><f>NA()</f><v>" + cell + "</v></c>");
        } else {
          xml.append(" t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }
}
