package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.bench.OperatingPoints;
import org.naphthatwin.model.Model;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

/** The quick form of RobustnessMeasurement. */
class RobustnessTest {
  static List<String> cases() {
    return BundledCases.names();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void nearTheDesignAtLeast99PointsIn100GiveAConservingResult(String name) {
    OperatingPoints.Outcome outcome =
        OperatingPoints.run(Case.load(name).model(), OperatingPoints.NEAR, 100, 7);
    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.results()).as("%s", outcome.refusals()).isGreaterThanOrEqualTo(99);
  }

  /** Many of these points push more through a bed than its pressure can drive. */
  @ParameterizedTest
  @MethodSource("cases")
  void farFromItAPointGivesAConservingResultOrAPhysicalCause(String name) {
    Model model = Case.load(name).model();
    int count = model.hasDynamicForm() ? 100 : 30;
    OperatingPoints.Outcome outcome = OperatingPoints.run(model, OperatingPoints.FAR, count, 7);
    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.results())
        .as("%s", outcome.refusals())
        .isGreaterThanOrEqualTo(leastFarResults(name, count));
  }

  /** Over two thirds, but for two cases in which more of the far points are impossible. */
  private static int leastFarResults(String name, int count) {
    return switch (name) {
      // Its vapor and its recycle cross a bed that was built for once-through flow.
      case "baiji-ajam" -> 19;
      // The points move its stabilizer's top by up to 100 K, and its pressure past the critical.
      case "isom-unit" -> 15;
      default -> count * 2 / 3 + 1;
    };
  }
}
