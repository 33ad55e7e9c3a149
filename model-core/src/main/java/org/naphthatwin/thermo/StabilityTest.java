package org.naphthatwin.thermo;

import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Michelsen's test: the feed splits if some trial phase W has a negative tangent plane distance,
 *
 * <pre>tm = 1 + sum W_i (ln W_i + ln phi_i(W) - ln z_i - ln phi_i(z) - 1).</pre>
 *
 * A trial is a split in which the feed's own phase has the whole share.
 *
 * <p>Source: M. L. Michelsen, "The isothermal flash problem. Part I. Stability", Fluid Phase
 * Equilibria 9 (1982) 1-19.
 */
final class StabilityTest extends Descent {
  private static final int SUBSTITUTIONS = 3;
  private static final int MOST_ITERATIONS = 500;
  private static final double NOISE = 1e-13;
  private static final double CLEARLY_UNSTABLE = -1e-2;
  private static final double STATIONARY = 1e-20;

  /** A trial cannot fall to zero if its distance is this many times its squared gradient. */
  private static final double SAFE_MARGIN = 100;

  // By v / b: a gas can only shed a liquid, and a liquid only a vapor.
  private static final double GAS = 10;
  private static final double LIQUID = 1.7;

  private static final double NEAR_FEED = 1e-3;

  private boolean trialIsVapor;
  private double gradientSquared;
  private double distance;

  StabilityTest(Split split, NewtonStep step) {
    super(split, step);
  }

  /**
   * Tests a feed of this v / b. If it is unstable, the split is left at the trial that shows it.
   */
  boolean isStable(double expansion) {
    boolean vaporFirst = expansion < 4;
    boolean unstable = findsSplit(vaporFirst);
    if (distance < CLEARLY_UNSTABLE || expansion > GAS || expansion < LIQUID) {
      return !unstable;
    }
    // Near a critical point both trials may succeed, and only the deeper one is a good start.
    double first = distance;
    boolean deeper = findsSplit(!vaporFirst) && distance < first;
    return !(deeper || (unstable && findsSplit(vaporFirst)));
  }

  private boolean findsSplit(boolean withVapor) {
    trialIsVapor = withVapor;
    CubicPhase feed = withVapor ? split.liquid : split.vapor;
    feed.evaluate(split.feed.fractions, 1, withVapor);
    feed.takeStableRoot();
    split.setVaporShare(withVapor ? 0 : 1);
    split.estimateK();
    distance = energy();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (distance < CLEARLY_UNSTABLE) {
        return true;
      }
      if (gradientSquared < STATIONARY || split.isTrivial()) {
        return distance < -NOISE;
      }
      boolean bothGases = split.liquid.expansion() > GAS && split.vapor.expansion() > GAS;
      if (bothGases
          || (iteration > SUBSTITUTIONS && slidesIntoFeed())
          || (iteration > 0 && distance > SAFE_MARGIN * gradientSquared && distance > 1e-3)) {
        return false;
      }
      distance = iteration < SUBSTITUTIONS ? substitute() : descend(Free.NOTHING, distance);
    }
    if (Double.isNaN(distance)) {
      throw split.feed.traced(new SolverException("flash: the stability test broke down"));
    }
    return distance < -NOISE;
  }

  /** Close to the feed and on a rising parabola, the trial can only end as the feed. */
  private boolean slidesIntoFeed() {
    double rise = 0;
    for (int i = 0; i < split.x.length; i++) {
      rise += (split.y[i] - split.x[i]) * split.mismatch[i];
    }
    return split.spread < NEAR_FEED && Math.abs(rise - 2 * distance) < 0.2 * distance;
  }

  @Override
  double energy() {
    split.distribute();
    double[] trial = trialIsVapor ? split.y : split.x;
    double total = trialIsVapor ? split.sumY : split.sumX;
    (trialIsVapor ? split.vapor : split.liquid).evaluate(trial, total, !trialIsVapor);
    split.compare();
    double[] mismatch = split.mismatch;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < trial.length; i++) {
      double term = trial[i] * mismatch[i];
      sum += term;
      // Substitution multiplies W by exp(g), so a rare species with a large g still counts.
      squares +=
          term * mismatch[i]
              + (mismatch[i] * mismatch[i] > 1 && split.feed.fractions[i] > 0 ? 1 : 0);
    }
    gradientSquared = squares;
    return 1 - total + (trialIsVapor ? sum : -sum);
  }
}
