package org.naphthatwin.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;

/** A kind of physical quantity, with the units that it may be written in. The first is SI. */
@SuppressWarnings("ImmutableEnumChecker") // Records and List.of are immutable.
public enum Quantity {
  DIMENSIONLESS(new Dimension(0, 0, 0, 0, 0), "1", unit("1", 1), unit("-", 1)),
  FRACTION(
      new Dimension(0, 0, 0, 0, 0),
      "%",
      unit("1", 1),
      unit("-", 1),
      unit("%", 0.01),
      unit("ppm", 1e-06)),
  TEMPERATURE(
      new Dimension(0, 0, 0, 1, 0),
      "degC",
      unit("K", 1),
      unit("degC", 1, 273.15),
      unit("°C", 1, 273.15),
      unit("C", 1, 273.15),
      unit("degF", 5.0 / 9, 459.67 * 5 / 9),
      unit("°F", 5.0 / 9, 459.67 * 5 / 9),
      unit("F", 5.0 / 9, 459.67 * 5 / 9)),
  TEMPERATURE_DIFFERENCE(
      new Dimension(0, 0, 0, 1, 0),
      "K",
      unit("K", 1),
      unit("degC", 1),
      unit("°C", 1),
      unit("degF", 5.0 / 9),
      unit("°F", 5.0 / 9)),
  PRESSURE(
      new Dimension(1, -1, -2, 0, 0),
      "bar",
      unit("Pa", 1),
      unit("kPa", 1000),
      unit("MPa", 1000000),
      unit("bar", 100000),
      unit("bara", 100000),
      unit("barg", 100000, 101325),
      unit("kPag", 1000, 101325),
      unit("MPag", 1000000, 101325),
      unit("atm", 101325),
      unit("psia", 6894.757293168),
      unit("psig", 6894.757293168, 101325),
      unit("kgf/cm2", 98066.5),
      unit("kgf/cm2g", 98066.5, 101325),
      unit("kg/cm2g", 98066.5, 101325)),
  PRESSURE_DIFFERENCE(
      new Dimension(1, -1, -2, 0, 0),
      "bar",
      unit("Pa", 1),
      unit("kPa", 1000),
      unit("MPa", 1000000),
      unit("mbar", 100),
      unit("bar", 100000),
      unit("psi", 6894.757293168),
      unit("kgf/cm2", 98066.5)),
  MOLAR_FLOW(
      new Dimension(0, 0, -1, 0, 1),
      "kmol/h",
      unit("mol/s", 1),
      unit("mol/h", 1 / 3600.0),
      unit("kmol/s", 1000),
      unit("kmol/h", 1 / 3.6),
      unit("kmol/d", 1 / 86.4),
      unit("tonmol/d", 1e6 / 86400),
      unit("lbmol/h", 453.59237 / 3600),
      // Ideal gas at 1 atm: normal at 0 degC, standard cubic meters at 15 degC and feet at 60 degF.
      unit("Nm3/h", 44.615033 / 3600),
      unit("kNm3/h", 44615.033 / 3600),
      unit("Nm3/d", 44.615033 / 86400),
      unit("Sm3/h", 42.292543 / 3600),
      unit("Sm3/d", 42.292543 / 86400),
      unit("scfh", 1.1952869 / 3600),
      unit("MMscfd", 1195286.9 / 86400)),
  MASS_FLOW(
      new Dimension(1, 0, -1, 0, 0),
      "t/h",
      unit("kg/s", 1),
      unit("kg/h", 1 / 3600.0),
      unit("t/h", 1 / 3.6),
      unit("t/d", 1 / 86.4),
      unit("lb/h", 0.45359237 / 3600)),
  VOLUME_FLOW(
      new Dimension(0, 3, -1, 0, 0),
      "m3/h",
      unit("m3/s", 1),
      unit("m3/h", 1 / 3600.0),
      unit("m3/d", 1 / 86400.0),
      unit("bbl/d", 0.158987294928 / 86400),
      unit("kbbl/d", 158.987294928 / 86400)),
  POWER(new Dimension(1, 2, -3, 0, 0), "kW", unit("W", 1), unit("kW", 1000), unit("MW", 1000000)),
  ENERGY(new Dimension(1, 2, -2, 0, 0), "MJ", unit("J", 1), unit("kJ", 1000), unit("MJ", 1000000)),
  MOLAR_ENERGY(
      new Dimension(1, 2, -2, 0, -1),
      "kJ/mol",
      unit("J/mol", 1),
      unit("kJ/mol", 1000),
      unit("kJ/kmol", 1),
      unit("kcal/mol", 4184)),
  MOLAR_ENTROPY(
      new Dimension(1, 2, -2, -1, -1), "J/(mol.K)", unit("J/(mol.K)", 1), unit("J/mol/K", 1)),
  SPECIFIC_HEAT(
      new Dimension(0, 2, -2, -1, 0),
      "J/(kg.K)",
      unit("J/(kg.K)", 1),
      unit("J/kg/K", 1),
      unit("kJ/(kg.K)", 1000),
      unit("kJ/kg/K", 1000)),
  CONDUCTANCE(new Dimension(1, 2, -3, -1, 0), "kW/K", unit("W/K", 1), unit("kW/K", 1000)),
  MOLAR_MASS(
      new Dimension(1, 0, 0, 0, -1),
      "g/mol",
      unit("kg/mol", 1),
      unit("g/mol", 0.001),
      unit("kg/kmol", 0.001)),
  AMOUNT(new Dimension(0, 0, 0, 0, 1), "kmol", unit("mol", 1), unit("kmol", 1000)),
  SPECIFIC_AMOUNT(new Dimension(-1, 0, 0, 0, 1), "mol/kg", unit("mol/kg", 1), unit("mmol/g", 1)),
  CONCENTRATION(
      new Dimension(0, -3, 0, 0, 1),
      "kmol/m3",
      unit("mol/m3", 1),
      unit("kmol/m3", 1000),
      unit("mol/L", 1000)),
  MASS(
      new Dimension(1, 0, 0, 0, 0),
      "t",
      unit("kg", 1),
      unit("g", 0.001),
      unit("t", 1000),
      unit("lb", 0.45359237)),
  LENGTH(
      new Dimension(0, 1, 0, 0, 0),
      "m",
      unit("m", 1),
      unit("cm", 0.01),
      unit("mm", 0.001),
      unit("ft", 0.3048),
      unit("in", 0.0254)),
  VOLUME(
      new Dimension(0, 3, 0, 0, 0),
      "m3",
      unit("m3", 1),
      unit("L", 0.001),
      unit("bbl", 0.158987294928)),
  DENSITY(new Dimension(1, -3, 0, 0, 0), "kg/m3", unit("kg/m3", 1), unit("g/cm3", 1000)),
  SPECIFIC_VOLUME(new Dimension(-1, 3, 0, 0, 0), "cm3/g", unit("m3/kg", 1), unit("cm3/g", 0.001)),
  SPECIFIC_AREA(new Dimension(-1, 2, 0, 0, 0), "m2/g", unit("m2/kg", 1), unit("m2/g", 1000)),
  VISCOSITY(
      new Dimension(1, -1, -1, 0, 0),
      "mPa.s",
      unit("Pa.s", 1),
      unit("mPa.s", 0.001),
      unit("cP", 0.001)),
  TIME(
      new Dimension(0, 0, 1, 0, 0),
      "s",
      unit("s", 1),
      unit("ms", 0.001),
      unit("min", 60),
      unit("h", 3600),
      unit("d", 86400)),
  RATE(
      new Dimension(0, 0, -1, 0, 0),
      "1/h",
      unit("1/s", 1),
      unit("1/min", 1 / 60.0),
      unit("1/h", 1 / 3600.0),
      unit("1/d", 1 / 86400.0));

  /** Exponents of the SI base units. */
  public record Dimension(int kilogram, int meter, int second, int kelvin, int mole) {}

  private final Dimension dimension;
  private final String displaySymbol;
  private final List<Unit> units;

  Quantity(Dimension dimension, String displaySymbol, Unit... units) {
    this.dimension = dimension;
    this.displaySymbol = displaySymbol;
    this.units = List.of(units);
  }

  private static Unit unit(String symbol, double factor) {
    return new Unit(symbol, factor, 0);
  }

  private static Unit unit(String symbol, double factor, double offset) {
    return new Unit(symbol, factor, offset);
  }

  public Dimension dimension() {
    return dimension;
  }

  public List<Unit> units() {
    return units;
  }

  public Unit si() {
    return units.get(0);
  }

  /** The unit that a plant would show. */
  public Unit display() {
    return requireUnit(displaySymbol);
  }

  /** Whether a bare number states this quantity in full. */
  public boolean isDimensionless() {
    return this == DIMENSIONLESS || this == FRACTION;
  }

  /** The quantity of a difference between two values of this one: it has no offset. */
  public Quantity difference() {
    if (this == TEMPERATURE) {
      return TEMPERATURE_DIFFERENCE;
    }
    return this == PRESSURE ? PRESSURE_DIFFERENCE : this;
  }

  /** The name in words, such as "molar flow". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Finds a unit by its symbol. Letter case counts only where it tells two units apart. */
  public Optional<Unit> findUnit(String symbol) {
    String plain = symbol.replace(" ", "").replace('²', '2').replace('³', '3');
    for (Unit unit : units) {
      if (unit.symbol().equals(plain)) {
        return Optional.of(unit);
      }
    }
    for (Unit unit : units) {
      // "mW" is not "MW", nor "Mm" "mm": mega and milli differ by case alone.
      if (unit.symbol().equalsIgnoreCase(plain) && !differsInPrefix(unit.symbol(), plain)) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  private static boolean differsInPrefix(String symbol, String written) {
    boolean mega = symbol.startsWith("M") && written.startsWith("m");
    return mega && !written.equals(written.toLowerCase(Locale.ROOT));
  }

  /** As {@link #findUnit}, refusing an unknown symbol with the list of known ones. */
  public Unit requireUnit(String symbol) {
    return findUnit(symbol)
        .orElseThrow(
            () -> new BadInputException("'" + symbol + "' is not a unit of " + expectedUnits()));
  }

  /** Reads text such as {@code 162 degC} and gives its SI value. A bare number is SI. */
  public double parse(String text) {
    Measure measure =
        Measure.parse(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "expected a finite number with an optional unit, found '" + text + "'"));
    double si =
        (measure.unit().isEmpty() ? si() : requireUnit(measure.unit())).toSi(measure.number());
    if (!Double.isFinite(si)) {
      throw new BadInputException(
          "expected a finite value, found '" + Spelling.shorten(text) + "'");
    }
    return si;
  }

  /** For messages: "temperature (K, degC, ...)". */
  public String expectedUnits() {
    return label() + " (" + String.join(", ", units.stream().map(Unit::symbol).toList()) + ")";
  }

  /** An SI value in the display unit, to six digits, for messages. */
  public String show(double si) {
    Unit unit = display();
    String number = Measure.show(unit.fromSi(si));
    return this == DIMENSIONLESS ? number : number + " " + unit.symbol();
  }
}
