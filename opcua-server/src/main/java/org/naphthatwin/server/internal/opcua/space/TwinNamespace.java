package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNullElse;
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
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.point.Point;

/** Our namespace: builds it whole, hides what a session may not see, and feeds monitored items. */
public final class TwinNamespace extends ManagedNamespaceWithLifecycle {
  public static final String URI = "urn:naphtha-twin";
  public static final int LONGEST_QUEUE = 1000;
  private static final double FASTEST_POLL_MILLIS = 100;

  private final Branches branches;
  private final SubscriptionModel polling;

  /** Shows the host's plants, and takes over the services that act on them. */
  public TwinNamespace(OpcUaServer server, Host host, Callers callers) {
    super(server, URI);
    Nodes top = new Nodes(getNodeContext(), getNamespaceIndex(), callers);
    branches = new Branches(host, top);
    polling = new SubscriptionModel(server, this);
    HistoryReader history = new HistoryReader(server, branches);

    server.addServiceSet("/", new AttributeServices(server, branches, history, callers));
    server.addServiceSet("/", new MethodServices(server, branches, callers));
    server.addServiceSet("/", new MonitoredItemServices(server));
    getLifecycleManager().addLifecycle(polling);
    getLifecycleManager().addShutdownTask(branches::close);
    getLifecycleManager()
        .addStartupTask(
            () -> {
              branches.build();
              history.advertise(top);
            });
  }

  /** All of its nodes, as a NodeSet2 file. */
  public String nodeSet() {
    return NodeSetWriter.write(getNodeManager().getNodes(), getServer().getNamespaceTable());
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
                getNodeManager().containsNode(id) && branches.isVisible(id, context.getSession())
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
                        .filter(target -> branches.isVisible(target, context.getSession()))
                        .isPresent())
            .toList());
  }

  @Override
  public List<DataValue> read(
      ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> ids) {
    List<DataValue> results = new ArrayList<>(super.read(context, maxAge, timestamps, ids));
    for (int i = 0; i < ids.size(); i++) {
      if (!branches.isVisible(ids.get(i).getNodeId(), context.getSession())) {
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
        item -> pushed(item.getReadValueId()).ifPresent(point -> valuesOf(item).add(item, point)));
    withPolled(items, polling::onDataItemsCreated);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    items.forEach(item -> valuesOf(item).restart(item));
    withPolled(items, polling::onDataItemsModified);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    items.forEach(item -> valuesOf(item).remove(item));
    withPolled(items, polling::onDataItemsDeleted);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    items.forEach(item -> valuesOf(item).restart(item));
    withPolled(items, polling::onMonitoringModeChanged);
  }

  @Override
  public void onEventItemsCreated(List<EventItem> items) {
    branches.addEventItems(items);
  }

  @Override
  public void onEventItemsDeleted(List<EventItem> items) {
    branches.removeEventItems(items);
  }

  private ValuePush valuesOf(MonitoredItem item) {
    return branches.of(item.getReadValueId().getNodeId()).values;
  }

  /** The values of points are pushed. Whatever else a client monitors is polled. */
  private Optional<Point> pushed(ReadValueId item) {
    return AttributeId.Value.isEqual(item.getAttributeId())
            && requireNonNullElse(item.getIndexRange(), "").isEmpty()
        ? branches.of(item.getNodeId()).points.find(item.getNodeId())
        : Optional.empty();
  }

  private <T extends MonitoredItem> void withPolled(List<T> items, Consumer<List<T>> action) {
    List<T> polled = items.stream().filter(one -> pushed(one.getReadValueId()).isEmpty()).toList();
    if (!polled.isEmpty()) {
      action.accept(polled);
    }
  }
}
