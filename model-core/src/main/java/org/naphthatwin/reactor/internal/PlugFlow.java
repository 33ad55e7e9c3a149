package org.naphthatwin.reactor.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.DecayStep;
import org.naphthatwin.numerics.internal.DenseJacobian;
import org.naphthatwin.numerics.internal.Integrator;
import org.naphthatwin.numerics.internal.Jacobian;
import org.naphthatwin.numerics.internal.OdeSystem;
import org.naphthatwin.numerics.internal.ShortStep;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;

/**
 * Carries a stream through a stretch of a bed, adiabatic and at local phase equilibrium.
 *
 * <pre>dF_i/dx = W sum of nu_ij r_j,   H(T, P, F) = H_inlet,   dP/dx = -friction</pre>
 *
 * Here x is the share of the catalyst W. Temperature is no state: a flash at the inlet's enthalpy
 * gives it, so the heat of reaction and of vaporization balance exactly. The states are the flows
 * over the inlet's total, the square of P over the inlet's (whose slope stays finite as the
 * pressure fails), and x.
 */
final class PlugFlow implements OdeSystem {

  /**
   * A bed's tolerance while its inputs keep changing: 0.03 mol%, or 0.03 K by the {@link
   * #TEMPERATURE_SCALE}. From it on, five digits of the flash are enough.
   */
  static final double ROUGH_TOLERANCE = 3e-4;

  /**
   * A trial state this far from the possible is not worth a flash. No step that strays so far could
   * pass the loosest tolerance, 0.01.
   */
  private static final double ABSURDLY_NEGATIVE = -0.02;

  /** In moles for each that enters. Cracking the largest species to methane gives 11. */
  private static final double ABSURDLY_LARGE = 50;

  /**
   * The integrator bounds the error of a lesser method than it uses, and so has a margin. The
   * shortcuts estimate their own, which add up over a bed to 21 of their tolerances (see {@link
   * ShortStep}). A fiftieth keeps that sum at 0.4 of the bed's.
   */
  private static final double SHORTCUT_SHARE = 0.02;

  /**
   * The errors of a {@link DecayStep} need some bed to die away in, so the last quarter takes none.
   * The extra 0.01 admits the slice that ends at three quarters.
   */
  private static final double LAST_DECAY_STEP = 0.76;

  /**
   * In K: an error of 1e-4 in a mole fraction counts as one of 0.01 K. By the heat of its reactions
   * alone the reformer would make some tenths of a kelvin of it.
   */
  private static final double TEMPERATURE_SCALE = 100;

  /** With fewer species, differences by each are as cheap as a {@link NetworkJacobian}. */
  private static final int LEAST_FOR_NETWORK = 12;

  private final Bed bed;
  private final LocalRates local;
  private final AtomRepair atoms;
  private final Integrator integrator;
  private final ShortStep shortcut;
  private final DecayStep decay;
  private final boolean isRough;
  private final int species;
  private final double[] y;
  private final double[] firstSlope;
  private final double[] column;

  private final double[] moles;
  private final PhaseState state;
  private final Workspace workspace;

  private double molarFlow;
  private double massFlow;
  private double enthalpy;
  private double heatCapacity;
  private double inletPressure;
  private double perFlow;
  private double frictionShare;
  private int evaluations;

  PlugFlow(Bed bed, LocalRates local, Workspace workspace, double tolerance) {
    this.bed = bed;
    this.local = local;
    this.workspace = workspace;
    isRough = tolerance >= ROUGH_TOLERANCE;

    species = bed.mixture.size();
    atoms = new AtomRepair(bed.mixture);
    y = new double[species + 2];
    firstSlope = new double[y.length];
    shortcut = new ShortStep(this, y.length, SHORTCUT_SHARE * tolerance);
    column = new double[y.length];
    decay = new DecayStep(this, y.length, SHORTCUT_SHARE * tolerance);
    moles = new double[species];
    state = new PhaseState(species);
    integrator = new Integrator(this, y.length, tolerance);
  }

  /**
   * Starts at a position with a flowing stream.
   *
   * @param strength from 0 to 1: a multiplier on the rates and on a fixed pressure drop
   */
  void enter(ProcessStream inlet, double position, double strength) {
    molarFlow = inlet.molarFlow();
    massFlow = bed.mixture.mass(inlet.flows);
    enthalpy = inlet.phases.enthalpy();
    heatCapacity = inlet.phases.heatCapacity();
    inletPressure = inlet.pressure();
    perFlow = strength / molarFlow;
    frictionShare = bed.usesErgun ? 1 : strength;
    for (int i = 0; i < species; i++) {
      y[i] = inlet.flows[i] / molarFlow;
    }
    y[species] = 1;
    y[species + 1] = position;
    atoms.keep(y);
    state.copyFrom(inlet.phases);
    slopeAtState(y, 1, null, firstSlope);
    integrator.start(firstSlope, 1 - position, Integrator.cautiousStep(firstSlope, species, 1));
  }

  /** Moves on to a later position, where {@link #state} then holds the equilibrium. */
  void advanceTo(double position) {
    try {
      integrator.advance(y, position - y[species + 1]);
    } catch (SolverException e) {
      throw new SolverException(e.problem().inUnit(bed.name), e);
    }
    y[species + 1] = position;
  }

  /**
   * Crosses a short stretch straight after {@link #enter}, leaving {@link #state} undefined, and
   * tells whether that needed the stiff method.
   *
   * @param stiff whether it is likely to
   * @param isRead whether a thermocouple stands at its end
   */
  boolean crossTo(ProcessStream inlet, double position, boolean stiff, boolean isRead) {
    double length = position - y[species + 1];
    if (shortcut.cross(y, firstSlope, length) || (!stiff && crossesDecay(inlet, length, isRead))) {
      return false;
    }
    integrator.start(firstSlope, length, shortcut.suggestedStep());
    if (stiff) {
      integrator.turnStiff();
    }
    advanceTo(position);
    return integrator.isStiff();
  }

  /** Whether the integrator's steps go to the {@link org.naphthatwin.numerics.internal.Trace}. */
  void traceSteps(boolean wanted) {
    integrator.traceAs(wanted ? bed.name : null);
  }

  /** How often the rates were evaluated since the last call, which measures the work. */
  int takeEvaluations() {
    int count = evaluations;
    evaluations = 0;
    return count;
  }

  PhaseState state() {
    return state;
  }

  double pressure() {
    return pressure(y);
  }

  boolean hasLostPressure() {
    return y[species] <= Bed.LEAST_PRESSURE_SHARE * Bed.LEAST_PRESSURE_SHARE;
  }

  void copyFlows(double[] flows) {
    for (int i = 0; i < species; i++) {
      flows[i] = molarFlow * y[i];
    }
  }

  @Override
  public Jacobian newJacobian(int size) {
    // Diffusivities in pores tie every species to every other.
    return species < LEAST_FOR_NETWORK || bed.poresLimitRates
        ? new DenseJacobian(this, size)
        : new NetworkJacobian(this, local, bed, size);
  }

  /** Straight after the slope at a state; see {@link LocalRates#addDerivatives}. */
  void addDerivatives(double[] at, double[] derivatives, Consumer<double[]> sums) {
    double total = 0;
    for (int i = 0; i < species; i++) {
      total += Math.max(0, at[i]);
    }
    evaluations++;
    local.addDerivatives(state, perFlow / total, derivatives, sums);
  }

  @Override
  public boolean slope(double[] at, double[] slope) {
    return slopeHolding(at, null, slope);
  }

  /** With each flow in the rate laws multiplied by {@code held}, if that is given. */
  boolean slopeHolding(double[] at, double @Nullable [] held, double[] slope) {
    double total = 0;
    for (int i = 0; i < species; i++) {
      if (!(at[i] > ABSURDLY_NEGATIVE && at[i] < ABSURDLY_LARGE)) {
        return false;
      }
      moles[i] = Math.max(0, at[i]);
      total += moles[i];
    }
    if (!(total > 0 && at[species] < ABSURDLY_LARGE)) {
      return false;
    }
    // Finite differences need all the digits.
    Flash flash = isRough && !integrator.isStiff() ? workspace.roughFlash() : workspace.flash();
    try {
      flash.atEnthalpy(moles, enthalpy / total, pressure(at), state);
    } catch (SolverException e) {
      state.clear();
      return false;
    }
    slopeAtState(at, total, held, slope);
    return true;
  }

  /** The heat that these changes set free, for a small one may move the temperature much. */
  @Override
  public double watchedSum(double[] changes) {
    return isRough
        ? bed.mixture.formationEnthalpy(changes) / (heatCapacity * TEMPERATURE_SCALE)
        : 0;
  }

  @Override
  public String nameOf(int index) {
    return index < species
        ? bed.mixture.species().get(index).id()
        : index == species ? "the pressure" : "the position";
  }

  @Override
  public void repair(double[] at) {
    atoms.repair(at);
  }

  /** Tries a step that is exact for the decay of the species that matters most. */
  private boolean crossesDecay(ProcessStream inlet, double length, boolean isRead) {
    int fast = DecayStep.fastest(y, firstSlope, length, species);
    if (!isRough || y[species + 1] + length > LAST_DECAY_STEP || fast < 0) {
      return false;
    }
    Arrays.fill(column, 0);
    local.addFormationWithout(fast, inlet.phases, perFlow, column);
    for (int i = 0; i < species; i++) {
      column[i] = (firstSlope[i] - column[i]) / y[fast];
    }
    return decay.cross(y, firstSlope, length, fast, column, isRead);
  }

  private void slopeAtState(double[] at, double total, double @Nullable [] held, double[] slope) {
    evaluations++;
    Arrays.fill(slope, 0);
    if (held == null) {
      local.addFormation(state, perFlow, slope);
    } else {
      local.addFormationHolding(held, state, perFlow, slope);
    }
    double drop =
        frictionShare * local.pressureDrop(state, at[species + 1], massFlow, total * molarFlow);
    slope[species] = -2 * state.pressure() * drop / (inletPressure * inletPressure);
    slope[species + 1] = 1;
  }

  private double pressure(double[] at) {
    return inletPressure
        * Math.sqrt(Math.max(at[species], Bed.LEAST_PRESSURE_SHARE * Bed.LEAST_PRESSURE_SHARE));
  }
}
