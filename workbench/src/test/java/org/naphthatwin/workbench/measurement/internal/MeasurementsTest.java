package org.naphthatwin.workbench.measurement.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.Case;

class MeasurementsTest {
  private static final Case PENEX = Case.load("penex");

  private static List<Observation> observe(Basis basis, Map<List<String>, Double> amounts) {
    return Measurements.of(PENEX).observe(Map.of(), Optional.of(new Analysis(basis, amounts)));
  }

  @ParameterizedTest
  @EnumSource(Basis.class)
  void aPerfectAnalysisEqualsItsPredictionWhateverItsBasisScaleLumpsAndGaps(Basis basis) {
    Simulation run = PENEX.model().newSimulation();
    Map<List<String>, Double> amounts = new LinkedHashMap<>();
    for (String line : "nC4 iC5 nC5 DMB22 DMB23+CP MP2+MP3 nC6 MCP+CH+nC7".split(" ", -1)) {
      List<String> ids = List.of(line.split("\\+", -1));
      amounts.put(
          ids,
          7
              * ids.stream()
                  .mapToDouble(
                      id -> basis.perMole(SpeciesLibrary.get(id)) * run.get("product.flow." + id))
                  .sum());
    }
    List<Observation> observations = observe(basis, amounts);
    assertThat(observations)
        .extracting(Observation::name)
        .contains("MP2+MP3", "iC5 in pentanes")
        .doesNotContain("nC4", "BZ", "DMB22 in hexanes");
    observations.forEach(
        each ->
            assertThat(each.predicted(run::get))
                .as(each.name())
                .isCloseTo(each.measured(), within(1e-12)));
  }

  @Test
  void massIsTurnedIntoTheMolesThatTheCaseAsksFor() {
    Observation pentane =
        observe(Basis.MASS, Map.of(List.of("nC5"), 72.14878, List.of("nC6"), 3 * 86.17536)).stream()
            .filter(each -> each.name().equals("nC5"))
            .findFirst()
            .orElseThrow();
    assertThat(pentane.measured()).isCloseTo(0.25, within(1e-5));
  }

  @Test
  void theCasesLumpsAreFittedAndTheSeparateSpeciesOnlyScored() {
    List<Observation> observations =
        observe(
            Basis.MOLE,
            new LinkedHashMap<>(
                Map.of(List.of("CP"), 1.0, List.of("DMB23"), 2.0, List.of("nC6"), 7.0)));
    assertThat(observations)
        .filteredOn(Observation::isFitted)
        .extracting(Observation::measured)
        .containsExactlyInAnyOrder(0.3, 0.7);
    assertThat(observations).filteredOn(each -> !each.isFitted()).hasSize(3);
  }

  @Test
  void aReadingTakesTheCasesAccuracyOrAUsualOne() {
    Variables variables = PENEX.model().variables();
    List<Observation> readings =
        Measurements.of(PENEX)
            .observe(
                Map.of(variables.get("bed1.T2"), 450.0, variables.get("product.RON"), 80.0),
                Optional.empty());
    assertThat(readings).extracting(Observation::sd).containsExactlyInAnyOrder(0.6, 0.4);
    assertThat(readings).extracting(Observation::sdAlone).contains(Math.hypot(0.6, 1.2));
  }
}
