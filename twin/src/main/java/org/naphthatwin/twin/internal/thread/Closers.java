package org.naphthatwin.twin.internal.thread;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stops parts in the reverse of the order in which they started, each once, whatever fails. */
public final class Closers implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Closers.class);

  private final Deque<Runnable> stops = new ArrayDeque<>();

  public synchronized void add(Runnable stop) {
    stops.push(stop);
  }

  @Override
  public synchronized void close() {
    while (!stops.isEmpty()) {
      try {
        stops.pop().run();
      } catch (RuntimeException e) {
        LOG.warn("A part did not stop cleanly", e);
      }
    }
  }
}
