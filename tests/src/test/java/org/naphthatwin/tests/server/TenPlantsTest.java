package org.naphthatwin.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.tests.opcua.UaWatch;
import org.naphthatwin.tests.opcua.Waits;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.Visitor;

/**
 * One host with ten plants, half of which came while it was serving. Each test changes other ones.
 */
class TenPlantsTest {
  private static final List<String> NAMES =
      List.of("ada", "bo", "cy", "di", "ed", "flo", "gus", "hal", "ida.k@site", "jörg");
  private static final String INLET = "Model.feed.T";
  private static final String ALARM = "Alarms.LowHydrogen";
  private static final List<String> FIELDS = List.of("EventId", "EventType", "ConditionId");

  @TempDir static Path state;
  private static Host host;
  private static Hosted hosted;
  private static UaClient instructor;
  private static Visitor browser;

  @BeforeAll
  static void start() throws Exception {
    host = Host.withoutMainPlant(StateFolder.open(state), Clock.systemUTC());
    NAMES.subList(0, 5).forEach(name -> host.addTrainee(name, Hosted::penex));
    hosted = new Hosted(host);
    instructor = hosted.client("instructor");
    browser = hosted.visitor("instructor");
    NAMES.subList(5, 10).forEach(name -> host.addTrainee(name, Hosted::penex));
  }

  @AfterAll
  static void stop() throws Exception {
    instructor.close();
    hosted.close();
  }

  @Test
  void eachHasTheSameNodesUnderItsNameAndAFolderOfItsOwn() throws Exception {
    assertThat(instructor.children(UaClient.id("Trainees")))
        .extracting(child -> child.getBrowseName().name())
        .containsExactlyInAnyOrderElementsOf(NAMES);
    assertThat(nodes("ada"))
        .contains(INLET, ALARM, "Simulator.Step")
        .isEqualTo(nodes("ida.k@site"));
    for (String name : NAMES) {
      assertThat(state.resolve("trainees/" + name + "/runs/penex.model/history.db")).exists();
      assertThat(shown(name, INLET)).isEqualTo(instructor.number(id(name, INLET)));
    }
    assertThat(hosted.stranger().json("health").get("status").asText()).isEqualTo("ok");
  }

  @Test
  void aWriteOverEitherFaceLeavesTheOthersAlone() throws Exception {
    Map<String, Double> before = outlets();
    try (UaClient watcher = hosted.client("instructor")) {
      UaWatch watch = watcher.watch(20);
      watch.values(List.of(id("bo", INLET), id("jörg", INLET)), 0, 10);

      assertThat(instructor.write(id("bo", INLET), 151.0)).isEqualTo("Good");
      assertThat(watch.awaitUpdate(update -> Objects.equals(update.value(), 151.0)).id())
          .isEqualTo(id("bo", INLET));
      assertThat(browser.post(path("jörg", "api/write"), write(152)).statusCode()).isEqualTo(200);
      assertThat(watch.awaitUpdate(update -> Objects.equals(update.value(), 152.0)).id())
          .isEqualTo(id("jörg", INLET));
    }

    Map<String, Double> after = outlets();
    assertThat(NAMES)
        .filteredOn(name -> !after.get(name).equals(before.get(name)))
        .containsExactly("bo", "jörg");
    assertThat(shown("bo", INLET)).isEqualTo(151);
    Waits.until("the history", () -> past(instructor, "bo").contains(151.0));
    assertThat(past(instructor, "ada")).isNotEmpty().doesNotContain(151.0);
  }

  @Test
  void eachHasItsOwnClockAndSnapshots() throws Exception {
    assertThat(instructor.call(id("cy", "Simulator.Step"), 100.0).getStatusCode().isGood())
        .isTrue();
    assertThat(instructor.write(id("cy", "Simulator.SaveAs"), "mine")).isEqualTo("Good");

    double frozenAt = shown("cy", "Simulator.Time");
    double other = shown("hal", "Simulator.Time");
    Waits.until("a later plant's clock", () -> shown("hal", "Simulator.Time") > other);
    assertThat(shown("cy", "Simulator.Time")).isEqualTo(frozenAt).isGreaterThanOrEqualTo(100);
    assertThat(instructor.write(id("di", "Simulator.RestoreFrom"), "mine"))
        .isEqualTo("Bad_NotFound");
    assertThat(instructor.write(id("cy", "Simulator.RestoreFrom"), "mine")).isEqualTo("Good");
  }

  @Test
  void anAlarmIsToldAndAcknowledgedAtItsOwnPlant() throws Exception {
    try (UaClient all = hosted.client("instructor");
        UaClient one = hosted.client("instructor");
        UaClient operator = hosted.client("operator")) {
      UaWatch everything = all.watch(20);
      everything.events(NodeIds.Server, FIELDS);
      UaWatch onlyGus = one.watch(20);
      onlyGus.events(UaClient.id(id("gus", "Alarms")), FIELDS);

      raise("flo");
      Object ofFlo = nextAlarm(everything, "flo");
      raise("gus");
      Object ofGus = nextAlarm(onlyGus, "gus");

      UaWatch lesser = operator.watch(20);
      lesser.events(NodeIds.Server, FIELDS);
      operator.call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, lesser.id());
      assertThat(lesser.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshStartEventType);
      assertThat(lesser.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshEndEventType);

      assertThat(acknowledge(operator, "gus", ofGus)).isEqualTo("Bad_UserAccessDenied");
      assertThat(acknowledge(instructor, "gus", ofFlo)).isEqualTo("Bad_EventIdUnknown");
      assertThat(acknowledge(instructor, "gus", ofGus)).isEqualTo("Good");
      assertThat(alarms("flo").find(ALARM).orElseThrow().acknowledged()).isFalse();
    }
  }

  @Test
  void onlyAnInstructorReachesAPlantByItsTraineesName() throws Exception {
    double before = shown("ed", INLET);
    try (UaClient operator = hosted.client("operator")) {
      assertThat(operator.tree(NodeIds.ObjectsFolder)).doesNotContainKey("Trainees");
      assertThat(operator.children(UaClient.id(id("ed", "Model")))).isEmpty();
      UaWatch watch = operator.watch(20);
      boolean monitored =
          watch.values(List.of(id("ed", INLET)), 0, 1).get(0).getStatusCode().isGood();
      assertThat(monitored && watch.nextUpdate().value() != null).isFalse();
      assertThat(
              List.of(
                  UaClient.name(operator.read(id("ed", INLET)).statusCode()),
                  operator.write(id("ed", INLET), 153.0),
                  UaClient.name(
                      operator
                          .call(id("ed", "Twin.WhatIf"), new String[0], new Double[0])
                          .getStatusCode()),
                  UaClient.name(history(operator, "ed").getStatusCode())))
          .containsOnly("Bad_UserAccessDenied");
    }
    Visitor operator = hosted.visitor("operator");
    for (String route :
        List.of(
            "api/description",
            "api/live",
            "api/trend",
            "api/fmu",
            "api/debrief",
            "metrics",
            "tags.csv")) {
      assertThat(operator.get(path("ed", route)).statusCode()).as(route).isEqualTo(403);
      assertThat(operator.get(path("nobody", route)).statusCode()).as(route).isEqualTo(403);
      assertThat(browser.get(path("nobody", route)).statusCode()).as(route).isEqualTo(404);
    }
    assertThat(operator.post(path("ed", "api/write"), write(153)).statusCode()).isEqualTo(403);
    assertThat(operator.json(path("ed", "api/session")).get("mayRead").asBoolean()).isFalse();
    assertThat(browser.get(path("ed", "api/live"), "Origin", "http://other.example").statusCode())
        .isEqualTo(403);
    assertThat(shown("ed", INLET)).isEqualTo(before);
  }

  @Test
  void thePageIsServedUnderEachName() throws Exception {
    assertThat(browser.get("trainees/ada").headers().firstValue("Location")).hasValue("./ada/");
    assertThat(browser.get("trainees/ada/").body()).contains("js/main.js");
    assertThat(browser.get("trainees/ada/js/main.js").statusCode()).isEqualTo(200);
    assertThat(browser.json("trainees/ada/api/session").get("mayRead").asBoolean()).isTrue();
  }

  private static String id(String name, String id) {
    return "Trainees." + name + "." + id;
  }

  private static String path(String name, String route) {
    return URI.create("trainees/" + name + "/" + route).toASCIIString();
  }

  private static String write(double inlet) {
    return "{\"id\": \"" + INLET + "\", \"value\": " + inlet + "}";
  }

  private static List<String> nodes(String name) throws Exception {
    return instructor.tree(UaClient.id("Trainees." + name)).keySet().stream()
        .map(id -> id.substring(id(name, "").length()))
        .sorted()
        .toList();
  }

  private static Map<String, Double> outlets() throws Exception {
    Map<String, Double> outlets = new HashMap<>();
    for (String name : NAMES) {
      outlets.put(name, instructor.number(id(name, "Model.product.T")));
    }
    return outlets;
  }

  /** A point's value as the page gets it. */
  private static double shown(String name, String point) throws Exception {
    int row =
        browser
            .json(path(name, "api/description"))
            .get("points")
            .findValuesAsText("id")
            .indexOf(point);
    return browser.json(path(name, "api/live")).get("samples").get(row).get(0).asDouble();
  }

  private static HistoryReadResult history(UaClient reader, String name) throws Exception {
    var details =
        new ReadRawModifiedDetails(
            false, new DateTime(Instant.EPOCH), DateTime.now(), uint(0), false);
    var node =
        new HistoryReadValueId(UaClient.id(id(name, INLET)), null, QualifiedName.NULL_VALUE, null);
    return reader
        .milo()
        .historyRead(details, TimestampsToReturn.Source, false, List.of(node))
        .getResults()[0];
  }

  private static List<Object> past(UaClient reader, String name) throws Exception {
    HistoryData data = (HistoryData) reader.decode(history(reader, name).getHistoryData());
    return Stream.of(data.getDataValues()).map(one -> one.value().value()).toList();
  }

  private static Alarms alarms(String name) {
    return host.plantOf(name).orElseThrow().alarms();
  }

  /** The plant is frozen first, or its next step would clear the alarm. */
  private static void raise(String name) {
    Twin plant = host.plantOf(name).orElseThrow();
    plant.change(plant.simulator()::freeze);
    alarms(name).raise(alarms(name).find(ALARM).orElseThrow().alarm(), "Raised by hand");
  }

  /** The EventId of the next alarm, which must be this plant's. */
  private static Object nextAlarm(UaWatch watch, String name) throws Exception {
    UaWatch.Fields event = watch.nextEvent();
    while (!NodeIds.AlarmConditionType.equals(event.get("EventType"))) {
      event = watch.nextEvent();
    }
    assertThat(event.get("ConditionId")).isEqualTo(UaClient.id(id(name, ALARM)));
    return event.get("EventId");
  }

  private static String acknowledge(UaClient client, String name, Object event) throws Exception {
    return UaClient.name(
        client
            .call(
                UaClient.id(id(name, ALARM)),
                NodeIds.AcknowledgeableConditionType_Acknowledge,
                event,
                LocalizedText.NULL_VALUE)
            .getStatusCode());
  }
}
