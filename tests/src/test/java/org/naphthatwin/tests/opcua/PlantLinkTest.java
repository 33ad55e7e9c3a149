package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.server.internal.opcua.plant.PlantLink;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.PlantFeed.Archive;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Tag;

/** The link alone, against node-opcua as the control system. */
@ExtendWith(NodeInstalled.class)
class PlantLinkTest {
  private static final String PASSWORD = "only to read";

  private record Heard(double value, String status, Instant time) {}

  private static final class RecordingFeed implements PlantFeed {
    final Map<String, Heard> heard = new ConcurrentHashMap<>();
    final List<String> losses = new CopyOnWriteArrayList<>();
    final List<Source> sources = new ArrayList<>();

    RecordingFeed(String... tags) {
      Stream.of(tags).forEach(tag -> sources.add(source(tag, "nsu=urn:dcs;s=" + tag)));
    }

    @Override
    public List<Source> sources() {
      return sources;
    }

    @Override
    public void accept(Source source, double value, Quality quality, Instant time) {
      heard.put(
          source.tag(), new Heard(value, UaClient.name(new StatusCode(quality.code())), time));
    }

    @Override
    public void linkAlive() {}

    @Override
    public void confirm(Source source) {}

    @Override
    public void setCycle(Duration cycle) {}

    @Override
    public void setWarnings(List<String> warnings) {}

    @Override
    public void setArchive(Archive archive) {}

    @Override
    public void linkLost(String reason) {
      losses.add(reason);
    }

    Heard await(String tag, Predicate<Heard> wanted) throws Exception {
      Waits.until("news of " + tag, () -> heard.containsKey(tag) && wanted.test(heard.get(tag)));
      return heard.get(tag);
    }

    String awaitLoss(String part) throws Exception {
      Waits.until(
          "a loss for '" + part + "'", () -> losses.stream().anyMatch(why -> why.contains(part)));
      return losses.stream().filter(why -> why.contains(part)).findFirst().get();
    }
  }

  @TempDir static Path folder;
  private static NodePeer plant;
  private static int port;

  @BeforeAll
  static void startPlant() throws Exception {
    port = ChildProcess.freePort();
    plant = NodePeer.controlSystem();
    plant.ask(
        "start",
        "port",
        port,
        "pki",
        folder.resolve("pki").toString(),
        "tags",
        Map.of("TI1", 160),
        "user",
        "twin",
        "password",
        PASSWORD);
  }

  @AfterAll
  static void stopPlant() throws Exception {
    try {
      assertThat(plant.ask("report").get("writes").asInt())
          .as("requests that change the plant")
          .isZero();
    } finally {
      plant.close();
    }
  }

  @Test
  void valuesPassThroughWithTheirQualityAndSourceTime() throws Exception {
    RecordingFeed feed = new RecordingFeed("TI2", "Count", "Text", "Late");
    Instant sampled = Instant.parse("2014-03-05T06:00:00.123Z");
    plant.ask(
        "set",
        "tag",
        "TI2",
        "value",
        171.5,
        "status",
        "UncertainSensorNotAccurate",
        "time",
        sampled.toString());
    plant.ask("set", "tag", "Count", "value", 3, "type", "UInt16");
    plant.ask("set", "tag", "Text", "value", "I/O Timeout", "type", "String");

    try (PlantLink link = start(feed, settings())) {
      assertThat(feed.await("TI2", any -> true))
          .isEqualTo(new Heard(171.5, "Uncertain_SensorNotAccurate", sampled));
      assertThat(feed.await("Count", any -> true).value()).isEqualTo(3);
      assertThat(feed.await("Text", any -> true).status()).isEqualTo("Bad_TypeMismatch");
      assertThat(feed.await("Late", any -> true).status()).isEqualTo("Bad_NodeIdUnknown");

      plant.ask("set", "tag", "Late", "value", 5);
      assertThat(feed.await("Late", heard -> heard.value() == 5).status()).isEqualTo("Good");
    }
  }

  @Test
  void withALoginItEncryptsAndWaitsForThePlantToBeTrusted() throws Exception {
    RecordingFeed feed = new RecordingFeed("TI1");
    TrustStore trust = new TrustStore(folder);

    try (PlantLink link = start(feed, settings().withLogin("twin", PASSWORD))) {
      String reason = feed.awaitLoss("is not trusted");
      assertThat(feed.heard).isEmpty();
      trust.trustRejected(reason.substring(reason.lastIndexOf(' ') + 1));

      feed.await("TI1", heard -> heard.status().equals("Good"));
      JsonNode report = plant.ask("report");
      assertThat(report.get("security").toString()).contains("SignAndEncrypt");
      assertThat(report.get("users").toString()).contains("twin");
    }

    try (PlantLink link = start(feed, settings().withLogin("twin", "a wrong one"))) {
      assertThat(feed.awaitLoss("the login was refused")).doesNotContain("a wrong one");
    }
  }

  @Test
  void aSubscriptionThatStallsOnALiveConnectionIsNoticedAndMadeAgain() throws Exception {
    RecordingFeed feed = new RecordingFeed("TI1");
    try (PlantLink link = start(feed, settings())) {
      feed.await("TI1", any -> true);

      // On a loaded machine a stall may be taken for a hang, so it is repeated until it is not.
      Waits.until(
          "the stall to be noticed",
          () -> {
            feed.losses.clear();
            plant.ask("stall");
            return feed.awaitLoss("").contains("its data have stopped");
          });
      plant.ask("set", "tag", "TI1", "value", 161);

      feed.await("TI1", heard -> heard.value() == 161);
    }
  }

  @Test
  void aTagIsFoundInAnyNamespace() throws Exception {
    RecordingFeed feed = new RecordingFeed();
    feed.sources.add(source("TI1", "ns=*;s=TI1"));
    feed.sources.add(source("None", "ns=*;s=None"));

    try (PlantLink link = start(feed, settings())) {
      assertThat(feed.await("TI1", any -> true).status()).isEqualTo("Good");
      assertThat(feed.await("None", any -> true).status()).isEqualTo("Bad_NodeIdUnknown");
    }
  }

  @Test
  void aMalformedNodeIdIsRefusedAtTheStart() {
    RecordingFeed feed = new RecordingFeed();
    feed.sources.add(source("TI9", "TI9.PV"));

    assertThatThrownBy(() -> start(feed, settings()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("tag TI9: expected a NodeId");
  }

  private static PlantFeed.Source source(String name, String node) {
    Quantity kind = Quantity.TEMPERATURE;
    return new PlantFeed.Source(
        new Tag(
            name,
            "feed.T",
            Tag.Role.INPUT,
            kind,
            kind.display(),
            Optional.empty(),
            List.of(),
            "",
            Optional.empty(),
            0,
            1000,
            3600),
        node);
  }

  private static PlantSettings settings() {
    return PlantSettings.of("opc.tcp://127.0.0.1:" + port).withPatience(Duration.ofSeconds(1));
  }

  private static PlantLink start(PlantFeed feed, PlantSettings settings) {
    return PlantLink.start(feed, settings, folder);
  }
}
