package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.report.BarPlot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.internal.Selection;

/** Reports one operating point: profiles, feed against product, dimensionless numbers, closures. */
public final class StateReport {
  private StateReport() {}

  /** A page with the case's name and description, and {@code kind} to say what was done. */
  public static Report page(Model model, String kind) {
    return new Report(model.name() + ": " + kind).text(model.description());
  }

  public static Report add(Report page, Simulation simulation) {
    Model model = simulation.model();
    Details details = simulation.details();
    StateTables tables = new StateTables(simulation);
    simulation.warnings().forEach(page::warning);
    Map<String, String> figures = new LinkedHashMap<>();
    for (Variable variable : Selection.headline(model)) {
      figures.put(variable.name(), Field.of(model, variable).withUnit(simulation.get(variable)));
    }
    page.figures(figures);
    FlowsheetReport.add(page.heading("Streams"), simulation, details);
    if (!details.profiles().isEmpty()) {
      page.heading("Profiles along the beds")
          .plots(new ProfilePlots(simulation, details.profiles()).all());
      page.heading("Dimensionless numbers")
          .table(numbers(details.profiles()))
          .note("At the inlet of each bed.");
    }
    ColumnReport.addProfiles(page, simulation);
    page.heading("Feed against product")
        .plots(flows(model, tables, false), flows(model, tables, true));
    page.table(tables.flows());
    page.heading("Closures")
        .table(
            new Table("Balance", "Relative imbalance")
                .row("Atoms, worst element", closure(details.atomClosure()))
                .row("Enthalpy", closure(details.enthalpyClosure())));
    return page.heading("Variables")
        .table(tables.scalars(Variable.Role.INPUT, "Input"))
        .foldedTable("Outputs", tables.scalars(Variable.Role.OUTPUT, "Output"))
        .foldedTable("Parameters", tables.scalars(Variable.Role.PARAMETER, "Parameter"));
  }

  private static Amount closure(double imbalance) {
    return Amount.pure(imbalance, Rounding.significant(2));
  }

  /** Each stream's flows, or else their change from the feed's. */
  private static BarPlot flows(Model model, StateTables tables, boolean change) {
    BarPlot plot =
        new BarPlot(
            change ? "Change from the feed" : "Flows",
            Numbers.label(change ? "Change" : "Flow", Quantity.MOLAR_FLOW),
            model.species().stream().map(Species::id).toList());
    double[] feed = tables.shownFlows(Owner.FEED);
    List<Owner> streams = tables.streams();
    for (Owner stream :
        streams.contains(Owner.PRODUCT) ? List.of(Owner.FEED, Owner.PRODUCT) : streams) {
      double[] flows = tables.shownFlows(stream);
      for (int i = 0; change && i < flows.length; i++) {
        flows[i] -= feed[i];
      }
      if (!change || !stream.equals(Owner.FEED)) {
        plot.series(stream.name(), flows);
      }
    }
    return plot;
  }

  private static Table numbers(List<Details.Profile> profiles) {
    List<String> headers = new ArrayList<>(List.of("Number"));
    profiles.forEach(profile -> headers.add(profile.bed()));
    Table table = new Table(headers);
    for (String name :
        profiles.stream().flatMap(bed -> bed.numbers().keySet().stream()).distinct().toList()) {
      List<Object> cells = new ArrayList<>(List.of(name));
      profiles.forEach(
          bed ->
              cells.add(
                  Amount.pure(
                      bed.numbers().getOrDefault(name, Double.NaN), Rounding.significant(3))));
      table.row(cells);
    }
    return table;
  }
}
