package org.naphthatwin.twin.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.twin.internal.Checks.INSTRUCTOR;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;
import static org.naphthatwin.twin.internal.Checks.VIEWER;
import static org.naphthatwin.twin.internal.Checks.assertRefused;
import static org.naphthatwin.twin.internal.Checks.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Rig;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Answer;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The control system is played by a simulation with its own, hidden, values. */
class LiveModeTest {
  private static final String INLET = "9600TIC006";
  private static final String OUTLET = "9600TI018";
  private static final String ACTIVITY = "Estimate.bed1.activity";

  @TempDir Path folder;
  private final Random noise = new Random(1);
  private Case plant;
  private Simulation truth;
  private Rig rig;
  private PlantFeed feed;

  @BeforeEach
  void connect() {
    plant = caseWith("", "");
    truth = plant.model().newSimulation();
    start(Rig.START);
  }

  private Case caseWith(String lines, String tracking) {
    StringBuilder yaml = new StringBuilder(lines + "tags:\n");
    for (Tag tag : Case.load("penex").tags()) {
      if (tag.name().startsWith("9600")) {
        yaml.append("  " + tag.name() + ": {nodeId: 's=" + tag.name() + "', staleness: 15 min}\n");
      }
    }
    return Rig.penexWith(folder, yaml + "tracking: {period: 10 min" + tracking + "}\n");
  }

  private void start(Instant time) {
    var sources = new LiveMode.Sources(Optional.empty(), Optional.empty(), ReadOptions.DEFAULT);
    rig = new Rig(folder.resolve("state"), plant, time, twin -> new LiveMode(twin, plant, sources));
    feed = rig.twin.plantFeed().orElseThrow();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private double truthOf(Tag tag) {
    return tag.unit().fromSi(truth.get(tag.variable()));
  }

  private PlantFeed.Source source(String tag) {
    return new PlantFeed.Source(plant.tags().find(tag).orElseThrow(), "s=" + tag);
  }

  private void send(String tag, double value, Quality quality, Instant time) {
    feed.accept(source(tag), value, quality, time);
  }

  /** Lets time pass, after which each instrument but the silent ones reports. */
  private void run(double seconds, String... silent) {
    rig.clock.advance(Duration.ofMillis((long) (1000 * seconds)));
    for (PlantFeed.Source source : feed.sources()) {
      if (!List.of(silent).contains(source.tag())) {
        double value = truthOf(plant.tags().find(source.tag()).orElseThrow());
        send(source.tag(), value + 0.01 * noise.nextGaussian(), Quality.GOOD, rig.clock.instant());
      }
    }
    rig.twin.simulator().step(seconds);
  }

  private List<Tag> lines() {
    return plant.tags().withRole(Tag.Role.LABORATORY);
  }

  private List<Double> sample() {
    return lines().stream().map(this::truthOf).toList();
  }

  private String submit(Instant sampled, List<Double> values) {
    List<String> names = lines().stream().map(Tag::name).toList();
    return (String)
        rig.call(OPERATOR, "Laboratory.Submit", sampled.toString(), names, values).get(0);
  }

  private List<Sample> history(String id) {
    var point = rig.twin.points().get(id);
    return rig.twin.history().raw(VIEWER, point, Span.of(Rig.START, null), 0, false).items();
  }

  private void awaitHistory() {
    Sample now = rig.sample("Simulator.Time");
    await("the history", () -> history("Simulator.Time").contains(now));
  }

  @Test
  void qualityAndTimePassThroughAndAPredictionIsNoBetterThanItsWorstInput() {
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.WAITING);
    truth.set("feed.T", 443.15);
    run(1);
    assertThat(rig.number("Model.product.T"))
        .isCloseTo(truth.get("product.T") - 273.15, within(0.2));
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.GOOD);

    Instant stamp = rig.clock.instant().minusMillis(123);
    Quality own = new Quality(0x40930200L);
    send(INLET, 171.23, own, stamp);
    assertThat(rig.sample("Plant." + INLET)).isEqualTo(new Sample(171.23, own, stamp));
    await("the echo", () -> rig.sample("Model.feed.T").equals(new Sample(171.23, own, stamp)));
    assertThat(rig.quality("Model.product.RON").isUncertain()).isTrue();
    assertThat(rig.quality("Estimate.product.RON").isUncertain()).isTrue();

    send(INLET, 9999, Quality.GOOD, rig.clock.instant());
    run(2, INLET);
    run(4, INLET);
    assertThat(rig.quality("Plant." + INLET)).isEqualTo(Quality.OUT_OF_RANGE);
    assertThat(rig.quality("Residual." + OUTLET).isBad()).isTrue();
    assertThat(rig.number("Model.feed.T")).isEqualTo(171.23);
    assertThat(rig.alarm("BadInput").message()).isEqualTo(INLET + ": out of range");

    run(1);
    send(OUTLET, Double.NaN, Quality.SENSOR_FAILURE, rig.clock.instant());
    run(1, OUTLET);
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.GOOD);
    assertThat(rig.quality("Residual." + OUTLET)).isEqualTo(Quality.SENSOR_FAILURE);
  }

  @Test
  void aSilentTagGoesStaleAndARepeatingOneFrozen() {
    run(1);
    for (int i = 0; i < 4; i++) {
      assertThat(rig.quality("Plant." + INLET)).isEqualTo(Quality.GOOD);
      send(OUTLET, 180, Quality.GOOD, rig.clock.instant());
      run(250, INLET, OUTLET);
    }
    assertThat(rig.quality("Plant." + INLET)).isEqualTo(Quality.STALE);
    assertThat(rig.quality("Plant." + OUTLET)).isEqualTo(Quality.FROZEN);
    assertThat(rig.sample("Tracking.Learning").value()).isEqualTo(false);
    run(1);
    assertThat(rig.quality("Residual." + OUTLET)).isEqualTo(Quality.GOOD);
  }

  @Test
  void timeOutsFollowTheCycleOfASlowControlSystem() {
    feed.setCycle(Duration.ofMinutes(1));
    run(1);
    rig.step(130);
    assertThat(rig.quality("Plant." + OUTLET)).isEqualTo(Quality.GOOD);
    rig.step(130);
    assertThat(rig.quality("Plant." + OUTLET)).isEqualTo(Quality.LINK_INTERRUPTED);
  }

  @Test
  void aLineCountsOnceHoweverItsSampleIsSplit() {
    run(1);
    Instant sampled = rig.clock.instant();
    submit(sampled, sample());
    List<Object> part =
        List.of(sampled.toString(), List.of(lines().get(0).name()), sample().subList(0, 1));
    assertThat(rig.call(OPERATOR, "Laboratory.Submit", part.toArray()))
        .containsExactly("taken before");
  }

  @Test
  void aLostLinkTurnsValuesUncertainThenBadAndTheyRecover() {
    run(1);
    Sample good = rig.sample("Plant." + OUTLET);
    rig.step(1);
    feed.linkLost("the cable");
    rig.step(1);
    rig.step(3);
    assertThat(rig.quality("Plant." + OUTLET)).isEqualTo(Quality.LINK_INTERRUPTED);
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.LINK_INTERRUPTED);
    assertThat(rig.alarm("LinkLost").message()).isEqualTo("Link lost: the cable");
    rig.step(10);
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.LINK_LOST);
    assertThat(rig.alarm("BadInput").active()).isFalse();
    assertThat(rig.twin.health().problems()).containsExactly("LinkLost");

    rig.step(1);
    feed.linkAlive();
    rig.step(1);
    assertThat(rig.quality("Plant." + OUTLET))
        .as("until it is heard anew")
        .isEqualTo(Quality.LINK_LOST);
    feed.sources().forEach(feed::confirm);
    rig.step(1);
    assertThat(rig.sample("Plant." + OUTLET)).isEqualTo(good);
    assertThat(rig.quality("Model.product.T")).isEqualTo(Quality.GOOD);
    assertThat(rig.alarm("LinkLost").active()).isFalse();
    awaitHistory();
    assertThat(history("Plant." + OUTLET).stream().map(Sample::quality))
        .containsExactly(Quality.GOOD, Quality.LINK_INTERRUPTED, Quality.LINK_LOST, Quality.GOOD);

    rig.step(20);
    assertThat(rig.quality("Plant." + OUTLET))
        .as("after mere silence")
        .isEqualTo(Quality.LINK_INTERRUPTED);
    assertRefused(Refusal.NOT_WRITABLE, () -> rig.write(INSTRUCTOR, "Simulator.Running", false));
    assertRefused(Refusal.NOT_WRITABLE, () -> rig.write(INSTRUCTOR, "Model.feed.T", 150));
  }

  @Test
  void aLateSampleIsComparedWithItsOwnTimeCountsOnceAndOutlivesARestart() {
    truth.set("bed1.activity", 0.8);
    run(600);
    Instant sampled = rig.clock.instant();
    List<Double> values = sample();
    double thenModelled = rig.number("Model.product.flow.iC5");
    // A colder plant converts less: against the present, the sample would show a gain of activity.
    truth.set("feed.T", truth.get("feed.T") - 20);
    for (int i = 0; i < 18; i++) {
      run(600);
    }
    awaitHistory();
    double band = rig.number("Uncertainty.bed1.activity");
    assertThat(submit(sampled, values))
        .startsWith("learned from")
        .doesNotContain("aside", "present");
    assertThat(rig.sample("Plant.lab.iC5").time()).isEqualTo(sampled);
    assertThat(rig.number("Residual.lab.iC5"))
        .isCloseTo(rig.number("Plant.lab.iC5") - thenModelled, within(1e-9));
    assertThat(rig.number("Uncertainty.bed1.activity")).isLessThan(band);
    double learned = rig.number(ACTIVITY);
    assertThat(learned).isCloseTo(0.8, within(0.04));
    assertThat(rig.twin.calibratedModel().newSimulation().get("bed1.activity"))
        .isEqualTo(learned, within(1e-12));

    rig.close();
    start(rig.clock.instant().plusSeconds(5));
    assertThat(rig.number(ACTIVITY)).isEqualTo(learned);
    assertThat(rig.sample("Plant.lab.iC5").time()).isEqualTo(sampled);
    assertThat(submit(sampled, values)).isEqualTo("taken before");
  }

  private void submitFeedWithoutBenzene(double isopentane) {
    List<Tag> feed =
        plant.tags().all().stream().filter(tag -> tag.name().startsWith("feed.flow.")).toList();
    Map<String, Double> changed = Map.of("feed.flow.BZ", 0.0, "feed.flow.iC5", isopentane);
    rig.call(
        OPERATOR,
        "Laboratory.Submit",
        rig.clock.instant().toString(),
        feed.stream().map(Tag::name).toList(),
        feed.stream().map(tag -> changed.getOrDefault(tag.name(), truthOf(tag))).toList());
  }

  @Test
  void aLostPeakIsMendedWhileItsAnalysisStandsAndBelievedWhenItComesAgain() {
    run(1);
    double benzene = rig.number("Model.feed.flow.BZ");
    submitFeedWithoutBenzene(3.0);
    run(600);
    run(600);
    assertThat(rig.number("Plant.feed.flow.BZ")).isZero();
    assertThat(rig.number("Model.feed.flow.BZ")).isCloseTo(benzene, within(0.05 * benzene));
    assertThat(rig.sample("Twin.Warnings").value())
        .asString()
        .contains("feed BZ is zero: mended from 0.00 to 1.26 mol% of C5+");

    submitFeedWithoutBenzene(3.2);
    run(600);
    assertThat(rig.number("Model.feed.flow.BZ")).isZero();
    rig.close();
    start(rig.clock.instant().plusSeconds(5));
    run(600);
    assertThat(rig.number("Model.feed.flow.BZ")).isZero();
    assertThat(rig.sample("Twin.Warnings").value()).asString().doesNotContain("mended");
  }

  @Test
  void adviceIsNoBetterThanTheInputsThatItTakesFromThePlant() {
    run(1);
    assertThat(advice("Twin.WhatIf", List.of(), List.of()).quality()).isEqualTo(Quality.GOOD);
    send(INLET, 163, Quality.UNCERTAIN, rig.clock.instant());
    run(1, INLET);
    assertThat(advice("Twin.WhatIf", List.of(), List.of()).quality()).isEqualTo(Quality.SUBNORMAL);
    send(INLET, 163, Quality.SENSOR_FAILURE, rig.clock.instant());
    run(1, INLET);
    assertThat(advice("Twin.WhatIf", List.of(), List.of()).quality()).isEqualTo(Quality.STALE);
    Answer best = advice("Twin.Optimize", "RON", List.of("feed.LHSV"), List.of(2), List.of(3));
    assertThat(best.quality()).isEqualTo(Quality.STALE);
    assertThat(best.results().get(1)).asString().contains("feed.T is not good (sensor failure)");
    assertThat(advice("Twin.WhatIf", List.of("feed.T"), List.of(165)).quality())
        .isEqualTo(Quality.GOOD);
  }

  private Answer advice(String method, Object... arguments) {
    return rig.twin.commands().answer(OPERATOR, method, List.of(arguments));
  }

  @Test
  void nothingIsLearnedWhileAnInputIsDoubtful() {
    run(1);
    double before = rig.number(ACTIVITY);
    double benzene = rig.number("Estimate.feed.benzeneBias");
    truth.set("bed1.activity", 0.5);
    truth.set("feed.flow.BZ", 2 * truth.get("feed.flow.BZ"));
    send(INLET, 163, Quality.UNCERTAIN, rig.clock.instant());
    run(60, INLET);
    Instant sampled = rig.clock.instant();
    run(60, INLET);
    awaitHistory();
    assertThat(submit(sampled, sample())).contains("not learned from");
    assertThat(rig.number(ACTIVITY)).isEqualTo(before);
    assertThat(rig.number("Estimate.feed.benzeneBias")).isCloseTo(benzene, within(1e-5));
  }

  @Test
  void aThermocoupleFarFromTheModelRaisesTheMismatch() {
    run(1);
    for (int i = 0; i < 5; i++) {
      send("9600TI015", 195 + i, Quality.GOOD, rig.clock.instant());
      run(10, "9600TI015");
    }
    assertThat(rig.alarm("ModelMismatch").message()).contains("9600TI015");
    assertThat(rig.sample("Tracking.Health").value()).asString().contains("bed1.T3");
    assertThat(rig.number(ACTIVITY)).isCloseTo(1, within(0.02));
  }

  @Test
  void aBadResultIsRefusedWhole() {
    run(1);
    String now = rig.clock.instant().toString();
    List<List<Object>> calls =
        List.of(
            List.of("yesterday", List.of("lab.iC5"), List.of(3)),
            List.of("2031-01-01T00:00:00Z", List.of("lab.iC5"), List.of(3)),
            List.of("2020-01-01T00:00:00Z", List.of("lab.iC5"), List.of(3)),
            List.of(now, List.of("lab.iC5", "lab.ic6"), List.of(3, 3)),
            List.of(now, List.of("lab.iC5", INLET), List.of(3, 160)),
            List.of(now, List.of("lab.iC5"), List.of(3, 3)));
    for (List<Object> call : calls) {
      assertRefused(
          Refusal.INVALID_ARGUMENT, () -> rig.call(OPERATOR, "Laboratory.Submit", call.toArray()));
    }
    List<String> two = List.of("lab.iC5", "lab.nC5");
    assertRefused(
        Refusal.OUT_OF_RANGE,
        () -> rig.call(OPERATOR, "Laboratory.Submit", now, two, List.of(3, -1)));
    assertRefused(
        Refusal.DENIED, () -> rig.call(VIEWER, "Laboratory.Submit", now, two, List.of(3, 1)));
    assertThat(rig.quality("Plant.lab.iC5")).isEqualTo(Quality.WAITING);
  }

  @Test
  void aWatchedFolderBringsProductAndFeedAnalysesAndTellsOfBadFiles() {
    List<String> notices = new CopyOnWriteArrayList<>();
    rig.twin.events().subscribe("test", event -> notices.add(event.message()));
    truth.set("bed1.activity", 0.8);
    truth.set("feed.flow.iC5", plant.tags().find("feed.flow.iC5").orElseThrow().unit().toSi(4.8));
    run(1);
    Path inbox = folder.resolve("state/laboratory");
    Rig.write(inbox.resolve("a.csv"), "lab.iC5,lab.nC5\n3,4\n");
    Rig.write(
        inbox.resolve("b.csv"),
        lines().stream()
                .map(Tag::name)
                .collect(Collectors.joining(",", "time,feed.flow.iC5,", "\n"))
            + (rig.clock.instant() + ",4.8,")
            + sample().stream().map(String::valueOf).collect(Collectors.joining(",")));
    await("both files", () -> notices.size() >= 2);
    assertThat(notices.get(0)).contains("a.csv", "time");
    assertThat(notices.get(1)).contains("learned from").doesNotContain("aside");
    assertThat(rig.number("Model.feed.flow.iC5")).isCloseTo(200, within(1e-9));
    assertThat(rig.number(ACTIVITY))
        .as("after one sample, over half of the way")
        .isBetween(0.8, 0.9);
  }

  private void restartWith(String lines, String tracking) {
    rig.close();
    plant = caseWith(lines, tracking);
    start(rig.clock.instant());
  }

  @Test
  void estimatesAndSamplesOutliveAnEditAndANewCalibrationOfTheCase() {
    truth.set("bed1.activity", 0.8);
    run(1);
    Instant sampled = rig.clock.instant();
    submit(sampled, sample());
    double learned = rig.number(ACTIVITY);
    double offset = rig.number("Estimate.bed1.T4Offset");
    assertThat(learned).isLessThan(0.9);
    restartWith("", "");
    double band = rig.number("Uncertainty.bed1.activity");

    // One unknown goes, one comes, and one changes its scale.
    restartWith(
        "description: Reworded.\n",
        ", estimate: {bed1.T1Offset: off, feed.flow.C1: {sd: 1 kmol/h}, bed1.activity: {sd: 20 %}}");
    assertThat(rig.number(ACTIVITY)).isCloseTo(learned, within(1e-12));
    assertThat(rig.number("Estimate.bed1.T4Offset")).isEqualTo(offset);
    assertThat(rig.number("Uncertainty.bed1.activity")).isCloseTo(band, within(0.01 * band));

    restartWith("values: {bed1.activity: 0.9}\n", "");
    assertThat(rig.number(ACTIVITY)).isCloseTo(learned, within(1e-12));
    assertThat(rig.number("Uncertainty.bed1.activity")).isGreaterThan(1.96 * 0.25 * learned);
    assertThat(rig.sample("Plant.lab.iC5").time()).isEqualTo(sampled);
    assertThat(submit(sampled, sample())).isEqualTo("taken before");
  }

  @Test
  void anOverfullFolderIsToldOf() throws IOException {
    List<String> notices = new CopyOnWriteArrayList<>();
    rig.twin.events().subscribe("test", event -> notices.add(event.message()));
    for (int i = 0; i <= 20_000; i++) {
      Files.createFile(folder.resolve("state/laboratory/" + i + ".tmp"));
    }
    await("the complaint", () -> !notices.isEmpty());
    assertThat(notices).singleElement().asString().contains("at most 20000 files");
  }

  @Test
  void instrumentsWithNoNodeIdsAreSoughtByName() {
    try (Rig bare = live("penex")) {
      assertThat(bare.twin.plantFeed().orElseThrow().sources())
          .anyMatch(source -> source.node().equals("ns=*;s=" + INLET))
          .noneMatch(source -> source.tag().startsWith("lab."));
    }
    assertThatThrownBy(() -> live("flash")).hasMessageContaining("--plant needs the tags");
  }

  private Rig live(String name) {
    var sources = new LiveMode.Sources(Optional.empty(), Optional.empty(), ReadOptions.DEFAULT);
    Case bare = Case.load(name);
    return new Rig(folder.resolve("other"), bare, Rig.START, t -> new LiveMode(t, bare, sources));
  }
}
