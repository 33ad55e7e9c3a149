package org.naphthatwin.twin.internal.event;

import java.util.List;
import java.util.Optional;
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
  public Trigger(Alarms alarms, Alarm alarm, List<String> watched, double delay) {
    this.alarms = alarms;
    this.alarm = alarms.add(alarm, watched);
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
    update(cause ? Optional.of(Cause.of(message.get())) : Optional.empty(), seconds);
  }

  /** As the other, for a cause that has points or a reading. */
  public void update(Optional<Cause> cause, double seconds) {
    if (cause.isEmpty()) {
      lasted = NO_CAUSE;
      alarms.clear(alarm);
      return;
    }
    lasted = lasted < 0 ? 0 : lasted + seconds;
    if (lasted >= delay || isActive()) {
      alarms.raise(alarm, cause.get());
    }
  }

  /** Notes how the watched value stands, and leaves the alarm as it is. */
  public void observe(Cause now) {
    alarms.observe(alarm, now);
  }

  /** How long the cause has lasted; for saving. */
  public double lasted() {
    return lasted;
  }

  public void setLasted(double seconds) {
    lasted = seconds;
  }
}
