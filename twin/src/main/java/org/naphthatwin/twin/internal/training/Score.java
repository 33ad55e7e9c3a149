package org.naphthatwin.twin.internal.training;

import java.util.List;

/**
 * How a trainee did. A run passes when it reaches its end with every goal met. Times are in
 * seconds.
 *
 * @param offSpecification the time without product on specification
 * @param response the time from the cue to the first action; NaN if there was none
 */
record Score(
    List<Outcome> outcomes,
    boolean completed,
    double elapsed,
    double offSpecification,
    int alarms,
    double peakTemperature,
    double response) {
  static final int GOAL_POINTS = 70;
  static final int OTHER_POINTS = 10;
  static final int MOST_FOR_FAILURE = 59;
  private static final int POINTS_PER_ALARM = 2;
  private static final double SLOWEST_RESPONSE = 900;

  /** A goal with the time for which it was broken. */
  record Outcome(Goal goal, double broken) {
    boolean met() {
      return broken <= goal.allowance();
    }

    /** Met, missed, or still open in a run that has not reached its end. */
    String word(boolean completed) {
      return !met() ? "missed" : completed ? "met" : "open";
    }
  }

  boolean passed() {
    return completed && outcomes.stream().allMatch(Outcome::met);
  }

  double goalPoints() {
    return completed
        ? (double) GOAL_POINTS * outcomes.stream().filter(Outcome::met).count() / outcomes.size()
        : 0;
  }

  double specificationPoints() {
    return elapsed == 0 ? 0 : OTHER_POINTS * (1 - offSpecification / elapsed);
  }

  double alarmPoints() {
    return Math.max(0, OTHER_POINTS - POINTS_PER_ALARM * alarms);
  }

  double responsePoints() {
    return Double.isNaN(response) ? 0 : OTHER_POINTS * Math.max(0, 1 - response / SLOWEST_RESPONSE);
  }

  /** From 0 to 100. Any pass scores above any failure. */
  int total() {
    int sum =
        (int) Math.round(goalPoints() + specificationPoints() + alarmPoints() + responsePoints());
    return passed() ? sum : Math.min(sum, MOST_FOR_FAILURE);
  }
}
