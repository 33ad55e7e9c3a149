package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.cases.Case;

class ReformerTest {
  private final Case reformer = Case.load("reformer");
  private final Simulation run = reformer.model().newSimulation();

  private List<Double> sweep(String output, DoubleConsumer setting, double... values) {
    List<Double> results = new ArrayList<>();
    for (double value : values) {
      setting.accept(value);
      results.add(run.get(output));
    }
    assertThat(results).doesNotHaveDuplicates();
    return results;
  }

  private void heatTo(double celsius) {
    for (String inlet : List.of("feed.T", "heater1.T", "heater2.T", "heater3.T")) {
      run.set(inlet, celsius + 273.15);
    }
  }

  @Test
  void hotterBedsMakeMoreAromaticsAndLessLiquid() {
    double[] celsius = {450, 480, 510, 540};
    assertThat(sweep("product.aromatics", this::heatTo, celsius)).isSorted();
    assertThat(sweep("product.aromaticsYield", this::heatTo, celsius)).isSorted();
    assertThat(sweep("product.yield", this::heatTo, celsius))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aHigherPressureMakesFewerAromaticsAndLessHydrogen() {
    for (String output :
        List.of("product.aromatics", "product.aromaticsYield", "product.hydrogenYield")) {
      assertThat(sweep(output, bar -> run.set("feed.P", bar * 1e5), 6, 10, 15, 20, 30, 40))
          .as(output)
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void theHydrogenYieldIsTheMassMadeOverTheNaphthaFed() {
    double made = -run.get("hydrogenConsumption") * 2.01588e-3;
    assertThat(run.get("product.hydrogenYield"))
        .isPositive()
        .isCloseTo(made / (147_000 / 3600.0), withinPercentage(1e-6));
  }

  @Test
  void aYearOfCokeCostsAromatics() {
    double fresh = run.get("product.aromatics");
    reformer
        .model()
        .layout()
        .beds()
        .forEach(bed -> run.set(bed.name() + ".timeOnStream", 365 * 86_400));
    assertThat(run.get("bed4.remainingActivity")).isBetween(0.45, 0.6);
    assertThat(run.get("product.aromatics")).isLessThan(fresh - 0.02);
  }

  @Test
  void theReformateHasTheOctaneThatAnEngineWouldRate() {
    assertThat(run.get("product.RON")).isBetween(92.0, 96.5);
    assertThat(run.get("product.RON") - run.get("product.MON")).isBetween(8.0, 12.0);
  }

  @Test
  void theTypicalSetErasesMostOfWhatNormalParaffinsInTheFeedCost() {
    assertThat(costOfNormals("default")).isGreaterThan(2);
    assertThat(Math.abs(costOfNormals("typical"))).isLessThan(0.5);
  }

  private double costOfNormals(String set) {
    Simulation one = reformer.withSettings(List.of("kinetics.set=" + set)).model().newSimulation();
    double before = one.get("product.RON");
    List<String> branched = List.of("MP2", "MH2", "iC8", "iC9");
    for (int k = 0; k < branched.size(); k++) {
      List<String> pair = List.of("feed.flow." + branched.get(k), "feed.flow.nC" + (6 + k));
      double mean = (one.get(pair.get(0)) + one.get(pair.get(1))) / 2;
      pair.forEach(flow -> one.set(flow, mean));
    }
    return before - one.get("product.RON");
  }

  @Test
  void theTypicalSetsHydrogenRisesWithSeverityAtLowPressureAndPeaksAtHigh() {
    assertThat(typicalHydrogen(10, 485, 495, 505)).isSorted();
    List<Double> high = typicalHydrogen(30, 510, 530, 550);
    assertThat(high.get(1)).as("%s", high).isGreaterThan(high.get(0)).isGreaterThan(high.get(2));
  }

  private List<Double> typicalHydrogen(int bar, int... celsius) {
    Simulation one =
        reformer
            .withSettings(List.of("kinetics.set=typical", "feed.P=" + bar + " bar"))
            .model()
            .newSimulation();
    List<Double> yields = new ArrayList<>();
    for (int each : celsius) {
      CokeTest.INLETS.forEach(inlet -> one.set(inlet, each + 273.15));
      yields.add(one.get("product.hydrogenYield"));
    }
    return yields;
  }

  @Test
  void radialBedsKeepThePressureThatAxialOnesWouldLose() {
    assertThat(run.get("product.P")).isGreaterThan(9.4e5);
    List<String> axial =
        IntStream.rangeClosed(1, 4).mapToObj(k -> "units.bed" + k + ".flow=axial").toList();
    Simulation plugged = reformer.withSettings(axial).model().newSimulation();
    assertThatThrownBy(() -> plugged.get("product.P"))
        .isInstanceOf(SolverException.class)
        .hasMessageMatching(".*bed[1-4].*");
  }
}
