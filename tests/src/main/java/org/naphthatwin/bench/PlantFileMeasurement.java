package org.naphthatwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/** Time and live heap for reading 100,000 and a million lines of plant data, in two layouts. */
public final class PlantFileMeasurement {
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

  private PlantFileMeasurement() {}

  public static void main(String[] args) throws IOException {
    Case penex = Case.load("penex");
    List<String> days;
    try (InputStream in = penex.unwrap(CaseTree.class).replay().orElseThrow().open()) {
      days = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    Path file = Files.createTempFile("plant", ".csv");
    try {
      for (boolean wide : new boolean[] {true, false}) {
        write(file, days, wide, 50_000);
        read(file, penex);
        for (int lines : new int[] {100_000, 1_000_000}) {
          write(file, days, wide, lines);
          System.out.printf(
              Locale.ROOT,
              "%s, %d lines, %d MB: %s%n",
              wide ? "45 tags across" : "one sample a line, sorted by tag",
              lines,
              Files.size(file) / 1_000_000,
              read(file, penex));
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  /** The bundled days again and again, one a minute. */
  private static void write(Path file, List<String> days, boolean wide, int lines)
      throws IOException {
    List<String[]> cells = days.stream().map(line -> line.split(",", wide ? 2 : -1)).toList();
    String[] header = cells.get(0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(wide ? "time," + header[1] + "\n" : "tag,time,value\n");
      for (int column = 1; column < header.length; column++) {
        for (int i = 0; i < lines / (header.length - 1); i++) {
          out.write(wide ? "" : header[column] + ",");
          out.write(
              START.plusSeconds(60L * i)
                  + ","
                  + cells.get(1 + i % (days.size() - 1))[column]
                  + "\n");
        }
      }
    }
  }

  /** The heap is weighed after the first row and every 100,000, outside the time. */
  private static String read(Path path, Case penex) {
    long rows = 0;
    long heap = 0;
    long begun = System.nanoTime();
    try (PlantFile file = PlantFile.open(path, penex, ReadOptions.DEFAULT)) {
      for (PlantRow row : file) {
        if (row.inputs().size() != 20) {
          throw new IllegalStateException(row.place() + " was misread");
        }
        if (rows++ % 100_000 == 0) {
          long paused = System.nanoTime();
          System.gc();
          heap =
              Math.max(
                  heap, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
          begun += System.nanoTime() - paused;
        }
      }
    }
    return String.format(
        Locale.ROOT,
        "%d rows in %.2f s, live heap at most %.1f MB",
        rows,
        (double) (System.nanoTime() - begun) / 1e9,
        (double) heap / 1e6);
  }
}
