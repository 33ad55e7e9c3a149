package org.naphthatwin.server.internal.opcua.space;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.events.EventContentFilter;
import org.eclipse.milo.opcua.sdk.server.events.FilterContext;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.Aggregate;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.Page;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;

/** Turns the details of a HistoryRead (Part 11) into a query of the twin's history. */
final class HistoryQueries {
  static final Map<NodeId, Aggregate> AGGREGATES =
      Map.of(
          NodeIds.AggregateFunction_Average, Aggregate.AVERAGE,
          NodeIds.AggregateFunction_TimeAverage, Aggregate.TIME_AVERAGE,
          NodeIds.AggregateFunction_Minimum, Aggregate.MINIMUM,
          NodeIds.AggregateFunction_Maximum, Aggregate.MAXIMUM,
          NodeIds.AggregateFunction_Interpolative, Aggregate.INTERPOLATIVE);
  // An event is some twenty values long.
  static final int VALUES_AN_EVENT = 20;

  private final OpcUaServer server;
  private final History history;
  private final EventFields fields;

  HistoryQueries(OpcUaServer server, History history, EventFields fields) {
    this.server = server;
    this.history = history;
    this.fields = fields;
  }

  HistoryCursor<Sample> raw(Actor actor, Point point, ReadRawModifiedDetails raw, int room)
      throws UaException {
    if (raw.getIsReadModified()) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    UInteger asked = raw.getNumValuesPerNode();
    long total = total(raw.getStartTime(), raw.getEndTime(), asked);
    Span span = span(raw.getStartTime(), raw.getEndTime());
    return values(
        () -> history.raw(actor, point, span, pageSize(asked, room), raw.getReturnBounds()), total);
  }

  HistoryCursor<Sample> processed(
      Actor actor, Point point, ReadProcessedDetails details, NodeId function) throws UaException {
    Aggregate aggregate = AGGREGATES.get(function);
    if (aggregate == null) {
      throw new UaException(StatusCodes.Bad_AggregateNotSupported);
    }
    double millis = details.getProcessingInterval();
    if (!(millis >= 0)) {
      throw new UaException(StatusCodes.Bad_InvalidArgument);
    }
    Span span = span(details.getStartTime(), details.getEndTime());
    Duration interval = Duration.ofNanos((long) Math.ceil(millis * 1e6));
    return values(() -> history.processed(actor, point, span, interval, aggregate), Long.MAX_VALUE);
  }

  HistoryCursor<Sample> at(Actor actor, Point point, ReadAtTimeDetails details) {
    List<Instant> times =
        Lists.ofNullable(details.getReqTimes()).stream().map(DateTime::getJavaInstant).toList();
    return values(
        () -> new Page<>(history.at(actor, point, times), Optional.empty()), Long.MAX_VALUE);
  }

  HistoryCursor<EventView> events(Actor actor, NodeId notifier, ReadEventDetails details, int room)
      throws UaException {
    EventFilter filter = details.getFilter();
    SimpleAttributeOperand[] select = EventFilters.selectByPath(filter);
    if (select.length == 0) {
      throw new UaException(StatusCodes.Bad_EventFilterInvalid);
    }
    UInteger asked = details.getNumValuesPerNode();
    long total = total(details.getStartTime(), details.getEndTime(), asked);
    Span span = span(details.getStartTime(), details.getEndTime());
    int size = pageSize(asked, room / VALUES_AN_EVENT);
    Predicate<Event> onNotifier = event -> fields.isReportedOn(notifier, event);
    return new HistoryCursor<>(
        () -> matching(history.events(actor, span, size), onNotifier, filter),
        0,
        total,
        views ->
            new HistoryEvent(
                views.stream()
                    .map(view -> EventContentFilter.select(filterContext(), select, view))
                    .map(HistoryEventFieldList::new)
                    .toArray(HistoryEventFieldList[]::new)));
  }

  /** The first page from here on that has a match: many clients stop at an empty one. */
  private Page<EventView> matching(Page<Event> first, Predicate<Event> wanted, EventFilter filter) {
    Page<Event> page = first;
    while (true) {
      List<EventView> views =
          page.items().stream()
              .filter(wanted)
              .map(fields::view)
              .filter(view -> matches(filter, view))
              .toList();
      if (!views.isEmpty() || page.next().isEmpty()) {
        return new Page<>(
            views, page.next().map(next -> () -> matching(next.get(), wanted, filter)));
      }
      page = page.next().get().get();
    }
  }

  private boolean matches(EventFilter filter, EventView view) {
    try {
      return EventContentFilter.evaluate(filterContext(), filter.getWhereClause(), view);
    } catch (UaException e) {
      throw Refusal.INVALID_ARGUMENT.because("the where clause cannot be evaluated");
    }
  }

  private FilterContext filterContext() {
    return new FilterContext() {
      @Override
      public OpcUaServer getServer() {
        return server;
      }

      @Override
      public Optional<Session> getSession() {
        return Optional.empty();
      }
    };
  }

  private static HistoryCursor<Sample> values(Supplier<Page<Sample>> first, long total) {
    return new HistoryCursor<>(
        first,
        0,
        total,
        samples ->
            new HistoryData(
                samples.stream().map(one -> Wire.value(one, null)).toArray(DataValue[]::new)));
  }

  /** With both ends, the number asked for is a page's size; with one, it ends the query. */
  private static long total(DateTime start, DateTime end, UInteger asked) throws UaException {
    if (time(start) != null && time(end) != null) {
      return Long.MAX_VALUE;
    }
    if (asked.longValue() == 0 || (time(start) == null && time(end) == null)) {
      throw new UaException(StatusCodes.Bad_HistoryOperationInvalid);
    }
    return asked.longValue();
  }

  private static int pageSize(UInteger asked, int room) {
    return (int) Math.max(1, asked.longValue() == 0 ? room : Math.min(asked.longValue(), room));
  }

  private static Span span(DateTime start, DateTime end) {
    return Span.of(time(start), time(end));
  }

  private static @Nullable Instant time(DateTime time) {
    return time.getUtcTime() <= 0 ? null : time.getJavaInstant();
  }
}
