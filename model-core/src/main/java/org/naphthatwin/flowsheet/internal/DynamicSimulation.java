package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.saved.SavedState;
import org.naphthatwin.flowsheet.internal.saved.StateLayout;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Details;
import org.naphthatwin.numerics.SolverException;

/** A once-through case in time. It settles when it is first read or stepped. */
final class DynamicSimulation extends FlowsheetSimulation {
  /** Far above any real state, and far below where products of states overflow. */
  static final double LARGEST_STATE = 1e30;

  private static final double LONGEST_STEP = 1e8;
  private static final int MOST_INNER_STEPS = 500_000;

  private TimeStepper stepper;
  // A restore reads into this one and swaps, so that a damaged state changes nothing.
  private @Nullable TimeStepper spare;
  private final double[] states;
  private final double[] scratch;
  private boolean started;
  private boolean inputsChanged;

  DynamicSimulation(FlowsheetModel model) {
    super(model);
    stepper = newStepper();
    states = new double[stepper.train.size()];
    scratch = new double[states.length];
  }

  @Override
  void valuesChanged() {
    inputsChanged = true;
    stepper.train.valuesChanged();
  }

  @Override
  void computeOutputs() {
    stepper.train.observe(presentStates());
  }

  @Override
  List<Details.Profile> profiles() {
    return stepper.train.profiles(presentStates());
  }

  @Override
  List<Details.Stream> streams() {
    return stepper.train.streams();
  }

  @Override
  public void step(double seconds) {
    checkStep(seconds, LONGEST_STEP);
    start();
    if (seconds == 0) {
      return;
    }
    if (inputsChanged) {
      stepper.inputsChanged();
      inputsChanged = false;
    }
    outputsChanged();
    double end = time + seconds;
    double left = seconds;
    for (int steps = 0; left > 0; steps++) {
      if (steps == MOST_INNER_STEPS) {
        throw new SolverException(
            "the step needs more than " + MOST_INNER_STEPS + " inner steps; take shorter ones");
      }
      left = stepper.advance(left);
      time = end - left;
    }
  }

  @Override
  public void settle() {
    stepper.train.settle(scratch);
    restartFrom(scratch);
  }

  @Override
  public void reset() {
    super.reset();
    started = false;
  }

  @Override
  public void getContinuousStates(double[] copy) {
    checkStateCount(copy);
    System.arraycopy(presentStates(), 0, copy, 0, copy.length);
  }

  @Override
  public void setContinuousStates(double[] given) {
    checkStateCount(given);
    for (int i = 0; i < given.length; i++) {
      if (!(Math.abs(given[i]) <= LARGEST_STATE)) {
        throw new BadInputException(
            "expected a finite value of the state " + model().continuousStates().get(i).name());
      }
    }
    start();
    System.arraycopy(given, 0, scratch, 0, given.length);
    stepper.train.openLedger(scratch);
    restartFrom(scratch);
  }

  @Override
  public void getDerivatives(double[] derivatives) {
    checkStateCount(derivatives);
    double[] now = presentStates();
    stepper.train.slopes(0, false, now, scratch);
    System.arraycopy(scratch, 0, derivatives, 0, derivatives.length);
  }

  @Override
  void writeOwnState(DataOutput out) throws IOException {
    out.writeBoolean(started);
    if (started) {
      out.writeBoolean(inputsChanged);
      stepper.write(out);
    }
  }

  @Override
  Runnable readOwnState(DataInput in) throws IOException {
    if (!in.readBoolean()) {
      return () -> started = false;
    }
    boolean changed = in.readBoolean();
    TimeStepper restored = spare == null ? newStepper() : spare;
    restored.read(in);
    return () -> {
      spare = stepper;
      stepper = restored;
      stepper.train.valuesChanged();
      started = true;
      inputsChanged = changed;
    };
  }

  @Override
  void migrateOwnState(DataInput in, SavedState format, StateLayout saved) throws IOException {
    boolean wasStarted = in.readBoolean();
    if (wasStarted) {
      // Whether the inputs had changed does not matter, since the step under way is cut.
      in.readBoolean();
      double[] present = TimeStepper.readPresent(in, saved.states().size());
      try {
        stepper.train.adopt(format.statesByName(saved, present), scratch);
      } catch (SolverException e) {
        throw new BadInputException(
            "the saved state is of an earlier form of this case, which has no answer there now: "
                + e.getMessage(),
            e);
      }
      restartFrom(scratch);
    }
  }

  private TimeStepper newStepper() {
    return new TimeStepper(new DynamicTrain(flowsheet, workspace));
  }

  private void start() {
    if (!started) {
      settle();
    }
  }

  private void restartFrom(double[] newStates) {
    stepper.restart(newStates);
    started = true;
    inputsChanged = false;
    outputsChanged();
  }

  private double[] presentStates() {
    start();
    stepper.present(states);
    return states;
  }
}
