package org.naphthatwin.twin.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * What drives a twin: a replay, a live plant, an exercise. A mode adds its points, commands and
 * alarms while it is made, and from then on is called on the model thread alone.
 */
public interface Mode extends AutoCloseable {
  /** The simulation whose values are shown as {@code Model.*}. */
  Simulation simulation();

  /** Simulated seconds since the start. */
  double time();

  /** The simulated seconds of one {@link #advance} while running. */
  double period();

  /** The simulated time, after the present one, at which the next {@link #advance} should end. */
  default double nextTick() {
    return (Math.floor(time() / period() + 1e-9) + 1) * period();
  }

  /** The seconds at the plant that some simulated seconds stand for. Alarms' delays count these. */
  default double plantSeconds(double simulated) {
    return simulated;
  }

  default double mostSpeed() {
    return Simulator.MOST_SPEED;
  }

  /** One line on what the mode is doing, shown as {@code Twin.Status}. */
  default String status() {
    return "";
  }

  /** Causes for caution beyond the model's own, shown in {@code Twin.Warnings}. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Whether it follows a plant, live or recorded. Then it resumes from its last checkpoint after a
   * restart, and its clock goes on after a failed solve, so its time must move even then.
   */
  default boolean followsPlant() {
    return false;
  }

  /** Whether the alarms of before a restart still belong on the list. */
  default boolean resumesAlarms() {
    return true;
  }

  /** Advances to the next tick at most. Alarms are checked after each call. */
  void advance(double seconds);

  /** Publishes the present values: at the start, after a request, and often while running. */
  void publish();

  /** The whole state, such that what follows a restore repeats exactly. */
  byte[] save();

  /** Takes a saved state, or throws BadInputException. The twin undoes a partial restore. */
  void restore(byte[] state);

  /** The SI value that the case's alarms watch; NaN while it is unknown. */
  default double observed(Variable variable) {
    return simulation().get(variable);
  }

  /** The SI values, by variable name, that the twin has learned since the case was calibrated. */
  default Map<String, Double> learned() {
    return Map.of();
  }

  /** Where a live plant's values go. A mode that has one cannot be frozen or sped up. */
  default Optional<PlantFeed> plantFeed() {
    return Optional.empty();
  }

  /** Called once the twin is whole, before the first {@link #publish}. */
  default void start() {}

  @Override
  default void close() {}
}
