package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.kinetics.internal.Deactivation;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;

/**
 * The condition of a dynamic bed's catalyst. Poison builds up wherever a case has the law; coke and
 * the feed processed only with aging. The rest stays as the inputs give it to a steady bed.
 */
final class CatalystAging {
  private final Bed bed;
  private final List<Integer> evolving = new ArrayList<>();
  private final List<DynamicUnit.State> states = new ArrayList<>();
  private final double[] condition = new double[Deactivation.SIZE];
  private final double[] rates = new double[Deactivation.SIZE];

  CatalystAging(Bed bed, boolean aging) {
    this.bed = bed;
    Deactivation laws = bed.kinetics.deactivation();
    if (aging && laws.declinesWithFeed()) {
      add(
          Deactivation.PROCESSED,
          "processed",
          Quantity.VOLUME,
          1e3 * bed.geometry.volume(),
          "Feed processed since the start by ");
    }
    if (aging && laws.cokes()) {
      add(
          Deactivation.ACID_COKE,
          "acidCoke",
          Quantity.FRACTION,
          1,
          "Share of acid sites under coke in ");
      add(
          Deactivation.METAL_COKE,
          "metalCoke",
          Quantity.FRACTION,
          1,
          "Share of metal sites under coke in ");
    }
    if (laws.isPoisonable()) {
      add(Deactivation.POISONED, "poisoned", Quantity.FRACTION, 1, "Share of sites poisoned in ");
    }
  }

  List<DynamicUnit.State> states() {
    return states;
  }

  void settle(ProcessStream inlet, double[] values, double[] y, int at) {
    bed.steadyCondition(inlet, values, condition);
    for (int k = 0; k < evolving.size(); k++) {
      int part = evolving.get(k);
      y[at + k] = part == Deactivation.PROCESSED ? 0 : condition[part];
    }
  }

  /** The present condition, in an array that the next call overwrites. */
  double[] condition(ProcessStream inlet, double[] values, double[] y, int at) {
    bed.steadyCondition(inlet, values, condition);
    for (int k = 0; k < evolving.size(); k++) {
      int part = evolving.get(k);
      condition[part] = y[at + k] + (part == Deactivation.PROCESSED ? condition[part] : 0);
    }
    return condition;
  }

  /** Fills in the mean slopes over a step, and returns the condition in its middle. */
  double[] advance(
      double seconds, ProcessStream inlet, double[] values, double[] y, int at, double[] slopes) {
    condition(inlet, values, y, at);
    if (!evolving.isEmpty()) {
      bed.kinetics.deactivation().slopes(condition, bed.exposure(inlet, values, 1), seconds, rates);
    }
    for (int k = 0; k < evolving.size(); k++) {
      int part = evolving.get(k);
      slopes[at + k] = rates[part];
      condition[part] += seconds / 2 * rates[part];
    }
    return condition;
  }

  private void add(int part, String name, Quantity quantity, double nominal, String description) {
    evolving.add(part);
    states.add(
        DynamicUnit.State.of(
            Meaning.of(bed.owner, Kind.STATE, name),
            quantity,
            nominal,
            1e-4 * nominal,
            description + bed.name));
  }
}
