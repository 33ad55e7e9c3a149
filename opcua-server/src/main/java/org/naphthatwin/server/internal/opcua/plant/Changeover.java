package org.naphthatwin.server.internal.opcua.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.PlantFeed.Value;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides which server of a redundant pair the twin hears; a lone server is a pair of one. Both are
 * subscribed all the time, so what the standby heard while the other was failing is passed on at
 * the change, and nothing is lost.
 */
final class Changeover {
  static final int FULL_SERVICE = 255;

  /** The least ServiceLevel that OPC UA part 4 calls healthy. */
  static final int HEALTHY = 200;

  private static final Logger LOG = LoggerFactory.getLogger(Changeover.class);
  private static final int MOST_KEPT_OF_A_TAG = 1000;

  private final PlantFeed feed;
  private final List<Partner> partners;
  private final Map<Source, Value> passed = new HashMap<>();
  private @Nullable Partner active;
  private List<String> shown = List.of();

  Changeover(PlantFeed feed, List<String> urls) {
    this.feed = feed;
    partners = urls.stream().map(Partner::new).toList();
  }

  List<Partner> partners() {
    return partners;
  }

  /** The history of each server that is up, that of the one in use first. */
  synchronized List<PlantHistory> histories() {
    return Stream.concat(Stream.ofNullable(active), partners.stream())
        .distinct()
        .filter(partner -> partner.up)
        .flatMap(partner -> Stream.ofNullable(partner.history))
        .toList();
  }

  private void pass(Source source, Value value) {
    passed.put(source, value);
    feed.accept(source, value.number(), value.quality(), value.time());
  }

  private void warn() {
    List<String> lines = new ArrayList<>();
    Partner used = active;
    if (used != null) {
      lines.addAll(used.warnings);
      for (Partner partner : partners) {
        if (partner.up && partner.level < HEALTHY) {
          lines.add(lowLevel(partner.level) + (partners.size() > 1 ? ": " + partner.role() : ""));
        } else if (!partner.reason.isEmpty()) {
          lines.add("there is no redundancy, as " + partner.role() + " is down: " + partner.reason);
        }
      }
    }
    if (!lines.equals(shown)) {
      lines.stream()
          .filter(line -> !shown.contains(line))
          .forEach(line -> LOG.warn("Plant link: {}", line));
      shown = lines;
      feed.setWarnings(lines);
    }
  }

  static String lowLevel(int level) {
    return "a server of the control system states a ServiceLevel of "
        + level
        + ", below the "
        + HEALTHY
        + " of a healthy one";
  }

  /** One server, as its own thread reports on it. */
  final class Partner {
    final String url;
    // What it heard as the standby, newest last.
    private final Map<Source, Deque<Value>> kept = new LinkedHashMap<>();
    private @Nullable PlantHistory history;
    private boolean up;
    private int level;
    private String reason = "";
    private List<String> warnings = List.of();

    private Partner(String url) {
      this.url = url;
    }

    private boolean isActive() {
      return equals(active);
    }

    /** Viewers see warnings, so these name no address. */
    private String role() {
      return (partners.indexOf(this) == 0 ? "the first server" : "the second server")
          + (isActive() ? ", which is in use" : "");
    }

    void connected(PlantHistory its) {
      synchronized (Changeover.this) {
        history = its;
      }
    }

    void hear(Source source, Value value) {
      synchronized (Changeover.this) {
        Deque<Value> values = kept.computeIfAbsent(source, any -> new ArrayDeque<>());
        if (isActive()) {
          values.clear();
          pass(source, value);
        } else if (values.size() == MOST_KEPT_OF_A_TAG) {
          values.removeFirst();
        }
        values.add(value);
      }
    }

    void confirm(Source source) {
      synchronized (Changeover.this) {
        if (isActive()) {
          feed.confirm(source);
        }
      }
    }

    /** A standby takes over only here, so it has given a sign of life since the other failed. */
    void alive(int serviceLevel, Duration cycle, List<String> causes) {
      synchronized (Changeover.this) {
        up = true;
        reason = "";
        level = serviceLevel;
        warnings = causes;
        if (isActive() || isBetter()) {
          feed.setCycle(cycle);
          if (!isActive()) {
            takeOver();
          }
          feed.linkAlive();
        }
        warn();
      }
    }

    private boolean isBetter() {
      Partner used = active;
      if (used != null) {
        return used.level < HEALTHY && level > used.level;
      }
      // A sick server waits to hear how the other is.
      return level >= HEALTHY
          || partners.stream().allMatch(one -> one.up ? one.level <= level : !one.reason.isEmpty());
    }

    private void takeOver() {
      active = this;
      if (partners.size() > 1) {
        LOG.info("Plant link: now using {}", url);
      }
      kept.forEach(this::catchUp);
    }

    private void catchUp(Source source, Deque<Value> values) {
      Value before = passed.get(source);
      Value newest = values.getLast();
      if (before != null) {
        values.stream()
            .limit(values.size() - 1L)
            .filter(value -> value.time().isAfter(before.time()))
            .forEach(value -> pass(source, value));
      }
      if (before == null || source.isLaboratory() || newest.time().isAfter(before.time())) {
        pass(source, newest);
      } else if (newest.equals(new Value(before.number(), before.quality(), newest.time()))) {
        feed.confirm(source);
      } else {
        // Under its older stamp, the history would end on the other server's value.
        pass(source, new Value(newest.number(), newest.quality(), Instant.now()));
      }
    }

    void down(String why) {
      synchronized (Changeover.this) {
        kept.clear();
        if (why.equals(reason)) {
          return;
        }
        LOG.warn("Plant link to {} is down: {}", url, why);
        up = false;
        reason = why;
        if (isActive()) {
          active = null;
        }
        if (partners.stream().noneMatch(partner -> partner.up)) {
          feed.linkLost(
              partners.stream()
                  .map(partner -> partner.reason)
                  .filter(one -> !one.isEmpty())
                  .distinct()
                  .collect(Collectors.joining("; ")));
        }
        warn();
      }
    }
  }
}
