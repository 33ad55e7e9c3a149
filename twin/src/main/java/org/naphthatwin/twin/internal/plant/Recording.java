package org.naphthatwin.twin.internal.plant;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.zip.CRC32;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The rows of a plant file, in the order of their times, held compactly for a replay. */
public final class Recording {
  /** The simulated seconds between rows that have no times. */
  static final double UNTIMED_GAP = 2;

  private static final long MOST_VALUES = 20_000_000;
  private static final int MOST_PROBLEMS_TOLD = 20;

  private final String name;
  private final Tags columns;
  private final List<Row> rows = new ArrayList<>();
  private final boolean timed;
  private final Map<String, Double> checksums = new HashMap<>();

  private static final class Row {
    final String label;
    final Instant time;
    final double[] values;
    final boolean usable;

    Row(String label, Instant time, double[] values, boolean usable) {
      this.usable = usable;
      this.label = label;
      this.time = time;
      this.values = values;
    }
  }

  /** Reads a file. Each row that cannot be used is told, with its line and reason. */
  public Recording(Source source, Case plant, ReadOptions options, Consumer<String> notices) {
    name = source.path().map(path -> String.valueOf(path.getFileName())).orElse(source.name());
    int unusable = 0;
    try (PlantFile file = PlantFile.open(source.name(), plant, options)) {
      columns = file.columns();
      timed = file.hasTimes();
      for (PlantRow row : file) {
        boolean placed = !timed || row.time().isPresent();
        if (placed) {
          add(row);
        }
        if ((!placed || row.problem().isPresent()) && ++unusable <= MOST_PROBLEMS_TOLD) {
          notices.accept(
              row.place() + ": " + row.problem().orElse("no time") + "; it gives no prediction");
        }
      }
      file.notices().forEach(notices);
    }
    if (unusable > MOST_PROBLEMS_TOLD) {
      notices.accept(source + ": " + unusable + " rows give no prediction");
    }
    if (rows.stream().noneMatch(row -> row.usable)) {
      throw new BadInputException(source + ": no row can be replayed");
    }
    rows.sort(Comparator.comparing(row -> row.time));
    checksums.put("", checksum(row -> row.time.toEpochMilli()));
    for (int i = 0; i < columns.all().size(); i++) {
      int column = i;
      // As floats, so that a conversion of units may round otherwise in another release.
      checksums.put(
          columns.all().get(i).name(),
          checksum(row -> Float.floatToIntBits((float) row.values[column])));
    }
  }

  private double checksum(ToLongFunction<Row> cell) {
    CRC32 crc = new CRC32();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
    rows.forEach(row -> crc.update(bytes.putLong(0, cell.applyAsLong(row)).array()));
    return (double) crc.getValue();
  }

  private void add(PlantRow row) {
    if ((rows.size() + 1L) * columns.all().size() > MOST_VALUES) {
      throw new BadInputException(
          row.place() + ": a replay holds at most " + MOST_VALUES + " values; split the file");
    }
    double[] values =
        columns.all().stream()
            .mapToDouble(tag -> row.values().getOrDefault(tag.name(), Double.NaN))
            .toArray();
    Instant time = row.time().orElse(Instant.EPOCH);
    rows.add(new Row(timed ? "" : row.label(), time, values, row.problem().isEmpty()));
  }

  int size() {
    return rows.size();
  }

  String name() {
    return name;
  }

  /** The tags that the file has. */
  Tags columns() {
    return columns;
  }

  boolean isTimed() {
    return timed;
  }

  /** A row's SI values by tag name, without those that are missing. */
  Map<String, Double> values(int row) {
    Map<String, Double> values = new HashMap<>();
    List<Tag> tags = columns.all();
    for (int i = 0; i < tags.size(); i++) {
      if (!Double.isNaN(rows.get(row).values[i])) {
        values.put(tags.get(i).name(), rows.get(row).values[i]);
      }
    }
    return values;
  }

  /** The simulated seconds for which a row is shown. The last lasts as long as the one before. */
  public double duration(int row) {
    if (!timed || rows.size() == 1) {
      return UNTIMED_GAP;
    }
    int next = Math.min(row + 1, rows.size() - 1);
    Duration gap = Duration.between(rows.get(next - 1).time, rows.get(next).time);
    return Math.max(1, gap.toMillis()) / 1000.0;
  }

  /** Whether the model can be run on a row. */
  boolean isUsable(int row) {
    return rows.get(row).usable;
  }

  Optional<Instant> time(int row) {
    return timed ? Optional.of(rows.get(row).time) : Optional.empty();
  }

  String label(int row) {
    return timed ? rows.get(row).time.toString() : rows.get(row).label;
  }

  /** One for each tag, and a nameless one for the times. A case may learn to read more columns. */
  Map<String, Double> checksums() {
    return checksums;
  }
}
