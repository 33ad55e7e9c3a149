package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Divides a stream without changing it. Every outlet but the last has a share of the inlet, or a
 * flow that it takes as far as there is one. The last takes the rest.
 */
final class Splitter implements UnitOperation {
  private static final double ROUNDING = 1e-12;

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final boolean byFlow;
  private final int[] amounts;

  Splitter(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    mixture = context.mixture();
    byFlow = node.has("flows");
    if (byFlow == node.has("shares")) {
      throw node.error("expected either 'shares' or 'flows', for each outlet but the last");
    }
    Node stated = node.get(byFlow ? "flows" : "shares");
    List<String> outlets = equipment.outlets().subList(0, equipment.outlets().size() - 1);
    stated.allowKeys(outlets);
    Ports ports = Ports.of(equipment, node, context);
    amounts = new int[outlets.size()];
    double sum = 0;
    for (int k = 0; k < amounts.length; k++) {
      String outlet = outlets.get(k);
      amounts[k] =
          byFlow
              ? ports.input(
                  outlet + "Flow",
                  stated.get(outlet),
                  Quantity.MOLAR_FLOW,
                  0,
                  Limits.MOST_FLOW,
                  "Flow asked for " + outlet + " of")
              : ports.input(
                  outlet + "Share",
                  stated.get(outlet),
                  Quantity.FRACTION,
                  0,
                  1,
                  "Share that goes to " + outlet + " in");
      sum += context.table().start(amounts[k]);
    }
    if (!byFlow && sum > 1 + ROUNDING) {
      throw stated.error(tooMuch(sum));
    }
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
      double asked = 0;
      double left = 1;
      for (int k = 0; k < outlets.length; k++) {
        double share = left;
        if (k < amounts.length) {
          double amount = workspace.values[amounts[k]];
          share = byFlow ? Mixture.share(amount, inlet.molarFlow()) : amount;
          asked += share;
        }
        Arrays.fill(shares, Math.min(share, left));
        left -= shares[0];
        Streams.draw(mixture, inlet, shares, outlets[k]);
        outlets[k].takeStateOf(inlet);
      }
      if (asked > 1 + ROUNDING) {
        if (!byFlow) {
          throw new SolverException(Problem.Kind.IMPOSSIBLE_SPLIT, tooMuch(asked));
        }
        workspace.warn(
            new Problem(
                Problem.Kind.SHORT_OF_FLOW,
                equipment.name(),
                "",
                equipment.name() + " gets less than the flows asked of it"));
      }
      return 0;
    };
  }

  private static String tooMuch(double sum) {
    return "impossible split: the shares sum to "
        + Quantity.FRACTION.show(sum)
        + "; expected 100 % at most";
  }
}
