package org.naphthatwin.fmu.build;

import java.util.regex.Pattern;
import org.naphthatwin.fmu.engine.Checks;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes each call a statement of its own. TeaVM would write {@code f(read(), read())}, whose
 * arguments Java evaluates from the left, and a C compiler in any order.
 */
final class CallOrder {
  static final MethodReference SEPARATOR =
      new MethodReference(Checks.class, "separator", void.class);

  // TeaVM writes these as expressions of C, and ours change nothing.
  private static final Pattern NOT_CALLS =
      Pattern.compile(
          "org\\.teavm\\.(interop|runtime)\\..*|org\\.naphthatwin\\.fmu\\.engine\\.(Checks|Arithmetic)");

  private CallOrder() {}

  static void fix(Program program) {
    for (Instruction instruction : CheckCalls.instructions(program)) {
      if (instruction instanceof InvokeInstruction call
          && !NOT_CALLS.matcher(call.getMethod().getClassName()).matches()) {
        call.insertNext(Calls.of(SEPARATOR, null));
      }
    }
  }
}
