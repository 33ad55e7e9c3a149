package org.naphthatwin.flowsheet.internal.unit;

import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * One cut of a column, by Fenske's equation on the volatilities of the equation of state:
 *
 * <pre>d_i / b_i = (d_HK / b_HK) alpha_i ^ Nmin</pre>
 *
 * Each alpha is the geometric mean of those at the top's dew point and the bottom's bubble point.
 */
final class ColumnSection {
  /** Each round gains about two digits. A fixed count keeps the result smooth for recycles. */
  private static final int ROUNDS = 4;

  private static final double TROUTON = 10.6;
  private static final double LARGEST_LN_RATIO = 80;

  final ProcessStream up;
  final ProcessStream down;

  /** {@link #up} at its dew point. */
  final PhaseState top;

  double minimumStages;

  private final PhaseState bottom;
  private final String column;
  private final Column.Cut cut;
  private final Mixture mixture;
  private final Workspace workspace;
  private final double[] lnAlpha;
  private final double[] rising;
  private final double[] falling;

  ColumnSection(String column, Column.Cut cut, Mixture mixture, Workspace workspace) {
    this.column = column;
    this.cut = cut;
    this.mixture = mixture;
    this.workspace = workspace;
    int size = mixture.size();
    up = new ProcessStream(size);
    down = new ProcessStream(size);
    top = new PhaseState(size);
    bottom = new PhaseState(size);
    lnAlpha = new double[size];
    rising = new double[size];
    falling = new double[size];
  }

  /** Divides a flowing feed into a saturated vapor and a saturated liquid. */
  void solve(ProcessStream feed, double pressure) {
    int heavy = cut.heavy().species();
    double heavyBoils = mixture.species().get(heavy).boilingPoint();
    for (int i = 0; i < lnAlpha.length; i++) {
      lnAlpha[i] = TROUTON * (1 - mixture.species().get(i).boilingPoint() / heavyBoils);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; round > 0 && i < lnAlpha.length; i++) {
        lnAlpha[i] = foundLnAlpha(i);
      }
      distribute(feed);
      try {
        workspace.flash().atDewPoint(up.flows, pressure, top);
        workspace.flash().atBubblePoint(down.flows, pressure, bottom);
      } catch (SolverException e) {
        throw new SolverException(
            new Problem(
                Problem.Kind.IMPOSSIBLE_SPLIT,
                name()
                    + " cannot both boil and condense at "
                    + Quantity.PRESSURE.show(pressure)
                    + "; change the pressure or the keys"),
            e);
      }
      if (Trace.isOn()) {
        trace(round + 1, feed);
      }
    }
    up.takeState(top);
    down.takeState(bottom);
  }

  /** The least vapor flow above the feed, in mol/s. */
  double minimumVapor(ProcessStream feed) {
    return Underwood.minimumVapor(
        lnAlpha,
        feed.flows,
        rising,
        feed.vaporFraction(),
        cut.light().species(),
        cut.heavy().species());
  }

  /** Gilliland's correlation, in Molokanov's form. */
  double stages(double reflux, double minimumReflux) {
    double x = (reflux - minimumReflux) / (reflux + 1);
    double y = 1 - Elementary.exp((1 + 54.4 * x) / (11 + 117.2 * x) * (x - 1) / Math.sqrt(x));
    return (minimumStages + y) / (1 - y);
  }

  /** Kirkbride's share of the stages that lie above the feed, written in recoveries. */
  double shareAboveFeed(ProcessStream feed) {
    int light = cut.light().species();
    int heavy = cut.heavy().species();
    double trace = 1e-9 * feed.molarFlow();
    double keys = (feed.flows[light] + trace) / (feed.flows[heavy] + trace);
    double losses = falling[light] / rising[heavy];
    double ratio =
        FastMath.pow(
            keys * losses * losses * Mixture.share(up.molarFlow(), down.molarFlow()), 0.206);
    return ratio / (1 + ratio);
  }

  private double foundLnAlpha(int i) {
    int heavy = cut.heavy().species();
    return 0.5 * (top.lnK(i) - top.lnK(heavy) + bottom.lnK(i) - bottom.lnK(heavy));
  }

  private void trace(int round, ProcessStream feed) {
    int worst = cut.light().species();
    for (int i = 0; i < lnAlpha.length; i++) {
      if (feed.flows[i] > 0
          && Math.abs(foundLnAlpha(i) - lnAlpha[i])
              > Math.abs(foundLnAlpha(worst) - lnAlpha[worst])) {
        worst = i;
      }
    }
    Trace.iteration(
        column,
        "cut " + cut.light().id() + "/" + cut.heavy().id() + ", round",
        round,
        Math.abs(foundLnAlpha(worst) - lnAlpha[worst]),
        "ln alpha of "
            + mixture.species().get(worst).id()
            + ", least stages "
            + Trace.brief(minimumStages));
  }

  private void distribute(ProcessStream feed) {
    double lightRecovery = workspace.values[cut.light().recovery()];
    double heavyRecovery = workspace.values[cut.heavy().recovery()];
    String fault = cut.fault(lightRecovery, heavyRecovery);
    if (!fault.isEmpty()) {
      throw new SolverException(Problem.Kind.IMPOSSIBLE_SPLIT, fault);
    }
    double lnHeavyRatio = Elementary.log((1 - heavyRecovery) / heavyRecovery);
    double lnLightRatio = Elementary.log(lightRecovery / (1 - lightRecovery));
    minimumStages = (lnLightRatio - lnHeavyRatio) / lnAlpha[cut.light().species()];
    if (!(minimumStages > 0 && minimumStages < Column.MOST_STAGES)) {
      throw new SolverException(
          Problem.Kind.IMPOSSIBLE_SPLIT,
          name()
              + " has keys that are about equally volatile at this pressure, or in reverse order");
    }
    for (int i = 0; i < lnAlpha.length; i++) {
      double lnRatio = lnHeavyRatio + minimumStages * lnAlpha[i];
      double ratio =
          Elementary.exp(Math.max(-LARGEST_LN_RATIO, Math.min(LARGEST_LN_RATIO, lnRatio)));
      falling[i] = 1 / (1 + ratio);
      rising[i] = ratio * falling[i];
    }
    Streams.draw(mixture, feed, rising, up);
    Streams.draw(mixture, feed, falling, down);
  }

  private String name() {
    return "impossible split: the cut between " + cut.light().id() + " and " + cut.heavy().id();
  }
}
