package org.naphthatwin.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.Visitor;

/** Hosts with no plant, and with a main one. */
class HostTest {
  @TempDir Path state;

  private Host empty() {
    return Host.withoutMainPlant(StateFolder.open(state), Clock.systemUTC());
  }

  @Test
  void withNoPlantItServesHealthAndLoginsAndKeepsTheirAudit() throws Exception {
    try (Hosted hosted = new Hosted(empty());
        UaClient client = hosted.client("operator")) {
      Visitor stranger = hosted.stranger();
      assertThat(stranger.json("health").get("status").asText()).isEqualTo("ok");
      assertThat(stranger.get("metrics").body()).contains("ntwin_up 1", "CertificateExpiring");
      assertThat(stranger.logIn("operator", "a wrong password").statusCode()).isEqualTo(401);
      Visitor operator = hosted.visitor("operator");
      assertThat(operator.json("api/session").get("role").asText()).isEqualTo("operator");
      assertThat(operator.get("api/session", "Origin", "http://other.example").statusCode())
          .isEqualTo(403);
      assertThat(operator.get("api/live").statusCode()).isEqualTo(404);

      assertThat(client.tree(NodeIds.ObjectsFolder))
          .containsKey("Alarms.CertificateExpiring")
          .allSatisfy((id, node) -> assertThat(id).startsWith("Alarms"));
      assertThat(client.write("Model.feed.T", 150.0)).isEqualTo("Bad_NodeIdUnknown");
      assertThatThrownBy(this::empty).hasMessageContaining("in use by another server");
    }
    try (Host again = empty()) {
      Actor reader = new Actor("test", Role.INSTRUCTOR, "test");
      assertThat(
              again
                  .journal()
                  .history()
                  .events(reader, Span.of(Instant.EPOCH, Instant.now()), 0)
                  .items())
          .extracting(Event::message)
          .anyMatch(message -> message.matches("operator \\(OPC UA .*\\): login Server"))
          .anyMatch(message -> message.matches("operator \\(web .*\\): login web page"))
          .anyMatch(message -> message.endsWith("refused login web page"));
    }
    assertThat(state.resolve("runs")).doesNotExist();
  }

  @Test
  void theMainPlantHasNoPrefixEvenBesideATrainee() throws Exception {
    Host host = Host.withMainPlant(StateFolder.open(state), Clock.systemUTC(), Hosted::penex);
    try (Hosted hosted = new Hosted(host);
        UaClient client = hosted.client("instructor")) {
      assertThat(client.tree(NodeIds.ObjectsFolder)).doesNotContainKey("Trainees");
      host.addTrainee("ada", Hosted::penex);
      double design = client.number("Model.feed.T");

      assertThat(client.write("Model.feed.T", 151.0)).isEqualTo("Good");

      assertThat(client.number("Model.feed.T")).isEqualTo(151).isNotEqualTo(design);
      assertThat(client.number("Trainees.ada.Model.feed.T")).isEqualTo(design);
      assertThat(hosted.stranger().get("metrics").body())
          .containsPattern("point=\"Model.feed.T\",unit=\"degC\"} 151\\b");
    }
    assertThat(state.resolve("runs/penex.model/history.db")).exists();
    assertThat(state.resolve("trainees/ada/runs/penex.model/history.db")).exists();
    assertThat(state.resolve("host")).doesNotExist();
  }

  @Test
  void aTraineesNameMustTellItsFolderAndItsNodesFromAllOthers() {
    try (Host host = empty()) {
      host.addTrainee("ada.l", Hosted::penex);
      for (String name : List.of("ada.l", "ADA.L", "ada", "ada.l.Model")) {
        assertThatThrownBy(() -> host.addTrainee(name, Hosted::penex))
            .hasMessageContaining("since 'ada.l' has one");
      }
      for (String name : List.of("", "..", "a/b")) {
        assertThatThrownBy(() -> host.addTrainee(name, Hosted::penex))
            .hasMessageContaining("expected a user name");
      }
      assertThat(host.addTrainee("ada.lee", Hosted::penex))
          .isSameAs(host.plantOf("ada.lee").orElseThrow());
    }
  }

  @Test
  void aPlantThatCannotBeBuiltLeavesTheFolderFree() {
    assertThatThrownBy(
            () ->
                Host.withMainPlant(
                    StateFolder.open(state),
                    Clock.systemUTC(),
                    folder -> {
                      throw new BadInputException("no such case");
                    }))
        .hasMessage("no such case");
    try (Host host = empty()) {
      assertThat(host.health().alive()).isTrue();
    }
  }
}
