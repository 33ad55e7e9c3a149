package org.naphthatwin.thermo;

import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import java.util.Arrays;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Vapor-liquid equilibrium of one {@link Fluid}: a workspace for one thread, which allocates
 * nothing as it solves and remembers nothing between calls.
 *
 * <p>Values are SI. Amounts need not be normalized and may be zero, but not all of them. The state
 * passed in is the warm start and receives the result; any start gives the same answer, to about
 * 1e-10. A failure raises {@link SolverException} and leaves the state as it was.
 */
public final class Flash {
  static final double LOWEST_TEMPERATURE = 50;
  static final double HIGHEST_TEMPERATURE = 2000;
  private static final double LOWEST_PRESSURE = 1e-9;
  private static final double HIGHEST_PRESSURE = 1e8;
  private static final double COLD_START_TEMPERATURE = 400;

  private static final double TIGHTEST_TOLERANCE = 1e-10;
  private static final double LOOSEST_TOLERANCE = 1e-4;

  private final Fluid fluid;
  private final Split split;
  private final Basis basis;
  private final NewtonStep step;
  private final TemperatureFlash isothermal;
  private final EnthalpyFlash adiabatic;
  private final Saturation saturation;
  private final double[] none;

  public Flash(Fluid fluid) {
    this(fluid, TIGHTEST_TOLERANCE);
  }

  private Flash(Fluid fluid, double tolerance) {
    this.fluid = fluid;
    split = new Split(fluid);
    basis = split.basis;
    step = new NewtonStep(split);
    NewtonSolver newton = new NewtonSolver(split, step, tolerance);
    isothermal = new TemperatureFlash(split, step, newton, fluid.equationOfState());
    adiabatic = new EnthalpyFlash(split, step, newton, isothermal);
    saturation = new Saturation(split, step, newton);
    none = new double[fluid.size()];
  }

  /** A new workspace that stops sooner: at this error in ln K, and in enthalpy over RT. */
  public Flash withTolerance(double tolerance) {
    if (!(tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE)) {
      throw new IllegalArgumentException("expected a tolerance from 1e-10 to 1e-4");
    }
    return new Flash(fluid, tolerance);
  }

  public Fluid fluid() {
    return fluid;
  }

  /** The PT flash. */
  public void atTemperature(double[] moles, double temperature, double pressure, PhaseState state) {
    start(moles, temperature, pressure);
    warmUp(state);
    report(isothermal.splits(state.phases), state);
  }

  /** The PH flash. The enthalpy is per mole of feed, with the heats of formation. */
  public void atEnthalpy(double[] moles, double enthalpy, double pressure, PhaseState state) {
    atEnthalpy(moles, enthalpy, pressure, 0, state);
  }

  /**
   * The PH flash of the fluid together with a solid, such as a catalyst: it finds the state whose
   * enthalpy plus {@code inertHeatCapacity} times its temperature is the target. Both are per mole
   * of feed. The state's enthalpy and heat capacity are the fluid's alone.
   */
  public void atEnthalpy(
      double[] moles, double target, double pressure, double inertHeatCapacity, PhaseState state) {
    if (!Double.isFinite(target + inertHeatCapacity) || inertHeatCapacity < 0) {
      throw new SolverException(
          Problem.Kind.NO_STATE,
          "flash: expected a finite enthalpy and a heat capacity that is not negative");
    }
    start(moles, state.phases == 0 ? COLD_START_TEMPERATURE : state.temperature, pressure);
    warmUp(state);
    split.inertHeatCapacity = inertHeatCapacity / GAS_CONSTANT;
    report(adiabatic.splits(target, state.phases), state);
  }

  /** The vapor pressure of a liquid. */
  public double bubblePressure(double[] moles, double temperature) {
    saturate(moles, 0, Free.PRESSURE, temperature);
    return basis.pressure;
  }

  /** The lowest pressure at which the vapor condenses. */
  public double dewPressure(double[] moles, double temperature) {
    saturate(moles, 1, Free.PRESSURE, temperature);
    return basis.pressure;
  }

  /** Where the liquid begins to boil. One that holds much hydrogen has no such temperature. */
  public double bubbleTemperature(double[] moles, double pressure) {
    saturate(moles, 0, Free.TEMPERATURE, pressure);
    return basis.temperature;
  }

  /** The highest temperature at which the vapor condenses. */
  public double dewTemperature(double[] moles, double pressure) {
    saturate(moles, 1, Free.TEMPERATURE, pressure);
    return basis.temperature;
  }

  /** The liquid at its bubble temperature, with the first bubble as a second phase of no size. */
  public void atBubblePoint(double[] moles, double pressure, PhaseState state) {
    state.requireSize(fluid.size());
    saturate(moles, 0, Free.TEMPERATURE, pressure);
    reportSaturated(split.liquid, state);
  }

  /** The vapor at its dew temperature, with the first drop as a second phase of no size. */
  public void atDewPoint(double[] moles, double pressure, PhaseState state) {
    state.requireSize(fluid.size());
    saturate(moles, 1, Free.TEMPERATURE, pressure);
    reportSaturated(split.vapor, state);
  }

  /** The mixture as a vapor or as a liquid, with no test of whether it would stay so. */
  public void asOnePhase(
      double[] moles, double temperature, double pressure, boolean vapor, PhaseState state) {
    state.requireSize(fluid.size());
    start(moles, temperature, pressure);
    isothermal.whole.evaluate(split.feed.fractions, 1, !vapor);
    reportWhole(vapor, state);
  }

  /** The heat capacity of a flashed state less that of its feed as an ideal gas. */
  public double residualHeatCapacity(PhaseState state) {
    double ideal = 0;
    for (int i = 0; i < fluid.size(); i++) {
      double fraction = state.liquidShare * state.x[i] + state.vaporShare * state.y[i];
      ideal += fraction * fluid.species().get(i).heatCapacity(state.temperature);
    }
    return state.heatCapacity - ideal;
  }

  static boolean isInRange(double temperature, double pressure) {
    return temperature >= LOWEST_TEMPERATURE
        && temperature <= HIGHEST_TEMPERATURE
        && pressure >= LOWEST_PRESSURE
        && pressure <= HIGHEST_PRESSURE;
  }

  static String describe(double temperature, double pressure) {
    return Quantity.TEMPERATURE.show(temperature) + " and " + Quantity.PRESSURE.show(pressure);
  }

  private void start(double[] moles, double temperature, double pressure) {
    if (!isInRange(temperature, pressure)) {
      throw new SolverException(
          Problem.Kind.NO_STATE,
          "flash: expected 50 to 2000 K and a pressure above 0 and up to 1000 bar, found "
              + describe(temperature, pressure));
    }
    split.start(moles);
    isothermal.whole.z = 0;
    basis.moveTo(temperature, pressure);
  }

  private void warmUp(PhaseState state) {
    state.requireSize(fluid.size());
    split.vaporShare = state.vaporShare;
    split.liquidShare = state.liquidShare;
    split.liquid.z = state.liquidZ;
    split.vapor.z = state.vaporZ;
    if (state.phases == 2) {
      split.setLnK(state.lnK);
    } else {
      isothermal.whole.z = state.vaporZ;
    }
  }

  private void saturate(double[] moles, double vaporShare, Free sought, double given) {
    boolean atTemperature = sought == Free.PRESSURE;
    start(
        moles,
        atTemperature ? given : COLD_START_TEMPERATURE,
        atTemperature ? Species.STANDARD_PRESSURE : given);
    split.setVaporShare(vaporShare);
    if (!saturation.solve(sought, given)) {
      throw split.feed.traced(
          new SolverException(
              Problem.Kind.NO_STATE,
              "flash: found no "
                  + (vaporShare == 0 ? "bubble" : "dew")
                  + " point at "
                  + (atTemperature ? Quantity.TEMPERATURE : Quantity.PRESSURE).show(given)));
    }
  }

  private void report(boolean twoPhases, PhaseState state) {
    if (twoPhases) {
      reportSplit(state);
      state.heatCapacity = GAS_CONSTANT * step.heatCapacity();
    } else {
      reportWhole(!isothermal.whole.isLiquid(), state);
    }
  }

  private void reportWhole(boolean vapor, PhaseState state) {
    CubicPhase whole = isothermal.whole;
    state.phases = 1;
    state.vaporShare = vapor ? 1 : 0;
    state.liquidShare = 1 - state.vaporShare;
    state.liquidZ = whole.z;
    state.vaporZ = whole.z;
    System.arraycopy(split.feed.fractions, 0, state.x, 0, none.length);
    System.arraycopy(split.feed.fractions, 0, state.y, 0, none.length);
    Arrays.fill(state.lnK, 0);
    reportCommon(whole, whole.residualEnthalpy(), state);
    state.heatCapacity = GAS_CONSTANT * split.heatCapacityAs(whole);
  }

  private void reportSaturated(CubicPhase bulk, PhaseState state) {
    reportSplit(state);
    state.heatCapacity = GAS_CONSTANT * split.heatCapacityAs(bulk);
  }

  private void reportSplit(PhaseState state) {
    state.phases = 2;
    state.vaporShare = split.vaporShare;
    state.liquidShare = split.liquidShare;
    state.liquidZ = split.liquid.z;
    state.vaporZ = split.vapor.z;
    System.arraycopy(split.x, 0, state.x, 0, none.length);
    System.arraycopy(split.y, 0, state.y, 0, none.length);
    System.arraycopy(split.lnK, 0, state.lnK, 0, none.length);
    reportCommon(split.vapor, split.residualEnthalpy(), state);
  }

  private void reportCommon(CubicPhase lightest, double residualEnthalpy, PhaseState state) {
    state.temperature = basis.temperature;
    state.pressure = basis.pressure;
    state.residualEnthalpy = GAS_CONSTANT * basis.temperature * residualEnthalpy;
    state.enthalpy = split.feed.idealEnthalpy(basis.temperature) + state.residualEnthalpy;
    basis.combine(none, lightest.lnPhi, state.lnPhi);
  }
}
