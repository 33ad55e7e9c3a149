package org.naphthatwin.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.tests.server.StateFixture.MADE;
import static org.naphthatwin.tests.server.StateFixture.SNAPSHOT;
import static org.naphthatwin.tests.server.StateFixture.call;
import static org.naphthatwin.tests.stored.Released.SNAPSHOTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.tests.stored.LaterCase;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.workbench.cases.Case;

/** The snapshots that 0.1.0 saved of every bundled case, in today's case with one species more. */
class ReleasedSnapshotsTest {
  @TempDir Path folder;

  static List<String> snapshots() {
    return SNAPSHOTS.names();
  }

  private static double now(Twin twin, String id) {
    return twin.points().read(twin.points().get(id)).number();
  }

  private Twin restoredWhole(String snapshot, String changes) throws IOException {
    Path state = folder.resolve("state");
    Path kept = state.resolve("runs/" + snapshot.replace('/', '.') + "/snapshots");
    Files.write(
        Files.createDirectories(kept).resolve(SNAPSHOT + ".snapshot"),
        SNAPSHOTS.files().get(snapshot + ".snapshot"));
    Case plant =
        LaterCase.withAnotherSpecies(changes, snapshot.substring(0, snapshot.indexOf('/')), folder);
    Served mode = snapshot.endsWith("training") ? Served.TRAINING : Served.MODEL;
    Twin twin = mode.build(plant, state, new ManualClock(MADE));
    call(twin, "Simulator.RestoreSnapshot", SNAPSHOT);
    for (List<String> line : SNAPSHOTS.lines(snapshot)) {
      assertThat(now(twin, line.get(0)))
          .as(line.get(0))
          .isCloseTo(Double.parseDouble(line.get(1)), within(0.01));
    }
    return twin;
  }

  @ParameterizedTest
  @MethodSource("snapshots")
  void opensAndRunsOnWithItsOwnFeed(String snapshot) throws IOException {
    try (Twin twin = restoredWhole(snapshot, "")) {
      double share = now(twin, "Model.feed.flow.nC6") / now(twin, "Model.feed.flow.nC5");
      twin.simulator().step(10);
      assertThat(now(twin, "Simulator.Time")).isEqualTo(50);
      assertThat(now(twin, "Model.feed.flow." + LaterCase.GAINED)).isZero();
      assertThat(now(twin, "Model.feed.flow.nC6") / now(twin, "Model.feed.flow.nC5"))
          .isCloseTo(share, within(1e-9));
    }
  }

  @Test
  void aTrainersOpensInACaseThatGainedACoolerAndABed() throws IOException {
    String more =
        """
        units:
          cooler2: {type: cooler, T: 140 degC}
          bed3: {type: bed, length: 2 m, diameter: 2 m, bulkDensity: 1250 kg/m3, pressureDrop: none}
        """;
    try (Twin twin = restoredWhole("lead-lag/training", more)) {
      twin.simulator().step(10);
      assertThat(now(twin, "Control.cooler2.SP")).isCloseTo(140, within(1e-9));
      assertThat(now(twin, "Model.bed3.inletT")).isCloseTo(140, within(1.0));
      assertThat(now(twin, "Model.bed3.activity")).isOne();
    }
  }
}
