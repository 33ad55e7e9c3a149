package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFragment;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.point.Point;

/** Our namespace: builds it whole, hides what a session may not see, and feeds monitored items. */
public final class TwinNamespace extends ManagedNamespaceWithLifecycle {
  public static final String URI = "urn:naphtha-twin";
  public static final int LONGEST_QUEUE = 1000;
  private static final double FASTEST_POLL_MILLIS = 100;
  private static final UByte LIVE_AND_PAST_EVENTS = ubyte(0b101);

  private final Nodes nodes;
  private final PointNodes points;
  private final ValuePush values;
  private final EventPush events;
  private final SubscriptionModel polling;

  /** Takes the twin's tables as they are now, and over the services that act on them. */
  public TwinNamespace(OpcUaServer server, Twin twin, Callers callers) {
    super(server, URI);
    nodes = new Nodes(getNodeContext(), getNamespaceIndex(), callers);
    points = new PointNodes(nodes, twin.points(), twin.events(), callers);
    EventFields fields = new EventFields(nodes, twin.model().name());
    values = new ValuePush(twin.points(), callers);
    events = new EventPush(twin.events(), twin.alarms(), fields, callers);
    polling = new SubscriptionModel(server, this);
    CommandNodes commands = new CommandNodes(nodes, twin.commands());
    ConditionNodes conditions = new ConditionNodes(nodes, twin.alarms(), fields, events);
    HistoryReader history = new HistoryReader(nodes, points, twin.history(), fields);

    server.addServiceSet("/", new AttributeServices(server, points, history, callers));
    server.addServiceSet(
        "/", new MethodServices(nodes, commands, conditions, twin.events(), callers));
    server.addServiceSet("/", new MonitoredItemServices(server));
    getLifecycleManager().addLifecycle(polling);
    getLifecycleManager().addShutdownTask(values::close);
    getLifecycleManager().addShutdownTask(events::close);
    getLifecycleManager()
        .addStartupTask(
            () -> {
              List<Member> members = new ArrayList<>(points.build());
              members.addAll(commands.build());
              ObjectTree.build(nodes, twin.model().layout(), members);
              conditions.build();
              history.advertise();
              for (NodeId id : List.of(NodeIds.Server, nodes.id(EventFields.ALARMS))) {
                UaNode notifier = server.getAddressSpaceManager().getManagedNode(id).orElseThrow();
                notifier.setAttribute(AttributeId.EventNotifier, LIVE_AND_PAST_EVENTS);
              }
            });
  }

  /** Comes before Milo's own namespaces, to take the items that the filter claims from them. */
  @Override
  protected void registerAddressSpace(AddressSpaceFragment space) {
    getServer().getAddressSpaceManager().registerFirst(space);
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return new ItemClaim(getNamespaceIndex());
  }

  @Override
  public List<ReferenceResult> browse(
      BrowseContext context, ViewDescription view, List<NodeId> ids) {
    return ids.stream()
        .<ReferenceResult>map(
            id ->
                getNodeManager().containsNode(id) && nodes.isVisible(id, context.getSession())
                    ? gather(context, view, id)
                    : ReferenceResult.unknown())
        .toList();
  }

  @Override
  public ReferenceResult.ReferenceList gather(
      BrowseContext context, ViewDescription view, NodeId id) {
    return ReferenceResult.of(
        getNodeManager().getReferences(id).stream()
            .filter(
                reference ->
                    reference
                        .getTargetNodeId()
                        .toNodeId(getServer().getNamespaceTable())
                        .filter(target -> nodes.isVisible(target, context.getSession()))
                        .isPresent())
            .toList());
  }

  @Override
  public List<DataValue> read(
      ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> ids) {
    List<DataValue> results = new ArrayList<>(super.read(context, maxAge, timestamps, ids));
    for (int i = 0; i < ids.size(); i++) {
      if (!nodes.isVisible(ids.get(i).getNodeId(), context.getSession())) {
        results.set(i, new DataValue(StatusCodes.Bad_UserAccessDenied));
      }
    }
    return results;
  }

  @Override
  public RevisedDataItemParameters onCreateDataItem(
      ReadValueId item, Double interval, UInteger queueSize) {
    return new RevisedDataItemParameters(
        pushed(item).isPresent() ? interval : Math.max(interval, FASTEST_POLL_MILLIS),
        uint(Math.min(queueSize.longValue(), LONGEST_QUEUE)));
  }

  @Override
  public RevisedDataItemParameters onModifyDataItem(
      ReadValueId item, Double interval, UInteger queueSize) {
    return onCreateDataItem(item, interval, queueSize);
  }

  /** Whatever was asked: in a short queue a refresh would push out its own alarms. */
  @Override
  public RevisedEventItemParameters onCreateEventItem(ReadValueId item, UInteger queueSize) {
    return new RevisedEventItemParameters(uint(LONGEST_QUEUE));
  }

  @Override
  public RevisedEventItemParameters onModifyEventItem(ReadValueId item, UInteger queueSize) {
    return onCreateEventItem(item, queueSize);
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    items.forEach(
        item -> pushed(item.getReadValueId()).ifPresent(point -> values.add(item, point)));
    withPolled(items, polling::onDataItemsCreated);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    items.forEach(values::restart);
    withPolled(items, polling::onDataItemsModified);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    items.forEach(values::remove);
    withPolled(items, polling::onDataItemsDeleted);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    items.forEach(values::restart);
    withPolled(items, polling::onMonitoringModeChanged);
  }

  @Override
  public void onEventItemsCreated(List<EventItem> items) {
    events.add(items);
  }

  @Override
  public void onEventItemsDeleted(List<EventItem> items) {
    events.remove(items);
  }

  /** The values of points are pushed. Whatever else a client monitors is polled. */
  private Optional<Point> pushed(ReadValueId item) {
    return AttributeId.Value.isEqual(item.getAttributeId())
            && requireNonNullElse(item.getIndexRange(), "").isEmpty()
        ? points.find(item.getNodeId())
        : Optional.empty();
  }

  private <T extends MonitoredItem> void withPolled(List<T> items, Consumer<List<T>> action) {
    List<T> polled = items.stream().filter(one -> pushed(one.getReadValueId()).isEmpty()).toList();
    if (!polled.isEmpty()) {
      action.accept(polled);
    }
  }
}
