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
  void anyOperatingPointGivesAConservingResultOrAClearError(String name) {
    Model model = Case.load(name).model();
    int count = model.hasDynamicForm() ? 100 : 16;
    OperatingPoints.Outcome outcome = OperatingPoints.run(model, count, 7);
    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.results()).as("%s", outcome.refusals()).isGreaterThanOrEqualTo(count / 2);
  }
}
