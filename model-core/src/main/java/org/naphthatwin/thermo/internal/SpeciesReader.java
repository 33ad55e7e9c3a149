package org.naphthatwin.thermo.internal;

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
    item.allowKeys(
        "id", "like", "name", "family", "formula", "Tc", "Pc", "omega", "Tb", "Hf", "S", "Cp",
        "density", "RON", "MON", "source");
    String id = identifier(item.get("id"));
    return new SpeciesReader(
            item,
            item.has("like") ? Optional.of(fromLibrary(item.get("like"))) : SpeciesLibrary.find(id))
        .define(id);
  }

  private Species define(String id) {
    double critical = number("Tc", Quantity.TEMPERATURE, 5, 1500, Species::criticalTemperature);
    double boiling = number("Tb", Quantity.TEMPERATURE, 4, 1500, Species::boilingPoint);
    if (boiling >= critical) {
      throw map.error("expected Tb below Tc");
    }
    double[] cp = stated("Cp", SpeciesReader::fitHeatCapacity, SpeciesReader::heatCapacityOf);
    return new Species(
        id,
        map.find("name")
            .map(Node::text)
            .orElse(like.filter(same -> same.id().equals(id)).map(Species::name).orElse(id)),
        stated("family", SpeciesReader::family, Species::family),
        stated("formula", SpeciesReader::formula, Species::formula),
        critical,
        number("Pc", Quantity.PRESSURE, 1e5, 5e7, Species::criticalPressure),
        number("omega", Quantity.DIMENSIONLESS, -0.5, 1.5, Species::acentricFactor),
        boiling,
        new IdealGas(
            number(
                "Hf",
                Quantity.MOLAR_ENERGY,
                -5e6,
                5e6,
                other -> other.idealGas().formationEnthalpy()),
            number(
                "S", Quantity.MOLAR_ENTROPY, 0, 5000, other -> other.idealGas().standardEntropy()),
            cp[0],
            cp[1],
            cp[2],
            cp[3],
            cp[4]),
        optional("density", Quantity.DENSITY, 50, 3000, Species::liquidDensity),
        optional("RON", Quantity.DIMENSIONLESS, -100, 200, Species::ron),
        optional("MON", Quantity.DIMENSIONLESS, -100, 200, Species::mon),
        map.find("source")
            .map(Node::text)
            .orElse(
                like.map(other -> "the case, after " + other.id() + ": " + other.source())
                    .orElse("the case")));
  }

  private <T> T stated(String key, Function<Node, T> read, Function<Species, T> inherit) {
    return map.find(key)
        .map(read)
        .or(() -> like.map(inherit))
        .orElseThrow(
            () ->
                map.error(
                    "expected the key '" + key + "', or 'like' with a species to take it from"));
  }

  private double number(
      String key, Quantity quantity, double least, double most, Function<Species, Double> inherit) {
    return stated(key, node -> node.value(quantity, least, most), inherit);
  }

  private OptionalDouble optional(
      String key,
      Quantity quantity,
      double least,
      double most,
      Function<Species, OptionalDouble> inherit) {
    return map.has(key)
        ? OptionalDouble.of(map.get(key).value(quantity, least, most))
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

  private static Family family(Node node) {
    node.choice("normal-paraffin", "iso-paraffin", "naphthene", "aromatic", "hydrogen", "other");
    return Family.valueOf(node.text().replace('-', '_').toUpperCase(Locale.ROOT));
  }

  private static Formula formula(Node node) {
    node.allowKeys("C", "H", "N", "O", "S");
    int[] atoms = new int[Element.values().length];
    int at = 0;
    for (Element element : Element.values()) {
      atoms[at++] = node.find(element.name()).map(count -> count.integer(0, MOST_ATOMS)).orElse(0);
    }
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
      values[p] = value.value(Quantity.MOLAR_ENTROPY, 20, 5000);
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
