package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.workbench.cases.Case;

/** Each bundled scenario twice: on lead-lag, and on penex if it has the equipment. */
class BundledScenariosTest {
  private static final Map<String, Site> SITES =
      Map.of(
          "lead-lag",
          new Site(Case.load("lead-lag").model(), Yaml.node("{}")),
          "penex",
          Yaml.PENEX);

  @TempDir Path empty;

  static Stream<Arguments> scenarios() {
    return Stream.of("lead-lag", "penex")
        .flatMap(
            plant ->
                ScenarioLibrary.BUNDLED.stream()
                    .filter(name -> !(plant.equals("penex") && name.equals("cooler-failure")))
                    .map(name -> Arguments.of(plant, name)));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void leftAloneItFails(String plant, String name) {
    Site site = SITES.get(plant);
    Session session = Session.starting(site, new ScenarioLibrary(empty, site).get(name), false);
    Exercise exercise = session.exercise().orElseThrow();
    // A missed goal stays missed, so the rest of the run would tell nothing.
    while (!exercise.isOver() && missed(exercise).isEmpty()) {
      session.advance(10);
    }
    assertThat(missed(exercise)).isNotEmpty();
    assertThat(exercise.score().total()).isLessThanOrEqualTo(Score.MOST_FOR_FAILURE);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void withTheRightActionsItPasses(String plant, String name) {
    Site site = SITES.get(plant);
    Scenario scenario = new ScenarioLibrary(empty, site).get(name);
    Session session = Session.starting(site, scenario, false);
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
