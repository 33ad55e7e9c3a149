package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.tests.cases.SimulatedPlant.estimate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.CalibrationResult;
import org.naphthatwin.workbench.calibration.Prediction;
import org.naphthatwin.workbench.cases.Case;

/** A case must find its way back to what it has itself computed with other parameters. */
class RecoveryTest {
  private static final double RATIO_ACCURACY = 0.005;

  @TempDir Path folder;

  /**
   * Where the bed is at equilibrium no data tell the activity, so it is the data that must agree.
   */
  @ParameterizedTest
  @CsvSource({
    "penex, product.iC5Ratio",
    "lead-lag, product.iC5Ratio",
    "three-bed, product.iC5Ratio",
    "zirconia, product.iC5Ratio",
    "zeolite, product.iC5Ratio",
    "alumina, product.iC5Ratio",
    "baiji, product.iC5Ratio",
    "baiji-ajam, product.iC5Ratio",
    "reformer, product.aromatics"
  })
  void everyReactorRecoversItsOwnData(String name, String output) throws IOException {
    Case bundled = Case.load(name);
    SoftAssertions softly = new SoftAssertions();
    for (double activity : new double[] {0.05, 0.3, 5}) {
      Map<String, Double> truth = new HashMap<>();
      bundled.model().variables().all(Kind.ACTIVITY).forEach(v -> truth.put(v.name(), activity));
      for (double hotter : new double[] {0, 25}) {
        Calibration usual =
            new SimulatedPlant(bundled, truth)
                .calibration(folder, "feed.T", List.of(hotter - 4, hotter), List.of(output));
        List<Prediction> fitted =
            new ArrayList<>(usual.withFree(List.of("bed-activities")).run().predictions());
        if (activity == 0.05 && hotter > 0) {
          // Alumina frees its pentanes alone, which cannot stand for the heat of the other
          // reactions.
          Calibration families =
              name.equals("alumina") ? usual.withFree(List.of("activities")) : usual;
          fitted.addAll(families.run().predictions());
        }
        for (Prediction each : fitted) {
          double accuracy = name.equals("alumina") ? 0.02 : RATIO_ACCURACY;
          softly
              .assertThat(each.fitted())
              .as("%s at an activity of %s, %s K hotter", name, activity, hotter)
              .isCloseTo(each.measured(), within(2 * accuracy));
        }
      }
    }
    softly.assertAll();
  }

  /**
   * The rows are those of zeolite at a tenth of its activity; from the priors no slope leads there.
   */
  @Test
  void anAgedBedThatIsRunHotterIsFound() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("aged.csv"),
            """
            feed.T [degC],product.iC5Ratio [%]
            260,41.016
            263,41.355
            266,41.731
            269,42.149
            271,42.452
            """);
    double fresh = Case.load("zeolite").inputs().start("kinetics.pentanes.activity");
    Calibration aged = Calibration.of(Case.load("zeolite")).withData(rows.toString());
    for (Calibration each : List.of(aged, aged.withFree(List.of("kinetics.pentanes.activity")))) {
      CalibrationResult result = each.with("folds", "0").run();
      assertThat(result.scores().get(0).fitted()).isLessThan(RATIO_ACCURACY);
      assertThat(estimate(result, "kinetics.pentanes.activity").value()).isLessThan(fresh / 5);
    }
  }

  @Test
  void theIsomerizationUnitIsFittedAtItsBatteryLimit() throws IOException {
    recovers(
        "isom-unit",
        "heater1.T",
        Map.of("kinetics.pentanes.activity", 0.6, "kinetics.neohexane.activity", 0.6),
        List.of(
            "product.RON",
            "product.iC5Ratio",
            "product.DMB22Ratio",
            "offGas.massFlow",
            "bed1.outletT",
            "bed2.outletT"));
  }

  @Test
  void theReformerUnitIsFittedAtItsBatteryLimit() throws IOException {
    recovers(
        "reformer-unit",
        "WAIT",
        Map.of(
            "kinetics.dehydrocyclization.activity", 0.7, "kinetics.paraffinCracking.activity", 1.3),
        List.of(
            "product.RON",
            "product.massFlow",
            "netGas.massFlow",
            "recycleGas.hydrogenPurity",
            "bed1.outletT",
            "bed2.outletT",
            "bed3.outletT",
            "bed4.outletT"));
  }

  private void recovers(
      String name, String input, Map<String, Double> factors, List<String> outputs)
      throws IOException {
    Case bundled = Case.load(name);
    Map<String, Double> truth = new HashMap<>();
    factors.forEach((key, factor) -> truth.put(key, factor * bundled.inputs().start(key)));
    CalibrationResult result =
        new SimulatedPlant(bundled, truth)
            .calibration(folder, input, List.of(-4.0, 4.0), outputs)
            .run();
    truth.forEach(
        (key, value) ->
            assertThat(estimate(result, key).value())
                .as(key)
                .isCloseTo(value, withinPercentage(10)));
    assertThat(result.verdict().get(0)).contains("meets its own rows");
  }

  @Test
  void aLaboratorysOctaneIsMetWithoutBendingTheKinetics() throws IOException {
    Case bundled = Case.load("zeolite");
    CalibrationResult result =
        new SimulatedPlant(bundled, Map.of("quality.RONOffset", 2.0))
            .calibration(
                folder, "feed.T", List.of(-8.0, 0.0, 8.0), withAnalysis(bundled, "product.RON"))
            .run();
    assertThat(estimate(result, "quality.RONOffset").value()).isCloseTo(2, within(0.15));
    String pentanes = "kinetics.pentanes.activity";
    assertThat(estimate(result, pentanes).value())
        .isCloseTo(bundled.inputs().start(pentanes), withinPercentage(3));
    Path fitted = folder.resolve("fitted.yaml");
    result.writeCase(fitted);
    assertThat(Case.load(fitted).model().newSimulation().get("product.RON"))
        .isCloseTo(bundled.model().newSimulation().get("product.RON") + 2, within(0.15));
  }

  private static List<String> withAnalysis(Case plant, String output) {
    List<String> outputs = new ArrayList<>(List.of(output));
    plant
        .model()
        .variables()
        .all(Owner.PRODUCT, Kind.SPECIES_FLOW)
        .forEach(flow -> outputs.add(flow.name()));
    return outputs;
  }

  @Test
  void oneRunFitsOnlyWhatItTellsAndIsBelievedNearby() throws IOException {
    Case bundled = Case.load("penex-reactor");
    String pentanes = "kinetics.pentanes.activity";
    CalibrationResult result =
        new SimulatedPlant(bundled, Map.of(pentanes, 0.5))
            .calibration(folder, "feed.T", List.of(0.0), List.of("product.iC5Ratio"))
            .run();
    assertThat(result.estimates())
        .extracting(each -> each.variable().name())
        .containsExactly(pentanes);
    assertThat(estimate(result, pentanes).value()).isCloseTo(0.5, withinPercentage(3));
    assertThat(String.join("\n", result.verdict()))
        .contains(
            "untested",
            "keep the case's values: kinetics.pentanes.EShift",
            "feed.T 153 degC to 173 degC");
    Path fitted = folder.resolve("fitted.yaml");
    result.writeCase(fitted);
    var run = Case.load(fitted).model().newSimulation();
    assertThat(run.get("kinetics.pentanes.EShift"))
        .isEqualTo(bundled.inputs().start("kinetics.pentanes.EShift"));
    run.set("feed.T", run.get("feed.T") + 8);
    run.set("feed.P", run.get("feed.P") * 1.05);
    assertThat(run.warnings()).noneMatch(text -> text.contains("calibrated"));
    run.set("feed.T", run.get("feed.T") + 4);
    assertThat(run.warnings()).anyMatch(text -> text.contains("calibrated"));
  }
}
