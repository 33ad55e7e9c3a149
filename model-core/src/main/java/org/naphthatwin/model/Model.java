package org.naphthatwin.model;

import java.util.List;
import org.naphthatwin.thermo.Species;

/**
 * An immutable model, safe to share between threads, which makes simulations. Users call it and do
 * not implement it: a release may add methods.
 */
public interface Model {
  String name();

  String description();

  List<Species> species();

  Variables variables();

  Layout layout();

  /** A new simulation at time zero, with the case's values. */
  Simulation newSimulation();

  /** Whether simulations have a state that follows their inputs with a delay. */
  boolean isDynamic();

  /** Whether {@link #dynamic} can answer: true for once-through cases with a bed. */
  boolean hasDynamicForm();

  /**
   * The dynamic form of this model. It has the same variables at the same indices, and may have
   * more after them.
   *
   * @throws org.naphthatwin.input.BadInputException if there is none
   */
  Model dynamic();

  /** The steady form of this model. */
  Model steady();

  /** The continuous states of a dynamic model, for an outside integrator; none if steady. */
  List<ContinuousState> continuousStates();

  /** Bytes from which {@code Models.decode} makes this model again. They hold no file names. */
  byte[] encode();
}
