package org.naphthatwin.tests.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.cli.Main;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.tests.opcua.Waits;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.ReadOptions;

/** A real server, whose disk fails and recovers, and which is then killed. */
@EnabledOnOs(LINUX)
class DurabilityTest {
  private static final Actor READER = new Actor("test", Role.VIEWER, "test");
  private static final Span ALWAYS = Span.of(Instant.EPOCH, null);

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void historyAndEstimatesOutliveAFullDiskAndAKill() throws Exception {
    Path state = folder.resolve("state");
    History stored = new History(state.resolve("runs/penex.replay/" + StateFolder.HISTORY));
    double seenWhileFull;
    try (ChildProcess server =
        ChildProcess.ntwin(
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
            "serve",
            "--port=0",
            "--http-port=0",
            "--speed=10",
            "--state=" + state)) {
      String url = server.await("opc\\.tcp://\\S+");
      assertThat(ntwin("serve", "--port=0", "--http-port=0", "--state=" + state)).isEqualTo(2);
      assertThat(said.toString()).contains("in use by another server");
      assertThat(ntwin("backup", "--state=" + state, "-o", folder.resolve("copy").toString()))
          .isZero();

      limitFileSize(server, "0");
      server.await("Alarms.StorageFailure");
      try (UaClient client = UaClient.anonymous(url)) {
        double before = client.number("Model.product.T");
        Waits.until("the next row", () -> client.number("Model.product.T") != before);
        seenWhileFull = client.number("Model.product.T");
      }
      limitFileSize(server, "unlimited");
      Waits.until("the recovery", () -> storageAlarms(stored).equals(List.of(true, false)));
      server.signal("KILL");
      server.exitStatus();
    }

    Case penex = Case.load("penex");
    Recording days =
        new Recording(
            penex.unwrap(CaseTree.class).replay().orElseThrow(),
            penex,
            ReadOptions.DEFAULT,
            told -> {});
    Plan plan = Plan.replay(penex, false, days);
    try (Twin resumed =
            plan.build(
                StateFolder.open(state).mainPlant(), 1, Retention.DEFAULT, Clock.systemUTC());
        Twin unbroken =
            plan.build(
                StateFolder.open(folder.resolve("new")).mainPlant(),
                1,
                Retention.DEFAULT,
                Clock.systemUTC())) {
      assertThat(history(resumed, "Model.product.T")).contains(seenWhileFull);
      double time = present(resumed, "Simulator.Time");
      assertThat(time).isPositive();
      unbroken.simulator().step(time);
      for (String id : List.of("Estimate.bed1.activity", "Uncertainty.product.RON")) {
        assertThat(present(resumed, id)).isEqualTo(present(unbroken, id));
      }
    }
  }

  private int ntwin(String... arguments) {
    return Main.run(new PrintWriter(said), new PrintWriter(said), arguments);
  }

  /** Makes each write to a file fail, as on a full disk. */
  private static void limitFileSize(ChildProcess process, String bytes) throws Exception {
    Process limit =
        new ProcessBuilder("prlimit", "--pid=" + process.pid(), "--fsize=" + bytes + ":").start();
    assertThat(limit.waitFor()).isZero();
  }

  private static List<Boolean> storageAlarms(History history) {
    return history.events(READER, ALWAYS, 0).items().stream()
        .filter(event -> event.source().equals("Alarms.StorageFailure"))
        .map(event -> ((Event.AlarmState) event).active())
        .toList();
  }

  private static double present(Twin twin, String id) {
    return twin.points().read(twin.points().get(id)).number();
  }

  private static List<Double> history(Twin twin, String id) {
    return twin.history().raw(READER, twin.points().get(id), ALWAYS, 0, false).items().stream()
        .map(Sample::number)
        .toList();
  }
}
