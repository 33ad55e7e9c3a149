package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.PhaseState;

/** The fluid at a port, for each mole. */
public final class Parcel {
  /** When, in a step, a draw leaves its volume. */
  enum Timing {
    /** As the volume was at the step's start. This cuts recycles. */
    BEFORE,
    /** From the mixed content, before its flash. */
    DURING,
    /** As the volume is at the step's end. */
    AFTER
  }

  public final double[] fractions;
  public double enthalpy;
  public double molarVolume;
  public double molarMass;

  /** By volume. */
  public double vaporShare;

  final Timing timing;

  /** The moles after which a species would run out. */
  double available = Double.MAX_VALUE;

  Parcel(int species, Timing timing) {
    fractions = new double[species];
    this.timing = timing;
  }

  public double density() {
    return molarMass / molarVolume;
  }

  /** Becomes these amounts, whose equilibrium is known. */
  public void take(double[] amounts, PhaseState state, Mixture mixture) {
    compose(amounts, mixture);
    enthalpy = state.enthalpy();
    molarVolume = 1 / Mixture.molarDensity(state);
    vaporShare = state.vaporFraction() * molarVolume(state, true) / molarVolume;
  }

  void compose(double[] amounts, Mixture mixture) {
    double total = sum(amounts);
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = amounts[i] / total;
    }
    molarMass = mixture.mass(fractions);
  }

  void keep(Tape tape) throws IOException {
    tape.keep(fractions);
    enthalpy = tape.keep(enthalpy);
    molarVolume = tape.keep(molarVolume);
    molarMass = tape.keep(molarMass);
    vaporShare = tape.keep(vaporShare);
  }

  public static double molarVolume(PhaseState state, boolean vapor) {
    double compressibility = vapor ? state.vaporZ() : state.liquidZ();
    return compressibility * IdealGas.GAS_CONSTANT * state.temperature() / state.pressure();
  }

  public static double sum(double[] amounts) {
    double sum = 0;
    for (double amount : amounts) {
      sum += amount;
    }
    return sum;
  }

  public static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
