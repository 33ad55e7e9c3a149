package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.Numbers;

/** The values between which a signal should stay, in SI. An open end is infinite. */
record Band(String signal, Quantity quantity, double least, double most) {

  /** Reads {@code atLeast} and {@code atMost}, given a plant that is at its design state. */
  static Band read(Node node, String signal, TrainingPlant atDesign) {
    Quantity quantity = node.checked(() -> atDesign.quantity(signal));
    double design = atDesign.truth(signal);
    if (!node.has("atLeast") && !node.has("atMost")) {
      throw node.error("expected 'atLeast' or 'atMost'");
    }
    double least =
        node.find("atLeast")
            .map(limit -> Design.read(limit, quantity, design))
            .orElse(Double.NEGATIVE_INFINITY);
    double most =
        node.find("atMost")
            .map(limit -> Design.read(limit, quantity, design))
            .orElse(Double.POSITIVE_INFINITY);
    if (least > most) {
      throw node.get("atMost").expected("a value not below atLeast, " + quantity.show(least));
    }
    return new Band(signal, quantity, least, most);
  }

  boolean holds(TrainingPlant plant) {
    double value = plant.truth(signal);
    return value >= least && value <= most;
  }

  String describe() {
    String name = Shown.name(signal);
    if (Double.isInfinite(least)) {
      return name + " at most " + show(most);
    }
    return Double.isInfinite(most)
        ? name + " at least " + show(least)
        : name + " from " + show(least) + " to " + show(most);
  }

  private String show(double si) {
    return Numbers.reading(quantity, si);
  }
}
