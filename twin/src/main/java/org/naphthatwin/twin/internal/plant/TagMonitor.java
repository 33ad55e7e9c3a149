package org.naphthatwin.twin.internal.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.internal.Source;

/**
 * The last word on each tag of a live plant, and how far it can be trusted now. Readings are
 * published on the thread that brings them, so that they never wait for the model.
 */
final class TagMonitor implements PlantFeed {
  // A link that says nothing for this long is lost, even if it never says so.
  private static final double LONGEST_SILENCE = 15;
  // No time-out is shorter than so many of the control system's cycles.
  private static final int MISSED_CYCLES = 4;

  final Gaps gaps = new Gaps();

  private final Points table;
  private final Runnable refresh;
  private final PlantPoints points;
  private final double grace;
  private final List<Source> sources;
  private final LinkedResults samples;
  private final Map<String, Watch> watches = new LinkedHashMap<>();
  private Instant lastAlive;
  private Instant lostAt;
  private Optional<String> lossCause = Optional.of("not connected yet");
  private volatile double cycle;
  private volatile List<String> warnings = List.of();
  private volatile Optional<Archive> archive = Optional.empty();

  private static final class Watch {
    final Tag tag;
    final boolean linked;
    Reading heard;
    Reading shown;
    // Whether it has been heard or confirmed since the link was last lost.
    boolean current;
    // When it was last known to be alive, and to be more than a value sent over and over.
    Instant refreshed;
    Instant moved;

    Watch(Tag tag, boolean linked, Instant now) {
      this.tag = tag;
      this.linked = linked;
      heard = new Reading(Double.NaN, Quality.WAITING, now);
      shown = heard;
      refreshed = now;
      moved = now;
    }

    boolean isWaiting() {
      return heard.quality().equals(Quality.WAITING);
    }
  }

  /**
   * Makes a monitor that has heard nothing.
   *
   * @param refresh has the mode publish soon, without waiting
   */
  TagMonitor(
      Points table,
      Runnable refresh,
      PlantPoints points,
      Tags tags,
      List<Source> sources,
      double grace) {
    this.table = table;
    this.refresh = refresh;
    this.points = points;
    this.sources = sources;
    this.grace = grace;
    samples = new LinkedResults(laboratoryTags());
    lastAlive = table.now();
    lostAt = lastAlive;
    for (Tag tag : tags) {
      boolean linked = sources.stream().anyMatch(source -> source.tag().equals(tag.name()));
      watches.put(tag.name(), new Watch(tag, linked, lastAlive));
    }
  }

  @Override
  public List<Source> sources() {
    return sources;
  }

  @Override
  public void accept(Source source, double value, Quality quality, Instant sourceTime) {
    Tag tag = watch(source.tag()).tag;
    Reading reading = Reading.checked(tag, tag.unit().toSi(value), quality, sourceTime);
    linkAlive();
    hear(tag, reading);
    if (tag.role() == Tag.Role.LABORATORY && reading.quality().isGood()) {
      samples.add(tag, reading, table.now());
    }
    refresh.run();
  }

  @Override
  public synchronized void confirm(Source source) {
    linkAlive();
    Watch watch = watch(source.tag());
    watch.current = true;
    if (!source.isLaboratory()) {
      watch.refreshed = table.now();
      watch.moved = watch.refreshed;
    }
    if (!watch.shown.quality().equals(watch.heard.quality())) {
      review();
      refresh.run();
    }
  }

  /** Takes a reading from wherever it came. */
  synchronized void hear(Tag tag, Reading reading) {
    Watch watch = watch(tag.name());
    Instant now = table.now();
    // An instrument on the link is as fresh as its last word, whatever its clock says. A sample is
    // as old as its time, but one from the future must not stay fresh.
    boolean isLive = watch.linked && tag.role() != Tag.Role.LABORATORY;
    Instant stamp = isLive || reading.time().isAfter(now) ? now : reading.time();
    if (!watch.current || Double.compare(reading.value(), watch.heard.value()) != 0) {
      watch.moved = stamp;
    }
    watch.refreshed = stamp;
    watch.current = true;
    watch.heard = reading;
    show(watch, judge(watch, now), reading.time());
  }

  @Override
  public synchronized void linkAlive() {
    lastAlive = table.now();
    if (lossCause.isPresent()) {
      lossCause = Optional.empty();
      gaps.close(lastAlive);
      review();
      refresh.run();
    }
  }

  @Override
  public synchronized void linkLost(String reason) {
    lose(reason);
    review();
    refresh.run();
  }

  private void lose(String reason) {
    if (lossCause.isEmpty()) {
      lostAt = table.now();
      // What the plant sampled in its last cycle may not have been sent.
      gaps.open(lastAlive.minusMillis((long) (1000 * cycle)));
      watches.values().forEach(watch -> watch.current = false);
    }
    lossCause = Optional.of(reason);
  }

  @Override
  public void setCycle(Duration given) {
    cycle = given.toMillis() / 1000.0;
  }

  @Override
  public void setWarnings(List<String> given) {
    warnings = List.copyOf(given);
    refresh.run();
  }

  @Override
  public void setArchive(Archive given) {
    archive = Optional.of(given);
  }

  List<String> warnings() {
    return warnings;
  }

  Optional<Archive> archive() {
    return archive;
  }

  boolean isFilling() {
    return archive.isPresent() && gaps.oldest().isPresent();
  }

  /** Whether the plant's history has yet to be asked about this time. */
  boolean awaitsFilling(Instant time) {
    return archive.filter(past -> time.isAfter(table.now().minus(past.reach()))).isPresent()
        && gaps.holds(time);
  }

  /** Until when the history lacks nothing. */
  synchronized Instant wholeUntil() {
    return gaps.wholeUntil(lastAlive);
  }

  /** The laboratory's tags that come over the link. */
  Set<Tag> laboratoryTags() {
    return sources.stream()
        .filter(Source::isLaboratory)
        .map(Source::declared)
        .collect(Collectors.toSet());
  }

  /** Those that came over the link. They wait for a gap to be filled, in which they may lie. */
  List<LinkedResults.Result> takeSamples() {
    return isFilling() ? List.of() : samples.takeWhole(table.now(), cycle);
  }

  /** Why the link is down, if it is. */
  synchronized Optional<String> lossCause() {
    return lossCause;
  }

  boolean isLinked(Tag tag) {
    return watch(tag.name()).linked;
  }

  /** What was last heard of a tag, before any judgment of its age; empty if nothing was. */
  synchronized Optional<Reading> heard(Tag tag) {
    Watch watch = watch(tag.name());
    return watch.isWaiting() ? Optional.empty() : Optional.of(watch.heard);
  }

  /** Judges every tag anew, and gives them all. */
  synchronized Map<Tag, Reading> review() {
    Instant now = table.now();
    if (lossCause.isEmpty() && seconds(lastAlive, now) > LONGEST_SILENCE + MISSED_CYCLES * cycle) {
      lose("the control system gives no sign of life");
    }
    Map<Tag, Reading> readings = new LinkedHashMap<>();
    for (Watch watch : watches.values()) {
      Quality quality = judge(watch, now);
      if (!quality.equals(watch.shown.quality())) {
        show(watch, quality, quality.equals(watch.heard.quality()) ? watch.heard.time() : now);
      }
      readings.put(watch.tag, watch.shown);
    }
    return readings;
  }

  private Quality judge(Watch watch, Instant now) {
    Quality own = watch.heard.quality();
    if (watch.linked && !watch.current) {
      if (seconds(lostAt, now) >= grace) {
        return Quality.LINK_LOST;
      }
      return own.isBad() ? own : Quality.LINK_INTERRUPTED;
    }
    double staleness = Math.max(watch.tag.staleness(), MISSED_CYCLES * cycle);
    if (seconds(watch.refreshed, now) > staleness) {
      return own.worst(Quality.STALE);
    }
    // A laboratory may well find the same twice, and a flow that is shut reads nothing for ever.
    boolean canFreeze =
        watch.linked && watch.tag.role() != Tag.Role.LABORATORY && watch.heard.value() != 0;
    return canFreeze && seconds(watch.moved, now) > staleness ? own.worst(Quality.FROZEN) : own;
  }

  private void show(Watch watch, Quality quality, Instant time) {
    watch.shown = new Reading(watch.heard.value(), quality, time);
    table.publish(List.of(points.reading(watch.tag, watch.shown)));
  }

  private Watch watch(String tag) {
    return Objects.requireNonNull(watches.get(tag), tag);
  }

  static double seconds(Instant from, Instant to) {
    Duration between = Duration.between(from, to);
    return between.toSeconds() + between.toNanosPart() / 1e9;
  }
}
