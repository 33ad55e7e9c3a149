package org.naphthatwin.fmu.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.NodeCodec;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.internal.FractionModel;
import org.naphthatwin.modeldescription.internal.References;

/** A model with what each value reference stands for. Its instances share it. */
final class Catalog {
  enum Kind {
    TIME,
    VARIABLE,
    STATE,
    DERIVATIVE
  }

  /** The index is among the model's variables, or among its continuous states. */
  record Entry(Kind kind, int index) {}

  private static final String FINE_TOLERANCE = "1e-9";

  private final Model model;
  private final Variable firstOutput;
  private final List<Variable> standIns;
  private final double[] nominals;

  // A hash table with open addressing, since a Map would allocate a key for each value exchanged.
  private final int[] references;
  private final @Nullable Entry[] entries;
  private @Nullable Catalog fine;

  Catalog(Model model) {
    this.model = model;
    this.firstOutput = solvedOutput(model);
    this.standIns = FractionModel.standIns(model);
    int count = 1 + model.variables().all().size() + 2 * model.continuousStates().size();
    references = new int[4 * Integer.highestOneBit(count)];
    entries = new Entry[references.length];
    put(References.TIME, new Entry(Kind.TIME, 0));
    for (Variable variable : model.variables()) {
      put(variable.reference(), new Entry(Kind.VARIABLE, variable.index()));
    }
    int[] states = References.ofStates(model.continuousStates());
    nominals = new double[states.length];
    for (int i = 0; i < states.length; i++) {
      put(states[i], new Entry(Kind.STATE, i));
      put(References.ofDerivative(states[i]), new Entry(Kind.DERIVATIVE, i));
      nominals[i] = model.continuousStates().get(i).nominal();
    }
  }

  /**
   * One that takes a solve to read, as a feed's flow that is worked out from fractions does not.
   */
  private static Variable solvedOutput(Model model) {
    Variables table = model.variables();
    return FractionModel.plain(model).variables().withRole(Variable.Role.OUTPUT).stream()
        .map(output -> table.all().get(output.index()))
        .filter(output -> !output.isSettable())
        .findFirst()
        .orElseThrow();
  }

  private void put(int reference, Entry entry) {
    int slot = slotOf(reference);
    references[slot] = reference;
    entries[slot] = entry;
  }

  /** Where a reference stands, or would. References are hashes already. */
  private int slotOf(int reference) {
    int mask = references.length - 1;
    int slot = reference & mask;
    while (entries[slot] != null && references[slot] != reference) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  List<Variable> standIns() {
    return standIns;
  }

  Model model() {
    return model;
  }

  /** That of the steady model with a far finer integration. */
  Catalog fine() {
    if (fine == null) {
      Node root = NodeCodec.decode(FractionModel.plain(model).encode());
      Node tolerance = Node.scalar(root.location(), FINE_TOLERANCE);
      Node solver = root.section("solver").with("tolerance", tolerance);
      Model plain = Flowsheets.read(root.with("solver", solver));
      fine = new Catalog(FractionModel.of(plain, FractionModel.form(model)));
    }
    return fine;
  }

  Variable firstOutput() {
    return firstOutput;
  }

  int stateCount() {
    return nominals.length;
  }

  double[] nominals() {
    return nominals;
  }

  Entry find(int reference) {
    Entry entry = entries[slotOf(reference)];
    if (entry == null) {
      throw new BadInputException(
          "no variable has the value reference " + (reference & 0xFFFFFFFFL));
    }
    return entry;
  }

  /** The input or parameter with this reference, if there is one. */
  @Nullable Variable settable(int reference) {
    Entry entry = entries[slotOf(reference)];
    return entry != null && entry.kind() == Kind.VARIABLE && !isCalculated(entry)
        ? variable(entry)
        : null;
  }

  Variable variable(Entry entry) {
    return model.variables().all().get(entry.index());
  }

  boolean isCalculated(Entry entry) {
    return entry.kind() == Kind.VARIABLE
        ? !variable(entry).isSettable()
        : entry.kind() != Kind.TIME;
  }

  String stateName(int index) {
    return References.stateName(model.continuousStates().get(index));
  }

  String name(Entry entry) {
    return switch (entry.kind()) {
      case TIME -> "time";
      case VARIABLE -> variable(entry).name();
      case STATE -> stateName(entry.index());
      case DERIVATIVE -> "der(" + stateName(entry.index()) + ")";
    };
  }
}
