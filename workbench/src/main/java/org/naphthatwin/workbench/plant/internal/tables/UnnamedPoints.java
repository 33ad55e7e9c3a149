package org.naphthatwin.workbench.plant.internal.tables;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Lines;

/** Finds sample points under a heading of their own, in a table with an analysis in each row. */
final class UnnamedPoints {
  private static final long DAY = Duration.ofDays(1).toMillis();
  private static final int MOST_LABELS = 1000;

  /** Earlier times count from the start of a study, whose steps may well have names. */
  private static final long FIRST_DATE = Instant.parse("1990-01-01T00:00:00Z").toEpochMilli();

  private record Watched(int position, String heading, boolean isLabel, Set<String> seen) {}

  private final Context context;
  private final Header header;
  private final List<Watched> watched = new ArrayList<>();

  UnnamedPoints(Context context, Header header) {
    this.context = context;
    this.header = header;
  }

  /** A column that is not used may change from day to day, as a crude does, but not within one. */
  void watch(int position, Heading heading, String sample) {
    if (SpareColumns.mayBePlace(heading, sample)
        && heading.unit().isEmpty()
        && !sample.isEmpty()
        && !Words.BAD.has(sample)) {
      watched.add(new Watched(position, heading.name(), false, new HashSet<>()));
    }
  }

  /**
   * The names of samples differ, but unlike those of points they neither recur nor share a time.
   */
  void watchLabel(int position, Heading heading) {
    watched.add(new Watched(position, heading.name(), true, new HashSet<>()));
  }

  void refuse(Function<Line, @Nullable Stamp> times) {
    for (Watched each : watched) {
      try (Lines lines = context.sheet().open()) {
        refuse(each, lines, times);
      }
    }
  }

  private void refuse(Watched column, Lines lines, Function<Line, @Nullable Stamp> times) {
    String before = "";
    long then = 0;
    for (Line line; (line = lines.next()) != null; ) {
      String cell = line.cell(column.position());
      Stamp stamp =
          line.number() < header.firstDataLine() || cell.isEmpty() ? null : times.apply(line);
      if (stamp == null || stamp.millis() < FIRST_DATE) {
        continue;
      }
      boolean isPoint =
          column.isLabel()
              ? stamp.millis() == then || column.seen().contains(cell)
              : stamp.millis() / DAY == then / DAY;
      if (isPoint && !cell.equalsIgnoreCase(before)) {
        throw context.tellsApart(line.number(), column.heading(), "analyses", before, cell);
      }
      if (column.seen().size() < MOST_LABELS) {
        column.seen().add(cell);
      }
      before = cell;
      then = stamp.millis();
    }
  }
}
