package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;

/** The twin's alarms as standard conditions, with their methods. */
final class ConditionNodes {
  private static final String ACKNOWLEDGE = "Acknowledge";
  private static final String ADD_COMMENT = "AddComment";
  private static final Map<String, NodeId> UNSUPPORTED =
      Map.of("Enable", NodeIds.ConditionType_Enable, "Disable", NodeIds.ConditionType_Disable);

  record Annotation(long event, String comment) {}

  private final Nodes nodes;
  private final Alarms alarms;
  private final EventFields fields;

  ConditionNodes(Nodes nodes, Alarms alarms, EventFields fields) {
    this.nodes = nodes;
    this.alarms = alarms;
    this.fields = fields;
  }

  void build() {
    NodeId area = nodes.id(EventFields.ALARMS);
    if (!nodes.exists(area)) {
      nodes.object(area, nodes.name(EventFields.ALARMS), "", NodeIds.FolderType);
      nodes.link(nodes.root(), NodeIds.Organizes, area);
    }
    nodes.link(nodes.notifier(), NodeIds.HasNotifier, area);
    for (Event.AlarmState state : alarms.all()) {
      Alarm alarm = state.alarm();
      NodeId id = nodes.id(alarm.id());
      nodes.object(id, nodes.name(alarm.name()), alarm.description(), NodeIds.AlarmConditionType);
      nodes.link(area, NodeIds.HasComponent, id);
      nodes.link(area, NodeIds.HasCondition, id);
      Map<String, Object> first = fields.of(state);
      first.keySet().forEach(path -> addField(alarm, path, first));
      addMethods(id);
    }
  }

  private void addField(Alarm alarm, String path, Map<String, Object> first) {
    NodeId condition = nodes.id(alarm.id());
    int slash = path.indexOf('/');
    NodeId parent = slash < 0 ? condition : nodes.memberId(condition, path.substring(0, slash));
    NodeId type = NodeIds.PropertyType;
    if (first.containsKey(path + "/Id")) {
      type = NodeIds.TwoStateVariableType;
    } else if (first.containsKey(path + "/SourceTimestamp")) {
      type = NodeIds.ConditionVariableType;
    }
    Object example = first.get(path);
    NodeId dataType =
        example instanceof DateTime
            ? NodeIds.UtcTime
            : new Variant(example).getDataType().orElseThrow().getNodeId();
    NodeId id = nodes.memberId(condition, path);
    UaVariableNode node =
        nodes.variable(id, new QualifiedName(0, path.substring(slash + 1)), type, dataType);
    nodes.link(
        parent, type.equals(NodeIds.PropertyType) ? NodeIds.HasProperty : NodeIds.HasComponent, id);
    Nodes.compute(
        node,
        AttributeId.Value,
        session -> {
          Event.AlarmState state = alarms.find(alarm.id()).orElseThrow();
          Variant value = new Variant(fields.of(state).get(path));
          return new DataValue(value, StatusCode.GOOD, new DateTime(state.time()), DateTime.now());
        });
  }

  private void addMethods(NodeId condition) {
    for (String name : List.of(ACKNOWLEDGE, ADD_COMMENT)) {
      nodes.arguments(
          addMethod(condition, name).getNodeId(),
          "InputArguments",
          List.of(
              argument("EventId", NodeIds.ByteString, "The latest event of this condition."),
              argument("Comment", NodeIds.LocalizedText, "Kept with the condition.")));
    }
    for (String name : new TreeSet<>(UNSUPPORTED.keySet())) {
      addMethod(condition, name).setExecutable(false);
    }
  }

  private UaMethodNode addMethod(NodeId condition, String name) {
    NodeId id = nodes.memberId(condition, name);
    nodes.link(condition, NodeIds.HasComponent, id);
    return nodes.method(id, new QualifiedName(0, name), "", Alarms.ACKNOWLEDGE_ROLE);
  }

  private static Argument argument(String name, NodeId type, String description) {
    return new Argument(name, type, ValueRanks.Scalar, null, LocalizedText.english(description));
  }

  /** Whether it is Acknowledge or AddComment. */
  boolean isAnnotation(CallMethodRequest call) {
    return isAcknowledge(call) || isMethod(call, ADD_COMMENT, NodeIds.ConditionType_AddComment);
  }

  private boolean isAcknowledge(CallMethodRequest call) {
    return isMethod(call, ACKNOWLEDGE, NodeIds.AcknowledgeableConditionType_Acknowledge);
  }

  boolean isUnsupported(CallMethodRequest call) {
    return UNSUPPORTED.entrySet().stream()
        .anyMatch(method -> isMethod(call, method.getKey(), method.getValue()));
  }

  private boolean isMethod(CallMethodRequest call, String name, NodeId onType) {
    NodeId object = call.getObjectId();
    return nodes.text(object).flatMap(alarms::find).isPresent()
        && Set.of(onType, nodes.memberId(object, name)).contains(call.getMethodId());
  }

  /** Checks the arguments of Acknowledge or AddComment. */
  Annotation annotation(List<Variant> sent) throws UaException {
    Arguments.requireCount(sent, 2);
    long event = fields.number(Arguments.get(sent, 0, ByteString.class));
    String comment =
        sent.get(1).isNull() ? null : Arguments.get(sent, 1, LocalizedText.class).text();
    return new Annotation(event, requireNonNullElse(comment, ""));
  }

  void annotate(Actor actor, CallMethodRequest call, Annotation note) throws UaException {
    String alarm = nodes.text(call.getObjectId()).orElseThrow();
    try {
      if (isAcknowledge(call)) {
        alarms.acknowledge(actor, alarm, note.event(), note.comment());
      } else {
        alarms.comment(actor, alarm, note.event(), note.comment());
      }
    } catch (RefusedException e) {
      long status =
          switch (e.reason()) {
            case NOT_FOUND -> StatusCodes.Bad_EventIdUnknown;
            case INVALID_STATE -> StatusCodes.Bad_ConditionBranchAlreadyAcked;
            default -> Wire.status(e.reason());
          };
      throw new UaException(status, e.getMessage());
    }
  }

  static boolean isRefresh(CallMethodRequest call) {
    return call.getMethodId().equals(NodeIds.ConditionType_ConditionRefresh)
        || call.getMethodId().equals(NodeIds.ConditionType_ConditionRefresh2);
  }

  /** ConditionRefresh takes a subscription; ConditionRefresh2 also one of its items. */
  static List<EventItem> itemsToRefresh(Session session, NodeId method, List<Variant> sent)
      throws UaException {
    boolean oneItem = method.equals(NodeIds.ConditionType_ConditionRefresh2);
    Arguments.requireCount(sent, oneItem ? 2 : 1);
    UInteger subscriptionId = Arguments.get(sent, 0, UInteger.class);
    UInteger itemId = oneItem ? Arguments.get(sent, 1, UInteger.class) : null;
    Subscription subscription = session.getSubscriptionManager().getSubscription(subscriptionId);
    if (subscription == null) {
      boolean anothers = session.getServer().getSubscriptions().containsKey(subscriptionId);
      throw new UaException(
          anothers ? StatusCodes.Bad_UserAccessDenied : StatusCodes.Bad_SubscriptionIdInvalid,
          "this session has no such subscription");
    }
    List<EventItem> items =
        subscription.getMonitoredItems().values().stream()
            .filter(item -> item instanceof EventItem && (!oneItem || item.getId().equals(itemId)))
            .map(EventItem.class::cast)
            .toList();
    if (oneItem && items.isEmpty()) {
      throw new UaException(StatusCodes.Bad_MonitoredItemIdInvalid, "there is no such event item");
    }
    return items;
  }
}
