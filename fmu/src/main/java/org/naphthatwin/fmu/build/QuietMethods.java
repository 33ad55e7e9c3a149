package org.naphthatwin.fmu.build;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.InitClassInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.lowlevel.Characteristics;
import org.teavm.model.lowlevel.ExceptionHandlingUtil;

/**
 * Tells TeaVM which methods need no frame, as its own {@code Unmanaged} annotation does.
 *
 * <p>A frame serves the collector and exceptions. A quiet method neither allocates, throws nor
 * catches, and calls only quiet methods, so that nothing can look for its frame.
 */
final class QuietMethods extends Characteristics {
  private static final Pattern NUMERICAL =
      Pattern.compile(
          "org\\.(naphthatwin|hipparchus)\\..*|java\\.lang\\.(Math|Double)|java\\.util\\.Arrays");
  // start_runtime initializes these, so that exp and log need not.
  private static final Pattern TABLES =
      Pattern.compile(
          "org\\.naphthatwin\\.numerics\\.internal\\.Elementary"
              + "|org\\.hipparchus\\.util\\.FastMath(\\$(ExpIntTable|ExpFracTable|lnMant))?");

  private final Set<MethodReference> quiet = new HashSet<>();

  QuietMethods(ClassReaderSource classes) {
    super(classes);
  }

  @Override
  public boolean isManaged(MethodReference method) {
    return !quiet.contains(method) && super.isManaged(method);
  }

  /** Takes every method of the program that has a body. */
  void findAmong(List<MethodHolder> methods) {
    Set<MethodReference> calledVirtually = new HashSet<>();
    for (MethodHolder method : methods) {
      for (Instruction instruction : CheckCalls.instructions(method.getProgram())) {
        if (instruction instanceof InitClassInstruction start
            && TABLES.matcher(start.getClassName()).matches()) {
          start.delete();
        } else if (instruction instanceof InvokeInstruction call
            && call.getType() == InvocationType.VIRTUAL) {
          calledVirtually.add(call.getMethod());
        }
      }
      if (NUMERICAL.matcher(method.getOwnerName()).matches()
          && !CheckCalls.catches(method.getProgram())) {
        quiet.add(method.getReference());
      }
    }
    Map<MethodDescriptor, List<MethodHolder>> namesakes =
        methods.stream().collect(groupingBy(MethodHolder::getDescriptor));
    for (int before = -1; before != quiet.size(); ) {
      before = quiet.size();
      for (MethodHolder method : methods) {
        MethodReference reference = method.getReference();
        // A virtual call names one method, but may reach any that overrides it.
        List<MethodHolder> reached =
            calledVirtually.contains(reference)
                ? namesakes.getOrDefault(method.getDescriptor(), List.of())
                : List.of();
        if (quiet.contains(reference)
            && (needsFrame(method)
                || reached.stream().anyMatch(other -> isManaged(other.getReference())))) {
          quiet.remove(reference);
        }
      }
    }
  }

  private boolean needsFrame(MethodHolder method) {
    return CheckCalls.instructions(method.getProgram()).stream()
        .filter(instruction -> !(instruction instanceof NullCheckInstruction))
        .anyMatch(instruction -> ExceptionHandlingUtil.isCallInstruction(this, instruction));
  }
}
