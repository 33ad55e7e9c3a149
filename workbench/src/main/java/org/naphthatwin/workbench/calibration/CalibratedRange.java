package org.naphthatwin.workbench.calibration;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.internal.Numbers;

/** The values of a variable, in SI, between which a fit can be believed. */
record CalibratedRange(Variable variable, double low, double high) {
  /** A range reaches this share of its width beyond the rows. */
  private static final double MARGIN = 0.05;

  private static final int DIGITS = 4;

  /** None for a variable that is zero in every row. */
  static List<CalibratedRange> of(Outcome outcome) {
    List<Variable> ranged = outcome.setup().ranged;
    Position end = outcome.fit().position();
    Collection<double[]> rows =
        end.predictor()
            .each(
                end.solved(outcome.samples()),
                end.point(),
                (run, sample) -> ranged.stream().mapToDouble(run::get).toArray())
            .values();
    return IntStream.range(0, ranged.size())
        .mapToObj(
            i ->
                around(ranged.get(i), rows.stream().mapToDouble(row -> row[i]).summaryStatistics()))
        .filter(range -> range.low < range.high)
        .toList();
  }

  private static CalibratedRange around(Variable variable, DoubleSummaryStatistics seen) {
    double width = seen.getMax() - seen.getMin();
    double middle = seen.getMin() + width / 2;
    double margin = Math.max(MARGIN * width, leastReach(variable.quantity(), middle) - width / 2);
    double low = seen.getMin() - margin;
    double high = seen.getMax() + margin;
    boolean isShare = variable.quantity() == Quantity.FRACTION && seen.getMax() <= 1;
    return new CalibratedRange(
        variable, seen.getMin() >= 0 ? Math.max(0, low) : low, isShare ? Math.min(1, high) : high);
  }

  /** How far the model's own laws carry a fit from one point. These are from experience. */
  private static double leastReach(Quantity quantity, double middle) {
    return switch (quantity) {
      case TEMPERATURE -> 10;
      case PRESSURE -> 0.1 * middle;
      case FRACTION -> 0.05;
      default -> 0.2 * Math.abs(middle);
    };
  }

  /** The low and the high end as a case states them. */
  List<String> ends() {
    return List.of(show(low), show(high));
  }

  private String show(double value) {
    Quantity quantity = variable.quantity();
    String number = Numbers.significant(quantity.display().fromSi(value), DIGITS);
    return (number + " " + Numbers.unit(quantity)).strip();
  }
}
