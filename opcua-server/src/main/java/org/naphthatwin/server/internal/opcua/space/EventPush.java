package org.naphthatwin.server.internal.opcua.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.thread.Subscription;

/** Hands events to the items that monitor them: all on the Server object, alarms on Alarms too. */
final class EventPush implements AutoCloseable {
  private final EventFields fields;
  private final Callers callers;
  private final Set<EventItem> items = new LinkedHashSet<>();
  // As of the last event handed on, so that a refresh never runs ahead of the stream.
  private final Map<String, Event.AlarmState> conditions = new LinkedHashMap<>();
  private final Subscription subscription;

  EventPush(Events events, Alarms alarms, EventFields fields, Callers callers) {
    this.fields = fields;
    this.callers = callers;
    synchronized (this) {
      subscription = events.subscribe("opcua-events", this::deliver);
      alarms.all().forEach(state -> conditions.put(state.source(), state));
    }
  }

  synchronized void add(List<EventItem> added) {
    items.addAll(added);
  }

  synchronized void remove(List<EventItem> removed) {
    removed.forEach(items::remove);
  }

  static boolean isReportedOn(NodeId notifier, Event event) {
    return event instanceof Event.AlarmState || notifier.equals(NodeIds.Server);
  }

  /** Replays the retained conditions to these items, and to no others. */
  synchronized void refresh(List<EventItem> asking) {
    List<EventView> replay = new ArrayList<>();
    replay.add(fields.marker(NodeIds.RefreshStartEventType, "Refresh started"));
    conditions.values().stream()
        .filter(Event.AlarmState::isRetained)
        .map(fields::view)
        .forEach(replay::add);
    replay.add(fields.marker(NodeIds.RefreshEndEventType, "Refresh ended"));
    asking.stream()
        .filter(EventItem::isSamplingEnabled)
        .forEach(item -> replay.forEach(item::onEvent));
  }

  private synchronized void deliver(Event event) {
    if (event instanceof Event.AlarmState state) {
      conditions.put(state.source(), state);
    }
    if (items.isEmpty()) {
      return;
    }
    EventView view = fields.view(event);
    for (EventItem item : items) {
      if (item.isSamplingEnabled()
          && isReportedOn(item.getReadValueId().getNodeId(), event)
          && callers.has(item.getSession(), event.readRole())) {
        item.onEvent(view);
      }
    }
  }

  @Override
  public void close() {
    subscription.close();
  }
}
