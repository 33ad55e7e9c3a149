package org.naphthatwin.server.internal.opcua.space;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.thread.Subscription;

/** Hands a plant's events to the items that monitor them. */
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

  /** Sends the start or the end of a refresh. */
  void mark(List<EventItem> asking, NodeId type, String message) {
    EventView marker = fields.marker(type, message);
    asking.stream().filter(EventItem::isSamplingEnabled).forEach(item -> item.onEvent(marker));
  }

  /** Sends the retained conditions to these items, and to no others. */
  synchronized void replay(List<EventItem> asking) {
    conditions.values().stream()
        .filter(Event.AlarmState::isRetained)
        .forEach(state -> send(state, asking));
  }

  private synchronized void deliver(Event event) {
    if (event instanceof Event.AlarmState state) {
      conditions.put(state.source(), state);
    }
    if (!items.isEmpty()) {
      send(event, items);
    }
  }

  private void send(Event event, Collection<EventItem> receivers) {
    EventView view = fields.view(event);
    for (EventItem item : receivers) {
      if (item.isSamplingEnabled()
          && fields.isReportedOn(item.getReadValueId().getNodeId(), event)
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
