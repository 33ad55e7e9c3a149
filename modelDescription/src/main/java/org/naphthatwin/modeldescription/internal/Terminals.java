package org.naphthatwin.modeldescription.internal;

import java.util.List;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.FmiVersion;

/**
 * A terminal for each stream whose temperature, pressure and flows are all pins. Those of one form
 * have the same members, so that one FMU's product plugs into the next one's feed. FMI 2.0.4 took
 * this file over from FMI 3 as it is.
 */
final class Terminals {
  private Terminals() {}

  static Xml of(Pins pins) {
    Xml root = new Xml("fmiTerminalsAndIcons").with("fmiVersion", FmiVersion.FMI3.number());
    Xml graphics = root.add("GraphicalRepresentation");
    square(graphics.add("CoordinateSystem")).with("suggestedScalingFactorTo_mm", 0.1);
    square(graphics.add("Icon"));

    List<Owner> streams =
        pins.model().variables().streams().stream()
            .filter(stream -> pins.members(stream).stream().allMatch(pins::contains))
            .toList();
    if (!streams.isEmpty()) {
      Xml terminals = root.add("Terminals");
      streams.forEach(stream -> add(terminals, stream, pins));
    }
    return root;
  }

  private static void add(Xml terminals, Owner stream, Pins pins) {
    String kind =
        switch (pins.form()) {
          case FLOWS -> "MaterialStream";
          case MASS -> "MassFractionStream";
          case MOLE -> "MoleFractionStream";
        };
    Xml terminal =
        terminals
            .add("Terminal")
            .with("name", stream.name())
            .with("matchingRule", "plug")
            .with("terminalKind", "org.naphthatwin." + kind)
            .with("description", "Temperature, pressure and flows of the stream " + stream.name());
    Variables variables = pins.model().variables();
    for (Variable variable : pins.members(stream)) {
      terminal
          .add("TerminalMemberVariable")
          .with("variableName", variable.name())
          .with("memberName", variables.meaning(variable).localName())
          .with("variableKind", "signal");
    }
  }

  private static Xml square(Xml element) {
    return element.with("x1", -100).with("y1", -100).with("x2", 100).with("y2", 100);
  }
}
