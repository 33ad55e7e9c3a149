package org.naphthatwin.twin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.twin.internal.Checks.INSTRUCTOR;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;
import static org.naphthatwin.twin.internal.Checks.VIEWER;
import static org.naphthatwin.twin.internal.Checks.assertRefused;
import static org.naphthatwin.twin.internal.Checks.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.state.Backup;
import org.naphthatwin.workbench.cases.Case;

class TwinTest {
  private static final Case PENEX = Case.load("penex");

  @TempDir Path folder;

  private Rig rig(Case plant, Model model) {
    return new Rig(folder.resolve("state"), plant, Rig.START, twin -> new ModelMode(twin, model));
  }

  private Rig rig(Case plant) {
    return rig(plant, plant.model());
  }

  @Test
  void aWriteShowsInTheOutputsBeforeItReturns() {
    Simulation expected = PENEX.model().newSimulation();
    expected.set("feed.T", 170.13 + 273.15);
    try (Rig rig = rig(PENEX)) {
      rig.write(OPERATOR, "Model.feed.T", 170.13);
      assertThat(rig.number("Model.feed.T")).isEqualTo(170.13);
      assertThat(rig.number("Model.product.T")).isEqualTo(expected.get("product.T") - 273.15);
      assertThat(rig.number("Model.product.iC5Ratio")).isEqualTo(expected.get("product.iC5Ratio"));
    }
  }

  @Test
  void aBadWriteIsRefusedByItsCauseAuditedAndChangesNothing() {
    try (Rig rig = rig(PENEX)) {
      List<Event> events = new CopyOnWriteArrayList<>();
      rig.twin.events().subscribe("test", events::add);
      List<Sample> before = rig.twin.points().readAll();
      assertRefused(Refusal.DENIED, () -> rig.write(VIEWER, "Model.feed.T", 150));
      assertRefused(Refusal.DENIED, () -> rig.write(OPERATOR, "Simulator.Speed", 2));
      assertRefused(Refusal.NOT_WRITABLE, () -> rig.write(INSTRUCTOR, "Model.product.T", 150));
      assertRefused(Refusal.WRONG_TYPE, () -> rig.write(OPERATOR, "Model.feed.T", "1\nforged"));
      assertRefused(Refusal.WRONG_TYPE, () -> rig.write(OPERATOR, "Model.feed.T", List.of(150.0)));
      assertRefused(Refusal.OUT_OF_RANGE, () -> rig.write(OPERATOR, "Model.feed.T", Double.NaN));
      assertRefused(Refusal.OUT_OF_RANGE, () -> rig.write(OPERATOR, "Model.feed.flow.H2", -1))
          .contains("kmol/h");
      assertRefused(Refusal.INVALID_ARGUMENT, () -> rig.call(INSTRUCTOR, "Simulator.Step"));
      assertRefused(Refusal.OUT_OF_RANGE, () -> rig.call(INSTRUCTOR, "Simulator.Step", -1));
      assertThat(rig.twin.points().readAll()).isEqualTo(before);
      await("the audit", () -> events.size() == 9);
      assertThat(events)
          .allMatch(e -> e.message().contains("refused") && !e.message().contains("\n"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Model.feed.T, 0, 400",
    "Model.bed1.maxT, 0, 400",
    "Model.bed1.activity, 0, 5",
    "Model.product.iC5Ratio, 0, 1"
  })
  void rangesComeFromTheTagsAndTheDesign(String id, double low, double high) {
    try (Rig rig = rig(PENEX)) {
      Point point = rig.twin.points().get(id);
      assertThat(List.of(point.low(), point.high())).containsExactly(low, high);
    }
  }

  @Test
  void withNoTagsAWriteMayCoverTheModelsOperatingRangeAndNoMore() {
    try (Rig rig = rig(Rig.penexWith(folder, "tags: !remove\nreplay: !remove\n"))) {
      rig.write(OPERATOR, "Model.feed.flow.nC5", 5 * rig.number("Model.feed.flow.nC5"));
      rig.write(OPERATOR, "Model.feed.P", 60);
      rig.write(OPERATOR, "Model.feed.T", 20);
      rig.write(OPERATOR, "Model.feed.T", 300);
      assertRefused(Refusal.OUT_OF_RANGE, () -> rig.write(OPERATOR, "Model.feed.T", 401))
          .contains("from 0 to 400 degC");
      assertRefused(Refusal.OUT_OF_RANGE, () -> rig.write(OPERATOR, "Model.feed.flow.nC5", 1e4));
    }
  }

  @Test
  void anAlarmWaitsForItsDelayHoldsInItsDeadbandAndStaysUntilAcknowledged() {
    Case plant =
        Rig.penexWith(
            folder, "alarms: {Warm: {watch: feed.T, above: 170 degC, deadband: 3 K, delay: 4 s}}");
    try (Rig rig = rig(plant)) {
      rig.write(OPERATOR, "Model.feed.T", 171);
      rig.step(3);
      rig.write(OPERATOR, "Model.feed.T", 169);
      rig.step(1);
      rig.write(OPERATOR, "Model.feed.T", 171);
      rig.step(4);
      assertThat(rig.alarm("Warm").active()).isFalse();
      rig.step(1);
      Event.AlarmState raised = rig.alarm("Warm");
      assertThat(raised.message()).isEqualTo("feed.T rose above 170 degC");
      rig.write(OPERATOR, "Model.feed.T", 168);
      rig.step(9);
      assertThat(rig.alarm("Warm")).isEqualTo(raised);
      rig.write(OPERATOR, "Model.feed.T", 166);
      rig.step(1);
      Event.AlarmState cleared = rig.alarm("Warm");
      assertThat(List.of(cleared.active(), cleared.isRetained())).containsExactly(false, true);
      var alarms = rig.twin.alarms();
      assertRefused(
          Refusal.DENIED, () -> alarms.acknowledge(VIEWER, "Alarms.Warm", cleared.id(), ""));
      assertRefused(
          Refusal.NOT_FOUND, () -> alarms.acknowledge(OPERATOR, "Alarms.Warm", raised.id(), ""));
      alarms.acknowledge(OPERATOR, "Alarms.Warm", cleared.id(), "seen");
      assertThat(rig.alarm("Warm").isRetained()).isFalse();
    }
  }

  @Test
  void anAlarmHasTheDigitsOfAControlRoom() {
    String alarm = "alarms: {Warm: {watch: feed.T, above: 170.123 degC, delay: 0 s}}";
    try (Rig rig = rig(Rig.penexWith(folder, alarm))) {
      rig.write(OPERATOR, "Model.feed.T", 171.2345);
      rig.step(1);
      Event.AlarmState warm = rig.alarm("Warm");
      assertThat(warm.message()).isEqualTo("feed.T rose above 170.1 degC");
      assertThat(rig.twin.alarms().present(warm.alarm()).orElseThrow().reading())
          .isEqualTo("feed.T is 171.2 degC");
    }
  }

  @Test
  void theUsualAlarmsAnswerHeatAndALossOfHydrogen() {
    try (Rig rig = rig(PENEX)) {
      rig.step(60);
      assertThat(rig.twin.alarms().all()).noneMatch(Event.AlarmState::active);
      rig.write(OPERATOR, "Model.feed.T", 215);
      rig.step(60);
      assertThat(rig.alarm("HighBedTemperature").active()).isTrue();
      rig.write(OPERATOR, "Model.feed.flow.H2", 0);
      rig.step(60);
      assertThat(rig.alarm("LowHydrogen").active()).isTrue();
      assertThat(rig.alarm("BenzeneBreakthrough").active()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {HighBedTemprature: {above: 1 K}}              | did you mean 'HighBedTemperature'
          {HighBedTemperature: {above: 200}}             | a unit of temperature
          {LinkLost: {above: 1 K}}                       | unknown key 'above'
          {Mine: {watch: feed.T}}                        | 'above' or the key 'below'
          {Mine: {watch: [feed.T, feed.P], above: 1 K}}  | several of one quantity
          {LowHydrogen: never}                           | unknown value 'never'
          """)
  void aBadAlarmIsRefusedWithItsLine(String section, String message) {
    Case plant = Rig.penexWith(folder, "alarms: " + section);
    assertThatThrownBy(() -> rig(plant))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("case.yaml:3", message);
  }

  @Test
  void aSnapshotSurvivesARestartAndRepeatsExactly() throws Exception {
    Model dynamic = PENEX.model().dynamic();
    double later;
    try (Rig rig = rig(PENEX, dynamic)) {
      rig.write(OPERATOR, "Model.feed.T", 175);
      rig.step(10.5);
      rig.call(INSTRUCTOR, "Simulator.SaveSnapshot", "warm up");
      rig.step(20);
      later = rig.number("Model.bed1.T1");
    }
    try (Rig rig = rig(PENEX, dynamic)) {
      rig.write(INSTRUCTOR, "Simulator.RestoreFrom", "warm up");
      assertThat(rig.sample("Simulator.Running").value()).isEqualTo(false);
      assertThat(rig.number("Simulator.Time")).isEqualTo(10.5);
      rig.write(INSTRUCTOR, "Simulator.StepBy", 20);
      assertThat(rig.number("Model.bed1.T1")).isEqualTo(later);

      Path file = rig.twin.folder().resolve("snapshots/warm up.snapshot");
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 1;
      Files.write(file, bytes);
      rig.call(INSTRUCTOR, "Simulator.Run");
      String restore = "Simulator.RestoreSnapshot";
      assertRefused(Refusal.INVALID_ARGUMENT, () -> rig.call(INSTRUCTOR, restore, "warm up"))
          .contains("damaged");
      assertRefused(Refusal.NOT_FOUND, () -> rig.call(INSTRUCTOR, restore, "cold"));
      assertRefused(Refusal.INVALID_ARGUMENT, () -> rig.call(INSTRUCTOR, restore, "../format"));
      assertThat(rig.sample("Simulator.Running").value()).isEqualTo(true);
      assertThat(rig.number("Simulator.Time")).isEqualTo(30.5);
    }
  }

  @Test
  void neitherAStuckListenerNorALongStepHoldsUpOtherRequests() {
    Semaphore stuck = new Semaphore(0);
    try (Rig rig = rig(Case.load("flash"))) {
      rig.twin.points().subscribe("stuck", changes -> stuck.acquireUninterruptibly());
      rig.write(INSTRUCTOR, "Simulator.Speed", 1000);
      rig.twin.start();
      await("the clock", () -> rig.number("Simulator.Time") > 300);
      rig.call(INSTRUCTOR, "Simulator.Freeze");
      double frozenAt = rig.number("Simulator.Time");
      CompletableFuture<Void> step =
          CompletableFuture.runAsync(() -> rig.call(INSTRUCTOR, "Simulator.Step", 31 * 86400));
      await("the step", () -> rig.twin.onModelThread(rig.twin.mode()::time) > frozenAt);
      rig.write(OPERATOR, "Model.feed.T", 100);
      rig.call(INSTRUCTOR, "Simulator.Freeze");
      assertThatThrownBy(step::join).hasMessageContaining("cut short");
      stuck.release(1_000_000);
    }
  }

  @Test
  void questionsAreAnsweredFromACopy() {
    try (Rig rig = rig(PENEX)) {
      rig.write(OPERATOR, "Model.bed1.activity", 0.7);
      List<Sample> before = rig.twin.points().readAll();
      List<Object> answer = rig.call(VIEWER, "Twin.WhatIf", List.of("feed.T"), List.of(171));
      List<Object> best =
          rig.call(
              OPERATOR,
              "Twin.Optimize",
              "ron",
              List.of("feed.T", "product.T"),
              List.of(140, 0),
              List.of(200, 180));
      assertRefused(
              Refusal.INVALID_ARGUMENT,
              () -> rig.call(VIEWER, "Twin.WhatIf", List.of("feed.t"), List.of(1)))
          .contains("feed.T");
      assertThat(rig.twin.points().readAll()).isEqualTo(before);
      assertThat(best.get(0)).isEqualTo(true);
      assertThat(best.get(1)).asString().contains("held back by product.T");
      assertThat(result(best.subList(2, 4), "product.T")).isCloseTo(180, within(0.05));
      rig.write(OPERATOR, "Model.feed.T", 171);
      assertThat(result(answer, "product.RON")).isEqualTo(rig.number("Model.product.RON"));
    }
  }

  private static double result(List<Object> table, String name) {
    return (Double) ((List<?>) table.get(1)).get(((List<?>) table.get(0)).indexOf(name));
  }

  @Test
  void theTagListShowsEachRoleItsOwn() {
    try (Rig rig = rig(PENEX)) {
      assertThat(TagList.csv(rig.twin.points(), Role.VIEWER))
          .containsPattern(
              "Model.feed.T,\"ns=2;s=Model.feed.T\",Double,degC,.*,viewer,operator,yes,")
          .doesNotContain("Simulator.StepBy");
      assertThat(TagList.csv(rig.twin.points(), Role.INSTRUCTOR)).contains("Simulator.StepBy");
    }
  }

  @Test
  void aFolderInUseOrOfANewerFormatIsRefused() {
    try (Rig rig = rig(PENEX)) {
      assertThatThrownBy(() -> rig(PENEX)).hasMessageContaining("in use by another server");
      assertThat(rig.twin.health().alive()).isTrue();
    }
    Rig.write(folder.resolve("state/format"), "2\n");
    assertThatThrownBy(() -> rig(PENEX)).hasMessageContaining("newer format 2");
  }

  @Test
  void aBackupOfARunningTwinIsAPrivateStateFolderWithItsHistory() throws Exception {
    Path copy = folder.resolve("copy");
    try (Rig rig = rig(PENEX)) {
      rig.step(5);
      rig.write(OPERATOR, "Model.feed.T", 151);
      rig.call(INSTRUCTOR, "Simulator.SaveSnapshot", "one");
      await("the history", () -> history(rig).contains(151.0));
      Backup.copy(folder.resolve("state"), copy);
      assertThatThrownBy(() -> Backup.copy(folder.resolve("state"), copy))
          .hasMessageContaining("in the way");
    }
    try (Rig rig =
            new Rig(copy, PENEX, Rig.START.plusSeconds(60), t -> new ModelMode(t, PENEX.model()));
        Stream<Path> files = Files.walk(copy)) {
      assertThat(history(rig)).contains(151.0);
      assertThat(rig.sample("Simulator.Snapshots").value()).isEqualTo("one");
      for (Path file : files.toList()) {
        assertThat(Files.getPosixFilePermissions(file))
            .as("%s", file)
            .allMatch(p -> p.name().startsWith("OWNER"));
      }
    }
  }

  private static List<Double> history(Rig rig) {
    var point = rig.twin.points().get("Model.feed.T");
    return rig
        .twin
        .history()
        .raw(VIEWER, point, Span.of(Rig.START, null), 0, false)
        .items()
        .stream()
        .map(Sample::number)
        .toList();
  }

  @Test
  void refusalsBeyondTheQuotaAreCountedWithoutAnotherRequest() {
    try (Rig rig = rig(PENEX)) {
      List<String> trail = new CopyOnWriteArrayList<>();
      rig.twin.events().subscribe("test", event -> trail.add(event.message()));
      for (int i = 0; i < 150; i++) {
        assertRefused(Refusal.DENIED, () -> rig.write(VIEWER, "Model.feed.T", 170.0));
      }
      rig.clock.advance(Duration.ofSeconds(1));
      Pattern count = Pattern.compile("(\\d+) more, not listed");
      await(
          "the count",
          () ->
              50
                  == trail.stream()
                      .flatMap(line -> count.matcher(line).results())
                      .mapToInt(found -> Integer.parseInt(found.group(1)))
                      .sum());
    }
  }

  @Test
  void aSnapshotKeepsAnAlarmsDelayAfterAnotherAlarmWasAdded() {
    String hot = "  Hot: {watch: feed.T, above: 100 degC, delay: 10 s}\n";
    try (Rig rig = rig(Rig.penexWith(folder, "alarms:\n" + hot))) {
      rig.step(8);
      rig.call(INSTRUCTOR, "Simulator.SaveSnapshot", "early");
    }
    String added = "  Added: {watch: feed.T, above: 100 degC, delay: 5 s}\n";
    try (Rig rig = rig(Rig.penexWith(folder, "alarms:\n" + added + hot))) {
      rig.step(20);
      rig.call(INSTRUCTOR, "Simulator.RestoreSnapshot", "early");
      assertThat(rig.alarm("Added").isRetained()).isFalse();
      assertThat(rig.alarm("Hot").active()).isFalse();
      rig.step(3);
      assertThat(rig.alarm("Hot").active()).isTrue();
      assertThat(rig.alarm("Added").active()).isFalse();
    }
  }
}
