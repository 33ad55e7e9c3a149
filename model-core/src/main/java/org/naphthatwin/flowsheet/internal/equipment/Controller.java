package org.naphthatwin.flowsheet.internal.equipment;

import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Tape;

/** A loop at work. Its reset follows its limited output, so it cannot wind up. */
final class Controller {
  private static final double ACTUATOR_LAG = 3;
  private static final double SEATED = 1e-4;

  private final Loop loop;
  private final double[] values;
  private final DoubleSupplier measurement;
  private final double span;
  private DoubleSupplier usualSetpoint;
  private double usualIntegralTime;
  private double offset;
  private double reset;
  private double opening;

  /**
   * @param span the change of the measurement that moves the valve fully at a gain of 1; negative
   *     where the valve must close as the measurement rises
   */
  Controller(Loop loop, double[] values, DoubleSupplier measurement, double span) {
    this.loop = loop;
    this.values = values;
    this.measurement = measurement;
    this.span = span;
    double atRest = loop.type() == Loop.Type.LEVEL ? 0 : measurement.getAsDouble();
    usualSetpoint = () -> atRest;
    usualIntegralTime = loop.type().integralTime;
    reset = values[loop.designOpening()];
    opening = reset;
  }

  /**
   * One that holds a level without overshoot, where this flow fills the whole span in this time.
   */
  static Controller ofLevel(
      Loop loop, double[] values, DoubleSupplier level, double secondsToFill, boolean drains) {
    Controller controller = new Controller(loop, values, level, drains ? 1 : -1);
    controller.usualIntegralTime =
        4 * secondsToFill * values[loop.designOpening()] / Loop.Type.LEVEL.gain;
    return controller;
  }

  /** One that holds the flow through its own valve. */
  static Controller ofFlow(Loop loop, double[] values, DoubleSupplier flow) {
    return new Controller(loop, values, flow, -flow.getAsDouble() / values[loop.designOpening()]);
  }

  /** Takes its setpoint from here while none is set. */
  Controller following(DoubleSupplier setpoint) {
    usualSetpoint = setpoint;
    return this;
  }

  /** Rests although the measurement is this close to the setpoint and not on it. */
  Controller forgiving(double most) {
    double miss = measurement.getAsDouble() - values[loop.setpoint()];
    offset = Math.abs(miss) < most ? miss : 0;
    return this;
  }

  Controller startingAt(double first) {
    reset = first;
    opening = first;
    return this;
  }

  /** Acts for one step, and returns the opening. A trip shuts the valve in either mode. */
  double scan(boolean tripped) {
    double output;
    if (tripped) {
      output = 0;
    } else if (values[loop.manual()] >= 0.5) {
      output = values[loop.manualOpening()];
      reset = output;
    } else {
      double stated = values[loop.setpoint()];
      double setpoint = stated > 0 ? stated + offset : usualSetpoint.getAsDouble();
      double error = (measurement.getAsDouble() - setpoint) / span;
      output = Parcel.clamp(reset + values[loop.gain()] * error, 0, 1);
      double time =
          values[loop.integralTime()] > 0 ? values[loop.integralTime()] : usualIntegralTime;
      reset += (output - reset) * Math.min(1, Assembly.STEP / time);
    }
    opening = Assembly.lagged(opening, output, ACTUATOR_LAG);
    opening = output < SEATED && opening < SEATED ? 0 : opening;
    return opening;
  }

  double opening() {
    return opening;
  }

  void report() {
    values[loop.measured()] = measurement.getAsDouble();
    values[loop.opening()] = opening;
  }

  void keep(Tape tape) throws IOException {
    reset = tape.keep(reset);
    opening = tape.keep(opening);
  }
}
