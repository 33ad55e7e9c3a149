package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.numerics.internal.DenseLu;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * Underwood's least vapor flow, for constant volatilities and molar overflow:
 *
 * <pre>sum alpha f / (alpha - theta) = (1 - q) F,  V = sum alpha d / (alpha - theta)</pre>
 *
 * The first has a root between each two species from the heavy key to the light. The second,
 * written for each root, gives V and how the species between the keys divide.
 */
final class Underwood {
  /** The keys count as present to this share of the feed; other species below it, as absent. */
  private static final double TRACE = 1e-7;

  private static final double SAME_VOLATILITY = 1e-6;
  private static final int BISECTIONS = 52;

  private final double[] alpha;
  private final double[] fractions;

  private Underwood(double[] alpha, double[] fractions) {
    this.alpha = alpha;
    this.fractions = fractions;
  }

  /** In the feed's units. {@code rising} is each species' share that reaches the top. */
  static double minimumVapor(
      double[] lnAlpha,
      double[] feed,
      double[] rising,
      double vaporFraction,
      int light,
      int heavy) {
    double total = 0;
    for (double flow : feed) {
      total += flow;
    }
    double[] alpha = new double[feed.length];
    double[] fractions = new double[feed.length];
    for (int i = 0; i < feed.length; i++) {
      alpha[i] = Elementary.exp(lnAlpha[i]);
      fractions[i] = Math.max(feed[i] / total, i == light || i == heavy ? TRACE : 0);
    }
    return total * new Underwood(alpha, fractions).solve(rising, vaporFraction, light, heavy);
  }

  private double solve(double[] rising, double vaporFraction, int light, int heavy) {
    List<Integer> between = between(light, heavy);
    int size = between.size() + 1;
    DenseLu lu = new DenseLu(size);
    double[] matrix = lu.matrix();
    double[] known = new double[size];
    for (int r = 0; r < size; r++) {
      double low = alpha[r == 0 ? heavy : between.get(r - 1)];
      double high = alpha[r == size - 1 ? light : between.get(r)];
      double theta = root(low, high, vaporFraction);
      matrix[r * size] = 1;
      for (int i = 0; i < alpha.length; i++) {
        int unknown = between.indexOf(i);
        if (unknown >= 0) {
          matrix[r * size + 1 + unknown] = -term(i, theta);
        } else {
          known[r] += rising[i] * term(i, theta);
        }
      }
    }
    if (!lu.factor()) {
      return Double.NaN;
    }
    lu.solve(known);
    return known[0];
  }

  /** From the least volatile up. */
  private List<Integer> between(int light, int heavy) {
    List<Integer> found = new ArrayList<>();
    for (int last = heavy; last != light; ) {
      int next = light;
      for (int i = 0; i < alpha.length; i++) {
        if (fractions[i] >= TRACE
            && alpha[i] > alpha[last] + SAME_VOLATILITY
            && alpha[i] < alpha[next] - SAME_VOLATILITY) {
          next = i;
        }
      }
      if (next != light) {
        found.add(next);
      }
      last = next;
    }
    return found;
  }

  private double root(double from, double to, double vaporFraction) {
    double low = from;
    double high = to;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = 0.5 * (low + high);
      double sum = 0;
      for (int i = 0; i < alpha.length; i++) {
        sum += term(i, middle);
      }
      if (sum > vaporFraction) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return 0.5 * (low + high);
  }

  private double term(int i, double theta) {
    return fractions[i] < TRACE ? 0 : alpha[i] * fractions[i] / (alpha[i] - theta);
  }
}
