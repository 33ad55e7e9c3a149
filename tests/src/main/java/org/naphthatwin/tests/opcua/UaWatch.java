package org.naphthatwin.tests.opcua;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventNotificationList;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** A subscription that sends Publish only when asked for news, so that a test sees it in order. */
public final class UaWatch {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final OpcUaClient client;
  private final UInteger id;
  private final List<Object> labels = new ArrayList<>();
  private final Deque<Object> news = new ArrayDeque<>();
  private List<SubscriptionAcknowledgement> received = List.of();

  /** A notification of a value. */
  public record Update(String id, DataValue data) {
    public @Nullable Object value() {
      return data.value().value();
    }

    public String status() {
      return UaClient.name(data.statusCode());
    }
  }

  /** A notification of an event, by the paths of its fields. */
  public record Fields(Map<String, Variant> all) {
    public @Nullable Object get(String path) {
      return requireNonNull(all.get(path), path).value();
    }
  }

  UaWatch(OpcUaClient client, double publishingMillis) throws UaException {
    this.client = client;
    UInteger keepAlive = uint((long) Math.max(1, 500 / publishingMillis));
    id =
        client
            .createSubscription(publishingMillis, uint(100_000), keepAlive, uint(0), true, ubyte(0))
            .getSubscriptionId();
  }

  public UInteger id() {
    return id;
  }

  public List<MonitoredItemCreateResult> values(List<String> ids, double samplingMillis, int queue)
      throws UaException {
    return monitor(
        ids.stream()
            .map(one -> item(one, UaClient.id(one), AttributeId.Value, samplingMillis, queue, null))
            .toList());
  }

  public MonitoredItemCreateResult values(String id, DataChangeFilter filter) throws UaException {
    return monitor(List.of(item(id, UaClient.id(id), AttributeId.Value, 0, 100, filter))).get(0);
  }

  /** Selects fields as alarm clients do: all from one type, and "ConditionId" as Part 9 has it. */
  public static EventFilter filter(List<String> paths, ContentFilterElement... where) {
    return new EventFilter(
        paths.stream().map(UaWatch::field).toArray(SimpleAttributeOperand[]::new),
        new ContentFilter(where));
  }

  public static SimpleAttributeOperand field(String path) {
    if (path.equals("ConditionId")) {
      return new SimpleAttributeOperand(
          NodeIds.ConditionType, new QualifiedName[0], AttributeId.NodeId.uid(), null);
    }
    QualifiedName[] names =
        Arrays.stream(path.split("/", -1))
            .map(name -> new QualifiedName(0, name))
            .toArray(QualifiedName[]::new);
    return new SimpleAttributeOperand(
        NodeIds.AlarmConditionType, names, AttributeId.Value.uid(), null);
  }

  public MonitoredItemCreateResult events(
      NodeId notifier, List<String> paths, ContentFilterElement... where) throws UaException {
    EventFilter filter = filter(paths, where);
    return monitor(List.of(item(paths, notifier, AttributeId.EventNotifier, 0, 0, filter))).get(0);
  }

  public Update nextUpdate() throws UaException {
    return (Update) next();
  }

  /** The first update that is wanted; those before it are dropped. */
  public Update awaitUpdate(Predicate<Update> wanted) throws UaException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Update update = nextUpdate();
    while (!wanted.test(update)) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("the wanted update did not come; the last was " + update);
      }
      update = nextUpdate();
    }
    return update;
  }

  public Fields nextEvent() throws UaException {
    return (Fields) next();
  }

  private Object next() throws UaException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (news.isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("no notification came");
      }
      publish();
    }
    return news.remove();
  }

  private void publish() throws UaException {
    NotificationMessage message = client.publish(received).getNotificationMessage();
    List<ExtensionObject> parts = Lists.ofNullable(message.getNotificationData());
    received =
        parts.isEmpty()
            ? List.of()
            : List.of(new SubscriptionAcknowledgement(id, message.getSequenceNumber()));
    for (ExtensionObject part : parts) {
      Object decoded = part.decode(client.getStaticEncodingContext());
      if (decoded instanceof DataChangeNotification changes) {
        for (MonitoredItemNotification one : Lists.ofNullable(changes.getMonitoredItems())) {
          news.add(
              new Update((String) labels.get(one.getClientHandle().intValue()), one.getValue()));
        }
      } else if (decoded instanceof EventNotificationList events) {
        Lists.ofNullable(events.getEvents()).forEach(event -> news.add(named(event)));
      }
    }
  }

  private Fields named(EventFieldList event) {
    List<?> paths = (List<?>) labels.get(event.getClientHandle().intValue());
    Map<String, Variant> fields = new LinkedHashMap<>();
    for (Variant value : Lists.ofNullable(event.getEventFields())) {
      fields.put((String) paths.get(fields.size()), value);
    }
    return new Fields(fields);
  }

  private MonitoredItemCreateRequest item(
      Object label,
      NodeId node,
      AttributeId attribute,
      double samplingMillis,
      int queue,
      @Nullable MonitoringFilter filter) {
    labels.add(label);
    ExtensionObject encoded =
        filter == null ? null : ExtensionObject.encode(client.getStaticEncodingContext(), filter);
    return new MonitoredItemCreateRequest(
        new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE),
        MonitoringMode.Reporting,
        new MonitoringParameters(
            uint(labels.size() - 1), samplingMillis, encoded, uint(queue), true));
  }

  private List<MonitoredItemCreateResult> monitor(List<MonitoredItemCreateRequest> items)
      throws UaException {
    return Lists.ofNullable(
        client.createMonitoredItems(id, TimestampsToReturn.Both, items).getResults());
  }
}
