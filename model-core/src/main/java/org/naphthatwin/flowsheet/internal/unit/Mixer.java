package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Joins streams without heat, at its stated pressure or else that of its first inlet. The others
 * count as pumped or let down to it, with no work.
 */
record Mixer(Layout.Equipment equipment, int pressure) implements UnitOperation {
  Mixer(Layout.Equipment equipment, Node node, UnitContext context) {
    this(equipment, Ports.of(equipment, node, context).optionalPressure());
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    return (inlets, outlets) -> {
      ProcessStream outlet = outlets[0];
      Arrays.fill(outlet.flows, 0);
      outlet.poisonFlow = 0;
      double enthalpyFlow = 0;
      ProcessStream largest = inlets[0];
      for (ProcessStream inlet : inlets) {
        for (int i = 0; i < outlet.flows.length; i++) {
          outlet.flows[i] += inlet.flows[i];
        }
        outlet.poisonFlow += inlet.poisonFlow;
        enthalpyFlow += inlet.enthalpyFlow();
        largest = inlet.molarFlow() > largest.molarFlow() ? inlet : largest;
      }
      double mixedAt = Ports.valueOr(workspace.values, pressure, inlets[0].pressure());
      Streams.setTemperature(workspace, outlet, largest.temperature(), mixedAt);
      outlet.flashAtEnthalpy(workspace.flash(), enthalpyFlow, mixedAt, largest.temperature());
      return 0;
    };
  }
}
