package org.naphthatwin.server.internal.twin.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** Each bundled scenario on lead-lag, twice. */
class BundledScenariosTest {
  private static final Case LEAD_LAG = Case.load("lead-lag");
  private static final Site SITE =
      new Site(LEAD_LAG.model(), LEAD_LAG.unwrap(CaseTree.class).section("training"));

  @TempDir Path empty;

  static List<String> names() {
    return ScenarioLibrary.BUNDLED;
  }

  @ParameterizedTest
  @MethodSource("names")
  void leftAloneItFails(String name) {
    Session session = Session.starting(SITE, new ScenarioLibrary(empty, SITE).get(name), false);
    Exercise exercise = session.exercise().orElseThrow();
    // A missed goal stays missed, so the rest of the run would tell nothing.
    while (!exercise.isOver() && missed(exercise).isEmpty()) {
      session.advance(10);
    }
    assertThat(missed(exercise)).isNotEmpty();
    assertThat(exercise.score().total()).isLessThanOrEqualTo(Score.MOST_FOR_FAILURE);
  }

  @ParameterizedTest
  @MethodSource("names")
  void withTheRightActionsItPasses(String name) {
    Scenario scenario = new ScenarioLibrary(empty, SITE).get(name);
    Session session = Session.starting(SITE, scenario, false);
    for (Move move : scenario.solution()) {
      session.advance(move.at() - session.time());
      session.operate("trainee", move.control(), move.value());
    }
    session.advance(scenario.duration() - session.time());
    Exercise exercise = session.exercise().orElseThrow();
    assertThat(missed(exercise)).isEmpty();
    assertThat(exercise.score().passed()).isTrue();
  }

  private static List<String> missed(Exercise exercise) {
    return exercise.score().outcomes().stream()
        .filter(outcome -> !outcome.met())
        .map(outcome -> outcome.goal().text() + ": " + outcome.goal().rule())
        .toList();
  }
}
