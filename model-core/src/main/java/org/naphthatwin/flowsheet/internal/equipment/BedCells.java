package org.naphthatwin.flowsheet.internal.equipment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Tape;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Bed;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.SlicedBed;
import org.naphthatwin.thermo.PhaseState;

/**
 * A bed: an inlet head and a row of cells, with a slice of catalyst in the link before each. At
 * rest it is thus the steady bed. Where little flows, a cell passes its own content through its
 * slice.
 */
public final class BedCells {
  private static final double HEAD_SHARE = 0.3;

  /** Of the design flow: below it the flowing reactions fade, and the stagnant ones take over. */
  private static final double TRICKLE_SHARE = 0.05;

  /** Of a cell's content in a second. */
  private static final double MOST_STIRRED = 0.3;

  // A slice keeps its conversion while its inlet moves less. All lie far below its tolerance.
  private static final double SAME_FRACTION = 3e-6;
  private static final double SAME_TEMPERATURE = 2e-3;
  private static final double SAME_SHARE = 1e-4;

  private final Assembly assembly;
  private final SlicedBed catalyst;
  private final List<Volume> cells = new ArrayList<>();
  private final List<Catalyst> slices = new ArrayList<>();
  private final ProcessStream entering;
  private final double[] leaving;
  private final double[] readings;
  private final double trickle;

  public static Part declare(Site site, Bed bed, DynamicSettings settings) {
    site.followAllBut(Kind.FRICTION, Kind.FIXED_PRESSURE_DROP);
    int pressure =
        site.output(
            site.meaning(Kind.PRESSURE, ""),
            Quantity.PRESSURE,
            Limits.MOST_PRESSURE,
            "Absolute pressure at the inlet of " + site.name());
    return assembly -> {
      BedCells built = new BedCells(assembly, site, bed, settings.cells());
      assembly.onceLaid(() -> built.sense(1e-9));
      assembly.onNewValues(built::load);
      assembly.beforeStep(built::stir);
      assembly.afterStep(() -> built.sense(settings.thermocoupleLag()));
      assembly.onReport(() -> built.report(pressure));
      assembly.onSave(built::keep);
    };
  }

  private BedCells(Assembly assembly, Site site, Bed bed, int count) {
    this.assembly = assembly;
    ProcessStream inlet = assembly.flowing(site.inlet(0));
    catalyst = new SlicedBed(bed, assembly.workspace, count, inlet);
    entering = assembly.newStream();
    leaving = new double[inlet.flows.length];
    readings = new double[catalyst.thermocouples()];
    trickle = TRICKLE_SHARE * inlet.molarFlow();
    cells.add(assembly.cell(site.name(), HEAD_SHARE * catalyst.voidVolume(), inlet));
    entering.copyFrom(inlet);
    for (int k = 0; k < catalyst.slices(); k++) {
      double flow = entering.molarFlow();
      double[] conversion = new double[leaving.length];
      Catalyst slice = new Catalyst(k);
      slice.cross(1, conversion);
      System.arraycopy(leaving, 0, entering.flows, 0, leaving.length);
      entering.flashAtEnthalpy(
          assembly.flash(), inlet.enthalpyFlow(), catalyst.pressure(), inlet.temperature());
      double share = catalyst.start(k + 1) - catalyst.start(k);
      Volume cell = assembly.cell(site.name(), share * catalyst.voidVolume(), entering);
      cell.metal = share * catalyst.heatCapacity();
      assembly.piping.pipe(cells.get(k), cell, flow, link -> slice.lieIn(link, conversion));
      cells.add(cell);
      slices.add(slice);
    }
    // The steady bed's pressure is the finer one, and the next unit was solved with it.
    Volume last = cells.get(cells.size() - 1);
    last.pressure = assembly.design(site.outlet(0)).pressure();
    assembly.bedInlets.add(cells.get(0));
    assembly.piping.enters(site.inlet(0), cells.get(0));
    assembly.piping.leaves(site.outlet(0), last, null);
  }

  private final class Catalyst implements Link.Reaction {
    private final int index;
    private final double[] fractions = new double[leaving.length];
    private DoubleSupplier passing = () -> 0;
    private double temperature;
    private double pressure;
    private double lastFlow;
    private boolean stiff;

    Catalyst(int index) {
      this.index = index;
    }

    void lieIn(Link link, double[] conversion) {
      link.react(this, conversion);
      passing = () -> Math.abs(link.flow);
    }

    @Override
    public void convert(Parcel parcel, PhaseState state, double flow, double[] conversion) {
      boolean same =
          Math.abs(flow - lastFlow) < SAME_SHARE * flow
              && Math.abs(state.pressure() - pressure) < SAME_SHARE * pressure
              && Math.abs(state.temperature() - temperature) < SAME_TEMPERATURE;
      for (int i = 0; same && i < fractions.length; i++) {
        same =
            Math.abs(parcel.fractions[i] - fractions[i]) < SAME_FRACTION
                && parcel.fractions[i] + conversion[i] > -1e-15;
      }
      if (same) {
        return;
      }
      lastFlow = 0;
      double strength = strength(flow);
      if (strength < 1e-8) {
        Arrays.fill(conversion, 0);
        return;
      }
      entering.drawFrom(parcel.fractions, state, flow);
      cross(strength, conversion);
      System.arraycopy(parcel.fractions, 0, fractions, 0, fractions.length);
      temperature = state.temperature();
      pressure = state.pressure();
      lastFlow = flow;
    }

    /** Carries what is entering through, and gives the change for each mole of it. */
    void cross(double strength, double[] conversion) {
      stiff = catalyst.cross(index, entering, strength, stiff, leaving);
      for (int i = 0; i < leaving.length; i++) {
        leaving[i] = Math.max(0, leaving[i]);
        conversion[i] = (leaving[i] - entering.flows[i]) / entering.molarFlow();
      }
    }
  }

  private double strength(double flow) {
    double share = Math.min(1, flow / trickle);
    return share * share;
  }

  private void load() {
    catalyst.load();
    slices.forEach(slice -> slice.lastFlow = 0);
  }

  private void stir() {
    for (Catalyst slice : slices) {
      Volume cell = cells.get(slice.index + 1);
      double strength = 1 - strength(slice.passing.getAsDouble());
      if (strength == 0) {
        Arrays.fill(cell.formation, 0);
        continue;
      }
      double flow = Math.min(trickle, MOST_STIRRED * Parcel.sum(cell.amounts));
      entering.drawFrom(cell.top().fractions, cell.state, flow);
      slice.cross(strength, cell.formation);
      for (int i = 0; i < leaving.length; i++) {
        cell.formation[i] *= flow;
      }
    }
  }

  private void sense(double lag) {
    for (int k = 0; k < readings.length; k++) {
      double position = catalyst.position(k);
      int slice = 0;
      while (slice < slices.size() - 1 && catalyst.start(slice + 1) < position) {
        slice++;
      }
      double share =
          (position - catalyst.start(slice)) / (catalyst.start(slice + 1) - catalyst.start(slice));
      double there =
          (1 - share) * cells.get(slice).temperature() + share * cells.get(slice + 1).temperature();
      readings[k] = lag < 1e-3 ? there : Assembly.lagged(readings[k], there, lag);
    }
  }

  private void report(int pressure) {
    catalyst.report(content(cells.get(0)), content(cells.get(slices.size())), readings);
    assembly.values[pressure] = cells.get(0).pressure;
  }

  private ProcessStream content(Volume cell) {
    ProcessStream stream = assembly.newStream();
    stream.drawFrom(cell.top().fractions, cell.state, 1);
    return stream;
  }

  private void keep(Tape tape) throws IOException {
    tape.keep(readings);
    for (Catalyst slice : slices) {
      tape.keep(slice.fractions);
      slice.temperature = tape.keep(slice.temperature);
      slice.pressure = tape.keep(slice.pressure);
      slice.lastFlow = tape.keep(slice.lastFlow);
      slice.stiff = tape.keep(slice.stiff);
    }
  }
}
