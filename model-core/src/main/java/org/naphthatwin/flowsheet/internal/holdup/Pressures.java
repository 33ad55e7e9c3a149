package org.naphthatwin.flowsheet.internal.holdup;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.internal.DenseLu;
import org.naphthatwin.thermo.Flash;

/**
 * Finds the pressures at which every content fits, by Newton's method. Each volume's misfit is
 * taken as linear in its pressure and its flows, while the links keep their full laws.
 */
final class Pressures {
  private static final int MOST_ITERATIONS = 40;
  private static final int MOST_HALVINGS = 12;
  private static final double NUDGE = 1e-5;

  private final List<Volume> volumes;
  private final List<Link> links;
  private final DenseLu lu;
  private final double[] pressures;
  private final double[] before;
  private final double[] misfits;
  private final double[] scales;
  private final double[] move;
  private final double[] flows;

  Pressures(List<Volume> volumes, List<Link> links) {
    this.volumes = volumes;
    this.links = links;
    int count = volumes.size();
    lu = new DenseLu(count);
    pressures = new double[count];
    before = new double[count];
    misfits = new double[count];
    scales = new double[count];
    move = new double[count];
    flows = new double[links.size()];
  }

  /** Finds a settled volume's slopes, by one flash for its pressure and one for each inflow. */
  static void linearize(Volume volume, Flash flash, double seconds) {
    double rise = NUDGE * volume.trialPressure;
    double slope = volume.probe(flash, seconds, volume.trialPressure + rise) / rise;
    volume.pressureSlope = Math.min(slope, -1e-11 * volume.size);
    double nudge = NUDGE * Parcel.sum(volume.amounts);
    for (Link link : volume.links) {
      int end = volume.equals(link.to) ? 1 : 0;
      Parcel coming = end == 1 ? link.ahead : link.back();
      Parcel going = end == 1 ? link.back() : link.ahead;
      double inflow = link.flowInto(volume);
      link.arriving[end] = coming.molarVolume;
      link.leaving[end] = going.molarVolume;
      if (inflow > 0 || (inflow < 0 && going.timing != Parcel.Timing.AFTER)) {
        double flow = link.flow;
        link.flow += (flow > 0 ? nudge : -nudge) / seconds;
        double change = volume.probe(flash, seconds, volume.trialPressure) / nudge;
        link.flow = flow;
        // A cold inflow can shrink a content, but as a slope that would reverse the link's effect.
        if (inflow > 0) {
          link.arriving[end] = coming.timing == Parcel.Timing.BEFORE ? change : Math.max(0, change);
        } else {
          link.leaving[end] = Math.max(0, -change);
        }
      }
    }
  }

  /** Moves the trial pressures and the flows. */
  void solve(double seconds) {
    for (Volume volume : volumes) {
      pressures[volume.index] = volume.trialPressure;
      scales[volume.index] = 1 / volume.tolerance();
    }
    double error = evaluate(seconds);
    for (int k = 0; k < MOST_ITERATIONS && error > (k == 0 ? 0 : 1e-6); k++) {
      differentiate(seconds);
      if (!lu.factor()) {
        break;
      }
      System.arraycopy(misfits, 0, move, 0, move.length);
      System.arraycopy(pressures, 0, before, 0, move.length);
      lu.solve(move);
      double last = error;
      double share = 1;
      for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
        for (Volume volume : volumes) {
          int j = volume.index;
          double start = volume.trialPressure;
          pressures[j] = Parcel.clamp(before[j] - share * move[j], 0.75 * start, 1.5 * start);
        }
        error = evaluate(seconds);
        if (error < (1 - share / 2) * last || error < 1e-6) {
          break;
        }
        share /= 2;
      }
    }
    volumes.forEach(volume -> volume.trialPressure = pressures[volume.index]);
    for (int l = 0; l < flows.length; l++) {
      links.get(l).flow = flows[l];
    }
  }

  private double evaluate(double seconds) {
    for (Volume volume : volumes) {
      double pressure = pressures[volume.index];
      misfits[volume.index] =
          volume.misfit
              + volume.pressureSlope * (pressure - volume.trialPressure)
              - (volume.capacity(pressure) - volume.capacity(volume.trialPressure));
    }
    for (int l = 0; l < flows.length; l++) {
      Link link = links.get(l);
      double flow = link.flowAt(at(link.from, link), at(link.to, link), seconds);
      flows[l] = flow;
      for (int end = 0; end < 2; end++) {
        Volume volume = end == 0 ? link.from : link.to;
        if (volume != null) {
          misfits[volume.index] +=
              seconds * (space(link, end, flow) * flow - space(link, end, link.flow) * link.flow);
        }
      }
    }
    double sum = 0;
    for (int j = 0; j < misfits.length; j++) {
      sum += misfits[j] * scales[j] * misfits[j] * scales[j];
    }
    return sum;
  }

  private void differentiate(double seconds) {
    double[] matrix = lu.matrix();
    int count = volumes.size();
    Arrays.fill(matrix, 0);
    for (Volume volume : volumes) {
      double pressure = pressures[volume.index];
      matrix[volume.index * (count + 1)] =
          volume.pressureSlope - (volume.capacity(pressure + 1) - volume.capacity(pressure));
    }
    for (int l = 0; l < flows.length; l++) {
      Link link = links.get(l);
      double first = at(link.from, link);
      double second = at(link.to, link);
      double nudge = 1e-9 * first;
      for (int moved = 0; moved < 2; moved++) {
        Volume column = moved == 0 ? link.from : link.to;
        if (column == null) {
          continue;
        }
        double flow = link.flowAt(first + (1 - moved) * nudge, second - moved * nudge, seconds);
        double slope = seconds * (flow - flows[l]) / (moved == 0 ? nudge : -nudge);
        for (int end = 0; end < 2; end++) {
          Volume row = end == 0 ? link.from : link.to;
          if (row != null) {
            matrix[row.index * count + column.index] += space(link, end, flow) * slope;
          }
        }
      }
    }
  }

  /** What a mole of forward flow adds to the misfit at one end, while the flow has this sign. */
  private static double space(Link link, int end, double flow) {
    boolean arrives = (flow >= 0) == (end == 1);
    return (end == 1 ? 1 : -1) * (arrives ? link.arriving[end] : link.leaving[end]);
  }

  private double at(@Nullable Volume end, Link link) {
    return end == null ? link.outside : pressures[end.index];
  }
}
