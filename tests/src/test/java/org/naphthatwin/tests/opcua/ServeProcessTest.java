package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;

/** The real {@code ntwin serve}, as a process, with the bundled plant days. */
@ExtendWith(NodeInstalled.class)
class ServeProcessTest {
  static final List<String> QUICK_JVM = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  private static final List<String> MEASURED =
      List.of(
          "9600TI013",
          "9600TI014",
          "9600TI015",
          "9600TI016",
          "9600TI017",
          "9600TI018",
          "9600PI058");

  @TempDir Path folder;

  @Test
  void itServesThePlantBesideTheModelExplainsAPortInUseAndStopsOnASignal() throws Exception {
    try (ChildProcess server = serve("first", "0");
        NodePeer node = NodePeer.client()) {
      String url = server.await("opc\\.tcp://127\\.0\\.0\\.1:\\d+");
      server.await("Ready");
      assertThat(server.transcript())
          .containsPattern("Basic256Sha256 +SignAndEncrypt")
          .containsPattern("None +None");

      checkWithMilo(url);
      checkWithNode(node, url);

      String port = url.substring(url.lastIndexOf(':') + 1);
      try (ChildProcess second = serve("second", port)) {
        assertThat(second.exitStatus()).isNotZero();
        assertThat(second.transcript())
            .contains("port " + port, "already in use", "--port")
            .doesNotContain("Exception");
      }

      server.signal("TERM");
      assertThat(server.exitStatus()).isZero();
      assertThat(server.transcript()).contains("Stopped").doesNotContain("Exception");
    }
  }

  private static void checkWithMilo(String url) throws Exception {
    try (UaClient client = UaClient.anonymous(url)) {
      Map<String, ReferenceDescription> tree = client.tree(NodeIds.ObjectsFolder);
      assertThat(tree)
          .containsKeys(
              "Plant.9600TIC006", "Plant.9600PI056", "Plant.lab.iC5", "Model.product.RON");
      for (String tag : MEASURED) {
        for (String id : List.of("Plant." + tag, "Residual." + tag)) {
          assertThat(client.local(tree.get(id).getTypeDefinition()))
              .as(id)
              .isEqualTo(NodeIds.AnalogUnitRangeType);
        }
      }
      assertThat(client.write("Model.feed.T", 160.0)).startsWith("Bad_");

      UaWatch watch = client.watch(10);
      watch.values(List.of("Plant.9600TI018", "Model.product.T", "Residual.9600TI018"), 0, 100);
      Map<DateTime, Map<String, Double>> rows = new HashMap<>();
      while (rows.values().stream().filter(row -> row.size() == 3).count() < 3) {
        UaWatch.Update update = watch.awaitUpdate(any -> any.value() != null);
        rows.computeIfAbsent(update.data().sourceTime(), time -> new HashMap<>())
            .put(update.id(), (Double) update.value());
      }
      rows.values().removeIf(row -> row.size() < 3);
      for (Map<String, Double> row : rows.values()) {
        assertThat(row.get("Plant.9600TI018")).isBetween(150.0, 230.0);
        assertThat(row.get("Residual.9600TI018"))
            .isCloseTo(row.get("Plant.9600TI018") - row.get("Model.product.T"), within(1e-9));
      }
    }
  }

  private void checkWithNode(NodePeer node, String url) throws Exception {
    JsonNode connected = node.ask("connect", "url", url, "pki", folder.resolve("pki").toString());
    assertThat(connected.get("namespaces").get(2).asText()).isEqualTo("urn:naphtha-twin");
    assertThat(node.ask("browse").fieldNames())
        .toIterable()
        .contains("Plant.9600TI018", "Model.bed1.T5", "Simulator.Time");
    assertThat(node.ask("analog", "id", "Plant.9600TI018").toString())
        .isEqualTo("{\"unit\":\"°C\",\"low\":0,\"high\":400}");
    assertThat(node.ask("read", "id", "Plant.9600PI056").get("value").asDouble())
        .isBetween(25.0, 40.0);

    new TrustStore(folder.resolve("first"))
        .trustFile(Path.of(connected.get("certificate").asText()));
    node.ask("connect", "url", url, "policy", "Aes256_Sha256_RsaPss", "mode", "SignAndEncrypt");
    node.ask("subscribe", "id", "Model.product.T");
    JsonNode first = node.ask("next");
    JsonNode second = node.ask("next");
    assertThat(second.get("value")).isNotEqualTo(first.get("value"));
    assertThat(Instant.parse(second.get("time").asText()))
        .isAfter(Instant.parse(first.get("time").asText()));
    node.ask("disconnect");
  }

  private ChildProcess serve(String state, String port) throws IOException {
    return ChildProcess.ntwin(
        QUICK_JVM,
        "serve",
        "--port",
        port,
        "--http-port",
        "0",
        "--speed",
        "10",
        "--state",
        folder.resolve(state).toString());
  }
}
