package org.naphthatwin.flowsheet.internal.saved;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Spelling;

/**
 * Writes and reads the part of a saved state that every simulation has, for one model. Immutable.
 *
 * <p>Format 2 begins with a heading: the {@link Identity}, the {@link StateLayout}, and a checksum
 * of the case's parameters. It is the same in every state of a model, so it is made once, and a
 * restore into the same case only compares it. Then come all the inputs, and by name the parameters
 * that differ from the case's. The simulation adds the time and its own states.
 *
 * <p>A state opens in a case that has since gained species, units or variables. It brings none of a
 * new species, and leaves all else that is new as the case has it.
 */
public final class SavedState {
  public static final Envelope ENVELOPE = new Envelope(0x4e545354, 2, "saved state");

  private final Model model;
  private final Identity identity;
  private final StateLayout layout;
  private final List<Variable> inputs;
  private final List<Variable> parameters;
  private final double[] starts;
  private final long fit;
  private final byte[] heading;

  public SavedState(Model model, Identity identity) {
    this.model = model;
    this.identity = identity;
    layout = StateLayout.of(model);
    inputs = model.variables().withRole(Variable.Role.INPUT);
    parameters = model.variables().withRole(Variable.Role.PARAMETER);
    starts = new double[model.variables().all().size()];
    model.variables().forEach(variable -> starts[variable.index()] = variable.start());
    byte[] fitted =
        Envelope.bytes(
            out -> {
              for (Variable parameter : parameters) {
                out.writeDouble(parameter.start());
              }
            });
    fit = Envelope.checksum(fitted, fitted.length);
    heading =
        Envelope.bytes(
            out -> {
              identity.write(out);
              layout.write(out);
              out.writeLong(fit);
            });
  }

  /** Writes these values. {@code carried} is what {@link SavedValues#carried} left unchanged. */
  public void write(DataOutput out, double[] values, List<String> carried) throws IOException {
    out.writeInt(heading.length);
    out.write(heading, 0, heading.length);
    for (Variable input : inputs) {
      out.writeDouble(values[input.index()]);
    }
    for (Variable parameter : parameters) {
      if (values[parameter.index()] != parameter.start()) {
        out.writeBoolean(true);
        out.writeUTF(parameter.name());
        out.writeDouble(values[parameter.index()]);
        out.writeBoolean(carried.contains(parameter.name()));
      }
    }
    out.writeBoolean(false);
  }

  /** Reads and checks the values of a state, of which {@code in} gives the content. */
  public SavedValues read(DataInput in, byte[] state) throws IOException {
    SavedValues saved =
        Envelope.format(state) == 1
            ? new FirstFormat(model, identity, layout).read(in, starts.clone())
            : readPresentFormat(in, state.length);
    if (!saved.layout().species().equals(layout.species())) {
      Variables variables = model.variables();
      for (Variable input : inputs) {
        Meaning meaning = variables.meaning(input);
        if (meaning.kind() == Kind.SPECIES_FLOW
            && !saved.layout().species().contains(meaning.subject())) {
          saved.values()[input.index()] = 0;
        }
      }
    }
    return saved;
  }

  /** The names under which a state was saved. One that does not fit the model is refused. */
  public StateLayout layoutOf(byte[] state) {
    return ENVELOPE.open(
        state,
        in -> {
          StateLayout saved = read(in, state).layout();
          in.skipBytes(state.length);
          return saved;
        });
  }

  /** Whether the simulation's own states stand in a saved state just as they do in this model. */
  public boolean hasSameStates(StateLayout saved) {
    return saved.states().equals(layout.states());
  }

  /**
   * The states of another layout by name, with an empty hold-up for each new species. Whatever else
   * is new is left out. A bed that is cut into other cells is refused.
   */
  public Map<String, Double> statesByName(StateLayout saved, double[] numbers) {
    Map<String, Double> byName = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      byName.put(saved.states().get(i), numbers[i]);
    }
    for (ContinuousState state : model.continuousStates()) {
      Meaning meaning = model.variables().meaning(state);
      String unit = meaning.owner().name();
      if (saved.units().contains(unit) && !byName.containsKey(state.name())) {
        if (meaning.kind() == Kind.CELL_HEAT) {
          throw identity.refusal("its " + unit + " has fewer cells");
        }
        if (meaning.kind() == Kind.CELL_HOLD_UP) {
          byName.put(state.name(), 0.0);
        }
      }
    }
    return byName;
  }

  /** Reads a number that must lie in a range. */
  public static double read(DataInput in, double least, double most) throws IOException {
    double value = in.readDouble();
    if (!(value >= least && value <= most)) {
      throw ENVELOPE.damaged("it holds an impossible number");
    }
    return value;
  }

  private SavedValues readPresentFormat(DataInput in, int mostBytes) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > mostBytes) {
      throw ENVELOPE.damaged("its heading does not fit in it");
    }
    byte[] found = new byte[length];
    in.readFully(found);
    StateLayout saved = layout;
    List<Variable> savedInputs = inputs;
    boolean refitted = false;
    if (!Arrays.equals(found, heading)) {
      DataInput other = new DataInputStream(new ByteArrayInputStream(found));
      identity.expect(other);
      saved = layout.readPart(other, identity);
      savedInputs = saved.inputs().stream().map(model.variables()::get).toList();
      refitted = other.readLong() != fit;
    }
    double[] values = starts.clone();
    for (Variable input : savedInputs) {
      readInto(values, input, in);
    }
    List<String> carried = new ArrayList<>();
    while (in.readBoolean()) {
      String name = in.readUTF();
      Variable parameter =
          model
              .variables()
              .find(name)
              .orElseThrow(
                  () ->
                      identity.refusal("this case lacks its parameter " + Spelling.shorten(name)));
      readInto(values, parameter, in);
      if (in.readBoolean() && values[parameter.index()] != parameter.start()) {
        carried.add(name);
      }
    }
    return new SavedValues(saved, values, carried, refitted);
  }

  static void readInto(double[] values, Variable variable, DataInput in) throws IOException {
    values[variable.index()] = in.readDouble();
    variable.check(values[variable.index()]);
  }
}
