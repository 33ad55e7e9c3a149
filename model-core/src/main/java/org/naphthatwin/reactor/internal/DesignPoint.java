package org.naphthatwin.reactor.internal;

import org.naphthatwin.thermo.IdealGas;

/**
 * The feed that a case states, which sizes the hold-up of its dynamic beds.
 *
 * @param molarDensity of both phases together, in mol/m3
 */
public record DesignPoint(double molarFlow, double molarDensity, double temperature) {
  // About a space velocity of 1.5 an hour, for a case whose stated feed is nothing.
  private static final double USUAL_FLOW_PER_VOLUME = 4;

  public static DesignPoint of(ProcessStream feed, double catalystVolume) {
    double temperature = feed.temperature();
    return feed.molarFlow() > 1e-6 * catalystVolume
        ? new DesignPoint(feed.molarFlow(), Mixture.molarDensity(feed.phases), temperature)
        : new DesignPoint(
            USUAL_FLOW_PER_VOLUME * catalystVolume,
            feed.pressure() / (IdealGas.GAS_CONSTANT * temperature),
            temperature);
  }
}
