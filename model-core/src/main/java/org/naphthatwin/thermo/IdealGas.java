package org.naphthatwin.thermo;

import org.naphthatwin.numerics.internal.Elementary;

/**
 * Ideal-gas properties per mole, in SI.
 *
 * <p>Cp = c0 + c1 t + c2 t^2 + c3 t^3 + c4 t^4 with t = T / 1000 K, from 200 to 1000 K. A quartic
 * runs wild beyond its data, so Cp is constant below that range and follows its tangent above it.
 *
 * @param formationEnthalpy from the elements, at 298.15 K
 * @param standardEntropy absolute, at 298.15 K and {@link Species#STANDARD_PRESSURE}
 */
public record IdealGas(
    double formationEnthalpy,
    double standardEntropy,
    double c0,
    double c1,
    double c2,
    double c3,
    double c4) {
  /** In J/(mol K). */
  public static final double GAS_CONSTANT = 8.31446261815324;

  /** Where heats of formation and entropies are stated, in K. */
  public static final double REFERENCE_TEMPERATURE = 298.15;

  private static final double SCALE = 1000;
  private static final double PER_KELVIN = 1 / SCALE;
  private static final double LOWEST = 0.2;
  private static final double HIGHEST = 1;
  private static final double REFERENCE = REFERENCE_TEMPERATURE * PER_KELVIN;

  public double heatCapacity(double temperature) {
    return heatCapacity(temperature, c0, c1, c2, c3, c4);
  }

  /** With the heat of formation: the elements at 298.15 K have none. */
  public double enthalpy(double temperature) {
    return formationEnthalpy + sensibleHeat(temperature, c0, c1, c2, c3, c4);
  }

  /** Absolute, at the standard pressure. */
  public double entropy(double temperature) {
    double t = temperature * PER_KELVIN;
    double inside = clamp(t);
    double entropy =
        standardEntropy
            + c0 * Elementary.log(inside / REFERENCE)
            + entropyPowers(inside)
            - entropyPowers(REFERENCE);
    if (t == inside) {
      return entropy;
    }
    double slope = slopeBeyond(t, c1, c2, c3, c4);
    double intercept = quartic(inside, c0, c1, c2, c3, c4) - slope * inside;
    return entropy + intercept * Elementary.log(t / inside) + slope * (t - inside);
  }

  // These two take the coefficients, so that a mixture can pass its sums without allocating.
  static double heatCapacity(
      double temperature, double c0, double c1, double c2, double c3, double c4) {
    double t = temperature * PER_KELVIN;
    double inside = clamp(t);
    return quartic(inside, c0, c1, c2, c3, c4) + slopeBeyond(t, c1, c2, c3, c4) * (t - inside);
  }

  static double sensibleHeat(
      double temperature, double c0, double c1, double c2, double c3, double c4) {
    double t = temperature * PER_KELVIN;
    double inside = clamp(t);
    double d1 = c1 * 0.5;
    double d2 = c2 * (1.0 / 3);
    double d3 = c3 * 0.25;
    double d4 = c4 * 0.2;
    double heat =
        inside * quartic(inside, c0, d1, d2, d3, d4)
            - REFERENCE * quartic(REFERENCE, c0, d1, d2, d3, d4);
    if (t != inside) {
      double beyond = t - inside;
      double edge = quartic(inside, c0, c1, c2, c3, c4);
      heat += beyond * (edge + 0.5 * beyond * slopeBeyond(t, c1, c2, c3, c4));
    }
    return SCALE * heat;
  }

  private double entropyPowers(double t) {
    return quartic(t, 0, c1, c2 * 0.5, c3 * (1.0 / 3), c4 * 0.25);
  }

  private static double clamp(double t) {
    return t < LOWEST ? LOWEST : t > HIGHEST ? HIGHEST : t;
  }

  private static double slopeBeyond(double t, double c1, double c2, double c3, double c4) {
    return t > HIGHEST ? quartic(HIGHEST, c1, 2 * c2, 3 * c3, 4 * c4, 0) : 0;
  }

  private static double quartic(double t, double c0, double c1, double c2, double c3, double c4) {
    return c0 + t * (c1 + t * (c2 + t * (c3 + t * c4)));
  }
}
