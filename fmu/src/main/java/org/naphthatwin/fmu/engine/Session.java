package org.naphthatwin.fmu.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.problem.Problem;

/** One instance of an FMU: a simulation whose values are addressed by their references. */
final class Session {
  private static final int MOST_WARNINGS = 50;

  private final Catalog catalog;
  private final Set<String> warned = new HashSet<>();
  private Simulation simulation;

  // Hosts that record every variable ask for these one by one. Any change drops them.
  private double @Nullable [] shownDerivatives;

  // Kept, since hosts ask for a Jacobian one column at a time.
  private @Nullable Session copy;
  private boolean copyIsCurrent;

  Session(Catalog catalog) {
    this.catalog = catalog;
    this.simulation = catalog.model().newSimulation();
  }

  Catalog catalog() {
    return catalog;
  }

  /** The simulation, for a call that may change it. */
  private Simulation changing() {
    shownDerivatives = null;
    copyIsCurrent = false;
    return simulation;
  }

  /** Starts anew, so that nothing survives of a call that was cut short. */
  void reset() {
    simulation = catalog.model().newSimulation();
    shownDerivatives = null;
    copy = null;
    copyIsCurrent = false;
    warned.clear();
  }

  byte[] save() {
    return simulation.save();
  }

  void restore(byte[] state) {
    changing().restore(state);
  }

  /**
   * Lends a copy of this instance to take differences on. The work must put back what it moves,
   * unless it says that it {@code spoils} the copy. A steady copy integrates finely: a bed's steps
   * change in number as its inputs move, which at the case's own tolerance can drown a difference.
   */
  double[] onCopy(boolean spoils, Function<Session, double[]> work) {
    if (copy == null) {
      copy = new Session(catalog.model().isDynamic() ? catalog : catalog.fine());
    }
    if (!copyIsCurrent) {
      copy.restore(save());
    }
    copyIsCurrent = false;
    double[] result = work.apply(copy);
    copyIsCurrent = !spoils;
    return result;
  }

  /** Refuses a saved state that does not fit the model, and leaves this instance as it is. */
  void checkSaved(byte[] state) {
    catalog.model().newSimulation().restore(state);
  }

  /**
   * Sets inputs and parameters. Nothing is solved yet, since hosts set them one at a time.
   *
   * @param statesToo whether the host integrates the model, and so may set its states
   */
  void set(int[] references, double[] values, boolean statesToo) {
    double[] states = null;
    for (int i = 0; i < references.length; i++) {
      Catalog.Entry entry = catalog.find(references[i]);
      if (entry.kind() == Catalog.Kind.VARIABLE) {
        changing().set(catalog.variable(entry), values[i]);
      } else if (entry.kind() == Catalog.Kind.STATE && statesToo) {
        states = states == null ? states() : states;
        states[entry.index()] = values[i];
      } else {
        throw new BadInputException(catalog.name(entry) + " cannot be set now");
      }
    }
    if (states != null) {
      setStates(states);
    }
  }

  /** Reading leaves the run as it is. */
  double[] get(int[] references, double time) {
    double[] values = new double[references.length];
    double[] states = null;
    for (int i = 0; i < references.length; i++) {
      Catalog.Entry entry = catalog.find(references[i]);
      switch (entry.kind()) {
        case TIME -> values[i] = time;
        case VARIABLE -> values[i] = simulation.get(catalog.variable(entry));
        case STATE -> {
          states = states == null ? states() : states;
          values[i] = states[entry.index()];
        }
        case DERIVATIVE -> {
          if (shownDerivatives == null) {
            shownDerivatives = derivatives();
          }
          values[i] = shownDerivatives[entry.index()];
        }
      }
    }
    return values;
  }

  /** As {@link #get}, before initialization, when nothing has been calculated. */
  double[] getStartValues(int[] references, double time) {
    for (int reference : references) {
      Catalog.Entry entry = catalog.find(reference);
      if (catalog.isCalculated(entry)) {
        throw new BadInputException(catalog.name(entry) + " has no value before initialization");
      }
    }
    return get(references, time);
  }

  void step(double seconds) {
    changing().step(seconds);
    solve();
  }

  void settle() {
    changing().settle();
    solve();
  }

  /** A steady model solves when it is read; its failure belongs to the call that caused it. */
  private void solve() {
    if (!catalog.model().isDynamic()) {
      simulation.get(catalog.firstOutput());
    }
  }

  double[] states() {
    double[] states = new double[catalog.stateCount()];
    if (states.length > 0) {
      simulation.getContinuousStates(states);
    }
    return states;
  }

  void setStates(double[] states) {
    for (int i = 0; i < states.length; i++) {
      if (!Double.isFinite(states[i])) {
        throw new BadInputException(
            catalog.stateName(i) + ": expected a finite value, found " + states[i]);
      }
    }
    if (states.length > 0) {
      changing().setContinuousStates(states);
    }
  }

  double[] derivatives() {
    double[] derivatives = new double[catalog.stateCount()];
    if (derivatives.length > 0) {
      simulation.getDerivatives(derivatives);
    }
    return derivatives;
  }

  /** The warnings not given since the last reset, one a line. A change of figures is no news. */
  String newWarnings() {
    List<Problem> warnings = simulation.problems();
    if (warnings.isEmpty()) {
      return "";
    }
    StringBuilder lines = new StringBuilder();
    for (Problem warning : warnings) {
      if (warned.size() < MOST_WARNINGS && warned.add(warning.topic())) {
        lines.append(warning.text().replace('\n', ' ')).append('\n');
      }
    }
    return lines.toString();
  }
}
