package org.naphthatwin.workbench.study.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;

/** The present state of a simulation as tables. */
public final class StateTables {
  private static final Set<Kind> BY_SPECIES =
      Set.of(Kind.SPECIES_FLOW, Kind.MOLE_FRACTION, Kind.MASS_FRACTION, Kind.VOLUME_FRACTION);

  private final Simulation simulation;
  private final Model model;
  private final Variables variables;

  public StateTables(Simulation simulation) {
    this.simulation = simulation;
    model = simulation.model();
    variables = model.variables();
  }

  /** Inputs, outputs and the flows of the streams. */
  public Document document() {
    return CaseTables.titled(model)
        .table(scalars(Variable.Role.INPUT, "Input"))
        .table(scalars(Variable.Role.OUTPUT, "Output"))
        .table(flows());
  }

  /**
   * All of one role but the flows and shares of species: the feeds first, then the units, then the
   * rest.
   */
  Table scalars(Variable.Role role, String header) {
    List<Owner> feeds = variables.feeds();
    return values(
        header,
        variables.where(meaning -> !BY_SPECIES.contains(meaning.kind())).stream()
            .filter(variable -> variable.role() == role)
            .sorted(Comparator.comparing(each -> !feeds.contains(variables.meaning(each).owner())))
            .toList());
  }

  public Table values(String header, List<Variable> shown) {
    Table table = new Table(header, "Value", "Unit", "Description");
    for (Variable variable : shown) {
      table.row(
          variable.name(),
          Field.of(model, variable).amount(simulation.get(variable)),
          variable.quantity(),
          variable.description());
    }
    return table;
  }

  /** The streams whose flows are variables, the feeds first. */
  List<Owner> streams() {
    return Stream.concat(variables.feeds().stream(), variables.streamsWithFlows().stream())
        .distinct()
        .toList();
  }

  /** In kmol/h, in the order of the species. */
  double[] shownFlows(Owner stream) {
    return Arrays.stream(flows(stream)).map(flowField(stream)::shown).toArray();
  }

  private double[] flows(Owner stream) {
    if (!Flowsheets.targeted(model).isEmpty()) {
      // A target may have scaled a feed, whose inputs then give only its analysis.
      return simulation.details().streams().stream()
          .filter(each -> each.name().equals(stream.name()))
          .flatMap(each -> each.flows().stream())
          .mapToDouble(Double::doubleValue)
          .toArray();
    }
    return variables.all(stream, Kind.SPECIES_FLOW).stream().mapToDouble(simulation::get).toArray();
  }

  private static Field flowField(Owner stream) {
    return new Field(stream.name() + ".flow", Quantity.MOLAR_FLOW);
  }

  Table flows() {
    List<Object> headings = new ArrayList<>(List.of("Species", "Name"));
    List<List<Object>> rows = new ArrayList<>();
    model.species().forEach(each -> rows.add(new ArrayList<>(List.of(each.id(), each.name()))));
    for (Owner stream : streams()) {
      Field field = flowField(stream);
      headings.addAll(List.of(field, "mol%"));
      double[] flows = flows(stream);
      double total = Arrays.stream(flows).map(field::shown).sum();
      for (int i = 0; i < flows.length; i++) {
        rows.get(i).add(field.amount(flows[i], Rounding.decimals(total < 10 ? 6 : 3)));
        rows.get(i).add(Amount.pure(100 * field.shown(flows[i]) / total, Rounding.decimals(2)));
      }
    }
    Table table = new Table(headings);
    rows.forEach(table::row);
    return table;
  }

  /** One row for each place in each bed. */
  public LongTable profile() {
    List<Details.Profile> profiles = simulation.details().profiles();
    if (profiles.isEmpty()) {
      throw new BadInputException("--profile: the case " + model.name() + " has no bed");
    }
    List<Field> fields =
        new ArrayList<>(
            List.of(
                new Field("bed"),
                new Field("position", Quantity.FRACTION),
                new Field("T", Quantity.TEMPERATURE),
                new Field("P", Quantity.PRESSURE),
                new Field("vaporFraction", Quantity.FRACTION)));
    for (Variable flow : variables.all(Owner.FEED, Kind.SPECIES_FLOW)) {
      fields.add(new Field(variables.meaning(flow).localName(), flow.quantity()));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Details.Profile profile : profiles) {
      for (Details.Point at : profile.points()) {
        List<Object> cells = new ArrayList<>(List.of(profile.bed()));
        Stream.concat(
                Stream.of(at.position(), at.temperature(), at.pressure(), at.vaporFraction()),
                at.flows().stream())
            .forEach(si -> cells.add(fields.get(cells.size()).amount(si)));
        rows.add(cells);
      }
    }
    return LongTable.of(fields, rows);
  }
}
