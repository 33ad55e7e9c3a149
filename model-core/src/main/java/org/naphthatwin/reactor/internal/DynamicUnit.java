package org.naphthatwin.reactor.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Meaning;

/**
 * A unit with one inlet and one outlet whose states follow its inlet, for one simulation. Its
 * states stand together in an array {@code y}, from the index {@code at}.
 */
public interface DynamicUnit {
  /**
   * A state, with the error that one step may make in it.
   *
   * @param tolerance in the state's own unit
   */
  record State(Meaning meaning, Quantity quantity, double nominal, double tolerance, String text) {
    public static State of(
        Meaning meaning, Quantity quantity, double nominal, double tolerance, String description) {
      return new State(meaning, quantity, nominal, tolerance, description);
    }

    /** Built on demand, since a model needs it and its simulations do not. */
    public ContinuousState description() {
      return new ContinuousState(meaning.name(), quantity, nominal, text);
    }
  }

  List<State> states();

  /** Whether the coming calls may trade their last digits for speed. */
  default void allowRoughness(boolean allowed) {}

  /** Told when an input or a parameter has taken another value. */
  default void valuesChanged() {}

  /** Fills in the states and the outlet that this inlet would give in the end. */
  void settle(ProcessStream inlet, ProcessStream outlet, double[] y, int at);

  /**
   * Fills in the mean outlet and the states' mean slopes over a step with this mean inlet. A step
   * of zero gives the derivatives, and does not affect later calls. Returns the mean heat added, in
   * W.
   */
  double advance(
      double seconds,
      ProcessStream inlet,
      ProcessStream outlet,
      double[] y,
      int at,
      double[] slopes);

  /** Fills in the present outlet and writes the outputs. Later steps are not affected. */
  void observe(ProcessStream inlet, ProcessStream outlet, double[] y, int at);

  /** Adds the moles held up, and returns the enthalpy held up, in J. */
  default double addHoldUp(double[] y, int at, double[] moles) {
    return 0;
  }

  default Optional<Details.Profile> profile(ProcessStream inlet, double[] y, int at) {
    return Optional.empty();
  }

  /** Writes the warm starts, on which the last bits of later steps depend. */
  default void write(DataOutput out) throws IOException {}

  default void read(DataInput in) throws IOException {}
}
