package org.naphthatwin.twin.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.naphthatwin.twin.internal.Checks.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Requests;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.thread.ModelThread;

class HistoryTest {
  private static final Instant T0 = Instant.parse("2030-01-01T12:00:00Z");

  @TempDir Path folder;
  private final ManualClock clock = new ManualClock(T0);
  private final Points points =
      new Points(new Requests(new ModelThread(), new Events(clock), () -> {}), clock);
  private final Point level = points.add(number("Plant.level").historized());
  private final Point secret = points.add(number("Fault").historized().visibleTo(Role.INSTRUCTOR));
  private final Point unrecorded = points.add(number("Model.k"));
  private volatile Optional<String> trouble = Optional.empty();
  private Path file;
  private Recorder recorder;
  private History history;

  private static Point.Builder number(String id) {
    return Point.number(id, Quantity.DIMENSIONLESS, "");
  }

  @BeforeEach
  void open() {
    file = folder.resolve("odd ?name# 100%").resolve("history.db");
    reopen(Retention.DEFAULT);
  }

  private void reopen(Retention retention) {
    if (recorder != null) {
      recorder.close();
    }
    recorder = new Recorder(file, retention, clock, cause -> trouble = cause);
    history = new History(file);
  }

  @AfterEach
  void close() {
    recorder.close();
  }

  private static Instant at(double seconds) {
    return T0.plusMillis(Math.round(1000 * seconds));
  }

  private void record(double seconds, double value, Quality quality) {
    recorder.recordChanges(List.of(level.sample(value, quality, at(seconds))));
  }

  /** 10, 20, ... 90 at as many seconds; 40 is bad and 70 uncertain. Half lie in each table. */
  private void recordRamp() {
    for (int t = 10; t <= 90; t += 10) {
      record(t, t, t == 40 ? Quality.BAD : t == 70 ? Quality.UNCERTAIN : Quality.GOOD);
      if (t == 50) {
        clock.advance(Duration.ofHours(1));
        recorder.flush();
      }
    }
    recorder.flush();
  }

  private static <T> List<T> all(Page<T> page, int most) {
    List<T> items = new ArrayList<>();
    for (Page<T> p = page; p != null; p = p.next().map(next -> next.get()).orElse(null)) {
      assertThat(p.items()).hasSizeLessThanOrEqualTo(most);
      items.addAll(p.items());
    }
    return items;
  }

  private List<Object> raw(Integer start, Integer end, int most, boolean bounds) {
    Span span = Span.of(start == null ? null : at(start), end == null ? null : at(end));
    return values(all(history.raw(Checks.VIEWER, level, span, most, bounds), most));
  }

  private static List<Object> values(List<Sample> samples) {
    return samples.stream().map(s -> s.value() == null ? s.quality().label() : s.value()).toList();
  }

  private List<Sample> processed(int start, int end, double interval, Aggregate aggregate) {
    Duration step = Duration.ofMillis((long) (1000 * interval));
    Span span = Span.of(at(start), at(end));
    return all(history.processed(Checks.VIEWER, level, span, step, aggregate), History.PAGE_SIZE);
  }

  @Test
  void rawValuesFollowPart11AtEveryPageSize() {
    recordRamp();
    String none = Quality.NO_BOUND.label();
    for (int most : List.of(1, 2, 3, 100)) {
      assertThat(raw(30, 60, most, false)).containsExactly(30.0, 40.0, 50.0);
      assertThat(raw(30, 60, most, true)).containsExactly(30.0, 40.0, 50.0, 60.0);
      assertThat(raw(35, 65, most, true)).containsExactly(30.0, 40.0, 50.0, 60.0, 70.0);
      assertThat(raw(60, 30, most, false)).containsExactly(60.0, 50.0, 40.0);
      assertThat(raw(65, 35, most, true)).containsExactly(70.0, 60.0, 50.0, 40.0, 30.0);
      assertThat(raw(0, 15, most, true)).containsExactly(none, 10.0, 20.0);
      assertThat(raw(85, 99, most, true)).containsExactly(80.0, 90.0, none);
      assertThat(raw(30, 30, most, false)).containsExactly(30.0);
      assertThat(raw(30, 30, most, true)).containsExactly(30.0, 40.0);
      assertThat(raw(31, 32, most, false)).isEmpty();
      assertThat(raw(80, null, most, false)).containsExactly(80.0, 90.0);
      assertThat(raw(null, 20, most, false)).containsExactly(20.0, 10.0);
    }
  }

  @Test
  void keepsQualityAndTimeExactlyAndTheLastOfOneInstant() {
    Instant fine = T0.plusNanos(123_456_700);
    Quality own = new Quality(0x808D0000L);
    recorder.recordChanges(List.of(level.sample(1, Quality.GOOD, fine), level.absent(own, fine)));
    for (int pass = 0; pass < 2; pass++) {
      recorder.flush();
      assertThat(history.raw(Checks.VIEWER, level, Span.of(T0, null), 0, false).items())
          .containsExactly(new Sample(null, own, fine));
      recorder.recordChanges(List.of(level.sample(2, Quality.GOOD, fine), level.absent(own, fine)));
    }
  }

  @Test
  void aggregatesUseGoodSamplesAndSayWhenOthersWereLeftOut() {
    recordRamp();
    List<Sample> means = processed(10, 130, 30, Aggregate.AVERAGE);
    assertThat(values(means)).containsExactly(20.0, 55.0, 85.0, "no data");
    assertThat(means.stream().map(s -> s.quality().code()))
        .containsExactly(0x401L, 0x40A40401L, 0x40A40401L, Quality.NO_DATA.code());
    assertThat(means.stream().map(Sample::time)).containsExactly(at(10), at(40), at(70), at(100));
    assertThat(values(processed(10, 65, 30, Aggregate.MINIMUM))).containsExactly(10.0, 50.0);
    assertThat(values(processed(60, 0, 30, Aggregate.MAXIMUM))).containsExactly(60.0, 30.0);
    assertThat(values(processed(0, 100, 0, Aggregate.MAXIMUM))).containsExactly(90.0);
  }

  @Test
  void aValueStandsUntilTheNextAndIsUncertainPastABadOne() {
    recordRamp();
    List<Sample> line = processed(5, 110, 10, Aggregate.INTERPOLATIVE).subList(0, 9);
    assertThat(values(line))
        .containsExactly("no data", 10.0, 20.0, 30.0, 30.0, 50.0, 60.0, 60.0, 80.0);
    assertThat(line.stream().skip(1).map(s -> s.quality().isGood()))
        .containsExactly(true, true, true, false, true, true, false, true);
    assertThat(values(history.at(Checks.VIEWER, level, List.of(at(55), at(12.5), at(55)))))
        .containsExactly(50.0, 10.0, 50.0);
    assertThat(history.at(Checks.VIEWER, level, List.of(at(7200))).get(0).quality().isUncertain())
        .as("in the future")
        .isTrue();
  }

  @Test
  void aTimeAverageWeighsEachValueByHowLongItStood() {
    record(0, 160, Quality.GOOD);
    record(45, 180, Quality.GOOD);
    record(90, 0, Quality.BAD);
    clock.advance(Duration.ofHours(1));
    recorder.flush();

    List<Sample> means = processed(0, 180, 60, Aggregate.TIME_AVERAGE);
    assertThat(values(means)).containsExactly(165.0, 180.0, "no data");
    assertThat(means.stream().map(s -> s.quality().isGood())).containsExactly(true, false, false);
    assertThat(values(processed(120, 0, 60, Aggregate.TIME_AVERAGE))).containsExactly(180.0, 165.0);
  }

  @Test
  void doesNotInterpolateAcrossTheTimeThatTheServerWasDown() {
    record(0, 0, Quality.GOOD);
    record(10, 10, Quality.GOOD);
    clock.advance(Duration.ofSeconds(20));
    recorder.close();
    clock.advance(Duration.ofSeconds(20));
    recorder = new Recorder(file, Retention.DEFAULT, clock, cause -> {});
    record(40, 40, Quality.GOOD);
    record(50, 50, Quality.GOOD);
    recorder.flush();

    List<Sample> line = processed(5, 60, 10, Aggregate.INTERPOLATIVE);
    assertThat(values(line)).containsExactly(0.0, 10.0, "no data", "no data", 40.0, 50.0);
    assertThat(raw(0, 60, 10, false)).containsExactly(0.0, 10.0, 40.0, 50.0);
  }

  @Test
  void aLongAggregateComesInPages() {
    recordRamp();
    List<Sample> line = processed(10, 30, 0.001, Aggregate.INTERPOLATIVE);
    assertThat(line).hasSize(20_000);
    assertThat(line.get(15_000)).extracting(Sample::value).isEqualTo(20.0);
  }

  @Test
  void refusesWhatTheRoleOrThePointDoesNotAllow() {
    Span span = Span.of(T0, null);
    assertRefused(Refusal.DENIED, () -> history.raw(Checks.OPERATOR, secret, span, 0, false));
    assertRefused(Refusal.NOT_FOUND, () -> history.raw(Checks.VIEWER, unrecorded, span, 0, false));
    assertRefused(Refusal.INVALID_ARGUMENT, () -> Span.of(null, null));
    assertRefused(Refusal.INVALID_ARGUMENT, () -> processed(5, 5, 1, Aggregate.AVERAGE));
  }

  @Test
  void eventsComeBackWholeInPagesAndByRole() {
    Event alarm = new Event.AlarmState(1, T0, new Alarm("Hot", "d", 9), true, false, "m", "u", "c");
    Event audit = new Event.Audit(2, T0, "ann", "web", "write", "'; DROP TABLE x", true, "1");
    Event notice = new Event.Notice(3, T0, "Lab", "result", 100, Role.VIEWER);
    List.of(alarm, audit, notice).forEach(recorder::recordEvent);
    reopen(Retention.DEFAULT);
    assertThat(all(history.events(Checks.INSTRUCTOR, Span.of(T0, at(1)), 1), 1))
        .containsExactly(alarm, audit, notice);
    assertThat(all(history.events(Checks.OPERATOR, Span.of(null, at(1)), 1), 1))
        .containsExactly(notice, alarm);
    assertThat(history.lastEventId()).isEqualTo(3);
  }

  @Test
  void dropsByAgeButKeepsTheValueThatStillHolds() {
    reopen(new Retention(Duration.ofHours(2), 1 << 30));
    recordRamp();
    clock.advance(Duration.ofHours(1).plusSeconds(65));
    recorder.flush();
    assertThat(raw(0, null, 100, false)).containsExactly(60.0, 70.0, 80.0, 90.0);
  }

  @Test
  void aTimeFarAheadIsStoredAsThePresent() {
    record(1e9, 5, Quality.GOOD);
    recorder.flush();
    assertThat(raw(0, 0, 9, false)).containsExactly(5.0);
  }

  /** Records the numbers of 20,000 samples at a time, of which the seventh is bad. */
  private List<Object> recordMany(int batches, double gap) {
    reopen(new Retention(Duration.ofDays(400), 1 << 20));
    for (int batch = 0; batch < batches; batch++) {
      clock.advance(Duration.ofSeconds((long) (20_000 * gap)));
      recorder.recordChanges(
          IntStream.range(batch * 20_000, (batch + 1) * 20_000)
              .mapToObj(
                  i -> level.sample(i + 0.5, i == 6 ? Quality.BAD : Quality.GOOD, at(i * gap)))
              .toList());
      recorder.flush();
    }
    return raw(0, null, History.PAGE_SIZE, false);
  }

  @Test
  void theFileStopsGrowingAtItsBound() throws Exception {
    assertThat(recordMany(8, 0.1))
        .hasSizeBetween(20_000, 50_000)
        .endsWith(159_999.5)
        .doesNotContain(6.5);
    recorder.close();
    assertThat(Files.size(file)).isLessThan(2_500_000);
  }

  @Test
  void oldSamplesAreThinnedBeforeAnyAreDropped() {
    List<Object> kept = recordMany(3, 5);
    assertThat(kept).startsWith(0.5, 5.5, 6.5, 7.5, 11.5).contains(1199.5).doesNotContain(1198.5);
    assertThat(kept.subList(kept.size() - 17_280, kept.size())).startsWith(60_000 - 17_280 + 0.5);
  }

  @Test
  void holdsSamplesWhileTheFileCannotBeWrittenAndStoresThemAfter() throws Exception {
    recorder.close();
    Path blocked = Files.createFile(folder.resolve("blocked"));
    file = blocked.resolve("history.db");
    recorder = null;
    reopen(Retention.DEFAULT);
    record(1, 7, Quality.GOOD);
    recorder.keep("filter", new byte[] {4});
    recorder.flush();
    assertThat(trouble).get().asString().contains("cannot write");
    Files.delete(blocked);
    recorder.flush();
    assertThat(trouble).isEmpty();
    assertThat(raw(0, 2, 9, false)).containsExactly(7.0);
    assertThat(history.kept("filter")).hasValue(new byte[] {4});
  }

  @Test
  void aKeptStateCanBeReadWhereNoJournalCanBeMade() throws Exception {
    recorder.keep("filter", new byte[] {4});
    recorder.close();
    Files.createDirectory(file.resolveSibling("history.db-wal"));
    assertRefused(Refusal.FAILED, () -> raw(0, 1, 9, false));
    assertThat(history.kept("filter")).hasValue(new byte[] {4});
  }

  @Test
  void refusesAFileOfANewerFormat() throws Exception {
    recorder.flush();
    try (Connection connection = Database.openForReading(file)) {
      Database.execute(connection, "PRAGMA user_version = 2");
    }
    assertThatThrownBy(() -> new Recorder(file, Retention.DEFAULT, clock, cause -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("newer format 2");
  }
}
