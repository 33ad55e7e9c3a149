package org.naphthatwin.server.internal.opcua.plant;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Tag;

/** Compares the EngineeringUnits that a control system states with the unit of a case's tag. */
final class StatedUnits {
  // UNECE common codes, for a server whose names of units are its own.
  private static final Map<String, String> BY_CODE =
      Map.ofEntries(
          Map.entry("CEL", "degC"),
          Map.entry("FAH", "degF"),
          Map.entry("KEL", "K"),
          Map.entry("PAL", "Pa"),
          Map.entry("KPA", "kPa"),
          Map.entry("MPA", "MPa"),
          Map.entry("BAR", "bar"),
          Map.entry("MBR", "mbar"),
          Map.entry("ATM", "atm"),
          Map.entry("PS", "psi"),
          Map.entry("E42", "kgf/cm2"),
          Map.entry("KGS", "kg/s"),
          Map.entry("E93", "kg/h"),
          Map.entry("E18", "t/h"),
          Map.entry("4U", "lb/h"),
          Map.entry("MQH", "m3/h"),
          Map.entry("MQS", "m3/s"),
          Map.entry("B1", "bbl/d"),
          Map.entry("K58", "kmol/h"),
          Map.entry("E95", "mol/s"),
          Map.entry("WTT", "W"),
          Map.entry("KWT", "kW"),
          Map.entry("MAW", "MW"),
          Map.entry("P1", "%"),
          Map.entry("59", "ppm"));

  private StatedUnits() {}

  /** The symbol of a stated unit; the server's own text where that says more, or all there is. */
  static String symbol(EUInformation stated) {
    String text = requireNonNullElse(stated.getDisplayName().text(), "").strip();
    StringBuilder code = new StringBuilder();
    for (int left = stated.getUnitId(); left > 0; left >>= Byte.SIZE) {
      code.insert(0, (char) (left & 0xFF));
    }
    return Spelling.shorten(isKnown(text) ? text : BY_CODE.getOrDefault(code.toString(), text));
  }

  /** What is wrong, if the two are known to differ. */
  static Optional<String> conflict(Tag tag, EUInformation stated) {
    String theirs = symbol(stated);
    String ours = tag.unit().symbol();
    if (!isKnown(theirs) || !isKnown(ours)) {
      return Optional.empty();
    }
    for (Unit mine : meanings(ours)) {
      for (Unit other : meanings(theirs)) {
        if (agree(mine, other)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of("the control system states the unit " + theirs + ", but the case " + ours);
  }

  private static boolean agree(Unit mine, Unit theirs) {
    if (Math.abs(mine.factor() / theirs.factor() - 1) > 1e-9) {
      return false;
    }
    if (Quantity.PRESSURE.units().contains(mine)) {
      // The standard's codes do not tell gauge from absolute; only a server's own text does.
      boolean isPressure =
          Quantity.PRESSURE.units().contains(theirs)
              || Quantity.PRESSURE_DIFFERENCE.units().contains(theirs);
      boolean isSilent = theirs.offset() == 0 && !List.of("bara", "psia").contains(theirs.symbol());
      return isPressure && (isSilent || mine.offset() == theirs.offset());
    }
    return mine.offset() == theirs.offset()
        && Stream.of(Quantity.values())
            .anyMatch(kind -> kind.units().contains(mine) && kind.units().contains(theirs));
  }

  private static boolean isKnown(String symbol) {
    return !meanings(symbol).isEmpty();
  }

  private static List<Unit> meanings(String symbol) {
    String plain = symbol.endsWith("%") ? "%" : symbol.replace("kg/cm2", "kgf/cm2");
    // As differences, degrees Celsius and kelvins would pass for each other.
    return Stream.of(Quantity.values())
        .filter(kind -> kind != Quantity.TEMPERATURE_DIFFERENCE)
        .flatMap(kind -> kind.findUnit(plain).stream())
        .toList();
  }
}
