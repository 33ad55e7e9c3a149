package org.naphthatwin.thermo;

import java.util.ArrayList;
import java.util.List;

/**
 * The few vectors over the species of which every ln(phi) and its derivatives are combinations, at
 * one temperature and pressure. Working in them makes mixing rules and Newton steps O(N).
 *
 * <p>With s_i = sqrt(A_i), they are 1, B_i and s_i, and two more for each hub: k_hi s_i, and s_h
 * alone. Hubs are species chosen so that each nonzero k_ij has one at an end; hydrogen is usually
 * the only one.
 *
 * <p>The reduction is that of M. L. Michelsen, "Simplified flash calculations for cubic equations
 * of state", Ind. Eng. Chem. Process Des. Dev. 25 (1986) 184-188, who has no k_ij, and of E. M.
 * Hendriks, "Reduction theorem for phase equilibrium problems", Ind. Eng. Chem. Res. 27 (1988)
 * 1728-1732, who has.
 */
final class Basis {
  static final int ONE = 0;
  static final int COVOLUME = 1;
  static final int ATTRACTION = 2;

  final int size;
  final int rank;
  final int[] hubs;

  /** For each hub, the k_ij that it answers for. */
  final double[][] hubInteractions;

  /** Those of the first hub, or zeros. Most fluids have one hub, so each main loop takes it in. */
  final double[] firstInteractions;

  /** B_i. */
  final double[] covolume;

  /** s_i. */
  final double[] attraction;

  /** T d sqrt(a_i) / dT, scaled like s_i. */
  final double[] attractionSlope;

  double temperature;
  double pressure;

  private final double[] covolumeConstant;
  private final double[] attractionConstant;
  private final double[] attractionFall;

  Basis(Fluid fluid) {
    size = fluid.size();
    covolume = new double[size];
    attraction = new double[size];
    attractionSlope = new double[size];
    covolumeConstant = new double[size];
    attractionConstant = new double[size];
    attractionFall = new double[size];
    EquationOfState eos = fluid.equationOfState();
    for (int i = 0; i < size; i++) {
      Species species = fluid.species().get(i);
      double critical = species.criticalTemperature();
      double m = eos.alphaSlope(species.acentricFactor());
      double root = critical * Math.sqrt(eos.omegaA / species.criticalPressure());
      covolumeConstant[i] = eos.omegaB * critical / species.criticalPressure();
      attractionConstant[i] = root * (1 + m);
      attractionFall[i] = root * m / Math.sqrt(critical);
    }
    hubs = chooseHubs(fluid);
    rank = 3 + 2 * hubs.length;
    hubInteractions = new double[hubs.length][];
    for (int h = 0; h < hubs.length; h++) {
      hubInteractions[h] = new double[size];
      for (int i = 0; i < size; i++) {
        hubInteractions[h][i] = fluid.interaction(hubs[h], i);
      }
      for (int earlier = 0; earlier < h; earlier++) {
        hubInteractions[h][hubs[earlier]] = 0;
      }
    }
    firstInteractions = hubs.length > 0 ? hubInteractions[0] : new double[size];
  }

  /** The position of the vector k_hi s_i. That of the hub alone follows it. */
  static int spokes(int hub) {
    return 3 + 2 * hub;
  }

  void moveTo(double newTemperature, double newPressure) {
    if (newTemperature == temperature && newPressure == pressure) {
      return;
    }
    temperature = newTemperature;
    pressure = newPressure;
    double covolumeScale = pressure / temperature;
    double scale = Math.sqrt(pressure) / temperature;
    double fallScale = scale * Math.sqrt(temperature);
    double[] b = covolume;
    double[] s = attraction;
    double[] slope = attractionSlope;
    double[] bConstant = covolumeConstant;
    double[] sConstant = attractionConstant;
    double[] sFall = attractionFall;
    int size = b.length;
    Lengths.require(size, s, slope);
    Lengths.require(size, bConstant, sConstant, sFall);
    for (int i = 0; i < size; i++) {
      double fall = fallScale * sFall[i];
      b[i] = covolumeScale * bConstant[i];
      s[i] = scale * sConstant[i] - fall;
      slope[i] = -0.5 * fall;
    }
  }

  /** Sets {@code out} to {@code start} plus a combination of the vectors. */
  void combine(double[] start, double[] coefficients, double[] out) {
    combine(start, coefficients, attraction, out);
  }

  /** As {@link #combine}, with the slope of s_i in its place. */
  void combineSlopes(double[] start, double[] coefficients, double[] out) {
    combine(start, coefficients, attractionSlope, out);
  }

  private void combine(double[] start, double[] coefficients, double[] s, double[] out) {
    double[] b = covolume;
    double ofOne = coefficients[ONE];
    double ofCovolume = coefficients[COVOLUME];
    double ofAttraction = coefficients[ATTRACTION];
    double[] first = firstInteractions;
    double ofFirst = hubs.length > 0 ? coefficients[spokes(0)] : 0;
    int size = out.length;
    Lengths.require(size, start, s);
    Lengths.require(size, b, first);
    for (int i = 0; i < size; i++) {
      out[i] = start[i] + ofOne + ofCovolume * b[i] + (ofAttraction + ofFirst * first[i]) * s[i];
    }
    for (int h = 1; h < hubs.length; h++) {
      double[] k = hubInteractions[h];
      double ofSpokes = coefficients[spokes(h)];
      for (int i = 0; i < size; i++) {
        out[i] += ofSpokes * k[i] * s[i];
      }
    }
    for (int h = 0; h < hubs.length; h++) {
      out[hubs[h]] += coefficients[spokes(h) + 1] * s[hubs[h]];
    }
  }

  /** Writes each vector's dot product with {@code weights}. */
  void project(double[] weights, double[] out) {
    double[] b = covolume;
    double[] s = attraction;
    double onOne = 0;
    double onCovolume = 0;
    double onAttraction = 0;
    double[] first = firstInteractions;
    double onFirst = 0;
    Lengths.require(weights.length, b, s, first);
    for (int i = 0; i < weights.length; i++) {
      double weight = weights[i];
      double attracted = weight * s[i];
      onOne += weight;
      onCovolume += weight * b[i];
      onAttraction += attracted;
      onFirst += attracted * first[i];
    }
    out[ONE] = onOne;
    out[COVOLUME] = onCovolume;
    out[ATTRACTION] = onAttraction;
    for (int h = 0; h < hubs.length; h++) {
      out[spokes(h)] = h == 0 ? onFirst : overSpokes(h, weights, s);
      out[spokes(h) + 1] = weights[hubs[h]] * s[hubs[h]];
    }
  }

  /** The sum of k_hi a_i b_i. */
  double overSpokes(int hub, double[] a, double[] b) {
    double[] k = hubInteractions[hub];
    double sum = 0;
    for (int i = 0; i < k.length; i++) {
      sum += k[i] * a[i] * b[i];
    }
    return sum;
  }

  /** Fills a square matrix with the vectors' weighted dot products with each other. */
  void gram(double[] weights, double[] out) {
    double[] b = covolume;
    double[] s = attraction;
    double sum = 0;
    double sumB = 0;
    double sumS = 0;
    double sumBb = 0;
    double sumBs = 0;
    double sumSs = 0;
    Lengths.require(weights.length, b, s);
    for (int i = 0; i < weights.length; i++) {
      double wb = weights[i] * b[i];
      double ws = weights[i] * s[i];
      sum += weights[i];
      sumB += wb;
      sumS += ws;
      sumBb += wb * b[i];
      sumBs += wb * s[i];
      sumSs += ws * s[i];
    }
    setPair(out, ONE, ONE, sum);
    setPair(out, ONE, COVOLUME, sumB);
    setPair(out, ONE, ATTRACTION, sumS);
    setPair(out, COVOLUME, COVOLUME, sumBb);
    setPair(out, COVOLUME, ATTRACTION, sumBs);
    setPair(out, ATTRACTION, ATTRACTION, sumSs);
    for (int h = 0; h < hubs.length; h++) {
      gramOfHub(h, weights, out);
    }
  }

  private void gramOfHub(int h, double[] weights, double[] out) {
    double[] b = covolume;
    double[] s = attraction;
    double[] k = hubInteractions[h];
    double sum = 0;
    double sumB = 0;
    double sumS = 0;
    double sumK = 0;
    Lengths.require(weights.length, b, s, k);
    for (int i = 0; i < weights.length; i++) {
      double ks = k[i] * s[i];
      double weighted = weights[i] * ks;
      sum += weighted;
      sumB += weighted * b[i];
      sumS += weighted * s[i];
      sumK += weighted * ks;
    }
    int row = spokes(h);
    setPair(out, row, ONE, sum);
    setPair(out, row, COVOLUME, sumB);
    setPair(out, row, ATTRACTION, sumS);
    setPair(out, row, row, sumK);
    int hub = hubs[h];
    double alone = weights[hub] * s[hub];
    setPair(out, row + 1, ONE, alone);
    setPair(out, row + 1, COVOLUME, alone * b[hub]);
    setPair(out, row + 1, ATTRACTION, alone * s[hub]);
    setPair(out, row + 1, row + 1, alone * s[hub]);
    // All other products are zero, but for those with an earlier hub's spokes.
    for (int earlier = 0; earlier < h; earlier++) {
      double[] other = hubInteractions[earlier];
      double both = 0;
      for (int i = 0; i < size; i++) {
        both += weights[i] * k[i] * other[i] * s[i] * s[i];
      }
      setPair(out, row, spokes(earlier), both);
      setPair(out, row + 1, spokes(earlier), alone * other[hub] * s[hub]);
    }
  }

  private void setPair(double[] matrix, int row, int column, double value) {
    int rank = this.rank;
    matrix[row * rank + column] = value;
    matrix[column * rank + row] = value;
  }

  /** Takes the species with the most k_ij not yet covered, until none is left. */
  private static int[] chooseHubs(Fluid fluid) {
    int size = fluid.size();
    boolean[] taken = new boolean[size];
    List<Integer> hubs = new ArrayList<>();
    while (true) {
      int best = -1;
      int most = 0;
      for (int i = 0; i < size; i++) {
        int count = 0;
        for (int j = 0; j < size && !taken[i]; j++) {
          count += !taken[j] && fluid.interaction(i, j) != 0 ? 1 : 0;
        }
        if (count > most) {
          best = i;
          most = count;
        }
      }
      if (best < 0) {
        return hubs.stream().mapToInt(Integer::intValue).toArray();
      }
      taken[best] = true;
      hubs.add(best);
    }
  }
}
