package org.naphthatwin.modeldescription.internal;

import java.util.List;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;

/**
 * A terminal for each stream whose flows are variables. All have the same members, temperature,
 * pressure and flows, so that one FMU's product plugs into the next one's feed.
 */
final class Terminals {
  private static final String FLOW = ".flow.";

  private Terminals() {}

  static Xml of(Model model) {
    Xml root = new Xml("fmiTerminalsAndIcons").with("fmiVersion", FmiVersion.FMI3.number());
    Xml graphics = root.add("GraphicalRepresentation");
    square(graphics.add("CoordinateSystem")).with("suggestedScalingFactorTo_mm", 0.1);
    square(graphics.add("Icon"));
    List<String> names = model.variables().all().stream().map(Variable::name).toList();
    Xml terminals = root.add("Terminals");
    names.stream()
        .filter(name -> name.contains(FLOW))
        .map(name -> name.substring(0, name.indexOf(FLOW)))
        .distinct()
        .forEach(stream -> add(terminals, stream, names));
    return root;
  }

  private static void add(Xml terminals, String stream, List<String> names) {
    Xml terminal =
        terminals
            .add("Terminal")
            .with("name", stream)
            .with("matchingRule", "plug")
            .with("terminalKind", "org.naphthatwin.MaterialStream")
            .with("description", "Temperature, pressure and molar flows of the stream " + stream);
    for (String name : names) {
      if (name.equals(stream + ".T")
          || name.equals(stream + ".P")
          || name.startsWith(stream + FLOW)) {
        terminal
            .add("TerminalMemberVariable")
            .with("variableName", name)
            .with("memberName", name.substring(stream.length() + 1))
            .with("variableKind", "signal");
      }
    }
  }

  private static Xml square(Xml element) {
    return element.with("x1", -100).with("y1", -100).with("x2", 100).with("y2", 100);
  }
}
