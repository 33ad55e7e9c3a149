package org.naphthatwin.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.tests.server.StateFixture.MADE;
import static org.naphthatwin.tests.server.StateFixture.SNAPSHOT;
import static org.naphthatwin.tests.server.StateFixture.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Logins;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.workbench.cases.Case;

/**
 * A state folder of the first release, made by {@link StateFixture}, opens whole. If this fails,
 * users' folders would too: write a migration, and leave the file as it is.
 */
class ReleasedStateTest {
  @TempDir Path state;

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("released/state-0.1.0.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = state.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  Case plant(Served mode) {
    return Case.load(mode.caseName());
  }

  private Twin open(Served mode) {
    return mode.build(plant(mode), state, new ManualClock(MADE.plus(Duration.ofHours(1))));
  }

  private static Sample now(Twin twin, String id) {
    return twin.points().read(twin.points().get(id));
  }

  /** The last value that the release recorded. */
  private static double recorded(Twin twin, String id) {
    return twin.history()
        .asOf(List.of(twin.points().get(id)), MADE.plusSeconds(60))
        .get(0)
        .number();
  }

  @Test
  void itsLoginAndCertificateHold() {
    assertThat(new Logins(new Users(state)).login(StateFixture.USER, StateFixture.PASSWORD, "test"))
        .map(User::role)
        .contains(Role.OPERATOR);
    assertThat(new TrustStore(state).trusted()).hasSize(1);
  }

  @Test
  void aLivePlantResumesWithItsEstimatesSamplesAndEvents() {
    try (Twin twin = open(Served.PLANT)) {
      String activity = "Estimate.bed1.activity";
      assertThat(now(twin, activity).number())
          .isLessThan(0.9)
          .isCloseTo(recorded(twin, activity), within(1e-9));
      assertThat(now(twin, "Plant.lab.iC5").time()).isEqualTo(MADE);
      assertThat(now(twin, "Plant.lab.iC5").number()).isEqualTo(recorded(twin, "Plant.lab.iC5"));
      assertThat(twin.history().events(Checks.INSTRUCTOR, Span.of(MADE, null), 0).items())
          .extracting(Event::source)
          .contains("Laboratory", "Laboratory.Submit");
    }
  }

  @Test
  void aReplayResumesAndItsSnapshotOpens() {
    try (Twin twin = open(Served.REPLAY)) {
      assertThat(now(twin, "Twin.Status").value()).asString().contains("row 4 of 46");
      twin.simulator().step(4);
      call(twin, "Simulator.RestoreSnapshot", SNAPSHOT);
      assertThat(now(twin, "Twin.Status").value()).asString().contains("row 4 of 46");
      String activity = "Estimate.bed1.activity";
      assertThat(now(twin, activity).number()).isCloseTo(recorded(twin, activity), within(1e-9));
    }
  }

  @Test
  void aModelsSnapshotOpens() {
    try (Twin twin = open(Served.MODEL)) {
      call(twin, "Simulator.RestoreSnapshot", SNAPSHOT);
      assertThat(now(twin, "Simulator.Time").number()).isEqualTo(6);
      assertThat(now(twin, "Model.feed.T").number()).isEqualTo(150);
      assertThat(now(twin, "Model.bed1.T1").number())
          .isCloseTo(recorded(twin, "Model.bed1.T1"), within(0.01));
    }
  }

  @Test
  void anExerciseGoesOnFromItsSnapshotToADebrief() {
    try (Twin twin = open(Served.TRAINING)) {
      call(twin, "Simulator.RestoreSnapshot", SNAPSHOT);
      assertThat(now(twin, "Simulator.Time").number()).isEqualTo(150);
      for (String id :
          List.of(
              "Model.feed.T",
              "Model.bed1.T2",
              "Model.bed2.T2",
              "Control.inlet.SP",
              "Control.feedRate.Position",
              "Control.pressure.OP")) {
        assertThat(now(twin, id).number()).as(id).isCloseTo(recorded(twin, id), within(0.01));
      }
      assertThat(now(twin, "Simulator.Faults").value()).asString().contains("feed-pump-trip");
      assertThat(twin.alarms().find("Alarms.Trip").orElseThrow().active()).isTrue();
      twin.simulator().step(10);
      call(twin, "Simulator.StopScenario");
      assertThat(call(twin, "Exercise.Debrief").get(0))
          .asString()
          .contains("Inlet temperature setpoint: 150", "shut down by hand");
    }
  }
}
