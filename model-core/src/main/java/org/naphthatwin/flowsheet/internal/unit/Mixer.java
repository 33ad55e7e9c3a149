package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Drums;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Joins streams without heat, at its stated pressure or else that of its first inlet that flows.
 * The others count as pumped or let down to it, with no work.
 */
record Mixer(Layout.Equipment equipment, int pressure) implements UnitOperation, Part.Source {
  private static final Key PRESSURE =
      StatedUnit.pressureKey("The pressure. By default, that of the first inlet that flows.");

  static final UnitType TYPE =
      UnitType.of(
              "mixer", "Joins streams, without heat.", Symbol.MIXER, Keys.of(PRESSURE), Mixer::read)
          .withPorts(Ports.SEVERAL, Ports.ONE);

  private static Mixer read(StatedUnit unit) {
    return new Mixer(
        unit.equipment(),
        PRESSURE.isIn(unit.node()) ? unit.heldPressure(PRESSURE) : StatedUnit.ABSENT);
  }

  private static ProcessStream leading(ProcessStream[] inlets) {
    for (ProcessStream inlet : inlets) {
      if (inlet.isFlowing()) {
        return inlet;
      }
    }
    return inlets[0];
  }

  @Override
  public Part declarePart(Site site) {
    return regulates(0, site) ? Drums.surge(site) : Drums.junction(site);
  }

  /** One that feeds a pump is a surge drum. */
  @Override
  public boolean regulates(int outlet, Site site) {
    return site.feeds(PumpCompressor.PUMP.word());
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(
        (inlets, outlets, energy) -> {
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
          double mixedAt =
              StatedUnit.valueOr(workspace.values, pressure, leading(inlets).pressure());
          Streams.setTemperature(workspace, outlet, largest.temperature(), mixedAt);
          outlet.flashAtEnthalpy(workspace.flash(), enthalpyFlow, mixedAt, largest.temperature());
        });
  }
}
