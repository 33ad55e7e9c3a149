package org.naphthatwin.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/** Time and memory for joining a year of minute data in 50 tags with daily laboratory samples. */
public final class JoinMeasurement {
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final int DAYS = 365;
  private static final int TAGS = 50;

  private JoinMeasurement() {}

  public static void main(String[] args) throws IOException {
    Path plant = Files.createTempFile("plant", ".yaml");
    Path historian = Files.createTempFile("historian", ".csv");
    Path laboratory = Files.createTempFile("laboratory", ".csv");
    try {
      Files.writeString(plant, caseWithTags());
      Files.writeString(laboratory, samples());
      for (boolean across : new boolean[] {true, false}) {
        writeHistorian(historian, across);
        System.out.printf(
            Locale.ROOT,
            "%s, %d MB: %s%n",
            across ? "tags across" : "one sample a line, by tag",
            Files.size(historian) / 1_000_000,
            join(Case.load(plant), historian, laboratory));
      }
    } finally {
      for (Path file : List.of(plant, historian, laboratory)) {
        Files.delete(file);
      }
    }
  }

  /** Every tag is the case's, so that none is passed over unread. */
  private static String caseWithTags() {
    StringBuilder yaml = new StringBuilder("format: 1\nextends: zeolite\ntags: !replace\n");
    for (int tag = 0; tag < TAGS; tag++) {
      yaml.append(
          "  TI" + tag + ": {variable: " + (tag == 0 ? "feed" : "product") + ".T, unit: degC}\n");
    }
    return yaml.toString();
  }

  private static String samples() {
    StringBuilder text = new StringBuilder("Sample point,Time,Component,Result,Unit\n");
    for (int day = 0; day < DAYS; day++) {
      for (String point : List.of("Feed", "Product")) {
        for (String species : List.of("iC5", "nC5", "2MP", "nC6")) {
          text.append(
              point
                  + ","
                  + START.plusSeconds(86_400L * day + 6 * 3600)
                  + ","
                  + species
                  + ",25,wt%\n");
        }
      }
    }
    return text.toString();
  }

  private static void writeHistorian(Path file, boolean across) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(across ? "time" : "tag,time,value");
      for (int tag = 0; across && tag < TAGS; tag++) {
        out.write(",TI" + tag);
      }
      for (int pass = 0; pass < (across ? 1 : TAGS); pass++) {
        for (int minute = 0; minute < 1440 * DAYS; minute++) {
          out.write((across ? "\n" : "\nTI" + pass + ",") + START.plusSeconds(60L * minute));
          for (int tag = 0; tag < (across ? TAGS : 1); tag++) {
            out.write(",250." + (10 + random.nextInt(90)));
          }
        }
      }
    }
  }

  /**
   * The peaks of the heap's parts count garbage too, so their sum bounds the heap that was used.
   */
  private static String join(Case plant, Path historian, Path laboratory) {
    ReadOptions options = ReadOptions.DEFAULT.withFurtherFiles(List.of(laboratory.toString()));
    long begun = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    int rows = 0;
    try (PlantFile file = PlantFile.open(historian, plant, options)) {
      for (PlantRow row : file) {
        rows += row.problem().isEmpty() && row.values().size() == TAGS + 8 ? 1 : 0;
      }
    }
    double seconds =
        (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begun) / 1e9;
    if (rows != DAYS) {
      throw new IllegalStateException(rows + " days were joined");
    }
    long heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    return String.format(
        Locale.ROOT,
        "%d rows in %.1f s of processor time, heap at most %d MB",
        rows,
        seconds,
        heap / 1_000_000);
  }
}
