package org.naphthatwin.twin.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.twin.internal.Checks.VIEWER;
import static org.naphthatwin.twin.internal.Checks.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.Rig;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Requests;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.thread.ModelThread;

/** The history when its file is ill-treated, and its outline for a chart. */
class StorageTest {
  private static final Instant T0 = Rig.START;

  @TempDir Path folder;
  private final ManualClock clock = new ManualClock(T0);
  private final Point level;
  private Path file;
  private Recorder recorder;
  private volatile Optional<String> trouble = Optional.empty();

  StorageTest() {
    Points points = new Points(new Requests(new ModelThread(), new Events(clock), () -> {}), clock);
    level = points.add(Point.number("Level", Quantity.DIMENSIONLESS, "").historized());
  }

  @BeforeEach
  void open() {
    file = folder.resolve("run").resolve("history.db");
    recorder =
        new Recorder(
            file, new Retention(Duration.ofDays(9), 8 << 20), clock, cause -> trouble = cause);
  }

  @AfterEach
  void close() {
    recorder.close();
  }

  private void record(double value, Quality quality) {
    clock.advance(Duration.ofSeconds(1));
    recorder.recordChanges(List.of(level.sample(value, quality, clock.instant())));
  }

  private void store(double value) {
    record(value, Quality.GOOD);
    recorder.flush();
  }

  private List<Double> stored(Path in) {
    return new History(in)
        .raw(VIEWER, level, Span.of(T0, null), 0, false).items().stream()
            .map(Sample::number)
            .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileThatIsTakenAwayIsBegunAnewAndTheLossIsTold(boolean moved) throws IOException {
    recorder.keep("estimates", new byte[] {7});
    store(1);
    store(2);
    Path elsewhere = folder.resolve("moved.db");
    if (moved) {
      Files.move(file, elsewhere);
    } else {
      Files.delete(file);
    }
    recorder.flush();
    store(3);
    assertThat(stored(file)).containsExactly(2.0, 3.0);
    assertThat(new History(file).kept("estimates")).hasValue(new byte[] {7});
    assertThat(trouble.orElseThrow()).contains("was deleted or replaced");
    if (moved) {
      assertThat(stored(elsewhere)).containsExactly(1.0, 2.0);
    }
    clock.advance(Duration.ofMinutes(11));
    store(4);
    assertThat(trouble).isEmpty();
  }

  @Test
  void aLogThatIsDeletedLosesNothing() throws IOException {
    store(1);
    Files.delete(Database.log(file));
    store(2);
    assertThat(stored(file)).containsExactly(1.0, 2.0);
  }

  @Test
  void aReadersOpenCursorIsToldOfAndCannotGrowTheLogWithoutBound() throws Exception {
    store(1);
    store(2);
    try (Connection reader = Database.openForReading(file);
        PreparedStatement query = reader.prepareStatement("SELECT name FROM sqlite_master");
        ResultSet cursor = query.executeQuery()) {
      assertThat(cursor.next()).isTrue();
      Random random = new Random(1);
      await(
          "the warning",
          () -> {
            byte[] state = new byte[1 << 20];
            random.nextBytes(state);
            recorder.keep("large", state);
            return trouble.isPresent();
          });
      assertThat(trouble.orElseThrow()).contains("keeping a query open", "waits in memory");
      assertThat(Files.size(Database.log(file))).isLessThan(10 << 20);
      record(3, Quality.GOOD);
    }
    await("the recovery", () -> trouble.isEmpty());
    assertThat(stored(file)).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void whereNoIndexCanBeMadeTheLogIsStillRead() throws IOException {
    recorder.keep("estimates", new byte[] {1});
    recorder.close();
    open();
    recorder.keep("estimates", new byte[] {2});
    recorder.flush();
    // As a kill leaves them, on a disk where the index cannot be made.
    Path killed = Files.copy(file, folder.resolve("history.db"));
    Files.copy(Database.log(file), Database.log(killed));
    Files.createSymbolicLink(Database.logIndex(killed), folder.resolve("nowhere").resolve("index"));
    Checks.assertRefused(Refusal.FAILED, () -> stored(killed));
    assertThat(new History(killed).kept("estimates")).hasValue(new byte[] {2});
  }

  @Test
  void anOutlineKeepsEveryGapAndTheValueThatStoodAtItsStart() {
    for (int i = 0; i < 1000; i++) {
      record(i, i == 333 ? Quality.BAD : Quality.GOOD);
    }
    recorder.close();
    clock.advance(Duration.ofSeconds(500));
    open();
    store(-1);
    List<Sample> outline =
        new History(file).outline(VIEWER, level, T0.plusMillis(10_500), clock.instant(), 10);
    assertThat(outline).hasSizeLessThanOrEqualTo(33);
    assertThat(outline.get(0).number()).isEqualTo(9);
    assertThat(
            outline.stream()
                .filter(sample -> sample.quality().isBad())
                .map(sample -> Duration.between(T0, sample.time()).toSeconds()))
        .containsExactly(334L, 1000L);
    assertThat(outline.get(outline.size() - 1).number()).isEqualTo(-1);
  }
}
