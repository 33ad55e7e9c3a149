package org.naphthatwin.twin.internal.training;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * A plant with its console, its clock and the exercise that runs on it. Time may be added in pieces
 * of any size: the plant scans at each whole second, so how it was cut changes no value.
 */
final class Session {
  static final String MODEL_ANSWER = "model answer";

  private static final long FORMAT = 1;
  private static final double NANOS_PER_SECOND = 1e9;
  private static final long NANOS_PER_SCAN = Math.round(TrainingPlant.SCAN * NANOS_PER_SECOND);
  // Steps such as a third of a second add up to a hair less than a scan, and must still reach it.
  private static final long SLACK_NANOS = 1000;

  private final Site site;
  private final TrainingPlant plant;
  private final Map<String, Control> controls;
  private long nanosIntoScan;
  private @Nullable Exercise exercise;

  Session(Site site) {
    this.site = site;
    plant = site.newPlant();
    controls = Control.of(plant);
  }

  /** A session at the start of a scenario. Making one disturbs no other. */
  static Session starting(Site site, Scenario scenario, boolean demonstration) {
    if (demonstration && scenario.solution().isEmpty()) {
      throw new BadInputException(scenario.name() + " has no 'solution' to demonstrate");
    }
    Session session = new Session(site);
    scenario.prepare(session.plant);
    session.exercise = new Exercise(scenario, site.specification(), demonstration);
    session.exercise.begin(session.plant);
    return session;
  }

  TrainingPlant plant() {
    return plant;
  }

  Map<String, Control> controls() {
    return controls;
  }

  /** The exercise that is running, or that ran last. */
  Optional<Exercise> exercise() {
    return Optional.ofNullable(exercise);
  }

  Optional<Exercise> runningExercise() {
    return exercise().filter(each -> !each.isOver());
  }

  double time() {
    return plant.time() + nanosIntoScan / NANOS_PER_SECOND;
  }

  void advance(double seconds) {
    long nanos = nanosIntoScan + Math.round(seconds * NANOS_PER_SECOND);
    for (; nanos >= NANOS_PER_SCAN - SLACK_NANOS; nanos = Math.max(0, nanos - NANOS_PER_SCAN)) {
      runningExercise().ifPresent(running -> running.dueMoves().forEach(this::play));
      plant.scan();
      nanosIntoScan = 0;
      runningExercise().ifPresent(running -> running.observe(plant));
    }
    nanosIntoScan = nanos;
  }

  /** Moves a control and logs it. Setting what is already so is no action. */
  void operate(String who, String id, double value) {
    Control control = Objects.requireNonNull(controls.get(id), id);
    boolean changes = control.getter().getAsDouble() != value;
    control.setter().accept(value);
    if (changes) {
      exercise().ifPresent(each -> each.acted(who, control.describe(value)));
    }
  }

  /** Takes a write of a model's variable; see {@link TrainingPlant#aimAt}. */
  void aimAt(String who, Variable variable, double value) {
    plant.aimAt(variable, value);
    String what = Shown.name(variable.name());
    String shown = Numbers.reading(variable.quantity(), value);
    if (plant.controls(variable)) {
      exercise().ifPresent(each -> each.acted(who, what + " setpoint: " + shown));
    } else {
      exercise().ifPresent(each -> each.note(who, what + ": " + shown));
    }
  }

  byte[] save() {
    return Archive.save(this::transfer);
  }

  /** Takes a saved state. One that is refused changes nothing. */
  void restore(byte[] state) {
    // A new session also gives their design values to the parts that an older state lacks.
    Session trial = new Session(site);
    Archive.restore(state, trial::transfer);
    Archive.restore(trial.save(), this::transfer);
  }

  private void play(Move move) {
    try {
      operate(MODEL_ANSWER, move.control(), move.value());
    } catch (BadInputException e) {
      exercise().ifPresent(each -> each.note(MODEL_ANSWER, "Refused: " + e.getMessage()));
    }
  }

  private void transfer(Archive archive) {
    if (archive.whole(FORMAT) != FORMAT) {
      throw new BadInputException("the saved state is not one of this release's training mode");
    }
    nanosIntoScan = archive.whole(nanosIntoScan);
    plant.transfer(archive);
    String name = archive.text(exercise().map(each -> each.scenario().name()).orElse(""));
    String source = archive.text(exercise().map(each -> each.scenario().source()).orElse(""));
    if (archive.isRestoring()) {
      exercise =
          source.isEmpty()
              ? null
              : new Exercise(Scenario.read(name, source, site), site.specification(), false);
    }
    exercise().ifPresent(each -> each.transfer(archive));
  }
}
