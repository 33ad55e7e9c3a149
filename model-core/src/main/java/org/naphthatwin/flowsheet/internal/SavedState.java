package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;

/**
 * The part of a saved state that every simulation has: whose it is, and the inputs and parameters.
 * These go by value reference, so a state still opens after its case has gained variables.
 */
final class SavedState {
  static final Envelope ENVELOPE = new Envelope(0x4e545354, 1, "saved state");

  private final FlowsheetModel model;
  private final List<Variable> settable;
  private final Map<Integer, Variable> byReference = new HashMap<>();
  private final long fingerprint;

  SavedState(FlowsheetModel model) {
    this.model = model;
    settable = model.variables().all().stream().filter(Variable::isSettable).toList();
    settable.forEach(variable -> byReference.put(variable.reference(), variable));
    // The structure and not the numbers, so that a state outlives a new calibration.
    StringBuilder identity =
        new StringBuilder(model.name()).append('|').append(model.flowsheet.kineticsSet);
    Node thermo = model.flowsheet.source.section("thermo");
    for (String key : List.of("eos", "kij")) {
      identity.append('|').append(thermo.find(key).map(Node::text).orElse(""));
    }
    model.species().forEach(one -> identity.append('|').append(one.id()));
    model.layout().units().forEach(unit -> identity.append('|').append(unit.name()));
    identity.append('|').append(model.continuousStates().size());
    byte[] bytes = identity.toString().getBytes(StandardCharsets.UTF_8);
    fingerprint = Envelope.checksum(bytes, bytes.length);
  }

  void write(DataOutput out, double[] values) throws IOException {
    out.writeLong(fingerprint);
    out.writeInt(settable.size());
    for (Variable variable : settable) {
      out.writeInt(variable.reference());
      out.writeDouble(values[variable.index()]);
    }
  }

  double[] read(DataInput in) throws IOException {
    if (in.readLong() != fingerprint) {
      throw new BadInputException(
          "the saved state belongs to another model, not to the "
              + (model.isDynamic() ? "dynamic " : "steady ")
              + model.name());
    }
    double[] values = model.flowsheet.startValues();
    for (int left = in.readInt(); left > 0; left--) {
      Variable variable = byReference.get(in.readInt());
      if (variable == null) {
        throw new BadInputException(
            "the saved state belongs to another model: it sets a variable that "
                + model.name()
                + " lacks");
      }
      values[variable.index()] = in.readDouble();
      variable.check(values[variable.index()]);
    }
    return values;
  }

  /** Reads a number that must lie in a range. */
  static double read(DataInput in, double least, double most) throws IOException {
    double value = in.readDouble();
    if (!(value >= least && value <= most)) {
      throw ENVELOPE.damaged("it holds an impossible number");
    }
    return value;
  }
}
