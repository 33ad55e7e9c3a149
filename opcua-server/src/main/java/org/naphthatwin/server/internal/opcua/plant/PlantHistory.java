package org.naphthatwin.server.internal.opcua.plant;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.PlantFeed.Value;
import org.naphthatwin.twin.internal.point.Quality;

/** Reads the raw history of one server, a page at a time. */
final class PlantHistory {
  private static final int PAGE = 1000;
  // Two a second for the three hours that are asked for at once.
  private static final int MOST_VALUES = 21_600;
  private static final int MOST_PAGES = 2000;
  private static final Set<Long> BUSY =
      Set.of(
          StatusCodes.Bad_NoContinuationPoints,
          StatusCodes.Bad_ContinuationPointInvalid,
          StatusCodes.Bad_Timeout,
          StatusCodes.Bad_ResourceUnavailable);

  private final PlantSession session;
  private final Map<Source, PlantTag> tags = new HashMap<>();
  private boolean givesBounds = true;

  PlantHistory(PlantSession session, List<PlantTag> tags) {
    this.session = session;
    tags.forEach(tag -> this.tags.put(tag.source, tag));
  }

  /** As {@link PlantFeed.Archive#read}. */
  Optional<List<Value>> read(Source source, Instant from, Instant to)
      throws LinkException, InterruptedException {
    PlantTag tag = requireNonNull(tags.get(source));
    try {
      Optional<List<Value>> values = read(tag, from, to, givesBounds);
      if (values.isEmpty() && givesBounds) {
        values = read(tag, from, to, false);
        givesBounds = values.isEmpty();
      }
      return values;
    } catch (LinkException e) {
      if (e.isUnsupported()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private Optional<List<Value>> read(PlantTag tag, Instant from, Instant to, boolean bounds)
      throws LinkException, InterruptedException {
    NodeId node = tag.node().orElse(null);
    if (node == null) {
      return Optional.empty();
    }
    List<Value> values = new ArrayList<>();
    ReadRawModifiedDetails details = details(from, to, bounds);
    ByteString next = ByteString.NULL_VALUE;
    for (int page = 0; page < MOST_PAGES && values.size() < MOST_VALUES; page++) {
      HistoryReadResult result = ask(details, node, next, false);
      StatusCode status = result.getStatusCode();
      if (status.isBad() && status.value() != StatusCodes.Bad_NoData) {
        if (page > 0 || BUSY.contains(status.value())) {
          throw new LinkException("the history answered " + LinkException.name(status));
        }
        return Optional.empty();
      }
      List<DataValue> rows =
          session.decode(result.getHistoryData()) instanceof HistoryData data
              ? Lists.ofNullable(data.getDataValues())
              : List.of();
      int known = values.size();
      rows.forEach(row -> add(tag, row, to, values));
      next = result.getContinuationPoint();
      if (next.length() == 0) {
        if (rows.size() < PAGE || values.size() == known) {
          return Optional.of(values);
        }
        // Some servers take the size of a page for the end of the question.
        details = details(values.get(values.size() - 1).time(), to, false);
      }
    }
    if (next.length() > 0) {
      ask(details, node, next, true);
    }
    // What was not read must not look like a value that stood.
    Instant cut = values.isEmpty() ? from : values.get(values.size() - 1).time().plusMillis(1);
    if (cut.isBefore(to)) {
      values.add(new Value(Double.NaN, Quality.NO_DATA, cut));
    }
    return Optional.of(values);
  }

  private void add(PlantTag tag, DataValue row, Instant to, List<Value> values) {
    if (row.statusCode().value() != StatusCodes.Bad_BoundNotFound) {
      Value value = tag.value(row, session.clock);
      if (value.time().isBefore(to)
          && (values.isEmpty() || value.time().isAfter(values.get(values.size() - 1).time()))) {
        values.add(value);
      }
    }
  }

  private ReadRawModifiedDetails details(Instant from, Instant to, boolean bounds) {
    return new ReadRawModifiedDetails(
        false,
        new DateTime(session.clock.toPlants(from)),
        new DateTime(session.clock.toPlants(to)),
        uint(PAGE),
        bounds);
  }

  private HistoryReadResult ask(
      ReadRawModifiedDetails details, NodeId node, ByteString next, boolean release)
      throws LinkException, InterruptedException {
    List<HistoryReadValueId> asked =
        List.of(new HistoryReadValueId(node, null, QualifiedName.NULL_VALUE, next));
    HistoryReadResponse answer =
        LinkException.await(
            session.client.historyReadAsync(details, TimestampsToReturn.Source, release, asked),
            PlantDialer.REQUEST_LIMIT);
    return Lists.ofNullable(answer.getResults()).stream()
        .findFirst()
        .orElseThrow(() -> new LinkException("the history gave no answer"));
  }
}
