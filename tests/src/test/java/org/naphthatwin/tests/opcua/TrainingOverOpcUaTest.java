package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.workbench.cases.Case;

/** A SCADA screen and an instructor's station, pointed at {@code serve lead-lag --train}. */
class TrainingOverOpcUaTest {
  @TempDir static Path state;
  private static ServedTwin served;

  @BeforeAll
  static void start() {
    for (Role role : List.of(Role.OPERATOR, Role.INSTRUCTOR)) {
      new Users(state).add(role.label(), role, ServedTwin.PASSWORD);
    }
    Plan plan = Plan.training(Case.load("lead-lag"), Optional.empty());
    served =
        new ServedTwin(
            state,
            folder -> plan.build(folder, 1, Retention.DEFAULT, Clock.systemUTC()),
            OpcUaSettings.loopback(0));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void eachRoleFindsJustWhatIsMeantForIt() throws Exception {
    Map<String, Role> needed = new HashMap<>();
    served.twin.points().all().forEach(point -> needed.put(point.id(), point.readRole()));
    served.twin.commands().all().forEach(command -> needed.put(command.id(), command.role()));

    for (Role role : List.of(Role.OPERATOR, Role.INSTRUCTOR)) {
      Set<String> found =
          new HashSet<>(served.as(role.label()).tree(NodeIds.ObjectsFolder).keySet());
      found.retainAll(needed.keySet());

      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(
              needed.keySet().stream().filter(id -> role.includes(needed.get(id))).toList());
    }
    assertThat(needed).containsEntry("Simulator.RestoreSnapshot", Role.INSTRUCTOR);
  }

  @Test
  void theSameActionsAfterARestoreGiveTheSameValuesExactly() throws Exception {
    UaClient instructor = served.as("instructor");
    double setpoint = instructor.number("Model.feed.T") + 5;
    double before = instructor.number("Model.bed1.T1");
    instructor.call("Simulator.SaveSnapshot", "start");
    List<Double> outcomes = new ArrayList<>();

    for (int run = 0; run < 2; run++) {
      assertThat(instructor.call("Simulator.RestoreSnapshot", "start").getStatusCode().isGood())
          .isTrue();
      assertThat(served.as("operator").write("Model.feed.T", setpoint)).isEqualTo("Good");
      instructor.call("Simulator.Step", 900.0);
      outcomes.add(instructor.number("Model.bed1.T1"));
    }

    assertThat(outcomes.get(0)).isGreaterThan(before + 1).isEqualTo(outcomes.get(1));
  }
}
