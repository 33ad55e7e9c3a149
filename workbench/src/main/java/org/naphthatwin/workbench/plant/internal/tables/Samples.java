package org.naphthatwin.workbench.plant.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.internal.cells.Clock;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Gathers samples that each carry their own time into rows: one for each time, or the means of each
 * interval. An input without a sample keeps its last value until its tag's staleness runs out.
 */
public final class Samples implements Readings {
  private final List<Table> tables;
  private final Context context;
  private final SampleSorter sorter;
  private final Timeline timeline = new Timeline();
  private final boolean averages;
  private final long interval;
  private final @Nullable Sample[] latest;
  private long lastTime = Long.MIN_VALUE;
  private long lastStep = 1;

  /** Reads the whole of each table, since its last row may belong to the first time. */
  public Samples(List<Table> tables) {
    this.tables = tables;
    context = tables.get(0).context();
    sorter = new SampleSorter(context.scratch());
    averages = !context.options().interval().isZero();
    interval = Math.max(1, context.options().interval().toMillis());
    Sampler.Use use = averages ? Sampler.Use.MEANS : Sampler.Use.ROWS;
    for (Table table : tables) {
      table.pour(new Sampler(table.context(), timeline, use, this::add));
    }
    sorter.finish();
    latest = new Sample[context.columns().all().size()];
  }

  private void add(Sample sample) {
    if (!averages || !sample.isBlank()) {
      sorter.add(sample);
    }
  }

  @Override
  public @Nullable Reading next() {
    if (!timeline.withoutTime().isEmpty()) {
      return timeline.withoutTime().remove();
    }
    Sample first = sorter.peek();
    if (first == null) {
      return null;
    }
    Stamp start = timeline.stamp(Math.floorDiv(first.millis(), interval) * interval);
    Sheet sheet = tables.get(first.file()).context().sheet();
    Reading row = new Reading(sheet, first.line(), start.label(), start, latest.length);
    List<Column> columns = context.columns().all();
    @Nullable Mean[] means = new Mean[latest.length];
    for (Sample next = first; next != null && belongs(next, first); next = sorter.peek()) {
      Sample sample = sorter.take();
      Mean mean = means[sample.column()];
      mean = mean == null ? new Mean() : mean;
      means[sample.column()] = mean;
      take(sample, columns.get(sample.column()), mean, row, start);
    }
    // After the last sample nothing is known, for longer than samples have been apart.
    long end = start.millis() + interval;
    end = sorter.peek() == null ? Math.min(end, lastTime + lastStep) : end;
    for (Column column : columns) {
      Sample last = latest[column.index()];
      Mean mean = means[column.index()];
      if (last != null && mean != null) {
        if (isByTime(column, start)) {
          mean.add(last.value(), last.heldWithin(start.millis(), end, column.tag()));
        }
        row.values[column.index()] = mean.value();
      } else if (last != null && column.tag().role() == Tag.Role.INPUT) {
        hold(row, column, last, start);
      }
    }
    return row;
  }

  private void take(Sample sample, Column column, Mean mean, Reading row, Stamp start) {
    Sample before = latest[column.index()];
    if (before != null && sample.contradicts(before)) {
      row.problem = sample.contradiction(before, column);
    }
    if (!sample.fault().isEmpty()) {
      row.faults[column.index()] = sample.fault() + " (line " + sample.line() + ")";
    }
    if (!isByTime(column, start)) {
      mean.add(sample.value(), 1);
    } else if (before != null) {
      mean.add(before.value(), before.heldWithin(start.millis(), sample.millis(), column.tag()));
    }
    if (sample.millis() > lastTime) {
      lastStep = lastTime == Long.MIN_VALUE ? 1 : sample.millis() - lastTime;
      lastTime = sample.millis();
    }
    latest[column.index()] = sample;
  }

  /** A historian stores on change, so an instrument's value counts for as long as it stood. */
  private boolean isByTime(Column column, Stamp start) {
    return averages && !column.isAnalysis() && start.kind() != Stamp.Kind.ORDINAL;
  }

  private boolean belongs(Sample sample, Sample first) {
    return Math.floorDiv(sample.millis(), interval) == Math.floorDiv(first.millis(), interval)
        && (sample.repeated() == first.repeated() || interval > Clock.HOUR);
  }

  private void hold(Reading row, Column column, Sample last, Stamp now) {
    if (now.kind() == Stamp.Kind.ORDINAL
        || (double) (now.millis() - last.millis()) > 1000 * column.tag().staleness()) {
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
                row.place()
                    + ": "
                    + column.heading()
                    + " has no sample at this time; here and later, an input keeps its last value (--interval averages instead)");
  }
}
