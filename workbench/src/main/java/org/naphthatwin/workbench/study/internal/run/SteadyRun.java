package org.naphthatwin.workbench.study.internal.run;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.study.internal.Messages;
import org.naphthatwin.workbench.study.internal.state.StateReport;

/** Solves a case once for each row of a plant file. */
public final class SteadyRun {
  private static final int BATCH = 512;

  /** A row, and the inputs that it is solved for; none if it has a problem. */
  private record Row(PlantRow read, Mender.Mended feed) {}

  private final Model model;
  private final Mender mender;
  private final PlantFile file;
  private final RunOptions options;
  private final Messages messages;
  private final RowResults results;
  private final Trend trend;
  private @Nullable Instant start;
  private @Nullable Row last;
  private long rows;

  public SteadyRun(Case plant, PlantFile file, RunOptions options, Messages messages) {
    model = plant.model();
    mender = Mending.mender(plant, file.columns());
    this.file = file;
    this.options = options;
    this.messages = messages;
    results = new RowResults(model, options);
    trend = new Trend(model, results.read(), file.hasTimes());
  }

  /**
   * A result for each usable row; the others are told to the messages.
   *
   * @param labelled whether the first column holds each row's label or number
   */
  public LongTable rows(boolean labelled) {
    return new LongTable(
        results.fields(labelled ? List.of(new Field("row")) : List.of()),
        reader -> solve(reader, labelled));
  }

  private void solve(LongTable.Reader reader, boolean labelled) {
    BiConsumer<String, Point> show =
        (label, point) -> reader.row(results.cells(labelled ? List.of(label) : List.of(), point));
    Solver solver = new Solver(model, results.read());
    List<String> early = file.notices();
    early.forEach(messages::note);
    for (Iterator<PlantRow> rest = file.iterator(); rest.hasNext() && !reader.isGone(); ) {
      List<Row> batch = new ArrayList<>();
      while (batch.size() < BATCH && rest.hasNext()) {
        PlantRow row = rest.next();
        batch.add(
            new Row(
                row, mender.take(row.problem().isEmpty() ? row.inputs() : Map.of(), row.time())));
      }
      List<Row> usable = batch.stream().filter(row -> row.read().problem().isEmpty()).toList();
      Iterator<Point> points = solver.solveAll(usable, SteadyRun::setUp).iterator();
      batch.forEach(row -> take(row, points, show));
    }
    reader.end();
    file.notices().stream().skip(early.size()).forEach(messages::note);
    messages.finish("rows");
  }

  private static void setUp(Row row, Simulation simulation) {
    Trace.note(row.read().place(), "solving");
    row.feed().inputs().forEach(simulation::set);
  }

  private void take(Row next, Iterator<Point> points, BiConsumer<String, Point> show) {
    PlantRow row = next.read();
    rows++;
    if (row.problem().isPresent()) {
      messages.refuseRow(row.place(), row.problem().get());
      return;
    }
    next.feed().reports().values().forEach(line -> messages.note(row.place() + ": " + line));
    Point point = points.next();
    if (!messages.accept(row.place(), point)) {
      return;
    }
    String label = row.label().isEmpty() ? Long.toString(rows) : row.label();
    show.accept(label, point);
    last = next;
    if (options.forReport()) {
      start = start == null ? row.time().orElse(null) : start;
      double x =
          start == null || row.time().isEmpty()
              ? (double) rows
              : (double) Duration.between(start, row.time().get()).toMillis() / 1000;
      trend.add(x, label, point, row.measured());
    }
  }

  /** Once the rows are read: the report, if the options ask for one and any row had a result. */
  public Optional<Report> report() {
    return options.forReport() && last != null ? Optional.of(report(last)) : Optional.empty();
  }

  private Report report(Row lastRow) {
    Report page =
        StateReport.page(model, rows == 1 ? "steady state" : "steady states of " + rows + " rows");
    if (!messages.kept().isEmpty()) {
      page.list(messages.kept());
    }
    if (rows > 1) {
      trend.addTo(page, results.plotted());
      page.heading("The last row with a result: " + lastRow.read().place());
    }
    Simulation simulation = model.newSimulation();
    lastRow.feed().inputs().forEach(simulation::set);
    return StateReport.add(page, simulation);
  }
}
