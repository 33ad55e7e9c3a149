package org.naphthatwin.fmu.modelica;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/**
 * The model that gives a mixer its enthalpies: a flash of all species in the first case's fluid.
 */
final class MixerFluid {
  private final Instance instance;
  private final Variables firstCase;

  MixerFluid(Case first, SpeciesList species) {
    Node root = first.unwrap(CaseTree.class).root();
    Map<String, Node> flows = new LinkedHashMap<>();
    species.all().forEach(one -> flows.put(one.id(), text(root, "1 mol/s")));
    Node empty = Node.map(root.location(), Map.of());
    List<Node> ids = species.all().stream().map(one -> text(root, one.id())).toList();
    Model model =
        Flowsheets.read(
            empty
                .with("format", text(root, "1"))
                .with("name", text(root, "fluid"))
                .with("species", Node.list(root.location(), ids))
                .with("thermo", root.section("thermo"))
                .with(
                    "feed",
                    empty
                        .with("T", text(root, "400 K"))
                        .with("P", text(root, "20 bar"))
                        .with("flows", Node.map(root.location(), flows)))
                .with("units", empty.with("drum", empty.with("type", text(root, "flash")))));
    Variables table = model.variables();
    List<Variable> inputs = new ArrayList<>();
    inputs.add(table.get(Owner.FEED, Kind.TEMPERATURE));
    inputs.add(table.get(Owner.FEED, Kind.PRESSURE));
    inputs.addAll(table.all(Owner.FEED, Kind.SPECIES_FLOW));
    firstCase = first.model().variables();
    List<Variable> parameters =
        table.where(meaning -> meaning.owner().equals(Owner.FLUID)).stream()
            .filter(
                variable -> variable.isSettable() && firstCase.find(variable.name()).isPresent())
            .toList();
    List<Variable> enthalpy = List.of(table.get(Owner.FEED, Kind.ENTHALPY_FLOW));
    instance = new Instance("Mixer", model, parameters, inputs, enthalpy);
  }

  private static Node text(Node root, String text) {
    return Node.scalar(root.location(), text);
  }

  Instance instance() {
    return instance;
  }

  /** The fluid's parameters may have been fitted or set, so they take the first case's values. */
  String arguments() {
    return instance.arguments(parameter -> firstCase.get(parameter.name()).start());
  }
}
