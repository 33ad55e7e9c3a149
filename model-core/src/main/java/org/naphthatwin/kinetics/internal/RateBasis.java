package org.naphthatwin.kinetics.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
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

  private static final Key PHASE =
      Key.choice("phase", Phase.values(), "What the catalyst sees; bulk is both phases as one.");
  private static final Key BASIS =
      Key.choice("basis", Driver.values(), "What the rates are powers of.");
  private static final Key REFERENCE =
      Key.measure("reference", "The value of the basis that counts as 1.");
  private static final Key RATE_UNIT =
      Key.of(
          "rateUnit",
          Form.words(
              "mol/(kg.s)",
              "mol/(kg.h)",
              "kmol/(kg.h)",
              "mol/(m3.s)",
              "mol/(m3.h)",
              "kmol/(m3.s)",
              "kmol/(m3.h)"),
          "The unit of every k, for a kg of catalyst or a m3 of bed.");
  private static final Key REFERENCE_T =
      Key.amount(
          "referenceT", Quantity.TEMPERATURE, 200, 1200, "The temperature at which k holds.");
  private static final Key REFERENCE_P =
      Key.amount("referenceP", Quantity.PRESSURE, 1e3, 3e7, "The pressure at which k holds.")
          .or(1e5);

  static final Keys KEYS = Keys.of(PHASE, BASIS, REFERENCE, RATE_UNIT, REFERENCE_T, REFERENCE_P);

  static RateBasis read(Node set) {
    Phase phase = PHASE.constant(set, Phase.values());
    Driver driver = BASIS.constant(set, Driver.values());
    String unit = RATE_UNIT.text(set);
    return new RateBasis(
        phase,
        driver,
        reference(set, driver),
        unit,
        (unit.startsWith("kmol") ? 1000.0 : 1.0) / (unit.endsWith("h)") ? 3600 : 1),
        unit.contains("m3"),
        REFERENCE_T.value(set),
        REFERENCE_P.value(set));
  }

  private static double reference(Node set, Driver driver) {
    return switch (driver) {
      case MOLE_FRACTION -> REFERENCE.as(Quantity.FRACTION, 1e-6, 1).or(1).value(set);
      case CONCENTRATION -> REFERENCE.as(Quantity.CONCENTRATION, 1e-3, 1e6).value(set);
      case PARTIAL_PRESSURE -> REFERENCE.as(Quantity.PRESSURE_DIFFERENCE, 1, 1e8).value(set);
      case FEED_RATIO -> REFERENCE.as(Quantity.DIMENSIONLESS, 1, 30).value(set);
    };
  }
}
