package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Flash;

/**
 * A network of volumes and links in time. A step solves all pressures together, implicitly, and
 * carries species and energy downstream. Conservation does not depend on its convergence.
 */
public final class HoldUp {
  private static final int MOST_TRIES = 6;
  private static final int MOST_HALVINGS = 5;
  private static final double QUIET_SHARE = 0.01;

  public final List<Volume> volumes = new ArrayList<>();
  public final List<Link> links = new ArrayList<>();

  private final Mixture mixture;
  private final Flash flash;
  private final List<Volume> order = new ArrayList<>();
  private @Nullable Pressures pressures;
  private @Nullable Ledger ledger;
  private int[] visits = new int[0];
  private double roughSteps;

  public HoldUp(Mixture mixture, Flash flash) {
    this.mixture = mixture;
    this.flash = flash;
  }

  public Volume addVolume(String unit, double size, double pressure) {
    Volume volume = new Volume(unit, mixture);
    volume.size = size;
    volume.pressure = pressure;
    volume.index = volumes.size();
    volumes.add(volume);
    return volume;
  }

  /** A port outside the network, which its owner fills in. */
  public Parcel outsidePort() {
    return new Parcel(mixture.size(), Parcel.Timing.BEFORE);
  }

  public Link addLink(@Nullable Volume from, Parcel port, @Nullable Volume to) {
    Link link = new Link(from, port, to);
    links.add(link);
    if (from != null) {
      from.links.add(link);
    }
    if (to != null) {
      to.links.add(link);
    }
    return link;
  }

  /** Call it once all volumes are filled and all links have their laws. */
  public void start() {
    pressures = new Pressures(volumes, links);
    ledger = new Ledger(mixture, volumes, links);
    visits = new int[volumes.size()];
    sort();
  }

  public Ledger ledger() {
    return Objects.requireNonNull(ledger);
  }

  /** How many of the shortest steps were taken although a content did not fit. */
  public int roughSteps() {
    return (int) roughSteps;
  }

  /** Each volume's duty is then its mean over these seconds. */
  public void step(double seconds) {
    double[] heat = new double[volumes.size()];
    step(seconds, 0, heat);
    volumes.forEach(volume -> volume.duty = heat[volume.index] / seconds);
  }

  private void step(double seconds, int halvings, double[] heat) {
    double[] flows = new double[links.size()];
    Arrays.setAll(flows, l -> links.get(l).flow);
    boolean last = halvings == MOST_HALVINGS;
    boolean accepted = false;
    try {
      accepted = converges(seconds);
      if (!accepted && last) {
        requireContents();
        roughSteps++;
        accepted = true;
      }
    } catch (SolverException e) {
      if (last) {
        restoreFlows(flows);
        volumes.forEach(volume -> volume.refreshPorts(flash));
        throw e;
      }
    }
    if (accepted) {
      volumes.forEach(volume -> volume.commit(seconds));
      volumes.forEach(volume -> heat[volume.index] += seconds * volume.duty);
      ledger().book(seconds);
      volumes.forEach(volume -> volume.refreshPorts(flash));
    } else {
      restoreFlows(flows);
      step(seconds / 2, halvings + 1, heat);
      step(seconds / 2, halvings + 1, heat);
    }
  }

  private void restoreFlows(double[] flows) {
    for (int l = 0; l < flows.length; l++) {
      links.get(l).flow = flows[l];
    }
  }

  private void requireContents() {
    for (Volume volume : volumes) {
      if (!volume.keepsSomething()) {
        throw new SolverException(
            new Problem(Problem.Kind.NOT_CONVERGED, "found no pressure at which its content fits")
                .inUnit(volume.unit));
      }
    }
  }

  private boolean converges(double seconds) {
    for (Volume volume : volumes) {
      volume.trialPressure = volume.pressure;
      volume.trial.copyFrom(volume.state);
      if (volume.trays != null) {
        volume.trays.beginStep();
      }
    }
    sweep(seconds, false);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      for (Volume volume : volumes) {
        // The last slopes serve a volume that has hardly moved, until a try fails.
        if (tries > 0
            || volume.pressureSlope == 0
            || Math.abs(volume.misfit) > QUIET_SHARE * volume.tolerance()) {
          Pressures.linearize(volume, flash, seconds);
        }
      }
      Objects.requireNonNull(pressures).solve(seconds);
      sweep(seconds, true);
      boolean fits = true;
      for (Volume volume : volumes) {
        fits &= Math.abs(volume.misfit) < volume.tolerance() && volume.keepsSomething();
      }
      if (fits) {
        return true;
      }
    }
    return false;
  }

  private void sweep(double seconds, boolean reacting) {
    sort();
    for (Volume volume : order) {
      try {
        volume.settle(flash, seconds);
        for (Link link : volume.links) {
          if (reacting && link.flowInto(volume) < 0) {
            link.renewConversion(volume.trial);
          }
        }
      } catch (SolverException e) {
        throw new SolverException(e.problem().inUnit(volume.unit), e);
      }
    }
  }

  /** Puts each volume after those whose new state flows into it. */
  private void sort() {
    order.clear();
    Arrays.fill(visits, 0);
    volumes.forEach(this::visit);
  }

  private void visit(Volume volume) {
    if (visits[volume.index] == 1) {
      throw new SolverException(
          Problem.Kind.NO_STATE,
          "the recycle through "
              + volume.unit
              + " needs a drum or a pump of its own to run in time");
    }
    if (visits[volume.index] == 0) {
      visits[volume.index] = 1;
      for (Link link : volume.links) {
        Volume source = link.source();
        if (source != null
            && link.flowInto(volume) > 0
            && link.parcel().timing != Parcel.Timing.BEFORE) {
          visit(source);
        }
      }
      visits[volume.index] = 2;
      order.add(volume);
    }
  }

  public void keep(Tape tape) throws IOException {
    roughSteps = tape.keep(roughSteps);
    for (Volume volume : volumes) {
      volume.keep(tape);
      volume.refreshPorts(flash);
    }
    for (Link link : links) {
      link.keep(tape);
    }
    ledger().keep(tape);
  }
}
