package org.naphthatwin.workbench.study.internal.run;

import java.util.List;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.study.internal.state.StateReport;
import org.naphthatwin.workbench.study.internal.state.StateTables;

/** A case solved at its own point. */
public final class SingleRun implements Findings {
  private final Simulation simulation;
  private final RunOptions options;
  private final RowResults results;
  private final Point point;

  /** Solves the case, and throws if it has no result. */
  public SingleRun(Model model, RunOptions options) {
    this.options = options;
    simulation = model.newSimulation();
    results = new RowResults(model, options);
    point = Point.after(() -> {}, simulation, results.read());
    if (point.failure().isPresent()) {
      throw point.failure().get();
    }
  }

  @Override
  public Document document() {
    StateTables tables = new StateTables(simulation);
    return options.variables().isEmpty()
        ? tables.document()
        : new Document().table(tables.values("Variable", results.plotted()));
  }

  @Override
  public List<Notice> notices() {
    return Notice.warnings("", point.problems());
  }

  /** The point as one row. */
  public LongTable rows() {
    return LongTable.of(results.fields(List.of()), List.of(results.cells(List.of(), point)));
  }

  public LongTable profile() {
    return new StateTables(simulation).profile();
  }

  public Report report() {
    return StateReport.add(StateReport.page(simulation.model(), "steady state"), simulation);
  }
}
