package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** Sends a share of each species to its first outlet, at the inlet's temperature and pressure. */
final class Separator implements UnitOperation {
  private static final Key SHARES =
      Key.amounts(
          "shares",
          Quantity.FRACTION,
          0,
          1,
          "The share of each species that goes to the first outlet. Of the others, none does.");

  static final UnitType TYPE =
      UnitType.of(
              "separator",
              "Takes a stated share of each species.",
              Symbol.SEPARATOR,
              Keys.of(SHARES),
              Separator::bySpecies)
          .withPorts(Ports.ONE, Ports.named("taken", "rest"));

  /** Says what goes to the first outlet. */
  interface Rule {
    void fill(double[] flows, double[] values, double[] shares);
  }

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final Rule rule;
  private final int duty;

  Separator(StatedUnit unit, Rule rule) {
    equipment = unit.equipment();
    this.rule = rule;
    mixture = unit.context().mixture();
    duty = unit.duty("duty", "Heat that keeps the temperature across");
  }

  private static Separator bySpecies(StatedUnit unit) {
    double[] stated =
        unit.context().mixture().species().amounts(SHARES.node(unit.node()), SHARES.amount()::read);
    return new Separator(
        unit, (flows, values, shares) -> System.arraycopy(stated, 0, shares, 0, stated.length));
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    double[] shares = new double[mixture.size()];
    return List.of(
        (inlets, outlets, energy) -> {
          ProcessStream inlet = inlets[0];
          rule.fill(inlet.flows, workspace.values, shares);
          double heat = -inlet.enthalpyFlow();
          for (ProcessStream outlet : outlets) {
            Streams.draw(mixture, inlet, shares, outlet);
            Streams.setTemperature(workspace, outlet, inlet.temperature(), inlet.pressure());
            heat += outlet.enthalpyFlow();
            for (int i = 0; i < shares.length; i++) {
              shares[i] = 1 - shares[i];
            }
          }
          workspace.values[duty] = heat;
          energy.addHeat(heat);
        });
  }
}
