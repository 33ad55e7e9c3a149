package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;

/** The present state of a simulation as tables, in plant units. */
public final class StateTables {
  private static final String FLOW = ".flow.";

  private final Simulation simulation;
  private final Model model;

  public StateTables(Simulation simulation) {
    this.simulation = simulation;
    model = simulation.model();
  }

  /** Inputs, outputs and the flows of the streams. */
  public String text() {
    return String.join(
        "\n",
        model.name() + ": " + Table.show(model.description()) + "\n",
        scalars(Variable.Role.INPUT, "Input").toText(),
        scalars(Variable.Role.OUTPUT, "Output").toText(),
        flows().toText());
  }

  /** All of one role but the flows of species: the feed first, then the units, then the rest. */
  Table scalars(Variable.Role role, String header) {
    Predicate<Variable> ofFeed = variable -> variable.name().startsWith("feed.");
    return values(
        header,
        model.variables().withRole(role).stream()
            .filter(variable -> !variable.name().contains(FLOW))
            .sorted(Comparator.comparing(ofFeed.negate()::test))
            .toList());
  }

  public Table values(String header, List<Variable> variables) {
    Table table = new Table(header, "Value", "Unit", "Description");
    for (Variable variable : variables) {
      table.row(
          variable.name(),
          Field.of(variable).shown(simulation.get(variable)),
          Numbers.unit(variable.quantity()),
          variable.description());
    }
    return table;
  }

  /** The streams whose flows are variables, the feed first. */
  List<String> streams() {
    String suffix = FLOW + model.species().get(0).id();
    return model.variables().all().stream()
        .map(Variable::name)
        .filter(name -> name.endsWith(suffix))
        .map(name -> name.substring(0, name.length() - suffix.length()))
        .sorted(Comparator.comparing(stream -> !stream.equals("feed")))
        .toList();
  }

  /** In kmol/h, in the order of the species. */
  double[] flows(String stream) {
    Field field = new Field(stream, Quantity.MOLAR_FLOW);
    return model.species().stream()
        .mapToDouble(species -> field.shown(simulation.get(stream + FLOW + species.id())))
        .toArray();
  }

  Table flows() {
    List<String> headers = new ArrayList<>(List.of("Species", "Name"));
    List<double[]> columns = new ArrayList<>();
    for (String stream : streams()) {
      headers.add(Numbers.label(stream + ".flow", Quantity.MOLAR_FLOW));
      headers.add("mol%");
      columns.add(flows(stream));
    }
    Table table = new Table(headers);
    for (int i = 0; i < model.species().size(); i++) {
      Species species = model.species().get(i);
      List<Object> cells = new ArrayList<>(List.of(species.id(), species.name()));
      for (double[] flows : columns) {
        double total = Arrays.stream(flows).sum();
        cells.add(Numbers.fixed(flows[i], total < 10 ? 6 : 3));
        cells.add(Numbers.fixed(100 * flows[i] / total, 2));
      }
      table.row(cells);
    }
    return table;
  }

  /** One row for each place in each bed. */
  public void printProfile(Format format, PrintWriter out) {
    List<Details.Profile> profiles = simulation.details().profiles();
    if (profiles.isEmpty()) {
      throw new BadInputException("--profile: the case " + model.name() + " has no bed");
    }
    List<Field> fields =
        new ArrayList<>(
            List.of(
                new Field("position", Quantity.FRACTION),
                new Field("T", Quantity.TEMPERATURE),
                new Field("P", Quantity.PRESSURE),
                new Field("vaporFraction", Quantity.FRACTION)));
    int states = fields.size();
    model
        .species()
        .forEach(each -> fields.add(new Field("flow." + each.id(), Quantity.MOLAR_FLOW)));
    ResultWriter writer = new ResultWriter(format, out, "bed", fields);
    for (Details.Profile profile : profiles) {
      for (Details.Point at : profile.points()) {
        double[] state = {at.position(), at.temperature(), at.pressure(), at.vaporFraction()};
        writer.row(profile.bed(), i -> i < states ? state[i] : at.flows().get(i - states));
      }
    }
    writer.finish();
  }
}
