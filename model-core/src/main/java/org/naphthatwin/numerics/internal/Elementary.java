package org.naphthatwin.numerics.internal;

import org.hipparchus.util.FastMath;

/**
 * The exponential and the logarithm for inner loops, from a table and a short series. They are
 * right to two units in the last place, and give the same bits on every platform. {@link FastMath}
 * spends most of its time on that last place.
 */
public final class Elementary {
  private static final int BITS = 7;
  private static final int PARTS = 1 << BITS;
  private static final int MANTISSA_BITS = 52;

  // The first has so few bits that its whole multiples are exact.
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  // Adding this rounds a small number to a whole one, which then stands in the lowest bits.
  private static final double ROUNDER = 0x1.8p52;
  private static final long BITS_OF_THREE_QUARTERS = 0x3FE8000000000000L;
  private static final double LARGEST_EXPONENT = 700;

  // By j: 2^(j / PARTS), and the logarithm and the inverse of j / PARTS.
  private static final double[] POWERS = new double[PARTS];
  private static final double[] LOGARITHMS = new double[2 * PARTS];
  private static final double[] INVERSES = new double[2 * PARTS];

  static {
    for (int j = 0; j < PARTS; j++) {
      POWERS[j] = FastMath.pow(2, (double) j / PARTS);
    }
    for (int j = 3 * PARTS / 4; j <= 3 * PARTS / 2; j++) {
      LOGARITHMS[j] = FastMath.log((double) j / PARTS);
      INVERSES[j] = (double) PARTS / j;
    }
  }

  private Elementary() {}

  public static double exp(double x) {
    if (!(Math.abs(x) <= LARGEST_EXPONENT)) {
      return FastMath.exp(x);
    }
    double shifted = x * (PARTS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    int parts = (int) Double.doubleToRawLongBits(shifted);
    double whole = shifted - ROUNDER;
    double r = x - whole * (LN2_HIGH / PARTS) - whole * (LN2_LOW / PARTS);
    double r2 = r * r;
    double series = r + r2 * (0.5 + r * (1.0 / 6)) + r2 * r2 * (1.0 / 24 + r * (1.0 / 120));
    double power = POWERS[parts & (PARTS - 1)];
    double scale = Double.longBitsToDouble(((parts >> BITS) + 1023L) << MANTISSA_BITS);
    return (power + power * series) * scale;
  }

  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return FastMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long twos = (bits - BITS_OF_THREE_QUARTERS) >> MANTISSA_BITS;
    double rest = Double.longBitsToDouble(bits - (twos << MANTISSA_BITS));
    double shifted = rest * PARTS + ROUNDER;
    int nearest = (int) Double.doubleToRawLongBits(shifted);
    double r = (rest - (shifted - ROUNDER) * (1.0 / PARTS)) * INVERSES[nearest];
    double r2 = r * r;
    double high = -0.25 + r * 0.2 + r2 * (-1.0 / 6 + r * (1.0 / 7));
    double series = r2 * (-0.5 + r * (1.0 / 3) + r2 * high);
    double count = (double) twos;
    return count * LN2_HIGH + LOGARITHMS[nearest] + (r + (series + count * LN2_LOW));
  }
}
