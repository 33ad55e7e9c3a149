package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.Channel;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.naphthatwin.twin.internal.point.Quality;

class SubscriptionTest {
  private static final String LIVE = "Test.live";

  private final ServedTwin served = ServedTwin.shared();
  private UaClient client;
  private UaWatch watch;

  @BeforeEach
  void subscribe() throws Exception {
    served.publish(LIVE, 0);
    client = served.connect("anonymous");
    watch = client.watch(10);
  }

  @AfterEach
  void disconnect() throws Exception {
    client.close();
  }

  @Test
  void everyChangeArrivesInOrderWithItsQualityAndSourceTime() throws Exception {
    watch.values(List.of(LIVE), 0, 1000);
    watch.awaitUpdate(update -> Objects.equals(update.value(), 0.0));
    Instant start = Instant.parse("2014-03-05T06:00:00Z");

    for (int i = 1; i <= 500; i++) {
      served.publish(LIVE, i, Quality.GOOD, start.plusSeconds(i));
    }
    served.publish(LIVE, 500, Quality.SENSOR_FAILURE, start.plusSeconds(501));

    for (int i = 1; i <= 500; i++) {
      UaWatch.Update update = watch.nextUpdate();
      assertThat(update.value()).isEqualTo((double) i);
      assertThat(update.data().sourceTime().getJavaInstant()).isEqualTo(start.plusSeconds(i));
    }
    UaWatch.Update failed = watch.nextUpdate();
    assertThat(failed.status()).isEqualTo("Bad_SensorFailure");
    assertThat(failed.value()).isNull();
  }

  @Test
  void aSamplingIntervalThinsABurstButKeepsItsLastValue() throws Exception {
    watch.values(List.of(LIVE), 300, 1000);
    long start = System.nanoTime();

    for (int i = 1; i <= 900; i++) {
      served.publish(LIVE, i);
    }

    int count = 1;
    while (!Objects.equals(watch.nextUpdate().value(), 900.0)) {
      count++;
    }
    assertThat(count).isLessThanOrEqualTo(3 + (int) ((System.nanoTime() - start) / 300_000_000));
  }

  @Test
  void aPercentDeadbandFollowsTheRange() throws Exception {

    DataChangeFilter onePercent =
        new DataChangeFilter(
            DataChangeTrigger.StatusValue, uint(DeadbandType.Percent.getValue()), 1.0);
    watch.values(LIVE, onePercent);
    served.publish(LIVE, 700);
    watch.awaitUpdate(update -> Objects.equals(update.value(), 700.0));

    served.publish(LIVE, 709);
    served.publish(LIVE, 711);

    assertThat(watch.nextUpdate().value()).isEqualTo(711.0);
  }

  @Test
  void anItemThatIsEnabledAgainGetsThePresentValue() throws Exception {
    List<UInteger> item = List.of(watch.values(List.of(LIVE), 0, 10).get(0).getMonitoredItemId());
    watch.awaitUpdate(update -> Objects.equals(update.value(), 0.0));

    client.milo().setMonitoringMode(watch.id(), MonitoringMode.Disabled, item);
    client.milo().setMonitoringMode(watch.id(), MonitoringMode.Reporting, item);

    assertThat(watch.nextUpdate().value()).isEqualTo(0.0);
  }

  @Test
  void aClientThatStopsReadingHoldsNoOneUp() throws Exception {
    try (UaClient stalled = served.connect("anonymous")) {
      stalled.watch(10).values(Collections.nCopies(1000, LIVE), 0, 100);
      Channel socket =
          ((OpcTcpClientTransport) stalled.milo().getTransport())
              .getChannelFsm()
              .getChannel()
              .get();
      socket.config().setAutoRead(false);
      for (int i = 0; i < 90; i++) {
        var unused = stalled.milo().publishAsync(List.of());
      }
      watch.values(List.of(LIVE), 0, 1);

      for (int round = 0; round < 30; round++) {
        for (int i = 0; i < 20; i++) {
          served.publish(LIVE, 20 * round + i);
        }
        double last = 20 * round + 19;
        assertThat(watch.awaitUpdate(update -> Objects.equals(update.value(), last)).status())
            .isEqualTo("Good");
      }
      socket.config().setAutoRead(true);
    }
  }

  @Test
  void subscriptionsItemsAndQueuesHaveTheStatedLimits() throws Exception {
    assertThat(client.value(NodeIds.Server_ServerCapabilities_MaxSessions)).isEqualTo(uint(100));
    assertThat(client.value(NodeIds.Server_ServerCapabilities_MaxMonitoredItems))
        .isEqualTo(uint(50_000));
    assertThat(watch.values(List.of(LIVE), 0, 60_000).get(0).getRevisedQueueSize())
        .isEqualTo(uint(1000));

    List<MonitoredItemCreateResult> items = watch.values(Collections.nCopies(10_000, LIVE), 0, 1);
    for (int i = 1; i < 50; i++) {
      client.watch(1000);
    }

    assertThat(items.subList(9998, 10_000))
        .extracting(item -> UaClient.name(item.getStatusCode()))
        .containsExactly("Good", "Bad_TooManyMonitoredItems");
    assertThat(Waits.refusal(() -> client.watch(1000))).isEqualTo("Bad_TooManySubscriptions");
  }
}
