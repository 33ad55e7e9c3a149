package org.naphthatwin.workbench.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Spelling;

/** Units as historians and laboratories spell them. */
public final class UnitSpelling {
  private static final Map<String, String> STANDARD =
      spellings(
          "degC: deg.c oc ºc ˚c ℃ celsius dgc",
          "degF: deg.f of ºf ℉ fahrenheit",
          "K: degk kelvin °k",
          "barg: bar(g) bar_g",
          "bar: bar(a) barabs",
          "psig: psi(g)",
          "psia: psi(a)",
          "kPag: kpa(g)",
          "kPa: kpaa kpa(a)",
          "MPag: mpa(g)",
          "MPa: mpaa mpa(a)",
          "kgf/cm2g: kgf/cm2(g) kg/cm2(g)",
          "kgf/cm2: kgf/cm2a kg/cm2a kgf/cm2(a) kg/cm2(a)",
          "kmol/h: kgmol/h kgmole/h",
          "tonmol/d: tmol/d",
          "t/h: tph tonne/h mt/h",
          "t/d: tpd tonne/d mt/d",
          "m3/h: sm3/h stdm3/h",
          "m3/d: sm3/d stdm3/d",
          "Nm3/h: m3n/h",
          "Nm3/d: m3n/d",
          "scf/h: scfh",
          "MMscf/d: mmscfd",
          "bbl/d: bpd bpsd b/d",
          "kbbl/d: mbpd mbpsd kbpd kbpsd",
          "1/h: h-1 hr-1 /h h⁻¹",
          "1: mol/mol ron mon fraction",
          "mol%: %mol mole% %mole molpct mol-% mol.% %(mol)",
          "wt%: %wt wt.% wt-% mass% %mass %w %m/m %w/w weight% wtpct %(m/m)",
          "vol%: %vol vol.% vol-% lv% %lv %v %v/v volume% volpct %(v/v)");

  private UnitSpelling() {}

  private static Map<String, String> spellings(String... lines) {
    Map<String, String> standard = new HashMap<>();
    for (String line : lines) {
      String symbol = line.substring(0, line.indexOf(':'));
      for (String spelling : line.replace(":", "").split(" ", -1)) {
        standard.put(spelling.toLowerCase(Locale.ROOT), symbol);
      }
    }
    return Map.copyOf(standard);
  }

  /** The usual symbol for a spelling, or the spelling without its spaces. */
  public static String standard(String written) {
    String plain =
        written
            .replace(" ", "")
            .replace("^", "")
            .replace('²', '2')
            .replace('³', '3')
            .replace("/hr", "/h")
            .replace("/HR", "/h")
            .replace("/day", "/d")
            .replace("/DAY", "/d");
    return plain.equals("mPa")
        ? plain
        : STANDARD.getOrDefault(plain.toLowerCase(Locale.ROOT), plain);
  }

  /** No unit at all suits only a pure number: a fraction could be in percent. */
  public static Optional<Unit> find(Quantity quantity, String written) {
    String symbol = standard(written);
    if (symbol.isEmpty()) {
      return quantity == Quantity.DIMENSIONLESS ? Optional.of(quantity.si()) : Optional.empty();
    }
    return quantity.findUnit(symbol);
  }

  public static Unit require(Quantity quantity, String written) {
    return find(quantity, written)
        .orElseThrow(
            () ->
                new BadInputException(
                    written.isBlank()
                        ? "no unit is given; expected one of " + quantity.expectedUnits()
                        : "'"
                            + Spelling.shorten(written)
                            + "' is not a unit of "
                            + quantity.expectedUnits()));
  }

  /** Whether this is a unit of any quantity, or percent of an analysis. */
  public static boolean isUnit(String written) {
    String symbol = standard(written);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.findUnit(symbol).isPresent()) {
        return true;
      }
    }
    return STANDARD.containsValue(symbol);
  }
}
