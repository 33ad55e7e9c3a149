package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.ReactionFamily.Site;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** The reaction network of a case: the chosen set of its {@code kinetics} section. Immutable. */
public final class Kinetics {
  private static final int MOST_STEPS = 4000;
  private static final double LARGEST_CONSTANT = 1e60;
  private static final double LARGEST_ENERGY = 1e6;
  private static final double LARGEST_SHIFT = 1e4;

  private final SpeciesIndex species;
  private final String setName;
  private final RateBasis basis;
  private final Node halfLives;
  private final List<ReactionFamily> families = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Deactivation deactivation;
  private final int[] gibbsShifts;

  /** A reaction that has been read, and waits for its family's parameters. */
  private record Written(String name, Node node, boolean reversible, List<double[]> members) {}

  public Kinetics(Node section, SpeciesIndex species, Declarations declarations) {
    section.allowKeys("set", "sets", "halfLife", "coking", "poisoning");
    halfLives = section.section("halfLife");
    halfLives.allowKeys("acid", "metal");
    this.species = species;
    Node sets = section.get("sets");
    Optional<Node> chosen = section.find("set");
    setName = chosen.map(Node::text).orElse("default");
    if (!sets.has(setName)) {
      throw chosen
          .orElse(sets)
          .error(Spelling.unknown("kinetics set", setName, sets.entries().keySet()));
    }
    requireWholeSets(sets, setName);
    Node set = sets.get(setName);
    set.allowKeys(
        "source",
        "phase",
        "basis",
        "reference",
        "rateUnit",
        "referenceT",
        "referenceP",
        "lumps",
        "gibbsShifts",
        "families",
        "reactions",
        "values");
    set.find("source").ifPresent(Node::text); // Refuses a list or a map.
    declarations.startFrom(ownValues(set));
    basis = RateBasis.read(set);
    Map<String, List<Written>> byFamily = readEquations(set);
    for (Map.Entry<String, List<Written>> family : byFamily.entrySet()) {
      addFamily(
          family.getKey(),
          set.get("families").get(family.getKey()),
          family.getValue(),
          declarations);
    }
    deactivation = new Deactivation(section, families);
    gibbsShifts = declareGibbsShifts(set.section("gibbsShifts"), declarations);
  }

  /** Changes under a misspelt name would else make a set of their own, which nothing reads. */
  private static void requireWholeSets(Node sets, String inUse) {
    for (Map.Entry<String, Node> entry : sets.entries().entrySet()) {
      Node set = entry.getValue();
      boolean whole = set.has("phase") && set.has("families") && set.has("reactions");
      if (!whole && !entry.getKey().equals(inUse)) {
        throw set.error(
            "expected a whole set, with phase, families and reactions; the set in use is '"
                + inUse
                + "'");
      }
    }
  }

  private static Node ownValues(Node set) {
    Node values = set.section("values");
    for (Map.Entry<String, Node> entry : values.entries().entrySet()) {
      if (!entry.getKey().startsWith(Owner.KINETICS.name() + ".")) {
        throw entry
            .getValue()
            .error("expected a kinetics.* parameter; others go in the values at the case's top");
      }
    }
    return values;
  }

  private int[] declareGibbsShifts(Node stated, Declarations table) {
    double[] isStated = species.amounts(stated, shift -> 1);
    double[] starts =
        species.amounts(
            stated, shift -> shift.value(Quantity.MOLAR_ENERGY, -LARGEST_SHIFT, LARGEST_SHIFT));
    int[] indices = new int[starts.length];
    for (int i = 0; i < indices.length; i++) {
      String id = species.all().get(i).id();
      indices[i] =
          isStated[i] == 0
              ? -1
              : table.parameter(
                  Meaning.of(Owner.KINETICS, Kind.GIBBS_SHIFT, id)
                      .statedAt(
                          "sets", setName, "gibbsShifts", species.keyIn(stated, i).orElseThrow()),
                  Quantity.MOLAR_ENERGY,
                  starts[i],
                  -LARGEST_SHIFT,
                  LARGEST_SHIFT,
                  "Added to the Gibbs energy of " + id + " at the reference temperature");
    }
    return indices;
  }

  /**
   * The correction of a species' Gibbs energy, over RT. It is one of entropy, so heats stay as they
   * are and all equilibria stay consistent with each other.
   */
  double gibbsShift(int i, double[] values) {
    return gibbsShifts[i] < 0
        ? 0
        : values[gibbsShifts[i]] / (IdealGas.GAS_CONSTANT * basis.referenceTemperature());
  }

  public String setName() {
    return setName;
  }

  public RateBasis basis() {
    return basis;
  }

  public List<ReactionFamily> families() {
    return families;
  }

  public Deactivation deactivation() {
    return deactivation;
  }

  SpeciesIndex species() {
    return species;
  }

  List<Step> steps() {
    return steps;
  }

  private Map<String, List<Written>> readEquations(Node set) {
    Map<String, List<Written>> byFamily = new LinkedHashMap<>();
    set.get("families").entries().keySet().forEach(name -> byFamily.put(name, new ArrayList<>()));
    Stoichiometry stoichiometry = new Stoichiometry(species, set.section("lumps"));
    int count = 0;
    for (Map.Entry<String, Node> entry : set.get("reactions").entries().entrySet()) {
      Node node = entry.getValue();
      node.allowKeys("equation", "family", "k", "k0", "lnK0", "E", "orders", "inhibition");
      Node text = node.get("equation");
      String written = text.text();
      Equation equation = text.checked(() -> Equation.parse(written));
      List<double[]> members = text.checked(() -> stoichiometry.expand(equation));
      count += members.size();
      if (count > MOST_STEPS) {
        throw node.error("expected at most " + MOST_STEPS + " reactions in a set");
      }
      Node family = node.get("family");
      List<Written> siblings = byFamily.get(family.text());
      if (siblings == null) {
        throw family.error(Spelling.unknown("family", family.text(), byFamily.keySet()));
      }
      siblings.add(
          new Written(
              Declarations.requireIdentifier(entry.getKey(), node),
              node,
              equation.reversible(),
              members));
    }
    return byFamily;
  }

  private void addFamily(String name, Node node, List<Written> reactions, Declarations table) {
    node.allowKeys(
        "site",
        "E",
        "activity",
        "order",
        "hydrogenOrder",
        "pressureExponent",
        "inhibition",
        "halfLife");
    Declarations.requireIdentifier(name, node);
    int hydrogen = species.find("H2");
    boolean usesHydrogen =
        hydrogen >= 0 && reactions.stream().anyMatch(r -> r.members().get(0)[hydrogen] < 0);
    Quantity one = Quantity.DIMENSIONLESS;
    String of = " of the " + name + " reactions";
    Site site = node.find("site").map(word -> word.choice(Site.values())).orElse(Site.ACID);
    double ofSite = halfLife(halfLives, site.key(), Double.POSITIVE_INFINITY);
    families.add(
        new ReactionFamily(
            name,
            site,
            halfLife(node, "halfLife", ofSite),
            table.parameter(
                ofFamily(name, Kind.FAMILY_ACTIVITY, "activity"),
                one,
                node.value("activity", one, 0, 1e9, 1),
                0,
                1e9,
                "Multiplier on the rates" + of),
            table.parameter(
                Meaning.of(Owner.KINETICS, Kind.FAMILY_ENERGY_SHIFT, name),
                Quantity.MOLAR_ENERGY,
                0,
                -5e5,
                5e5,
                "Added to the activation energies" + of),
            table.parameter(
                ofFamily(name, Kind.FAMILY_ORDER, "order"),
                one,
                node.value("order", one, 0, 4, 1),
                0,
                4,
                "Order in the hydrocarbon" + of),
            table.parameter(
                ofFamily(name, Kind.FAMILY_HYDROGEN_ORDER, "hydrogenOrder"),
                one,
                node.value("hydrogenOrder", one, -4, 10, usesHydrogen ? 1 : 0),
                -4,
                10,
                "Order in hydrogen" + of),
            table.parameter(
                ofFamily(name, Kind.FAMILY_PRESSURE_EXPONENT, "pressureExponent"),
                one,
                node.value("pressureExponent", one, -4, 4, 0),
                -4,
                4,
                "Exponent on the total pressure" + of)));
    Inhibition shared =
        node.find("inhibition").map(law -> new Inhibition(law, species)).orElse(null);
    for (Written reaction : reactions) {
      addReaction(reaction, node, shared, usesHydrogen, table);
    }
  }

  private Meaning ofFamily(String family, Kind kind, String key) {
    return Meaning.of(Owner.KINETICS, kind, family)
        .statedAt("sets", setName, "families", family, key);
  }

  private Meaning constantOf(String reaction) {
    return Meaning.of(Owner.KINETICS, Kind.RATE_CONSTANT, reaction)
        .statedAt("sets", setName, "reactions", reaction, "k")
        .derivedFrom("sets", setName, "reactions", reaction, "k0")
        .derivedFrom("sets", setName, "reactions", reaction, "lnK0");
  }

  /**
   * A family's energy is shared, and one beside a pre-exponential factor moves the constant too.
   */
  private Meaning energyOf(Written reaction) {
    Meaning energy = Meaning.of(Owner.KINETICS, Kind.ACTIVATION_ENERGY, reaction.name());
    Node node = reaction.node();
    if (!node.has("E")) {
      return energy.derivedFrom("sets", setName, "families", node.get("family").text(), "E");
    }
    String[] own = {"sets", setName, "reactions", reaction.name(), "E"};
    return node.has("k") ? energy.statedAt(own) : energy.derivedFrom(own);
  }

  private static double halfLife(Node map, String key, double otherwise) {
    return map.value(key, Quantity.VOLUME, 1e-9, 1e15, otherwise);
  }

  private void addReaction(
      Written reaction,
      Node family,
      @Nullable Inhibition shared,
      boolean familyUsesHydrogen,
      Declarations table) {
    Node node = reaction.node();
    double energy =
        (node.has("E") || !family.has("E") ? node : family)
            .get("E")
            .value(Quantity.MOLAR_ENERGY, 0, LARGEST_ENERGY);

    String equation = node.get("equation").text();
    String meaning =
        " at "
            + Quantity.TEMPERATURE.show(basis.referenceTemperature())
            + ", in "
            + basis.rateUnit();
    Step.Indices indices =
        new Step.Indices(
            families.size() - 1,
            table.parameter(
                constantOf(reaction.name()),
                Quantity.DIMENSIONLESS,
                constant(node, energy),
                0,
                LARGEST_CONSTANT,
                "Rate constant of " + equation + meaning),
            table.parameter(
                energyOf(reaction),
                Quantity.MOLAR_ENERGY,
                energy,
                0,
                LARGEST_ENERGY,
                "Activation energy of " + equation));
    Inhibition inhibition =
        node.has("inhibition") ? new Inhibition(node.get("inhibition"), species) : shared;
    int hydrogen = species.find("H2");
    double[] stated =
        species.amounts(
            node.section("orders"), order -> order.value(Quantity.DIMENSIONLESS, -4, 10));
    double[] isStated = species.amounts(node.section("orders"), order -> 1);
    for (double[] coefficients : reaction.members()) {
      double[] orders = stated.clone();
      for (int i = 0; i < orders.length; i++) {
        // Where a family consumes hydrogen, its order is for the steps that do.
        boolean fromFamily = coefficients[i] < 0 || (i == hydrogen && !familyUsesHydrogen);
        if (isStated[i] == 0 && fromFamily) {
          orders[i] = Step.FAMILY_ORDER;
        }
      }
      steps.add(
          new Step(indices, reaction.reversible(), inhibition, coefficients, orders, hydrogen));
    }
  }

  /** The rate constant at the reference temperature, which a fit can move apart from the energy. */
  private double constant(Node node, double energy) {
    if ((node.has("k") ? 1 : 0) + (node.has("k0") ? 1 : 0) + (node.has("lnK0") ? 1 : 0) != 1) {
      throw node.error("expected exactly one of k (at referenceT), k0 (pre-exponential) and lnK0");
    }
    if (node.has("k")) {
      return node.get("k").value(Quantity.DIMENSIONLESS, 0, LARGEST_CONSTANT);
    }
    double logFactor =
        node.has("k0")
            ? Elementary.log(node.get("k0").value(Quantity.DIMENSIONLESS, 1e-200, 1e200))
            : node.get("lnK0").value(Quantity.DIMENSIONLESS, -460, 460);
    double constant =
        Elementary.exp(logFactor - energy / (IdealGas.GAS_CONSTANT * basis.referenceTemperature()));
    if (constant > LARGEST_CONSTANT) {
      throw node.error("expected a rate constant of at most 1e60 at referenceT");
    }
    return constant;
  }
}
