package org.naphthatwin.flowsheet.internal.holdup;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.naphthatwin.flowsheet.internal.saved.SavedState;
import org.naphthatwin.thermo.PhaseState;

/** Writes or reads a state. Each part lists what it keeps once, for both directions. */
public interface Tape {
  /** Returns the value that the caller holds from now on. */
  double keep(double value) throws IOException;

  void keep(PhaseState state) throws IOException;

  default void keep(double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }

  default boolean keep(boolean value) throws IOException {
    return keep(value ? 1.0 : 0.0) != 0;
  }

  static Tape writing(DataOutput out) {
    return new Tape() {
      @Override
      public double keep(double value) throws IOException {
        out.writeDouble(value);
        return value;
      }

      @Override
      public void keep(PhaseState state) throws IOException {
        state.write(out);
      }
    };
  }

  static Tape reading(DataInput in) {
    return new Tape() {
      @Override
      public double keep(double value) throws IOException {
        return SavedState.read(in, -Double.MAX_VALUE, Double.MAX_VALUE);
      }

      @Override
      public void keep(PhaseState state) throws IOException {
        state.read(in);
      }
    };
  }
}
