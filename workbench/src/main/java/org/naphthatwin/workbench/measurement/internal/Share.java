package org.naphthatwin.workbench.measurement.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Basis;

/** The share of some lines of an analysis in others, worked out alike for plant and model. */
final class Share implements Observation.Formula {
  private final Sum part;
  private final Sum whole;

  Share(List<Line> part, List<Line> whole, Basis basis) {
    this.part = new Sum(part, basis);
    this.whole = new Sum(whole, basis);
  }

  /** NaN if the whole is empty. */
  double measured() {
    double total = whole.of(Line::amount);
    return total > 0 ? part.of(Line::amount) / total : Double.NaN;
  }

  @Override
  public double of(ToDoubleFunction<Variable> values) {
    ToDoubleFunction<Line> amount = line -> line.amountIn(values);
    double total = whole.of(amount);
    return total > 0 ? part.of(amount) / total : 0;
  }

  private static final class Sum {
    private final List<Line> lines;
    private final double[] factors;

    Sum(List<Line> lines, Basis basis) {
      this.lines = lines;
      factors = lines.stream().mapToDouble(line -> line.factorTo(basis)).toArray();
    }

    double of(ToDoubleFunction<Line> amount) {
      double sum = 0;
      for (int i = 0; i < factors.length; i++) {
        sum += factors[i] * amount.applyAsDouble(lines.get(i));
      }
      return sum;
    }
  }
}
