package org.naphthatwin.model;

import java.util.List;

/**
 * The inside of one tower, in SI.
 *
 * @param stages from the condenser, which is stage 1, to the reboiler
 * @param sideStage 0 if there is no side draw
 */
public record TowerProfile(String tower, int feedStage, int sideStage, List<Stage> stages) {
  /**
   * An equilibrium stage. Mole fractions follow the order of {@link Model#species}.
   *
   * @param liquidFlow what flows down, without any side draw; from the reboiler, the bottoms
   * @param vaporFlow what rises; nothing from a total condenser
   */
  public record Stage(
      double temperature,
      double pressure,
      double liquidFlow,
      double vaporFlow,
      List<Double> liquidFractions,
      List<Double> vaporFractions) {}
}
