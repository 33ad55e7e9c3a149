package org.naphthatwin.twin.internal.thread;

/** A listener's hold on a stream of items. Closing it ends the listener's thread. */
public interface Subscription extends AutoCloseable {
  @Override
  void close();
}
