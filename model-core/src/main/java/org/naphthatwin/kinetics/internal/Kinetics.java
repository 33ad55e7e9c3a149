package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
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
    KineticsKeys.SECTION.check(section);
    halfLives = KineticsKeys.HALF_LIVES.section(section);
    this.species = species;
    Node sets = KineticsKeys.SETS.node(section);
    Optional<Node> chosen = KineticsKeys.SET_NAME.find(section);
    setName = KineticsKeys.SET_NAME.text(section);
    if (!sets.has(setName)) {
      throw chosen
          .orElse(sets)
          .error(Spelling.unknown("kinetics set", setName, sets.entries().keySet()));
    }
    requireWholeSets(sets, setName);
    Node set = KineticsKeys.SET.check(sets.get(setName));
    KineticsKeys.SOURCE.text(set); // Refuses a list or a map.
    declarations.startFrom(ownValues(set));
    basis = RateBasis.read(set);
    Map<String, List<Written>> byFamily = readEquations(set);
    for (Map.Entry<String, List<Written>> family : byFamily.entrySet()) {
      addFamily(
          family.getKey(),
          KineticsKeys.FAMILIES.node(set).get(family.getKey()),
          family.getValue(),
          declarations);
    }
    deactivation = new Deactivation(section, families, species, declarations);
    gibbsShifts = declareGibbsShifts(KineticsKeys.GIBBS_SHIFTS.section(set), declarations);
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
    Node values = KineticsKeys.VALUES.section(set);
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
    Form.Amount range = KineticsKeys.GIBBS_SHIFTS.amount();
    double[] starts = species.amounts(stated, range::read);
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
                  range.least(),
                  range.most(),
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
    KineticsKeys.FAMILIES
        .node(set)
        .entries()
        .keySet()
        .forEach(name -> byFamily.put(name, new ArrayList<>()));
    Stoichiometry stoichiometry = new Stoichiometry(species, KineticsKeys.LUMPS.section(set));
    int count = 0;
    for (Map.Entry<String, Node> entry : KineticsKeys.REACTIONS.node(set).entries().entrySet()) {
      Node node = entry.getValue();
      KineticsKeys.REACTION.check(node);
      Node text = KineticsKeys.EQUATION.node(node);
      String written = text.text();
      Equation equation = text.checked(() -> Equation.parse(written));
      List<double[]> members = text.checked(() -> stoichiometry.expand(equation));
      count += members.size();
      if (count > MOST_STEPS) {
        throw node.error("expected at most " + MOST_STEPS + " reactions in a set");
      }
      Node family = KineticsKeys.FAMILY_NAME.node(node);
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
    KineticsKeys.FAMILY.check(node);
    Declarations.requireIdentifier(name, node);
    int hydrogen = species.find("H2");
    boolean usesHydrogen =
        hydrogen >= 0 && reactions.stream().anyMatch(r -> r.members().get(0)[hydrogen] < 0);

    String of = " of the " + name + " reactions";
    Site site = KineticsKeys.SITE.constant(node, Site.values());
    double ofSite =
        (site == Site.ACID ? KineticsKeys.ACID_HALF_LIFE : KineticsKeys.METAL_HALF_LIFE)
            .or(Double.POSITIVE_INFINITY)
            .value(halfLives);
    families.add(
        new ReactionFamily(
            name,
            site,
            KineticsKeys.HALF_LIFE.or(ofSite).value(node),
            KineticsKeys.COKE_EXPONENT.value(node),
            table.parameter(
                ofFamily(name, Kind.FAMILY_ACTIVITY, "activity"),
                KineticsKeys.ACTIVITY,
                node,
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
                KineticsKeys.ORDER,
                node,
                "Order in the hydrocarbon" + of),
            table.parameter(
                ofFamily(name, Kind.FAMILY_HYDROGEN_ORDER, "hydrogenOrder"),
                KineticsKeys.HYDROGEN_ORDER.or(usesHydrogen ? 1 : 0),
                node,
                "Order in hydrogen" + of),
            table.parameter(
                ofFamily(name, Kind.FAMILY_PRESSURE_EXPONENT, "pressureExponent"),
                KineticsKeys.PRESSURE_EXPONENT,
                node,
                "Exponent on the total pressure" + of)));
    Inhibition shared =
        KineticsKeys.INHIBITION.find(node).map(law -> new Inhibition(law, species)).orElse(null);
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
    if (!KineticsKeys.ENERGY.isIn(node)) {
      return energy.derivedFrom(
          "sets", setName, "families", KineticsKeys.FAMILY_NAME.node(node).text(), "E");
    }
    String[] own = {"sets", setName, "reactions", reaction.name(), "E"};
    return KineticsKeys.CONSTANT.isIn(node) ? energy.statedAt(own) : energy.derivedFrom(own);
  }

  private void addReaction(
      Written reaction,
      Node family,
      @Nullable Inhibition shared,
      boolean familyUsesHydrogen,
      Declarations table) {
    Node node = reaction.node();
    Node withEnergy =
        KineticsKeys.ENERGY.isIn(node) || !KineticsKeys.ENERGY.isIn(family) ? node : family;
    double energy = KineticsKeys.ENERGY.value(withEnergy);

    String equation = KineticsKeys.EQUATION.node(node).text();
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
                KineticsKeys.CONSTANT.amount().most(),
                "Rate constant of " + equation + meaning),
            table.parameter(
                energyOf(reaction),
                KineticsKeys.ENERGY,
                withEnergy,
                "Activation energy of " + equation));
    Inhibition inhibition =
        KineticsKeys.INHIBITION.isIn(node)
            ? new Inhibition(KineticsKeys.INHIBITION.node(node), species)
            : shared;
    int hydrogen = species.find("H2");
    double[] stated =
        species.amounts(KineticsKeys.ORDERS.section(node), KineticsKeys.ORDERS.amount()::read);
    double[] isStated = species.amounts(KineticsKeys.ORDERS.section(node), order -> 1);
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
    if (Stream.of(KineticsKeys.CONSTANT, KineticsKeys.FACTOR, KineticsKeys.LOG_FACTOR)
            .filter(key -> key.isIn(node))
            .count()
        != 1) {
      throw node.error("expected exactly one of k (at referenceT), k0 (pre-exponential) and lnK0");
    }
    if (KineticsKeys.CONSTANT.isIn(node)) {
      return KineticsKeys.CONSTANT.value(node);
    }
    double logFactor =
        KineticsKeys.FACTOR.isIn(node)
            ? Elementary.log(KineticsKeys.FACTOR.value(node))
            : KineticsKeys.LOG_FACTOR.value(node);
    double constant =
        Elementary.exp(logFactor - energy / (IdealGas.GAS_CONSTANT * basis.referenceTemperature()));
    if (constant > KineticsKeys.CONSTANT.amount().most()) {
      throw node.error("expected a rate constant of at most 1e60 at referenceT");
    }
    return constant;
  }
}
