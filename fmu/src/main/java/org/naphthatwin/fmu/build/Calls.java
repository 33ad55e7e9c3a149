package org.naphthatwin.fmu.build;

import org.jspecify.annotations.Nullable;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Makes calls of static methods in TeaVM's form of a program. */
final class Calls {
  private Calls() {}

  static Instruction of(MethodReference method, @Nullable Variable result, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setReceiver(result);
    call.setArguments(arguments);
    return call;
  }
}
