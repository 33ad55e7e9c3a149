package org.naphthatwin.server.internal.opcua.space;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;

/** The history queries that sessions have left unfinished. Each is good once, for its own asker. */
final class ContinuationPoints {
  private record Held(NodeId node, Role role, HistoryCursor<?> cursor) {}

  private final int mostASession;
  private final Map<Session, Map<ByteString, Held>> bySession = new WeakHashMap<>();

  ContinuationPoints(int mostASession) {
    this.mostASession = mostASession;
  }

  /** As Part 4 says, the oldest gives way when a session has too many. */
  synchronized ByteString hold(Session session, Actor actor, NodeId node, HistoryCursor<?> cursor) {
    Map<ByteString, Held> held =
        bySession.computeIfAbsent(session, unused -> new LinkedHashMap<>());
    if (held.size() >= mostASession) {
      held.remove(held.keySet().iterator().next());
    }
    ByteString point = NonceUtil.generateNonce(16);
    held.put(point, new Held(node, actor.role(), cursor));
    return point;
  }

  synchronized HistoryCursor<?> take(Session session, Actor actor, NodeId node, ByteString point)
      throws UaException {
    Map<ByteString, Held> all = bySession.get(session);
    Held held = all == null ? null : all.remove(point);
    if (held == null || !held.node().equals(node) || !actor.is(held.role())) {
      throw new UaException(StatusCodes.Bad_ContinuationPointInvalid);
    }
    return held.cursor();
  }
}
