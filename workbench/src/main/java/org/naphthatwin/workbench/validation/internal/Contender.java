package org.naphthatwin.workbench.validation.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One source of values for the data of a comparison. */
public record Contender(Role role, Kind kind, Map<Datum.Key, Double> values) {
  /** Who gives the values. */
  public enum Role {
    PAPER("paper", "the paper's own figure"),
    AS_PRINTED("as printed", "the printed constants"),
    OURS("ours", "our model"),
    CROSS_VALIDATED("ours, held out", "our model"),
    MEAN("naive: mean", "the mean of the other rows"),
    SHIFT("naive: shift", "the inlet plus the other rows' mean change"),
    SIMPLER("naive: simpler", "the simpler model"),
    NO_REACTION("naive: no reaction", "no reaction at all");

    final String heading;
    final String phrase;

    Role(String heading, String phrase) {
      this.heading = heading;
      this.phrase = phrase;
    }

    boolean isNaive() {
      return this == MEAN || this == SHIFT || this == SIMPLER || this == NO_REACTION;
    }
  }

  /** Whether the values were fitted to the very rows that they are compared with. */
  public enum Kind {
    FIT,
    PREDICTION;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Absolute errors in SI.
   *
   * @param count of the data for which there is a value; if none, the errors are NaN
   */
  public record Errors(int count, double mean, double worst) {}

  /** NaN where there is none. */
  double value(Datum datum) {
    return values.getOrDefault(datum.key(), Double.NaN);
  }

  Errors errors(List<Datum> data) {
    DoubleSummaryStatistics errors =
        data.stream()
            .mapToDouble(datum -> Math.abs(value(datum) - datum.value()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return errors.getCount() == 0
        ? new Errors(0, Double.NaN, Double.NaN)
        : new Errors((int) errors.getCount(), errors.getAverage(), errors.getMax());
  }
}
