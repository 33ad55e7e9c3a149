package org.naphthatwin.workbench.internal;

import java.util.HashMap;
import java.util.List;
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
          "MMscf/h: mmscfh",
          "Mscf/h: mscfh kscfh kscf/h",
          "Mscf/d: mscfd kscfd kscf/d",
          "kNm3/h: km3n/h",
          "klb/h: klbs/h kpph mlb/h mlbs/h",
          "lb/h: lbs/h pph",
          "lbmol/h: lbmole/h",
          "bbl/h: bph barrel/h",
          "gpm: usgpm gal/min",
          "molfrac: molefrac molefraction molfraction molarfraction mol.frac",
          "wtfrac: massfrac massfraction wtfraction weightfraction wt.frac",
          "volfrac: volumefraction volfraction liqvolfrac vol.frac",
          "bbl/d: bpd bpsd b/d bpcd bbl/sd bbls/d barrel/d barrels/d",
          "kbbl/d: mbpd mbpsd kbpd kbpsd kbd kb/d mb/d mbbl/d",
          "1/h: h-1 hr-1 /h h⁻¹",
          "1: mol/mol ron mon fraction",
          "mol%: %mol mole% %mole molpct mol-% mol.% %(mol)",
          "wt%: %wt wt.% wt-% mass% %mass %w %m/m %w/w weight% wtpct %(m/m)",
          "vol%: %vol vol.% vol-% lv% %lv %v %v/v volume% volpct %(v/v)");

  /** Units of plant files that no case or result needs. In oilfield units, M is a thousand. */
  private static final Map<Quantity, List<Unit>> FURTHER =
      Map.of(
          Quantity.MOLAR_FLOW,
          List.of(
              multiple("scf/h", 1, Quantity.MOLAR_FLOW, "scfh"),
              multiple("Mscf/h", 1e3, Quantity.MOLAR_FLOW, "scfh"),
              multiple("MMscf/h", 1e6, Quantity.MOLAR_FLOW, "scfh"),
              multiple("Mscf/d", 1e-3, Quantity.MOLAR_FLOW, "MMscfd"),
              multiple("MMscf/d", 1, Quantity.MOLAR_FLOW, "MMscfd"),
              multiple("kNm3/d", 1e3, Quantity.MOLAR_FLOW, "Nm3/d")),
          Quantity.MASS_FLOW,
          List.of(
              multiple("klb/h", 1e3, Quantity.MASS_FLOW, "lb/h"),
              multiple("lb/d", 1 / 24.0, Quantity.MASS_FLOW, "lb/h"),
              multiple("kg/d", 1e-3, Quantity.MASS_FLOW, "t/d")),
          Quantity.VOLUME_FLOW,
          List.of(
              multiple("bbl/h", 24, Quantity.VOLUME_FLOW, "bbl/d"),
              multiple("gpm", 1440 / 42.0, Quantity.VOLUME_FLOW, "bbl/d")));

  private UnitSpelling() {}

  private static Unit multiple(String symbol, double times, Quantity quantity, String of) {
    return new Unit(symbol, times * quantity.requireUnit(of).factor(), 0);
  }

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
    return quantity
        .findUnit(symbol)
        .or(
            () ->
                FURTHER.getOrDefault(quantity, List.of()).stream()
                    .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
                    .findFirst());
  }

  public static Unit require(Quantity quantity, String written) {
    if (quantity == Quantity.PRESSURE && standard(written).equalsIgnoreCase("psi")) {
      throw new BadInputException("'psi' may be absolute or gauge; it must be psia or psig");
    }
    // Sm3/h is of liquid, unless only a gas's flow will do.
    return find(quantity, written)
        .or(() -> quantity.findUnit(written))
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
      if (!symbol.isEmpty() && find(quantity, symbol).isPresent()) {
        return true;
      }
    }
    return STANDARD.containsValue(symbol);
  }
}
