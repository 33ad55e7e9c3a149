package org.naphthatwin.tests.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Backup;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;

/**
 * Makes the state folder that {@link ReleasedStateTest} opens, with no private key in it. Run it
 * once for a release, and never replace the file of an earlier one. Its arguments are a new scratch
 * folder and the zip file to write.
 */
final class StateFixture {
  static final Instant MADE = Instant.parse("2030-01-01T00:00:00Z");
  static final String USER = "example";
  static final String PASSWORD = "of a test, and no secret";
  static final String SNAPSHOT = "kept";

  private StateFixture() {}

  public static void main(String[] args) throws IOException {
    Path state = Path.of(args[0], "state");
    for (Served mode : Served.values()) {
      ManualClock clock = new ManualClock(MADE);
      try (Twin twin = mode.build(state, clock)) {
        use(mode, twin, clock);
      }
    }
    new Users(state).add(USER, Role.OPERATOR, PASSWORD);
    new TrustStore(state)
        .trust(
            OwnCertificateStore.selfSigned("urn:example", List.of("localhost"), MADE)
                .certificate());

    Path copy = Path.of(args[0], "copy");
    Backup.copy(state, copy);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(args[1])));
        Stream<Path> files = Files.walk(copy)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(new ZipEntry(copy.relativize(file).toString()));
        Files.copy(file, zip);
      }
    }
  }

  private static void use(Served mode, Twin twin, ManualClock clock) {
    switch (mode) {
      case MODEL -> twin.points().write(Checks.OPERATOR, twin.points().get("Model.feed.T"), 150);
      case REPLAY -> {}
      case PLANT -> reportAnAgedCatalyst(twin);
      case TRAINING -> {
        call(twin, "Simulator.StartScenario", "feed-pump-trip");
        twin.points().write(Checks.OPERATOR, twin.points().get("Control.inlet.SP"), 150);
        twin.simulator().step(144);
        call(twin, "Trip.ShutDown");
      }
    }
    clock.advance(Duration.ofSeconds(6));
    twin.simulator().step(6);
    if (mode != Served.PLANT) {
      call(twin, "Simulator.SaveSnapshot", SNAPSHOT);
    }
  }

  private static void reportAnAgedCatalyst(Twin twin) {
    Case penex = Case.load("penex");
    Simulation truth = penex.model().newSimulation();
    truth.set("bed1.activity", 0.8);
    PlantFeed feed = twin.plantFeed().orElseThrow();
    for (PlantFeed.Source source : feed.sources()) {
      Tag tag = penex.tags().find(source.tag()).orElseThrow();
      feed.accept(source, tag.unit().fromSi(truth.get(tag.variable())), Quality.GOOD, MADE);
    }
    twin.simulator().step(1);
    List<Tag> lines = penex.tags().withRole(Tag.Role.LABORATORY);
    call(
        twin,
        "Laboratory.Submit",
        MADE.toString(),
        lines.stream().map(Tag::name).toList(),
        lines.stream().map(tag -> tag.unit().fromSi(truth.get(tag.variable()))).toList());
  }

  static List<Object> call(Twin twin, String command, Object... arguments) {
    return twin.commands().call(Checks.INSTRUCTOR, command, List.of(arguments));
  }
}
