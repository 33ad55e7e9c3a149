package org.naphthatwin.thermo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.Element;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Formula;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

/**
 * Reads one item of a case's species. A map states constants; those it leaves out are taken from
 * the species that it is {@code like}, or from the library's species of the same id.
 */
final class SpeciesReader {
  private static final int LONGEST_ID = 32;
  private static final int MOST_ATOMS = 200;
  private static final int CP_TERMS = 5;

  private static final Key ID = Key.text("id", "The species' name in variables and equations.");
  private static final Key LIKE =
      Key.text("like", "The library's species that gives the constants which are left out.");
  private static final Key NAME = Key.text("name", "The name in words.");
  private static final Key FAMILY =
      Key.of(
          "family",
          Form.words(
              "normal-paraffin", "iso-paraffin", "naphthene", "aromatic", "hydrogen", "other"),
          "The chemical family.");
  private static final Keys ATOMS =
      new Keys(
          Arrays.stream(Element.values())
              .map(
                  element ->
                      Key.whole(element.name(), 0, MOST_ATOMS, 0, "The atoms in a molecule."))
              .toList());
  private static final Key FORMULA =
      Key.of("formula", ATOMS, "The atoms of each element, as {C: 6, H: 12}.");
  private static final Key CRITICAL_T =
      Key.amount("Tc", Quantity.TEMPERATURE, 5, 1500, "The critical temperature.");
  private static final Key CRITICAL_P =
      Key.amount("Pc", Quantity.PRESSURE, 1e5, 5e7, "The critical pressure.");
  private static final Key ACENTRIC =
      Key.amount("omega", Quantity.DIMENSIONLESS, -0.5, 1.5, "The acentric factor.");
  private static final Key BOILING =
      Key.amount("Tb", Quantity.TEMPERATURE, 4, 1500, "The normal boiling point.");
  private static final Key ENTHALPY =
      Key.amount(
          "Hf",
          Quantity.MOLAR_ENERGY,
          -5e6,
          5e6,
          "The ideal gas's enthalpy of formation at 25 degC.");
  private static final Key ENTROPY =
      Key.amount(
          "S", Quantity.MOLAR_ENTROPY, 0, 5000, "The ideal gas's standard entropy at 25 degC.");
  private static final Key DENSITY =
      Key.amount("density", Quantity.DENSITY, 50, 3000, "The liquid's standard density.");
  private static final Key RON =
      Key.amount("RON", Quantity.DIMENSIONLESS, -100, 200, "The research octane number.");
  private static final Key MON =
      Key.amount("MON", Quantity.DIMENSIONLESS, -100, 200, "The motor octane number.");
  private static final Key HEAT_CAPACITY =
      Key.amounts(
          "Cp",
          Quantity.MOLAR_ENTROPY,
          20,
          5000,
          "The ideal gas's heat capacities by temperature, as {300 K: 124 J/mol/K}.");
  private static final Key SOURCE = Key.text("source", "Where the constants come from.");

  static final Keys KEYS =
      Keys.of(
          ID,
          LIKE,
          NAME,
          FAMILY,
          FORMULA,
          CRITICAL_T,
          CRITICAL_P,
          ACENTRIC,
          BOILING,
          ENTHALPY,
          ENTROPY,
          HEAT_CAPACITY,
          DENSITY,
          RON,
          MON,
          SOURCE);

  private final Node map;
  private final Optional<Species> like;

  private SpeciesReader(Node map, Optional<Species> like) {
    this.map = map;
    this.like = like;
  }

  static Species read(Node item) {
    if (!item.isMap()) {
      return fromLibrary(item);
    }
    KEYS.check(item);
    String id = identifier(ID.node(item));
    return new SpeciesReader(
            item,
            LIKE.isIn(item) ? Optional.of(fromLibrary(LIKE.node(item))) : SpeciesLibrary.find(id))
        .define(id);
  }

  private Species define(String id) {
    double critical = number(CRITICAL_T, Species::criticalTemperature);
    double boiling = number(BOILING, Species::boilingPoint);
    if (boiling >= critical) {
      throw map.error("expected Tb below Tc");
    }
    double[] cp =
        stated(HEAT_CAPACITY, SpeciesReader::fitHeatCapacity, SpeciesReader::heatCapacityOf);
    return new Species(
        id,
        NAME.find(map)
            .map(Node::text)
            .orElse(like.filter(same -> same.id().equals(id)).map(Species::name).orElse(id)),
        stated(FAMILY, word -> family(FAMILY.text(map)), Species::family),
        stated(FORMULA, SpeciesReader::formula, Species::formula),
        critical,
        number(CRITICAL_P, Species::criticalPressure),
        number(ACENTRIC, Species::acentricFactor),
        boiling,
        new IdealGas(
            number(ENTHALPY, other -> other.idealGas().formationEnthalpy()),
            number(ENTROPY, other -> other.idealGas().standardEntropy()),
            cp[0],
            cp[1],
            cp[2],
            cp[3],
            cp[4]),
        optional(DENSITY, Species::liquidDensity),
        optional(RON, Species::ron),
        optional(MON, Species::mon),
        SOURCE
            .find(map)
            .map(Node::text)
            .orElse(
                like.map(other -> "the case, after " + other.id() + ": " + other.source())
                    .orElse("the case")));
  }

  private <T> T stated(Key key, Function<Node, T> read, Function<Species, T> inherit) {
    return key.find(map)
        .map(read)
        .or(() -> like.map(inherit))
        .orElseThrow(
            () ->
                map.error(
                    "expected the key '"
                        + key.name()
                        + "', or 'like' with a species to take it from"));
  }

  private double number(Key key, Function<Species, Double> inherit) {
    return stated(key, key.amount()::read, inherit);
  }

  private OptionalDouble optional(Key key, Function<Species, OptionalDouble> inherit) {
    return key.isIn(map)
        ? OptionalDouble.of(key.value(map))
        : like.map(inherit).orElse(OptionalDouble.empty());
  }

  private static Species fromLibrary(Node spelling) {
    String text = spelling.text();
    return spelling.checked(() -> SpeciesLibrary.get(text));
  }

  /** Ids become parts of variable names, which Modelica must be able to spell. */
  private static String identifier(Node node) {
    String id = node.text();
    boolean valid = !id.isEmpty() && id.length() <= LONGEST_ID;
    for (int i = 0; valid && i < id.length(); i++) {
      char c = id.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      valid = letter || (i > 0 && (c == '_' || (c >= '0' && c <= '9')));
    }
    if (!valid) {
      throw node.expected("a letter and then letters, digits or '_', " + LONGEST_ID + " at most");
    }
    return id;
  }

  private static Family family(String word) {
    return Family.valueOf(word.replace('-', '_').toUpperCase(Locale.ROOT));
  }

  private static Formula formula(Node node) {
    ATOMS.check(node);
    int[] atoms = ATOMS.all().stream().mapToInt(element -> element.integer(node)).toArray();
    Formula formula = new Formula(atoms[0], atoms[1], atoms[2], atoms[3], atoms[4]);
    if (formula.molarMass() == 0) {
      throw node.error("expected at least one atom, as in {C: 6, H: 12}");
    }
    return formula;
  }

  private static double[] heatCapacityOf(Species species) {
    IdealGas gas = species.idealGas();
    return new double[] {gas.c0(), gas.c1(), gas.c2(), gas.c3(), gas.c4()};
  }

  /** A least-squares polynomial through {@code {300 K: 124 J/mol/K, ...}}. */
  private static double[] fitHeatCapacity(Node table) {
    List<Map.Entry<String, Node>> points = List.copyOf(table.entries().entrySet());
    if (points.isEmpty()) {
      throw table.error("expected heat capacities by temperature, as in {300 K: 124 J/mol/K}");
    }
    int terms = Math.min(CP_TERMS, points.size());
    RealMatrix powers = new Array2DRowRealMatrix(points.size(), terms);
    double[] values = new double[points.size()];
    for (int p = 0; p < values.length; p++) {
      Node value = points.get(p).getValue();
      double temperature =
          Node.scalar(value.location(), points.get(p).getKey())
              .value(Quantity.TEMPERATURE, 200, 1000);
      values[p] = HEAT_CAPACITY.amount().read(value);
      for (int term = 0; term < terms; term++) {
        powers.setEntry(p, term, FastMath.pow(temperature / 1000, term));
      }
    }
    var solver = new QRDecomposition(powers, 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      throw table.error("expected different temperatures");
    }
    double[] cp = new double[CP_TERMS];
    System.arraycopy(solver.solve(new ArrayRealVector(values)).toArray(), 0, cp, 0, terms);
    IdealGas gas = new IdealGas(0, 0, cp[0], cp[1], cp[2], cp[3], cp[4]);
    for (int temperature = 200; temperature <= 2000; temperature += 50) {
      if (!(gas.heatCapacity(temperature) > IdealGas.GAS_CONSTANT)) {
        throw table.error(
            "the curve through these points falls below R at "
                + temperature
                + " K; expected points that span 300 to 900 K");
      }
    }
    return cp;
  }
}
