package org.naphthatwin.twin.internal.point;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of a point at one time.
 *
 * @param value of the point's {@link Type} and in the point's own unit; null where there is none
 * @param time the source time
 */
public record Sample(@Nullable Object value, Quality quality, Instant time) {
  /** The value as a number: 0 or 1 for a Boolean, NaN where there is none. */
  public double number() {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof Double number ? number : Double.NaN;
  }

  /** Whether the other has the same value and quality, at whatever time. */
  public boolean reads(Sample other) {
    return Objects.equals(value, other.value) && quality.equals(other.quality);
  }

  public Sample with(Quality changed) {
    return new Sample(value, changed, time);
  }
}
