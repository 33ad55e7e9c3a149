package org.naphthatwin.thermo;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a CSV file of the reference material that lies beside the checkout. */
final class SharedTable {
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

  private SharedTable() {}

  static List<Map<String, String>> read(String name) throws IOException {
    Path file = Path.of(System.getProperty("ntwin.root", ".."), "..", "shared", name);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "skipped: no " + file);
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(COMMA_OUTSIDE_QUOTES, -1);
      Map<String, String> row = new LinkedHashMap<>();
      for (int c = 0; c < header.length; c++) {
        row.put(header[c], cells[c].replace("\"", ""));
      }
      rows.add(row);
    }
    return rows;
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
