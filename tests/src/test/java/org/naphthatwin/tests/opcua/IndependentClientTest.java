package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.tests.opcua.ServedTwin.ALARM;
import static org.naphthatwin.tests.opcua.ServedTwin.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.twin.internal.point.Quality;

/** The server as node-opcua's client finds it. */
@ExtendWith(NodeInstalled.class)
class IndependentClientTest {
  @TempDir static Path pki;
  private static ServedTwin served;
  private static NodePeer node;

  @BeforeAll
  static void start() throws Exception {
    node = NodePeer.client();
    served = ServedTwin.shared();
    JsonNode connected = node.ask("connect", "url", served.url(), "pki", pki.toString());
    new TrustStore(served.state).trustFile(Path.of(connected.get("certificate").asText()));
  }

  @AfterAll
  static void stop() throws Exception {
    node.ask("disconnect");
    node.close();
  }

  @ParameterizedTest
  @CsvSource({
    "None, None, 161",
    "Basic256Sha256, Sign, 162",
    "Aes128_Sha256_RsaOaep, SignAndEncrypt, 163",
    "Aes256_Sha256_RsaPss, SignAndEncrypt, 164"
  })
  void logsInAndWritesOverEachPolicy(String policy, String mode, int inlet) throws Exception {
    node.ask(
        "connect",
        "url",
        served.url(),
        "policy",
        policy,
        "mode",
        mode,
        "user",
        "operator",
        "password",
        PASSWORD);

    assertThat(node.ask("write", "id", "Model.feed.T", "type", "Float", "value", inlet).asText())
        .isEqualTo("Good");

    assertThat(node.ask("read", "id", "Model.feed.T").get("value").asDouble())
        .isCloseTo(inlet, within(1e-9));
  }

  @Test
  void anonymouslyItCannotWrite() throws Exception {
    node.ask("connect", "url", "opc.tcp://localhost:" + served.face.port());

    assertThat(node.ask("write", "id", "Model.feed.T", "type", "Double", "value", 150).asText())
        .isEqualTo("BadUserAccessDenied");
  }

  @Test
  void stepsTheSimulatorAndHearsOfIt() throws Exception {
    logIn("instructor");
    node.ask("subscribe", "id", "Simulator.Time");
    double before = node.ask("read", "id", "Simulator.Time").get("value").asDouble();

    assertThat(
            node.ask(
                    "call",
                    "object",
                    "Simulator",
                    "method",
                    "Simulator.Step",
                    "type",
                    "Double",
                    "value",
                    7)
                .asText())
        .isEqualTo("Good");

    Waits.until(
        "the new time",
        () -> Math.abs(node.ask("next").get("value").asDouble() - before - 7) < 1e-9);
  }

  @Test
  void readsRawAndAveragedHistory() throws Exception {
    long start = Instant.now().minusSeconds(600).toEpochMilli();
    for (int i = 0; i < 4; i++) {
      served.publish("Test.node", i, Quality.GOOD, Instant.ofEpochMilli(start + 1000L * i));
    }
    logIn("viewer");

    Waits.until(
        "the raw values",
        () ->
            node.ask("history", "id", "Test.node", "from", start, "to", start + 4000)
                .toString()
                .equals("[0,1,2,3]"));

    assertThat(
            node.ask(
                    "history",
                    "id",
                    "Test.node",
                    "from",
                    start,
                    "to",
                    start + 4000,
                    "averageMillis",
                    2000)
                .toString())
        .isEqualTo("[0.5,2.5]");
  }

  @Test
  void findsAnAlarmByRefreshAndAcknowledgesIt() throws Exception {
    served.quietAlarm();
    served.twin.alarms().raise(ALARM, "Too hot");
    logIn("operator");
    node.ask("subscribeAlarms");

    assertThat(node.ask("refresh").asText()).isEqualTo("Good");
    JsonNode alarm = nextOfTestAlarm();
    assertThat(alarm.get("ActiveState.Id").asBoolean()).isTrue();
    assertThat(
            node.ask(
                    "acknowledge",
                    "condition",
                    alarm.get("ConditionId"),
                    "event",
                    alarm.get("EventId"))
                .asText())
        .isEqualTo("Good");
    served.twin.alarms().clear(ALARM);

    assertThat(nextOfTestAlarm().get("AckedState.Id").asBoolean()).isTrue();
    assertThat(nextOfTestAlarm().get("Retain").toString()).isEqualTo("false");
  }

  private static JsonNode nextOfTestAlarm() throws Exception {
    JsonNode event = node.ask("next");
    return event.get("ConditionName").asText().equals("Test") ? event : nextOfTestAlarm();
  }

  private static void logIn(String user) throws Exception {
    node.ask("connect", "url", served.url(), "user", user, "password", PASSWORD);
  }
}
