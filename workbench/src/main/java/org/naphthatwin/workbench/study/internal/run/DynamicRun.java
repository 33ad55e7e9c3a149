package org.naphthatwin.workbench.study.internal.run;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.study.internal.Messages;
import org.naphthatwin.workbench.study.internal.state.StateReport;

/**
 * Plays a time series. The run starts at the steady state of the first usable row, and each row's
 * inputs hold until the next usable one.
 */
public final class DynamicRun {
  private static final int PLOTTED_POINTS = 400;
  private static final double MOST_STEPS = 1e7;
  private static final Field TIME = new Field("time", Quantity.TIME);
  // Elapsed times count from 1970. This leaves them twenty years, more than any catalyst lasts.
  private static final Instant FIRST_DATE = Instant.parse("1990-01-01T00:00:00Z");

  private record Change(
      double time, String label, Map<Variable, Double> inputs, Map<Variable, Double> measured) {}

  private final Case plant;
  private final Model model;
  private final RunOptions options;
  private final Messages messages;
  private final Simulation simulation;
  private final RowResults results;
  private final Trend trend;
  private final double step;
  private final List<Change> firstChanges = new ArrayList<>();
  private @Nullable Instant origin;
  private double start = Double.NaN;
  private double now;
  private boolean stopped;

  /** With a {@code step} above zero, results are also given at that spacing, in seconds. */
  public DynamicRun(Case plant, RunOptions options, double step, Messages messages) {
    this.plant = plant;
    model = Flowsheets.inTime(plant.model());
    this.options = options;
    this.step = step;
    this.messages = messages;
    simulation = model.newSimulation();
    results = new RowResults(model, options);
    trend = new Trend(model, results.read(), true);
  }

  /**
   * The results of a file's rows, and of its last inputs up to {@code until} seconds. Without times
   * of their own, the rows lie one step apart.
   */
  public LongTable rows(PlantFile file, String name, double until) {
    if (!file.hasTimes() && step == 0) {
      throw new BadInputException(
          name
              + ": expected a column of times, such as 'time [s]', or --step to say how far apart the rows lie");
    }
    return rows(reader -> play(reader, file), until);
  }

  /** The results of the case's own values, for a run without a file. */
  public LongTable rows(double until) {
    return rows(reader -> apply(reader, place(0), new Change(0, "", Map.of(), Map.of())), until);
  }

  private LongTable rows(Consumer<LongTable.Reader> changes, double until) {
    return new LongTable(
        results.fields(List.of(TIME)), changes.andThen(reader -> finish(reader, until)));
  }

  private void play(LongTable.Reader reader, PlantFile file) {
    List<String> early = file.notices();
    early.forEach(messages::note);
    Mender mender = Mending.mender(plant, file.columns());
    long index = 0;
    for (PlantRow row : file) {
      double time =
          file.hasTimes() ? row.time().map(this::seconds).orElse(now) : step * (double) index++;
      if (row.problem().isPresent()) {
        messages.refuseRow(row.place(), row.problem().get());
      } else if (time < now && !Double.isNaN(start)) {
        messages.refuseRow(
            row.place(),
            "expected times that increase, but '" + row.label() + "' lies before the row above it");
      } else {
        Mender.Mended feed = mender.take(row.inputs(), row.time());
        feed.reports().values().forEach(line -> messages.note(row.place() + ": " + line));
        apply(reader, row.place(), new Change(time, row.label(), feed.inputs(), row.measured()));
      }
      if (stopped) {
        break;
      }
    }
    file.notices().stream().skip(early.size()).forEach(messages::note);
  }

  /** Elapsed times stay as they are written; dates count from the first. */
  private double seconds(Instant time) {
    if (origin == null) {
      origin = time.isBefore(FIRST_DATE) ? Instant.EPOCH : time;
    }
    return (double) Duration.between(origin, time).toMillis() / 1000;
  }

  private void finish(LongTable.Reader reader, double until) {
    if (!Double.isNaN(start) && until > now && !stopped) {
      apply(reader, place(until), new Change(until, "", Map.of(), Map.of()));
    } else if (until > 0 && until < now && !stopped) {
      messages.note("--until has no effect, since the rows go on to " + Numbers.brief(now) + " s");
    }
    reader.end();
    messages.finish("times");
  }

  /** Once the rows are read: the report, if the options ask for one and any time had a result. */
  public Optional<Report> report() {
    return options.forReport() && !firstChanges.isEmpty() ? Optional.of(page()) : Optional.empty();
  }

  private void apply(LongTable.Reader reader, String place, Change change) {
    if (Double.isNaN(start)) {
      start = change.time();
      now = start;
    }
    if (step > 0 && (change.time() - now) / step > MOST_STEPS) {
      throw new BadInputException("--step: expected at most ten million steps between two rows");
    }
    // Counted from the start, so that rounding does not add up.
    for (double count = Math.floor((now - start) / step + 1e-6) + 1;
        step > 0 && start + count * step < change.time() - 1e-6 * step && !stopped;
        count++) {
      double time = start + count * step;
      reach(reader, place(time), new Change(time, "", Map.of(), Map.of()));
    }
    if (!stopped) {
      reach(reader, place, change);
    }
  }

  private void reach(LongTable.Reader reader, String place, Change change) {
    Point point = advance(simulation, change.time() - now, change);
    now = change.time();
    stopped = !messages.accept(place, point);
    if (stopped) {
      messages.note("the run stops at " + Numbers.brief(now) + " s");
      return;
    }
    reader.row(results.cells(List.of(TIME.amount(now)), point));
    stopped = reader.isGone();
    if (options.forReport()) {
      trend.add(now, change.label(), point, change.measured());
      if (firstChanges.size() < PLOTTED_POINTS) {
        firstChanges.add(change);
      }
    }
  }

  private Point advance(Simulation target, double seconds, Change change) {
    return Point.after(
        () -> {
          // A step, even of zero, would fix the starting state before the first inputs are set.
          if (seconds > 0) {
            target.step(seconds);
          }
          change.inputs().forEach(target::set);
        },
        target,
        results.read());
  }

  private static String place(double time) {
    return "at " + Numbers.brief(time) + " s";
  }

  private Report page() {
    Report page = StateReport.page(model, "dynamic run");
    if (!messages.kept().isEmpty()) {
      page.list(messages.kept());
    }
    (firstChanges.size() < PLOTTED_POINTS ? finerTrend() : trend).addTo(page, results.plotted());
    return stopped ? page : StateReport.add(page.heading("The state " + place(now)), simulation);
  }

  /** A few rows would hide the response between them, so they are played again in small steps. */
  private Trend finerTrend() {
    Trend finer = new Trend(model, results.read(), true);
    Simulation again = model.newSimulation();
    double spacing = (firstChanges.get(firstChanges.size() - 1).time() - start) / PLOTTED_POINTS;
    double time = start;
    for (Change change : firstChanges) {
      double from = time;
      int parts = change.time() > from ? (int) Math.ceil((change.time() - from) / spacing) : 0;
      for (int i = 1; i <= parts; i++) {
        double next = from + (change.time() - from) * i / parts;
        finer.add(
            next,
            "",
            advance(again, next - time, new Change(next, "", Map.of(), Map.of())),
            Map.of());
        time = next;
      }
      time = change.time();
      finer.add(time, change.label(), advance(again, 0, change), change.measured());
    }
    return finer;
  }
}
