package org.naphthatwin.flowsheet.internal.network;

import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Layout;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;

/** Finds a stream that a unit takes to a higher pressure with no work, as no real one does. */
final class FreePressure {
  /** A smaller rise is within what a case leaves out anyway, such as static head. */
  private static final double TOLERATED_RISE = 1.01;

  /** Less vapor than this is a saturated liquid's rounding. */
  private static final double TOLERATED_VAPOR = 1e-3;

  private FreePressure() {}

  /**
   * For a unit that did no work.
   *
   * @param liquidsToo false for a case with no machines, whose pumps are understood: their work is
   *     too small to matter, but a compressor's is not
   */
  static Optional<Problem> find(
      Layout.Equipment unit, ProcessStream[] inlets, ProcessStream[] outlets, boolean liquidsToo) {
    double lowest = Double.POSITIVE_INFINITY;
    for (ProcessStream outlet : outlets) {
      lowest = Math.min(lowest, outlet.pressure());
    }
    for (int k = 0; k < inlets.length; k++) {
      ProcessStream inlet = inlets[k];
      if (!inlet.isFlowing() || lowest <= TOLERATED_RISE * inlet.pressure()) {
        continue;
      }
      boolean gas = inlet.vaporFraction() > TOLERATED_VAPOR;
      if (gas || liquidsToo) {
        return Optional.of(
            new Problem(
                Problem.Kind.PRESSURE_GAINED,
                unit.name(),
                "",
                unit.name()
                    + " takes "
                    + unit.inlets().get(k)
                    + " from "
                    + Quantity.PRESSURE.show(inlet.pressure())
                    + " up to "
                    + Quantity.PRESSURE.show(lowest)
                    + " with no work; raise that stream's pressure, or give it a "
                    + (gas ? "compressor" : "pump")));
      }
    }
    return Optional.empty();
  }
}
