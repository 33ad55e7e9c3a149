package org.naphthatwin.fmu.engine;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.internal.UnusableValueException;
import org.naphthatwin.problem.Problem;

/** One instance of an FMU: a simulation whose values are addressed by their references. */
final class Session {
  private static final int MOST_WARNINGS = 50;

  private final Catalog catalog;
  private final Set<String> warned = new HashSet<>();
  private boolean warnedOfNegative;
  private Simulation simulation;
  private boolean settled;

  // By reference, the values out of range that were set before initialization ended.
  private final Map<Integer, Double> unjudged = new LinkedHashMap<>();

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
    settled = false;
    return simulation;
  }

  /** Starts anew, so that nothing survives of a call that was cut short. */
  void reset() {
    simulation = catalog.model().newSimulation();
    shownDerivatives = null;
    copy = null;
    copyIsCurrent = false;
    settled = false;
    unjudged.clear();
    warned.clear();
    warnedOfNegative = false;
  }

  byte[] save() {
    Map<Integer, Double> values = new LinkedHashMap<>();
    for (Variable variable : catalog.standIns()) {
      values.put(variable.reference(), simulation.get(variable));
    }
    values.putAll(unjudged);
    return new SavedSession(simulation.save(), values).encode();
  }

  void restore(byte[] state) {
    SavedSession saved = SavedSession.decode(state);
    changing().restore(saved.simulation());
    unjudged.clear();
    for (Map.Entry<Integer, Double> value : saved.values().entrySet()) {
      Variable variable = catalog.settable(value.getKey());
      if (variable != null) {
        takeOrHold(variable, value.getValue());
      }
    }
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
    catalog.model().newSimulation().restore(SavedSession.decode(state).simulation());
  }

  /**
   * Sets inputs and parameters: all of them, or none if one is unusable. Nothing is solved yet,
   * since hosts set them one at a time.
   *
   * @param statesToo whether the host integrates the model, and so may set its states
   * @return a warning, or nothing
   */
  String set(int[] references, double[] values, boolean statesToo) {
    Variables table = catalog.model().variables();
    @Nullable Variable[] targets = new Variable[references.length];
    double[] states = null;
    for (int i = 0; i < references.length; i++) {
      Catalog.Entry entry = catalog.find(references[i]);
      if (entry.kind() == Catalog.Kind.STATE && statesToo) {
        states = states == null ? states() : states;
        states[entry.index()] = values[i];
      } else {
        Variable variable = target(entry);
        if (!Admission.isInRange(variable, Admission.admitted(table, variable, values[i]))) {
          throw Admission.refusal(variable, values[i]);
        }
        targets[i] = variable;
      }
    }
    if (states != null) {
      setStates(states);
    }
    return take(targets, values);
  }

  /**
   * As {@link #set}, until initialization ends. Hosts then set placeholders, such as a temperature
   * of zero, so a bad value is refused only if it still stands when a result is needed.
   */
  String setUnjudged(int[] references, double[] values) {
    @Nullable Variable[] targets = new Variable[references.length];
    for (int i = 0; i < references.length; i++) {
      targets[i] = target(catalog.find(references[i]));
    }
    return take(targets, values);
  }

  private Variable target(Catalog.Entry entry) {
    if (entry.kind() != Catalog.Kind.VARIABLE) {
      throw new BadInputException(catalog.name(entry) + " cannot be set now");
    }
    Variable variable = catalog.variable(entry);
    if (!variable.isSettable()) {
      throw new BadInputException(variable.name() + " is an output and cannot be set");
    }
    return variable;
  }

  private String take(@Nullable Variable[] targets, double[] values) {
    Variables table = catalog.model().variables();
    String warning = "";
    for (int i = 0; i < targets.length; i++) {
      Variable variable = targets[i];
      if (variable == null) {
        continue;
      }
      double admitted = Admission.admitted(table, variable, values[i]);
      takeOrHold(variable, admitted);
      if (admitted > values[i]
          && !warnedOfNegative
          && Admission.isClearlyNegative(table, variable, values[i])) {
        warnedOfNegative = true;
        warning =
            variable.name()
                + " was set to "
                + variable.quantity().show(values[i])
                + "; a negative flow counts as zero, now and from here on";
      }
    }
    return warning;
  }

  private void takeOrHold(Variable variable, double value) {
    Simulation changed = changing();
    if (!Admission.isInRange(variable, value)) {
      unjudged.put(variable.reference(), value);
      return;
    }
    changed.set(variable, value);
    if (!unjudged.isEmpty()) {
      unjudged.remove(variable.reference());
    }
  }

  /** Refuses to give a result while a placeholder stands. */
  private void judge() {
    if (!unjudged.isEmpty()) {
      Map.Entry<Integer, Double> first = unjudged.entrySet().iterator().next();
      throw Admission.refusal(catalog.variable(catalog.find(first.getKey())), first.getValue());
    }
  }

  private double valueOf(Variable variable) {
    if (!unjudged.isEmpty()) {
      Double held = unjudged.get(variable.reference());
      if (held != null) {
        return held;
      }
      if (!variable.isSettable()) {
        judge();
      }
    }
    return simulation.get(variable);
  }

  /** Reading leaves the run as it is. */
  double[] get(int[] references, double time) {
    double[] values = new double[references.length];
    double[] states = null;
    for (int i = 0; i < references.length; i++) {
      Catalog.Entry entry = catalog.find(references[i]);
      switch (entry.kind()) {
        case TIME -> values[i] = time;
        case VARIABLE -> values[i] = valueOf(catalog.variable(entry));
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

  /** As {@link #get}, during initialization, when results are those of the steady state. */
  double[] getInitialValues(int[] references, double time) {
    for (int reference : references) {
      if (catalog.isCalculated(catalog.find(reference))) {
        settle();
      }
    }
    return get(references, time);
  }

  void step(double seconds) {
    judge();
    changing().step(seconds);
    solve();
  }

  void settle() {
    if (!settled) {
      judge();
      changing().settle();
      solve();
      settled = true;
    }
  }

  /** A steady model solves when it is read; its failure belongs to the call that caused it. */
  private void solve() {
    if (!catalog.model().isDynamic()) {
      simulation.get(catalog.firstOutput());
    }
  }

  double[] states() {
    judge();
    double[] states = new double[catalog.stateCount()];
    if (states.length > 0) {
      simulation.getContinuousStates(states);
    }
    return states;
  }

  void setStates(double[] states) {
    for (int i = 0; i < states.length; i++) {
      if (!Double.isFinite(states[i])) {
        throw new UnusableValueException(
            catalog.stateName(i) + ": expected a finite value, found " + states[i]);
      }
    }
    if (states.length > 0) {
      try {
        changing().setContinuousStates(states);
      } catch (BadInputException e) {
        throw new UnusableValueException(e);
      }
    }
  }

  double[] derivatives() {
    judge();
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
