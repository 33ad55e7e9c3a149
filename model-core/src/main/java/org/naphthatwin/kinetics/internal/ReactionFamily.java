package org.naphthatwin.kinetics.internal;

/**
 * Reactions that share a site, their orders and a multiplier. The ints are indices of parameters.
 *
 * @param halfLife the standard volume of feed that halves the activity; infinite if none is stated
 */
public record ReactionFamily(
    String name,
    Site site,
    double halfLife,
    int activity,
    int energyShift,
    int order,
    int hydrogenOrder,
    int pressureExponent) {

  /** The function of a bifunctional catalyst that a reaction needs. */
  public enum Site {
    ACID,
    METAL
  }
}
