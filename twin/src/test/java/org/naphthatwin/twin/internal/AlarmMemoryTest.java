package org.naphthatwin.twin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.twin.internal.Checks.INSTRUCTOR;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Backup;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.ReadOptions;

/** What an alarm remembers: when it came, why, and who acknowledged it. */
class AlarmMemoryTest {
  private static final String WARM = "alarms: {Warm: {watch: feed.T, above: 100 degC, delay: 0 s}}";

  @TempDir Path folder;

  private Rig model(String state, Instant start) {
    return new Rig(
        folder.resolve(state),
        Rig.penexWith(folder, WARM),
        start,
        parts -> new ModelMode(parts, parts.model()));
  }

  private static AlarmState acknowledge(Rig rig, String name, String comment) {
    rig.twin.alarms().acknowledge(OPERATOR, "Alarms." + name, rig.alarm(name).id(), comment);
    return rig.alarm(name);
  }

  @Test
  void anAcknowledgementKeepsTheTimeOfComingAndAnEarlierComment() {
    try (Rig rig = model("state", Rig.START)) {
      assertThat(rig.alarm("Warm").episode().points()).containsExactly("Model.feed.T");
      rig.step(1);
      rig.write(OPERATOR, "Model.feed.T", 180);
      rig.step(9);
      rig.twin.alarms().comment(INSTRUCTOR, "Alarms.Warm", rig.alarm("Warm").id(), "known");
      AlarmState state = acknowledge(rig, "Warm", "");
      assertThat(state.comment()).isEqualTo("known");
      assertThat(state.episode().since()).isEqualTo(Rig.START.plusSeconds(1));
      assertThat(rig.twin.alarms().present(state.alarm()).orElseThrow().reading())
          .isEqualTo("feed.T is 180 degC");

      rig.twin.alarms().comment(INSTRUCTOR, "Alarms.Warm", state.id(), "still known");
      assertThat(rig.alarm("Warm").episode().acknowledgedBy()).isEqualTo("op");
    }
  }

  @Test
  void anAcknowledgementIsOnTheDiskWhenItReturnsAndARestartChangesNothingOfIt() {
    AlarmState given;
    try (Rig rig = model("state", Rig.START)) {
      rig.step(1);
      given = acknowledge(rig, "Warm", "seen");
      Backup.copy(folder.resolve("state"), folder.resolve("killed"));
    }
    for (int hours = 1; hours <= 2; hours++) {
      try (Rig rig = model("killed", Rig.START.plus(Duration.ofHours(hours)))) {
        rig.step(10);
        assertThat(rig.alarm("Warm")).isEqualTo(given);
      }
    }
  }

  @Test
  void aSnapshotBringsBackWhoAcknowledgedAndWhenItCame() {
    try (Rig rig = model("state", Rig.START)) {
      rig.step(1);
      AlarmState given = acknowledge(rig, "Warm", "seen");
      rig.call(INSTRUCTOR, "Simulator.SaveSnapshot", "warm");
      rig.write(OPERATOR, "Model.feed.T", 95);
      rig.step(5);
      assertThat(rig.alarm("Warm").isRetained()).isFalse();
      rig.call(INSTRUCTOR, "Simulator.RestoreSnapshot", "warm");
      assertThat(rig.alarm("Warm").episode()).isEqualTo(given.episode());
      assertThat(rig.alarm("Warm").comment()).isEqualTo("seen");
    }
  }

  @Test
  void badInputStaysAcknowledgedWhileTheLinkComesUpAfterARestart() {
    AlarmState given;
    try (Rig rig = live(Rig.START)) {
      feedBadValues(rig);
      given = acknowledge(rig, "BadInput", "");
      assertThat(given.episode().points()).contains("Plant.9600TIC006");
    }
    try (Rig rig = live(Rig.START.plusSeconds(100))) {
      rig.step(1);
      feedBadValues(rig);
      assertThat(rig.alarm("BadInput")).isEqualTo(given);
    }
  }

  private Rig live(Instant start) {
    Case plant = Case.load("penex");
    LiveMode.Sources sources =
        new LiveMode.Sources(Optional.of("ns=2;s={tag}"), Optional.empty(), ReadOptions.DEFAULT);
    return new Rig(
        folder.resolve("state"), plant, start, parts -> new LiveMode(parts, plant, sources));
  }

  private static void feedBadValues(Rig rig) {
    PlantFeed feed = rig.twin.plantFeed().orElseThrow();
    feed.sources()
        .forEach(source -> feed.accept(source, 1, Quality.SENSOR_FAILURE, rig.clock.instant()));
    rig.step(5);
  }
}
