package org.naphthatwin.thermo;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.naphthatwin.input.BadInputException;

/**
 * The result of a {@link Flash}, and the warm start of the next one. Values are SI, per mole of
 * feed. A new or cleared state has no phases and means a cold start.
 *
 * <p>Where there is one phase, both compositions are the feed's and both Z are that phase's.
 */
public final class PhaseState {
  final double[] x;
  final double[] y;
  final double[] lnK;
  final double[] lnPhi;
  int phases;
  double temperature;
  double pressure;
  double vaporShare;
  double liquidShare;
  double liquidZ;
  double vaporZ;
  double residualEnthalpy;
  double enthalpy;
  double heatCapacity;

  /** A cleared state for a fluid of this many species. */
  public PhaseState(int size) {
    x = new double[size];
    y = new double[size];
    lnK = new double[size];
    lnPhi = new double[size];
  }

  public double temperature() {
    return temperature;
  }

  public double pressure() {
    return pressure;
  }

  /** 1 or 2, or 0 if cleared. */
  public int phases() {
    return phases;
  }

  /**
   * Moles of vapor per mole of feed. One phase counts as liquid, 0, if it is below the temperature
   * and the volume at which a pure fluid of its a and b would be critical; otherwise as vapor, 1.
   */
  public double vaporFraction() {
    return vaporShare;
  }

  /** The mole fraction x of a species in the liquid. */
  public double liquidMoleFraction(int species) {
    return x[species];
  }

  /** The mole fraction y of a species in the vapor. */
  public double vaporMoleFraction(int species) {
    return y[species];
  }

  /** ln(y / x), also for a species that is absent. It is 0 where there is one phase. */
  public double lnK(int species) {
    return lnK[species];
  }

  /** Also for a species that is absent. With one phase it is that phase's. */
  public double lnVaporFugacityCoefficient(int species) {
    return lnPhi[species];
  }

  /** Likewise. */
  public double lnLiquidFugacityCoefficient(int species) {
    return lnPhi[species] + lnK[species];
  }

  public double liquidZ() {
    return liquidZ;
  }

  public double vaporZ() {
    return vaporZ;
  }

  /** The enthalpy less that of the ideal gas. */
  public double residualEnthalpy() {
    return residualEnthalpy;
  }

  /** With the heats of formation. */
  public double enthalpy() {
    return enthalpy;
  }

  /**
   * dH/dT at fixed pressure and feed, with the heat that goes into vaporization. With two phases it
   * comes from the last Newton step, and is good to about four digits.
   */
  public double heatCapacity() {
    return heatCapacity;
  }

  public void clear() {
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    Arrays.fill(lnK, 0);
    Arrays.fill(lnPhi, 0);
    phases = 0;
    temperature = 0;
    pressure = 0;
    vaporShare = 0;
    liquidShare = 0;
    liquidZ = 0;
    vaporZ = 0;
    residualEnthalpy = 0;
    enthalpy = 0;
    heatCapacity = 0;
  }

  public void copyFrom(PhaseState other) {
    other.requireSize(x.length);
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.y, 0, y, 0, x.length);
    System.arraycopy(other.lnK, 0, lnK, 0, x.length);
    System.arraycopy(other.lnPhi, 0, lnPhi, 0, x.length);
    phases = other.phases;
    temperature = other.temperature;
    pressure = other.pressure;
    vaporShare = other.vaporShare;
    liquidShare = other.liquidShare;
    liquidZ = other.liquidZ;
    vaporZ = other.vaporZ;
    residualEnthalpy = other.residualEnthalpy;
    enthalpy = other.enthalpy;
    heatCapacity = other.heatCapacity;
  }

  /** Writes every bit of the state. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(x.length);
    out.writeByte(phases);
    double[] scalars = {
      temperature,
      pressure,
      vaporShare,
      liquidShare,
      liquidZ,
      vaporZ,
      residualEnthalpy,
      enthalpy,
      heatCapacity
    };
    for (double[] values : new double[][] {scalars, x, y, lnK, lnPhi}) {
      for (double value : values) {
        out.writeDouble(value);
      }
    }
  }

  /** Takes what {@link #write} wrote. A damaged state is refused and changes nothing. */
  public void read(DataInput in) throws IOException {
    require(in.readInt() == x.length);
    PhaseState read = new PhaseState(x.length);
    read.phases = in.readByte();
    require(read.phases >= 0 && read.phases <= 2);
    read.temperature = readFinite(in);
    read.pressure = readFinite(in);
    read.vaporShare = readFinite(in);
    read.liquidShare = readFinite(in);
    read.liquidZ = readFinite(in);
    read.vaporZ = readFinite(in);
    read.residualEnthalpy = readFinite(in);
    read.enthalpy = readFinite(in);
    read.heatCapacity = readFinite(in);
    for (double[] values : new double[][] {read.x, read.y, read.lnK, read.lnPhi}) {
      for (int i = 0; i < values.length; i++) {
        values[i] = readFinite(in);
      }
    }
    require(read.phases == 0 || read.isPhysical());
    copyFrom(read);
  }

  void requireSize(int size) {
    if (size != x.length) {
      throw new IllegalArgumentException(
          "expected a state of " + size + " species, found " + x.length);
    }
  }

  private boolean isPhysical() {
    return Flash.isInRange(temperature, pressure)
        && liquidZ > 0
        && vaporZ > 0
        && isComposition(new double[] {vaporShare, liquidShare})
        && isComposition(x)
        && isComposition(y);
  }

  private static boolean isComposition(double[] fractions) {
    double sum = 0;
    for (double fraction : fractions) {
      sum += fraction >= 0 ? fraction : Double.NaN;
    }
    return Math.abs(sum - 1) < 1e-3;
  }

  private static double readFinite(DataInput in) throws IOException {
    double value = in.readDouble();
    require(Double.isFinite(value));
    return value;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new BadInputException("the saved phase state is damaged, or is another fluid's");
    }
  }
}
