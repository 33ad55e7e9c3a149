package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.twin.internal.event.Event.AlarmState;

/** One run of a scenario: it watches the plant at every scan, keeps the log, and scores. */
final class Exercise {
  private final Scenario scenario;
  private final Specification specification;
  private final Logbook logbook;
  private final double[] broken;
  private final List<String> activeAlarms = new ArrayList<>();
  private final List<String> unacknowledged = new ArrayList<>();
  private final List<String> operators = new ArrayList<>();
  private boolean over;
  private boolean demonstration;
  private double elapsed;
  private double offSpecification;
  private double peakTemperature;
  private double response = Double.NaN;
  private int alarms;

  /** In a demonstration the model answer is played, in place of a trainee. */
  Exercise(Scenario scenario, Specification specification, boolean demonstration) {
    this.scenario = scenario;
    this.specification = specification;
    this.demonstration = demonstration;
    logbook = new Logbook(scenario);
    broken = new double[scenario.goals().size()];
  }

  Scenario scenario() {
    return scenario;
  }

  Logbook logbook() {
    return logbook;
  }

  boolean isOver() {
    return over;
  }

  boolean isDemonstration() {
    return demonstration;
  }

  /** Who has moved a control, in the order of their first moves. */
  List<String> operators() {
    return List.copyOf(operators);
  }

  double timeLeft() {
    return over ? 0 : scenario.duration() - elapsed;
  }

  /** The moves of a demonstration that are due before the next scan. */
  List<Move> dueMoves() {
    return !demonstration || over
        ? List.of()
        : scenario.solution().stream()
            .filter(move -> move.at() > elapsed - TrainingPlant.SCAN && move.at() <= elapsed)
            .toList();
  }

  /** Judges the scan that the plant has just made. */
  void observe(TrainingPlant plant) {
    elapsed = plant.time();
    boolean onSpecification = specification.isMet(plant);
    boolean overdue = elapsed > scenario.cue() && Double.isNaN(response);
    Goal.Moment moment = new Goal.Moment(plant, onSpecification, overdue);
    for (int i = 0; i < broken.length; i++) {
      broken[i] += scenario.goals().get(i).isBroken(moment) ? TrainingPlant.SCAN : 0;
    }
    offSpecification += onSpecification ? 0 : TrainingPlant.SCAN;
    peakTemperature = Math.max(peakTemperature, plant.truth(TrainingPlant.PEAK));
    logbook.sample(plant);
    for (Fault fault : plant.faults().all()) {
      if (fault.start() >= elapsed - TrainingPlant.SCAN && fault.start() < elapsed) {
        logbook.note(fault.start(), "fault", fault.describe());
      }
    }
    over = elapsed >= scenario.duration();
  }

  /** Takes the plant's first state, before any scan. */
  void begin(TrainingPlant plant) {
    peakTemperature = plant.truth(TrainingPlant.PEAK);
    logbook.sample(plant);
  }

  void stop() {
    over = true;
  }

  /** Logs a move of a control. The first one after the cue is the response. */
  void acted(String who, String what) {
    if (over) {
      return;
    }
    note(who, what);
    if (!operators.contains(who)) {
      operators.add(who);
    }
    if (Double.isNaN(response) && elapsed >= scenario.cue()) {
      response = elapsed - scenario.cue();
    }
  }

  /** Logs and counts what has become of an alarm since it was last seen. */
  void follow(AlarmState state) {
    String name = state.alarm().name();
    if (!state.active()) {
      activeAlarms.remove(name);
    } else if (!activeAlarms.contains(name)) {
      activeAlarms.add(name);
      note("alarm", state.message());
      alarms++;
    }
    if (!state.acknowledged() && !unacknowledged.contains(name)) {
      unacknowledged.add(name);
    } else if (state.acknowledged() && unacknowledged.remove(name)) {
      note(state.user(), "Acknowledged " + name);
    }
  }

  void note(String who, String what) {
    if (!over) {
      logbook.note(elapsed, who, what);
    }
  }

  Score score() {
    List<Score.Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < broken.length; i++) {
      outcomes.add(new Score.Outcome(scenario.goals().get(i), broken[i]));
    }
    boolean completed = elapsed >= scenario.duration();
    return new Score(
        outcomes, completed, elapsed, offSpecification, alarms, peakTemperature, response);
  }

  void transfer(Archive archive) {
    over = archive.flag(over);
    demonstration = archive.flag(demonstration);
    elapsed = archive.number(elapsed);
    offSpecification = archive.number(offSpecification);
    peakTemperature = archive.number(peakTemperature);
    response = archive.number(response);
    alarms = (int) archive.whole(alarms);
    archive.texts(activeAlarms);
    archive.texts(unacknowledged);
    archive.texts(operators);
    archive.numbers(broken);
    logbook.transfer(archive);
  }
}
