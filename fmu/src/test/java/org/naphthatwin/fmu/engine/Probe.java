package org.naphthatwin.fmu.engine;

import java.util.Arrays;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.util.FastMath;
import org.naphthatwin.thermo.KernelMisuse;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Function;
import org.teavm.interop.Import;

/** Small programs that TeaVM gets wrong unless it is patched. They take the engine's place. */
public enum Probe {
  ARGUMENTS,
  QUOTIENT,
  NEW_ARRAY,
  MATRICES,
  CASTS,
  EXTREMES,
  ELEMENT,
  COMPARED_INDEX,
  NULL_FIELD,
  COPY,
  STORE,
  CLONES,
  OVERRIDE,
  MESSAGE,
  STACK_TRACE,
  KERNELS;

  public String run(int n, double x) {
    return switch (this) {
      case ARGUMENTS -> inOrder(new Counter(), n);
      case QUOTIENT -> "quotient " + 1000 / n + " " + 1000L % n;
      case NEW_ARRAY -> "length " + new double[n].length;
      case MATRICES -> "sum " + sumOfMatrices(n);
      case CASTS -> "casts " + (int) x + " " + (long) x;
      case EXTREMES -> bits(Math.min(x, 0.0)) + bits(Math.max(x, -0.0)) + bits(Math.abs(x));
      case ELEMENT -> "element " + new double[] {x, x}[n];
      case COMPARED_INDEX -> bits(storeAfterComparing(new double[2], n, x));
      case NULL_FIELD -> bits(storeIn(new Doubler[] {null, new Doubler()}[n], x));
      case COPY -> "copied " + copyTo(n);
      case STORE -> "stored " + store(new String[1], n == 0 ? new Doubler() : "text");
      case CLONES -> "clones " + sumOfClones(n);
      case OVERRIDE -> bits(sumAcrossCall(n == 0 ? new Doubler() : new AllocatingDoubler(), x));
      case MESSAGE ->
          new MathIllegalStateException(LocalizedCoreFormats.MAX_COUNT_EXCEEDED, n).getMessage();
      case STACK_TRACE -> "frames " + new IllegalStateException().getStackTrace().length;
      case KERNELS -> bits(KernelMisuse.run(n));
    };
  }

  public static void main(String[] arguments) {
    keep(Function.get(Engine.Entry.class, Probe.class, "call"));
  }

  @Import(name = "bridge_keep")
  private static native void keep(Engine.Entry entry);

  @Export(name = "bridge_call")
  static int call(
      int probe,
      int session,
      double x,
      Address references,
      int n,
      Address knowns,
      Address input,
      int inputCount,
      Address output) {
    try {
      Memory.reply(values()[probe].run(n, x));
      return 0;
    } catch (RuntimeException e) {
      Memory.reply("thrown");
      return 3;
    }
  }

  private static String bits(double value) {
    return Double.doubleToLongBits(value) + ";";
  }

  private static double storeAfterComparing(double[] values, int index, double x) {
    if (index >= values.length) {
      x = -x;
    }
    values[index] = x;
    return x;
  }

  private static double storeIn(Doubler doubler, double x) {
    doubler.last = x;
    return doubler.last;
  }

  private static int copyTo(int position) {
    byte[] bytes = {1, 2, 3};
    System.arraycopy(bytes, 0, bytes, position, 2);
    return bytes[2];
  }

  private static boolean store(Object[] items, Object item) {
    items[0] = item;
    return items[0] != null;
  }

  private static final class Counter {
    private int count;

    // The loop keeps TeaVM from inlining it.
    int advance(int steps) {
      for (int i = 0; i < steps; i++) {
        count += count % 7 + count % 5 + count % 3 + i + 1;
      }
      return count;
    }
  }

  /** TeaVM takes a small callee apart, but not one as large as pow. */
  private static String inOrder(Counter counter, int n) {
    double power = FastMath.pow((double) counter.advance(n), (double) counter.advance(n));
    return bits(power) + counter.count; // Releasing the counter sooner would separate the calls.
  }

  private static class Doubler {
    double last;

    double twice(double x) {
      return 2 * x;
    }
  }

  private static final class AllocatingDoubler extends Doubler {
    @Override
    double twice(double x) {
      return Arrays.copyOf(new double[] {x + x}, 2)[0];
    }
  }

  /** Only this method's frame holds the array while an override of a quiet method allocates. */
  private static double sumAcrossCall(Doubler doubler, double x) {
    double[] held = new double[3];
    for (int i = 0; i < held.length; i++) {
      held[i] = doubler.twice(x + i);
    }
    return held[0] + held[1] + held[2];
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
