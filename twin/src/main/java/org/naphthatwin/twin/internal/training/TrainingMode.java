package org.naphthatwin.twin.internal.training;

import java.util.Arrays;
import java.util.Optional;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelPoints;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** Runs the dynamic model as a plant, with an operator's console and an instructor's station. */
public final class TrainingMode implements Mode {
  private static final int TRIP_SEVERITY = 1000;
  private static final String HOTTEST = ".maxT";

  private final Parts parts;
  private final Session session;
  private final Display display;
  private final ModelPoints modelPoints;
  private final Alarm tripAlarm;
  private final Backtrack backtrack;
  private final ExerciseDesk exercises;
  private final Optional<Scenario> first;

  private TrainingMode(Parts parts, Case source, Optional<String> scenario) {
    this.parts = parts;
    Site site = new Site(source.model(), source.unwrap(CaseTree.class).section("training"));
    session = new Session(site);
    display = new Display(parts.points());
    modelPoints =
        new ModelPoints(parts.points(), parts.model(), parts.ranges(), this::makeWritable);
    OperatorConsole.addTo(parts, display, session, source.tags());
    tripAlarm = parts.alarms().add(new Alarm("Trip", "Heat and feed are cut", TRIP_SEVERITY));
    Station station = new Station(parts, display);
    FaultDesk.addTo(station, session);
    backtrack = new Backtrack(station, session, site);
    exercises = new ExerciseDesk(station, site, session, backtrack);
    first = scenario.map(exercises.library()::getOrRead);
  }

  /**
   * Makes the mode of a twin that is being built.
   *
   * @param scenario the name or the file of one to start at once
   */
  public static TrainingMode create(Parts parts, Case source, Optional<String> scenario) {
    return new TrainingMode(parts, source, scenario);
  }

  private void makeWritable(Variable variable, Point.Builder point) {
    if (variable.isSettable()) {
      point.writeNumber(
          session.plant().controls(variable) ? Role.OPERATOR : Role.INSTRUCTOR,
          (actor, value) -> session.aimAt(actor.name(), variable, value));
    }
  }

  @Override
  public void start() {
    exercises.rememberStart();
    first.ifPresent(scenario -> exercises.start(scenario, false));
  }

  /** An exercise is judged on its own alarms. */
  @Override
  public boolean resumesAlarms() {
    return first.isEmpty();
  }

  @Override
  public Simulation simulation() {
    return session.plant().simulation();
  }

  @Override
  public double time() {
    return session.time();
  }

  @Override
  public String status() {
    return session.runningExercise().isPresent() ? "Training: an exercise" : "Training: free play";
  }

  @Override
  public double period() {
    return TrainingPlant.SCAN;
  }

  @Override
  public void advance(double seconds) {
    followAlarms();
    backtrack.saveIfDue();
    Optional<Exercise> exercise = session.runningExercise();
    session.advance(seconds);
    if (exercise.isPresent() && exercise.get().isOver()) {
      exercises.ended(exercise.get());
      // A step goes on to its end, since a simulator in lockstep counts on that.
      if (parts.simulator().isRunning()) {
        parts.simulator().freeze();
      }
    }
  }

  /** Alarms see what the transmitters show, and no transmitter finds a bed's hottest point. */
  @Override
  public double observed(Variable variable) {
    String name = variable.name();
    return session
        .plant()
        .reading(name.endsWith(HOTTEST) ? name.replace(HOTTEST, ".outletT") : name);
  }

  @Override
  public void publish() {
    followAlarms();
    modelPoints.publish(simulation());
    display.publish();
  }

  @Override
  public byte[] save() {
    return session.save();
  }

  @Override
  public void restore(byte[] state) {
    // The twin undoes a refused restore by restoring the present state, which must cost nothing.
    if (!Arrays.equals(state, session.save())) {
      session.restore(state);
      backtrack.forget();
    }
  }

  private void followAlarms() {
    Trip trip = session.plant().trip();
    if (trip.isTripped()) {
      parts.alarms().raise(tripAlarm, "Tripped: " + trip.cause());
    } else {
      parts.alarms().clear(tripAlarm);
    }
    Optional<Exercise> exercise = session.runningExercise();
    if (exercise.isPresent()) {
      for (AlarmState state : parts.simulator().processAlarms()) {
        exercise.get().follow(state);
      }
    }
  }
}
