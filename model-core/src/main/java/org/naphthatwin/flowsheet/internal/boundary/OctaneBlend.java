package org.naphthatwin.flowsheet.internal.boundary;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * Octane numbers of a liquid: a weighted mean by volume or by mole, to which Ahmed's interaction
 * may be added.
 *
 * <pre>
 * octane = sum of v_i w_i ON_i / sum of v_i w_i + offset
 * interaction = 100 sum over pairs of b_i b_j x_i x_j,   b = alpha (dipole / largest)^gamma
 * </pre>
 *
 * The rule gives the starts of w and ON, from {@link BlendingValues}. All are parameters.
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
              Form.words("weighted", "volume", "mole", "interaction"),
              "How octane numbers blend; weighted is by volume with more weight on aromatics, and interaction is by mole, plus Ahmed's term.")
          .or("weighted");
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
  private static final Key WEIGHT =
      Key.amounts(
          "weight",
          Quantity.DIMENSIONLESS,
          0.01,
          100,
          "Blending weights by species, in place of the rule's.");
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

  private static final Key RON_OFFSET =
      Key.number("RONOffset", -20, 20, "What the laboratory reads above the blend's RON.").or(0.0);
  private static final Key MON_OFFSET =
      Key.number("MONOffset", -20, 20, "What the laboratory reads above the blend's MON.").or(0.0);

  static final Keys KEYS =
      Keys.of(RULE, RON, MON, WEIGHT, MOMENTS, ALPHA, GAMMA, RON_OFFSET, MON_OFFSET);

  private final boolean interacts;

  /** The positions of the species that a stabilized liquid can hold. */
  private final int[] liquids;

  private final double[] amounts;
  private final int[] weights;
  private final int[] research;
  private final int[] motor;
  private final double[] dipoles;
  private final int alpha;
  private final int gamma;
  private final int researchOffset;
  private final int motorOffset;

  OctaneBlend(Node quality, Mixture mixture, Declarations table) {
    String rule = RULE.text(quality);
    boolean weighted = rule.equals("weighted");
    SpeciesIndex species = mixture.species();
    liquids =
        IntStream.range(0, species.size())
            .filter(i -> species.get(i).isHydrocarbon() && species.get(i).carbon() >= 4)
            .toArray();
    amounts = mixture.table(weighted || rule.equals("volume") ? Mixture::liquidVolume : one -> 1);
    Function<Species, BlendingValues> usual =
        weighted ? BlendingValues::weighted : BlendingValues::pure;
    double[] rons = new double[species.size()];
    double[] mons = new double[species.size()];
    double[] usualWeights = new double[species.size()];
    for (int i : liquids) {
      BlendingValues one = usual.apply(species.get(i));
      rons[i] = one.ron();
      mons[i] = one.mon();
      usualWeights[i] = one.weight();
    }
    research =
        declare(RON, Kind.BLENDING_RON, "Research octane number", rons, quality, species, table);
    motor = declare(MON, Kind.BLENDING_MON, "Motor octane number", mons, quality, species, table);
    weights =
        declare(WEIGHT, Kind.BLENDING_WEIGHT, "Weight", usualWeights, quality, species, table);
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
    researchOffset = offset("RON", RON_OFFSET, quality, table);
    motorOffset = offset("MON", MON_OFFSET, quality, table);
  }

  private static int offset(String number, Key key, Node quality, Declarations table) {
    return table.parameter(
        Meaning.of(Owner.BLENDING, Kind.BLENDING_OFFSET, number).statedAt(key.name()),
        key,
        quality,
        "Laboratory's " + number + " minus that of the blend");
  }

  double research(double[] liquid, double[] values) {
    return blend(research, values[researchOffset], liquid, values);
  }

  double motor(double[] liquid, double[] values) {
    return blend(motor, values[motorOffset], liquid, values);
  }

  private double blend(int[] numbers, double offset, double[] liquid, double[] values) {
    double total = 0;
    for (int i : liquids) {
      total += values[weights[i]] * amounts[i] * liquid[i];
    }
    double linear = 0;
    double earlier = 0;
    double pairs = 0;
    for (int i : liquids) {
      double share = Mixture.share(values[weights[i]] * amounts[i] * liquid[i], total);
      linear += share * values[numbers[i]];
      if (interacts && dipoles[i] > 0) {
        double term = share * values[alpha] * FastMath.pow(dipoles[i], values[gamma]);
        pairs += term * earlier;
        earlier += term;
      }
    }
    return linear + 100 * pairs + (total > 0 ? offset : 0);
  }

  /** One parameter for each liquid species, at that species' position. */
  private int[] declare(
      Key key,
      Kind kind,
      String description,
      double[] usual,
      Node quality,
      SpeciesIndex species,
      Declarations table) {
    Node stated = key.section(quality);
    Form.Amount range = key.amount();
    double[] given = species.amounts(stated, range::read);
    int[] indices = new int[usual.length];
    for (int i : liquids) {
      String id = species.get(i).id();
      Optional<String> spelling = species.keyIn(stated, i);
      indices[i] =
          table.parameter(
              Meaning.of(Owner.BLENDING, kind, id).statedAt(key.name(), spelling.orElse(id)),
              range.quantity(),
              spelling.isPresent() ? given[i] : usual[i],
              range.least(),
              range.most(),
              description + " of " + id + " in a blend");
    }
    return indices;
  }

  private static Meaning setting(String key) {
    return Meaning.of(Owner.BLENDING, Kind.BLENDING_INTERACTION, key).statedAt(key);
  }
}
