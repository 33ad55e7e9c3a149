package org.naphthatwin.model;

import java.util.List;

/** The units of a model and the named streams between them, in the order of flow. */
public record Layout(List<Equipment> units, List<Bed> beds) {
  /**
   * A unit. The stream {@code feed} comes from outside, and any stream that no unit takes leaves.
   *
   * @param type as in the case file: bed, heater, cooler, flash, mixer, column and so on
   */
  public record Equipment(String name, String type, List<String> inlets, List<String> outlets) {}

  /**
   * The size of a catalyst bed, in m3 and kg.
   *
   * @param thermocouples the share of the catalyst that lies before each of T1, T2 and so on
   */
  public record Bed(String name, double volume, double catalystMass, List<Double> thermocouples) {}

  /** The volume of all beds, on which space velocity is based. */
  public double catalystVolume() {
    double volume = 0;
    for (Bed bed : beds) {
      volume += bed.volume();
    }
    return volume;
  }
}
