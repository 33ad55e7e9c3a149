package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.calibration.Calibration;

/**
 * Case files as users stored them with each release, and what they gave then. Never edit those
 * files: add a folder for a release that changes the format.
 */
class StoredCasesTest {
  private static Case load(String file) {
    return Case.load(
        Path.of(System.getProperty("ntwin.root"), "workbench/src/test/resources/stored", file));
  }

  @ParameterizedTest
  @CsvSource({"0.1.0/whole.yaml, 541.442, 82.628", "0.1.0/fitted.yaml, 451.038, 65.822"})
  void aStoredCaseGivesWhatItGave(String file, double outlet, double octane) {
    Simulation run = load(file).model().newSimulation();
    assertThat(run.get("product.T")).isCloseTo(outlet, within(0.05));
    assertThat(run.get("product.RON")).isCloseTo(octane, within(0.02));
  }

  /** These hold whatever becomes of the bundled cases. The figures are those of the release. */
  @ParameterizedTest
  @CsvSource({
    "lead-lag-fit.yaml, 424.1155958, iC5, 33.62112014",
    "lead-lag-fit.yaml, 424.1155958, DMB22, 11.54323933",
    "reformer-fit.yaml, 753.9694808, H2, 2624.533642",
    "reformer-fit.yaml, 753.9694808, TOL, 50.54122995"
  })
  void aCalibratedCaseKeepsItsNumbers(String file, double outlet, String species, double flow) {
    Simulation run = load("0.1.0/" + file).model().newSimulation();
    assertThat(run.get("product.T")).isCloseTo(outlet, within(2e-3));
    assertThat(run.get("product.flow." + species)).isCloseTo(flow, within(2e-5 * flow));
  }

  @Test
  void storedTagsRangesAndCalibrationSectionsKeepTheirMeaning() {
    Case whole = load("0.1.0/whole.yaml");
    Tag inlet = whole.tags().find("TIC101").orElseThrow();
    assertThat(inlet.max()).isEqualTo(673.15);
    assertThat(inlet.staleness()).isEqualTo(600);
    assertThat(whole.tags().find("GC.iC5").orElseThrow().share()).contains(Basis.MASS);
    assertThatNoException().isThrownBy(() -> Calibration.of(whole));

    Simulation fitted = load("0.1.0/fitted.yaml").model().newSimulation();
    assertThat(fitted.get("kinetics.pentanes.EShift")).isCloseTo(-26280.2, within(1e-6));
    assertThat(fitted.get("outOfRange")).isZero();
    fitted.set("feed.P", 33.5e5);
    assertThat(fitted.get("outOfRange")).isOne();
  }
}
