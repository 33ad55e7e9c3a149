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
