package org.naphthatwin.workbench.internal.table;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;

/** The units in which a table's amounts are written. */
public enum UnitSystem {
  /** Those of a control room, such as degC, bar and kmol/h. */
  PLANT,
  /** Those of a refinery in the United States, such as degF, psia and bbl/d. */
  US,
  SI;

  /** The International Table Btu, in J. */
  public static final double BTU = 1055.05585262;

  private static final double POUND = 0.45359237;
  private static final double CUBIC_FOOT = 0.028316846592;
  private static final double RANKINE = 5.0 / 9;

  public Unit unit(Quantity quantity) {
    return switch (this) {
      case PLANT -> quantity.display();
      case US -> customary(quantity);
      case SI -> quantity.si();
    };
  }

  /** Empty for a pure number. */
  public String symbol(Quantity quantity) {
    return quantity == Quantity.DIMENSIONLESS ? "" : unit(quantity).symbol();
  }

  private static Unit customary(Quantity quantity) {
    return switch (quantity) {
      case TEMPERATURE, TEMPERATURE_DIFFERENCE -> quantity.requireUnit("degF");
      case PRESSURE -> quantity.requireUnit("psia");
      case PRESSURE_DIFFERENCE -> quantity.requireUnit("psi");
      case MOLAR_FLOW -> quantity.requireUnit("lbmol/h");
      case MASS_FLOW -> quantity.requireUnit("lb/h");
      case VOLUME_FLOW -> quantity.requireUnit("bbl/d");
      case MASS -> quantity.requireUnit("lb");
      case LENGTH -> quantity.requireUnit("ft");
      case VOLUME -> quantity.requireUnit("bbl");
      case VISCOSITY -> quantity.requireUnit("cP");
      case POWER -> new Unit("MMBtu/h", 1e6 * BTU / 3600, 0);
      case ENERGY -> new Unit("MMBtu", 1e6 * BTU, 0);
      case MOLAR_ENERGY -> new Unit("Btu/lbmol", BTU / (1000 * POUND), 0);
      case MOLAR_ENTROPY -> new Unit("Btu/(lbmol.degF)", BTU / (1000 * POUND * RANKINE), 0);
      case SPECIFIC_HEAT -> new Unit("Btu/(lb.degF)", BTU / (POUND * RANKINE), 0);
      case CONDUCTANCE -> new Unit("Btu/(h.degF)", BTU / (3600 * RANKINE), 0);
      case MOLAR_MASS -> new Unit("lb/lbmol", 0.001, 0);
      case AMOUNT -> new Unit("lbmol", 1000 * POUND, 0);
      case CONCENTRATION -> new Unit("lbmol/ft3", 1000 * POUND / CUBIC_FOOT, 0);
      case DENSITY -> new Unit("lb/ft3", POUND / CUBIC_FOOT, 0);
      default -> quantity.display();
    };
  }
}
