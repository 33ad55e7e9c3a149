package org.naphthatwin.server.internal.opcua.plant;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One subscription, for the life of one session. It runs the Publish service itself, since Milo's
 * own subscriptions can stall without a word. The server's clock is subscribed beside the tags: a
 * steady plant still sends that, and a subscription that has stalled does not. A tag that has been
 * quiet is read, which confirms it, or shows that its item has died.
 */
final class PlantSubscription {
  private static final Logger LOG = LoggerFactory.getLogger(PlantSubscription.class);
  private static final NodeId CLOCK = NodeIds.Server_ServerStatus_CurrentTime;
  private static final long BEAT_MILLIS = 500;
  // However seldom the tags are sampled, a lost link should be known soon.
  private static final long SLOWEST_PUBLISHING_MILLIS = 1000;
  private static final long LIFETIME_MILLIS = 30_000;
  private static final int MISSED_BEATS = 3;
  private static final int QUEUE_SIZE = 10;
  private static final int CLOCK_HANDLE = 0;
  private static final int LEVEL_HANDLE = 1;

  private final PlantSession session;
  private final Changeover.Partner partner;
  private final Map<PlantTag, Item> items = new LinkedHashMap<>();
  private final Map<Long, Item> byHandle = new HashMap<>();
  private final UInteger id;
  private final long intervalMillis;
  private final boolean hasClock;
  private long nextHandle = LEVEL_HANDLE + 1;
  private Duration patience;
  private Duration cycle = Duration.ZERO;
  private @Nullable Variant lastClock;
  private int level = Changeover.FULL_SERVICE;

  private static final class Item {
    final PlantTag tag;
    @Nullable UInteger id;
    @Nullable DataValue last;
    long heardAt;
    boolean hasSpoken;
    boolean filterRefused;

    Item(PlantTag tag) {
      this.tag = tag;
    }

    /** A new time is news only for the laboratory, where two samples may well read the same. */
    boolean isNews(DataValue data) {
      return last == null
          || !last.value().equals(data.value())
          || last.statusCode().value() >>> 16 != data.statusCode().value() >>> 16
          || (tag.source.isLaboratory() && !Objects.equals(last.sourceTime(), data.sourceTime()));
    }
  }

  PlantSubscription(
      PlantSession session, List<PlantTag> tags, Changeover.Partner partner, PlantSettings settings)
      throws LinkException, InterruptedException {
    this.session = session;
    this.partner = partner;
    tags.forEach(tag -> items.put(tag, new Item(tag)));
    intervalMillis = settings.interval().toMillis();
    patience = settings.patience();
    long asked = Math.min(intervalMillis, SLOWEST_PUBLISHING_MILLIS);
    // Servers raise a short interval, and keep the count.
    long keepAliveCount = Math.max(1, BEAT_MILLIS / Math.max(asked, 100));
    CreateSubscriptionResponse made =
        LinkException.await(
            session.client.createSubscriptionAsync(
                (double) asked,
                uint(Math.max(LIFETIME_MILLIS / asked, 10 * keepAliveCount)),
                uint(keepAliveCount),
                uint(0),
                true,
                ubyte(0)),
            PlantDialer.REQUEST_LIMIT);
    id = made.getSubscriptionId();
    allowBeat(made.getRevisedPublishingInterval() * made.getRevisedMaxKeepAliveCount().longValue());
    MonitoredItemCreateResult clock =
        session
            .monitor(
                id,
                List.of(
                    request(CLOCK, CLOCK_HANDLE, BEAT_MILLIS, null),
                    request(NodeIds.Server_ServiceLevel, LEVEL_HANDLE, BEAT_MILLIS, null)))
            .get(0);
    hasClock = clock.getStatusCode().isGood();
    allowBeat(clock.getRevisedSamplingInterval());
  }

  /** Passes values on until the link fails. */
  void run() throws LinkException, InterruptedException {
    List<SubscriptionAcknowledgement> received = List.of();
    takeLevel(session.read(NodeIds.Server_ServiceLevel));
    ask(List.copyOf(items.values()));
    report();
    long lastLife = System.nanoTime();
    long lastLook = lastLife;
    while (true) {
      NotificationMessage message =
          LinkException.await(session.client.publishAsync(received), patience)
              .getNotificationMessage();
      List<ExtensionObject> news = Lists.ofNullable(message.getNotificationData());
      long now = System.nanoTime();
      boolean overdue = news.isEmpty() && now - lastLife > patience.toNanos();
      // The read tells a stalled subscription from a server whose clock stands still.
      if (overdue && hasClock && !session.readClock().equals(lastClock)) {
        throw new LinkException("the server answers, but its data have stopped");
      }
      if (overdue || !news.isEmpty()) {
        lastLife = now;
      }
      for (ExtensionObject one : news) {
        take(one.decode(session.client.getStaticEncodingContext()));
      }
      received =
          news.isEmpty()
              ? List.of()
              : List.of(new SubscriptionAcknowledgement(id, message.getSequenceNumber()));
      if (now - lastLook > patience.toNanos()) {
        lastLook = now;
        look();
      }
      // In one call with those that are nearly due, so that the calls are few.
      if (items.values().stream().anyMatch(item -> quietShare(item, now) >= 1)) {
        ask(items.values().stream().filter(item -> quietShare(item, now) >= 0.5).toList());
      }
      report();
    }
  }

  private void look() throws LinkException, InterruptedException {
    session.readClock();
    takeLevel(session.read(NodeIds.Server_ServiceLevel));
    // A server that has just started may accept sessions before it has all its nodes.
    if (items.keySet().stream().anyMatch(tag -> tag.node().isEmpty())) {
      session.readNamespaces();
    }
  }

  /** How long a tag has said nothing, as a share of what it may before it is read. */
  private double quietShare(Item item, long now) {
    double seconds =
        Math.min(patience.toMillis() / 1000.0, item.tag.source.declared().staleness() / 3);
    return (double) (now - item.heardAt) / 1e9 / Math.max(seconds, 2 * cycle.toMillis() / 1000.0);
  }

  private void report() {
    List<String> warnings = new ArrayList<>(session.clock.warning().stream().toList());
    for (PlantTag tag : items.keySet()) {
      tag.unitConflict().ifPresent(why -> warnings.add("tag " + tag.source.tag() + ": " + why));
    }
    partner.alive(level, cycle, warnings);
  }

  private void takeLevel(DataValue data) {
    level =
        data.value().value() instanceof Number given ? given.intValue() : Changeover.FULL_SERVICE;
  }

  private void take(Object notification) throws LinkException, InterruptedException {
    if (notification instanceof StatusChangeNotification ended) {
      throw new LinkException("the subscription ended: " + LinkException.name(ended.getStatus()));
    }
    if (notification instanceof DataChangeNotification changes) {
      for (MonitoredItemNotification change : Lists.ofNullable(changes.getMonitoredItems())) {
        long handle = change.getClientHandle().longValue();
        Item item = byHandle.get(handle);
        if (item != null) {
          notified(item, change.getValue());
        } else if (handle == CLOCK_HANDLE) {
          lastClock = change.getValue().value();
        } else if (handle == LEVEL_HANDLE) {
          takeLevel(change.getValue());
          report();
        }
      }
    }
  }

  private void notified(Item item, DataValue data) {
    DataValue last = item.last;
    // An item's first word is the value that stood, which may be of any age.
    boolean isChange =
        item.hasSpoken && last != null && !Objects.equals(last.sourceTime(), data.sourceTime());
    if (isChange && !item.tag.source.isLaboratory() && data.statusCode().isGood()) {
      PlantTag.time(data.sourceTime())
          .ifPresent(stamp -> session.clock.observe(stamp, Instant.now(), cycle));
    }
    // It follows a read, and a server may answer from a cache that is older, or still empty.
    boolean isBehind =
        !item.hasSpoken
            && last != null
            && (data.statusCode().value() == StatusCodes.Bad_WaitingForInitialData
                || PlantTag.time(data.sourceTime())
                    .flatMap(stamp -> PlantTag.time(last.sourceTime()).map(stamp::isBefore))
                    .orElse(false));
    if (item.hasSpoken || (!isBehind && item.isNews(data))) {
      pass(item, data);
    }
    item.hasSpoken = true;
  }

  private void pass(Item item, DataValue data) {
    item.last = data;
    item.heardAt = System.nanoTime();
    partner.hear(item.tag.source, item.tag.value(data, session.clock));
  }

  /** Reads these tags, and subscribes anew to those that the subscription has not told of. */
  private void ask(List<Item> asked) throws LinkException, InterruptedException {
    Map<PlantTag, DataValue> values =
        PlantTag.read(session, asked.stream().map(item -> item.tag).toList());
    List<Item> unheard = new ArrayList<>();
    for (Item item : asked) {
      DataValue data = requireNonNull(values.get(item.tag));
      boolean isNews = item.isNews(data);
      if (isNews && item.tag.node().isEmpty()) {
        LOG.warn(
            "The control system has no node {} for tag {}; 'ntwin plant check' finds near matches",
            item.tag.source.node(),
            item.tag.source.tag());
      }
      if (isNews) {
        pass(item, data);
      } else {
        item.heardAt = System.nanoTime();
        partner.confirm(item.tag.source);
      }
      if (item.tag.node().isPresent() && (isNews || item.id == null)) {
        unheard.add(item);
      }
    }
    subscribe(unheard);
  }

  /** A tag whose item is refused lives on by reads, and is asked for again after each. */
  private void subscribe(List<Item> wanted) throws LinkException, InterruptedException {
    session.unmonitor(id, wanted.stream().flatMap(item -> Stream.ofNullable(item.id)).toList());
    // With new handles, what the old items still send is not taken.
    byHandle.values().removeAll(new HashSet<>(wanted));
    List<MonitoredItemCreateRequest> requests = new ArrayList<>();
    for (Item item : wanted) {
      ExtensionObject filter =
          item.tag.source.isLaboratory() && !item.filterRefused
              ? ExtensionObject.encode(
                  session.client.getStaticEncodingContext(),
                  new DataChangeFilter(DataChangeTrigger.StatusValueTimestamp, uint(0), 0.0))
              : null;
      byHandle.put(nextHandle, item);
      requests.add(request(item.tag.node().orElseThrow(), nextHandle++, intervalMillis, filter));
    }
    List<MonitoredItemCreateResult> results = session.monitor(id, requests);
    for (int i = 0; i < wanted.size(); i++) {
      Item item = wanted.get(i);
      StatusCode status = results.get(i).getStatusCode();
      item.id = status.isBad() ? null : results.get(i).getMonitoredItemId();
      item.hasSpoken = false;
      item.filterRefused |= LinkException.name(status).contains("Filter");
      if (!status.isBad()) {
        allowCycle(results.get(i).getRevisedSamplingInterval());
      }
    }
  }

  private static MonitoredItemCreateRequest request(
      NodeId node, long handle, long samplingMillis, @Nullable ExtensionObject filter) {
    return new MonitoredItemCreateRequest(
        PlantSession.attribute(node, AttributeId.Value),
        MonitoringMode.Reporting,
        new MonitoringParameters(
            uint(handle), (double) samplingMillis, filter, uint(QUEUE_SIZE), true));
  }

  /** A server that can only speak seldom gets more time. */
  private void allowBeat(double millis) {
    patience = Duration.ofMillis(Math.max(patience.toMillis(), (long) (MISSED_BEATS * millis)));
    allowCycle(millis);
  }

  private void allowCycle(double millis) {
    cycle = Duration.ofMillis(Math.max(cycle.toMillis(), Math.max(intervalMillis, (long) millis)));
  }
}
