package org.naphthatwin.workbench.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;

/** The fitted penex, away from its data, does what an engineer expects. */
class PenexBehaviorTest {
  private static final Case PENEX = Case.load("penex");

  private static Simulation at(Map<String, Double> values) {
    Simulation run = PENEX.model().newSimulation();
    PENEX.inputs().set(run, values);
    return run;
  }

  private static List<Double> along(
      String output, Function<Double, Map<String, Double>> values, double... steps) {
    return Arrays.stream(steps).mapToObj(step -> at(values.apply(step)).get(output)).toList();
  }

  private static Map<String, Double> operating(double activity, double celsius) {
    return Map.of("bed1.activity", activity, "feed.T", celsius + 273.15);
  }

  @Test
  void moreBenzeneGivesMoreHeatAndIsSaturated() {
    double[] shares = {0, 0.005, 0.01, 0.015, 0.02, 0.03, 0.04};
    Function<Double, Map<String, Double>> feed = share -> Map.of("feed.moleFraction.BZ", share);
    List<Double> rises = along("bed1.deltaT", feed, shares);
    for (int i = 1; i < shares.length; i++) {
      assertThat((rises.get(i) - rises.get(i - 1)) / (100 * (shares[i] - shares[i - 1])))
          .isBetween(3.0, 12.0);
    }
    assertThat(along("product.benzene", feed, shares)).allMatch(left -> left < 1e-4);
  }

  @Test
  void severityBuysOctaneWithYield() {
    Function<Double, Map<String, Double>> hotter = celsius -> operating(1, celsius);
    Function<Double, Map<String, Double>> slower = perHour -> Map.of("feed.LHSV", perHour / 3600);
    assertThat(along("product.yield", hotter, 210, 190, 170, 150, 130)).isSorted();
    assertThat(along("product.RON", hotter, 130, 150, 170, 190, 210)).isSorted();
    assertThat(along("product.yield", slower, 0.5, 1, 2, 4)).isSorted();
    assertThat(along("product.RON", slower, 4, 2, 1, 0.5)).isSorted();
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 30})
  void onFreshCatalystOctanePassesThroughAMaximum(double activity) {
    List<Double> octane =
        along("product.RON", t -> operating(activity, t), 100, 120, 140, 160, 180, 200, 220, 240);
    assertThat(Collections.max(octane)).isGreaterThan(Math.max(octane.get(0), octane.get(7)) + 0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 100})
  void itIsPhysicalAndShortOfEquilibriumFrom20To300Celsius(double activity) {
    for (int celsius = 20; celsius <= 300; celsius += 20) {
      Simulation run = at(operating(activity, celsius));
      // Isomerization is exothermic, so no part of the bed allows more than its cold inlet.
      double temperature = run.get("feed.T");
      assertThat(run.get("product.iC5Ratio")).isLessThan(equilibrium(temperature, "iC5", "nC5"));
      assertThat(run.get("product.DMB22Ratio"))
          .isLessThan(equilibrium(temperature, "DMB22", "DMB23", "MP2", "MP3", "nC6"));
      assertThat(run.get("bed1.deltaT")).isBetween(0.0, 55.0);
      assertThat(run.get("product.yield")).isBetween(0.88, 0.97);
      assertThat(run.get("atomClosure")).isLessThan(1e-10);
    }
  }

  /** The share of the first isomer among all, as ideal gases. */
  private static double equilibrium(double temperature, String... isomers) {
    double[] weights =
        Stream.of(isomers)
            .mapToDouble(
                id ->
                    Math.exp(
                        -SpeciesLibrary.get(id).gibbs(temperature)
                            / (IdealGas.GAS_CONSTANT * temperature)))
            .toArray();
    return weights[0] / Arrays.stream(weights).sum();
  }

  @Test
  void aGibbsShiftMovesAnEquilibriumByItsBoltzmannFactor() {
    ToDoubleFunction<Double> ratio =
        shift -> {
          Simulation run =
              at(Map.of("kinetics.MP3.GShift", shift, "kinetics.methylShifts.activity", 1e3));
          return run.get("product.flow.MP2") / run.get("product.flow.MP3");
        };
    double factor = Math.exp(1000 / (IdealGas.GAS_CONSTANT * 448.15));
    assertThat(ratio.applyAsDouble(1000.0) / ratio.applyAsDouble(0.0))
        .isCloseTo(factor, within(1e-3));
  }

  @Test
  void theFeedCorrectionFollowsItsEquation() {
    Simulation run = at(Map.of("feed.moleFraction.BZ", 0.02, "feed.hydrogenRatio", 0.15));
    double share =
        0.02
            + (1 - run.get("feed.benzeneTrust")) * 0.02 * Math.tanh((0.012 - 0.02) / 0.02)
            + run.get("feed.unsaturates")
            + run.get("feed.unsaturatesPerHydrogen") * 0.05 * Math.tanh((0.15 - 0.13) / 0.05);
    assertThat(run.get("feed.correctedBenzene") / run.get("feed.flow.BZ"))
        .isCloseTo(share / 0.02, within(0.01));
  }
}
