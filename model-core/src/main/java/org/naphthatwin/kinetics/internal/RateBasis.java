package org.naphthatwin.kinetics.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/**
 * What the rate constants of a set mean: where the reactions run, what drives them, and their unit.
 *
 * @param reference the value of the driving measure that counts as one, in SI
 * @param rateFactor turns a rate into mol/s for each kg of catalyst, or each m3 of bed
 */
public record RateBasis(
    Phase phase,
    Driver driver,
    double reference,
    String rateUnit,
    double rateFactor,
    boolean perVolume,
    double referenceTemperature,
    double referencePressure) {

  /** The fluid that the catalyst sees. */
  public enum Phase {
    LIQUID,
    VAPOR,
    /** Both phases together, as if they were one. */
    BULK
  }

  /** The measure of a reactant that a rate is a power of. */
  public enum Driver {
    MOLE_FRACTION,
    CONCENTRATION,
    PARTIAL_PRESSURE,
    /** Moles for each mole of a hydrocarbon feed with the reference number of carbon atoms. */
    FEED_RATIO
  }

  private static final String[] RATE_UNITS = {
    "mol/(kg.s)",
    "mol/(kg.h)",
    "kmol/(kg.h)",
    "mol/(m3.s)",
    "mol/(m3.h)",
    "kmol/(m3.s)",
    "kmol/(m3.h)"
  };

  static RateBasis read(Node set) {
    Phase phase = set.get("phase").choice(Phase.values());
    Driver driver = set.get("basis").choice(Driver.values());
    String unit = RATE_UNITS[set.get("rateUnit").choice(RATE_UNITS)];
    return new RateBasis(
        phase,
        driver,
        reference(set, driver),
        unit,
        (unit.startsWith("kmol") ? 1000.0 : 1.0) / (unit.endsWith("h)") ? 3600 : 1),
        unit.contains("m3"),
        set.get("referenceT").value(Quantity.TEMPERATURE, 200, 1200),
        set.value("referenceP", Quantity.PRESSURE, 1e3, 3e7, 1e5));
  }

  private static double reference(Node set, Driver driver) {
    return switch (driver) {
      case MOLE_FRACTION -> set.value("reference", Quantity.FRACTION, 1e-6, 1, 1);
      case CONCENTRATION -> set.get("reference").value(Quantity.CONCENTRATION, 1e-3, 1e6);
      case PARTIAL_PRESSURE -> set.get("reference").value(Quantity.PRESSURE_DIFFERENCE, 1, 1e8);
      case FEED_RATIO -> set.get("reference").value(Quantity.DIMENSIONLESS, 1, 30);
    };
  }
}
