package org.naphthatwin.server.internal.opcua.plant;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.naphthatwin.twin.internal.PlantFeed;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the twin subscribed to the control system. After any failure it starts again from
 * discovery, so a restarted server may have new namespaces, endpoints or a new certificate.
 */
public final class PlantLink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PlantLink.class);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);
  // Control systems lock an account that keeps failing.
  private static final Duration PAUSE_AFTER_REFUSED_LOGIN = Duration.ofMinutes(1);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(3);

  private final PlantFeed feed;
  private final PlantSettings settings;
  private final List<PlantTag> tags;
  private final PlantDialer dialer;
  private final Thread thread = new Thread(this::run, "ntwin-plant-link");
  private Duration pause = FIRST_PAUSE;
  private String lastReason = "";

  private PlantLink(PlantFeed feed, PlantSettings settings, Path stateFolder) {
    this.feed = feed;
    this.settings = settings;
    tags = feed.sources().stream().map(PlantTag::of).toList();
    dialer = new PlantDialer(settings, stateFolder);
  }

  /** Returns at once: the control system need not be up. A malformed NodeId is refused. */
  public static PlantLink start(PlantFeed feed, PlantSettings settings, Path stateFolder) {
    PlantLink link = new PlantLink(feed, settings, stateFolder);
    link.thread.setDaemon(true);
    link.thread.start();
    return link;
  }

  private void run() {
    try {
      while (true) {
        attempt();
        Thread.sleep(pause.toMillis());
        pause = Duration.ofMillis(Math.min(2 * pause.toMillis(), LONGEST_PAUSE.toMillis()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt() throws InterruptedException {
    OpcUaClient client = null;
    long start = System.nanoTime();
    try {
      client = dialer.dial();
      PlantSubscription subscription = new PlantSubscription(client, tags, feed, settings);
      LOG.info(
          "Plant link to {} is up ({}, {} tags)",
          settings.url(),
          PlantSecurity.describe(client.getConfig().getEndpoint()),
          tags.size());
      lastReason = "";
      subscription.run();
    } catch (LinkException e) {
      report(String.valueOf(e.getMessage()));
      if (e.isLoginRefused()) {
        pause = PAUSE_AFTER_REFUSED_LOGIN;
      } else if (client != null && System.nanoTime() - start > LONGEST_PAUSE.toNanos()) {
        pause = FIRST_PAUSE;
      }
    } catch (RuntimeException e) {
      report(e.toString());
    } finally {
      if (client != null) {
        PlantDialer.hangUp(client);
      }
    }
  }

  private void report(String reason) {
    if (!reason.equals(lastReason)) {
      lastReason = reason;
      LOG.warn("Plant link to {} is down: {}", settings.url(), reason);
      feed.linkLost(reason);
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(STOP_LIMIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
