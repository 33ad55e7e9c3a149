package org.naphthatwin.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.NodePeer;
import org.naphthatwin.tests.opcua.PenexPlant;
import org.naphthatwin.tests.opcua.ScratchFolder;
import org.naphthatwin.tests.opcua.UaClient;

/**
 * A first start of {@code ntwin serve} beside a control system that has a day's history of 50 tags
 * at one sample a minute, while a client reads. The stand-in's own time is included.
 */
public final class BackfillMeasurement {
  private static final int TAGS = 50;
  private static final int MINUTES = 24 * 60;

  private BackfillMeasurement() {}

  public static void main(String[] args) throws Exception {
    int port = ChildProcess.freePort();
    Map<String, Double> readings = new HashMap<>(PenexPlant.readings());
    StringBuilder unit = new StringBuilder("format: 1\nextends: penex\ntags:\n");
    for (int i = readings.size(); i < TAGS; i++) {
      readings.put("TI" + i, requireNonNull(readings.get("9600TI01" + (3 + i % 5))));
      unit.append("  TI" + i + ": {variable: bed1.T" + (1 + i % 5) + ", unit: degC}\n");
    }
    try (ScratchFolder folder = new ScratchFolder();
        NodePeer plant = NodePeer.controlSystem()) {
      plant.ask(
          "start",
          "port",
          port,
          "pki",
          folder.path().resolve("pki").toString(),
          "tags",
          readings,
          "listen",
          false);
      String from = Instant.now().minusSeconds(60L * MINUTES).toString();
      plant.ask(
          "remember",
          "tags",
          readings,
          "from",
          from,
          "step",
          60_000,
          "count",
          MINUTES,
          "rise",
          0.001);
      try (ChildProcess server =
              ChildProcess.ntwin(
                  ChildProcess.LAUNCHER_JVM,
                  "serve",
                  Files.writeString(folder.path().resolve("unit.yaml"), unit).toString(),
                  "--port=0",
                  "--http-port=0",
                  "--state=" + folder.path().resolve("state"),
                  "--plant=opc.tcp://127.0.0.1:" + port,
                  "--plant-nodes=" + PenexPlant.NODES);
          UaClient client = UaClient.anonymous(server.await("(?<=OPC UA  )opc\\.tcp://\\S+"))) {
        plant.ask("listen");
        measure(client);
        System.out.println(server.await("Filled .*"));
        System.out.printf(Locale.ROOT, "server: %d MB resident at most%n", server.peakMegabytes());
      }
    }
  }

  private static void measure(UaClient client) throws Exception {
    while (!isFilling(client)) {
      Thread.sleep(20);
    }
    long start = System.nanoTime();
    List<Double> millis = new ArrayList<>();
    for (boolean filling = true; filling; Thread.sleep(50)) {
      long asked = System.nanoTime();
      filling = isFilling(client);
      millis.add((System.nanoTime() - asked) / 1e6);
    }
    Collections.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "a day of %d tags filled in %.1f s; %d reads meanwhile: median %.1f ms, worst %.1f ms%n",
        TAGS,
        (System.nanoTime() - start) / 1e9,
        millis.size(),
        millis.get(millis.size() / 2),
        millis.get(millis.size() - 1));
  }

  private static boolean isFilling(UaClient client) throws Exception {
    return String.valueOf(client.read("Twin.Status").value().value()).contains("filling");
  }
}
