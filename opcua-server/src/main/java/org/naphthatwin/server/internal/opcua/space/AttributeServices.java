package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultAttributeServiceSet;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.naphthatwin.twin.internal.access.Actor;

/**
 * Write and HistoryRead, for every namespace. Milo's Write checks neither range nor rank and lets
 * anyone set parts of the Server object; its HistoryRead checks no access.
 */
final class AttributeServices extends DefaultAttributeServiceSet {
  private final OpcUaServer server;
  private final Branches branches;
  private final HistoryReader history;
  private final Callers callers;

  AttributeServices(OpcUaServer server, Branches branches, HistoryReader history, Callers callers) {
    super(server);
    this.server = server;
    this.branches = branches;
    this.history = history;
    this.callers = callers;
  }

  @Override
  public WriteResponse onWrite(ServiceRequestContext context, WriteRequest request)
      throws UaException {
    Actor actor =
        callers.actor(server.getSessionManager().getSession(context, request.getRequestHeader()));
    Operations<WriteValue> writes =
        new Operations<>(
            request.getNodesToWrite(), server.getConfig().getLimits().getMaxNodesPerWrite());
    List<StatusCode> results = new ArrayList<>();
    for (WriteValue write : writes.all()) {
      try {
        branches.of(write.getNodeId()).points.write(actor, write);
        results.add(StatusCode.GOOD);
        writes.done();
      } catch (UaException e) {
        results.add(e.getStatusCode());
        writes.refused(e);
      }
    }
    return new WriteResponse(
        createResponseHeader(request),
        results.toArray(StatusCode[]::new),
        writes.diagnostics(request.getRequestHeader()));
  }

  @Override
  public HistoryReadResponse onHistoryRead(
      ServiceRequestContext context, HistoryReadRequest request) throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    Operations<HistoryReadValueId> reads =
        new Operations<>(
            request.getNodesToRead(),
            server.getConfig().getLimits().getMaxNodesPerHistoryReadData());
    return new HistoryReadResponse(
        createResponseHeader(request),
        history
            .read(session, callers.actor(session), request, reads.all())
            .toArray(HistoryReadResult[]::new),
        new DiagnosticInfo[0]);
  }
}
