package org.naphthatwin.twin.internal.plant;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Mends the feed that the twin follows, and tells of each line. It is for the model thread. */
final class FeedMending {
  private static final Logger LOG = LoggerFactory.getLogger(FeedMending.class);
  private static final String SOURCE = "Mending";

  private final Events events;
  private final Mender unused;
  private Mender mender;
  private volatile Map<String, String> inForce = Map.of();

  FeedMending(Events events, Mender unused) {
    this.events = events;
    this.unused = unused;
    mender = unused.copy();
  }

  /** The inputs to predict from, for the plant's present ones. */
  Map<Variable, Double> take(Map<Variable, Double> inputs, Optional<Instant> time) {
    Mender.Mended feed = mender.take(inputs, time);
    tellNew(feed, inForce, "");
    inForce = feed.reports();
    return feed.inputs();
  }

  /** Tells of the lines that were not mended just before. It is for any thread. */
  void tellNew(Mender.Mended feed, Map<String, String> before, String prefix) {
    feed.reports()
        .forEach(
            (line, report) -> {
              if (!before.containsKey(line)) {
                LOG.info("{}{}", prefix, report);
                events.notice(SOURCE, prefix + report, 100, Role.VIEWER);
              }
            });
  }

  /** What these inputs would become if they were the next, as those of a late sample. */
  Map<Variable, Double> preview(Map<Variable, Double> inputs, Instant sampled) {
    Mender.Mended feed = mender.copy().take(inputs, Optional.empty());
    tellNew(feed, inForce, "Sample of " + sampled + ": ");
    return feed.inputs();
  }

  /** For a pass over another time. It is for any thread. */
  Mender apart() {
    return unused.copy();
  }

  void forget() {
    mender = unused.copy();
    inForce = Map.of();
  }

  /** A sentence for each line that is mended now. */
  List<String> warnings() {
    return List.copyOf(inForce.values());
  }

  void write(DataOutputStream out) throws IOException {
    mender.write(out);
  }

  /** Reads the end of a saved state, where release 0.1.0 has nothing. */
  void read(DataInputStream in) throws IOException {
    forget();
    if (in.available() > 0) {
      mender.read(in);
    }
  }
}
