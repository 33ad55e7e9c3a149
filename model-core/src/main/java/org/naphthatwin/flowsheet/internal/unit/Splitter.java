package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Fittings;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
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
public final class Splitter implements UnitOperation, Part.Source {
  private static final double ROUNDING = 1e-12;

  /** Bounds a first guess where little or nothing is purged. */
  private static final double LEAST_PURGE = 0.1;

  private static final Key SHARES =
      Key.amounts(
          "shares",
          Quantity.FRACTION,
          0,
          1,
          "The share of the inlet for each outlet but the last.");
  private static final Key FLOWS =
      Key.amounts(
          "flows",
          Quantity.MOLAR_FLOW,
          0,
          Limits.MOST_FLOW,
          "The flow for each outlet but the last, in place of shares.");

  public static final UnitType TYPE =
      UnitType.of(
              "splitter",
              "Divides a stream without changing it.",
              Symbol.SPLITTER,
              Keys.alternatives(SHARES, FLOWS),
              Splitter::new)
          .withPorts(Ports.ONE, Ports.SEVERAL);

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final boolean byFlow;
  private final int[] amounts;

  /** Whether a stated splitter holds this outlet at a flow. */
  public static boolean fixesFlow(Node splitter, String outlet) {
    return FLOWS.section(splitter).has(outlet);
  }

  private Splitter(StatedUnit unit) {
    equipment = unit.equipment();
    mixture = unit.context().mixture();
    Node node = unit.node();
    byFlow = FLOWS.isIn(node);
    if (byFlow == SHARES.isIn(node)) {
      throw node.error("expected either 'shares' or 'flows', for each outlet but the last");
    }
    Key key = byFlow ? FLOWS : SHARES;
    Node stated = key.node(node);
    List<String> outlets = equipment.outlets().subList(0, equipment.outlets().size() - 1);
    stated.allowKeys(outlets);

    amounts = new int[outlets.size()];
    double sum = 0;
    for (int k = 0; k < amounts.length; k++) {
      String outlet = outlets.get(k);
      amounts[k] =
          unit.nestedSetting(
              outlet + (byFlow ? "Flow" : "Share"),
              key.amount(),
              List.of(key.name(), outlet),
              byFlow ? "Flow asked for " + outlet + " of" : "Share that goes to " + outlet + " in");
      sum += unit.start(amounts[k]);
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
  public Part declarePart(Site site) {
    return Fittings.splitter(site, amounts);
  }

  @Override
  public String whyNoPart() {
    return byFlow ? "" : "is stated by shares; state its flows";
  }

  @Override
  public boolean regulates(int outlet, Site site) {
    return outlet < amounts.length || site.isInletRegulated();
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(new Division(workspace));
  }

  private final class Division implements Divider {
    private final Workspace workspace;
    private final double[] shares = new double[mixture.size()];
    private boolean makesUp;
    private boolean wasShort;

    private Division(Workspace workspace) {
      this.workspace = workspace;
    }

    @Override
    public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
      ProcessStream inlet = inlets[0];
      double asked = 0;
      double left = 1;
      for (int k = 0; k < outlets.length; k++) {
        double share = left;
        if (k < amounts.length) {
          double amount = workspace.values[amounts[k]];
          share = byFlow ? Mixture.share(amount, inlet.molarFlow()) : amount;
          asked += amount;
        }
        Arrays.fill(shares, makesUp && byFlow ? share : Math.min(share, left));
        left = Math.max(0, left - shares[0]);
        Streams.draw(mixture, inlet, shares, outlets[k]);
        outlets[k].takeStateOf(inlet);
      }
      if (!byFlow && asked > 1 + ROUNDING) {
        throw new SolverException(Problem.Kind.IMPOSSIBLE_SPLIT, tooMuch(asked));
      }
      wasShort = byFlow && asked > (1 + ROUNDING) * inlet.molarFlow();
      if (wasShort) {
        workspace.warn(
            new Problem(
                Problem.Kind.SHORT_OF_FLOW,
                equipment.name(),
                "",
                equipment.name() + " gets less than the flows asked of it"));
      }
    }

    @Override
    public double flowInLoop(int outlet, double added) {
      if (byFlow) {
        return outlet < amounts.length ? workspace.values[amounts[outlet]] : 0;
      }
      double rest = 1;
      for (int amount : amounts) {
        rest -= workspace.values[amount];
      }
      double share =
          Math.max(0, outlet < amounts.length ? workspace.values[amounts[outlet]] : rest);
      return added * share / Math.max(1 - share, LEAST_PURGE);
    }

    @Override
    public void makeUpShortfall(boolean on) {
      makesUp = on;
    }

    @Override
    public boolean wasShort() {
      return wasShort;
    }
  }

  private static String tooMuch(double sum) {
    return "impossible split: the shares sum to "
        + Quantity.FRACTION.show(sum)
        + "; expected 100 % at most";
  }
}
