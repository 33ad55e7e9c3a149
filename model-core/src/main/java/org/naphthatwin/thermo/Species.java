package org.naphthatwin.thermo;

import java.util.OptionalDouble;

/**
 * A pure component, or a lump that is treated as one. All values are SI, per mole.
 *
 * @param boilingPoint at one atmosphere
 * @param liquidDensity at 15.6 C, in kg/m3
 * @param source where the constants come from
 */
public record Species(
    String id,
    String name,
    Family family,
    Formula formula,
    double criticalTemperature,
    double criticalPressure,
    double acentricFactor,
    double boilingPoint,
    IdealGas idealGas,
    OptionalDouble liquidDensity,
    OptionalDouble ron,
    OptionalDouble mon,
    String source) {
  /** The pressure of {@link #gibbs}: one atmosphere, in Pa. */
  public static final double STANDARD_PRESSURE = 101325;

  public int carbon() {
    return formula.carbon();
  }

  public int hydrogen() {
    return formula.hydrogen();
  }

  public int atoms(Element element) {
    return formula.atoms(element);
  }

  /** In kg/mol. */
  public double molarMass() {
    return formula.molarMass();
  }

  public boolean isHydrocarbon() {
    return carbon() > 0
        && hydrogen() > 0
        && formula.nitrogen() + formula.oxygen() + formula.sulfur() == 0;
  }

  /** In m3/mol, estimated from Pitzer's Zc = 0.291 - 0.080 omega. */
  public double criticalVolume() {
    double compressibility = 0.291 - 0.080 * acentricFactor;
    return compressibility * IdealGas.GAS_CONSTANT * criticalTemperature / criticalPressure;
  }

  /** Of the ideal gas. */
  public double heatCapacity(double temperature) {
    return idealGas.heatCapacity(temperature);
  }

  /** Of the ideal gas, with the heat of formation. */
  public double enthalpy(double temperature) {
    return idealGas.enthalpy(temperature);
  }

  /**
   * H - TS of the ideal gas at {@link #STANDARD_PRESSURE}. The entropy is absolute, so only the sum
   * over a balanced reaction has a meaning.
   */
  public double gibbs(double temperature) {
    return idealGas.enthalpy(temperature) - temperature * idealGas.entropy(temperature);
  }
}
