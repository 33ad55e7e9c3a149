package org.naphthatwin.server.internal.opcua.space;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.AuditedValues;

/** The standard fields (Parts 5 and 9) of the twin's events, by their browse paths. */
final class EventFields {
  static final String ALARMS = "Alarms";

  private final Nodes nodes;
  private final Alarms alarms;
  private final String plantName;

  EventFields(Nodes nodes, Alarms alarms, String plantName) {
    this.alarms = alarms;
    this.nodes = nodes;
    this.plantName = plantName;
  }

  /** Each plant numbers its own events, so its prefix follows the number. */
  private ByteString eventId(long id) {
    byte[] plant = nodes.prefix().getBytes(UTF_8);
    return ByteString.of(
        ByteBuffer.allocate(Long.BYTES + plant.length).putLong(id).put(plant).array());
  }

  /** The number in an EventId of this plant, or else one that no event has. */
  long number(ByteString eventId) {
    long number =
        eventId.length() < Long.BYTES ? -1 : ByteBuffer.wrap(eventId.bytesOrEmpty()).getLong();
    return eventId(number).equals(eventId) ? number : -1;
  }

  /** The Server object and the plant's own have all of its events, and its Alarms the alarms. */
  boolean isReportedOn(NodeId notifier, Event event) {
    return notifier.equals(NodeIds.Server)
        || notifier.equals(nodes.notifier())
        || (event instanceof Event.AlarmState && notifier.equals(nodes.id(ALARMS)));
  }

  EventView view(Event event) {
    NodeId condition =
        event instanceof Event.AlarmState ? nodes.id(event.source()) : NodeId.NULL_VALUE;
    return new EventView(nodes.context(), condition, of(event));
  }

  /** The start or the end of a refresh. */
  EventView marker(NodeId type, String message) {
    Map<String, Object> fields = base(NonceUtil.generateNonce(16), Instant.now(), message, 1);
    fields.put("EventType", type);
    return new EventView(nodes.context(), NodeId.NULL_VALUE, fields);
  }

  Map<String, Object> of(Event event) {
    Map<String, Object> fields =
        base(eventId(event.id()), event.time(), event.message(), event.severity());
    if (event instanceof Event.AlarmState state) {
      addCondition(state, fields);
      return fields;
    }
    fields.put("SourceName", nodes.prefix() + event.source());
    if (nodes.exists(nodes.id(event.source()))) {
      fields.put("SourceNode", nodes.id(event.source()));
    }
    if (event instanceof Event.Audit audit) {
      addAudit(audit, fields);
    }
    return fields;
  }

  private static Map<String, Object> base(
      ByteString id, Instant time, String message, int severity) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("EventId", id);
    fields.put("EventType", NodeIds.BaseEventType);
    fields.put("SourceNode", NodeIds.Server);
    fields.put("SourceName", "Server");
    fields.put("Time", new DateTime(time));
    fields.put("ReceiveTime", new DateTime(time));
    fields.put("Message", LocalizedText.english(message));
    fields.put("Severity", ushort(severity));
    return fields;
  }

  private void addCondition(Event.AlarmState state, Map<String, Object> fields) {
    fields.put("EventType", NodeIds.AlarmConditionType);
    fields.put("SourceNode", nodes.id(ALARMS));
    fields.put("SourceName", nodes.prefix() + plantName);
    fields.put("ConditionClassId", NodeIds.ProcessConditionClassType);
    fields.put("ConditionClassName", LocalizedText.english("ProcessConditionClassType"));
    fields.put("ConditionName", state.alarm().name());
    fields.put("BranchId", NodeId.NULL_VALUE);
    fields.put("Retain", state.isRetained());
    fields.put("ClientUserId", state.user());
    fields.put("InputNode", inputNode(state));
    fields.put("SuppressedOrShelved", false);
    twoState(fields, "EnabledState", true, "Enabled", "Disabled");
    twoState(fields, "ActiveState", state.active(), "Active", "Inactive");
    fields.put(
        "ActiveState/TransitionTime",
        new DateTime(state.active() ? state.episode().since() : state.time()));
    twoState(fields, "AckedState", state.acknowledged(), "Acknowledged", "Unacknowledged");
    stamped(fields, "Quality", StatusCode.GOOD, state.time());
    stamped(fields, "LastSeverity", ushort(state.severity()), state.time());
    stamped(fields, "Comment", LocalizedText.english(state.comment()), state.time());
  }

  /** The chief point that an alarm watches; for one about the twin itself, its status. */
  private NodeId inputNode(Event.AlarmState state) {
    // The history does not keep what an alarm watched.
    Stream<String> watchedNow =
        alarms.find(state.source()).stream().flatMap(now -> now.episode().points().stream());
    return Stream.of(state.episode().points().stream(), watchedNow, Stream.of("Twin.Status"))
        .flatMap(ids -> ids.map(nodes::id))
        .filter(nodes::exists)
        .findFirst()
        .orElse(NodeIds.Server_ServerStatus);
  }

  private void addAudit(Event.Audit audit, Map<String, Object> fields) {
    fields.put(
        "EventType",
        switch (audit.action()) {
          case Events.WRITE -> NodeIds.AuditWriteUpdateEventType;
          case Events.CALL -> NodeIds.AuditUpdateMethodEventType;
          default -> NodeIds.AuditSecurityEventType;
        });
    fields.put("ActionTimeStamp", new DateTime(audit.time()));
    fields.put("Status", audit.succeeded());
    fields.put("ServerId", nodes.context().getServer().getConfig().getApplicationUri());
    fields.put("ClientUserId", audit.user());
    fields.put("ClientAuditEntryId", audit.origin());
    if (audit.action().equals(Events.WRITE)) {
      fields.put("AttributeId", AttributeId.Value.uid());
      fields.put("IndexRange", "");
      AuditedValues.written(audit.detail())
          .ifPresent(value -> fields.put("NewValue", plain(value)));
      AuditedValues.overwritten(audit.detail())
          .ifPresent(value -> fields.put("OldValue", plain(value)));
      return;
    }
    fields.put("StatusCodeId", audit.succeeded() ? StatusCode.GOOD : StatusCode.BAD);
    if (audit.action().equals(Events.CALL)) {
      fields.put("MethodId", methodId(audit.source()));
      fields.put(
          "InputArguments",
          AuditedValues.arguments(audit.detail()).stream()
              .map(value -> new Variant(plain(value)))
              .toArray(Variant[]::new));
    }
  }

  /** A condition's methods are standard members, whose ids have a colon. */
  private NodeId methodId(String source) {
    int dot = source.lastIndexOf('.');
    return dot > 0 && alarms.find(source.substring(0, dot)).isPresent()
        ? nodes.memberId(nodes.id(source.substring(0, dot)), source.substring(dot + 1))
        : nodes.id(source);
  }

  /** A list as an array of numbers, or else of texts. */
  private static Object plain(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().allMatch(Double.class::isInstance)
          ? items.stream().map(Double.class::cast).toArray(Double[]::new)
          : items.stream().map(String::valueOf).toArray(String[]::new);
    }
    return value;
  }

  private static void twoState(
      Map<String, Object> fields, String name, boolean state, String ifTrue, String ifFalse) {
    fields.put(name, LocalizedText.english(state ? ifTrue : ifFalse));
    fields.put(name + "/Id", state);
  }

  private static void stamped(Map<String, Object> fields, String name, Object value, Instant time) {
    fields.put(name, value);
    fields.put(name + "/SourceTimestamp", new DateTime(time));
  }
}
