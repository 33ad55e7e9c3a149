package org.naphthatwin.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Model;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.NodeInstalled;
import org.naphthatwin.tests.twin.PenexDays;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.plant.Recording;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.FmuExport;
import org.naphthatwin.web.internal.WebFace;
import org.naphthatwin.web.internal.WebSettings;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The real {@code ntwin serve} in headless Chromium. The checks are in tests/node/web. */
@ExtendWith(NodeInstalled.class)
class BrowserTest {
  private static final String PASSWORD = "correct horse battery";

  @TempDir Path folder;

  @Test
  void aNewcomerSeesALiveReplayDownloadsItsModelAndIsToldWhenItGoesStale() throws Exception {
    Path fmu = folder.resolve("download.fmu");
    try (ChildProcess server = serve("penex");
        ChildProcess browser = Pages.script("replay.mjs", Pages.urlOf(server), fmu.toString())) {
      browser.await("^hang$");
      server.signal("STOP");
      browser.await("^resume$");
      server.signal("CONT");
      assertThat(browser.exitStatus()).as(browser::transcript).isZero();
    }
    try (ZipFile zip = new ZipFile(fmu.toFile())) {
      byte[] description = zip.getInputStream(zip.getEntry("modelDescription.xml")).readAllBytes();
      assertThat(new String(description, UTF_8)).contains("fmiVersion=\"2.0\"", "product.RON");
    }
  }

  @Test
  void aTraineeOnATabletPassesAWholeExercise() throws Exception {
    Users users = new Users(folder.resolve("state"));
    users.add("teacher", Role.INSTRUCTOR, PASSWORD);
    users.add("trainee", Role.OPERATOR, PASSWORD);
    try (ChildProcess server = serve("lead-lag", "--train");
        ChildProcess browser = Pages.script("exercise.mjs", Pages.urlOf(server), PASSWORD)) {
      assertThat(browser.exitStatus()).as(browser::transcript).isZero();
    }
  }

  @Test
  void thePageTellsTheTruthOfBadRowsAlarmsAndAKilledServer() throws Exception {
    new Users(folder.resolve("state")).add("ann", Role.INSTRUCTOR, PASSWORD);
    new Users(folder.resolve("replay")).add("ann", Role.INSTRUCTOR, PASSWORD);
    String alarms =
        """
        format: 1
        extends: penex
        alarms:
          First: {watch: feed.T, above: 100 degC, delay: 0 s, severity: 900}
          Second: {watch: feed.T, above: 110 degC, delay: 0 s}
        """;
    String plant = Files.writeString(folder.resolve("case.yaml"), alarms).toString();
    String[] model = {plant, "--no-replay", "--http-port=" + ChildProcess.freePort()};
    try (ChildProcess server = serve(model);
        Host replay = frozenReplayWithABlankInThirdRow();
        WebFace face = WebFace.start(replay, WebSettings.loopback(0), new WithoutWindows());
        ChildProcess browser =
            Pages.script("truth.mjs", Pages.urlOf(server), face.url().toString(), PASSWORD)) {
      browser.await("^kill$");
      server.signal("KILL");
      server.exitStatus();
      try (ChildProcess again = serve(model)) {
        assertThat(browser.exitStatus())
            .as(() -> browser.transcript() + again.transcript())
            .isZero();
      }
    }
  }

  private Host frozenReplayWithABlankInThirdRow() throws IOException {
    Case penex = Case.load("penex");
    List<String> lines = PenexDays.lines();
    lines.set(3, lines.get(3).replaceFirst(",[^,]*", ","));
    Source file = Source.of(Files.write(folder.resolve("days.csv"), lines));
    Plan plan =
        Plan.replay(penex, false, new Recording(file, penex, ReadOptions.DEFAULT, told -> {}));
    Clock clock = Clock.systemUTC();
    return Host.withMainPlant(
        StateFolder.open(folder.resolve("replay")),
        clock,
        own -> plan.build(own, 1, Retention.DEFAULT, clock));
  }

  private static final class WithoutWindows implements FmuExport {
    @Override
    public byte[] pack(Model model, int version) {
      return new byte[] {1};
    }

    @Override
    public List<String> missing(int version) {
      return List.of("no library for x86_64-windows: install a compiler");
    }
  }

  private ChildProcess serve(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0"));
    if (Stream.of(options).noneMatch(option -> option.startsWith("--http-port"))) {
      arguments.add("--http-port=0");
    }
    arguments.addAll(List.of("--state", folder.resolve("state").toString()));
    arguments.addAll(List.of(options));
    return ChildProcess.ntwin(List.of("-XX:TieredStopAtLevel=1"), arguments.toArray(String[]::new));
  }
}
