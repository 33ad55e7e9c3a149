package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.CalibrationResult;
import org.naphthatwin.workbench.calibration.Estimate;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.validation.internal.Comparison;
import org.naphthatwin.workbench.validation.internal.Contender;
import org.naphthatwin.workbench.validation.internal.Contender.Role;
import org.naphthatwin.workbench.validation.internal.Validation;

class BundledFitsTest {
  /** A file holds six digits. With NTWIN_PUBLISH set, a stale one is written anew. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "penex",
        "zirconia",
        "zeolite",
        "alumina",
        "three-bed",
        "lead-lag",
        "baiji",
        "reformer"
      })
  void calibratingTheBaseGivesTheBundledCase(String name, @TempDir Path folder) throws IOException {
    CalibrationResult result = Calibration.of(Case.load(name + "-base")).with("folds", "0").run();
    Path fresh = folder.resolve(name + ".yaml");
    result.writeCase(fresh);
    if (System.getenv("NTWIN_PUBLISH") != null) {
      Path cases =
          Path.of(
              System.getProperty("ntwin.root"),
              "workbench/src/main/resources/org/naphthatwin/workbench/cases");
      Files.copy(fresh, cases.resolve(name + ".yaml"), StandardCopyOption.REPLACE_EXISTING);
      return;
    }
    Case bundled = Case.load(name);
    assertThat(result.estimates()).isNotEmpty();
    for (Estimate each : result.estimates()) {
      String parameter = each.variable().name();
      assertThat(bundled.inputs().start(parameter))
          .as("%s is stale: ntwin calibrate %s-base -o %s.yaml renews it", parameter, name, name)
          .isCloseTo(each.value(), withinPercentage(2e-3));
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
    "lead-lag, heavy",
    "reformer, blend",
    "reformer, typical",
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
