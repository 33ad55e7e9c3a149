package org.naphthatwin.flowsheet.internal.tower;

import java.util.function.ToDoubleFunction;
import org.naphthatwin.thermo.Species;

/** A flow in a tower, as a weighted sum over its species. Only the first two places use a stage. */
public record Flow(Place place, int stage, ToDoubleFunction<Species> weight) {
  public enum Place {
    /** What flows down from a stage: reflux from the first, bottoms from the last. */
    LIQUID,
    /** What rises from a stage. From the first that is the distillate, even if it is liquid. */
    VAPOR,
    SIDE,
    /** The side draw and the bottoms together. */
    BELOW_TOP,
    FEED
  }

  public static final ToDoubleFunction<Species> MOLES = any -> 1;
  public static final ToDoubleFunction<Species> MASS = Species::molarMass;

  public static Flow liquid(int stage, ToDoubleFunction<Species> weight) {
    return new Flow(Place.LIQUID, stage, weight);
  }

  public static Flow vapor(int stage, ToDoubleFunction<Species> weight) {
    return new Flow(Place.VAPOR, stage, weight);
  }

  public static Flow of(Place place, ToDoubleFunction<Species> weight) {
    return new Flow(place, 0, weight);
  }
}
