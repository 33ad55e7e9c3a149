package org.naphthatwin.reactor.internal;

/**
 * The catalyst between two places in a dynamic bed, and what last came out of it.
 *
 * <p>A stiff solver moves one state at a time to find its Jacobian, which leaves nearly every
 * slice's inlet as it was. A slice therefore reacts again only when that has changed.
 */
final class Slice {
  /** What leaves, and enters the cell behind it. */
  final MixedCell.Inflow outflow;

  private final double start;
  private final double end;
  private final boolean endsAtThermocouple;
  private final double trickle;
  private final ProcessStream lastInlet;
  private boolean remembers;
  private boolean followedStiff;
  private boolean isStiff;

  /** Below the flow {@code trickle} the reactions fade out, rather than grow endlessly stiff. */
  Slice(Bed bed, double start, double end, double trickle) {
    this.start = start;
    this.end = end;
    this.trickle = trickle;
    endsAtThermocouple = bed.layout().thermocouples().contains(end);
    outflow = new MixedCell.Inflow(bed.mixture.size());
    lastInlet = new ProcessStream(bed.mixture.size());
  }

  /**
   * Carries a stream through, and tells whether that needed the stiff method.
   *
   * @param followsStiff whether the slice before it did
   */
  boolean react(PlugFlow flow, ProcessStream inlet, boolean followsStiff) {
    remembers = false;
    outflow.enthalpyFlow = inlet.enthalpyFlow();
    outflow.pressureBefore = inlet.pressure();
    if (!inlet.isFlowing()) {
      System.arraycopy(inlet.flows, 0, outflow.flows, 0, outflow.flows.length);
      outflow.pressureDrop = 0;
      return false;
    }
    double share = Math.min(1, inlet.molarFlow() / trickle);
    flow.enter(inlet, start, share * share);
    boolean stiff = flow.crossTo(inlet, end, followsStiff, endsAtThermocouple);
    flow.copyFlows(outflow.flows);
    outflow.pressureDrop = inlet.pressure() - flow.pressure();
    return stiff;
  }

  /** As {@link #react}, bit for bit, provided that {@link #forget} is told of other changes. */
  boolean reactIfChanged(PlugFlow flow, ProcessStream inlet, boolean followsStiff) {
    if (!(remembers && followsStiff == followedStiff && inlet.isSameAs(lastInlet))) {
      isStiff = react(flow, inlet, followsStiff);
      followedStiff = followsStiff;
      lastInlet.copyFrom(inlet);
      remembers = true;
    }
    return isStiff;
  }

  /** For a change in the parameters or the catalyst. */
  void forget() {
    remembers = false;
  }
}
