package org.naphthatwin.fmu.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.exception.Localizable;
import org.naphthatwin.fmu.engine.Arithmetic;
import org.naphthatwin.fmu.engine.Checks;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.ArrayElementType;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.UnwrapArrayInstruction;

/** Changes classes as TeaVM reads them, where it would fail or depart from Java. */
final class ClassFixes implements ClassHolderTransformer {
  private static final Set<String> MESSAGES = Set.of("getMessage", "getLocalizedMessage");
  private static final String LENGTHS = "org.naphthatwin.thermo.Lengths";
  private static final Set<String> COPIES = Set.of("arraycopy", "fastArraycopy");
  private static final MethodReference ABSOLUTE_VALUE =
      new MethodReference(Math.class, "abs", double.class, double.class);

  private final Set<Patch> patches;

  ClassFixes(Set<Patch> patches) {
    this.patches = patches;
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    String name = type.getName();
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() == null || name.startsWith("org.teavm.runtime.")) {
        continue;
      }
      if (patches.contains(Patch.PLAIN_MESSAGES)
          && name.startsWith("org.hipparchus.exception.")
          && MESSAGES.contains(method.getName())) {
        emptied(method, context)
            .invokeVirtual("getSpecifier", Localizable.class)
            .invokeVirtual("getSourceString", String.class)
            .returnValue();
      } else if (patches.contains(Patch.NO_STACK_TRACES)
          && name.equals("java.lang.Throwable")
          && method.getName().equals("fillInStackTrace")) {
        emptied(method, context).returnValue();
      } else if (patches.contains(Patch.COPY_BOUNDS)
          && name.equals("java.lang.System")
          && COPIES.contains(method.getName())) {
        checkEnds(method.getProgram());
      } else {
        method.getProgram().getBasicBlocks().forEach(this::routeToC);
      }
    }
  }

  /** Variables 2 and 4 are the two positions of a copy, and 5 is its length. */
  private static void checkEnds(Program copy) {
    MethodReference end =
        new MethodReference(Checks.class, "end", int.class, int.class, void.class);
    for (int position : new int[] {2, 4}) {
      copy.basicBlockAt(0)
          .addFirst(Calls.of(end, null, copy.variableAt(position), copy.variableAt(5)));
    }
  }

  /** Discards a method's body, and gives its {@code this} to write a new one with. */
  private static ValueEmitter emptied(MethodHolder method, ClassHolderTransformerContext context) {
    return ProgramEmitter.create(method, context.getHierarchy())
        .var(0, ValueType.object(method.getOwnerName()));
  }

  private void routeToC(BasicBlock block) {
    List<Instruction> replaced = new ArrayList<>();
    for (Instruction instruction : block) {
      if (instruction instanceof InvokeInstruction invoke
          && invoke.getMethod().getClassName().equals(LENGTHS)
          && invoke.getMethod().getName().equals("require")) {
        compareLengthsBefore(invoke);
        replaced.add(invoke);
      }
      replacement(instruction)
          .ifPresent(
              call -> {
                call.setLocation(instruction.getLocation());
                instruction.replace(call);
              });
    }
    replaced.forEach(Instruction::delete);
  }

  /** In the caller itself gcc can use what they prove, and there is no exception to allocate. */
  private static void compareLengthsBefore(InvokeInstruction require) {
    MethodReference same =
        new MethodReference(Checks.class, "sameLength", int.class, int.class, void.class);
    List<? extends Variable> arguments = require.getArguments();
    for (Variable array : arguments.subList(1, arguments.size())) {
      UnwrapArrayInstruction items = new UnwrapArrayInstruction(ArrayElementType.DOUBLE);
      items.setArray(array);
      items.setReceiver(require.getProgram().createVariable());
      ArrayLengthInstruction length = new ArrayLengthInstruction();
      length.setArray(items.getReceiver());
      length.setReceiver(require.getProgram().createVariable());
      require.insertPreviousAll(
          List.of(items, length, Calls.of(same, null, length.getReceiver(), arguments.get(0))));
    }
  }

  private Optional<Instruction> replacement(Instruction instruction) {
    if (instruction instanceof BinaryInstruction binary
        && patches.contains(Patch.DIVISION)
        && isWhole(binary.getOperandType())) {
      BinaryOperation operation = binary.getOperation();
      if (operation == BinaryOperation.DIVIDE || operation == BinaryOperation.MODULO) {
        Class<?> type = binary.getOperandType() == NumericOperandType.INT ? int.class : long.class;
        String name = operation == BinaryOperation.DIVIDE ? "divide" : "remainder";
        return call(
            new MethodReference(Arithmetic.class, name, type, type, type),
            binary.getReceiver(),
            binary.getFirstOperand(),
            binary.getSecondOperand());
      }
    } else if (instruction instanceof CastNumberInstruction cast
        && patches.contains(Patch.TRUNCATION)
        && cast.getSourceType() == NumericOperandType.DOUBLE
        && isWhole(cast.getTargetType())) {
      return call(
          cast.getTargetType() == NumericOperandType.INT
              ? new MethodReference(Arithmetic.class, "truncateToInt", double.class, int.class)
              : new MethodReference(Arithmetic.class, "truncateToLong", double.class, long.class),
          cast.getReceiver(),
          cast.getValue());
    } else if (instruction instanceof InvokeInstruction invoke) {
      MethodReference method = invoke.getMethod();
      if (patches.contains(Patch.ABSOLUTE_VALUE) && method.equals(ABSOLUTE_VALUE)) {
        return call(
            new MethodReference(Arithmetic.class, "abs", double.class, double.class),
            invoke.getReceiver(),
            invoke.getArguments().get(0));
      }
    }
    return Optional.empty();
  }

  private static boolean isWhole(NumericOperandType type) {
    return type == NumericOperandType.INT || type == NumericOperandType.LONG;
  }

  private static Optional<Instruction> call(
      MethodReference method, Variable result, Variable... arguments) {
    return Optional.of(Calls.of(method, result, arguments));
  }
}
