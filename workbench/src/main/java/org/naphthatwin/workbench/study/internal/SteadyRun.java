package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;

/** Solves a case once, or once for each row of a plant file. */
public final class SteadyRun {
  private static final int BATCH = 512;

  private final Model model;
  private final RunOptions options;
  private final PrintWriter out;
  private final Messages messages;
  private @Nullable Instant start;
  private @Nullable PlantRow last;
  private long rows;

  public SteadyRun(Model model, RunOptions options, PrintWriter out, Messages messages) {
    this.model = model;
    this.options = options;
    this.out = out;
    this.messages = messages;
  }

  /** Prints the case's own point, or its profile, and gives the report if one is wanted. */
  public Optional<Report> once(boolean profile) {
    Simulation simulation = model.newSimulation();
    RowResults results = new RowResults(model, options, out, "", false);
    Point point = Point.after(() -> {}, simulation, results.read());
    if (point.failure().isPresent()) {
      throw point.failure().get();
    }
    StateTables tables = new StateTables(simulation);
    if (profile) {
      tables.printProfile(options.format(), out);
    } else if (options.format() != Format.TABLE) {
      results.print("", 0, point);
      results.writer().finish();
    } else if (options.variables().isEmpty()) {
      out.print(tables.text());
    } else {
      out.print(tables.values("Variable", results.plotted()).toText());
    }
    out.flush();
    messages.accept("", point);
    return options.forReport()
        ? Optional.of(StateReport.add(StateReport.page(model, "steady state"), simulation))
        : Optional.empty();
  }

  /** Prints a result for each usable row, and gives the report if one is wanted. */
  public Optional<Report> over(PlantFile file) {
    RowResults results = new RowResults(model, options, out, "row", false);
    Solver solver = new Solver(model, results.read());
    Trend trend = new Trend(model, results.read(), file.hasTimes());
    List<String> early = file.notices();
    early.forEach(messages::note);
    for (Iterator<PlantRow> rest = file.iterator();
        rest.hasNext() && !results.writer().isBroken(); ) {
      List<PlantRow> batch = new ArrayList<>();
      while (batch.size() < BATCH && rest.hasNext()) {
        batch.add(rest.next());
      }
      List<PlantRow> usable = batch.stream().filter(row -> row.problem().isEmpty()).toList();
      Iterator<Point> points =
          solver
              .solveAll(usable, (row, simulation) -> row.inputs().forEach(simulation::set))
              .iterator();
      batch.forEach(row -> take(row, points, results, trend));
    }
    results.writer().finish();
    file.notices().stream().skip(early.size()).forEach(messages::note);
    messages.finish("rows");
    return options.forReport() && last != null
        ? Optional.of(report(last, trend, results))
        : Optional.empty();
  }

  private void take(PlantRow row, Iterator<Point> points, RowResults results, Trend trend) {
    rows++;
    if (row.problem().isPresent()) {
      messages.refuse(row.place(), row.problem().get());
      return;
    }
    Point point = points.next();
    if (!messages.accept(row.place(), point)) {
      return;
    }
    String label = row.label().isEmpty() ? Long.toString(rows) : row.label();
    results.print(label, 0, point);
    last = row;
    if (options.forReport()) {
      start = start == null ? row.time().orElse(null) : start;
      double x =
          start == null || row.time().isEmpty()
              ? (double) rows
              : (double) Duration.between(start, row.time().get()).toMillis() / 1000;
      trend.add(x, label, point, row.measured());
    }
  }

  private Report report(PlantRow lastRow, Trend trend, RowResults results) {
    Report page =
        StateReport.page(model, rows == 1 ? "steady state" : "steady states of " + rows + " rows");
    if (!messages.kept().isEmpty()) {
      page.list(messages.kept());
    }
    if (rows > 1) {
      trend.addTo(page, results.plotted());
      page.heading("The last row with a result: " + lastRow.place());
    }
    Simulation simulation = model.newSimulation();
    lastRow.inputs().forEach(simulation::set);
    return StateReport.add(page, simulation);
  }
}
