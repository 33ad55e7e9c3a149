package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.naphthatwin.tests.opcua.ServedTwin.ALARM;
import static org.naphthatwin.tests.opcua.UaClient.id;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.twin.internal.event.Alarms;

class AlarmTest {
  private static final NodeId CONDITION = id("Alarms.Test");
  // ShelvingState is one that the type has and our conditions lack; the last is nobody's.
  private static final List<String> FIELDS =
      List.of(
          "EventId",
          "EventType",
          "ConditionId",
          "ConditionName",
          "Message",
          "Severity",
          "Retain",
          "ActiveState/Id",
          "AckedState/Id",
          "Comment",
          "Time",
          "ActiveState/TransitionTime",
          "ClientUserId",
          "ShelvingState/CurrentState",
          "NoSuchField");

  private final ServedTwin served = ServedTwin.shared();
  private final Alarms alarms = served.twin.alarms();
  private UaClient operator;

  @BeforeEach
  void connect() throws Exception {
    served.quietAlarm();
    operator = served.connect("operator");
  }

  @AfterEach
  void disconnect() throws Exception {
    operator.close();
    served.quietAlarm();
  }

  @ParameterizedTest
  @ValueSource(strings = {"i=2253", "ns=2;s=Alarms"})
  void anAlarmIsRetainedUntilItIsClearedAndAcknowledged(String notifier) throws Exception {
    UaWatch watch = watch(operator, NodeId.parse(notifier));

    alarms.raise(ALARM, "Too hot");
    UaWatch.Fields raised = watch.nextEvent();
    assertThat(raised.get("EventType")).isEqualTo(NodeIds.AlarmConditionType);
    assertThat(raised.get("ConditionId")).isEqualTo(CONDITION);
    assertThat(raised.get("Message")).isEqualTo(LocalizedText.english("Too hot"));
    assertThat(raised.get("Severity")).isEqualTo(ushort(800));
    assertThat(states(raised)).containsExactly(true, false, true);
    assertThat(operator.value(operator.follow(CONDITION, "0:ActiveState", "0:Id").get()))
        .isEqualTo(true);

    alarms.clear(ALARM);
    UaWatch.Fields cleared = watch.nextEvent();
    assertThat(states(cleared)).containsExactly(false, false, true);

    assertThat(acknowledge(operator, cleared.get("EventId"))).isEqualTo("Good");
    UaWatch.Fields last = watch.nextEvent();
    assertThat(states(last)).containsExactly(false, true, false);
    assertThat(last.get("Comment")).isEqualTo(LocalizedText.english("Seen"));
    assertThat(last.get("ClientUserId")).isEqualTo("operator");
  }

  @Test
  void acknowledgingNeedsAnOperatorAndTheLatestEvent() throws Exception {
    UaWatch watch = watch(operator, NodeIds.Server);
    alarms.raise(ALARM, "Too hot");
    Object event = watch.nextEvent().get("EventId");

    assertThat(acknowledge(served.as("anonymous"), event)).isEqualTo("Bad_UserAccessDenied");
    assertThat(acknowledge(served.as("viewer"), event)).isEqualTo("Bad_UserAccessDenied");
    assertThat(acknowledge(operator, ByteString.of(new byte[3]))).isEqualTo("Bad_EventIdUnknown");
    assertThat(acknowledge(operator, "text")).isEqualTo("Bad_InvalidArgument");
    NodeId ownMethod = operator.follow(CONDITION, "0:Acknowledge").get();
    assertThat(operator.call(CONDITION, ownMethod, event, LocalizedText.NULL_VALUE).getStatusCode())
        .isEqualTo(StatusCode.GOOD);
    assertThat(acknowledge(operator, event)).isEqualTo("Bad_ConditionBranchAlreadyAcked");
  }

  @Test
  void aCommentLeavesAnAlarmUnacknowledged() throws Exception {
    UaWatch watch = watch(operator, NodeIds.Server);
    alarms.raise(ALARM, "Too hot");
    LocalizedText comment = LocalizedText.english("Instrument shop called");

    operator.call(
        CONDITION, NodeIds.ConditionType_AddComment, watch.nextEvent().get("EventId"), comment);

    UaWatch.Fields commented = watch.nextEvent();
    assertThat(commented.get("Comment")).isEqualTo(comment);
    assertThat(states(commented)).containsExactly(true, false, true);
  }

  @Test
  void acknowledgingKeepsTheEarlierCommentAndTheTimeThatTheAlarmCame() throws Exception {
    UaWatch watch = watch(operator, NodeIds.Server);
    alarms.raise(ALARM, "Too hot");
    UaWatch.Fields raised = watch.nextEvent();
    LocalizedText comment = LocalizedText.english("Instrument shop called");
    operator.call(CONDITION, NodeIds.ConditionType_AddComment, raised.get("EventId"), comment);

    operator.call(
        CONDITION,
        NodeIds.AcknowledgeableConditionType_Acknowledge,
        watch.nextEvent().get("EventId"),
        LocalizedText.NULL_VALUE);

    UaWatch.Fields acknowledged = watch.nextEvent();
    assertThat(acknowledged.get("Comment")).isEqualTo(comment);
    assertThat(acknowledged.get("ActiveState/TransitionTime")).isEqualTo(raised.get("Time"));
  }

  @Test
  void everyAlarmNamesItsInput() throws Exception {
    assertThat(operator.value(id("Alarms.LowHydrogen:InputNode")))
        .isEqualTo(id("Model.product.hydrogenRatio"));
    assertThat(operator.value(id("Alarms.SolverFailure:InputNode"))).isEqualTo(id("Twin.Status"));
  }

  @Test
  void auditEventsHaveTheFieldsOfTheirTypes() throws Exception {
    try (UaClient instructor = served.connect("instructor")) {
      UaWatch watch = instructor.watch(10);
      operator.write("Model.feed.T", 161.0);
      watch.events(
          NodeIds.Server,
          List.of(
              "ClientAuditEntryId",
              "AttributeId",
              "IndexRange",
              "OldValue",
              "NewValue",
              "MethodId",
              "InputArguments"));

      operator.write("Model.feed.T", 160.0);
      String[] names = {"a, \"b\"]", "c"};
      operator.call("Test.Label", names, new Double[] {1.5, -2e-9});

      UaWatch.Fields write = watch.nextEvent();
      while (!Double.valueOf(160).equals(write.get("NewValue"))) {
        write = watch.nextEvent();
      }
      assertThat(write.get("OldValue")).isEqualTo(161.0);
      assertThat(write.get("AttributeId")).isEqualTo(AttributeId.Value.uid());
      assertThat(write.get("IndexRange")).isEqualTo("");
      assertThat(write.get("ClientAuditEntryId")).asString().contains("127.0.0.1");
      UaWatch.Fields call = watch.nextEvent();
      assertThat(call.get("MethodId")).isEqualTo(id("Test.Label"));
      assertThat((Variant[]) call.get("InputArguments"))
          .containsExactly(new Variant(names), new Variant(new Double[] {1.5, -2e-9}));
    }
  }

  @Test
  void aRefreshReplaysRetainedAlarmsToTheCallerAloneThroughAnyFilter() throws Exception {
    try (UaClient late = served.connect("anonymous")) {
      UaWatch bystander = watch(operator, NodeIds.Server);
      alarms.raise(ALARM, "Too hot");
      Object event = bystander.nextEvent().get("EventId");
      UaWatch caller = watch(late, NodeIds.Server);

      assertThat(refresh(late, caller)).isEqualTo("Good");
      assertThat(refresh(late, bystander)).isEqualTo("Bad_UserAccessDenied");
      alarms.clear(ALARM);

      assertThat(caller.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshStartEventType);
      assertThat(caller.nextEvent().get("EventId")).isEqualTo(event);
      assertThat(caller.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshEndEventType);
      assertThat(bystander.nextEvent().get("ActiveState/Id")).isEqualTo(false);
    }
  }

  @Test
  void aRefreshLeavesOutWhatIsNoLongerRetained() throws Exception {
    UaWatch watch = watch(operator, NodeIds.Server);

    refresh(operator, watch);

    assertThat(watch.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshStartEventType);
    assertThat(watch.nextEvent().get("EventType")).isEqualTo(NodeIds.RefreshEndEventType);
  }

  /** Watches the test alarm alone. */
  private static UaWatch watch(UaClient client, NodeId notifier) throws UaException {
    UaWatch watch = client.watch(10);
    MonitoredItemCreateResult item =
        watch.events(
            notifier, FIELDS, Filters.fieldIs(client, UaWatch.field("ConditionName"), "Test"));
    EventFilterResult filter = (EventFilterResult) client.decode(item.getFilterResult());
    assertThat(filter.getWhereClauseResult().getElementResults()).hasSize(1);
    return watch;
  }

  private static List<Object> states(UaWatch.Fields event) {
    return List.of(event.get("ActiveState/Id"), event.get("AckedState/Id"), event.get("Retain"));
  }

  private static String acknowledge(UaClient client, Object eventId) throws UaException {
    NodeId method = NodeIds.AcknowledgeableConditionType_Acknowledge;
    return UaClient.name(
        client.call(CONDITION, method, eventId, LocalizedText.english("Seen")).getStatusCode());
  }

  private static String refresh(UaClient client, UaWatch watch) throws UaException {
    return UaClient.name(
        client
            .call(NodeIds.ConditionType, NodeIds.ConditionType_ConditionRefresh, watch.id())
            .getStatusCode());
  }
}
