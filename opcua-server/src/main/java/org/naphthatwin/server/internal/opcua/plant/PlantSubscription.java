package org.naphthatwin.server.internal.opcua.plant;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.point.Quality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One subscription, for the life of one session. It runs the Publish service itself, since Milo's
 * own subscriptions can stall without a word. The server's clock is subscribed beside the tags: a
 * steady plant still sends that, and a subscription that has stalled does not.
 */
final class PlantSubscription {
  private static final Logger LOG = LoggerFactory.getLogger(PlantSubscription.class);
  private static final NodeId CLOCK = NodeIds.Server_ServerStatus_CurrentTime;
  private static final long BEAT_MILLIS = 500;
  private static final long LIFETIME_MILLIS = 30_000;
  private static final int MISSED_BEATS = 3;
  private static final int ITEMS_A_REQUEST = 100;
  private static final int QUEUE_SIZE = 10;

  private final OpcUaClient client;
  private final List<PlantTag> tags;
  private final PlantFeed feed;
  private final Set<Integer> missing = new TreeSet<>();
  private final Set<Integer> reported = new HashSet<>();
  private final UInteger id;
  private final double intervalMillis;
  private Duration patience;
  private final boolean hasClock;
  private @Nullable Variant lastClock;

  private record Search(int handle, Iterator<NodeId> nodes) {}

  PlantSubscription(OpcUaClient client, List<PlantTag> tags, PlantFeed feed, PlantSettings settings)
      throws LinkException, InterruptedException {
    this.client = client;
    this.tags = tags;
    this.feed = feed;
    long asked = settings.interval().toMillis();
    intervalMillis = (double) asked;
    patience = settings.patience();
    // Servers raise a short interval, and keep the count.
    long keepAliveCount = Math.max(1, BEAT_MILLIS / Math.max(asked, 100));
    CreateSubscriptionResponse made =
        LinkException.await(
            client.createSubscriptionAsync(
                intervalMillis,
                uint(Math.max(LIFETIME_MILLIS / asked, 10 * keepAliveCount)),
                uint(keepAliveCount),
                uint(0),
                true,
                ubyte(0)),
            PlantDialer.REQUEST_LIMIT);
    id = made.getSubscriptionId();
    allowBeat(made.getRevisedPublishingInterval() * made.getRevisedMaxKeepAliveCount().longValue());
    MonitoredItemCreateResult clock = create(List.of(item(CLOCK, tags.size(), BEAT_MILLIS))).get(0);
    hasClock = clock.getStatusCode().isGood();
    allowBeat(clock.getRevisedSamplingInterval());
    for (int i = 0; i < tags.size(); i++) {
      missing.add(i);
    }
  }

  /** Passes values on until the link fails. */
  void run() throws LinkException, InterruptedException {
    List<SubscriptionAcknowledgement> received = List.of();
    feed.linkAlive();
    monitorMissing();
    long lastLife = System.nanoTime();
    long lastRetry = lastLife;
    while (true) {
      NotificationMessage message =
          LinkException.await(client.publishAsync(received), patience).getNotificationMessage();
      List<ExtensionObject> news = Lists.ofNullable(message.getNotificationData());
      long now = System.nanoTime();
      boolean overdue = news.isEmpty() && now - lastLife > patience.toNanos();
      if (overdue && hasClock && !readClock().equals(lastClock)) {
        throw new LinkException("the server answers, but its data have stopped");
      }
      if (overdue || !news.isEmpty()) {
        lastLife = now;
      }
      feed.linkAlive();
      for (ExtensionObject one : news) {
        take(one.decode(client.getStaticEncodingContext()));
      }
      received =
          news.isEmpty()
              ? List.of()
              : List.of(new SubscriptionAcknowledgement(id, message.getSequenceNumber()));
      if (!missing.isEmpty() && now - lastRetry > patience.toNanos()) {
        lastRetry = now;
        LinkException.await(client.readNamespaceTableAsync(), PlantDialer.REQUEST_LIMIT);
        monitorMissing();
      }
    }
  }

  /** Tells a stalled subscription from a server whose clock stands still. */
  private Variant readClock() throws LinkException, InterruptedException {
    return LinkException.await(
            client.readValuesAsync(0, TimestampsToReturn.Neither, List.of(CLOCK)), patience)
        .get(0)
        .value();
  }

  private void take(Object notification) throws LinkException {
    if (notification instanceof StatusChangeNotification ended) {
      throw new LinkException("the subscription ended: " + LinkException.name(ended.getStatus()));
    }
    if (notification instanceof DataChangeNotification changes) {
      for (MonitoredItemNotification change : Lists.ofNullable(changes.getMonitoredItems())) {
        long handle = change.getClientHandle().longValue();
        if (handle < tags.size()) {
          tags.get((int) handle).deliver(change.getValue(), feed);
        } else {
          lastClock = change.getValue().value();
        }
      }
    }
  }

  /** A server that has just started may accept sessions before it has all its nodes. */
  private void monitorMissing() throws LinkException, InterruptedException {
    NamespaceTable namespaces = client.getNamespaceTable();
    Deque<Search> searches = new ArrayDeque<>();
    missing.forEach(
        i -> searches.add(new Search(i, tags.get(i).candidates(namespaces).iterator())));
    while (!searches.isEmpty()) {
      List<Search> batch =
          Stream.generate(searches::remove)
              .limit(Math.min(searches.size(), ITEMS_A_REQUEST))
              .toList();
      List<MonitoredItemCreateResult> results =
          create(
              batch.stream()
                  .map(one -> item(one.nodes().next(), one.handle(), intervalMillis))
                  .toList());
      for (int i = 0; i < batch.size(); i++) {
        Search search = batch.get(i);
        StatusCode status = results.get(i).getStatusCode();
        if (status.isBad() && search.nodes().hasNext()) {
          searches.add(search);
        } else {
          note(search.handle(), status);
        }
      }
    }
  }

  private void note(int handle, StatusCode status) {
    PlantFeed.Source source = tags.get(handle).source();
    if (!status.isBad()) {
      missing.remove(handle);
    } else if (reported.add(handle)) {
      LOG.warn(
          "The control system refused tag {} ({}): {}",
          source.tag(),
          source.node(),
          LinkException.name(status));
      feed.accept(source, Double.NaN, new Quality(status.value()), Instant.now());
    }
  }

  private List<MonitoredItemCreateResult> create(List<MonitoredItemCreateRequest> items)
      throws LinkException, InterruptedException {
    MonitoredItemCreateResult[] results =
        LinkException.await(
                client.createMonitoredItemsAsync(id, TimestampsToReturn.Both, items),
                PlantDialer.REQUEST_LIMIT)
            .getResults();
    if (requireNonNullElse(results, new MonitoredItemCreateResult[0]).length != items.size()) {
      throw new LinkException("the server did not answer for each tag");
    }
    return Lists.ofNullable(results);
  }

  private static MonitoredItemCreateRequest item(NodeId node, int handle, double samplingMillis) {
    return new MonitoredItemCreateRequest(
        new ReadValueId(node, AttributeId.Value.uid(), null, QualifiedName.NULL_VALUE),
        MonitoringMode.Reporting,
        new MonitoringParameters(uint(handle), samplingMillis, null, uint(QUEUE_SIZE), true));
  }

  /** A server that can only speak seldom gets more time. */
  private void allowBeat(double millis) {
    patience = Duration.ofMillis(Math.max(patience.toMillis(), (long) (MISSED_BEATS * millis)));
  }
}
