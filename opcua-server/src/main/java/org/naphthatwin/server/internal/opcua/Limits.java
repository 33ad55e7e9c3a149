package org.naphthatwin.server.internal.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** What clients may ask of the server. The manual states each of these. */
final class Limits implements OpcUaServerConfigLimits {
  static final int SESSIONS = 100;
  static final int SUBSCRIPTIONS = 500;
  static final int SUBSCRIPTIONS_A_SESSION = 50;
  static final int ITEMS = 50_000;
  static final int ITEMS_A_SESSION = 10_000;
  static final int PUBLISH_REQUESTS_A_SESSION = 100;
  static final int CONNECTIONS = 500;
  static final int CONNECTIONS_AN_ADDRESS = 250;

  /** Beyond the longest session timeout, so that only a connection with no session meets it. */
  static final Duration IDLE_CONNECTION = Duration.ofMinutes(5);

  // A subscription outlives its session, and counts against the limits until then.
  private static final Duration SUBSCRIPTION_LIFETIME = Duration.ofHours(1);

  @Override
  public UInteger getMaxSessions() {
    return uint(SESSIONS);
  }

  @Override
  public UInteger getMaxSubscriptions() {
    return uint(SUBSCRIPTIONS);
  }

  @Override
  public UInteger getMaxSubscriptionsPerSession() {
    return uint(SUBSCRIPTIONS_A_SESSION);
  }

  @Override
  public UInteger getMaxMonitoredItems() {
    return uint(ITEMS);
  }

  @Override
  public UInteger getMaxMonitoredItemsPerSession() {
    return uint(ITEMS_A_SESSION);
  }

  @Override
  public Double getMaxSubscriptionLifetime() {
    return (double) SUBSCRIPTION_LIFETIME.toMillis();
  }

  @Override
  public Double getMaxPublishingInterval() {
    return SUBSCRIPTION_LIFETIME.toMillis() / 4.0;
  }

  @Override
  public UInteger getMaxNodesPerWrite() {
    return uint(1000);
  }
}
