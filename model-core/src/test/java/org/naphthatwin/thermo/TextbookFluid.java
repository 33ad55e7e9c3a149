package org.naphthatwin.thermo;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The equation of state as a textbook writes it, sharing no algebra with the flash: its judge. */
final class TextbookFluid {
  private static final int SUBSTITUTIONS = 150;

  private final EquationOfState eos;
  private final int size;
  private final double[][] a;
  private final double[] b;

  TextbookFluid(Fluid fluid, double temperature, double pressure) {
    eos = fluid.equationOfState();
    size = fluid.size();
    a = new double[size][size];
    b = new double[size];
    double[] pure = new double[size];
    for (int i = 0; i < size; i++) {
      Species species = fluid.species().get(i);
      double reducedT = temperature / species.criticalTemperature();
      double reducedP = pressure / species.criticalPressure();
      double alpha =
          Math.pow(1 + eos.alphaSlope(species.acentricFactor()) * (1 - Math.sqrt(reducedT)), 2);
      pure[i] = eos.omegaA * alpha * reducedP / (reducedT * reducedT);
      b[i] = eos.omegaB * reducedP / reducedT;
      for (int j = 0; j <= i; j++) {
        a[i][j] = Math.sqrt(pure[i] * pure[j]) * (1 - fluid.interaction(i, j));
        a[j][i] = a[i][j];
      }
    }
  }

  /** On the root of lowest Gibbs energy. */
  double[] lnPhi(double[] x) {
    double[] psi = new double[size];
    for (int i = 0; i < size; i++) {
      psi[i] = dot(a[i], x);
    }
    double mixA = dot(psi, x);
    double mixB = dot(b, x);
    double[] best = null;
    for (double start : new double[] {mixB, 1 + mixB}) {
      double z = root(mixA, mixB, start);
      double log = Math.log((z + eos.delta1 * mixB) / (z + eos.delta2 * mixB));
      double attraction = mixA / (mixB * (eos.delta1 - eos.delta2)) * log;
      double repulsion = Math.log(z - mixB);
      double[] lnPhi = new double[size];
      for (int i = 0; i < size; i++) {
        lnPhi[i] =
            b[i] / mixB * (z - 1) - repulsion - attraction * (2 * psi[i] / mixA - b[i] / mixB);
      }
      if (!Double.isNaN(z) && (best == null || dot(lnPhi, x) < dot(best, x))) {
        best = lnPhi;
      }
    }
    return best;
  }

  /** The least tangent plane distance met on the way from nearly pure trials of some species. */
  double leastDistance(double[] z) {
    double[] plane = lnPhi(z);
    double least = 0;
    int[] present = IntStream.range(0, size).filter(i -> z[i] > 0).toArray();
    for (int pick : new int[] {0, present.length / 2, present.length - 1}) {
      double[] w = Arrays.stream(z).map(fraction -> 1e-3 * fraction).toArray();
      w[present[pick]] += 1 - 1e-3;
      double last = Double.MAX_VALUE;
      for (int step = 0; step < SUBSTITUTIONS; step++) {
        double[] lnPhi = lnPhi(w);
        double distance = 0;
        double total = 0;
        for (int i : present) {
          distance += w[i] * (Math.log(w[i] / z[i]) + lnPhi[i] - plane[i]);
          w[i] = z[i] * Math.exp(plane[i] - lnPhi[i]);
          total += w[i];
        }
        for (int i : present) {
          w[i] /= total;
        }
        least = Math.min(least, distance);
        if (Math.abs(distance - last) < 1e-13) {
          break;
        }
        last = distance;
      }
    }
    return least;
  }

  private double root(double mixA, double mixB, double start) {
    double z = start;
    for (int step = 0; step < 200; step++) {
      double first = z + eos.delta1 * mixB;
      double second = z + eos.delta2 * mixB;
      double value = first * second * (z - mixB - 1) + mixA * (z - mixB);
      double slope = (first + second) * (z - mixB - 1) + first * second + mixA;
      z -= value / slope;
      if (Math.abs(value / slope) < 1e-12 * z) {
        return z > mixB ? z : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
