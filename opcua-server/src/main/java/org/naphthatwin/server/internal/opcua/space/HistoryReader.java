package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.model.objects.HistoryServerCapabilitiesTypeNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.point.Point;

/** Answers HistoryRead: who may read what, how much goes in a response, and where to go on. */
final class HistoryReader {
  /** Keeps a response well inside the 2 MB that clients commonly take. */
  private static final int VALUES_A_RESPONSE = 40_000;

  private final OpcUaServer server;
  private final Branches branches;
  private final ContinuationPoints continuations;

  HistoryReader(OpcUaServer server, Branches branches) {
    this.server = server;
    this.branches = branches;
    continuations =
        new ContinuationPoints(
            server.getConfig().getLimits().getMaxHistoryContinuationPoints().intValue());
  }

  /** Says on the Server object what history there is. */
  void advertise(Nodes nodes) {
    HistoryServerCapabilitiesTypeNode stated =
        (HistoryServerCapabilitiesTypeNode)
            server
                .getAddressSpaceManager()
                .getManagedNode(NodeIds.HistoryServerCapabilities)
                .orElseThrow();
    stated.setAccessHistoryDataCapability(true);
    stated.setAccessHistoryEventsCapability(true);
    stated.setMaxReturnDataValues(uint(History.PAGE_SIZE));
    stated.setMaxReturnEventValues(uint(VALUES_A_RESPONSE / HistoryQueries.VALUES_AN_EVENT));
    Stream.<Consumer<Boolean>>of(
            stated::setServerTimestampSupported,
            stated::setInsertDataCapability,
            stated::setReplaceDataCapability,
            stated::setUpdateDataCapability,
            stated::setDeleteRawCapability,
            stated::setDeleteAtTimeCapability,
            stated::setInsertEventCapability,
            stated::setReplaceEventCapability,
            stated::setUpdateEventCapability,
            stated::setDeleteEventCapability,
            stated::setInsertAnnotationCapability)
        .forEach(capability -> capability.accept(false));
    for (NodeId function : HistoryQueries.AGGREGATES.keySet()) {
      nodes.link(NodeIds.HistoryServerCapabilities_AggregateFunctions, NodeIds.Organizes, function);
      nodes.link(NodeIds.Server_ServerCapabilities_AggregateFunctions, NodeIds.Organizes, function);
    }
  }

  List<HistoryReadResult> read(
      Session session, Actor actor, HistoryReadRequest request, List<HistoryReadValueId> reads)
      throws UaException {
    boolean release = request.getReleaseContinuationPoints();
    UaStructuredType details = release ? null : details(request, reads.size());
    int room = VALUES_A_RESPONSE / reads.size();
    List<HistoryReadResult> results = new ArrayList<>();
    for (HistoryReadValueId read : reads) {
      NodeId node = read.getNodeId();
      ByteString point = read.getContinuationPoint();
      try {
        HistoryCursor<?> held =
            point.isNullOrEmpty() ? null : continuations.take(session, actor, node, point);
        if (details == null) {
          results.add(only(StatusCode.GOOD));
        } else {
          HistoryCursor<?> cursor =
              held != null ? held : begin(actor, node, details, results.size(), room);
          results.add(answer(session, actor, node, cursor.read(room)));
        }
      } catch (UaException e) {
        results.add(only(e.getStatusCode()));
      } catch (RefusedException e) {
        results.add(only(new StatusCode(Wire.status(e.reason()))));
      }
    }
    return results;
  }

  private UaStructuredType details(HistoryReadRequest request, int nodeCount) throws UaException {
    UaStructuredType details;
    ExtensionObject sent = request.getHistoryReadDetails();
    try {
      details =
          sent == null || sent.isNull() ? null : sent.decode(server.getStaticEncodingContext());
    } catch (UaSerializationException e) {
      throw new UaException(StatusCodes.Bad_HistoryOperationInvalid, e);
    }
    if (!(details instanceof HistoryReadDetails)) {
      throw new UaException(StatusCodes.Bad_HistoryOperationInvalid);
    }
    TimestampsToReturn stamps = request.getTimestampsToReturn();
    if (!(details instanceof ReadEventDetails)
        && stamps != TimestampsToReturn.Source
        && stamps != TimestampsToReturn.Both) {
      throw new UaException(
          stamps == TimestampsToReturn.Server
              ? StatusCodes.Bad_TimestampNotSupported
              : StatusCodes.Bad_TimestampsToReturnInvalid);
    }
    if (details instanceof ReadProcessedDetails processed
        && Lists.ofNullable(processed.getAggregateType()).size() != nodeCount) {
      throw new UaException(StatusCodes.Bad_AggregateListMismatch);
    }
    return details;
  }

  private HistoryCursor<?> begin(
      Actor actor, NodeId node, UaStructuredType details, int index, int room) throws UaException {
    Branch branch = branches.of(node);
    Nodes nodes = branch.nodes;
    HistoryQueries queries = branch.history;
    nodes.callers().admit(actor);
    if (!nodes.exists(node)) {
      throw new UaException(StatusCodes.Bad_NodeIdUnknown);
    }
    if (!actor.is(nodes.roleToSee(node))) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied);
    }
    if (details instanceof ReadEventDetails events && branch.notifiers().contains(node)) {
      return queries.events(actor, node, events, room);
    }
    Point point = branch.points.find(node).filter(PointNodes::hasHistory).orElse(null);
    if (point != null && details instanceof ReadRawModifiedDetails raw) {
      return queries.raw(actor, point, raw, room);
    }
    if (point != null && details instanceof ReadProcessedDetails processed) {
      NodeId function = Lists.ofNullable(processed.getAggregateType()).get(index);
      return queries.processed(actor, point, processed, function);
    }
    if (point != null && details instanceof ReadAtTimeDetails at) {
      return queries.at(actor, point, at);
    }
    throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
  }

  private HistoryReadResult answer(
      Session session, Actor actor, NodeId node, HistoryCursor.Part part) {
    return new HistoryReadResult(
        part.isEmpty() ? new StatusCode(StatusCodes.Good_NoData) : StatusCode.GOOD,
        part.rest()
            .map(rest -> continuations.hold(session, actor, node, rest))
            .orElse(ByteString.NULL_VALUE),
        ExtensionObject.encode(server.getStaticEncodingContext(), part.data()));
  }

  private static HistoryReadResult only(StatusCode status) {
    return new HistoryReadResult(status, ByteString.NULL_VALUE, null);
  }
}
