package org.naphthatwin.modeldescription.internal;

import java.util.Set;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.FmiVersion;

/**
 * A terminal for each stream whose flows are variables. All have the same members, temperature,
 * pressure and flows, so that one FMU's product plugs into the next one's feed.
 */
final class Terminals {
  private static final Set<Kind> MEMBERS =
      Set.of(Kind.TEMPERATURE, Kind.PRESSURE, Kind.SPECIES_FLOW);

  private Terminals() {}

  static Xml of(Model model) {
    Xml root = new Xml("fmiTerminalsAndIcons").with("fmiVersion", FmiVersion.FMI3.number());
    Xml graphics = root.add("GraphicalRepresentation");
    square(graphics.add("CoordinateSystem")).with("suggestedScalingFactorTo_mm", 0.1);
    square(graphics.add("Icon"));

    Xml terminals = root.add("Terminals");
    model.variables().streams().forEach(stream -> add(terminals, stream, model.variables()));
    return root;
  }

  private static void add(Xml terminals, Owner stream, Variables variables) {
    Xml terminal =
        terminals
            .add("Terminal")
            .with("name", stream.name())
            .with("matchingRule", "plug")
            .with("terminalKind", "org.naphthatwin.MaterialStream")
            .with(
                "description",
                "Temperature, pressure and molar flows of the stream " + stream.name());
    for (Variable variable : variables) {
      Meaning meaning = variables.meaning(variable);
      if (meaning.owner().equals(stream) && MEMBERS.contains(meaning.kind())) {
        terminal
            .add("TerminalMemberVariable")
            .with("variableName", variable.name())
            .with("memberName", meaning.localName())
            .with("variableKind", "signal");
      }
    }
  }

  private static Xml square(Xml element) {
    return element.with("x1", -100).with("y1", -100).with("x2", 100).with("y2", 100);
  }
}
