package org.naphthatwin.flowsheet.internal.boundary;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;

/**
 * Octane numbers of a liquid: linear by volume or by mole, or by mole with Ahmed's interaction.
 *
 * <pre>interaction = 100 sum over pairs of b_i b_j x_i x_j,   b = alpha (dipole / largest)^gamma
 * </pre>
 *
 * A species with no measured number takes that of the nearest in size of its family.
 */
final class OctaneBlend {

  /** In debye, from Ahmed et al. (2018), Table 5, which gives the other species none. */
  private static final Map<String, Double> DIPOLES =
      Map.ofEntries(
          Map.entry("nC4", 0.127),
          Map.entry("iC4", 0.132),
          Map.entry("nC5", 0.114),
          Map.entry("iC5", 0.121),
          Map.entry("CP", 0.241),
          Map.entry("nC6", 0.080),
          Map.entry("MP2", 0.097),
          Map.entry("MP3", 0.099),
          Map.entry("DMB23", 0.121),
          Map.entry("DMB22", 0.124),
          Map.entry("CH", 0.320));

  /** Our fit to Ahmed's runs; the printed 1.463 would add 15 octane numbers. */
  private static final double STRENGTH = 0.28;

  private static final double EXPONENT = 0.8154;

  private static final Key RULE =
      Key.of(
              "blending",
              Form.words("volume", "mole", "interaction"),
              "How octane numbers blend; interaction is by mole, plus Ahmed's term.")
          .or("volume");
  private static final Key RON =
      Key.amounts(
          "RON",
          Quantity.DIMENSIONLESS,
          -100,
          200,
          "Research octane numbers by species, in place of the library's.");
  private static final Key MON =
      Key.amounts(
          "MON",
          Quantity.DIMENSIONLESS,
          -100,
          200,
          "Motor octane numbers by species, in place of the library's.");
  private static final Key MOMENTS =
      Key.amounts(
          "dipoles",
          Quantity.DIMENSIONLESS,
          0,
          100,
          "Dipole moments by species, in place of all of Ahmed's.");
  private static final Key ALPHA =
      Key.number("interaction", 0, 10, "The strength of Ahmed's term.").or(STRENGTH);
  private static final Key GAMMA =
      Key.number("interactionExponent", 0, 10, "The exponent on the dipole moment in Ahmed's term.")
          .or(EXPONENT);

  static final Keys KEYS = Keys.of(RULE, RON, MON, MOMENTS, ALPHA, GAMMA);

  private final boolean interacts;
  private final double[] weights;
  private final double[] research;
  private final double[] motor;
  private final double[] dipoles;
  private final int alpha;
  private final int gamma;

  OctaneBlend(Node quality, Mixture mixture, Declarations table) {
    String rule = RULE.text(quality);
    weights = mixture.table(rule.equals("volume") ? Mixture::liquidVolume : one -> 1);
    research = numbers(RON, quality, mixture, Species::ron);
    motor = numbers(MON, quality, mixture, Species::mon);
    interacts = rule.equals("interaction");
    dipoles =
        MOMENTS.isIn(quality)
            ? mixture.species().amounts(MOMENTS.node(quality), MOMENTS.amount()::read)
            : mixture.table(one -> DIPOLES.getOrDefault(one.id(), 0.0));
    double largest = 0;
    for (double dipole : dipoles) {
      largest = Math.max(largest, dipole);
    }
    for (int i = 0; i < dipoles.length; i++) {
      dipoles[i] = Mixture.share(dipoles[i], largest);
    }
    GAMMA.value(quality); // Refuses a bad one under any rule.
    // A case that was fitted with the term must still load under another rule.
    boolean declared = interacts || ALPHA.isIn(quality);
    alpha =
        declared
            ? table.parameter(
                setting("interaction"), ALPHA, quality, "Strength of the octane interaction")
            : -1;
    gamma =
        declared
            ? table.parameter(
                setting("interactionExponent"),
                GAMMA,
                quality,
                "Exponent on the dipole moment in the octane interaction")
            : -1;
  }

  double research(double[] liquid, double[] values) {
    return blend(research, liquid, values);
  }

  double motor(double[] liquid, double[] values) {
    return blend(motor, liquid, values);
  }

  private double blend(double[] numbers, double[] liquid, double[] values) {
    double total = Mixture.sum(weights, liquid);
    double linear = 0;
    double earlier = 0;
    double pairs = 0;
    for (int i = 0; i < numbers.length; i++) {
      double share = Mixture.share(weights[i] * liquid[i], total);
      linear += share * numbers[i];
      if (interacts && dipoles[i] > 0) {
        double term = share * values[alpha] * FastMath.pow(dipoles[i], values[gamma]);
        pairs += term * earlier;
        earlier += term;
      }
    }
    return linear + 100 * pairs;
  }

  private static double[] numbers(
      Key key, Node quality, Mixture mixture, Function<Species, OptionalDouble> measured) {
    Node stated = key.section(quality);
    double[] numbers =
        mixture.table(
            one ->
                Mixture.standIn(one, measured)
                    .map(other -> measured.apply(other).getAsDouble())
                    .orElse(0.0));
    double[] given = mixture.species().amounts(stated, key.amount()::read);
    double[] isGiven = mixture.species().amounts(stated, number -> 1);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = isGiven[i] > 0 ? given[i] : numbers[i];
    }
    return numbers;
  }

  private static Meaning setting(String key) {
    return Meaning.of(Owner.BLENDING, Kind.BLENDING_INTERACTION, key).statedAt(key);
  }
}
