package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.AddressSpace;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.methods.InvalidArgumentException;
import org.eclipse.milo.opcua.sdk.server.servicesets.MethodServiceSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.Command;

/** The Call service. Milo's would turn a caller away before the audit trail heard of it. */
final class MethodServices implements MethodServiceSet {
  private static final Variant[] NONE = {};
  private static final Set<NodeId> MILOS_OWN =
      Set.of(NodeIds.Server_GetMonitoredItems, NodeIds.Server_ResendData);

  private final OpcUaServer server;
  private final Branches branches;
  private final Callers callers;

  MethodServices(OpcUaServer server, Branches branches, Callers callers) {
    this.server = server;
    this.branches = branches;
    this.callers = callers;
  }

  @Override
  public CallResponse onCall(ServiceRequestContext context, CallRequest request)
      throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    Actor actor = callers.actor(session);
    List<CallMethodResult> results = new ArrayList<>();
    Operations<CallMethodRequest> calls =
        new Operations<>(
            request.getMethodsToCall(), server.getConfig().getLimits().getMaxNodesPerMethodCall());
    for (CallMethodRequest call : calls.all()) {
      try {
        results.add(call(session, actor, call));
        calls.done();
      } catch (UaException e) {
        results.add(
            e instanceof InvalidArgumentException invalid
                ? new CallMethodResult(
                    e.getStatusCode(),
                    invalid.getInputArgumentResults(),
                    invalid.getInputArgumentDiagnosticInfos(),
                    NONE)
                : new CallMethodResult(e.getStatusCode(), null, null, NONE));
        calls.refused(e);
      }
    }
    return new CallResponse(
        createResponseHeader(request),
        results.toArray(CallMethodResult[]::new),
        calls.diagnostics(request.getRequestHeader()));
  }

  private CallMethodResult call(Session session, Actor actor, CallMethodRequest call)
      throws UaException {
    List<Variant> sent = Lists.ofNullable(call.getInputArguments());
    Branch branch = branches.of(call.getObjectId());
    Optional<Command> command = branch.commands.find(call);
    String method =
        branch.nodes.text(call.getMethodId()).orElse(call.getMethodId().toParseableString());
    ConditionNodes.Annotation note = null;
    // What reaches the twin is audited there, and the rest here.
    try {
      branch.nodes.callers().admit(actor);
      if (command.isPresent()) {
        if (!callers.mayCall(Optional.of(session), Role.VIEWER)) {
          throw new UaException(StatusCodes.Bad_UserAccessDenied, "a call needs a login");
        }
      } else if (branch.conditions.isAnnotation(call)) {
        note = branch.conditions.annotation(sent);
      } else {
        CallMethodResult result = callStandard(branch, session, call, sent);
        branch.events.audit(actor, Events.CALL, method, result.getStatusCode().isGood(), "");
        return result;
      }
    } catch (UaException e) {
      branch.events.audit(actor, Events.CALL, method, false, "(" + e.getMessage() + ")");
      throw e;
    }
    if (note == null) {
      return branch.commands.call(actor, command.orElseThrow(), sent);
    }
    branch.conditions.annotate(actor, call, note);
    return good();
  }

  private CallMethodResult callStandard(
      Branch branch, Session session, CallMethodRequest call, List<Variant> sent)
      throws UaException {
    if (!branch.nodes.exists(call.getObjectId())) {
      throw new UaException(StatusCodes.Bad_NodeIdUnknown, "there is no such object");
    }
    if (ConditionNodes.isRefresh(call)) {
      branches.refresh(ConditionNodes.itemsToRefresh(session, call.getMethodId(), sent));
      return good();
    }
    if (MILOS_OWN.contains(call.getMethodId())) {
      return server
          .getAddressSpaceManager()
          .call(new AddressSpace.CallContext(server, session), List.of(call))
          .get(0);
    }
    if (branch.conditions.isUnsupported(call)) {
      throw new UaException(StatusCodes.Bad_NotExecutable, "alarms are set in the case");
    }
    throw new UaException(StatusCodes.Bad_MethodInvalid, "the object has no such method");
  }

  private static CallMethodResult good() {
    return new CallMethodResult(StatusCode.GOOD, new StatusCode[0], new DiagnosticInfo[0], NONE);
  }
}
