package org.naphthatwin.workbench.plant.internal.cells;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one series of local times through the hour that repeats when summer time ends. */
public final class Clock {
  public static final long HOUR = 3_600_000;

  private static final Set<Month> AUTUMNS =
      Set.of(Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER, Month.MARCH, Month.APRIL);

  private final @Nullable ZoneId zone;
  private long previous = Long.MIN_VALUE;
  private boolean descending;
  private boolean repeated;
  private int hoursRepeated;

  public Clock(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  /** Takes the series' next stamp, and says whether it lies in the second pass of an hour. */
  public boolean advance(Stamp stamp) {
    long millis = stamp.millis();
    boolean sameHour = Math.floorDiv(millis, HOUR) == Math.floorDiv(previous, HOUR);
    boolean stepsBack =
        stamp.kind() == Stamp.Kind.LOCAL
            && sameHour
            && millis <= previous
            && !descending
            && !repeated
            && mayRepeat(wall(millis));
    hoursRepeated += stepsBack ? 1 : 0;
    repeated = sameHour && (repeated || stepsBack);
    descending = millis < previous && !stepsBack;
    previous = millis;
    return repeated;
  }

  /**
   * The instant of the stamp last taken. Without a zone, a repeated hour delays all that follow.
   */
  public Optional<Instant> instant(Stamp stamp) {
    if (stamp.kind() == Stamp.Kind.ORDINAL) {
      return Optional.empty();
    }
    if (zone == null || stamp.kind() == Stamp.Kind.ABSOLUTE) {
      return Optional.of(Instant.ofEpochMilli(stamp.millis() + hoursRepeated * HOUR));
    }
    ZonedDateTime time = wall(stamp.millis()).atZone(zone);
    return Optional.of((repeated ? time.withLaterOffsetAtOverlap() : time).toInstant());
  }

  /** Without a zone: clocks go back on a Sunday night in autumn, north or south. */
  private boolean mayRepeat(LocalDateTime time) {
    return zone != null
        ? zone.getRules().getValidOffsets(time).size() > 1
        : time.getDayOfWeek() == DayOfWeek.SUNDAY
            && AUTUMNS.contains(time.getMonth())
            && time.getHour() >= 1
            && time.getHour() <= 3;
  }

  private static LocalDateTime wall(long millis) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
  }
}
