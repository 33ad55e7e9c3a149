package org.naphthatwin.workbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;

class StudyTest {
  private static final Case PENEX = Case.load("penex-base");
  private static final Model MODEL = PENEX.model();
  private static final Range TEMPERATURE = new Range("feed.T", 420, 520);
  private static final Range VELOCITY = new Range("feed.LHSV", 1.5 / 3600, 4.0 / 3600);

  private static Simulation at(Map<String, Double> settings) {
    Simulation simulation = MODEL.newSimulation();
    PENEX.inputs().set(simulation, settings);
    return simulation;
  }

  private static Sweep grid(List<Sweep.Axis> axes, String... outputs) {
    return Sweep.run(MODEL, axes, List.of(outputs).stream().map(MODEL.variables()::get).toList());
  }

  @Test
  void eachPointOfASweepEqualsARunOfItsOwn() {
    Sweep sweep =
        grid(List.of(Sweep.Axis.over(TEMPERATURE, 4), Sweep.Axis.over(VELOCITY, 3)), "product.RON");
    assertThat(sweep.size()).isEqualTo(12);
    assertThat(sweep.settings(11))
        .containsEntry("feed.T", 520.0)
        .containsEntry("feed.LHSV", VELOCITY.most());
    for (int i = 0; i < 12; i++) {
      assertThat(sweep.value(i, 0)).isEqualTo(at(sweep.settings(i)).get("product.RON"));
    }
  }

  @Test
  void aPointThatFailsKeepsItsReasonAndTheOthersRun() {
    Sweep sweep =
        grid(List.of(new Sweep.Axis("bed1.pressureDrop", List.of(40e5, 1e5))), "product.P");
    assertThat(sweep.failure(0).orElseThrow()).hasMessageContaining("bed1");
    assertThat(sweep.value(0, 0)).isNaN();
    assertThat(sweep.value(1, 0)).isCloseTo(PENEX.inputs().start("feed.P") - 1e5, within(1.0));
  }

  @Test
  void aSweepBeyondTheModelsRangeIsRefusedAtOnce() {
    assertThatThrownBy(() -> grid(List.of(Sweep.Axis.over(new Range("feed.T", 400, 9000), 3))))
        .hasMessageContaining("feed.T: expected a value");
  }

  @Test
  void anInnerOptimumBindsNothingAndBeatsAFineSweep() {
    Optimum optimum = new Optimizer(MODEL, Objective.RON, List.of(TEMPERATURE)).solve();
    assertThat(optimum.binding()).isEmpty();
    Sweep sweep = grid(List.of(Sweep.Axis.over(TEMPERATURE, 101)), "product.RON");
    assertThat(IntStream.range(0, sweep.size()))
        .allMatch(point -> sweep.value(point, 0) <= optimum.objective() + 1e-6);
  }

  @Test
  void aLimitedOptimumMeetsItsLimitsNamesThoseThatBindAndBeatsAGrid() {
    double octane = at(Map.of("feed.T", 450.0)).get("product.RON");
    double hottest = at(Map.of("feed.T", 455.0)).get("bed1.maxT");
    Optimizer problem =
        new Optimizer(
                MODEL,
                Objective.maximize("product.stabilizedFlow"),
                List.of(TEMPERATURE, new Range("feed.LHSV", 1.0 / 3600, 8.0 / 3600)))
            .withLimits(
                List.of(
                    Range.atLeast("product.RON", octane),
                    Range.atMost("bed1.maxT", hottest),
                    Range.atMost("product.RVP", 5e5)));
    Optimum optimum = problem.solve();
    Simulation best = at(optimum.settings());
    assertThat(optimum.binding())
        .extracting(Optimum.Constraint::name)
        .containsExactly("product.RON", "bed1.maxT");
    assertThat(best.get("product.RON")).isBetween(octane, octane + 0.01);
    assertThat(best.get("bed1.maxT")).isBetween(hottest - 0.1, hottest);
    Sweep sweep =
        grid(
            problem.bounds().stream().map(bound -> Sweep.Axis.over(bound, 15)).toList(),
            "product.stabilizedFlow",
            "product.RON",
            "bed1.maxT");
    assertThat(
            IntStream.range(0, sweep.size())
                .filter(
                    point -> sweep.value(point, 1) >= octane && sweep.value(point, 2) <= hottest))
        .isNotEmpty()
        .allMatch(point -> sweep.value(point, 0) <= optimum.objective());
  }

  @Test
  void anInfeasibleProblemNamesTheLimitThatItMisses() {
    Optimum nearest =
        new Optimizer(MODEL, Objective.RON_PLUS_YIELD, List.of(TEMPERATURE))
            .withLimits(List.of(Range.atLeast("product.RON", 99)))
            .solve();
    assertThat(nearest.isFeasible()).isFalse();
    assertThat(nearest.violated())
        .extracting(Optimum.Constraint::text)
        .containsExactly("product.RON >= 99");
  }

  @Test
  void octaneBarrelsRunToTheBoundOfTheFeedRateFromTheGivenValues() {
    Optimum optimum =
        new Optimizer(MODEL, Objective.OCTANE_BARRELS, List.of(VELOCITY))
            .withValues(Map.of("feed.T", 450.0))
            .solve();
    Simulation best = at(Map.of("feed.T", 450.0, "feed.LHSV", VELOCITY.most()));
    assertThat(optimum.binding())
        .extracting(Optimum.Constraint::text)
        .containsExactly("feed.LHSV <= 4 1/h");
    assertThat(optimum.objective())
        .isCloseTo(
            best.get("product.RON") * best.get("product.stabilizedFlow") * 86400 / 0.158987294928,
            within(1e-3));
  }
}
