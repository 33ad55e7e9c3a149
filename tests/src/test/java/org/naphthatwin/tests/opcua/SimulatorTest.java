package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.tests.opcua.UaClient.id;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private final ServedTwin served = ServedTwin.shared();

  @Test
  void stepReturnsWhenItIsDoneAndARestoreLeavesTheSimulatorFrozen() throws Exception {
    UaClient instructor = served.as("instructor");
    double start = instructor.number("Simulator.Time");
    assertThat(status(instructor.call("Simulator.SaveSnapshot", "start"))).isEqualTo("Good");

    assertThat(status(instructor.call("Simulator.Step", 2.5))).isEqualTo("Good");
    assertThat(status(instructor.call("Simulator.Step", 3))).isEqualTo("Good");
    assertThat(instructor.number("Simulator.Time")).isCloseTo(start + 5.5, within(1e-9));

    assertThat(instructor.write("Simulator.Running", true)).isEqualTo("Good");
    assertThat(status(instructor.call("Simulator.RestoreSnapshot", "start"))).isEqualTo("Good");
    assertThat(instructor.number("Simulator.Time")).isEqualTo(start);
    assertThat(instructor.read("Simulator.Running").value().value()).isEqualTo(false);
  }

  @Test
  void clientsWithoutMethodsWriteVariables() throws Exception {
    UaClient instructor = served.as("instructor");
    double start = instructor.number("Simulator.Time");

    assertThat(instructor.write("Simulator.SaveAs", "by write")).isEqualTo("Good");
    assertThat(instructor.write("Simulator.StepBy", 4)).isEqualTo("Good");
    assertThat(instructor.number("Simulator.Time")).isCloseTo(start + 4, within(1e-9));
    assertThat(instructor.write("Simulator.RestoreFrom", "by write")).isEqualTo("Good");
    assertThat(instructor.number("Simulator.Time")).isEqualTo(start);
    assertThat(instructor.write("Simulator.Speed", 1001)).isEqualTo("Bad_OutOfRange");
  }

  @Test
  void aBadCallIsRefusedWithItsCause() throws Exception {
    UaClient instructor = served.as("instructor");

    assertThat(status(instructor.call("Simulator.Step"))).isEqualTo("Bad_ArgumentsMissing");
    assertThat(status(instructor.call("Simulator.Step", 1.0, 2.0)))
        .isEqualTo("Bad_TooManyArguments");
    assertThat(argumentResults(instructor.call("Simulator.Step", "1")))
        .containsExactly("Bad_TypeMismatch");
    assertThat(argumentResults(instructor.call("Simulator.Step", Double.NaN)))
        .containsExactly("Bad_OutOfRange");
    assertThat(
            argumentResults(instructor.call("Test.Label", new String[] {"a"}, new String[] {"1"})))
        .containsExactly("Good", "Bad_TypeMismatch");
    assertThat(status(instructor.call(id("Model"), id("Simulator.Step"), 1.0)))
        .isEqualTo("Bad_MethodInvalid");

    CallResponse unknown =
        instructor.send(id("Simulator"), id("Simulator.RestoreSnapshot"), "nothing");
    assertThat(status(unknown.getResults()[0])).isEqualTo("Bad_NotFound");
    assertThat(unknown.getDiagnosticInfos()[0].additionalInfo()).contains("nothing");
  }

  @Test
  void methodsTakeAndGiveArrays() throws Exception {
    CallMethodResult result =
        served.as("operator").call("Test.Label", new String[] {"a", "b"}, new Integer[] {1, 2});

    assertThat(result.getOutputArguments())
        .extracting(Variant::value)
        .containsExactly(new String[] {"a", "b"}, 3.0);
  }

  @Test
  void aMethodMayBeCalledByItsTypesDeclaration() throws Exception {
    UaClient instructor = served.as("instructor");
    NodeId declared =
        instructor.follow(NodeIds.BaseObjectType, "2:SimulatorType", "2:Freeze").get();

    assertThat(status(instructor.call(id("Simulator"), declared))).isEqualTo("Good");
  }

  @Test
  void traineesCannotSeeTheInstructorsControls() throws Exception {
    List<String> hidden =
        List.of("Simulator.Step", "Simulator.SaveAs", "Instructor", "Instructor.secret");
    UaClient trainee = served.as("operator");

    assertThat(served.as("instructor").tree(NodeIds.ObjectsFolder).keySet()).containsAll(hidden);
    assertThat(trainee.tree(NodeIds.ObjectsFolder).keySet())
        .contains("Simulator.Time")
        .doesNotContainAnyElementsOf(hidden);
    assertThat(trainee.follow(id("Simulator"), "2:Step")).isEmpty();
    assertThat(trainee.follow(NodeIds.BaseObjectType, "2:SimulatorType", "2:Step")).isEmpty();
    for (String node :
        List.of("Simulator.Step", "Instructor.secret", "Instructor.secret:EURange")) {
      assertThat(trainee.children(id(node))).isEmpty();
      assertThat(UaClient.name(trainee.read(id(node), AttributeId.DisplayName).statusCode()))
          .isEqualTo("Bad_UserAccessDenied");
    }
  }

  @Test
  void traineesCannotTouchOrWatchThem() throws Exception {
    try (UaClient trainee = served.connect("operator")) {
      double time = trainee.number("Simulator.Time");

      assertThat(status(trainee.call("Simulator.Step", 1.0))).isEqualTo("Bad_UserAccessDenied");
      assertThat(trainee.write("Simulator.StepBy", 1.0)).isEqualTo("Bad_UserAccessDenied");
      assertThat(trainee.write("Simulator.Running", true)).isEqualTo("Bad_UserAccessDenied");
      assertThat(trainee.watch(10).values(List.of("Instructor.secret"), 0, 1))
          .extracting(item -> UaClient.name(item.getStatusCode()))
          .containsExactly("Bad_UserAccessDenied");
      assertThat(trainee.number("Simulator.Time")).isEqualTo(time);
    }
  }

  private static String status(CallMethodResult result) {
    return UaClient.name(result.getStatusCode());
  }

  private static List<String> argumentResults(CallMethodResult result) {
    assertThat(status(result)).isEqualTo("Bad_InvalidArgument");
    return Stream.of(result.getInputArgumentResults()).map(UaClient::name).toList();
  }
}
