package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.internal.cells.Clock;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/** Turns the cells of one pass over a file into samples. */
public final class Sampler {
  /** What the samples are for. */
  public enum Use {
    /** Each is shown as it is, so whoever takes it can judge it. */
    ROWS,
    /** A mean would hide an impossible value, so each is judged here. */
    MEANS,
    /** As for means, and local times become instants if their zone is known. */
    JOIN
  }

  /** No instrument of these units reads as much, in K. */
  private static final double HOTTEST = 1500;

  /** No stream cools by as much between two samples, to land on exactly zero. In K. */
  private static final double DROP = 20;

  /** Beyond any reading in SI, and below the greatest float, which historians write for none. */
  private static final double GREATEST = 1e15;

  private static final Pattern ZERO = Pattern.compile("-?0([.,]0*)?");

  private final Context context;
  private final Timeline timeline;
  private final Use use;
  private final Consumer<Sample> sink;
  private final List<Clock> clocks = new ArrayList<>();
  private final Map<Integer, Double> lastTemperatures = new HashMap<>();

  public Sampler(Context context, Timeline timeline, Use use, Consumer<Sample> sink) {
    this.context = context;
    this.timeline = timeline;
    this.use = use;
    this.sink = sink;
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
      timeline.reportWithoutTime(context.sheet(), line.number(), column, when);
      return;
    }
    while (clocks.size() <= column.index()) {
      clocks.add(new Clock(context.options().zone()));
    }
    Clock clock = clocks.get(column.index());
    boolean repeated = clock.advance(stamp);
    boolean placed =
        use == Use.JOIN && context.options().zone() != null && stamp.kind() == Stamp.Kind.LOCAL;
    timeline.check(
        placed ? Stamp.Kind.ABSOLUTE : stamp.kind(), context.sheet(), line.number(), when);
    double value = qualityFault.isEmpty() ? column.value(cell, line.number(), numbers) : Double.NaN;
    String fault =
        qualityFault.isEmpty() && Double.isNaN(value) ? Column.fault(cell) : qualityFault;
    if (use != Use.ROWS
        && !Double.isNaN(value)
        && (!isPossible(column.tag(), value, cell) || isDropout(column, value, cell))) {
      value = Double.NaN;
      fault = "'" + Spelling.shorten(cell) + "' is not a value that it can have";
      String notice =
          column.heading() + ": " + fault + "; this and later such samples are left out";
      context
          .notices()
          .once(
              "impossible " + column.heading(),
              () -> context.sheet().place(line.number()) + ": " + notice);
    }
    long millis = placed ? clock.instant(stamp).orElseThrow().toEpochMilli() : stamp.millis();
    sink.accept(
        new Sample(
            millis,
            repeated && !placed,
            column.index(),
            context.file(),
            line.number(),
            value,
            fault));
  }

  /** A lost signal is often stored as 0, which a cold stream reaches only by degrees. */
  private boolean isDropout(Column column, double value, String cell) {
    if (column.tag().quantity() != Quantity.TEMPERATURE) {
      return false;
    }
    if (ZERO.matcher(cell).matches()) {
      Double last = lastTemperatures.get(column.index());
      return last == null || last - value > DROP;
    }
    lastTemperatures.put(column.index(), value);
    return false;
  }

  private static boolean isPossible(Tag tag, double value, String cell) {
    Quantity quantity = tag.quantity();
    boolean isPhysical =
        switch (quantity) {
          case TEMPERATURE -> value > 0 && value < HOTTEST;
          case PRESSURE, MASS_FLOW, MOLAR_FLOW, VOLUME_FLOW -> value >= 0;
          default -> true;
        };
    return isPhysical
        && Math.abs(value) < GREATEST
        && value >= tag.min()
        && value <= tag.max()
        && !isErrorCode(cell);
  }

  /** What control systems write in place of a value. */
  private static boolean isErrorCode(String cell) {
    return (cell.startsWith("-999")
            || cell.startsWith("9999")
            || cell.contains("3276")
            || cell.startsWith("65535"))
        && cell.matches("(-999+|9999+)([.,](0*|9*|25))?|(-?3276[78]|65535)([.,]0*)?");
  }
}
