package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Tag;

/** A tag's value in SI, NaN where there is none. */
record Reading(double value, Quality quality, Instant time) {
  /** The plant's own quality stands, unless the value is missing or beyond the tag's range. */
  static Reading checked(Tag tag, double value, Quality quality, Instant time) {
    Quality own =
        !Double.isFinite(value)
            ? Quality.NO_DATA
            : value < tag.min() || value > tag.max() ? Quality.OUT_OF_RANGE : Quality.GOOD;
    return new Reading(value, quality.worst(own), time);
  }

  boolean isUsable() {
    return !quality.isBad();
  }
}
