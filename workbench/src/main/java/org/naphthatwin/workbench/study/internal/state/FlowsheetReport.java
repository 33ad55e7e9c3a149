package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.diagram.Cell;
import org.naphthatwin.workbench.internal.diagram.Draftsman;
import org.naphthatwin.workbench.internal.diagram.Drawing;
import org.naphthatwin.workbench.internal.diagram.LocalNames;
import org.naphthatwin.workbench.internal.diagram.Scheme;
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

  private final Simulation simulation;
  private final List<Species> species;
  private final LocalNames names;
  private final Map<String, Details.Stream> streams = new HashMap<>();
  private final Drawing drawing;

  private FlowsheetReport(Simulation simulation, Details details) {
    this.simulation = simulation;
    species = simulation.model().species();
    names = new LocalNames(simulation.model().variables());
    details.streams().forEach(stream -> streams.put(stream.name(), stream));
    drawing = Draftsman.draw(new Scheme(Scheme.unitsOf(simulation)), this::reading);
  }

  public static FlowDiagram diagram(Simulation simulation) {
    return new FlowDiagram(new FlowsheetReport(simulation, simulation.details()).drawing);
  }

  public static void add(Report page, Simulation simulation, Details details) {
    FlowsheetReport report = new FlowsheetReport(simulation, details);
    page.figure(new FlowDiagram(report.drawing));
    report.addStreams(page);
    ColumnReport.addDesigns(page, simulation, report.names);
  }

  private Optional<Cell> reading(Owner owner, String localName) {
    Details.Stream stream = owner.type() == Owner.Type.STREAM ? streams.get(owner.name()) : null;
    return names
        .find(owner, localName)
        .map(variable -> cell(simulation.get(variable), variable.quantity()))
        .or(() -> stream == null ? Optional.empty() : reading(stream, localName));
  }

  private Optional<Cell> reading(Details.Stream stream, String localName) {
    return switch (localName) {
      case "massFlow" -> Optional.of(cell(sum(masses(stream)), Quantity.MASS_FLOW));
      case "T" -> Optional.of(cell(stream.temperature(), Quantity.TEMPERATURE));
      default -> Optional.empty();
    };
  }

  private static Cell cell(double si, Quantity quantity) {
    double shown = quantity.display().fromSi(si);
    int decimals =
        switch (quantity) {
          case TEMPERATURE, TEMPERATURE_DIFFERENCE -> 1;
          case POWER -> Math.abs(shown) < 10 ? 1 : 0;
          default -> Math.abs(shown) < 10 ? 2 : 1;
        };
    String number = Double.isFinite(shown) ? Numbers.fixed(shown, decimals) : "–";
    String unit = Numbers.unit(quantity).replace("deg", "°");
    return Cell.of(Cell.Style.VALUE, (number.replace('-', '−') + " " + unit).strip());
  }

  private void addStreams(Report page) {
    List<String> ids = species.stream().map(Species::id).toList();
    Table states = table(Stream.concat(Stream.of("From", "To"), STATE.stream()).toList());
    Table byMoles = table(ids);
    Table byMass = table(ids);
    for (int s = 0; s < drawing.pipes().size(); s++) {
      Details.Stream stream = streams.get(drawing.pipes().get(s).stream());
      if (stream == null) {
        continue;
      }
      List<Object> cells = new ArrayList<>();
      cells.add(unitWith(stream, Layout.Equipment::outlets));
      cells.add(unitWith(stream, Layout.Equipment::inlets));
      double[] values = {
        stream.temperature(),
        stream.pressure(),
        stream.vaporFraction(),
        sum(stream.flows()),
        sum(masses(stream)),
        stream.enthalpyFlow()
      };
      int[] decimals = {1, 2, 1, 1, 3, 0};
      for (int i = 0; i < values.length; i++) {
        cells.add(STATE.get(i).amount(values[i], Rounding.decimals(decimals[i])));
      }
      states.row(row(s, stream, cells));
      byMoles.row(row(s, stream, percentages(stream.flows())));
      byMass.row(row(s, stream, percentages(masses(stream))));
    }
    page.table(states)
        .foldedTable("Compositions, in mol%", byMoles)
        .foldedTable("Compositions, in wt%", byMass);
  }

  private String unitWith(Details.Stream stream, Function<Layout.Equipment, List<String>> ports) {
    return simulation.model().layout().units().stream()
        .filter(unit -> ports.apply(unit).contains(stream.name()))
        .map(Layout.Equipment::name)
        .findFirst()
        .orElse("battery limit");
  }

  private List<Double> masses(Details.Stream stream) {
    List<Double> masses = new ArrayList<>();
    for (int i = 0; i < species.size(); i++) {
      masses.add(stream.flows().get(i) * species.get(i).molarMass());
    }
    return masses;
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static List<Amount> percentages(List<Double> parts) {
    double total = sum(parts);
    return parts.stream()
        .map(part -> Amount.pure(100 * part / total, Rounding.decimals(2)))
        .toList();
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
