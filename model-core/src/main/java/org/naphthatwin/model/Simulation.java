package org.naphthatwin.model;

import java.util.List;
import org.naphthatwin.problem.Problem;

/**
 * One run of a {@link Model}, for one thread at a time. All values are SI.
 *
 * <p>A steady simulation's outputs depend on its present inputs and parameters alone, bit for bit,
 * and are solved for when first read. A dynamic one starts from the steady state of the inputs that
 * it has when it is first read or stepped, and holds its inputs constant during a step.
 *
 * <p>Bad values raise {@link org.naphthatwin.input.BadInputException} and change nothing. A failed
 * solve raises {@link org.naphthatwin.numerics.SolverException}; the simulation stays usable.
 *
 * <p>Users call it and do not implement it: a release may add methods.
 */
public interface Simulation {
  Model model();

  void set(Variable variable, double value);

  default void set(String name, double value) {
    set(model().variables().get(name), value);
  }

  double get(Variable variable);

  default double get(String name) {
    return get(model().variables().get(name));
  }

  /** Seconds since the start. */
  double time();

  /** Advances time. A step of zero is allowed. */
  void step(double seconds);

  /** Jumps to the steady state of the present inputs, leaving the time as it is. */
  void settle();

  /** Makes this simulation the equal of a new one. */
  void reset();

  /** The whole state with a format version: what follows a restore repeats exactly. */
  byte[] save();

  /** Takes a saved state. A damaged one, or another model's, is refused and changes nothing. */
  void restore(byte[] state);

  /** Why the present result deserves caution, such as a feed outside the calibrated range. */
  List<String> warnings();

  /** The same warnings, each with its kind, unit and variable. */
  List<Problem> problems();

  /** Profiles, streams and closures of the present result. Costs more than reading outputs. */
  Details details();

  /** The stages of each {@code type: tower} in the present result. */
  default List<TowerProfile> towers() {
    return List.of();
  }

  /** Copies out the values of {@link Model#continuousStates}. */
  void getContinuousStates(double[] states);

  /** Sets them. Outputs then follow from these states and the inputs, without a step. */
  void setContinuousStates(double[] states);

  /**
   * Their rates of change per second, at the present states and inputs. The run is not affected.
   */
  void getDerivatives(double[] derivatives);
}
