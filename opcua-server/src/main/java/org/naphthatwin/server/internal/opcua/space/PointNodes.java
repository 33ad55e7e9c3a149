package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Type;

/** The variables of the twin's points: their live values, their access levels, and writes. */
final class PointNodes {
  private final Nodes nodes;
  private final Points points;
  private final Events events;
  private final Callers callers;

  PointNodes(Nodes nodes, Points points, Events events, Callers callers) {
    this.nodes = nodes;
    this.points = points;
    this.events = events;
    this.callers = callers;
  }

  List<Member> build() {
    List<Member> members = new ArrayList<>();
    for (Point point : points.all()) {
      Member.OfPoint member = new Member.OfPoint(point);
      UaVariableNode node = member.declare(nodes, nodes.id(point.id()));
      node.setHistorizing(hasHistory(point));
      node.setMinimumSamplingInterval(0.0);
      node.setAccessLevel(accessLevel(point, Optional.empty()));
      Nodes.compute(node, AttributeId.UserAccessLevel, session -> accessLevel(point, session));
      Nodes.compute(
          node, AttributeId.Value, session -> Wire.value(points.read(point), DateTime.now()));
      members.add(member);
    }
    return members;
  }

  static boolean hasHistory(Point point) {
    return point.isHistorized() && point.type() != Type.TEXT;
  }

  Optional<Point> find(NodeId id) {
    return nodes.text(id).flatMap(points::find);
  }

  /** A timestamp that comes with the value is accepted; the twin stamps the change itself. */
  void write(Actor actor, WriteValue write) throws UaException {
    Point point;
    try {
      callers.admit(actor);
      point = target(write);
    } catch (UaException e) {
      String id = nodes.text(write.getNodeId()).orElse(write.getNodeId().toParseableString());
      events.audit(actor, Events.WRITE, id, false, "(" + e.getMessage() + ")");
      throw e;
    }
    try {
      points.write(actor, point, Wire.plain(write.getValue().value(), false));
    } catch (RefusedException e) {
      throw new UaException(Wire.status(e.reason()), e.getMessage());
    }
  }

  private Point target(WriteValue write) throws UaException {
    if (!nodes.exists(write.getNodeId())) {
      throw new UaException(StatusCodes.Bad_NodeIdUnknown, "there is no such node");
    }
    if (!AttributeId.isValid(write.getAttributeId())) {
      throw new UaException(StatusCodes.Bad_AttributeIdInvalid, "there is no such attribute");
    }
    Point point = find(write.getNodeId()).orElse(null);
    if (point == null || !AttributeId.Value.isEqual(write.getAttributeId())) {
      throw new UaException(StatusCodes.Bad_NotWritable, "it is read-only");
    }
    if (!requireNonNullElse(write.getIndexRange(), "").isEmpty()) {
      throw new UaException(StatusCodes.Bad_IndexRangeNoData, "it is not an array");
    }
    if (!write.getValue().statusCode().isGood()) {
      throw new UaException(StatusCodes.Bad_WriteNotSupported, "only a good value can be written");
    }
    return point;
  }

  private UByte accessLevel(Point point, Optional<Session> session) {
    Set<AccessLevel> levels = new HashSet<>(Set.of(AccessLevel.CurrentRead));
    if (hasHistory(point)) {
      levels.add(AccessLevel.HistoryRead);
    }
    if (point.writeRole().filter(least -> callers.has(session, least)).isPresent()) {
      levels.add(AccessLevel.CurrentWrite);
    }
    return AccessLevel.toValue(levels);
  }
}
