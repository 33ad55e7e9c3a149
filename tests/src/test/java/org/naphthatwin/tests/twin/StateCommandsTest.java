package org.naphthatwin.tests.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.cli.Main;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The commands that read a state folder: backup, serve --check and history export. */
class StateCommandsTest {
  private static final Case PENEX = Case.load("penex");
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

  @TempDir Path folder;
  private final ManualClock clock = new ManualClock(START);
  private String out = "";
  private String err = "";

  private int ntwin(Object... arguments) {
    StringWriter printed = new StringWriter();
    StringWriter told = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(printed, true),
            new PrintWriter(told, true),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    out = printed.toString();
    err = told.toString();
    return status;
  }

  private Path state() {
    return folder.resolve("state");
  }

  private int check(Path state, String... more) {
    return ntwin(
        Stream.concat(
                Stream.of(
                    "serve",
                    "--check",
                    "--no-replay",
                    "--port=0",
                    "--http-port=0",
                    "--state=" + state),
                Stream.of(more))
            .toArray());
  }

  private Twin build(Plan plan) {
    return plan.build(StateFolder.open(state()).mainPlant(), 1, Retention.DEFAULT, clock);
  }

  private void step(Twin twin, int seconds) {
    clock.advance(Duration.ofSeconds(seconds));
    twin.simulator().step(seconds);
  }

  @Test
  void aBackupFollowsLinksAndRefusesOneThatLeadsNowhere() throws IOException {
    build(Plan.model(PENEX, false)).close();
    Path disk = Files.move(state().resolve("runs"), folder.resolve("other disk"));
    Files.createSymbolicLink(state().resolve("runs"), disk);
    assertThat(ntwin("backup", "--state", state(), "-o", folder.resolve("copy"))).as(err).isZero();
    assertThat(folder.resolve("copy/runs/penex.model/history.db")).isNotEmptyFile();
    assertThat(Files.isSymbolicLink(folder.resolve("copy/runs"))).isFalse();

    assertThat(ntwin("backup", "--state", state(), "-o", disk.resolve("inside"))).isEqualTo(2);
    Files.move(disk, folder.resolve("unmounted"));
    assertThat(ntwin("backup", "--state", state(), "-o", folder.resolve("second"))).isEqualTo(2);
    assertThat(err).contains("runs is a link that leads nowhere");
  }

  @Test
  void aDamagedHistoryFailsTheCheckAndLeavesNoBackupThatOpens() throws IOException {
    build(Plan.model(PENEX, false)).close();
    try (RandomAccessFile file =
        new RandomAccessFile(state().resolve("runs/penex.model/history.db").toFile(), "rw")) {
      file.seek(2 * 4096);
      file.write(new byte[4096]);
    }
    assertThat(check(state())).isEqualTo(2);
    assertThat(err).contains("history.db is damaged");
    assertThat(ntwin("backup", "--state", state(), "-o", folder.resolve("copy"))).isNotZero();
    assertThat(check(folder.resolve("copy"))).isEqualTo(2);
    assertThat(err).contains("a backup that did not finish");
  }

  @Test
  void theCertificateHasThePagesNameOrElseThatIsTold() {
    assertThat(check(state(), "--https", "--http-host=twin.example")).as(err).isZero();
    assertThat(new OwnCertificateStore(state()).find().orElseThrow().hosts())
        .contains("twin.example");
    assertThat(check(state(), "--https", "--http-host=new.example")).isZero();
    assertThat(err).contains("ntwin trust renew --host new.example");
  }

  @Test
  void aTemporaryFolderThatCannotHoldALibraryIsDoneWithout() throws Exception {
    List<String> java =
        List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder.resolve("missing"));
    build(Plan.model(PENEX, false)).close();
    try (ChildProcess backup =
        ChildProcess.ntwin(
            java, "backup", "--state=" + state(), "-o", folder.resolve("copy").toString())) {
      assertThat(backup.exitStatus()).as(backup::transcript).isZero();
      assertThat(backup.transcript()).contains("Copied 2 files").doesNotContain("Exception");
    }
  }

  @Test
  void anExportedReplayCalibratesToWhatItsFileDoes() throws IOException {
    Path days = Files.write(folder.resolve("days.csv"), PenexDays.lines().subList(0, 7));
    try (Twin twin =
        build(
            Plan.replay(
                PENEX,
                false,
                new Recording(Source.of(days), PENEX, ReadOptions.DEFAULT, told -> {})))) {
      for (int row = 1; row < 9; row++) {
        step(twin, 2);
      }
    }
    Path exported = folder.resolve("exported.csv");
    assertThat(ntwin("history", "export", "--state", state(), "-o", exported)).as(err).isZero();
    assertThat(err)
        .contains("Exported 6 rows, 6 of them", "left out 3 rows that the replay repeated");
    double activity = fittedActivity(days);
    assertThat(activity).isNotCloseTo(1, within(1e-3));
    assertThat(fittedActivity(exported)).isCloseTo(activity, within(1e-6));
    Path workbook = folder.resolve("exported.xlsx");
    assertThat(ntwin("history", "export", "--state", state(), "-o", workbook)).as(err).isZero();
    assertThat(fittedActivity(workbook)).isCloseTo(activity, within(1e-6));
  }

  private double fittedActivity(Path data) {
    Path fitted = folder.resolve(data.getFileName() + ".yaml");
    assertThat(
            ntwin(
                "calibrate",
                "penex",
                "--data",
                data,
                "--free",
                "bed1.activity",
                "--folds",
                "0",
                "-o",
                fitted))
        .as(err)
        .isZero();
    return Case.load(fitted).model().variables().get("bed1.activity").start();
  }

  @Test
  void aLivePlantIsExportedAsMeansOfGoodValuesAndARowForEachSample() throws IOException {
    String tags =
        """
        format: 1
        extends: penex
        tags:
          9600TIC006: {nodeId: "ns=2;s=in", staleness: 1 d}
          9600TI018: {nodeId: "ns=2;s=out", staleness: 1 d}
        """;
    Path file = Files.writeString(folder.resolve("case.yaml"), tags);
    Plan plan =
        Plan.live(
            Case.load(file),
            new LiveMode.Sources(Optional.empty(), Optional.empty(), ReadOptions.DEFAULT));
    try (Twin twin = build(plan)) {
      hold(twin, 160, Quality.GOOD, 45);
      hold(twin, 164, Quality.GOOD, 15);
      hold(twin, 999, Quality.SENSOR_FAILURE, 60);
      hold(twin, 170, Quality.GOOD, 30);
      Actor operator = new Actor("op", Role.OPERATOR, "test");
      twin.commands()
          .call(
              operator,
              "Laboratory.Submit",
              List.of(
                  START.plusSeconds(140 * 60).toString(),
                  List.of("lab.iC5", "lab.nC5"),
                  List.of(3.17, 2.51)));
      hold(twin, 175, Quality.GOOD, 29);
    }
    clock.advance(Duration.ofMinutes(121));
    try (Twin twin = build(plan)) {
      hold(twin, 150, Quality.GOOD, 30);
    }

    assertThat(ntwin("history", "export", file, "--state", state())).as(err).isZero();
    assertThat(out.lines())
        .containsExactly(
            "time,9600TIC006 [degC],9600TI018 [degC],lab.iC5 [tonmol/d],lab.nC5 [tonmol/d]",
            "2030-01-01T00:00:00Z,161,185,,",
            "2030-01-01T02:20:00Z,170,185,3.17,2.51",
            "2030-01-01T05:00:00Z,150,185,,");
    assertThat(err)
        .contains(
            "left out 1 row with no good value of the input 9600TIC006",
            "no value of the input 9600PI056");
    assertThat(ntwin("run", file, "--inputs", Files.writeString(folder.resolve("live.csv"), out)))
        .as(err)
        .isZero();

    assertThat(
            ntwin(
                "history",
                "export",
                file,
                "--state",
                state(),
                "--from=2030-01-01T03:30+03:00",
                "--to=2030-01-01 01:00",
                "--interval=15min"))
        .isZero();
    assertThat(out.lines().skip(1))
        .containsExactly("2030-01-01T00:30:00Z,160,185", "2030-01-01T00:45:00Z,164,185");
    assertThat(ntwin("history", "export", file, "--state", state(), "--from=2031-01-01"))
        .isEqualTo(2);
    assertThat(err).contains("the twin ran between 2030-01-01T00:00:00Z and 2030-01-01T05:30:00Z");
    assertThat(ntwin("history", "export", file, "--state", state(), "--from=yesterday"))
        .isEqualTo(2);
    assertThat(ntwin("history", "export", "reformer", "--state", state())).isEqualTo(2);
    assertThat(err).contains("has no history of reformer");
  }

  /** The plant says this now, and then nothing for some minutes. */
  private void hold(Twin twin, double inlet, Quality quality, int minutes) {
    PlantFeed feed = twin.plantFeed().orElseThrow();
    for (PlantFeed.Source source : feed.sources()) {
      boolean isInlet = source.tag().equals("9600TIC006");
      feed.accept(source, isInlet ? inlet : 185, isInlet ? quality : Quality.GOOD, clock.instant());
    }
    twin.change(() -> {});
    clock.advance(Duration.ofMinutes(minutes));
    feed.linkAlive();
  }
}
