package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/** What the product must meet. A unit that makes next to nothing does not meet it. */
record Specification(List<Band> bands) {
  private static final double LEAST_RELATIVE_FEED = 0.2;
  private static final double USUAL_OCTANE_MARGIN = 1;

  static Specification read(Node node, TrainingPlant atDesign) {
    List<Band> bands = new ArrayList<>();
    node.entries()
        .forEach(
            (signal, limits) -> {
              TrainingKeys.BAND.check(limits);
              bands.add(Band.read(limits, signal, atDesign));
            });
    if (bands.isEmpty()) {
      double least = atDesign.truth("product.RON") - USUAL_OCTANE_MARGIN;
      bands.add(new Band("product.RON", Quantity.DIMENSIONLESS, least, Double.POSITIVE_INFINITY));
    }
    return new Specification(List.copyOf(bands));
  }

  boolean isMet(TrainingPlant plant) {
    return plant.feed().relativeRate() >= LEAST_RELATIVE_FEED
        && bands.stream().allMatch(band -> band.holds(plant));
  }

  String describe() {
    return bands.stream().map(Band::describe).collect(Collectors.joining(", "))
        + (", on at least " + Quantity.FRACTION.show(LEAST_RELATIVE_FEED) + " of the design feed");
  }
}
