package org.naphthatwin.reactor.internal;

import java.util.Arrays;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Decay;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;
import org.naphthatwin.thermo.Species;

/**
 * A slice's fluid, mixed and at the temperature of its catalyst. Nothing reacts in it.
 *
 * <pre>
 * dn_i/dt = F_i,in - F z_i                    F = (n - n_static) / drainTime
 * d(C T + n h)/dt = H_in - F h                h without the heats of formation
 * </pre>
 *
 * A step solves for its mean state, placed in the step so that a linear decay is exact. It is of
 * second order, stable at any length, conservative, keeps amounts positive and takes one flash. The
 * states are the amounts, the heat content (C T + n h) / C, and the slice's pressure drop.
 *
 * <p>The placing is exponential fitting: the one-leg theta method, with theta chosen as in W.
 * Liniger and R. A. Willoughby, "Efficient integration methods for stiff systems of ordinary
 * differential equations", SIAM Journal on Numerical Analysis 7 (1970) 47-66.
 */
final class MixedCell {

  /**
   * Of the hold-up at the case's feed, what stays when the flow stops. It is assumed, not measured,
   * and makes a change of flow arrive in a fifth of the time that one of composition takes.
   */
  private static final double STATIC_SHARE = 0.8;

  /** In s, assumed: short beside the residence time. It makes the pressure drop a state. */
  private static final double FRICTION_LAG = 2;

  /** The error that one step may make in a mole fraction: 0.01 mol%, an analysis's last digit. */
  private static final double COMPOSITION_TOLERANCE = 1e-4;

  /** The same in Pa: 1e-4 of a usual 20 bar. */
  private static final double PRESSURE_TOLERANCE = 200;

  /** The warm start: the mean state of the last step. */
  final PhaseState warm;

  private final Mixture mixture;
  private final int species;
  private final double heatCapacity;
  private final double designHoldUp;
  private final double staticHoldUp;
  private final double drainTime;
  private final double[] molarHeatCapacities;
  private final double[] fractions;

  // The equilibrium of the states last looked at, and what it was found for.
  private final PhaseState present;
  private final double[] lastFractions;
  private double lastTarget;
  private double lastInertHeatCapacity;
  private boolean remembers;

  /** What enters, as a mean over a step, after the slice's reactions and friction. */
  static final class Inflow {
    final double[] flows;
    double enthalpyFlow;
    double pressureBefore;
    double pressureDrop;

    Inflow(int species) {
      flows = new double[species];
    }
  }

  MixedCell(Mixture mixture, double heatCapacity, double designHoldUp, DesignPoint design) {
    this.mixture = mixture;
    this.heatCapacity = heatCapacity;
    this.designHoldUp = designHoldUp;
    species = mixture.size();
    staticHoldUp = STATIC_SHARE * designHoldUp;
    drainTime = (designHoldUp - staticHoldUp) / design.molarFlow();
    molarHeatCapacities = mixture.table(one -> one.heatCapacity(design.temperature()));
    fractions = new double[species];
    warm = new PhaseState(species);
    present = new PhaseState(species);
    lastFractions = new double[species];
  }

  int size() {
    return species + 2;
  }

  /** Adds the states of a bed's cell. Only the content of the last one leaves the bed at once. */
  void describe(Owner bed, int number, boolean last, List<DynamicUnit.State> states) {
    String name = bed.name() + ".cell" + number;
    for (Species one : mixture.species().all()) {
      Meaning amount = Meaning.of(bed, Kind.CELL_HOLD_UP, number, one.id());
      states.add(
          DynamicUnit.State.of(
              last ? amount : amount.interior(),
              Quantity.AMOUNT,
              0.1 * designHoldUp,
              COMPOSITION_TOLERANCE * designHoldUp,
              "Hold-up of " + one.name() + " in " + name));
    }
    Meaning heat = Meaning.of(bed, Kind.CELL_HEAT, number);
    states.add(
        DynamicUnit.State.of(
            last ? heat : heat.interior(),
            Quantity.TEMPERATURE_DIFFERENCE,
            100,
            Lag.TEMPERATURE_TOLERANCE,
            "Heat content of " + name + " over the heat capacity of its catalyst"));
    states.add(
        DynamicUnit.State.of(
            Meaning.of(bed, Kind.CELL_PRESSURE_DROP, number),
            Quantity.PRESSURE_DIFFERENCE,
            1e4,
            PRESSURE_TOLERANCE,
            "Pressure drop of " + name));
  }

  /** The steady state for a flowing outlet, or else a cell at rest that holds {@code filling}. */
  void settle(
      Flash flash,
      ProcessStream outlet,
      double pressureDrop,
      double[] filling,
      double[] y,
      int at) {
    forget();
    boolean flowing = outlet.isFlowing();
    double holdUp = staticHoldUp + drainTime * outlet.molarFlow();
    for (int i = 0; i < species; i++) {
      fractions[i] = flowing ? outlet.flows[i] / outlet.molarFlow() : filling[i];
      y[at + i] = holdUp * fractions[i];
    }
    if (flowing) {
      warm.copyFrom(outlet.phases);
    } else {
      warm.clear();
      flash.atTemperature(fractions, outlet.temperature(), outlet.pressure(), warm);
    }
    y[at + species] =
        warm.temperature()
            + holdUp * (warm.enthalpy() - mixture.formationEnthalpy(fractions)) / heatCapacity;
    y[at + species + 1] = pressureDrop;
  }

  /** Fills in the mean slopes and the mean outlet of a step, which may be of zero length. */
  void advance(
      Flash flash,
      double h,
      Inflow in,
      double leastPressure,
      double[] y,
      int at,
      double[] slopes,
      ProcessStream outlet) {
    double holdUp = readFractions(y, at);
    double inflow = 0;
    for (double flow : in.flows) {
      inflow += flow;
    }
    double outflow = Lag.mean(outflow(holdUp), inflow, drainTime, h);
    double filling = inflow - outflow;

    double lead = h * Decay.meanPlace(h * outflow / holdUp);
    double mixing = lead / (holdUp + h * filling + lead * outflow);
    for (int i = 0; i < species; i++) {
      fractions[i] = Math.max(0, fractions[i] + mixing * (in.flows[i] - inflow * fractions[i]));
      // An outside integrator's negative amount drains like any other, which draws it back.
      double deficit = Math.min(0, y[at + i]) * outflow / (holdUp + h * outflow);
      slopes[at + i] = in.flows[i] - outflow * fractions[i] - deficit;
    }

    double drop = y[at + species + 1];
    slopes[at + species + 1] = Lag.slope(drop, in.pressureDrop, FRICTION_LAG, h);
    double pressure = in.pressureBefore - Lag.mean(drop, in.pressureDrop, FRICTION_LAG, h);

    double fluidCapacity = Mixture.sum(molarHeatCapacities, fractions);
    double heatLead =
        h * Decay.meanPlace(h * outflow * fluidCapacity / (heatCapacity + holdUp * fluidCapacity));
    double heatIn = in.enthalpyFlow - mixture.formationEnthalpy(in.flows);
    double formation = mixture.formationEnthalpy(fractions);
    double moles = holdUp + heatLead * inflow;
    double content = heatCapacity * y[at + species] + heatLead * heatIn;
    double target = formation + content / moles;
    double held = Math.max(leastPressure, pressure);
    PhaseState mean = warm;
    if (h == 0) {
      mean = flashPresent(flash, target, held, heatCapacity / moles);
    } else {
      forget();
      flash.atEnthalpy(fractions, target, held, heatCapacity / moles, warm);
    }
    slopes[at + species] = (heatIn - outflow * (mean.enthalpy() - formation)) / heatCapacity;
    outlet.drawFrom(fractions, mean, outflow);
  }

  /** Fills in the present outlet, leaving the warm start alone. */
  void observe(Flash flash, double pressure, double[] y, int at, ProcessStream outlet) {
    double holdUp = readFractions(y, at);
    double target = mixture.formationEnthalpy(fractions) + heatCapacity * y[at + species] / holdUp;
    outlet.drawFrom(
        fractions, flashPresent(flash, target, pressure, heatCapacity / holdUp), outflow(holdUp));
  }

  /** For a change in the fluid's parameters or in the warm start. */
  void forget() {
    remembers = false;
  }

  /** Leaves the warm start alone, so that the same question may get the last answer. */
  private PhaseState flashPresent(
      Flash flash, double target, double pressure, double inertHeatCapacity) {
    boolean same =
        remembers
            && target == lastTarget
            && pressure == present.pressure()
            && inertHeatCapacity == lastInertHeatCapacity
            && Arrays.equals(fractions, lastFractions);
    if (!same) {
      remembers = false;
      present.copyFrom(warm);
      flash.atEnthalpy(fractions, target, pressure, inertHeatCapacity, present);
      System.arraycopy(fractions, 0, lastFractions, 0, species);
      lastTarget = target;
      lastInertHeatCapacity = inertHeatCapacity;
      remembers = true;
    }
    return present;
  }

  double pressureDrop(double[] y, int at) {
    return y[at + species + 1];
  }

  /** Adds the amounts held, and returns the enthalpy of the fluid and the catalyst. */
  double addHoldUp(double[] y, int at, double[] moles) {
    for (int i = 0; i < species; i++) {
      fractions[i] = y[at + i];
      moles[i] += y[at + i];
    }
    return heatCapacity * y[at + species] + mixture.formationEnthalpy(fractions);
  }

  private double outflow(double holdUp) {
    double draining = holdUp - staticHoldUp;
    // What is left of a drained cell is the rounding of its hold-up.
    return draining > 1e-12 * staticHoldUp ? draining / drainTime : 0;
  }

  private double readFractions(double[] y, int at) {
    double holdUp = 0;
    for (int i = 0; i < species; i++) {
      fractions[i] = Math.max(0, y[at + i]);
      holdUp += fractions[i];
    }
    if (!(holdUp > 0)) {
      throw new SolverException(Problem.Kind.NO_STATE, "a cell holds no fluid");
    }
    for (int i = 0; i < species; i++) {
      fractions[i] /= holdUp;
    }
    return holdUp;
  }
}
