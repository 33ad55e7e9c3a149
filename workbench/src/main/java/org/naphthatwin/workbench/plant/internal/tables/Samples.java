package org.naphthatwin.workbench.plant.internal.tables;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.plant.internal.cells.Clock;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/**
 * Gathers samples that each carry their own time into rows: one for each time, or the means of each
 * interval. An input without a sample keeps its last value until its tag's staleness runs out.
 */
final class Samples {
  private static final int MOST_WITHOUT_TIME = 10_000;

  private final Context context;
  private final SampleSorter sorter;
  private final long interval;
  private final List<Clock> clocks = new ArrayList<>();
  private final Queue<Reading> withoutTime = new ArrayDeque<>();
  private Stamp.@Nullable Kind kind;

  Samples(Context context) {
    this.context = context;
    sorter = new SampleSorter(context.scratch());
    interval = Math.max(1, context.options().interval().toMillis());
  }

  void add(
      Line line,
      Column column,
      String when,
      @Nullable Stamp stamp,
      String cell,
      String qualityFault,
      NumberCells numbers) {
    if (stamp == null) {
      reportWithoutTime(line, column, when);
      return;
    }
    if (kind != null && kind != stamp.kind()) {
      throw context
          .sheet()
          .error(
              line.number(),
              "'"
                  + when
                  + "' is written unlike the times before it; expected all with an offset, or all without");
    }
    kind = stamp.kind();
    while (clocks.size() <= column.index()) {
      clocks.add(new Clock(context.options().zone()));
    }
    boolean repeated = clocks.get(column.index()).advance(stamp);
    double value = qualityFault.isEmpty() ? column.value(cell, line.number(), numbers) : Double.NaN;
    String fault =
        qualityFault.isEmpty() && Double.isNaN(value) ? Column.fault(cell) : qualityFault;
    sorter.add(new Sample(stamp.millis(), repeated, column.index(), line.number(), value, fault));
  }

  private void reportWithoutTime(Line line, Column column, String when) {
    String problem = column.heading() + ": " + TimeCells.fault(when);
    if (withoutTime.size() >= MOST_WITHOUT_TIME) {
      throw context
          .sheet()
          .error(line.number(), problem + ", as in " + MOST_WITHOUT_TIME + " rows before it");
    }
    Reading reading = new Reading(line.number(), when, null, 0);
    reading.problem = problem;
    withoutTime.add(reading);
  }

  /** Ends the adding. */
  Readings readings() {
    sorter.finish();
    Sample[] latest = new Sample[context.columns().all().size()];
    return () -> withoutTime.isEmpty() ? nextRow(latest) : withoutTime.remove();
  }

  private @Nullable Reading nextRow(@Nullable Sample[] latest) {
    Sample first = sorter.peek();
    if (first == null || kind == null) {
      return null;
    }
    long start = Math.floorDiv(first.millis(), interval) * interval;
    Reading row = new Reading(first.line(), label(start), new Stamp(kind, start), latest.length);
    int[] counts = new int[latest.length];
    boolean[] sampled = new boolean[latest.length];
    for (Sample next = first; next != null && belongs(next, first); next = sorter.peek()) {
      Sample sample = sorter.take();
      int i = sample.column();
      Sample before = latest[i];
      if (before != null && sampled[i] && contradicts(sample, before)) {
        row.problem =
            context.columns().all().get(i).heading()
                + ": lines "
                + before.line()
                + " and "
                + sample.line()
                + " give different values for one time";
      }
      if (Double.isNaN(sample.value())) {
        row.faults[i] =
            sample.fault().isEmpty() ? "" : sample.fault() + " (line " + sample.line() + ")";
      } else {
        double mean = counts[i]++ == 0 ? sample.value() : row.values[i];
        row.values[i] = mean + (sample.value() - mean) / counts[i];
      }
      sampled[i] = true;
      latest[i] = sample;
    }
    for (Column column : context.columns().all()) {
      Sample last = latest[column.index()];
      if (last != null && !sampled[column.index()] && column.tag().role() == Tag.Role.INPUT) {
        hold(row, column, last, start);
      }
    }
    return row;
  }

  private boolean belongs(Sample sample, Sample first) {
    return Math.floorDiv(sample.millis(), interval) == Math.floorDiv(first.millis(), interval)
        && (sample.repeated() == first.repeated() || interval > Clock.HOUR);
  }

  private static boolean contradicts(Sample sample, Sample before) {
    return sample.millis() == before.millis()
        && sample.repeated() == before.repeated()
        && Math.abs(sample.value() - before.value()) > 0;
  }

  private void hold(Reading row, Column column, Sample last, long now) {
    if (kind == Stamp.Kind.ORDINAL
        || (double) (now - last.millis()) > 1000 * column.tag().staleness()) {
      row.faults[column.index()] = "its last sample, on line " + last.line() + ", is too old";
      return;
    }
    row.values[column.index()] = last.value();
    row.faults[column.index()] = last.fault();
    context
        .notices()
        .once(
            "held",
            () ->
                context.sheet().place(row.line)
                    + ": "
                    + column.heading()
                    + " has no sample at this time; here and later, an input keeps its last value (--interval averages instead)");
  }

  private String label(long millis) {
    if (kind == Stamp.Kind.ORDINAL) {
      return Numbers.exact((double) millis / 1000);
    }
    String time = Instant.ofEpochMilli(millis).toString();
    return kind == Stamp.Kind.LOCAL ? time.replace("Z", "") : time;
  }
}
