package org.naphthatwin.twin.internal.training;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Type;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and ends exercises for the instructor, and shows them to all as {@code Exercise.*}. */
final class ExerciseDesk {
  private static final Logger LOG = LoggerFactory.getLogger(ExerciseDesk.class);

  private final Parts parts;
  private final Site site;
  private final Session session;
  private final Backtrack backtrack;
  private final ScenarioLibrary library;
  private List<String> names;
  private byte[] pristine = new byte[0];

  ExerciseDesk(Station station, Site site, Session session, Backtrack backtrack) {
    this.parts = station.parts();
    this.site = site;
    this.session = session;
    this.backtrack = backtrack;
    library = new ScenarioLibrary(parts.folder().shared("scenarios"), site);
    names = library.names();
    addControls(station);
    addStatus(station.display());
  }

  ScenarioLibrary library() {
    return library;
  }

  /** Notes the twin's first state, with its quiet alarms, from which every scenario starts. */
  void rememberStart() {
    pristine = parts.simulator().save();
  }

  /** Replaces the plant's state and sets its clock to zero. Running or frozen, it stays so. */
  void start(Scenario scenario, boolean demonstration) {
    // Whatever can go wrong does so here, before the running exercise is touched.
    byte[] prepared = Session.starting(site, scenario, demonstration).save();
    stop();
    boolean running = parts.simulator().isRunning();
    parts.simulator().restore(pristine);
    session.restore(prepared);
    backtrack.forget();
    if (running) {
      parts.simulator().run();
    }
  }

  /** Files the debrief of an exercise that has just ended. A full disk does not stop the twin. */
  void ended(Exercise exercise) {
    Score score = exercise.score();
    String news = "Exercise " + Debrief.verdict(score) + " with a score of " + score.total();
    parts.events().notice("Exercise", news, Alarm.LOW, Role.VIEWER);
    try {
      Path folder = parts.folder().own("debriefs");
      LOG.info(
          "{}: {}", news, new DebriefFolder(folder).keep(debrief(exercise), parts.points().now()));
    } catch (UncheckedIOException e) {
      LOG.warn("{}, but its debrief was not filed: {}", news, e.getMessage());
    }
  }

  private void stop() {
    Optional<Exercise> running = session.runningExercise();
    running.ifPresent(Exercise::stop);
    running.filter(exercise -> exercise.score().elapsed() > 0).ifPresent(this::ended);
  }

  private void addControls(Station station) {
    station.addBoth(
        "StartScenario",
        "Scenario",
        "Starts the scenario of this name",
        "name",
        (actor, name) -> start(library.get(name), false));
    station.addBoth(
        "Demonstrate",
        "Demonstration",
        "Starts the scenario of this name, and plays its model answer",
        "name",
        (actor, name) -> start(library.get(name), true));
    station.add(
        Station.method("LoadScenario", "Starts a scenario that is given as text")
            .takes("name", Type.TEXT, "Its name in messages and in the debrief")
            .takes("yaml", Type.TEXT, "The text of a scenario file")
            .does(
                call ->
                    start(
                        Scenario.read(Spelling.shorten(call.text(0)), call.text(1), site), false)));
    station.add(Station.method("StopScenario", "Ends the exercise early").does(call -> stop()));
    station
        .display()
        .flag(
            Point.flag(Station.id("Stop"), "Write true here to call StopScenario")
                .visibleTo(Station.ROLE)
                .writeFlag(
                    Station.ROLE,
                    (actor, wanted) -> {
                      if (wanted) {
                        stop();
                      }
                    }),
            () -> false);
    station.add(
        Station.method("FindScenarios", "Looks again for scenario files")
            .does(call -> names = library.names()));
    station.show("Scenarios", "Their names, one a line", () -> String.join("\n", names));
    station.show("ScenarioTitle", "Of the exercise", () -> of(each -> each.scenario().title()));
  }

  private void addStatus(Display display) {
    display.text(
        Point.text("Exercise.State", "none, running, passed, failed or stopped"),
        () -> session.exercise().map(ExerciseDesk::state).orElse("none"));
    display.text(
        Point.text("Exercise.Briefing", "What the trainee is told"),
        () -> of(each -> each.scenario().briefing()));
    display.text(
        Point.text("Exercise.Goals", "One a line: open, met or missed; the goal; its rule"),
        () -> of(ExerciseDesk::goals));
    display.number(
        Point.number("Exercise.TimeLeft", Quantity.TIME, "Until the exercise ends")
            .range(0, Fault.LONGEST),
        () -> session.exercise().map(Exercise::timeLeft).orElse(0.0));
    display.number(
        Point.number("Exercise.Score", Quantity.DIMENSIONLESS, "Out of 100; 0 until it has ended")
            .range(0, 100),
        () -> finished().map(each -> each.score().total()).orElse(0));
    parts
        .commands()
        .add(
            Command.named("Exercise.Debrief", Role.VIEWER, "The debrief of the ended exercise")
                .gives("html", Type.TEXT, "A whole page")
                .answers(
                    call ->
                        List.of(
                            finished()
                                .map(this::debrief)
                                .orElseThrow(
                                    () ->
                                        Refusal.INVALID_STATE.because("no exercise has ended")))));
  }

  private Optional<Exercise> finished() {
    return session.exercise().filter(Exercise::isOver);
  }

  private String debrief(Exercise exercise) {
    return Debrief.html(exercise, session.plant(), site.specification());
  }

  private String of(Function<Exercise, String> text) {
    return session.exercise().map(text).orElse("");
  }

  private static String state(Exercise exercise) {
    return exercise.isOver() ? Debrief.verdict(exercise.score()) : "running";
  }

  private static String goals(Exercise exercise) {
    Score score = exercise.score();
    return score.outcomes().stream()
        .map(
            outcome ->
                String.join(
                    "\t",
                    outcome.word(score.completed()),
                    outcome.goal().text().replaceAll("\\s+", " "),
                    outcome.goal().rule()))
        .collect(Collectors.joining("\n"));
  }
}
