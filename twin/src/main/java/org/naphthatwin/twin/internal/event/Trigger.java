package org.naphthatwin.twin.internal.event;

import java.util.function.Supplier;

/** Raises an alarm once its cause has lasted for a delay, and clears it when the cause is gone. */
public final class Trigger {
  /** How long a cause that is absent has lasted. */
  public static final double NO_CAUSE = -1;

  private final Alarms alarms;
  private final Alarm alarm;
  private final double delay;
  private double lasted = NO_CAUSE;

  /** Adds the alarm. The delay is in the seconds that {@link #update} is given. */
  public Trigger(Alarms alarms, Alarm alarm, double delay) {
    this.alarms = alarms;
    this.alarm = alarms.add(alarm);
    this.delay = delay;
  }

  public Alarm alarm() {
    return alarm;
  }

  public boolean isActive() {
    return alarms.isActive(alarm);
  }

  /**
   * Takes the state of the cause.
   *
   * @param seconds since the last call; the delay counts from the call that first saw the cause
   */
  public void update(boolean cause, double seconds, Supplier<String> message) {
    if (!cause) {
      lasted = NO_CAUSE;
      alarms.clear(alarm);
      return;
    }
    lasted = lasted < 0 ? 0 : lasted + seconds;
    if (lasted >= delay && !isActive()) {
      alarms.raise(alarm, message.get());
    }
  }

  /** How long the cause has lasted; for saving. */
  public double lasted() {
    return lasted;
  }

  public void setLasted(double seconds) {
    lasted = seconds;
  }
}
