package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.NamePattern;

/** The errors that a measurement must stay within, in SI. One that is not stated is infinite. */
record Target(String measurement, double mean, double worst) {
  private static final Key MEAN = Key.measure("mean", "The bound on the mean absolute error.");
  private static final Key WORST = Key.measure("worst", "The bound on the largest error.");
  static final Keys KEYS = Keys.of(MEAN, WORST);

  /** Reads a map from the names of measurements, which may hold wildcards, to their bounds. */
  static List<Target> read(Node section, List<Datum> data) {
    List<Target> targets = new ArrayList<>();
    section
        .entries()
        .forEach(
            (pattern, bounds) -> {
              KEYS.check(bounds);
              if (bounds.entries().isEmpty()) {
                throw bounds.error("expected mean, worst or both");
              }
              List<Target> matched =
                  data.stream()
                      .filter(datum -> NamePattern.matches(pattern, datum.measurement()))
                      .map(datum -> of(datum, bounds))
                      .distinct()
                      .toList();
              if (matched.isEmpty()) {
                List<String> known = data.stream().map(Datum::measurement).distinct().toList();
                throw bounds.error(Spelling.unknown("measurement", pattern, known));
              }
              targets.addAll(matched);
            });
    return targets;
  }

  private static Target of(Datum datum, Node bounds) {
    return new Target(datum.measurement(), bound(bounds, MEAN, datum), bound(bounds, WORST, datum));
  }

  private static double bound(Node bounds, Key key, Datum datum) {
    return key.as(datum.quantity().difference(), 0, 1e12)
        .or(Double.POSITIVE_INFINITY)
        .value(bounds);
  }

  /** A row that gave no value counts as a miss. */
  boolean isMetBy(Contender.Errors errors, int count) {
    return errors.count() == count && errors.mean() <= mean && errors.worst() <= worst;
  }
}
