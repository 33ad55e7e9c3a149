package org.naphthatwin.flowsheet.internal.equipment;

import org.naphthatwin.flowsheet.internal.holdup.Volume;

/** Steam, fuel or coolant at a fixed temperature, whose valve sets how much surface works. */
final class Utility {
  private static final double COOLING_WATER = 298.15;
  private static final double LEAST_APPROACH = 10;
  private static final double STEAM_ABOVE = 100;

  /** The heat that it passes at design with its valve wide open. */
  private final double capacity;

  private final Volume volume;
  private final boolean heats;
  private final double conductance;

  /** For a filled volume that gets this duty at design. */
  Utility(Assembly assembly, Volume volume, boolean heats, double duty, double capacity) {
    this.volume = volume;
    this.heats = heats;
    this.capacity = capacity;
    double temperature = volume.temperature();
    volume.wallTemperature =
        heats ? temperature + STEAM_ABOVE : Math.min(COOLING_WATER, temperature - LEAST_APPROACH);
    volume.duty = duty;
    conductance = capacity / Math.abs(volume.wallTemperature - temperature);
    assembly.utilities.add(volume);
  }

  /** A heater never cools, nor a cooler heats, and neither passes more than the most. */
  void open(double opening, double most) {
    double drive = (heats ? 1 : -1) * (volume.wallTemperature - volume.temperature());
    volume.conductance = drive > 0 ? Math.min(opening * conductance, most / drive) : 0;
  }

  /** The change of temperature that its whole valve makes in a flow of this heat capacity. */
  double span(double heatCapacityFlow, double opening) {
    return (heats ? -capacity : capacity) / (heatCapacityFlow + opening * conductance);
  }
}
