package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/** A control loop: a transmitter, a PID with auto and manual, and an actuator. */
final class Loop {
  /**
   * What a loop controls, in SI.
   *
   * @param signal the name of its transmitter
   * @param span the change of the measurement that a full stroke gives: negative where opening the
   *     valve lowers it
   * @param least the lowest setpoint that is accepted, whether or not the valve can reach it
   */
  record Duty(
      String name,
      String description,
      String signal,
      Quantity quantity,
      double span,
      double least,
      double most) {}

  /** How a loop responds. */
  record Dynamics(Pid.Tuning tuning, Actuator.Response response) {
    static Dynamics of(double gain, double integralTime, double lag, double strokeTime) {
      return new Dynamics(
          new Pid.Tuning(gain, integralTime, 0), new Actuator.Response(lag, strokeTime));
    }

    /** These, with whatever a case states in their place. */
    Dynamics overriddenBy(Node node) {
      TrainingKeys.LOOP.check(node);
      return new Dynamics(
          new Pid.Tuning(
              TrainingKeys.GAIN.or(tuning.gain()).value(node),
              TrainingKeys.INTEGRAL_TIME.or(tuning.integralTime()).value(node),
              TrainingKeys.DERIVATIVE_TIME.or(tuning.derivativeTime()).value(node)),
          new Actuator.Response(
              TrainingKeys.LAG.or(response.lag()).value(node),
              TrainingKeys.STROKE_TIME.or(response.strokeTime()).value(node)));
    }
  }

  private final Duty duty;
  private final Pid pid;
  private final Actuator actuator;
  private double setpoint;
  private double output;
  private boolean auto;
  private boolean interlocked;

  /** A loop at rest in automatic. {@code controllers} is the case's section of that name. */
  Loop(Duty duty, Dynamics usual, Node controllers, double setpoint, double position) {
    Dynamics dynamics = usual.overriddenBy(controllers.section(duty.name()));
    this.duty = duty;
    this.pid = new Pid(dynamics.tuning());
    this.actuator = new Actuator(dynamics.response());
    this.setpoint = setpoint;
    this.auto = true;
    actuator.place(position);
    output = actuator.position();
    pid.track(setpoint / duty.span(), setpoint / duty.span(), output);
  }

  Duty duty() {
    return duty;
  }

  Actuator actuator() {
    return actuator;
  }

  double setpoint() {
    return setpoint;
  }

  double output() {
    return output;
  }

  boolean isAuto() {
    return auto;
  }

  void checkSetpoint(double value) {
    if (!(value >= duty.least() && value <= duty.most())) {
      throw new BadInputException(
          "expected a setpoint of %s from %s to %s, found %s"
              .formatted(
                  duty.name(),
                  duty.quantity().show(duty.least()),
                  duty.quantity().show(duty.most()),
                  duty.quantity().show(value)));
    }
  }

  void setSetpoint(double value) {
    checkSetpoint(value);
    setpoint = value;
  }

  void setOutput(double value) {
    refuseWhileInterlocked();
    if (auto) {
      throw new BadInputException(duty.name() + " is in auto; put it in manual to set its output");
    }
    output = value;
  }

  void setAuto(boolean value, double measurement) {
    if (value && !auto) {
      refuseWhileInterlocked();
      pid.track(setpoint / duty.span(), measurement / duty.span(), output);
    }
    auto = value;
  }

  /** Puts the loop in manual with its valve already shut, as before a start-up. */
  void shut(double restingSetpoint) {
    auto = false;
    output = 0;
    setpoint = restingSetpoint;
    actuator.place(0);
  }

  /** While interlocked the loop is held in manual at zero, and it stays so when released. */
  void interlock(boolean held) {
    interlocked = held;
    if (held) {
      auto = false;
      output = 0;
    }
  }

  void scan(double measurement, double seconds) {
    if (auto) {
      output = pid.update(setpoint / duty.span(), measurement / duty.span(), seconds);
    }
    actuator.move(output, seconds);
  }

  void transfer(Archive archive) {
    setpoint = archive.number(setpoint);
    output = archive.number(output);
    auto = archive.flag(auto);
    interlocked = archive.flag(interlocked);
    pid.transfer(archive);
    actuator.transfer(archive);
  }

  private void refuseWhileInterlocked() {
    if (interlocked) {
      throw new BadInputException(duty.name() + " is held shut by the trip; reset the trip first");
    }
  }
}
