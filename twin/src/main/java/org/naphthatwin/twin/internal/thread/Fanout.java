package org.naphthatwin.twin.internal.thread;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands items to listeners, each on a thread of its own, so that the sender never waits. */
public final class Fanout<T> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Fanout.class);
  private static final long DRAIN_MILLIS = 2000;

  private final List<Lane> lanes = new CopyOnWriteArrayList<>();
  private final int capacity;
  private final UnaryOperator<List<T>> thin;

  /**
   * Makes a fanout with no listeners.
   *
   * @param thin shortens the backlog of a listener that has fallen {@code capacity} items behind
   */
  public Fanout(int capacity, UnaryOperator<List<T>> thin) {
    this.capacity = capacity;
    this.thin = thin;
  }

  /** The listener gets, in order, all that was sent since its last call returned. */
  public Subscription subscribe(String name, Consumer<List<T>> listener) {
    Lane lane = new Lane(name, listener);
    lanes.add(lane);
    lane.thread.start();
    return lane;
  }

  public void send(List<T> items) {
    if (!items.isEmpty()) {
      lanes.forEach(lane -> lane.offer(items));
    }
  }

  @Override
  public void close() {
    lanes.forEach(Lane::close);
  }

  private final class Lane implements Subscription {
    private final Consumer<List<T>> listener;
    private final Thread thread;
    private List<T> backlog = new ArrayList<>();
    private boolean closed;

    Lane(String name, Consumer<List<T>> listener) {
      this.listener = listener;
      thread = new Thread(this::deliver, "ntwin-" + name);
      thread.setDaemon(true);
    }

    synchronized void offer(List<T> items) {
      backlog.addAll(items);
      if (backlog.size() > capacity) {
        backlog = new ArrayList<>(thin.apply(backlog));
      }
      notifyAll();
    }

    private synchronized List<T> take() throws InterruptedException {
      while (backlog.isEmpty() && !closed) {
        wait();
      }
      List<T> taken = backlog;
      backlog = new ArrayList<>();
      return taken;
    }

    private void deliver() {
      try {
        for (List<T> items = take(); !items.isEmpty(); items = take()) {
          try {
            listener.accept(items);
          } catch (RuntimeException e) {
            LOG.warn("The listener {} failed", thread.getName(), e);
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    /** Lets the listener finish its backlog, unless it is stuck. */
    @Override
    public void close() {
      lanes.remove(this);
      synchronized (this) {
        closed = true;
        notifyAll();
      }
      Threads.join(thread, DRAIN_MILLIS);
    }
  }
}
