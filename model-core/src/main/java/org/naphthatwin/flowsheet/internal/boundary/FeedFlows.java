package org.naphthatwin.flowsheet.internal.boundary;

import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** Reads a case's feed into molar flows: as they are, or from a rate and a composition. */
public final class FeedFlows {
  /** In place of {@code flows}, a feed has one of these keys, and those of the recipe. */
  public static final List<String> RATES = List.of("LHSV", "volumeFlow", "massFlow", "molarFlow");

  public static final List<String> RECIPE = List.of("composition", "basis", "hydrogenRatio");

  private FeedFlows() {}

  static double[] read(Node feed, Charge charge) {
    Mixture mixture = charge.mixture();
    feed.allowKeys(
        Stream.of(List.of("T", "P", "flows"), RATES, RECIPE).flatMap(List::stream).toList());
    List<String> rates = RATES.stream().filter(feed::has).toList();
    if (feed.has("flows") && rates.isEmpty() && RECIPE.stream().noneMatch(feed::has)) {
      return mixture
          .species()
          .amounts(feed.get("flows"), flow -> flow.value(Quantity.MOLAR_FLOW, 0, Limits.MOST_FLOW));
    }
    if (feed.has("flows") || rates.size() != 1) {
      throw feed.error(
          "expected either flows alone, or a composition with exactly one of "
              + String.join(", ", RATES));
    }
    double[] flows = moles(feed, mixture);
    double scale = scale(rates.get(0), feed.get(rates.get(0)), flows, charge);
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= scale;
    }
    if (feed.has("hydrogenRatio")) {
      Node ratio = feed.get("hydrogenRatio");
      int hydrogen = ratio.checked(() -> mixture.species().require("H2"));
      if (flows[hydrogen] > 0) {
        throw ratio.error("expected hydrogen in the composition or as a ratio, not both");
      }
      flows[hydrogen] =
          charge.hydrogenAt(
              ratio.value(Quantity.DIMENSIONLESS, 0, Charge.MOST_HYDROGEN_RATIO), flows);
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
    if (feed.has("flows")) {
      return species
          .keyIn(feed.get("flows"), species.find(flow.subject()))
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

  private static double[] moles(Node feed, Mixture mixture) {
    Node composition = feed.get("composition");
    double[] amounts =
        mixture.species().amounts(composition, share -> share.value(Quantity.FRACTION, 0, 1.03));
    int basis = feed.get("basis").choice("mole", "mass", "volume");
    double[] sizes =
        mixture.table(
            basis == 0 ? one -> 1 : basis == 1 ? Species::molarMass : Mixture::liquidVolume);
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
    if (key.equals("massFlow")) {
      return rate.value(Quantity.MASS_FLOW, 0, 1e5) / mixture.mass(moles);
    }
    if (key.equals("molarFlow")) {
      return rate.value(Quantity.MOLAR_FLOW, 0, 1e6) / Mixture.sum(mixture.table(one -> 1), moles);
    }
    if (charge.volume(moles) == 0 || (key.equals("LHSV") && !charge.hasSpaceVelocity())) {
      throw rate.error(
          "expected liquid hydrocarbons in the composition, and a bed for a space velocity");
    }
    double volumeFlow =
        key.equals("LHSV")
            ? charge.volumeAt(rate.value(Quantity.RATE, 0, 1))
            : rate.value(Quantity.VOLUME_FLOW, 0, 100);
    return volumeFlow / charge.volume(moles);
  }
}
