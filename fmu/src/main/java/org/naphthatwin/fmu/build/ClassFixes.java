package org.naphthatwin.fmu.build;

import java.util.Optional;
import java.util.Set;
import org.hipparchus.exception.Localizable;
import org.naphthatwin.fmu.engine.Arithmetic;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Changes classes as TeaVM reads them, where it would fail or depart from Java. */
public final class ClassFixes implements ClassHolderTransformer {
  private static final Set<String> MESSAGES = Set.of("getMessage", "getLocalizedMessage");
  private static final Set<MethodReference> ABSOLUTE_VALUES =
      Set.of(new MethodReference(Math.class, "abs", double.class, double.class));

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    String name = type.getName();
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() == null || name.startsWith("org.teavm.runtime.")) {
        continue;
      }
      if (name.startsWith("org.hipparchus.exception.") && MESSAGES.contains(method.getName())) {
        // Translating and formatting a message needs resource bundles, which TeaVM lacks.
        emptied(method, context)
            .invokeVirtual("getSpecifier", Localizable.class)
            .invokeVirtual("getSourceString", String.class)
            .returnValue();
      } else if (name.equals("java.lang.Throwable")
          && method.getName().equals("fillInStackTrace")) {
        // No trace is ever shown, and making one is slow.
        emptied(method, context).returnValue();
      } else {
        method.getProgram().getBasicBlocks().forEach(ClassFixes::routeArithmetic);
      }
    }
  }

  /** Discards a method's body, and gives its {@code this} to write a new one with. */
  private static ValueEmitter emptied(MethodHolder method, ClassHolderTransformerContext context) {
    return ProgramEmitter.create(method, context.getHierarchy())
        .var(0, ValueType.object(method.getOwnerName()));
  }

  private static void routeArithmetic(BasicBlock block) {
    for (Instruction instruction : block) {
      replacement(instruction)
          .ifPresent(
              call -> {
                call.setLocation(instruction.getLocation());
                instruction.replace(call);
              });
    }
  }

  private static Optional<Instruction> replacement(Instruction instruction) {
    if (instruction instanceof BinaryInstruction binary && isWhole(binary.getOperandType())) {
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
        && cast.getSourceType() == NumericOperandType.DOUBLE
        && isWhole(cast.getTargetType())) {
      return call(
          cast.getTargetType() == NumericOperandType.INT
              ? new MethodReference(Arithmetic.class, "truncateToInt", double.class, int.class)
              : new MethodReference(Arithmetic.class, "truncateToLong", double.class, long.class),
          cast.getReceiver(),
          cast.getValue());
    } else if (instruction instanceof InvokeInstruction invoke
        && ABSOLUTE_VALUES.contains(invoke.getMethod())) {
      // TeaVM's own sets up a stack frame for each call.
      return call(
          new MethodReference(Arithmetic.class, "abs", double.class, double.class),
          invoke.getReceiver(),
          invoke.getArguments().get(0));
    }
    return Optional.empty();
  }

  private static boolean isWhole(NumericOperandType type) {
    return type == NumericOperandType.INT || type == NumericOperandType.LONG;
  }

  private static Optional<Instruction> call(
      MethodReference method, Variable result, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setReceiver(result);
    call.setArguments(arguments);
    return Optional.of(call);
  }
}
