package org.naphthatwin.fmu.engine;

import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** The checks that the build puts into every method. They are written in teavm_checks.h. */
@Unmanaged
public final class Checks {
  private Checks() {}

  @Import(name = "bridge_check_reference")
  static native void reference(Object object);

  /** Zero for null. */
  @Import(name = "bridge_length")
  static native int length(Object array);

  @Import(name = "bridge_check_index")
  static native void index(int index, int length);

  @Import(name = "bridge_check_stored")
  static native void stored(Object array, Object item);

  /** Does nothing, but TeaVM joins no expressions across it. */
  @Import(name = "bridge_separator")
  static native void separator();

  @Import(name = "bridge_check_end")
  static native void end(int start, int count);

  @Import(name = "bridge_check_length")
  static native void sameLength(int length, int expected);
}
