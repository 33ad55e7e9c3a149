package org.naphthatwin.modeldescription.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Quantity.Dimension;
import org.naphthatwin.input.Unit;

/**
 * A unit, spelt as Modelica spells it.
 *
 * @param factor its size in SI, which is 1 for all but some rate constants
 * @param relative whether values are differences, to which a display unit's offset does not apply
 */
record FmiUnit(
    String symbol, Dimension dimension, double factor, Optional<Unit> display, boolean relative) {

  static FmiUnit of(Quantity quantity) {
    return new FmiUnit(
        quantity.si().symbol(),
        quantity.dimension(),
        1,
        Optional.of(quantity.display()).filter(unit -> !unit.equals(quantity.si())),
        quantity == Quantity.TEMPERATURE_DIFFERENCE || quantity == Quantity.PRESSURE_DIFFERENCE);
  }

  /** The {@code rateUnit} of a set of kinetics, such as {@code kmol/(m3.h)}. */
  static FmiUnit ofRateConstant(String symbol) {
    boolean perVolume = symbol.contains("m3");
    return new FmiUnit(
        symbol,
        new Dimension(perVolume ? 0 : -1, perVolume ? -3 : 0, -1, 0, 1),
        (symbol.startsWith("kmol") ? 1000.0 : 1.0) / (symbol.endsWith("h)") ? 3600 : 1),
        Optional.empty(),
        false);
  }

  FmiUnit perSecond() {
    int slash = symbol.indexOf('/');
    String rate =
        slash < 0
            ? symbol + "/s"
            : symbol.substring(0, slash)
                + "/("
                + symbol.substring(slash + 1).replace("(", "").replace(")", "")
                + ".s)";
    Dimension d = dimension;
    return new FmiUnit(
        rate,
        new Dimension(d.kilogram(), d.meter(), d.second() - 1, d.kelvin(), d.mole()),
        factor,
        Optional.empty(),
        false);
  }

  /** Adds the UnitDefinitions, which both versions of FMI write alike. */
  static void define(Xml root, Collection<FmiUnit> units) {
    Map<String, List<FmiUnit>> bySymbol =
        units.stream().collect(groupingBy(FmiUnit::symbol, TreeMap::new, toList()));
    Xml definitions = root.add("UnitDefinitions");
    bySymbol.forEach(
        (symbol, uses) -> {
          Xml unit = definitions.add("Unit").with("name", symbol);
          addBase(unit, uses.get(0).dimension, uses.get(0).factor);
          uses.stream()
              .flatMap(use -> use.display.stream())
              .distinct()
              .forEach(display -> addDisplay(unit, display));
        });
  }

  private static void addBase(Xml unit, Dimension dimension, double factor) {
    unit.add("BaseUnit")
        .with("kg", exponent(dimension.kilogram()))
        .with("m", exponent(dimension.meter()))
        .with("s", exponent(dimension.second()))
        .with("K", exponent(dimension.kelvin()))
        .with("mol", exponent(dimension.mole()))
        .with("factor", factor == 1 ? "" : factor);
  }

  private static String exponent(int value) {
    return value == 0 ? "" : Integer.toString(value);
  }

  /** FMI states the conversion from SI, where {@link Unit} states the one to SI. */
  private static void addDisplay(Xml unit, Unit display) {
    unit.add("DisplayUnit")
        .with("name", display.symbol())
        .with("factor", rounded(1 / display.factor()))
        .with("offset", display.offset() == 0 ? "" : rounded(display.fromSi(0)));
  }

  /** 3.6, and not the 3.5999999999999996 that inverting twice gives. */
  private static double rounded(double value) {
    return new BigDecimal(value, new MathContext(15)).doubleValue();
  }
}
