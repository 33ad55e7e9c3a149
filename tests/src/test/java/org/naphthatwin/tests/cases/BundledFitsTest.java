package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.Estimate;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.validation.internal.Comparison;
import org.naphthatwin.workbench.validation.internal.Contender;
import org.naphthatwin.workbench.validation.internal.Contender.Role;
import org.naphthatwin.workbench.validation.internal.Validation;

class BundledFitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"zirconia", "zeolite", "alumina", "three-bed", "lead-lag", "baiji", "reformer"})
  void calibratingTheBaseGivesTheBundledCase(String name) {
    Case bundled = Case.load(name);
    List<Estimate> estimates =
        Calibration.of(Case.load(name + "-base")).with("folds", "0").run().estimates();
    assertThat(estimates).isNotEmpty();
    for (Estimate each : estimates) {
      String parameter = each.variable().name();
      assertThat(bundled.inputs().start(parameter))
          .as(parameter)
          .isCloseTo(each.value(), withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zirconia, plant",
    "zirconia, octane",
    "zirconia, equilibrium",
    "zeolite, plant",
    "three-bed, literature",
    "lead-lag, hysys",
    "baiji, plant",
    "reformer, plant"
  })
  void eachTargetIsMet(String name, String comparison) {
    Comparison result = new Validation(Case.load(name)).run(comparison);
    assertThat(result.targets()).isNotEmpty();
    assertThat(result.missed()).isEmpty();
  }

  /** The papers' errors follow from their tables alone, so they check the copied figures too. */
  @ParameterizedTest
  @CsvSource({
    "zirconia, composition, 0.14, 0.29",
    "zeolite, composition, 0.24, 0.67",
    "alumina, composition, 0.22, 0.64",
    "reformer, reformate, 0.86, 2.28"
  })
  void thePapersOwnErrorsAreThoseOfTheirTables(
      String name, String analysis, double mean, double worst) {
    Comparison result = new Validation(Case.load(name)).run("plant");
    Contender.Errors errors = result.errors(result.contender(Role.PAPER).orElseThrow(), analysis);
    assertThat(100 * errors.mean()).isBetween(mean - 0.006, mean + 0.006);
    assertThat(100 * errors.worst()).isBetween(worst - 0.006, worst + 0.006);
  }
}
