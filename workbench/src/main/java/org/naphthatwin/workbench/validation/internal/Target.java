package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.NamePattern;

/** The errors that a measurement must stay within, in SI. One that is not stated is infinite. */
record Target(String measurement, double mean, double worst) {

  /** Reads a map from the names of measurements, which may hold wildcards, to their bounds. */
  static List<Target> read(Node section, List<Datum> data) {
    List<Target> targets = new ArrayList<>();
    section
        .entries()
        .forEach(
            (pattern, bounds) -> {
              bounds.allowKeys("mean", "worst");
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
    return new Target(
        datum.measurement(), bound(bounds, "mean", datum), bound(bounds, "worst", datum));
  }

  private static double bound(Node bounds, String key, Datum datum) {
    return bounds.value(key, datum.quantity().difference(), 0, 1e12, Double.POSITIVE_INFINITY);
  }

  /** A row that gave no value counts as a miss. */
  boolean isMetBy(Contender.Errors errors, int count) {
    return errors.count() == count && errors.mean() <= mean && errors.worst() <= worst;
  }
}
