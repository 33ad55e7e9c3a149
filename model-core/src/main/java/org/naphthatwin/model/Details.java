package org.naphthatwin.model;

import java.util.List;
import java.util.Map;

/**
 * What a report shows beyond the outputs, in SI. Flows follow the order of {@link Model#species}.
 *
 * @param atomClosure the worst relative imbalance of an element; in a dynamic run, since its start
 * @param enthalpyClosure the relative imbalance of enthalpy, likewise
 */
public record Details(
    List<Profile> profiles, List<Stream> streams, double atomClosure, double enthalpyClosure) {

  /**
   * The inside of one bed.
   *
   * @param numbers dimensionless numbers at the inlet by name: Reynolds, Peclet, Thiele and so on
   */
  public record Profile(String bed, List<Point> points, Map<String, Double> numbers) {}

  /**
   * A place in a bed.
   *
   * @param position the share of the catalyst passed, from 0 to 1
   */
  public record Point(
      double position,
      double temperature,
      double pressure,
      double vaporFraction,
      List<Double> flows) {}

  /** A named stream of the {@link Layout}. */
  public record Stream(
      String name,
      double temperature,
      double pressure,
      double vaporFraction,
      double enthalpyFlow,
      List<Double> flows) {}
}
