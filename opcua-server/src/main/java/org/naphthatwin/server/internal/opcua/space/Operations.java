package org.naphthatwin.server.internal.opcua.space;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** The operations of one request, within its limit, and the causes of those that were refused. */
final class Operations<T> {
  private static final long ASKS_FOR_OPERATION_DIAGNOSTICS = 0x3E0;

  private final List<T> all;
  private final List<DiagnosticInfo> causes = new ArrayList<>();

  Operations(T @Nullable [] sent, UInteger most) throws UaException {
    all = Lists.ofNullable(sent);
    if (all.isEmpty()) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    if (all.size() > most.longValue()) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
  }

  List<T> all() {
    return all;
  }

  void done() {
    causes.add(Wire.diagnostic(null));
  }

  void refused(UaException cause) {
    causes.add(Wire.diagnostic(cause.getMessage()));
  }

  DiagnosticInfo[] diagnostics(RequestHeader request) {
    boolean asked =
        (request.getReturnDiagnostics().longValue() & ASKS_FOR_OPERATION_DIAGNOSTICS) != 0;
    return asked ? causes.toArray(DiagnosticInfo[]::new) : new DiagnosticInfo[0];
  }
}
