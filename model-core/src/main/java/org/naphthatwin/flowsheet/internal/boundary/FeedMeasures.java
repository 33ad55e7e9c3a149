package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.reactor.internal.Mixture;

/**
 * What the rates of the feeds mean, and what setting one scales: a feed's own rate, that feed;
 * {@code feed.LHSV}, every liquid feed; {@code feed.hydrogenRatio}, every gas feed, or without one
 * the hydrogen in the feed.
 */
public final class FeedMeasures {
  private final Charge charge;
  private final List<Owner> liquids;
  private final Map<Owner, List<Variable>> flows = new LinkedHashMap<>();

  public FeedMeasures(Variables variables, List<Owner> liquids, Charge charge) {
    this.charge = charge;
    this.liquids = liquids;
    variables.feeds().forEach(feed -> flows.put(feed, variables.all(feed, Kind.SPECIES_FLOW)));
  }

  public boolean isGas(Owner feed) {
    return !liquids.contains(feed);
  }

  /** Empty for anything but a feed's rate or hydrogen ratio. */
  public Optional<FeedMeasure> of(Meaning meaning) {
    if (!flows.containsKey(meaning.owner())) {
      return Optional.empty();
    }
    List<Owner> own = List.of(meaning.owner());
    Mixture mixture = charge.mixture();
    double[] ones = mixture.table(one -> 1);
    return switch (meaning.kind()) {
      case MASS_FLOW -> rate(own, mixture::mass);
      case MOLAR_FLOW -> rate(own, sum -> Mixture.sum(ones, sum));
      case VOLUME_FLOW -> isGas(meaning.owner()) ? Optional.empty() : rate(own, charge::volume);
      case SPACE_VELOCITY -> rate(liquids, charge::spaceVelocity);
      case HYDROGEN_RATIO -> hydrogenRatio(meaning.owner());
      default -> Optional.empty();
    };
  }

  private Optional<FeedMeasure> rate(List<Owner> feeds, ToDoubleFunction<double[]> ofFlows) {
    return Optional.of(
        new FeedMeasure(flowsOf(feeds), values -> ofFlows.applyAsDouble(sum(feeds, values))));
  }

  private Optional<FeedMeasure> hydrogenRatio(Owner feed) {
    boolean whole = feed.equals(Owner.FEED);
    if (charge.hydrogenIndex() < 0 || !(whole || isGas(feed))) {
      return Optional.empty();
    }
    List<Owner> counted = whole ? List.copyOf(flows.keySet()) : List.of(feed);
    List<Owner> gases = counted.stream().filter(this::isGas).toList();
    return Optional.of(
        new FeedMeasure(
            gases.isEmpty()
                ? List.of(flowsOf(List.of(feed)).get(charge.hydrogenIndex()))
                : flowsOf(gases),
            values ->
                Mixture.share(
                    charge.mixture().hydrogen(sum(counted, values)),
                    charge.moles(sum(liquids, values)))));
  }

  private List<Variable> flowsOf(List<Owner> feeds) {
    List<Variable> all = new ArrayList<>();
    feeds.forEach(feed -> all.addAll(flows.getOrDefault(feed, List.of())));
    return all;
  }

  private double[] sum(List<Owner> feeds, double[] values) {
    double[] sum = new double[charge.mixture().size()];
    List<Variable> all = flowsOf(feeds);
    for (int k = 0; k < all.size(); k++) {
      sum[k % sum.length] += values[all.get(k).index()];
    }
    return sum;
  }
}
