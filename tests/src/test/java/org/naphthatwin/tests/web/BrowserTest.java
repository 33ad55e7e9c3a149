package org.naphthatwin.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.NodeInstalled;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;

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

  private ChildProcess serve(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0", "--http-port", "0"));
    arguments.addAll(List.of("--state", folder.resolve("state").toString()));
    arguments.addAll(List.of(options));
    return ChildProcess.ntwin(List.of("-XX:TieredStopAtLevel=1"), arguments.toArray(String[]::new));
  }
}
