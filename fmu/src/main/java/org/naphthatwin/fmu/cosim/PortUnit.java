package org.naphthatwin.fmu.cosim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;

/**
 * The unit of an FMU's variable.
 *
 * @param unit its name, and how it converts to SI
 * @param exponents those of {@link #BASE_UNITS}; empty where only the name is known
 */
record PortUnit(Unit unit, List<Integer> exponents) {
  static final List<String> BASE_UNITS = List.of("kg", "m", "s", "K", "mol", "A", "cd");
  static final PortUnit NONE = new PortUnit(new Unit("", 1, 0), List.of());

  /** A unit that its FMU does not define: one of ours if we know the name. */
  static PortUnit named(String symbol) {
    return Stream.of(Quantity.values())
        .flatMap(
            quantity ->
                quantity.units().stream()
                    // In FMI these two are the coulomb and the farad.
                    .filter(unit -> unit.symbol().equals(symbol) && !symbol.matches("[CF]"))
                    .map(unit -> new PortUnit(unit, exponents(quantity))))
        .findFirst()
        .orElse(new PortUnit(new Unit(symbol, 1, 0), List.of()));
  }

  private static List<Integer> exponents(Quantity quantity) {
    Quantity.Dimension d = quantity.dimension();
    return List.of(d.kilogram(), d.meter(), d.second(), d.kelvin(), d.mole(), 0, 0);
  }

  String symbol() {
    return unit.symbol();
  }

  boolean isUnstated() {
    return symbol().isEmpty();
  }

  /** Whether a bare number states a value in full. */
  boolean isPlain() {
    return isUnstated() || exponents.equals(exponents(Quantity.DIMENSIONLESS));
  }

  /** The unit of a difference. */
  PortUnit withoutOffset() {
    return new PortUnit(new Unit(symbol(), unit.factor(), 0), exponents);
  }

  boolean convertsTo(PortUnit other) {
    if (isPlain() && other.isPlain()) {
      return true;
    }
    return (exponents.isEmpty() || other.exponents.isEmpty())
        ? symbol().equals(other.symbol())
        : exponents.equals(other.exponents);
  }

  double convert(double value, PortUnit to) {
    return symbol().equals(to.symbol()) ? value : to.unit.fromSi(unit.toSi(value));
  }

  /** The same kind of quantity in another of our units. */
  Optional<PortUnit> alternative(String symbol) {
    return Stream.of(Quantity.values())
        .filter(quantity -> exponents(quantity).equals(exponents))
        .flatMap(quantity -> quantity.findUnit(symbol).stream())
        .findFirst()
        .map(found -> new PortUnit(found, exponents));
  }
}
