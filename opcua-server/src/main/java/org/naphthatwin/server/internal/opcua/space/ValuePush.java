package org.naphthatwin.server.internal.opcua.space;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.thread.Subscription;

/**
 * Hands each change of a point to the items that monitor it, as it happens. An item's queue is
 * bounded and no socket is touched here, so a client that stops reading holds no one up.
 */
final class ValuePush implements AutoCloseable {
  private final class Watch {
    final DataItem item;
    final Point point;
    long due = System.nanoTime();
    boolean heldBack;

    Watch(DataItem item, Point point) {
      this.item = item;
      this.point = point;
    }

    /** Keeps to the sampling interval, with one interval of slack for a source's jitter. */
    void offer(long now) {
      if (heldBack) {
        return;
      }
      long interval = (long) (item.getSamplingInterval() * 1e6);
      long early = due - interval - now;
      if (early > 0 && interval > 0) {
        heldBack = true;
        var unused = timer.schedule(() -> release(this), early, TimeUnit.NANOSECONDS);
      } else {
        due = (due - now > 0 ? due : now) + interval;
        send();
      }
    }

    void send() {
      if (item.isSamplingEnabled()) {
        // A session can change its user, and a user can lose a role.
        boolean allowed = callers.has(item.getSession(), point.readRole());
        item.setValue(allowed ? latest[point.index()] : DENIED);
      }
    }
  }

  private static final DataValue DENIED = new DataValue(StatusCodes.Bad_UserAccessDenied);

  private final Callers callers;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new DefaultThreadFactory("ntwin-opcua-sampling", true));
  private final Map<MonitoredItem, Watch> watches = new HashMap<>();
  private final List<Set<Watch>> byPoint = new ArrayList<>();
  // As of the last change handed on, so that a new item never sees time run backward.
  private final DataValue[] latest;
  private final Subscription subscription;

  ValuePush(Points points, Callers callers) {
    this.callers = callers;
    points.all().forEach(point -> byPoint.add(new LinkedHashSet<>()));
    synchronized (this) {
      subscription = points.subscribe("opcua-values", this::deliver);
      DateTime now = DateTime.now();
      latest = points.readAll().stream().map(one -> Wire.value(one, now)).toArray(DataValue[]::new);
    }
  }

  synchronized void add(DataItem item, Point point) {
    Watch watch = new Watch(item, point);
    watches.put(item, watch);
    byPoint.get(point.index()).add(watch);
    watch.send();
  }

  /** Starts an item afresh after its mode or its interval has changed. */
  synchronized void restart(MonitoredItem item) {
    Watch old = watches.get(item);
    if (old != null) {
      remove(item);
      add(old.item, old.point);
    }
  }

  synchronized void remove(MonitoredItem item) {
    Watch watch = watches.remove(item);
    if (watch != null) {
      byPoint.get(watch.point.index()).remove(watch);
      watch.heldBack = false;
    }
  }

  private synchronized void deliver(List<Change> changes) {
    DateTime serverTime = DateTime.now();
    long now = System.nanoTime();
    for (Change change : changes) {
      int index = change.point().index();
      latest[index] = Wire.value(change.sample(), serverTime);
      for (Watch watch : byPoint.get(index)) {
        watch.offer(now);
      }
    }
  }

  private synchronized void release(Watch watch) {
    if (watch.heldBack) {
      watch.heldBack = false;
      watch.offer(System.nanoTime());
    }
  }

  @Override
  public void close() {
    subscription.close();
    timer.shutdownNow();
  }
}
