package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** Sends a share of each species to its first outlet, at the inlet's temperature and pressure. */
final class Separator implements UnitOperation {
  /** Says what goes to the first outlet. */
  interface Rule {
    void fill(double[] flows, double[] values, double[] shares);
  }

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final Rule rule;
  private final int duty;

  Separator(Layout.Equipment equipment, Node node, UnitContext context, Rule rule) {
    this.equipment = equipment;
    this.rule = rule;
    mixture = context.mixture();
    duty =
        Ports.of(equipment, node, context).duty("duty", "Heat that keeps the temperature across");
  }

  static Separator bySpecies(Layout.Equipment equipment, Node node, UnitContext context) {
    double[] stated =
        context
            .mixture()
            .species()
            .amounts(node.get("shares"), share -> share.value(Quantity.FRACTION, 0, 1));
    return new Separator(
        equipment,
        node,
        context,
        (flows, values, shares) -> System.arraycopy(stated, 0, shares, 0, stated.length));
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    double[] shares = new double[mixture.size()];
    return (inlets, outlets) -> {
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
      return heat;
    };
  }
}
