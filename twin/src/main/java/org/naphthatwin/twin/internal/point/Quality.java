package org.naphthatwin.twin.internal.point;

import java.util.HashMap;
import java.util.Map;

/**
 * How far a value can be trusted.
 *
 * @param code an OPC UA status code, unsigned, so that a plant's own code passes through unchanged
 */
public record Quality(long code) {
  private static final Map<Long, String> LABELS = new HashMap<>();
  private static final long WITHOUT_INFO_BITS = 0xFFFF0000L;

  public static final Quality GOOD = named(0, "good");

  /** Good_EntryInserted: a good value that came later, from the plant's own history. */
  public static final Quality FILLED = named(0x00A20000L, "filled");

  public static final Quality UNCERTAIN = named(0x40000000L, "uncertain");
  public static final Quality LINK_INTERRUPTED = named(0x408F0000L, "link interrupted");
  public static final Quality STALE = named(0x40900000L, "stale");
  public static final Quality SUBSTITUTED = named(0x40910000L, "substituted");
  public static final Quality FROZEN = named(0x40930000L, "frozen");
  public static final Quality SUBNORMAL = named(0x40950000L, "uncertain input");
  public static final Quality PARTLY_BAD = named(0x40A40000L, "partly bad data");
  public static final Quality BAD = named(0x80000000L, "bad");
  public static final Quality NOT_SOLVED = named(0x80020000L, "not solved");
  public static final Quality LINK_LOST = named(0x80310000L, "link lost");
  public static final Quality WAITING = named(0x80320000L, "waiting for data");
  public static final Quality OUT_OF_RANGE = named(0x803C0000L, "out of range");
  public static final Quality SENSOR_FAILURE = named(0x808C0000L, "sensor failure");
  public static final Quality NO_DATA = named(0x809B0000L, "no data");
  public static final Quality NO_BOUND = named(0x80D70000L, "no bounding value");

  private static Quality named(long code, String label) {
    LABELS.put(code, label);
    return new Quality(code);
  }

  public boolean isGood() {
    return rank() == 0;
  }

  public boolean isUncertain() {
    return rank() == 1;
  }

  public boolean isBad() {
    return rank() > 1;
  }

  /** The worse of two; of equals, this one. */
  public Quality worst(Quality other) {
    return other.rank() > rank() ? other : this;
  }

  /** A few plain words, such as "stale". */
  public String label() {
    String general = isGood() ? "good" : isUncertain() ? "uncertain" : "bad";
    return LABELS.getOrDefault(code & WITHOUT_INFO_BITS, general);
  }

  private long rank() {
    return Math.min(2, code >>> 30);
  }
}
