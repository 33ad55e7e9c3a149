package org.naphthatwin.server.internal.opcua.plant;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.PlantFeed.Archive;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.PlantFeed.Value;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the twin subscribed to each server of the control system. After any failure it starts again
 * from discovery, so a restarted server may have new namespaces, endpoints or a new certificate.
 */
public final class PlantLink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PlantLink.class);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);
  // Control systems lock an account that keeps failing.
  private static final Duration PAUSE_AFTER_REFUSED_LOGIN = Duration.ofMinutes(1);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(3);

  private final List<Source> sources;
  private final PlantSettings settings;
  private final PlantDialer dialer;
  private final Changeover changeover;
  private final List<Thread> threads = new ArrayList<>();

  private PlantLink(PlantFeed feed, PlantSettings settings, Path stateFolder) {
    sources = feed.sources();
    this.settings = settings;
    dialer = new PlantDialer(settings, stateFolder);
    changeover = new Changeover(feed, settings.urls());
  }

  /** Returns at once: the control system need not be up. A malformed NodeId is refused. */
  public static PlantLink start(PlantFeed feed, PlantSettings settings, Path stateFolder) {
    var unused = PlantTag.of(feed.sources(), settings);
    PlantLink link = new PlantLink(feed, settings, stateFolder);
    feed.setArchive(link.new Histories());
    for (Changeover.Partner partner : link.changeover.partners()) {
      Thread thread = new Thread(() -> link.run(partner), "ntwin-plant-link");
      thread.setDaemon(true);
      link.threads.add(thread);
      thread.start();
    }
    return link;
  }

  private void run(Changeover.Partner partner) {
    try {
      for (Duration pause = Duration.ZERO; ; ) {
        pause = attempt(partner, pause);
        Thread.sleep(pause.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Follows a server until that fails, and gives the pause before the next attempt. */
  private Duration attempt(Changeover.Partner partner, Duration lastPause)
      throws InterruptedException {
    PlantSession session = null;
    long start = System.nanoTime();
    try {
      session = PlantSession.open(dialer, partner.url);
      List<PlantTag> tags = PlantTag.of(sources, settings);
      PlantSubscription subscription = new PlantSubscription(session, tags, partner, settings);
      LOG.info(
          "Plant link to {} is up ({}, {} tags)",
          partner.url,
          PlantSecurity.describe(session.client.getConfig().getEndpoint()),
          tags.size());
      partner.connected(new PlantHistory(session, tags));
      subscription.run();
    } catch (LinkException e) {
      partner.down(String.valueOf(e.getMessage()));
      if (e.isLoginRefused()) {
        return PAUSE_AFTER_REFUSED_LOGIN;
      }
      if (session != null && System.nanoTime() - start > LONGEST_PAUSE.toNanos()) {
        return FIRST_PAUSE;
      }
    } catch (RuntimeException e) {
      partner.down(e.toString());
    } finally {
      if (session != null) {
        session.close();
      }
    }
    long doubled = Math.max(FIRST_PAUSE.toMillis(), 2 * lastPause.toMillis());
    return Duration.ofMillis(Math.min(doubled, LONGEST_PAUSE.toMillis()));
  }

  /** Asks the server in use, and the other for what that one does not keep. */
  private final class Histories implements Archive {
    @Override
    public Duration reach() {
      return settings.backfill();
    }

    @Override
    public Optional<List<Value>> read(Source source, Instant from, Instant to)
        throws IOException, InterruptedException {
      List<PlantHistory> histories = changeover.histories();
      if (histories.isEmpty()) {
        throw new IOException("the link is down");
      }
      try {
        for (PlantHistory history : histories) {
          Optional<List<Value>> values = history.read(source, from, to);
          if (values.isPresent()) {
            return values;
          }
        }
        return Optional.empty();
      } catch (LinkException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    try {
      for (Thread thread : threads) {
        thread.join(STOP_LIMIT.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
