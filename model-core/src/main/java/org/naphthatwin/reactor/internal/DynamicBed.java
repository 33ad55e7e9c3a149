package org.naphthatwin.reactor.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.kinetics.internal.Deactivation;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;

/**
 * A bed in time. Each {@link Slice} is a stretch of the steady bed's {@link PlugFlow}, followed by
 * a {@link MixedCell} with the slice's catalyst and fluid. The steady state is so the steady bed's,
 * however few the slices, and nothing acts upstream, so one sweep solves an implicit step.
 */
public final class DynamicBed implements DynamicUnit {

  /** Holds the bed at rest within about 0.01 K of the exact steady one; see docs/numerics.md. */
  private static final double TOLERANCE = 5e-6;

  // Below this share of the design flow the reactions fade out.
  private static final double TRICKLE = 0.02;

  private final Bed bed;
  private final Workspace workspace;
  private final double thermocoupleLag;

  private final double[] boundaries;
  private final MixedCell[] cells;
  private final Slice[] slices;
  private final CatalystAging aging;
  private final LocalRates local;
  private final PlugFlow fine;
  private final PlugFlow rough;
  private final double[] lastCondition = new double[Deactivation.SIZE];
  private final List<State> states = new ArrayList<>();
  private final int cellSize;
  private final int firstThermocouple;
  private final int firstAging;
  private final double[] boundaryTemperatures;
  private final double[] readings;
  private final Problem pressureWarning;
  private PlugFlow flow;

  public DynamicBed(Bed bed, Workspace workspace, DynamicSettings settings, DesignPoint design) {
    this.bed = bed;
    this.workspace = workspace;
    thermocoupleLag = settings.thermocoupleLag();

    boundaries = Slices.boundaries(bed.layout().thermocouples(), settings.cells());
    cells = new MixedCell[boundaries.length - 1];
    slices = new Slice[cells.length];
    double holdUp = bed.geometry.volume() * bed.geometry.voidFraction() * design.molarDensity();
    for (int c = 0; c < cells.length; c++) {
      double share = boundaries[c + 1] - boundaries[c];
      cells[c] = new MixedCell(bed.mixture, share * bed.heatCapacity, share * holdUp, design);
      slices[c] = new Slice(bed, boundaries[c], boundaries[c + 1], TRICKLE * design.molarFlow());
      cells[c].describe(bed.owner, c + 1, c == cells.length - 1, states);
    }
    cellSize = cells[0].size();
    firstThermocouple = states.size();
    for (int k = 1; k <= bed.thermocouples(); k++) {
      states.add(
          Lag.temperature(
              Meaning.of(bed.owner, Kind.SENSOR, k),
              "Temperature of thermocouple " + k + " of " + bed.name));
    }
    firstAging = states.size();
    aging = new CatalystAging(bed, settings.aging());
    states.addAll(aging.states());
    local = new LocalRates(bed);
    fine = new PlugFlow(bed, local, workspace, TOLERANCE);
    rough = new PlugFlow(bed, local, workspace, PlugFlow.ROUGH_TOLERANCE);
    flow = fine;

    boundaryTemperatures = new double[boundaries.length];
    readings = new double[bed.thermocouples()];
    pressureWarning =
        new Problem(
            Problem.Kind.PRESSURE_LOST,
            bed.name,
            Meaning.of(Owner.unit(bed.name), Kind.PRESSURE_DROP).name(),
            bed.name
                + ": the pressure drop exceeds the pressure; the outlet is held at a tenth of the inlet's");
  }

  @Override
  public List<State> states() {
    return states;
  }

  @Override
  public void allowRoughness(boolean allowed) {
    flow = allowed ? rough : fine;
  }

  @Override
  public void valuesChanged() {
    for (int c = 0; c < cells.length; c++) {
      slices[c].forget();
      cells[c].forget();
    }
  }

  @Override
  public void settle(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
    aging.settle(inlet, workspace.values, y, at + firstAging);
    double[] condition = aging.condition(inlet, workspace.values, y, at + firstAging);
    local.load(workspace.values, condition);
    // A bed at rest stands under hydrogen.
    double[] filling = new double[bed.mixture.size()];
    filling[Math.max(0, bed.mixture.species().find("H2"))] = 1;
    outlet.copyFrom(inlet);
    boundaryTemperatures[0] = inlet.temperature();
    boolean stiff = false;
    for (int c = 0; c < cells.length; c++) {
      stiff = slices[c].react(flow, outlet, stiff);
      MixedCell.Inflow inflow = slices[c].outflow;
      System.arraycopy(inflow.flows, 0, outlet.flows, 0, filling.length);
      double pressure = Math.max(leastPressure(inlet), inflow.pressureBefore - inflow.pressureDrop);
      outlet.flashAtEnthalpy(
          workspace.flash(), inflow.enthalpyFlow, pressure, outlet.temperature());
      cells[c].settle(
          workspace.flash(), outlet, inflow.pressureDrop, filling, y, at + c * cellSize);
      boundaryTemperatures[c + 1] = outlet.temperature();
    }
    flow.takeEvaluations();
    for (int k = 0; k < readings.length; k++) {
      y[at + firstThermocouple + k] = temperatureAt(k);
    }
    outlet.poisonFlow = bed.poisonPassed(inlet, condition);
  }

  @Override
  public double advance(
      double seconds,
      ProcessStream inlet,
      ProcessStream outlet,
      double[] y,
      int at,
      double[] slopes) {
    double[] condition =
        aging.advance(seconds, inlet, workspace.values, y, at + firstAging, slopes);
    local.load(workspace.values, condition);
    if (!Arrays.equals(condition, lastCondition)) {
      System.arraycopy(condition, 0, lastCondition, 0, condition.length);
      valuesChanged();
    }
    boundaryTemperatures[0] = inlet.temperature();
    boolean stiff = false;
    for (int c = 0; c < cells.length; c++) {
      ProcessStream entering = c == 0 ? inlet : outlet;
      stiff =
          seconds == 0
              ? slices[c].reactIfChanged(flow, entering, stiff)
              : slices[c].react(flow, entering, stiff);
      cells[c].advance(
          flow == rough ? workspace.roughFlash() : workspace.flash(),
          seconds,
          slices[c].outflow,
          leastPressure(inlet),
          y,
          at + c * cellSize,
          slopes,
          outlet);
      boundaryTemperatures[c + 1] = outlet.temperature();
    }
    int evaluations = flow.takeEvaluations();
    if (Trace.isOn()) {
      Trace.note(
          bed.name,
          (flow == rough ? "rough" : "fine") + " sweep in " + evaluations + " evaluations");
    }
    for (int k = 0; k < readings.length; k++) {
      int index = at + firstThermocouple + k;
      slopes[index] = Lag.slope(y[index], temperatureAt(k), thermocoupleLag, seconds);
    }
    outlet.poisonFlow = bed.poisonPassed(inlet, condition);
    return 0;
  }

  @Override
  public void observe(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
    observeCell(cells.length - 1, inlet, outlet, y, at);
    if (outlet.pressure() <= leastPressure(inlet)) {
      workspace.warn(pressureWarning);
    }
    bed.warnIfDry(inlet, outlet, workspace);
    double[] condition = aging.condition(inlet, workspace.values, y, at + firstAging);
    outlet.poisonFlow = bed.poisonPassed(inlet, condition);
    System.arraycopy(y, at + firstThermocouple, readings, 0, readings.length);
    bed.report(inlet, outlet, readings, condition, workspace.values);
  }

  @Override
  public double addHoldUp(double[] y, int at, double[] moles) {
    double enthalpy = 0;
    for (int c = 0; c < cells.length; c++) {
      enthalpy += cells[c].addHoldUp(y, at + c * cellSize, moles);
    }
    return enthalpy;
  }

  @Override
  public Optional<Details.Profile> profile(ProcessStream inlet, double[] y, int at) {
    List<Details.Point> points = new ArrayList<>(List.of(BedNumbers.point(0, inlet)));
    ProcessStream here = new ProcessStream(inlet.flows.length);
    for (int c = 0; c < cells.length; c++) {
      observeCell(c, inlet, here, y, at);
      points.add(BedNumbers.point(boundaries[c + 1], here));
    }
    local.load(workspace.values, aging.condition(inlet, workspace.values, y, at + firstAging));
    return Optional.of(
        new Details.Profile(bed.name, List.copyOf(points), BedNumbers.atInlet(bed, local, inlet)));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    for (MixedCell cell : cells) {
      cell.warm.write(out);
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    for (MixedCell cell : cells) {
      cell.forget();
      cell.warm.read(in);
    }
  }

  private void observeCell(
      int cell, ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
    double pressure = inlet.pressure();
    for (int c = 0; c <= cell; c++) {
      pressure -= cells[c].pressureDrop(y, at + c * cellSize);
    }
    cells[cell].observe(
        workspace.flash(),
        Math.max(leastPressure(inlet), pressure),
        y,
        at + cell * cellSize,
        outlet);
  }

  private static double leastPressure(ProcessStream inlet) {
    return Bed.LEAST_PRESSURE_SHARE * inlet.pressure();
  }

  /** Between boundaries only if the thermocouple was moved after the case was read. */
  private double temperatureAt(int thermocouple) {
    double position = bed.position(thermocouple, workspace.values);
    int c = 0;
    while (c < cells.length - 1 && boundaries[c + 1] < position) {
      c++;
    }
    double share = (position - boundaries[c]) / (boundaries[c + 1] - boundaries[c]);
    return boundaryTemperatures[c]
        + share * (boundaryTemperatures[c + 1] - boundaryTemperatures[c]);
  }
}
