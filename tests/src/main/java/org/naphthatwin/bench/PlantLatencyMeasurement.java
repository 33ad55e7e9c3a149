package org.naphthatwin.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.NodePeer;
import org.naphthatwin.tests.opcua.PenexPlant;
import org.naphthatwin.tests.opcua.ScratchFolder;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.tests.opcua.UaWatch;

/**
 * From a change in the control system to its notification at a client of {@code ntwin serve}, with
 * 10 ms publishing on both legs. The control system is node-opcua, and its share is included.
 */
public final class PlantLatencyMeasurement {
  private static final String TAG = "9600TIC006";
  private static final List<String> WATCHED = List.of("Plant." + TAG, "Model.feed.T");
  private static final int WARM_UP = 50;
  private static final int CHANGES = 300;

  private PlantLatencyMeasurement() {}

  public static void main(String[] args) throws Exception {
    int port = ChildProcess.freePort();
    try (ScratchFolder folder = new ScratchFolder();
        NodePeer plant = NodePeer.controlSystem()) {
      plant.ask(
          "start",
          "port",
          port,
          "pki",
          folder.path().resolve("pki").toString(),
          "tags",
          PenexPlant.readings());
      try (ChildProcess server =
              ChildProcess.ntwin(
                  ChildProcess.LAUNCHER_JVM,
                  "serve",
                  "--port=0",
                  "--http-port=0",
                  "--state=" + folder.path().resolve("state"),
                  "--plant=opc.tcp://127.0.0.1:" + port,
                  "--plant-nodes=" + PenexPlant.NODES);
          UaClient client = UaClient.anonymous(server.await("(?<=OPC UA  )opc\\.tcp://\\S+"))) {
        UaWatch watch = client.watch(10);
        watch.values(WATCHED, 0, 10);
        watch.awaitUpdate(update -> update.status().equals("Good"));
        measure(plant, watch);
        System.out.printf(Locale.ROOT, "server: %d MB resident at most%n", server.peakMegabytes());
      }
    }
  }

  private static void measure(NodePeer plant, UaWatch watch) throws Exception {
    double[][] millis = new double[WATCHED.size()][CHANGES];
    Random pauses = new Random(1);
    for (int i = -WARM_UP; i < CHANGES; i++) {
      // At no fixed phase to the publishing cycles.
      Thread.sleep(50 + pauses.nextInt(50));
      double celsius = 160 + 0.01 * i;
      long start = System.nanoTime();
      plant.ask("set", "tag", TAG, "value", celsius);
      for (int seen = 0; seen < WATCHED.size(); seen++) {
        UaWatch.Update update =
            watch.awaitUpdate(
                one -> one.value() instanceof Double value && Math.abs(value - celsius) < 1e-6);
        millis[WATCHED.indexOf(update.id())][Math.max(i, 0)] = (System.nanoTime() - start) / 1e6;
      }
    }
    for (int item = 0; item < WATCHED.size(); item++) {
      double[] sorted = millis[item];
      Arrays.sort(sorted);
      System.out.printf(
          Locale.ROOT,
          "plant change to %s, %d changes: median %.1f ms, 95th percentile %.1f ms, worst %.1f ms%n",
          WATCHED.get(item),
          CHANGES,
          sorted[CHANGES / 2],
          sorted[CHANGES * 95 / 100],
          sorted[CHANGES - 1]);
    }
  }
}
