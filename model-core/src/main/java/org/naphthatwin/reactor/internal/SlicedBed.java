package org.naphthatwin.reactor.internal;

import org.naphthatwin.kinetics.internal.Deactivation;

/**
 * A bed's catalyst in slices, for a network that holds the fluid between them. The catalyst keeps
 * the condition that the steady bed has at the design inlet.
 */
public final class SlicedBed {
  private final Bed bed;
  private final Workspace workspace;
  private final ProcessStream design;
  private final LocalRates local;
  private final PlugFlow flow;
  private final double[] boundaries;
  private final double[] condition = new double[Deactivation.SIZE];

  public SlicedBed(Bed bed, Workspace workspace, int cells, ProcessStream design) {
    this.bed = bed;
    this.workspace = workspace;
    this.design = design;
    local = new LocalRates(bed);
    flow = new PlugFlow(bed, local, workspace, PlugFlow.ROUGH_TOLERANCE);
    boundaries = Slices.boundaries(bed.layout().thermocouples(), cells);
    load();
  }

  /** Follows a change in the values. */
  public void load() {
    bed.steadyCondition(design, workspace.values, condition);
    local.load(workspace.values, condition);
  }

  public int slices() {
    return boundaries.length - 1;
  }

  /** The share of the catalyst before a slice. */
  public double start(int slice) {
    return boundaries[slice];
  }

  public double voidVolume() {
    return bed.geometry.volume() * bed.geometry.voidFraction();
  }

  public double heatCapacity() {
    return bed.heatCapacity;
  }

  public int thermocouples() {
    return bed.thermocouples();
  }

  public double position(int thermocouple) {
    return bed.position(thermocouple, workspace.values);
  }

  /**
   * Carries a flowing stream through a slice, and tells whether that needed the stiff method.
   *
   * @param strength from 0 to 1: a multiplier on the rates
   */
  public boolean cross(
      int slice, ProcessStream inlet, double strength, boolean stiff, double[] out) {
    flow.enter(inlet, boundaries[slice], strength);
    boolean needed = flow.crossTo(inlet, boundaries[slice + 1], stiff, true);
    flow.copyFlows(out);
    return needed;
  }

  /** The pressure after the last crossing. */
  public double pressure() {
    return flow.pressure();
  }

  /** Writes the bed's outputs, given the temperatures at its thermocouples. */
  public void report(ProcessStream inlet, ProcessStream outlet, double[] temperatures) {
    bed.report(inlet, outlet, temperatures, condition, workspace.values);
    bed.warnIfDry(inlet, outlet, workspace);
  }
}
