package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.report.FlowDiagram;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;

/** Reports a flow diagram with its stream table, and the design of its columns. */
public final class FlowsheetReport {
  private static final List<Field> STATE =
      List.of(
          new Field("T", Quantity.TEMPERATURE),
          new Field("P", Quantity.PRESSURE),
          new Field("Vapor fraction", Quantity.FRACTION),
          new Field("Flow", Quantity.MOLAR_FLOW),
          new Field("Mass flow", Quantity.MASS_FLOW),
          new Field("Enthalpy flow", Quantity.POWER));
  private static final List<String> COLUMN =
      List.of(
          "P",
          "stages",
          "feedStage",
          "refluxRatio",
          "minimumReflux",
          "topT",
          "bottomT",
          "reboilerDuty",
          "condenserDuty");

  private FlowsheetReport() {}

  public static void add(Report page, Simulation simulation, Details details) {
    Model model = simulation.model();
    FlowDiagram diagram = new FlowDiagram(model.layout());
    Map<String, Details.Stream> byName =
        details.streams().stream()
            .collect(Collectors.toMap(Details.Stream::name, Function.identity()));
    List<Species> species = model.species();
    Table states = table(STATE);
    Table compositions = table(species.stream().map(Species::id).toList());
    List<String> names = diagram.streams();
    for (int s = 0; s < names.size(); s++) {
      Details.Stream stream = byName.get(names.get(s));
      if (stream == null) {
        continue;
      }
      List<Double> flows = stream.flows();
      double total = flows.stream().mapToDouble(Double::doubleValue).sum();
      double mass =
          IntStream.range(0, flows.size())
              .mapToDouble(i -> flows.get(i) * species.get(i).molarMass())
              .sum();
      double[] values = {
        stream.temperature(),
        stream.pressure(),
        stream.vaporFraction(),
        total,
        mass,
        stream.enthalpyFlow()
      };
      states.row(
          row(
              s,
              stream,
              IntStream.range(0, values.length)
                  .mapToObj(i -> STATE.get(i).amount(values[i]))
                  .toList()));
      compositions.row(
          row(
              s,
              stream,
              flows.stream()
                  .map(flow -> Amount.pure(100 * flow / total, Rounding.decimals(2)))
                  .toList()));
    }
    page.figure(diagram).table(states).foldedTable("Compositions, in mol%", compositions);
    addColumns(page, simulation);
  }

  private static void addColumns(Report page, Simulation simulation) {
    Variables variables = simulation.model().variables();
    List<Object> headings = new ArrayList<>(List.of("Column"));
    List<List<Object>> rows = new ArrayList<>();
    for (Layout.Equipment unit : simulation.model().layout().units()) {
      Map<String, Variable> own = new HashMap<>();
      variables
          .where(meaning -> meaning.owner().equals(Owner.unit(unit.name())))
          .forEach(variable -> own.put(variables.meaning(variable).localName(), variable));
      if (!own.keySet().containsAll(COLUMN)) {
        continue;
      }
      List<Object> cells = new ArrayList<>(List.of(unit.name()));
      for (String key : COLUMN) {
        Variable variable = Objects.requireNonNull(own.get(key));
        Field field = new Field(key, variable.quantity());
        cells.add(field.amount(simulation.get(variable), Rounding.significant(3)));
        if (rows.isEmpty()) {
          headings.add(field);
        }
      }
      rows.add(cells);
    }
    if (!rows.isEmpty()) {
      Table table = new Table(headings);
      rows.forEach(table::row);
      page.table(table);
    }
  }

  private static Table table(List<?> headings) {
    return new Table(Stream.concat(Stream.of("No.", "Stream"), headings.stream()).toList());
  }

  private static List<Object> row(int index, Details.Stream stream, List<?> values) {
    List<Object> cells = new ArrayList<>(List.of(index + 1, stream.name()));
    cells.addAll(values);
    return cells;
  }
}
