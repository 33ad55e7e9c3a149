package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.naphthatwin.flowsheet.internal.saved.CarriedParameters;
import org.naphthatwin.flowsheet.internal.saved.SavedState;
import org.naphthatwin.flowsheet.internal.saved.SavedValues;
import org.naphthatwin.flowsheet.internal.saved.StateLayout;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** What steady and dynamic simulations share: values, time, lazy outputs and the saved state. */
abstract class FlowsheetSimulation implements Simulation {
  final Flowsheet flowsheet;
  final Workspace workspace;
  double time;

  private final FlowsheetModel model;
  private final CarriedParameters carried = new CarriedParameters();
  private boolean outputsFresh;

  FlowsheetSimulation(FlowsheetModel model) {
    this.model = model;
    flowsheet = model.flowsheet;
    workspace = flowsheet.newWorkspace();
  }

  /** Writes every output but the count of variables out of range. */
  abstract void computeOutputs();

  abstract List<Details.Profile> profiles();

  abstract List<Details.Stream> streams();

  /** Called when an input or a parameter has taken another value. */
  void valuesChanged() {}

  /** May refuse another value for this input or parameter. */
  void checkChange(Variable variable) {}

  void writeOwnState(DataOutput out) throws IOException {}

  /** Reads and checks what {@link #writeOwnState} wrote, and returns the act that takes it over. */
  Runnable readOwnState(DataInput in) throws IOException {
    return () -> {};
  }

  /**
   * Takes over what a simulation with other states wrote, as far as it needs to read. It is called
   * on a new simulation, which has the saved values and is dropped if this fails.
   */
  void migrateOwnState(DataInput in, SavedState format, StateLayout saved) throws IOException {}

  final void outputsChanged() {
    outputsFresh = false;
  }

  @Override
  public final Model model() {
    return model;
  }

  @Override
  public final void set(Variable variable, double value) {
    Variable own = own(variable);
    own.check(value);
    carried.forget(own);
    if (workspace.values[own.index()] != value) {
      checkChange(own);
      // Adding zero turns -0.0 into 0.0, so that equal values are equal bits.
      workspace.values[own.index()] = value + 0.0;
      flowsheet.deriveInputs(workspace.values);
      outputsChanged();
      valuesChanged();
    }
  }

  @Override
  public final double get(Variable variable) {
    if (!variable.isSettable()) {
      refreshOutputs();
    }
    return workspace.values[own(variable).index()];
  }

  @Override
  public final double time() {
    return time;
  }

  @Override
  public void reset() {
    takeValues(flowsheet.startValues(), 0);
    carried.replace(List.of());
  }

  @Override
  public final byte[] save() {
    return SavedState.ENVELOPE.seal(
        out -> {
          model.savedState().write(out, workspace.values, carried.names());
          out.writeDouble(time);
          writeOwnState(out);
        });
  }

  @Override
  public final void restore(byte[] state) {
    SavedState.ENVELOPE.open(state, in -> read(in, state)).run();
  }

  /** Reads and checks a whole state, and returns the act that takes it over. */
  private Runnable read(DataInput in, byte[] state) throws IOException {
    SavedState format = model.savedState();
    SavedValues saved = format.read(in, state);
    double savedTime = SavedState.read(in, 0, Double.MAX_VALUE);
    if (!format.hasSameStates(saved.layout())) {
      FlowsheetSimulation other = (FlowsheetSimulation) model.newSimulation();
      other.take(saved, savedTime);
      other.migrateOwnState(in, format, saved.layout());
      in.skipBytes(state.length);
      return () -> restore(other.save());
    }
    Runnable own = readOwnState(in);
    return () -> {
      take(saved, savedTime);
      own.run();
      if (saved.refitted()) {
        valuesChanged();
      }
    };
  }

  @Override
  public final List<String> warnings() {
    List<Problem> problems = problems();
    return problems.isEmpty() ? List.of() : problems.stream().map(Problem::text).toList();
  }

  @Override
  public final List<Problem> problems() {
    refreshOutputs();
    // An FMU asks after every step, and mostly there are none.
    if (workspace.values[flowsheet.outOfRange] == 0
        && workspace.warnings().isEmpty()
        && carried.names().isEmpty()) {
      return List.of();
    }
    List<Problem> warnings = flowsheet.ranges.warnings(workspace.values);
    warnings.addAll(workspace.warnings());
    carried.warning().ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  @Override
  public final Details details() {
    refreshOutputs();
    double[] values = workspace.values;
    return new Details(
        profiles(), streams(), values[flowsheet.atomClosure], values[flowsheet.enthalpyClosure]);
  }

  static Details.Stream describe(String name, ProcessStream stream) {
    return new Details.Stream(
        name,
        stream.temperature(),
        stream.pressure(),
        stream.vaporFraction(),
        stream.enthalpyFlow(),
        stream.flowList());
  }

  static void checkStep(double seconds, double longest) {
    if (!(seconds >= 0 && seconds <= longest)) {
      throw new BadInputException(
          "expected a step from 0 s to "
              + Quantity.TIME.show(longest)
              + ", found "
              + Quantity.TIME.show(seconds));
    }
  }

  /** A form that has continuous states overrides this and the next two. */
  @Override
  public void getContinuousStates(double[] states) {
    checkStateCount(states);
  }

  @Override
  public void setContinuousStates(double[] states) {
    checkStateCount(states);
  }

  @Override
  public void getDerivatives(double[] derivatives) {
    checkStateCount(derivatives);
  }

  final void checkStateCount(double[] states) {
    if (states.length != model.continuousStates().size()) {
      throw new BadInputException(
          "expected "
              + model.continuousStates().size()
              + " continuous states, found "
              + states.length);
    }
  }

  final void refreshOutputs() {
    if (!outputsFresh) {
      workspace.warnings().clear();
      computeOutputs();
      flowsheet.deriveOutputs(workspace.values);
      flowsheet.feeds.checkCharge(workspace);
      workspace.values[flowsheet.outOfRange] = flowsheet.ranges.countOutside(workspace.values);
      outputsFresh = true;
    }
  }

  private void take(SavedValues saved, double savedTime) {
    takeValues(saved.values(), savedTime);
    carried.replace(saved.carried());
  }

  private void takeValues(double[] values, double newTime) {
    System.arraycopy(values, 0, workspace.values, 0, values.length);
    flowsheet.deriveInputs(workspace.values);
    time = newTime;
    outputsChanged();
    valuesChanged();
  }

  /** This model's variable of the same name, should the caller hold another model's. */
  private Variable own(Variable variable) {
    List<Variable> all = model.variables().all();
    int index = variable.index();
    boolean same =
        index >= 0 && index < all.size() && all.get(index).reference() == variable.reference();
    return same ? all.get(index) : model.variables().get(variable.name());
  }
}
