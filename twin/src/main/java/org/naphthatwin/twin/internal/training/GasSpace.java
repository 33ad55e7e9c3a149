package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;

/**
 * The unit's pressure, which hydrogen raises toward that of its header and a vent valve lowers
 * toward that of the flare. With flows relative to design:
 *
 * <pre>
 * dP/dt = (hydrogen * (header - P) / (header - design) - vent * (P - flare) / (design - flare))
 *         * design / fillTime
 * </pre>
 */
final class GasSpace {
  private static final double FLARE_PRESSURE = 2e5;
  private static final double HEADER_OVER_DESIGN = 1.6;
  private static final double DESIGN_OPENING = 0.2;
  private static final double FILL_TIME = 1800;

  private final Variable input;
  private final double design;
  private final double flare;
  private final Loop loop;

  GasSpace(Design steady, Node controllers) {
    input = steady.variable("feed.P");
    design = steady.value(input.name());
    flare = Math.min(FLARE_PRESSURE, design / 2);
    Loop.Duty duty =
        new Loop.Duty(
            "pressure",
            "Pressure",
            input.name(),
            Quantity.PRESSURE,
            -design,
            input.min(),
            input.max());
    loop = new Loop(duty, Loop.Dynamics.of(4, 150, 5, 20), controllers, design, DESIGN_OPENING);
  }

  Loop loop() {
    return loop;
  }

  Variable input() {
    return input;
  }

  double next(double pressure, double relativeHydrogen, double seconds) {
    double header = HEADER_OVER_DESIGN * design;
    double inflow = relativeHydrogen * (header - pressure) / (header - design);
    double vent = loop.actuator().position() / DESIGN_OPENING;
    double outflow = vent * (pressure - flare) / (design - flare);
    double change = (inflow - outflow) * design * seconds / FILL_TIME;
    return pressure + change;
  }
}
