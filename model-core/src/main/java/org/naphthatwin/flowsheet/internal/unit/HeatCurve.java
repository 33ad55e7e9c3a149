package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * A stream's temperature against its enthalpy at its own pressure, as straight pieces. They meet at
 * its bubble and dew points, where the curve bends, so it moves smoothly with the stream.
 */
final class HeatCurve {
  private static final int ONE_PHASE_PIECES = 6;
  private static final int TWO_PHASE_PIECES = 12;
  private static final int MOST_POINTS = 3 * TWO_PHASE_PIECES + 1;

  private final Workspace workspace;
  private final ProcessStream probe;
  private final ProcessStream end;
  private final ProcessStream bend;
  private final PhaseState saturated;

  // From the inlet on. The heats are those taken up or given off since, and so never fall.
  private final double[] heats = new double[MOST_POINTS];
  private final double[] temperatures = new double[MOST_POINTS];
  private int points;

  HeatCurve(Workspace workspace, int species) {
    this.workspace = workspace;
    probe = new ProcessStream(species);
    end = new ProcessStream(species);
    bend = new ProcessStream(species);
    saturated = new PhaseState(species);
  }

  /** Follows a stream from its inlet to a temperature. */
  void trace(ProcessStream inlet, double last) {
    points = 0;
    add(inlet, inlet);
    probe.copyFrom(inlet);
    end.copyFrom(inlet);
    end.flashAtTemperature(workspace.flash(), last, inlet.pressure());
    double least = Math.min(inlet.vaporFraction(), end.vaporFraction());
    double most = Math.max(inlet.vaporFraction(), end.vaporFraction());
    boolean warms = last > inlet.temperature();
    for (boolean dew : new boolean[] {!warms, warms}) {
      bend.copyFrom(inlet);
      boolean crosses = least < most && (dew ? most == 1 : least == 0);
      if (crosses
          && Streams.saturate(workspace, bend, dew, saturated)
          && (bend.enthalpyFlow() - probe.enthalpyFlow())
                  * (end.enthalpyFlow() - bend.enthalpyFlow())
              > 0) {
        traceTo(bend, inlet);
      }
    }
    traceTo(end, inlet);
  }

  int points() {
    return points;
  }

  double heat(int point) {
    return heats[point];
  }

  double wholeHeat() {
    return heats[points - 1];
  }

  /** The temperature at a heat, on the piece that begins at a point. */
  double temperature(int piece, double heat) {
    double share = Mixture.share(heat - heats[piece], heats[piece + 1] - heats[piece]);
    return temperatures[piece] + share * (temperatures[piece + 1] - temperatures[piece]);
  }

  private void traceTo(ProcessStream corner, ProcessStream inlet) {
    double from = probe.temperature();
    double span = corner.temperature() - from;
    double vapor = (probe.vaporFraction() + corner.vaporFraction()) / 2;
    // A pure fluid boils at one temperature, where a flash could not tell how far it has come.
    int pieces =
        Math.abs(span) < 1e-3 ? 1 : vapor == 0 || vapor == 1 ? ONE_PHASE_PIECES : TWO_PHASE_PIECES;
    for (int k = 1; k < pieces; k++) {
      probe.flashAtTemperature(workspace.flash(), from + span * k / pieces, inlet.pressure());
      add(probe, inlet);
    }
    probe.copyFrom(corner);
    add(probe, inlet);
  }

  private void add(ProcessStream state, ProcessStream inlet) {
    double heat = Math.abs(state.enthalpyFlow() - inlet.enthalpyFlow());
    heats[points] = points == 0 ? 0 : Math.max(heat, heats[points - 1]);
    temperatures[points++] = state.temperature();
  }
}
