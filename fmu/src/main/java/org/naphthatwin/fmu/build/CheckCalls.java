package org.naphthatwin.fmu.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.fmu.engine.Checks;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ArrayElementType;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.model.util.DefinitionExtractor;

/**
 * Checks every index, and turns the checks of a method into calls of {@link Checks}.
 *
 * <p>TeaVM keeps no frame for those calls. An array's length is read once, where the array is
 * obtained, because gcc must assume that any store changes it. Array literals aside, only gcc
 * leaves out a check of an index, where it has proved that the check cannot fail.
 */
final class CheckCalls {
  private static final MethodReference REFERENCE =
      new MethodReference(Checks.class, "reference", Object.class, void.class);
  private static final MethodReference LENGTH =
      new MethodReference(Checks.class, "length", Object.class, int.class);
  private static final MethodReference INDEX =
      new MethodReference(Checks.class, "index", int.class, int.class, void.class);
  private static final MethodReference STORED =
      new MethodReference(Checks.class, "stored", Object.class, Object.class, void.class);
  static final List<MethodReference> CALLED = List.of(REFERENCE, LENGTH, INDEX, STORED);

  private final Program program;
  private final Origins origins;
  private final boolean catches;
  private final Map<Variable, Instruction> definitions = Origins.newMap();
  private final Map<Variable, BasicBlock> joins = Origins.newMap();
  private final Map<Variable, Variable> lengths = Origins.newMap();

  private CheckCalls(Program program) {
    this.program = program;
    origins = new Origins(program);
    catches = catches(program);
    DefinitionExtractor extractor = new DefinitionExtractor();
    for (BasicBlock block : program.getBasicBlocks()) {
      block.getPhis().forEach(join -> joins.put(join.getReceiver(), block));
      for (Instruction instruction : block) {
        instruction.acceptVisitor(extractor);
        for (Variable defined : extractor.getDefinedVariables()) {
          definitions.put(defined, instruction);
        }
      }
    }
  }

  /** Marks each access to an array, so that TeaVM's optimizer keeps it behind its check. */
  static void markIndices(Program program) {
    CheckCalls calls = new CheckCalls(program);
    for (Instruction instruction : instructions(program)) {
      if (instruction instanceof GetElementInstruction get) {
        get.setIndex(checked(get, get.getArray(), get.getIndex()));
      } else if (instruction instanceof PutElementInstruction put && !calls.fillsLiteral(put)) {
        put.setIndex(checked(put, put.getArray(), put.getIndex()));
      }
    }
  }

  static void checkStoredClasses(Program program) {
    for (Instruction instruction : instructions(program)) {
      if (instruction instanceof PutElementInstruction put
          && put.getType() == ArrayElementType.OBJECT) {
        put.insertPrevious(Calls.of(STORED, null, put.getArray(), put.getValue()));
      }
    }
  }

  /** Follows TeaVM's optimizer, which would move code across these calls. */
  static void replaceChecks(Program program) {
    CheckCalls calls = new CheckCalls(program);
    List<Instruction> instructions = instructions(program);
    // First, while the checks that follow are still in their own form.
    for (Instruction instruction : instructions) {
      if (instruction instanceof NullCheckInstruction check && !calls.isIndexedNext(check)) {
        check.insertPrevious(Calls.of(REFERENCE, null, check.getValue()));
      }
    }
    for (Instruction instruction : instructions) {
      if (instruction instanceof NullCheckInstruction check) {
        replaceByCopy(check, check.getReceiver(), check.getValue());
      } else if (instruction instanceof ArrayLengthInstruction read) {
        read.insertNext(copy(read.getReceiver(), calls.length(read.getArray(), read)));
        read.delete();
      } else if (instruction instanceof BoundCheckInstruction check) {
        if (check.getArray() != null) {
          Variable length = calls.length(check.getArray(), check);
          check.insertPrevious(Calls.of(INDEX, null, check.getIndex(), length));
        }
        replaceByCopy(check, check.getReceiver(), check.getIndex());
      }
    }
  }

  static boolean catches(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      if (!block.getTryCatchBlocks().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A copy, which may be walked while the program is changed. */
  static List<Instruction> instructions(Program program) {
    List<Instruction> all = new ArrayList<>();
    program.getBasicBlocks().forEach(block -> block.forEach(all::add));
    return all;
  }

  private static Variable checked(Instruction access, Variable array, Variable index) {
    BoundCheckInstruction check = new BoundCheckInstruction();
    check.setArray(array);
    check.setIndex(index);
    check.setLower(true);
    check.setReceiver(access.getProgram().createVariable());
    access.insertPrevious(check);
    return check.getReceiver();
  }

  /** Whether the index is a constant within the constant length of a new array, as in a table. */
  private boolean fillsLiteral(PutElementInstruction put) {
    return definition(put.getArray()) instanceof ConstructArrayInstruction array
        && definition(array.getSize()) instanceof IntegerConstantInstruction size
        && definition(put.getIndex()) instanceof IntegerConstantInstruction index
        && index.getConstant() >= 0
        && index.getConstant() < size.getConstant();
  }

  private @Nullable Instruction definition(Variable variable) {
    return definitions.get(origins.of(variable));
  }

  /** No index lies within the length of null, so that check serves for both. */
  private boolean isIndexedNext(NullCheckInstruction check) {
    Instruction next = check.getNext();
    while (next instanceof UnwrapArrayInstruction
        || next instanceof AssignInstruction
        || next instanceof IntegerConstantInstruction
        || next instanceof BinaryInstruction) {
      next = next.getNext();
    }
    return next instanceof BoundCheckInstruction index
        && index.getArray() != null
        && origins.of(index.getArray()).equals(origins.of(check.getValue()));
  }

  private Variable length(Variable array, Instruction use) {
    if (catches) {
      // A handler's variables come by longjmp, and not along the edges that Origins follows.
      Variable length = program.createVariable();
      use.insertPrevious(Calls.of(LENGTH, length, array));
      return length;
    }
    return lengths.computeIfAbsent(origins.of(array), this::readLengthAtOrigin);
  }

  private Variable readLengthAtOrigin(Variable array) {
    Variable length = program.createVariable();
    Instruction read = Calls.of(LENGTH, length, array);
    Instruction definition = definitions.get(array);
    if (definition != null) {
      definition.insertNext(read);
    } else {
      joins.getOrDefault(array, program.basicBlockAt(0)).addFirst(read);
    }
    return length;
  }

  private static void replaceByCopy(Instruction check, Variable result, Variable value) {
    if (result == null) {
      check.delete();
    } else {
      check.replace(copy(result, value));
    }
  }

  private static Instruction copy(Variable result, Variable value) {
    AssignInstruction copy = new AssignInstruction();
    copy.setReceiver(result);
    copy.setAssignee(value);
    return copy;
  }
}
