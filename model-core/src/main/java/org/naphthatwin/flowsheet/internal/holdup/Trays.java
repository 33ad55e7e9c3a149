package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;

/**
 * What a tower's trays do, without their hold-up: they sort the draws that leave its pot.
 *
 * <pre>drawn_i / left_i = theta beta_i^s</pre>
 *
 * Here beta is a species' mole fraction in the draw over that in the pot, both at design, theta
 * meets the draw's flow, and the sharpness s is 1 at design. So every species rests at the steady
 * tower's split. As s falls to 0, the overhead becomes the pot's own vapor.
 */
public final class Trays {
  private static final double LARGEST_LOG = 100;
  private static final double LEAST_SHARE = 1e-9;
  private static final int MOST_ITERATIONS = 200;

  private final class Draw {
    final Link link;
    final boolean vapor;
    final double cooler;
    final double pressureShare;
    final double[] lnBeta = new double[lnK.length];
    final double[] weights = new double[lnK.length];
    final double[] taken = new double[lnK.length];
    double theta;
    double trialTheta;

    Draw(Link link, boolean vapor, ProcessStream design) {
      this.link = link;
      this.vapor = vapor;
      cooler = pot.temperature() - design.temperature();
      pressureShare = design.pressure() / pot.pressure;
    }
  }

  public double sharpness = 1;

  private final Volume pot;
  private final Mixture mixture;
  private final List<Draw> draws = new ArrayList<>();
  private final double[] lnK;
  private final double[] parts;
  private final PhaseState alone;

  /** For a pot that is filled and boils. */
  public Trays(Volume pot, Mixture mixture) {
    this.pot = pot;
    this.mixture = mixture;
    lnK = new double[mixture.size()];
    parts = new double[lnK.length];
    alone = new PhaseState(lnK.length);
    pot.trays = this;
    refresh();
  }

  /** A port for {@link #add}, which offers a draw as it is at design. */
  public Parcel port(ProcessStream design) {
    Parcel port = new Parcel(lnK.length, Parcel.Timing.DURING);
    port.take(design.flows, design.phases, mixture);
    port.available = Parcel.sum(pot.amounts);
    return port;
  }

  /** Adds a link from such a port, at its design flow and state. */
  public void add(Link link, boolean vapor, ProcessStream design) {
    Draw draw = new Draw(link, vapor, design);
    double[] drawn = link.ahead.fractions;
    double[] left = pot.mixed.fractions;
    for (int i = 0; i < lnK.length; i++) {
      // A species that the design lacks goes as the one nearest in volatility.
      int like = -1;
      for (int j = 0; j < lnK.length; j++) {
        boolean nearer = like < 0 || Math.abs(lnK[j] - lnK[i]) < Math.abs(lnK[like] - lnK[i]);
        like = drawn[j] + left[j] > 0 && (nearer || j == i) ? j : like;
      }
      double ratio = Math.max(drawn[like], 1e-200) / Math.max(left[like], 1e-200);
      draw.lnBeta[i] = Parcel.clamp(Elementary.log(ratio), -LARGEST_LOG, LARGEST_LOG);
    }
    draw.theta = link.flow / Parcel.sum(pot.amounts);
    draws.add(draw);
  }

  void refresh() {
    for (int i = 0; pot.state.phases() == 2 && i < lnK.length; i++) {
      lnK[i] = pot.state.lnK(i);
    }
    draws.forEach(draw -> draw.link.ahead.available = Parcel.sum(pot.amounts));
  }

  void beginStep() {
    for (Draw draw : draws) {
      double flashed = draw.vapor ? Math.max(0, 1 - sharpness) : 0;
      for (int i = 0; i < lnK.length; i++) {
        draw.weights[i] = Elementary.exp(sharpness * draw.lnBeta[i] + flashed * lnK[i]);
      }
    }
  }

  /** Takes the draws out of the content, and returns their enthalpy. */
  double draw(Flash flash, double[] content, double seconds, boolean real) {
    double least = LEAST_SHARE * Parcel.sum(content);
    draws.forEach(draw -> draw.trialTheta = draw.theta);
    double worst = 1;
    for (int k = 0; worst > 1e-12; k++) {
      if (k == MOST_ITERATIONS) {
        throw new SolverException(Problem.Kind.NOT_CONVERGED, "its draws cannot be met");
      }
      worst = 0;
      for (Draw draw : draws) {
        worst = Math.max(worst, improve(draw, content, Math.max(least, seconds * draw.link.flow)));
      }
    }
    double enthalpy = 0;
    for (Draw draw : draws) {
      for (int i = 0; i < content.length; i++) {
        draw.taken[i] = content[i] * (draw.trialTheta * draw.weights[i] / parts[i]);
      }
    }
    for (Draw draw : draws) {
      double temperature = pot.temperature() - Math.min(1, sharpness) * draw.cooler;
      flash.asOnePhase(
          draw.taken, temperature, draw.pressureShare * pot.pressure, draw.vapor, alone);
      double moles = seconds * draw.link.flow;
      double share = moles / Parcel.sum(draw.taken);
      enthalpy += moles * alone.enthalpy();
      for (int i = 0; i < content.length; i++) {
        content[i] = Math.max(0, content[i] - share * draw.taken[i]);
      }
      if (real) {
        draw.link.ahead.take(draw.taken, alone, mixture);
        draw.theta = draw.trialTheta;
      }
    }
    return enthalpy;
  }

  /** One step of Newton's method on the logarithms. Returns the error that it started from. */
  private double improve(Draw draw, double[] content, double wanted) {
    Arrays.fill(parts, 1);
    for (Draw any : draws) {
      for (int i = 0; i < parts.length; i++) {
        parts[i] += any.trialTheta * any.weights[i];
      }
    }
    double drawn = 0;
    double slope = 0;
    for (int i = 0; i < parts.length; i++) {
      double share = draw.trialTheta * draw.weights[i] / parts[i];
      drawn += content[i] * share;
      slope += content[i] * share * (1 - share);
    }
    double error = Elementary.log(wanted / drawn);
    // Steps that shrink as the error does cannot cycle across a gap between two species.
    double reach = Math.min(5, 0.5 + 10 * Math.abs(error));
    double step = error * drawn / Math.max(slope, 1e-12 * drawn);
    draw.trialTheta *= Elementary.exp(Parcel.clamp(step, -reach, reach));
    return Math.abs(error);
  }

  void keep(Tape tape) throws IOException {
    sharpness = tape.keep(sharpness);
    tape.keep(lnK);
    for (Draw draw : draws) {
      draw.theta = tape.keep(draw.theta);
      draw.link.ahead.keep(tape);
    }
  }
}
