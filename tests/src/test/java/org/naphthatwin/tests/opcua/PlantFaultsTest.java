package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.cli.Main;
import org.naphthatwin.server.internal.opcua.plant.PlantLink;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.ReadOptions;

/** A live twin and its link, against a control system that misbehaves in one way at a time. */
@ExtendWith(NodeInstalled.class)
class PlantFaultsTest {
  private static final String INLET = "9600TIC006";
  private static final String OUTLET = "9600TI018";
  private static final Actor READER = new Actor("test", Role.INSTRUCTOR, "test");
  private static final Map<String, Double> READINGS = PenexPlant.readings();
  private static final double USUAL = READINGS.get(INLET);

  private static final String LINKED_LINES =
      "tags:\n  lab.iC5: {nodeId: 'nsu=urn:dcs;s=iC5'}\n  lab.nC5: {nodeId: 'nsu=urn:dcs;s=nC5'}\n";

  @TempDir static Path pki;
  private static NodePeer plant;

  @TempDir Path folder;
  private final int port = ChildProcess.freePort();
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private Host host;
  private Twin twin;
  private PlantLink link;

  @BeforeAll
  static void startNode() throws Exception {
    plant = NodePeer.controlSystem();
  }

  @AfterAll
  static void stopNode() {
    plant.close();
  }

  @AfterEach
  void stop() throws Exception {
    stopTwin();
    assertThat(plant.ask("report").get("writes").asInt()).as("changes to the plant").isZero();
    plant.ask("stop");
  }

  private void stopTwin() {
    if (host != null) {
      link.close();
      host.close();
      host = null;
    }
  }

  private static void start(NodePeer server, int port, Object... more) throws Exception {
    List<Object> arguments =
        new ArrayList<>(List.of("port", port, "pki", pki.toString(), "tags", READINGS));
    arguments.addAll(List.of(more));
    server.ask("start", arguments.toArray());
  }

  private static String url(int port) {
    return "opc.tcp://127.0.0.1:" + port;
  }

  private PlantSettings settings() {
    return PlantSettings.of(url(port))
        .withPatience(Duration.ofSeconds(2))
        .withBackfill(Duration.ZERO);
  }

  private Path caseFile(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("unit.yaml"),
        "format: 1\nextends: penex\ntracking: {linkGrace: 1 s, interval: 1 s}\n" + lines);
  }

  private void follow(String lines, PlantSettings settings) throws Exception {
    connect(lines, settings);
    Waits.until("a prediction", () -> !sample("Model.product.T").quality().isBad());
  }

  private void connect(String lines, PlantSettings settings) throws Exception {
    Plan plan =
        Plan.live(
            Case.load(caseFile(lines)),
            new LiveMode.Sources(
                Optional.of(PenexPlant.NODES), Optional.empty(), ReadOptions.DEFAULT));
    Clock clock = Clock.systemUTC();
    host =
        Host.withMainPlant(
            StateFolder.open(folder.resolve("state")),
            clock,
            own -> plan.build(own, 1, Retention.DEFAULT, clock));
    twin = host.mainPlant().orElseThrow();
    twin.events().subscribe("test", event -> notices.add(event.message()));
    link = PlantLink.start(twin.plantFeed().orElseThrow(), settings, host.state().root());
    host.start();
  }

  private Sample sample(String id) {
    return twin.points().read(twin.points().get(id));
  }

  private void awaitInlet(double celsius) throws Exception {
    Waits.until(
        "an inlet of " + celsius,
        () -> {
          Sample now = sample("Plant." + INLET);
          return now.quality().isGood() && Math.abs(now.number() - celsius) < 1e-9;
        });
  }

  private void awaitWarning(String part) throws Exception {
    Waits.until(part, () -> String.valueOf(sample("Twin.Warnings").value()).contains(part));
  }

  private List<String> notices(String part) {
    return notices.stream().filter(notice -> notice.contains(part)).toList();
  }

  private List<Sample> history(String id, Instant from) {
    twin.flushHistory();
    return twin.history().raw(READER, twin.points().get(id), Span.of(from, null), 0, false).items();
  }

  private List<Sample> watch(String id) {
    List<Sample> seen = new CopyOnWriteArrayList<>();
    twin.points()
        .subscribe(
            "test",
            changes ->
                changes.stream()
                    .filter(one -> one.point().id().equals(id))
                    .forEach(one -> seen.add(one.sample())));
    return seen;
  }

  private void loseLink() throws Exception {
    plant.ask("stop");
    Waits.until("the loss", () -> sample("Model.product.T").quality().equals(Quality.LINK_LOST));
  }

  @Test
  void afterAnOutageOnlyWhatThePlantSaysNowIsGoodAndTheGapIsFilled() throws Exception {
    start(plant, port);
    follow("", settings().withBackfill(Duration.ofHours(1)));
    Waits.until("no gap", () -> "Following the plant".equals(sample("Twin.Status").value()));
    Instant before = Instant.now();
    loseLink();
    List<Sample> inlet = watch("Plant." + INLET);
    List<Sample> model = watch("Model.feed.T");

    start(plant, port, "listen", false);
    Instant moved = Instant.now();
    plant.ask(
        "remember",
        "tags",
        READINGS,
        "from",
        before.minusSeconds(60).toString(),
        "step",
        1,
        "count",
        1);
    plant.ask(
        "remember",
        "tags",
        Map.of(INLET, USUAL + 6),
        "from",
        moved.toString(),
        "step",
        1,
        "count",
        1);
    plant.ask("set", "tag", INLET, "value", USUAL + 12);
    plant.ask("listen");
    Waits.until("the filling", () -> !notices("Filled").isEmpty());

    for (List<Sample> seen : List.of(inlet, model)) {
      assertThat(seen.stream().filter(one -> one.quality().isGood()))
          .isNotEmpty()
          .allSatisfy(one -> assertThat(one.number()).isCloseTo(USUAL + 12, within(1e-9)));
    }
    assertThat(history("Plant." + INLET, before))
        .allMatch(one -> one.quality().isGood())
        .anyMatch(
            one ->
                one.quality().equals(Quality.FILLED) && Math.abs(one.number() - USUAL - 6) < 1e-9);
    assertThat(history("Model.product.T", before)).allMatch(one -> one.quality().isGood());
  }

  @Test
  void aFirstStartReadsThePastInPagesAndARestartOnlyWhatIsNew() throws Exception {
    start(plant, port);
    Instant from = Instant.now().minus(Duration.ofHours(2)).truncatedTo(ChronoUnit.SECONDS);
    plant.ask("remember", "tags", READINGS, "from", from.toString(), "step", 1, "count", 1);
    plant.ask(
        "remember",
        "tags",
        Map.of(INLET, USUAL - 7),
        "from",
        from.plusSeconds(1).toString(),
        "step",
        5000,
        "count",
        1400,
        "rise",
        0.005);
    PlantSettings settings = settings().withBackfill(Duration.ofHours(1));
    follow("", settings);
    Waits.until("the filling", () -> !notices("Filled").isEmpty());

    List<Sample> filled =
        history("Plant." + INLET, Instant.EPOCH).stream()
            .filter(one -> one.quality().equals(Quality.FILLED))
            .toList();
    assertThat(filled).hasSizeBetween(600, 682);
    assertThat(filled.get(0).time()).isAfter(from.plusSeconds(3599));
    assertThat(plant.ask("report").get("historyReads").asInt())
        .as("one tag takes two pages")
        .isEqualTo(READINGS.size() + 1);
    Instant then = from.plusSeconds(5401);
    Sample modelled =
        twin.history().at(READER, twin.points().get("Model.feed.T"), List.of(then)).get(0);
    assertThat(modelled.number()).isCloseTo(USUAL - 7 + 1080 * 0.005, within(0.03));
    List<Object> late = List.of(then.toString(), List.of("lab.iC5", "lab.nC5"), List.of(3.2, 2.5));
    assertThat(twin.commands().call(READER, "Laboratory.Submit", late).toString())
        .contains("learned from")
        .doesNotContain("not ");

    Instant stopped = Instant.now();
    stopTwin();
    follow("", settings);
    Waits.until("the second filling", () -> notices("Filled").size() == 2);
    assertThat(Instant.parse(notices("Filled").get(1).split(" ", -1)[1]))
        .isAfter(stopped.minusSeconds(60));
  }

  @Test
  void theSamplesOfAGapAreLearnedFromOnceWhicheverWayTheyCome() throws Exception {
    Instant from = Instant.now().minusSeconds(900).truncatedTo(ChronoUnit.SECONDS);
    List<Instant> drawn = Stream.of(200, 400, 600, 800).map(from::plusSeconds).toList();
    start(plant, port, "listen", false);
    plant.ask("set", "tag", "iC5", "value", 3.2, "time", drawn.get(2).toString());
    plant.ask("set", "tag", "nC5", "value", 2.5, "time", drawn.get(2).toString());
    plant.ask("remember", "tags", READINGS, "from", from.toString(), "step", 1, "count", 1);
    Map<String, Double> lines = Map.of("iC5", 3.2, "nC5", 2.5);
    plant.ask(
        "remember", "tags", lines, "from", drawn.get(0).toString(), "step", 200_000, "count", 3);
    connect(LINKED_LINES, settings().withBackfill(Duration.ofMinutes(20)));
    Waits.until("the loss", () -> sample("Plant.lab.iC5").quality().equals(Quality.LINK_LOST));
    List<Object> byHand =
        List.of(drawn.get(3).toString(), List.of("lab.iC5", "lab.nC5"), List.of(3.1, 2.6));
    assertThat(twin.commands().call(READER, "Laboratory.Submit", byHand).toString())
        .contains("once that time is filled");

    plant.ask("listen");
    Waits.until("the samples", () -> notices(": learned from").size() >= drawn.size());
    Thread.sleep(2000); // The link has the third as its present value, and would bring it again.
    assertThat(notices(": learned from"))
        .noneMatch(notice -> notice.contains("present"))
        .map(notice -> Instant.parse(notice.substring("Sample of ".length(), notice.indexOf(": "))))
        .containsExactlyElementsOf(drawn);
    assertThat(history("Residual.lab.iC5", from).stream().filter(one -> one.quality().isGood()))
        .map(Sample::time)
        .startsWith(drawn.toArray(Instant[]::new));
    List<String> state = List.of("--state=" + folder.resolve("state"));
    assertThat(ntwin(0, state, "history", "export", folder.resolve("unit.yaml").toString()))
        .contains("4 of them with a laboratory sample");
  }

  @Test
  void eachSampleCountsOnceAndWholeThoughALineRepeats() throws Exception {
    Instant first = Instant.now().minusSeconds(600).truncatedTo(ChronoUnit.SECONDS);
    Instant second = first.plusSeconds(300);
    start(plant, port);
    plant.ask("set", "tag", "iC5", "value", 3.2, "time", first.toString());
    plant.ask("set", "tag", "nC5", "value", 2.5, "time", first.toString());
    follow(LINKED_LINES, settings());
    Waits.until("the first sample", () -> notices("Sample of").size() == 1);

    plant.ask("set", "tag", "nC5", "value", 2.6, "time", second.toString());
    Thread.sleep(2500); // The laboratory enters its lines one by one.
    plant.ask("set", "tag", "iC5", "value", 3.2, "time", second.plusSeconds(3).toString());
    Waits.until("the second sample", () -> notices("Sample of").size() == 2);
    assertThat(sample("Plant.lab.iC5").time()).isEqualTo(second.plusSeconds(3));
    assertThat(sample("Residual.lab.iC5").time()).isEqualTo(second);

    stopTwin();
    follow(LINKED_LINES, settings());
    Instant third = second.plusSeconds(200);
    plant.ask("set", "tag", "iC5", "value", 3.2, "time", third.toString());
    plant.ask("set", "tag", "nC5", "value", 2.6, "time", third.toString());
    Waits.until("the third sample", () -> !notices("Sample of " + third).isEmpty());
    assertThat(notices("Sample of")).hasSize(3);
  }

  @Test
  void aConstantTagIsConfirmedAndASilentOneIsReadAndSubscribedAnew() throws Exception {
    start(plant, port);
    follow("tags:\n  " + OUTLET + ": {staleness: 5 s}\n", settings());
    long started = System.nanoTime();
    List<Sample> outlet = watch("Plant." + OUTLET);

    plant.ask("silence", "tag", INLET);
    plant.ask("set", "tag", INLET, "value", USUAL + 1);
    awaitInlet(USUAL + 1);
    Waits.until("a new item", () -> plant.ask("reporting", "tag", INLET).asInt() == 1);

    Waits.until("the staleness to pass", () -> System.nanoTime() - started > 6.5e9);
    assertThat(outlet).noneMatch(one -> one.quality().equals(Quality.STALE));
    assertThat(sample("Tracking.Learning").value()).isEqualTo(true);
  }

  @Test
  void aSlowClockIsNamedAndCorrected() throws Exception {
    Duration slow = Duration.ofMinutes(95);
    start(plant, port, "slow", slow.toSeconds());
    for (var tag : READINGS.entrySet()) {
      plant.ask(
          "set",
          "tag",
          tag.getKey(),
          "value",
          tag.getValue(),
          "time",
          Instant.now().minus(slow).toString());
    }
    follow("", settings());

    awaitWarning("clock is 95 min slow");
    Waits.until("learning", () -> Boolean.TRUE.equals(sample("Tracking.Learning").value()));
    assertThat(sample("Plant." + INLET).time())
        .isCloseTo(Instant.now(), within(2, ChronoUnit.MINUTES));
  }

  @Test
  void aSlowClockThatOnlyStampsTheTagsIsFoundToo() throws Exception {
    start(plant, port);
    follow("", settings());
    for (int i = 1; i <= 8; i++) {
      plant.ask(
          "set",
          "tag",
          INLET,
          "value",
          USUAL + i,
          "time",
          Instant.now().minusSeconds(95 * 60).toString());
      awaitInlet(USUAL + i);
    }
    awaitWarning("clock is 95 min slow");
  }

  @Test
  void sevenItemsACallAndASlowSamplingAreEnough() throws Exception {
    start(plant, port, "limit", 7);
    follow("", settings().withInterval(Duration.ofMinutes(1)));

    assertThat(READINGS).hasSizeGreaterThan(7);
    for (String tag : READINGS.keySet()) {
      Waits.until(tag, () -> sample("Plant." + tag).quality().isGood());
      assertThat(plant.ask("reporting", "tag", tag).asInt()).isEqualTo(1);
    }
  }

  @Test
  void anotherUnitAndALowServiceLevelAreWarnedOf() throws Exception {
    start(plant, port);
    plant.ask("set", "tag", OUTLET, "value", 350, "unit", "degree_fahrenheit");
    plant.ask("set", "tag", INLET, "value", USUAL, "unit", "degree_celsius");
    plant.ask("serviceLevel", "level", 50);
    follow("", settings());

    awaitWarning(OUTLET + ": the control system states the unit °F, but the case degC");
    awaitWarning("ServiceLevel of 50");
    assertThat(sample("Plant." + OUTLET).quality().isUncertain()).isTrue();
    awaitInlet(USUAL);
  }

  @Test
  void aPairChangesOverWithNoGap() throws Exception {
    int otherPort = ChildProcess.freePort();
    try (NodePeer other = NodePeer.controlSystem()) {
      start(plant, port);
      start(other, otherPort);
      plant.ask("serviceLevel", "level", 100);
      other.ask("set", "tag", INLET, "value", USUAL + 1);
      follow("", PlantSettings.of(url(port) + "," + url(otherPort)).withBackfill(Duration.ZERO));
      awaitInlet(USUAL + 1);
      awaitWarning("ServiceLevel of 100");

      Instant before = Instant.now();
      other.process().signal("STOP");
      for (int i = 2; i <= 6; i++) {
        plant.ask("set", "tag", INLET, "value", USUAL + i);
        Thread.sleep(200);
      }
      awaitInlet(USUAL + 6);
      awaitWarning("no redundancy");
      other.process().signal("KILL");

      Waits.until("the history", () -> history("Plant." + INLET, before).size() >= 5);
      assertThat(
              history("Plant." + INLET, before).stream()
                  .map(one -> Math.round(one.number() - USUAL)))
          .containsExactly(2L, 3L, 4L, 5L, 6L);
      assertThat(history("Plant." + OUTLET, before)).allMatch(one -> one.quality().isGood());
    }
  }

  @Test
  void checkAndBrowseShowWhatThePlantHas() throws Exception {
    start(plant, port, "limit", 7);
    List<String> where = List.of("--plant=" + url(port), "--state=" + folder.resolve("state"));
    assertThat(ntwin(0, where, "plant", "check", "penex"))
        .containsPattern(INLET + " +nsu=urn:dcs;s=" + INLET + " +[\\d.]+ +degC +Good +\\d+ s");

    plant.ask("set", "tag", OUTLET, "value", 350, "unit", "degree_fahrenheit");
    plant.ask("set", "tag", "9600TI013", "value", 999);
    plant.ask("set", "tag", "TIC_007.PV", "value", 160);
    Path unit = caseFile("tags:\n  " + INLET + ": {nodeId: 'nsu=urn:dcs;s=TIC007'}\n");
    assertThat(
            ntwin(1, where, "plant", "check", unit.toString(), "--plant-nodes=" + PenexPlant.NODES))
        .contains(
            "near matches: nsu=urn:dcs;s=" + INLET + ", nsu=urn:dcs;s=TIC_007.PV",
            "states the unit °F",
            "outside the tag's range of 0 to 400 degC",
            "3 of " + READINGS.size() + " tags");
    assertThat(ntwin(0, where, "plant", "browse", "--find=ti018"))
        .containsPattern("nsu=urn:dcs;s=" + OUTLET + " +350[.0]* +°F +Good")
        .doesNotContain(INLET);
    assertThat(ntwin(2, where, "plant", "browse", "--node=ns=2;s=None"))
        .contains("Bad_NodeIdUnknown");
  }

  private static String ntwin(int status, List<String> options, String... words) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    String[] line = Stream.concat(Stream.of(words), options.stream()).toArray(String[]::new);
    int actual = Main.run(both, both, line);
    assertThat(actual).as(text.toString()).isEqualTo(status);
    return text.toString();
  }
}
