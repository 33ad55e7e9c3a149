package org.naphthatwin.server.internal.opcua;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.naphthatwin.twin.internal.event.Events;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs why a client was turned away: at once, but not again for each of its retries. */
final class RefusalLog {
  private static final Logger LOG = LoggerFactory.getLogger(RefusalLog.class);
  private static final Duration QUIET = Duration.ofMinutes(1);
  private static final int MOST_A_PERIOD = 100;
  private static final int LONGEST = 400;

  private final Map<String, Long> logged = new HashMap<>();

  synchronized void refused(String who, String reason) {
    String whole = "Refused " + who + ": " + Events.plain(reason);
    String line = whole.substring(0, Math.min(whole.length(), LONGEST));
    long now = System.nanoTime();
    logged.values().removeIf(at -> now - at > QUIET.toNanos());
    if (logged.size() < MOST_A_PERIOD && logged.putIfAbsent(line, now) == null) {
      LOG.warn("{}", line);
    }
  }

  static String name(StatusCode status) {
    return StatusCodes.lookup(status.value()).map(names -> names[0]).orElse(status.toString());
  }
}
