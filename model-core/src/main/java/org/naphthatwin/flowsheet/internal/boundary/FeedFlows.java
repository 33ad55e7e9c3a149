package org.naphthatwin.flowsheet.internal.boundary;

import java.util.List;
import org.naphthatwin.flowsheet.internal.assay.AssayKeys;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * Reads a case's feed into molar flows: as they are, or from a rate and a composition or an assay.
 */
public final class FeedFlows {
  private static final Key FLOWS =
      Key.amounts(
          "flows",
          Quantity.MOLAR_FLOW,
          0,
          Limits.MOST_FLOW,
          "The flow of each species, in place of a rate and a composition.");
  private static final Key LHSV =
      Key.amount(
          "LHSV", Quantity.RATE, 0, 1, "The rate, as a space velocity on all beds together.");
  private static final Key VOLUME =
      Key.amount("volumeFlow", Quantity.VOLUME_FLOW, 0, 100, "The rate, as liquid at 15.6 degC.");
  private static final Key MASS =
      Key.amount("massFlow", Quantity.MASS_FLOW, 0, 1e5, "The rate, as a mass.");
  private static final Key MOLES =
      Key.amount("molarFlow", Quantity.MOLAR_FLOW, 0, 1e6, "The rate, in moles.");
  private static final Key COMPOSITION =
      Key.amounts(
          "composition",
          Quantity.FRACTION,
          0,
          1.03,
          "The share of each species. They sum to 97 to 103 %.");
  private static final Key BASIS = AssayKeys.BASIS;
  private static final Key ASSAY = AssayKeys.ASSAY;
  private static final Key RATIO =
      Key.number(
          "hydrogenRatio",
          0,
          Charge.MOST_HYDROGEN_RATIO,
          "The moles of hydrogen added for each mole of hydrocarbon.");
  private static final Keys RATE_KEYS = Keys.of(LHSV, VOLUME, MASS, MOLES);
  private static final Keys RECIPE_KEYS = Keys.of(COMPOSITION, BASIS, ASSAY, RATIO);

  static final Keys KEYS = Keys.of(FLOWS).and(RATE_KEYS).and(RECIPE_KEYS);

  /** In place of {@code flows}, a feed has one of these keys, and those of the recipe. */
  public static final List<String> RATES = RATE_KEYS.names();

  public static final List<String> RECIPE = RECIPE_KEYS.names();

  private FeedFlows() {}

  static double[] read(Node feed, Charge charge) {
    Mixture mixture = charge.mixture();

    List<String> rates = RATES.stream().filter(feed::has).toList();
    if (FLOWS.isIn(feed) && rates.isEmpty() && RECIPE.stream().noneMatch(feed::has)) {
      return mixture.species().amounts(FLOWS.node(feed), FLOWS.amount()::read);
    }
    if (FLOWS.isIn(feed) || rates.size() != 1) {
      throw feed.error(
          "expected either flows alone, or a composition with exactly one of "
              + String.join(", ", RATES)
              + (FLOWS.isIn(feed)
                  ? ". This feed has flows, from "
                      + FLOWS.node(feed).location()
                      + ", which give its rate and its hydrogen too; change them, as in flows:"
                      + " {H2: 0 kmol/h}, or state a composition in their place"
                  : ""));
    }
    double[] flows = ASSAY.isIn(feed) ? molesOfAssay(feed, mixture) : moles(feed, mixture);
    double scale = scale(rates.get(0), feed.get(rates.get(0)), flows, charge);
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= scale;
    }
    if (RATIO.isIn(feed)) {
      Node ratio = RATIO.node(feed);
      int hydrogen = ratio.checked(() -> mixture.species().require("H2"));
      if (flows[hydrogen] > 0) {
        throw ratio.error("expected hydrogen in the composition or as a ratio, not both");
      }
      flows[hydrogen] = charge.hydrogenAt(RATIO.value(feed), flows);
    }
    for (double flow : flows) {
      if (!(flow <= Limits.MOST_FLOW)) {
        throw feed.error(
            "expected at most " + Quantity.MOLAR_FLOW.show(Limits.MOST_FLOW) + " of each species");
      }
    }
    return flows;
  }

  /** Adds to the meaning of a species' flow the keys that it was read from. */
  static Meaning withSources(Meaning flow, Node feed, SpeciesIndex species) {
    if (FLOWS.isIn(feed)) {
      return species
          .keyIn(FLOWS.node(feed), species.find(flow.subject()))
          .map(key -> flow.statedAt("flows", key))
          .orElse(flow);
    }
    Meaning derived = flow;
    for (List<String> keys : List.of(RECIPE, RATES)) {
      for (String key : keys) {
        derived = feed.has(key) ? derived.derivedFrom(key) : derived;
      }
    }
    return derived;
  }

  /** What was assumed for a feed that an assay states, each with its place. */
  public static List<String> assumptions(Node feed, List<Species> species) {
    if (!ASSAY.isIn(feed)) {
      return List.of();
    }
    Node assay = ASSAY.node(feed);
    return AssayKeys.read(assay, new SpeciesIndex(species)).notes().values().stream()
        .map(note -> assay.location() + ": " + note)
        .toList();
  }

  private static double[] molesOfAssay(Node feed, Mixture mixture) {
    if (COMPOSITION.isIn(feed) || BASIS.isIn(feed)) {
      throw feed.error("expected a composition with its basis, or an assay with its own; not both");
    }
    Node assay = ASSAY.node(feed);
    return moles(AssayKeys.read(assay, mixture.species()).shares(), assay, assay, mixture);
  }

  private static double[] moles(Node feed, Mixture mixture) {
    Node composition = COMPOSITION.node(feed);
    double[] amounts = mixture.species().amounts(composition, COMPOSITION.amount()::read);
    return moles(amounts, feed, composition, mixture);
  }

  private static double[] moles(
      double[] amounts, Node withBasis, Node composition, Mixture mixture) {
    double[] sizes = mixture.table(AssayKeys.size(withBasis));
    double sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      sum += amounts[i];
      if (amounts[i] > 0 && sizes[i] == 0) {
        throw composition.error(
            mixture.species().get(i).id() + " has no liquid volume; use the mole or mass basis");
      }
      amounts[i] = amounts[i] > 0 ? amounts[i] / sizes[i] : 0;
    }
    if (sum < 0.97 || sum > 1.03) {
      throw composition.error(
          "expected shares that sum to 97 to 103 %, found " + Measure.show(100 * sum) + " %");
    }
    return amounts;
  }

  private static double scale(String key, Node rate, double[] moles, Charge charge) {
    Mixture mixture = charge.mixture();
    if (key.equals(MASS.name())) {
      return MASS.amount().read(rate) / mixture.mass(moles);
    }
    if (key.equals(MOLES.name())) {
      return MOLES.amount().read(rate) / Mixture.sum(mixture.table(one -> 1), moles);
    }
    if (charge.volume(moles) == 0 || (key.equals(LHSV.name()) && !charge.hasSpaceVelocity())) {
      throw rate.error(
          "expected liquid hydrocarbons in the composition, and a bed for a space velocity");
    }
    double volumeFlow =
        key.equals(LHSV.name())
            ? charge.volumeAt(LHSV.amount().read(rate))
            : VOLUME.amount().read(rate);
    return volumeFlow / charge.volume(moles);
  }
}
