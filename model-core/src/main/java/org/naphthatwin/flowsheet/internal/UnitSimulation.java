package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.equipment.Assembly;
import org.naphthatwin.flowsheet.internal.equipment.WholeUnit;
import org.naphthatwin.flowsheet.internal.holdup.Tape;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * A whole unit in time. It is sized, and starts at rest, at the values that it has when it is first
 * read or stepped. Inputs are read at each whole second and outputs hold until the next, so the
 * caller's steps cannot matter.
 */
final class UnitSimulation extends FlowsheetSimulation {
  private static final double LONGEST_STEP = 1e8;

  /** In seconds: what sums of the caller's steps may miss a whole second by. */
  private static final double ROUNDING = 1e-6;

  private final WholeUnit unit;
  private final List<Variable> outputs;
  private double[] settings;
  private @Nullable UnitRun run;
  private UnitRun.@Nullable Sizing lastSizing;
  private double reached;
  private boolean settingsRead;

  UnitSimulation(FlowsheetModel model, WholeUnit unit) {
    super(model);
    this.unit = unit;
    outputs = model.variables().withRole(Variable.Role.OUTPUT);
    settings = new double[workspace.values.length];
  }

  @Override
  void checkChange(Variable variable) {
    if (run == null || unit.follows(variable, model().variables().meaning(variable))) {
      return;
    }
    if (reached == 0 && !settingsRead) {
      // It has only been read so far, as FMI hosts do while they initialize.
      run = null;
    } else {
      throw new BadInputException(
          new Problem(
              Problem.Kind.BAD_VALUE,
              "",
              variable.name(),
              variable.name()
                  + " only sizes a whole unit, so it cannot change during a run; set it before the"
                  + " start, or move a controller's setpoint"));
    }
  }

  @Override
  void computeOutputs() {
    Workspace reported = started().report();
    outputs.forEach(output -> workspace.values[output.index()] = reported.values[output.index()]);
    reported.warnings().forEach(workspace::warn);
  }

  @Override
  List<Details.Profile> profiles() {
    return List.of();
  }

  @Override
  List<Details.Stream> streams() {
    List<String> names = new ArrayList<>(flowsheet.feeds.names());
    flowsheet.layout.units().forEach(equipment -> names.addAll(equipment.outlets()));
    Function<String, ProcessStream> streams = started().streams();
    return names.stream().map(name -> describe(name, streams.apply(name))).toList();
  }

  @Override
  public void step(double seconds) {
    checkStep(seconds, LONGEST_STEP);
    UnitRun running = started();
    double end = time + seconds;
    while (end > reached + ROUNDING) {
      if (!settingsRead) {
        settings = presentSettings();
        settingsRead = true;
      }
      if (end < reached + Assembly.STEP - ROUNDING) {
        break;
      }
      outputsChanged();
      settingsRead = false;
      running.step(settings);
      reached += Assembly.STEP;
      time = reached;
    }
    time = end;
  }

  /** It sizes the equipment anew, so that the unit rests at the present values. */
  @Override
  public void settle() {
    run = sizedFor(presentSettings());
    reached = Math.floor(time + ROUNDING);
    settingsRead = false;
    outputsChanged();
  }

  @Override
  public void reset() {
    super.reset();
    run = null;
  }

  @Override
  void writeOwnState(DataOutput out) throws IOException {
    UnitRun running = run;
    out.writeBoolean(running != null);
    if (running != null) {
      Tape tape = Tape.writing(out);
      out.writeLong(caseChecksum());
      tape.keep(running.sizing.values);
      tape.keep(settings);
      tape.keep(reached);
      out.writeBoolean(settingsRead);
      running.write(out);
    }
  }

  @Override
  Runnable readOwnState(DataInput in) throws IOException {
    if (!in.readBoolean()) {
      return () -> run = null;
    }
    if (in.readLong() != caseChecksum()) {
      throw new BadInputException(
          "the saved state is of a whole unit whose case has since changed; start a new run");
    }
    Tape tape = Tape.reading(in);
    double[] sized = new double[settings.length];
    double[] read = new double[settings.length];
    tape.keep(sized);
    tape.keep(read);
    double seconds = tape.keep(0.0);
    boolean wereRead = in.readBoolean();
    UnitRun restored = sizedFor(sized);
    restored.read(in);
    return () -> {
      run = restored;
      settings = read;
      reached = seconds;
      settingsRead = wereRead;
    };
  }

  /**
   * The volumes are saved by position, so they fit only the variables and starts that made them.
   */
  private long caseChecksum() {
    byte[] bytes =
        Envelope.bytes(
            out -> {
              for (Variable variable : model().variables()) {
                out.writeInt(variable.reference());
                out.writeDouble(variable.start());
              }
              for (Layout.Bed bed : flowsheet.layout.beds()) {
                out.writeDouble(bed.volume());
                out.writeDouble(bed.catalystMass());
              }
            });
    return Envelope.checksum(bytes, bytes.length);
  }

  private double[] presentSettings() {
    double[] present = workspace.values.clone();
    outputs.forEach(output -> present[output.index()] = 0);
    return present;
  }

  private UnitRun sizedFor(double[] values) {
    UnitRun.Sizing sizing = lastSizing;
    if (sizing == null || !Arrays.equals(sizing.values, values)) {
      sizing = new UnitRun.Sizing(flowsheet, values);
      lastSizing = sizing;
    }
    return new UnitRun(flowsheet, unit, sizing);
  }

  private UnitRun started() {
    if (run == null) {
      settle();
    }
    return Objects.requireNonNull(run);
  }
}
