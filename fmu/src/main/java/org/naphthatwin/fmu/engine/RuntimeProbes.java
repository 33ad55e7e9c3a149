package org.naphthatwin.fmu.engine;

import java.util.Arrays;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * Small programs that TeaVM gets wrong unless it is patched. No valid model reaches them all, so
 * the tests run these in the compiled engine and compare with the JVM. No FMI function leads here.
 */
final class RuntimeProbes {
  private RuntimeProbes() {}

  static String run(int probe, int n, double x) {
    return switch (probe) {
      case 0 -> "quotient " + 1000 / n;
      case 1 -> "length " + new double[n].length;
      case 2 -> "sum " + sumOfMatrices(n);
      case 3 -> "casts " + (int) x + " " + (long) x;
      case 4 -> "extremes " + bits(Math.min(x, 0.0)) + bits(Math.max(x, -0.0)) + bits(Math.abs(x));
      case 5 -> "element " + new double[] {x, x}[n];
      case 6 -> "clones " + sumOfClones(n);
      default ->
          String.valueOf(
              new MathIllegalStateException(LocalizedCoreFormats.MAX_COUNT_EXCEEDED, n)
                  .getMessage());
    };
  }

  private static String bits(double value) {
    return Double.doubleToLongBits(value) + " ";
  }

  private static long sumOfClones(int length) {
    byte[] bytes = new byte[length];
    char[] chars = new char[length];
    int[] ints = new int[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) i;
      chars[i] = (char) i;
      ints[i] = i;
    }
    return (long) Arrays.hashCode(bytes.clone())
        + Arrays.hashCode(chars.clone())
        + Arrays.hashCode(ints.clone());
  }

  private static long sumOfMatrices(int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int[][][] cube = new int[3 + i % 5][7][11];
      for (int[][] plane : cube) {
        for (int[] row : plane) {
          row[i % 11] += i;
        }
      }
      for (int[][] plane : cube) {
        for (int[] row : plane) {
          sum += row[i % 11] + row.length;
        }
      }
    }
    return sum;
  }
}
