package org.naphthatwin.twin.internal.training;

/**
 * A PID controller in the ISA form, on signals scaled to their spans:
 *
 * <pre>
 * output = clamp(gain * (error - derivativeTime * d(measurement)/dt) + reset)
 * integralTime * d(reset)/dt = output - reset
 * </pre>
 *
 * <p>The reset follows the clamped output, so it cannot wind up. The derivative acts on the
 * filtered measurement, so a change of setpoint gives no kick.
 */
final class Pid {
  private static final double DERIVATIVE_FILTER = 0.1;

  /** Times are in seconds. */
  record Tuning(double gain, double integralTime, double derivativeTime) {}

  private final Tuning tuning;
  private double reset;
  private double filtered;

  Pid(Tuning tuning) {
    this.tuning = tuning;
  }

  /** The next output, from 0 to 1. It rises while the measurement is below the setpoint. */
  double update(double setpoint, double measurement, double seconds) {
    double filterTime = DERIVATIVE_FILTER * tuning.derivativeTime();
    double slope = (measurement - filtered) / (filterTime + seconds);
    filtered += slope * seconds;
    double action = tuning.gain() * (setpoint - measurement - tuning.derivativeTime() * slope);
    double output = Lag.clamp(action + reset, 0, 1);
    reset = Lag.follow(reset, output, tuning.integralTime(), seconds);
    return output;
  }

  /** Follows an output set by hand, so that a return to automatic is bumpless. */
  void track(double setpoint, double measurement, double output) {
    filtered = measurement;
    reset = output - tuning.gain() * (setpoint - measurement);
  }

  void transfer(Archive archive) {
    reset = archive.number(reset);
    filtered = archive.number(filtered);
  }
}
