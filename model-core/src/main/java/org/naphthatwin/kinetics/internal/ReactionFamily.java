package org.naphthatwin.kinetics.internal;

/**
 * Reactions that share a site, their orders and a multiplier. The ints are indices of parameters.
 *
 * @param halfLife the standard volume of feed that halves the activity; infinite if none is stated
 * @param cokeExponent on the share of the sites that coke leaves free
 */
public record ReactionFamily(
    String name,
    Site site,
    double halfLife,
    double cokeExponent,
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
