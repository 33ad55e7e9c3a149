package org.naphthatwin.fmu.engine;

import org.teavm.interop.Import;
import org.teavm.interop.NoSideEffects;
import org.teavm.interop.Unmanaged;

/** Operations that the build routes to C functions of ours, mostly in teavm_arithmetic.h. */
@Unmanaged
public final class Arithmetic {
  private Arithmetic() {}

  @Import(name = "bridge_divide_int")
  static native int divide(int a, int b);

  @Import(name = "bridge_divide_long")
  static native long divide(long a, long b);

  @Import(name = "bridge_remainder_int")
  static native int remainder(int a, int b);

  @Import(name = "bridge_remainder_long")
  static native long remainder(long a, long b);

  @NoSideEffects
  @Import(name = "bridge_truncate_int")
  static native int truncateToInt(double x);

  @NoSideEffects
  @Import(name = "bridge_truncate_long")
  static native long truncateToLong(double x);

  @NoSideEffects
  @Import(name = "__builtin_fabs")
  static native double abs(double x);
}
