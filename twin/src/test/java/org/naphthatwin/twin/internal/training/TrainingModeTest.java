package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.twin.internal.Checks.INSTRUCTOR;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;
import static org.naphthatwin.twin.internal.Checks.VIEWER;
import static org.naphthatwin.twin.internal.Checks.assertRefused;
import static org.naphthatwin.twin.internal.Checks.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.workbench.cases.Case;

class TrainingModeTest {
  @TempDir Path state;
  private Rig rig;

  @BeforeEach
  void start() {
    rig = Rig.start(Rig.PENEX, state);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  /** Some actions, and every value that a trainee can then see. */
  private List<Object> actAndRead() {
    rig.write(OPERATOR, "Model.feed.T", 170.0);
    rig.instruct("Step", 20.5);
    rig.write(OPERATOR, "Control.pressure.SP", 30.0);
    rig.instruct("Step", 20.0);
    return rig.twin().points().all().stream()
        .filter(point -> point.readRole() == Role.VIEWER)
        .map(point -> rig.value(point.id()))
        .toList();
  }

  @Test
  void writingAModelInputSetsItsControllersSetpoint() {
    double before = rig.number("Model.feed.T");
    rig.write(OPERATOR, "Model.feed.T", 170.0);
    assertThat(rig.number("Control.inlet.SP")).isCloseTo(170, within(1e-9));
    assertThat(rig.number("Model.feed.T")).isEqualTo(before);
    rig.instruct("Step", 60.0);
    assertThat(rig.number("Model.feed.T")).isBetween(before + 2, 170.0);
    assertThat(rig.number("Plant.9600TIC006")).isEqualTo(rig.number("Control.inlet.PV"));
  }

  @Test
  void aSnapshotSurvivesARestartAndRepeatsExactly() {
    rig.instruct("LoadScenario", "trial.yaml", SessionTest.SCENARIO);
    rig.instruct("Step", 6.25);
    rig.instruct("SaveSnapshot", "midway");
    List<Object> first = actAndRead();
    rig.close();
    rig = Rig.start(Rig.PENEX, state);
    rig.instruct("RestoreSnapshot", "midway");
    assertThat(actAndRead()).isEqualTo(first);
  }

  @Test
  void aSnapshotOutlivesAnotherSpecification() throws IOException {
    rig.instruct("StartScenario", "benzene-surge");
    rig.write(OPERATOR, "Control.inlet.SP", 155.0);
    rig.instruct("Step", 30.0);
    rig.instruct("SaveSnapshot", "midway");
    double inlet = rig.number("Model.feed.T");
    rig.close();
    String edited =
        """
        format: 1
        name: penex
        extends: penex
        training: {specification: {product.MON: {atLeast: 70}, product.yield: {atLeast: 90 %}}}
        """;
    rig = Rig.start(Case.load(Files.writeString(state.resolve("edited.yaml"), edited)), state);
    rig.instruct("RestoreSnapshot", "midway");
    assertThat(rig.number("Model.feed.T")).isEqualTo(inlet);
    rig.instruct("Step", 30.0);
    rig.instruct("StopScenario");
    assertThat(debrief()).contains("Inlet temperature setpoint: 155");
  }

  @Test
  void onlyScenariosThatSuitTheCaseAreOffered() {
    assertThat((String) rig.value("Simulator.Scenarios"))
        .contains("benzene-surge")
        .doesNotContain("cooler-failure");
  }

  @ParameterizedTest
  @CsvSource({"Plant.9600TI018, 0, 400", "Residual.9600TI018, -40, 40", "Control.inlet.PV, 0, 400"})
  void transmittersHaveTheScalesOfALivePlant(String id, double low, double high) {
    assertThat(rig.twin().points().get(id).low()).isEqualTo(low);
    assertThat(rig.twin().points().get(id).high()).isEqualTo(high);
  }

  @Test
  void backtrackReturnsToAnAutomaticStateAndRepeatsExactly() {
    rig.instruct("Step", 60.0);
    List<Object> first = actAndRead();
    assertRefused(Refusal.OUT_OF_RANGE, () -> rig.instruct("Backtrack", 500.0))
        .contains("from 0 to 100");
    rig.write(OPERATOR, "Trip.Active", true);
    rig.write(INSTRUCTOR, "Simulator.BacktrackBy", 10.0);
    assertThat(rig.number("Simulator.Time")).isEqualTo(60);
    assertThat(rig.twin().alarms().all()).noneMatch(AlarmState::isRetained);
    assertThat(actAndRead()).isEqualTo(first);
    rig.instruct("Backtrack", 100.0);
    assertThat(rig.number("Simulator.Time")).isZero();
  }

  @Test
  void traineesCanNeitherSeeNorTouchTheInstructorsControls() {
    assertThat(rig.twin().points().all())
        .filteredOn(point -> point.id().startsWith("Simulator."))
        .filteredOn(point -> OPERATOR.is(point.readRole()))
        .allMatch(point -> point.writeRole().filter(OPERATOR::is).isEmpty())
        .extracting(Point::name)
        .containsExactlyInAnyOrder("Time", "Running", "Speed");
    assertThat(rig.twin().commands().all())
        .filteredOn(command -> command.id().startsWith("Simulator."))
        .hasSizeGreaterThan(10)
        .allMatch(command -> command.role() == Role.INSTRUCTOR);
    assertRefused(Refusal.DENIED, () -> rig.write(OPERATOR, "Model.bed1.activity", 0.5));
    assertRefused(Refusal.DENIED, () -> rig.write(VIEWER, "Control.inlet.SP", 150.0));
  }

  @Test
  void faultsAreSetAndClearedByMethodOrByVariable() {
    rig.instruct("InsertFault", "sulfur-poisoning", "", "30 ppm", 90.0, 60.0);
    rig.write(INSTRUCTOR, "Simulator.NewFault", "{kind: thermocouple-drift, target: bed1.T3}");
    rig.write(INSTRUCTOR, "Simulator.NewFault", "feed-pump-trip");
    rig.write(INSTRUCTOR, "Simulator.ClearKind", "feed-pump-trip");
    assertThat(rig.value("Simulator.Faults"))
        .isEqualTo(
            """
            sulfur-poisoning\tSulfur poisoning, 30 ppm over 1 min\tdue at 0:01:30
            thermocouple-drift\tThermocouple drift (bed1.T3), -15 K\tactive since 0:00:00\
            """);
    assertThat(rig.number("Residual.9600TI015")).isCloseTo(-15, within(0.3));
  }

  @Test
  void tooManyScenarioFilesAreRefusedAndNotCutOff() throws IOException {
    for (int k = 0; k <= 500; k++) {
      Files.writeString(state.resolve("scenarios/own" + k + ".yaml"), "");
    }
    assertRefused(Refusal.INVALID_ARGUMENT, () -> rig.instruct("FindScenarios"))
        .contains("at most 500 scenario files");
  }

  @Test
  void aBadScenarioOrSnapshotLeavesTheExerciseAsItWas() throws IOException {
    Files.writeString(state.resolve("scenarios/own.yaml"), SessionTest.SCENARIO);
    Files.writeString(state.resolve("scenarios/bad.yaml"), "title: [");
    rig.write(INSTRUCTOR, "Simulator.Scenario", "own");
    rig.instruct("Step", 10.0);
    rig.instruct("SaveSnapshot", "damaged");
    try (Stream<Path> files = Files.list(rig.twin().folder().resolve("snapshots"))) {
      Files.writeString(files.findFirst().orElseThrow(), "not a snapshot");
    }
    byte[] before = rig.twin().onModelThread(rig.twin().simulator()::save);

    Refusal bad = Refusal.INVALID_ARGUMENT;
    assertRefused(bad, () -> rig.instruct("StartScenario", "bad")).startsWith("bad.yaml:1");
    assertRefused(bad, () -> rig.instruct("StartScenario", "../own")).contains("unknown scenario");
    assertRefused(bad, () -> rig.instruct("StartScenario", "cooler-failure")).contains("nothing");
    assertRefused(bad, () -> rig.instruct("RestoreSnapshot", "damaged")).contains("damaged");
    assertThat(rig.twin().onModelThread(rig.twin().simulator()::save)).isEqualTo(before);
    assertThat(rig.number("Simulator.BacktrackReach")).isEqualTo(10);
  }

  @Test
  void anExerciseEndsFrozenWithADebriefOfActionsAndAlarms() throws IOException {
    rig.instruct("LoadScenario", "trial.yaml", SessionTest.SCENARIO);
    rig.instruct("Step", 50.0);
    assertRefused(Refusal.INVALID_STATE, this::debrief);
    rig.twin().commands().call(OPERATOR, "Trip.ShutDown", List.of());
    AlarmState trip = rig.twin().alarms().find("Alarms.Trip").orElseThrow();
    rig.twin().alarms().acknowledge(OPERATOR, "Alarms.Trip", trip.id(), "");
    rig.instruct("SetSpeed", 1000.0);
    rig.instruct("Run");
    await("the end", () -> rig.value("Simulator.Running").equals(false));

    assertThat(rig.number("Simulator.Time")).isEqualTo(60);
    assertThat(rig.value("Exercise.State")).isEqualTo("failed");
    assertThat(debrief())
        .contains("Short &lt;b&gt;trial", "45 s", "Tripped: shut down by hand", "Acknowledged Trip")
        .contains("Feed pump trip, 50 %", "Spare feed pump: on", "Operated by: " + OPERATOR.name())
        .containsPattern("Alarms</dt>\\s*<dd>1<");
    try (Stream<Path> files = Files.list(state.resolve("debriefs"))) {
      assertThat(files.toList())
          .singleElement()
          .satisfies(file -> assertThat(file).hasContent(debrief()));
    }
  }

  @Test
  void aStepGoesOnPastTheEndOfAnExercise() {
    rig.instruct("LoadScenario", "trial.yaml", SessionTest.SCENARIO);
    rig.instruct("Step", 70.0);
    assertThat(rig.number("Simulator.Time")).isEqualTo(70);
    assertThat(rig.value("Exercise.State")).isEqualTo("failed");
  }

  private String debrief() {
    return (String) rig.twin().commands().call(VIEWER, "Exercise.Debrief", List.of()).get(0);
  }
}
