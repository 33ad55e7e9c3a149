package org.naphthatwin.numerics.internal;

/** An autonomous system dy/dx = f(y), scaled so that its states are of order one or less. */
public interface OdeSystem {
  /** Fills in f(y). False where f is undefined, which makes the integrator try a shorter step. */
  boolean slope(double[] y, double[] slope);

  /** For the stiff method, which asks once. */
  default Jacobian newJacobian(int size) {
    return new DenseJacobian(this, size);
  }

  /** A weighted sum of changes in the states, whose error counts as that of a state does. */
  default double watchedSum(double[] changes) {
    return 0;
  }

  /** What a {@link Trace} calls a state. */
  default String nameOf(int state) {
    return "state " + (state + 1);
  }

  /** Mends a state that rounding or truncation took out of its domain. */
  default void repair(double[] y) {}

  /** Repairs {@code y}, and raises each entry of {@code error} to the change that this made. */
  default void repair(double[] y, double[] error, double[] scratch) {
    System.arraycopy(y, 0, scratch, 0, y.length);
    repair(y);
    for (int i = 0; i < y.length; i++) {
      error[i] = Math.max(Math.abs(error[i]), Math.abs(y[i] - scratch[i]));
    }
  }
}
