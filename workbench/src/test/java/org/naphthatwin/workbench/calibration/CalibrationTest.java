package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.search.Method;
import org.naphthatwin.workbench.cases.Case;

class CalibrationTest {
  @TempDir Path folder;
  private KnownPlant plant;

  @BeforeEach
  void makePlant() {
    plant = new KnownPlant(folder);
  }

  private static Estimate estimate(CalibrationResult result, String name) {
    return result.estimates().stream()
        .filter(e -> e.variable().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertNearTruth(CalibrationResult result, double share) {
    for (Estimate each : result.estimates()) {
      double truth = KnownPlant.TRUTH.get(each.variable().name());
      assertThat(each.value())
          .as(each.variable().name())
          .isCloseTo(truth, within(share * Math.abs(truth)));
    }
  }

  @Test
  void recoversKnownParametersFromExactRows() {
    assertNearTruth(plant.on(plant.rows(30, 0, 1)).run(), 0.005);
  }

  /** With noise 3 the case understates the errors, which the intervals must find out. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3})
  void intervalsCoverTheTruthAbout95TimesIn100(double noise) {
    int trials = 100;
    int covered = 0;
    for (int seed = 0; seed < trials; seed++) {
      for (Estimate each : plant.on(plant.rows(16, noise, seed)).run().estimates()) {
        double truth = KnownPlant.TRUTH.get(each.variable().name());
        covered += each.low() <= truth && truth <= each.high() ? 1 : 0;
      }
    }
    // Three binomial standard deviations of 400 intervals, on either side of 0.95.
    assertThat(covered / (double) (trials * KnownPlant.TRUTH.size())).isBetween(0.917, 0.983);
  }

  @ParameterizedTest
  @CsvSource({
    "robust",
    "squares",
    "acar",
    "annam-absolute",
    "annam-squared",
    "annam-temperature",
    "ahmed"
  })
  void everyObjectiveFindsTheTruthWithEveryMethod(String objective) {
    Calibration calibration = plant.on(plant.rows(6, 0, 2)).with("objective", objective);
    for (Method method : Method.values()) {
      CalibrationResult result = calibration.with("method", Setup.word(method)).run();
      // The offset is passed over, as some objectives see no temperature.
      for (Estimate each : result.estimates().subList(0, 3)) {
        double truth = KnownPlant.TRUTH.get(each.variable().name());
        assertThat(each.value())
            .as(method + " " + each.variable().name())
            .isCloseTo(truth, within(0.05 * Math.abs(truth)));
      }
    }
  }

  @Test
  void thePapersObjectivesHaveTheValuesOfTheirEquations() {
    Calibration calibration =
        plant.on(plant.rows(1, 2, 3)).withFree(List.of("kinetics.hexanes.activity"));
    Map<String, ToDoubleFunction<List<Prediction>>> equations =
        Map.of(
            "acar",
            all ->
                Math.sqrt(
                    0.15 * squares(all, true, p -> 1) + 0.045 * squares(all, false, p -> 100)),
            "ahmed",
            all -> squares(all, false, p -> 100),
            "annam-absolute",
            all ->
                all.stream()
                    .filter(p -> p.group().equals("analysis"))
                    .mapToDouble(p -> Math.abs(p.fitted() / p.measured() - 1))
                    .average()
                    .orElseThrow(),
            "annam-squared",
            all -> Math.sqrt(squares(all, false, p -> 1 / p.measured())) / 4,
            "annam-temperature",
            all ->
                Math.sqrt(squares(all, false, p -> 1 / p.measured())) / 4
                    + 0.2 * Math.sqrt(squares(all, true, p -> 1 / p.measured())) / 2);
    equations.forEach(
        (name, equation) -> {
          CalibrationResult result = calibration.with("objective", name).run();
          double reported = Double.parseDouble(result.toJson().split("[:,]", -1)[1]);
          double corner = name.equals("annam-absolute") ? 1e-4 : 1e-9;
          assertThat(reported)
              .as(name)
              .isPositive()
              .isCloseTo(equation.applyAsDouble(result.predictions()), within(corner));
        });
  }

  private static double squares(
      List<Prediction> all, boolean temperatures, ToDoubleFunction<Prediction> scale) {
    return all.stream()
        .filter(each -> (each.quantity() == Quantity.TEMPERATURE) == temperatures)
        .mapToDouble(
            each -> Math.pow(scale.applyAsDouble(each) * (each.fitted() - each.measured()), 2))
        .sum();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aBoundHoldsAndTheOtherParametersStillReachTheirBest(Method method) {
    Case bounded = plant.with("priors: {kinetics.pentanes.activity: {max: 1.4}}");
    CalibrationResult result =
        Calibration.of(bounded)
            .withData(plant.file(plant.rows(6, 0, 1)))
            .with("method", Setup.word(method))
            .run();
    assertThat(estimate(result, "kinetics.pentanes.activity").value()).isBetween(1.395, 1.4);
    assertThat(estimate(result, "kinetics.hexanes.activity").value()).isCloseTo(0.7, within(0.02));
    if (method == Method.LEVENBERG_MARQUARDT) {
      assertThat(estimate(result, "kinetics.pentanes.activity").remark()).isEqualTo("at its bound");
    }
  }

  @Test
  void namesTheParametersThatTheDataCannotIdentify() {
    List<String> free =
        List.of(
            "activities",
            "kinetics.r2.k",
            "kinetics.pentanes.EShift",
            "offsets",
            "thermo.kijScale");
    CalibrationResult result = plant.on(plant.rows(12, 1, 4)).withFree(free).run();
    assertThat(estimate(result, "kinetics.pentanes.activity").identified()).isTrue();
    assertThat(estimate(result, "thermo.kijScale").remark()).contains("not identified");
    assertThat(estimate(result, "kinetics.r2.k").remark())
        .isEqualTo("not identified; trades off against kinetics.hexanes.activity");
  }

  @Test
  void whatAPapersObjectiveDoesNotSeeIsNotIdentified() {
    Estimate offset =
        estimate(plant.on(plant.rows(6, 1, 4)).with("objective", "ahmed").run(), "bed1.T1Offset");
    assertThat(offset.identified()).isFalse();
    assertThat(offset.low()).isEqualTo(offset.variable().min());
    assertThat(offset.high()).isEqualTo(offset.variable().max());
  }

  @Test
  void missingCellsAreFine() {
    List<double[]> rows = plant.rows(30, 0, 1);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i)[2 + i % 6] = Double.NaN;
    }
    CalibrationResult result = plant.on(rows).run();
    assertThat(result.unusableRows()).isEmpty();
    assertNearTruth(result, 0.01);
  }

  @Test
  void findsGrossErrorsAndIsNotMovedByThem() {
    List<double[]> rows = plant.rows(24, 0.2, 5);
    rows.get(3)[3] += 15;
    rows.get(9)[4] += 8;
    rows.get(9)[5] -= 8;
    Calibration calibration = plant.on(rows);
    CalibrationResult result = calibration.run();
    assertThat(result.suspects()).containsOnlyKeys("4", "10");
    assertThat(result.suspects().get("4").get(0)).startsWith("product.T is 15 K above the model");
    assertNearTruth(result, 0.03);
    CalibrationResult gullible =
        calibration.with("screen", "false").with("objective", "squares").run();
    assertThat(gullible.suspects()).isEmpty();
    assertThat(estimate(gullible, "kinetics.pentanes.activity").value())
        .isNotCloseTo(1.6, within(0.02));
  }

  @Test
  void heldOutRowsArePredictedAsBySeparateFitsOfTheOthers() {
    List<double[]> rows = plant.rows(20, 4, 6);
    List<Prediction> all = plant.on(rows).with("folds", "4").run().predictions();
    Prediction row13 =
        all.stream()
            .filter(p -> p.row() == 13 && p.name().equals("bed1.T1"))
            .findFirst()
            .orElseThrow();
    double interleaved = predictRow13(rows, i -> i % 4 != 1);
    assertThat(row13.interleaved().model()).isCloseTo(interleaved, within(0.01));
    assertThat(row13.forward().model()).isCloseTo(predictRow13(rows, i -> i < 10), within(0.01));
    assertThat(row13.fitted()).isNotCloseTo(interleaved, within(0.01));
    assertThat(all).filteredOn(p -> p.row() < 5).allMatch(p -> Double.isNaN(p.forward().model()));
  }

  private double predictRow13(List<double[]> rows, IntPredicate trains) {
    List<double[]> training =
        IntStream.range(0, rows.size()).filter(trains).mapToObj(rows::get).toList();
    Simulation fitted = plant.on(training).run().fittedCase().model().newSimulation();
    fitted.set("feed.T", rows.get(13)[1]);
    return fitted.get("bed1.T1");
  }

  @Test
  void theWrittenCaseHasTheFitAndItsRangeAndCalibratesToItself() {
    String data = plant.file(plant.rows(3, 3, 7));
    CalibrationResult first =
        Calibration.of(plant.unfitted)
            .withData(data)
            .withFree(List.of("activities", "offsets"))
            .run();
    first.writeCase(folder.resolve("fitted.yaml"));
    Case written = Case.load(folder.resolve("fitted.yaml"));
    assertThat(Calibration.of(written).withData(data).run().toText()).isEqualTo(first.toText());
    Simulation run = written.model().newSimulation();
    first
        .estimates()
        .forEach(e -> assertThat(run.get(e.variable().name())).isCloseTo(e.value(), within(1e-5)));
    assertThat(run.warnings()).isEmpty();
    run.set("feed.T", 560);
    assertThat(run.warnings()).singleElement().asString().contains("feed.T", "calibrated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fre: [offsets]                                   | did you mean 'free'
          free: [activites]                                | did you mean 'activities'
          free: [product.T]                                | is an output
          free: [gibbs-shifts]                             | no parameter of the family
          free: []                                         | at least one parameter
          objective: huber                                 | expected one of robust
          folds: 1                                         | at least 2
          priors: {offsets: {sd: 1}}                       | unit of temperature difference
          priors: {offsets: {factor: 2}}                   | needs a value above 0
          priors: {activities: {sd: 1, factor: 2}}         | not both
          priors: {activities: {min: 2, max: 1}}           | expected a value from 2
          priors: {activities: {value: 3, max: 2}}         | expected a value from 0 to 2
          measurements: {product.TT: {sd: 1 K}}            | did you mean 'product.T'
          measurements: {product.T: {sd: 0 K}}             | expected a value from
          measurements: {product.T: {weight: -1}}          | expected a value from
          measurements: {product.T: {against: product.P}}  | another output that is a temperature
          measurements: {r: {share: iC9, of: C5+}}         | unknown species 'iC9'
          measurements: {a: {analysis: C6+, sdOf: {iC5: 1 %}}} | iC5 is not compared
          measurements: {a: {analysis: C6+, lumps: [nC5+nC6]}} | nC5 is not compared
          """)
  void aMistakeInTheSectionIsRefusedWithItsLine(String section, String message) {
    assertThatThrownBy(
            () ->
                Calibration.of(plant.with(section)).withData(plant.file(plant.rows(2, 1, 1))).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("changed.yaml:3", message);
  }

  @Test
  void dataThatCannotServeAreRefused() {
    assertThatThrownBy(() -> Calibration.of(plant.unfitted).run()).hasMessageContaining("--data");
    List<double[]> rows = plant.rows(2, 1, 1);
    assertThatThrownBy(() -> plant.on(rows).withFree(List.of("feed.T")).run())
        .hasMessageContaining("cannot also be fitted");
    rows.forEach(row -> Arrays.fill(row, 4, row.length, Double.NaN));
    assertThatThrownBy(() -> plant.on(rows).with("objective", "ahmed").run())
        .hasMessageContaining("nothing to fit");
    rows.forEach(row -> Arrays.fill(row, 2, row.length, Double.NaN));
    assertThatThrownBy(() -> plant.on(rows).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("found none");
  }

  @Test
  void theSubsetLeavesOutWhatIsRedundantAndFitsNearlyAsWellAsAll() {
    Calibration all = plant.on(plant.rows(30, 1, 8)).withFree(List.of("all"));
    Sensitivity sensitivity = Sensitivity.of(all, 15);
    List<String> subset = sensitivity.subset();
    assertThat(sensitivity.ranking()).hasSizeGreaterThan(15);
    assertThat(subset).hasSizeBetween(4, 8).doesNotContain("thermo.kijScale");
    assertThat(subset)
        .filteredOn(List.of("kinetics.r1.k", "kinetics.pentanes.activity")::contains)
        .hasSize(1);
    List<Score> few = all.withFree(subset).run().scores();
    List<Score> many = all.run().scores();
    for (int i = 0; i < few.size(); i++) {
      assertThat(few.get(i).fitted()).as(few.get(i).name()).isLessThan(1.15 * many.get(i).fitted());
    }
  }

  @Test
  void withoutDataParametersAreRankedAtTheOperatingPoint() {
    List<Influence> ranking =
        Sensitivity.of(Calibration.of(plant.unfitted).withFree(List.of("offsets", "activities")), 9)
            .ranking();
    assertThat(ranking).extracting(Influence::picked).containsExactly(true, true, false);
    assertThat(ranking.get(2).variable().name()).isEqualTo("bed1.T1Offset");
    assertThat(ranking.get(2).effect()).isZero();
  }
}
