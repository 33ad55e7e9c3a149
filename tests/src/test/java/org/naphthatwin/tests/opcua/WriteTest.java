package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.naphthatwin.tests.opcua.UaClient.id;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Command;

class WriteTest {
  private static final String INLET = "Model.feed.T";

  private final ServedTwin served = ServedTwin.shared();

  static Stream<Object> numbers() {
    return Stream.of(151.5, 152.5f, 153, 154L, (short) 155, uint(156), ushort(157), ubyte(158));
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void anyNumberIsTakenEvenWithATimestamp(Object number) throws Exception {
    UaClient operator = served.as("operator");
    double outlet = operator.number("Model.product.T");

    assertThat(operator.write(id(INLET), new DataValue(new Variant(number)))).isEqualTo("Good");

    assertThat(operator.number(INLET)).isCloseTo(((Number) number).doubleValue(), within(1e-9));
    assertThat(operator.number("Model.product.T")).isNotEqualTo(outlet);
  }

  static Stream<Arguments> badValues() {
    return Stream.of(
        Arguments.of(Double.NaN, "Bad_OutOfRange"),
        Arguments.of(Double.POSITIVE_INFINITY, "Bad_OutOfRange"),
        Arguments.of(1e6, "Bad_OutOfRange"),
        Arguments.of(-300.0, "Bad_OutOfRange"),
        Arguments.of(new Double[] {160.0}, "Bad_TypeMismatch"),
        Arguments.of("160", "Bad_TypeMismatch"),
        Arguments.of(true, "Bad_TypeMismatch"),
        Arguments.of(null, "Bad_TypeMismatch"));
  }

  @ParameterizedTest
  @MethodSource("badValues")
  void aWrongTypeOrRangeChangesNothing(Object value, String status) throws Exception {
    UaClient operator = served.as("operator");
    double before = operator.number(INLET);

    assertThat(operator.write(INLET, value)).isEqualTo(status);

    assertThat(operator.number(INLET)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"anonymous", "viewer"})
  void anonymousClientsAndViewersOnlyRead(String user) throws Exception {
    UaClient client = served.as(user);
    double before = client.number(INLET);

    assertThat(client.write(INLET, before + 1)).isEqualTo("Bad_UserAccessDenied");
    assertThat(
            client.write(
                NodeIds.Server_ServerDiagnostics_EnabledFlag, new DataValue(new Variant(true))))
        .isEqualTo("Bad_NotWritable");
    assertThat(
            UaClient.name(client.call("Test.Label", new String[0], new Double[0]).getStatusCode()))
        .as("a command that changes nothing, and is open to viewers")
        .isEqualTo(user.equals("viewer") ? "Good" : "Bad_UserAccessDenied");
    assertThat(client.number(INLET)).isEqualTo(before);
  }

  @Test
  void anAnonymousClientCanCallNoneOfTheTwinsMethods() throws Exception {
    UaClient anonymous = served.as("anonymous");
    List<String> methods = served.twin.commands().all().stream().map(Command::id).toList();

    assertThat(methods).contains("Twin.WhatIf", "Twin.Optimize", "Simulator.Step");
    for (String method : methods) {
      assertThat(UaClient.name(anonymous.call(method).getStatusCode()))
          .as(method)
          .isEqualTo("Bad_UserAccessDenied");
    }
    assertThat(anonymous.read(id("Twin.WhatIf"), AttributeId.UserExecutable).value().value())
        .isEqualTo(false);
  }

  @Test
  void whatCannotBeWrittenSaysWhy() throws Exception {
    UaClient operator = served.as("operator");
    DataValue value = DataValue.valueOnly(new Variant(160.0));

    assertThat(operator.write("Model.product.T", 160.0)).isEqualTo("Bad_NotWritable");
    assertThat(operator.write("Model.nothing", 160.0)).isEqualTo("Bad_NodeIdUnknown");
    assertThat(operator.write(id(INLET), value.withStatus(StatusCode.BAD)))
        .isEqualTo("Bad_WriteNotSupported");
    assertThat(
            operator
                .milo()
                .write(
                    List.of(
                        new WriteValue(id(INLET), AttributeId.Value.uid(), "0", value),
                        new WriteValue(id(INLET), AttributeId.DisplayName.uid(), null, value)))
                .getResults())
        .extracting(UaClient::name)
        .containsExactly("Bad_IndexRangeNoData", "Bad_NotWritable");
  }

  @Test
  void eachWriteAndCallIsAuditedForInstructorsAlone() throws Exception {
    UaClient operator = served.as("operator");
    UaClient anonymous = served.as("anonymous");
    List<String> fields = List.of("EventType", "ClientUserId", "SourceName", "Status");
    try (UaClient instructor = served.connect("instructor");
        UaClient trainee = served.connect("operator")) {
      UaWatch trail = instructor.watch(10);
      trail.events(
          NodeIds.Server,
          fields,
          Filters.ofType(
              instructor, NodeIds.AuditUpdateEventType, NodeIds.AuditUpdateMethodEventType));
      UaWatch traineeView = trainee.watch(10);
      traineeView.events(NodeIds.Server, fields);

      operator.write(INLET, 161.0);
      anonymous.write(INLET, 162.0);
      operator.call("Simulator.Step", 1.0);
      served.twin.events().notice("End", "The end of the test", 1, Role.VIEWER);

      assertThat(List.of(trail.nextEvent(), trail.nextEvent(), trail.nextEvent()))
          .extracting(event -> fields.stream().map(event::get).toList())
          .containsExactly(
              List.of(NodeIds.AuditWriteUpdateEventType, "operator", INLET, true),
              List.of(NodeIds.AuditWriteUpdateEventType, "(anonymous)", INLET, false),
              List.of(NodeIds.AuditUpdateMethodEventType, "operator", "Simulator.Step", false));
      UaWatch.Fields seen;
      do {
        seen = traineeView.nextEvent();
        assertThat(seen.get("Status")).as("an audit event's field").isNull();
      } while (!"End".equals(seen.get("SourceName")));
    }
  }
}
