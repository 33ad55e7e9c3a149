package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.milo.opcua.sdk.server.methods.InvalidArgumentException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** Checks of the arguments of a call. */
final class Arguments {
  private Arguments() {}

  static void requireCount(List<Variant> sent, int expected) throws UaException {
    if (sent.size() != expected) {
      throw new UaException(
          sent.size() < expected
              ? StatusCodes.Bad_ArgumentsMissing
              : StatusCodes.Bad_TooManyArguments,
          "expected " + expected + " arguments, found " + sent.size());
    }
  }

  /** The argument at this index, which must be of this type. */
  static <T> T get(List<Variant> sent, int index, Class<T> type) throws UaException {
    if (!type.isInstance(sent.get(index).value())) {
      throw invalid(
          sent.size(),
          i -> i == index,
          StatusCodes.Bad_TypeMismatch,
          "expected the type " + type.getSimpleName());
    }
    return type.cast(requireNonNull(sent.get(index).value()));
  }

  static InvalidArgumentException invalid(
      int count, IntPredicate blamed, long status, String cause) {
    StatusCode[] results = new StatusCode[count];
    DiagnosticInfo[] diagnostics = new DiagnosticInfo[count];
    for (int i = 0; i < count; i++) {
      results[i] = blamed.test(i) ? new StatusCode(status) : StatusCode.GOOD;
      diagnostics[i] = Wire.diagnostic(blamed.test(i) ? cause : null);
    }
    return new InvalidArgumentException(results, diagnostics) {
      @Override
      public String getMessage() {
        return cause;
      }
    };
  }
}
