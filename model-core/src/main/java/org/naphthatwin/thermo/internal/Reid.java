package org.naphthatwin.thermo.internal;

import org.hipparchus.util.FastMath;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.Species;

/** Vapor pressure at 37.8 degC, the temperature of Reid's test. */
public final class Reid {
  private static final double TEMPERATURE = 310.93;

  private Reid() {}

  /** Lee and Kesler's; with Raoult's law it serves a liquid of like hydrocarbons. */
  public static double vaporPressure(Species one) {
    double t = Math.min(1, TEMPERATURE / one.criticalTemperature());
    double ln = Elementary.log(t);
    double sixth = FastMath.pow(t, 6);
    double simple = 5.92714 - 6.09648 / t - 1.28862 * ln + 0.169347 * sixth;
    double deviation = 15.2518 - 15.6875 / t - 13.4721 * ln + 0.43577 * sixth;
    return one.criticalPressure() * Elementary.exp(simple + one.acentricFactor() * deviation);
  }
}
