package org.naphthatwin.fmu.build;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.teavm.model.BasicBlock;
import org.teavm.model.Incoming;
import org.teavm.model.Instruction;
import org.teavm.model.Phi;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;

/** Traces a variable, which is assigned only once, back through those that it is a copy of. */
final class Origins {
  private final Map<Variable, Variable> copied = newMap();

  Origins(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof AssignInstruction copy) {
          copied.put(copy.getReceiver(), copy.getAssignee());
        } else if (instruction instanceof NullCheckInstruction check) {
          copied.put(check.getReceiver(), check.getValue());
        } else if (instruction instanceof UnwrapArrayInstruction items) {
          copied.put(items.getReceiver(), items.getArray());
        }
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (BasicBlock block : program.getBasicBlocks()) {
        for (Phi join : block.getPhis()) {
          changed |= traceThrough(join);
        }
      }
    }
  }

  /** The build makes all identity hashes the same, so that it repeats: no use in a hash map. */
  static <T> Map<Variable, T> newMap() {
    return new TreeMap<>(Comparator.comparingInt(Variable::getIndex));
  }

  Variable of(Variable variable) {
    Variable source = copied.get(variable);
    return source == null ? variable : of(source);
  }

  /** Where branches meet, a variable is a copy if all of them bring it, or one and the same. */
  private boolean traceThrough(Phi join) {
    Variable joined = join.getReceiver();
    List<Variable> sources =
        join.getIncomings().stream()
            .map(Incoming::getValue)
            .map(this::of)
            .filter(source -> !source.equals(joined))
            .distinct()
            .toList();
    return sources.size() == 1 && copied.putIfAbsent(joined, sources.get(0)) == null;
  }
}
