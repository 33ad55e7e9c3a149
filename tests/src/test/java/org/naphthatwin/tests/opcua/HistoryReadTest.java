package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.naphthatwin.tests.opcua.UaClient.id;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Quality;

/** Test.past holds the value 10 n at 10 n seconds, for n from 0 to 9. */
class HistoryReadTest {
  private static final NodeId PAST = id("Test.past");

  private static final int LONG_COUNT = 12_000;
  private static final ServedTwin SERVED = ServedTwin.shared();
  private static Instant zero;
  private static UaClient client;

  @BeforeAll
  static void fill() throws Exception {
    zero = Instant.now().minus(1, ChronoUnit.HOURS).truncatedTo(ChronoUnit.SECONDS);
    client = SERVED.as("viewer");
    for (int i = 0; i < LONG_COUNT; i++) {
      SERVED.publish("Test.long", i, Quality.GOOD, zero.plusMillis(i));
    }
    for (int second = 0; second < 100; second += 10) {
      SERVED.publish("Test.past", second, Quality.GOOD, zero.plusSeconds(second));
    }
    Waits.until(
        "the history", () -> values(read(client, raw(0, 100, 0, false), PAST, null)).size() == 10);
  }

  @Test
  void rawValuesComeInEitherDirectionWithOrWithoutBounds() throws Exception {
    assertThat(numbers(raw(10, 40, 0, false))).containsExactly(10.0, 20.0, 30.0);
    assertThat(numbers(raw(40, 10, 0, false))).containsExactly(40.0, 30.0, 20.0);
    assertThat(numbers(raw(15, 35, 0, true))).containsExactly(10.0, 20.0, 30.0, 40.0);
    assertThat(values(read(client, raw(85, 200, 0, true), PAST, null)))
        .extracting(value -> UaClient.name(value.statusCode()))
        .containsExactly("Good", "Good", "Bad_BoundNotFound");
    assertThat(status(read(client, raw(11, 19, 0, false), PAST, null))).isEqualTo("Good_NoData");
  }

  @Test
  void withOneTimeTheNumberAskedForEndsTheQuery() throws Exception {
    HistoryReadResult latest =
        read(
            client,
            new ReadRawModifiedDetails(false, DateTime.MIN_VALUE, at(95), uint(2), false),
            PAST,
            null);

    assertThat(values(latest))
        .extracting(value -> value.value().value())
        .containsExactly(90.0, 80.0);
    assertThat(latest.getContinuationPoint().isNullOrEmpty()).isTrue();
  }

  @Test
  void aContinuationPointServesOnceAndOnlyItsOwnSession() throws Exception {
    ReadRawModifiedDetails inFours = raw(0, 100, 4, false);
    ByteString second = read(client, inFours, PAST, null).getContinuationPoint();

    assertThat(status(read(SERVED.as("operator"), inFours, PAST, second)))
        .isEqualTo("Bad_ContinuationPointInvalid");
    HistoryReadResult page = read(client, inFours, PAST, second);
    assertThat(values(page))
        .extracting(value -> value.value().value())
        .containsExactly(40.0, 50.0, 60.0, 70.0);
    assertThat(status(read(client, inFours, PAST, second)))
        .isEqualTo("Bad_ContinuationPointInvalid");

    ByteString third = page.getContinuationPoint();
    client.milo().historyRead(inFours, TimestampsToReturn.Source, true, List.of(ask(PAST, third)));
    assertThat(status(read(client, inFours, PAST, third)))
        .isEqualTo("Bad_ContinuationPointInvalid");
  }

  @Test
  void longAnswersForManyNodesAreCutToFitAndLoseNothing() throws Exception {
    NodeId node = id("Test.long");
    ReadProcessedDetails eachMillisecond =
        processed(
            0, LONG_COUNT / 1000, 1, Collections.nCopies(10, NodeIds.AggregateFunction_Maximum));
    for (HistoryReadDetails details : List.of(raw(0, 100, 0, false), eachMillisecond)) {
      List<Object> first = new ArrayList<>();
      List<HistoryReadValueId> asks = Collections.nCopies(10, ask(node, null));
      do {
        HistoryReadResult[] results =
            client.milo().historyRead(details, TimestampsToReturn.Source, false, asks).getResults();
        values(results[0]).forEach(value -> first.add(value.value().value()));
        asks = Stream.of(results).map(result -> ask(node, result.getContinuationPoint())).toList();
      } while (!asks.get(0).getContinuationPoint().isNullOrEmpty());

      assertThat(first)
          .isEqualTo(IntStream.range(0, LONG_COUNT).mapToObj(i -> (double) i).toList());
    }
  }

  @Test
  void theFourAggregates() throws Exception {
    assertThat(aggregate(NodeIds.AggregateFunction_Average)).containsExactly(20.0, 50.0);
    assertThat(aggregate(NodeIds.AggregateFunction_Minimum)).containsExactly(10.0, 40.0);
    assertThat(aggregate(NodeIds.AggregateFunction_Maximum)).containsExactly(30.0, 60.0);
    assertThat(aggregate(NodeIds.AggregateFunction_Interpolative)).containsExactly(0.0, 30.0);
    assertThat(numbers(new ReadAtTimeDetails(new DateTime[] {at(25), at(70)}, false)))
        .containsExactly(20.0, 70.0);
  }

  @Test
  void whatCannotBeAnsweredSaysWhy() throws Exception {
    ReadRawModifiedDetails all = raw(0, 100, 0, false);
    ReadRawModifiedDetails endless =
        new ReadRawModifiedDetails(false, at(0), DateTime.MIN_VALUE, uint(0), false);

    assertThat(status(read(client, all, id("Instructor.secret"), null)))
        .isEqualTo("Bad_UserAccessDenied");
    assertThat(status(read(SERVED.as("instructor"), all, id("Instructor.secret"), null)))
        .isEqualTo("Good_NoData");
    assertThat(status(read(client, all, id("Model.nothing"), null))).isEqualTo("Bad_NodeIdUnknown");
    assertThat(status(read(client, all, id("Model"), null)))
        .isEqualTo("Bad_HistoryOperationUnsupported");
    assertThat(status(read(client, endless, PAST, null))).isEqualTo("Bad_HistoryOperationInvalid");
    assertThat(
            status(
                read(
                    client,
                    processed(0, 9, 0, List.of(NodeIds.AggregateFunction_Count)),
                    PAST,
                    null)))
        .isEqualTo("Bad_AggregateNotSupported");
    assertThat(Waits.refusal(() -> read(client, processed(0, 9, 0, List.of()), PAST, null)))
        .isEqualTo("Bad_AggregateListMismatch");
  }

  @Test
  void pastEventsAreFilteredAndKeptFromThoseWhoMayNotSeeThem() throws Exception {
    SERVED.twin.events().notice("Past", "For instructors", 1, Role.INSTRUCTOR);
    SERVED.twin.events().notice("Past", "For all", 1, Role.VIEWER);

    Waits.until("the events", () -> pastMessages(client).contains("For all"));

    assertThat(pastMessages(client)).containsExactly("For all");
    assertThat(pastMessages(SERVED.as("instructor"))).containsExactly("For instructors", "For all");
  }

  private static List<String> pastMessages(UaClient reader) throws UaException {
    SimpleAttributeOperand source =
        new SimpleAttributeOperand(
            NodeIds.BaseEventType,
            UaWatch.field("SourceName").getBrowsePath(),
            AttributeId.Value.uid(),
            null);
    EventFilter filter =
        UaWatch.filter(List.of("Message"), Filters.fieldIs(reader, source, "Past"));
    HistoryReadResult result =
        read(
            reader, new ReadEventDetails(uint(0), at(0), at(86_400), filter), NodeIds.Server, null);
    return Stream.of(((HistoryEvent) reader.decode(result.getHistoryData())).getEvents())
        .map(event -> ((LocalizedText) event.getEventFields()[0].value()).text())
        .toList();
  }

  private static List<Object> aggregate(NodeId function) throws UaException {
    return numbers(processed(5, 65, 30_000, List.of(function)));
  }

  private static ReadRawModifiedDetails raw(int from, int to, int most, boolean bounds) {
    return new ReadRawModifiedDetails(false, at(from), at(to), uint(most), bounds);
  }

  private static ReadProcessedDetails processed(
      int from, int to, double millis, List<NodeId> functions) {
    AggregateConfiguration defaults =
        new AggregateConfiguration(true, true, ubyte(100), ubyte(100), false);
    return new ReadProcessedDetails(
        at(from), at(to), millis, functions.toArray(NodeId[]::new), defaults);
  }

  private static DateTime at(int second) {
    return new DateTime(zero.plusSeconds(second));
  }

  private static HistoryReadValueId ask(NodeId node, ByteString continuation) {
    return new HistoryReadValueId(node, null, QualifiedName.NULL_VALUE, continuation);
  }

  private static HistoryReadResult read(
      UaClient reader, HistoryReadDetails details, NodeId node, ByteString continuation)
      throws UaException {
    return reader
        .milo()
        .historyRead(details, TimestampsToReturn.Source, false, List.of(ask(node, continuation)))
        .getResults()[0];
  }

  private static List<DataValue> values(HistoryReadResult result) {
    return List.of(((HistoryData) client.decode(result.getHistoryData())).getDataValues());
  }

  private static List<Object> numbers(HistoryReadDetails details) throws UaException {
    return values(read(client, details, PAST, null)).stream()
        .map(value -> value.value().value())
        .toList();
  }

  private static String status(HistoryReadResult result) {
    return UaClient.name(result.getStatusCode());
  }
}
