package org.naphthatwin.numerics.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.text.internal.Measure;

/**
 * Tells a listener what the solvers on its thread are doing, a line at a time. A solver needs no
 * wiring, only a call:
 *
 * <pre>Trace.iteration(name, "pass", count, residual, worstStream);</pre>
 *
 * With no listener that reads one field. Put it under {@link #isOn} if an argument takes work to
 * build. A solver must compute the same result whether or not it is traced.
 */
public final class Trace {
  /**
   * Finds this thread's listener, once any has listened. Only {@link #during} names the
   * thread-local, so the native library, which never calls it, is spared the weak references that
   * it needs.
   */
  private static @Nullable Supplier<@Nullable Consumer<String>> finder;

  private Trace() {}

  private static final class Listeners {
    static final ThreadLocal<@Nullable Consumer<String>> OF_THREAD = new ThreadLocal<>();
  }

  /** Does some work, and passes on the lines of the solvers that it runs on this thread. */
  public static <T> T during(Consumer<String> listener, Supplier<T> work) {
    // Only this thread has to see the write, so the field need not be volatile.
    finder = () -> Listeners.OF_THREAD.get();
    Consumer<String> outer = Listeners.OF_THREAD.get();
    Listeners.OF_THREAD.set(listener);
    try {
      return work.get();
    } finally {
      Listeners.OF_THREAD.set(outer);
    }
  }

  public static void during(Consumer<String> listener, Runnable work) {
    during(
        listener,
        () -> {
          work.run();
          return true;
        });
  }

  public static boolean isOn() {
    return listener() != null;
  }

  private static @Nullable Consumer<String> listener() {
    Supplier<@Nullable Consumer<String>> known = finder;
    return known == null ? null : known.get();
  }

  /**
   * Reports a line such as {@code tower: round 3, residual 0.0021 in stage 12}.
   *
   * @param what the solver's word for an iteration
   * @param where the place of the worst residual, and anything else worth knowing
   */
  public static void iteration(
      String solver, String what, int count, double residual, String where) {
    if (isOn()) {
      note(solver, what + " " + count + ", residual " + brief(residual) + " in " + where);
    }
  }

  /** Reports anything else, such as a change of method or a failure that will be retried. */
  public static void note(String solver, String text) {
    Consumer<String> listener = listener();
    if (listener != null) {
      listener.accept(solver + ": " + text);
    }
  }

  /** Three digits, which is all that a residual or a step's length is read for. */
  public static String brief(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-300 && size < 1e300)) {
      return Measure.show(value);
    }
    double unit = FastMath.pow(10.0, FastMath.floor(FastMath.log10(size)) - 2);
    return Measure.show(FastMath.rint(value / unit) * unit);
  }
}
