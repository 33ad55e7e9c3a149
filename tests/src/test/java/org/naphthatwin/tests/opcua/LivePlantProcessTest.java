package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.state.StateFolder;

/** The real {@code ntwin serve --plant}, while its control system hangs, dies and comes back. */
@ExtendWith(NodeInstalled.class)
class LivePlantProcessTest {
  private static final String PASSWORD = "only to read";
  private static final String INLET = "9600TIC006";

  @TempDir Path folder;
  private final int port = ChildProcess.freePort();

  @Test
  void valuesGoUncertainThenBadAndRecoverByThemselves() throws Exception {
    new Users(StateFolder.open(state()).root()).add("viewer", Role.VIEWER, PASSWORD);
    try (NodePeer plant = NodePeer.controlSystem();
        NodePeer restarted = NodePeer.controlSystem();
        ChildProcess server = serve()) {
      start(plant, List.of("urn:dcs"));
      new TrustStore(state()).trustFile(folder.resolve("pki/server/own/certs/certificate.pem"));
      String url = server.await("opc\\.tcp://127\\.0\\.0\\.1:(?!" + port + ")\\d+");
      try (UaClient client = UaClient.login(url, "viewer", PASSWORD)) {
        UaWatch watch = client.watch(10);
        watch.values(List.of("Plant." + INLET), 0, 100);
        passesThrough(plant, watch, 161.5);
        assertThat(plant.ask("report").get("security").toString()).contains("SignAndEncrypt");

        plant.process().signal("STOP");
        watch.awaitUpdate(update -> update.status().startsWith("Uncertain"));
        plant.process().signal("CONT");
        passesThrough(plant, watch, 162.5);
        assertThat(plant.ask("report").get("writes").asInt()).isZero();

        plant.process().signal("KILL");
        assertThat(watch.awaitUpdate(update -> !update.status().equals("Good")).status())
            .startsWith("Uncertain");
        watch.awaitUpdate(update -> update.status().startsWith("Bad"));
        Waits.until("a bad prediction", () -> client.read("Model.product.T").statusCode().isBad());
        Waits.until("the alarm", () -> isLinkLost(client));
        CallMethodResult advice = client.call("Twin.WhatIf", new String[0], new Double[0]);
        assertThat(UaClient.name(advice.getStatusCode())).isEqualTo("Uncertain_LastUsableValue");
        assertThat(advice.getOutputArguments()).hasSize(2);

        start(restarted, List.of("urn:added", "urn:dcs"));
        passesThrough(restarted, watch, 163.5);
        Waits.until(
            "a good prediction", () -> client.read("Model.product.T").statusCode().isGood());
        Waits.until("the alarm to clear", () -> !isLinkLost(client));
      }
      assertThat(server.transcript())
          .contains("is down: no answer")
          .doesNotContain(PASSWORD, "Exception");
    }
  }

  private static void passesThrough(NodePeer plant, UaWatch watch, double celsius)
      throws Exception {
    Instant sampled = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    plant.ask("set", "tag", INLET, "value", celsius, "time", sampled.toString());

    UaWatch.Update update =
        watch.awaitUpdate(
            one -> one.status().equals("Good") && Math.abs((Double) one.value() - celsius) < 1e-9);

    assertThat(update.data().sourceTime().getJavaInstant()).isEqualTo(sampled);
  }

  private static boolean isLinkLost(UaClient client) throws UaException {
    return (Boolean) client.read("Alarms.LinkLost:ActiveState/Id").value().value();
  }

  private void start(NodePeer plant, List<String> namespaces) throws Exception {
    plant.ask(
        "start",
        "port",
        port,
        "pki",
        folder.resolve("pki").toString(),
        "namespaces",
        namespaces,
        "tags",
        PenexPlant.readings(),
        "user",
        "twin",
        "password",
        PASSWORD);
  }

  private Path state() {
    return folder.resolve("state");
  }

  private ChildProcess serve() throws IOException {
    Path password = Files.writeString(folder.resolve("password"), PASSWORD + "\n");
    Path unit =
        Files.writeString(
            folder.resolve("unit.yaml"), "format: 1\nextends: penex\ntracking: {linkGrace: 4 s}\n");
    return ChildProcess.ntwin(
        ServeProcessTest.QUICK_JVM,
        "serve",
        unit.toString(),
        "--port=0",
        "--http-port=0",
        "--state=" + state(),
        "--plant=opc.tcp://127.0.0.1:" + port,
        "--plant-nodes=" + PenexPlant.NODES,
        "--plant-user=twin",
        "--plant-password-file=" + password);
  }
}
