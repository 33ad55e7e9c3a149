package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * What units do to streams. Flashes here start cold, so that no result depends on an earlier one.
 */
public final class Streams {
  private Streams() {}

  public static void setTemperature(
      Workspace workspace, ProcessStream stream, double temperature, double pressure) {
    stream.phases.clear();
    stream.flashAtTemperature(workspace.flash(), temperature, pressure);
  }

  public static void empty(
      Workspace workspace, ProcessStream stream, double temperature, double pressure) {
    Arrays.fill(stream.flows, 0);
    stream.poisonFlow = 0;
    setTemperature(workspace, stream, temperature, pressure);
  }

  /** The outlet is the inlet with heat added, at a pressure. */
  public static void addHeat(
      Workspace workspace,
      ProcessStream inlet,
      double heat,
      double pressure,
      ProcessStream outlet) {
    outlet.copyFrom(inlet);
    if (heat != 0 || pressure != inlet.pressure()) {
      outlet.flashAtEnthalpy(
          workspace.flash(), inlet.enthalpyFlow() + heat, pressure, inlet.temperature());
    }
  }

  /** Brings a stream to its dew or its bubble point, if it has one. The state is scratch. */
  static boolean saturate(
      Workspace workspace, ProcessStream stream, boolean asVapor, PhaseState state) {
    try {
      if (asVapor) {
        workspace.flash().atDewPoint(stream.flows, stream.pressure(), state);
      } else {
        workspace.flash().atBubblePoint(stream.flows, stream.pressure(), state);
      }
    } catch (SolverException e) {
      // Above its critical pressure a fluid changes its name with no bend in its enthalpy.
      return false;
    }
    stream.takeState(state);
    return true;
  }

  /** Gives an outlet a share of each species, and leaves its state to be set. */
  public static void draw(
      Mixture mixture, ProcessStream inlet, double[] shares, ProcessStream outlet) {
    for (int i = 0; i < shares.length; i++) {
      outlet.flows[i] = shares[i] * inlet.flows[i];
    }
    // Poison has no properties of its own, so it follows the mass.
    outlet.poisonFlow =
        inlet.poisonFlow * Mixture.share(mixture.mass(outlet.flows), mixture.mass(inlet.flows));
  }
}
