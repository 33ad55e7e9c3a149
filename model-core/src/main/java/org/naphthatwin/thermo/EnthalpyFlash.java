package org.naphthatwin.thermo;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * The PH flash. From a warm start it solves for the temperature and the split together. Failing
 * that, it brackets the temperature with PT flashes, along which the enthalpy only rises.
 *
 * <p>Newton's method on both together is from M. L. Michelsen, "Multiphase isenthalpic and
 * isentropic flash algorithms", Fluid Phase Equilibria 33 (1987) 13-27.
 */
final class EnthalpyFlash {
  private static final int MOST_ONE_PHASE_STEPS = 10;
  private static final int MOST_BRACKETING_STEPS = 200;
  private static final double TOLERANCE = 1e-12;
  private static final double LARGEST_STEP = 0.3;
  private static final double NARROW_BRACKET = 1e-6;

  /** Over RT: what is accepted when the bracket cannot shrink further. */
  private static final double LOOSEST_EXCESS = 1e-4;

  private final Split split;
  private final Basis basis;
  private final NewtonStep step;
  private final NewtonSolver newton;
  private final TemperatureFlash isothermal;
  private final CubicPhase whole;

  EnthalpyFlash(Split split, NewtonStep step, NewtonSolver newton, TemperatureFlash isothermal) {
    this.split = split;
    this.step = step;
    this.newton = newton;
    this.isothermal = isothermal;
    basis = split.basis;
    whole = isothermal.whole;
  }

  /** As {@link TemperatureFlash#splits}, starting from the basis's temperature. */
  boolean splits(double enthalpy, int phasesBefore) {
    double start = basis.temperature;
    boolean dense = split.vaporShare < 0.5;
    if (phasesBefore == 2 && newton.solve(Free.SHARE_AND_TEMPERATURE, enthalpy)) {
      return true;
    }
    basis.moveTo(start, basis.pressure);
    if (phasesBefore > 0 && heatWhole(enthalpy, dense)) {
      if (isothermal.isWholeStable()) {
        return false;
      }
      if (newton.solve(Free.SHARE_AND_TEMPERATURE, enthalpy)) {
        return true;
      }
    }
    return bracket(enthalpy, start);
  }

  /** Finds the temperature at which the feed has this enthalpy as one phase. */
  private boolean heatWhole(double enthalpy, boolean dense) {
    for (int i = 0; i < MOST_ONE_PHASE_STEPS; i++) {
      whole.evaluate(split.feed.fractions, 1, dense);
      double temperature = basis.temperature;
      double change =
          -split.enthalpyExcess(enthalpy, whole.residualEnthalpy())
              / (split.heatCapacityAs(whole) + split.inertHeatCapacity);
      if (Math.abs(change) < 0.01 * newton.tolerance) {
        return whole.isOnStableRoot();
      }
      if (!(Math.abs(change) < LARGEST_STEP)
          || !Flash.isInRange(temperature * (1 + change), basis.pressure)) {
        return false;
      }
      basis.moveTo(temperature * (1 + change), basis.pressure);
    }
    return false;
  }

  private boolean bracket(double enthalpy, double start) {
    double low = Flash.LOWEST_TEMPERATURE;
    double high = Flash.HIGHEST_TEMPERATURE;
    double temperature = start;
    double lastChange = Double.MAX_VALUE;
    for (int i = 0; i < MOST_BRACKETING_STEPS; i++) {
      basis.moveTo(temperature, basis.pressure);
      boolean two = isothermal.splits(0);
      double excess =
          split.enthalpyExcess(enthalpy, two ? split.residualEnthalpy() : whole.residualEnthalpy());
      double change =
          -excess
              / ((two ? step.heatCapacity() : split.heatCapacityAs(whole))
                  + split.inertHeatCapacity);
      boolean closed = high - low <= 4 * FastMath.ulp(high);
      if (split.enthalpyError(excess) < (closed ? LOOSEST_EXCESS : 10 * TOLERANCE)) {
        return two;
      }
      if ((two || startBoiling(enthalpy)) && finishesSplit(enthalpy, high - low)) {
        return true;
      }
      if (closed) {
        break;
      }
      if (excess > 0) {
        high = temperature;
      } else {
        low = temperature;
      }
      double next = temperature * (1 + Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, change)));
      boolean bracketed = low > Flash.LOWEST_TEMPERATURE && high < Flash.HIGHEST_TEMPERATURE;
      if (!(next > low && next < high)
          || (bracketed && Math.abs(next - temperature) > 0.5 * lastChange)) {
        next = 0.5 * (low + high);
      }
      lastChange = Math.abs(next - temperature);
      temperature = next;
    }
    throw split.feed.traced(
        new SolverException(
            Problem.Kind.NO_STATE,
            "flash: no temperature from "
                + Quantity.TEMPERATURE.show(Flash.LOWEST_TEMPERATURE)
                + " to "
                + Quantity.TEMPERATURE.show(Flash.HIGHEST_TEMPERATURE)
                + " gives an enthalpy of "
                + Quantity.MOLAR_ENERGY.show(enthalpy)
                + " at "
                + Quantity.PRESSURE.show(basis.pressure)));
  }

  private boolean finishesSplit(double enthalpy, double bracket) {
    return bracket < NARROW_BRACKET
        ? newton.polish(Free.SHARE_AND_TEMPERATURE, enthalpy)
        : newton.solve(Free.SHARE_AND_TEMPERATURE, enthalpy);
  }

  /**
   * A pure fluid's enthalpy jumps at its boiling point, where no PT flash lands. If the target lies
   * between the feed's two roots, this starts a split from them by the lever rule.
   */
  private boolean startBoiling(double enthalpy) {
    if (!whole.hasTwoRoots()) {
      return false;
    }
    Arrays.fill(split.lnK, 0);
    split.setLnK(split.lnK);
    split.setVaporShare(0.5);
    split.distribute();
    split.evaluate();
    split.substitute();
    double asLiquid = split.enthalpyExcess(enthalpy, split.liquid.residualEnthalpy());
    double asVapor = split.enthalpyExcess(enthalpy, split.vapor.residualEnthalpy());
    split.setVaporShare(asLiquid / (asLiquid - asVapor));
    return split.hasBothPhases();
  }
}
