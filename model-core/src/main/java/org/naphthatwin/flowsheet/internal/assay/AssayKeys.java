package org.naphthatwin.flowsheet.internal.assay;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.flowsheet.internal.assay.AssayLine.Measured;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** Reads the {@link Assay} of a case's feed. */
public final class AssayKeys {
  public static final Key BASIS =
      Key.of("basis", Form.words("mole", "mass", "volume"), "What the shares are by.");

  private static final Key D86 =
      curve("D86", "Three or more points of the distillation, by IBP, a percent or FBP.");
  private static final Key TBP = curve("TBP", "True boiling points, in place of D86.");
  private static final Key GROUPS =
      Key.amounts(
          "PIONA",
          Quantity.FRACTION,
          0,
          1.03,
          "The share of each group by carbon number, such as nP7, iP7, P7, O7, N7 and A7.");
  private static final Key SPECIES =
      Key.amounts(
          "species", Quantity.FRACTION, 0, 1.03, "The shares of species measured by themselves.");
  private static final List<Key> SINGLES =
      List.of(
          single(Measured.SG, "The specific gravity at 15.6 degC, which checks the result."),
          single(Measured.API, "The API gravity, in place of SG."),
          single(Measured.DENSITY, "The density at 15.6 degC, in place of SG."),
          single(Measured.PARAFFINS, "The share of all paraffins."),
          single(Measured.NORMAL, "The share of normal paraffins, if it is known."),
          single(Measured.ISO, "The share of branched paraffins, if it is known."),
          single(Measured.OLEFINS, "The share of olefins, which count as paraffins."),
          single(Measured.NAPHTHENES, "The share of naphthenes."),
          single(Measured.AROMATICS, "The share of aromatics."));

  public static final Key ASSAY =
      Key.of(
          "assay",
          Keys.of(BASIS, D86, TBP).and(new Keys(SINGLES)).and(GROUPS, SPECIES),
          "In place of a composition: D86 with paraffins, naphthenes and aromatics, or PIONA.");

  private AssayKeys() {}

  /** What a mole of a species counts on the basis that a section states. */
  public static ToDoubleFunction<Species> size(Node section) {
    return switch (BASIS.text(section)) {
      case "mole" -> one -> 1;
      case "mass" -> Species::molarMass;
      default -> Mixture::liquidVolume;
    };
  }

  /** Takes the value of {@link #ASSAY}. */
  public static Rebuilt read(Node section, SpeciesIndex species) {
    Assay assay = new Assay(species.all(), size(section));
    for (Key curve : List.of(D86, TBP)) {
      curve.section(section).entries().forEach((key, at) -> add(assay, point(curve, key, at), at));
    }
    for (Key key : SINGLES) {
      key.find(section).ifPresent(at -> add(assay, AssayLine.named(key.name()).orElseThrow(), at));
    }
    GROUPS.section(section).entries().forEach((key, at) -> add(assay, group(key, at), at));
    Node alone = SPECIES.section(section);
    double[] shares = species.amounts(alone, SPECIES.amount()::read);
    for (String key : alone.entries().keySet()) {
      assay.addSpecies(species.require(key), shares[species.require(key)]);
    }
    return section.checked(assay::rebuild);
  }

  private static void add(Assay assay, AssayLine line, Node written) {
    double value = written.value(line.quantity(), line.least(), line.most());
    written.checked(
        () -> {
          assay.add(line, value);
          return line;
        });
  }

  private static AssayLine point(Key curve, String key, Node at) {
    String percent = key.replace("%", "").trim();
    String name = percent.equals("0") ? "IBP" : percent.equals("100") ? "FBP" : percent;
    return AssayLine.named(curve.name() + "." + name)
        .orElseThrow(() -> at.error("expected IBP, FBP or a whole percent as the key"));
  }

  private static AssayLine group(String key, Node at) {
    return AssayLine.named(key)
        .filter(AssayLine::isByCarbon)
        .orElseThrow(
            () -> at.error("expected nP, iP, P, O, N or A and a carbon number as the key"));
  }

  private static Key curve(String name, String help) {
    AssayLine point = Measured.D86.alone();
    return Key.amounts(name, point.quantity(), point.least(), point.most(), help);
  }

  private static Key single(Measured type, String help) {
    AssayLine line = type.alone();
    return Key.amount(line.name(), line.quantity(), line.least(), line.most(), help);
  }
}
