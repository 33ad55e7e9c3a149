package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;
import org.naphthatwin.workbench.internal.report.FlowDiagram;
import org.naphthatwin.workbench.internal.report.Report;

/** Reports a flow diagram with its stream table, and the design of its columns. */
final class FlowsheetReport {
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

  static void add(Report page, Simulation simulation, Details details) {
    Model model = simulation.model();
    FlowDiagram diagram = new FlowDiagram(model.layout());
    Map<String, Details.Stream> byName =
        details.streams().stream()
            .collect(Collectors.toMap(Details.Stream::name, Function.identity()));
    List<Species> species = model.species();
    Table states = table(STATE.stream().map(Field::label).toList());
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
                  .mapToObj(i -> STATE.get(i).shown(values[i]))
                  .toList()));
      compositions.row(
          row(
              s,
              stream,
              flows.stream().map(flow -> Numbers.fixed(100 * flow / total, 2)).toList()));
    }
    page.figure(diagram).table(states).foldedTable("Compositions, in mol%", compositions);
    addColumns(page, simulation);
  }

  private static void addColumns(Report page, Simulation simulation) {
    Model model = simulation.model();
    List<String> columns =
        model.layout().units().stream()
            .map(Layout.Equipment::name)
            .filter(name -> model.variables().find(name + ".stages").isPresent())
            .toList();
    if (columns.isEmpty()) {
      return;
    }
    List<Field> fields =
        COLUMN.stream()
            .map(
                key -> new Field(key, model.variables().get(columns.get(0) + "." + key).quantity()))
            .toList();
    List<String> headers = new ArrayList<>(List.of("Column"));
    fields.forEach(field -> headers.add(field.label()));
    Table table = new Table(headers);
    for (String column : columns) {
      List<Object> cells = new ArrayList<>(List.of(column));
      fields.forEach(
          field ->
              cells.add(
                  Numbers.significant(
                      field.shown(simulation.get(column + "." + field.name())), 3)));
      table.row(cells);
    }
    page.table(table);
  }

  private static Table table(List<String> labels) {
    List<String> headers = new ArrayList<>(List.of("No.", "Stream"));
    headers.addAll(labels);
    return new Table(headers);
  }

  private static List<Object> row(int index, Details.Stream stream, List<?> values) {
    List<Object> cells = new ArrayList<>(List.of(index + 1, stream.name()));
    cells.addAll(values);
    return cells;
  }
}
