package org.naphthatwin.tests.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.bench.StiffNetwork;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.workbench.cases.Case;

/** A large stiff network, whose Jacobian is found from its sparsity. */
class StiffNetworkTest {
  private static final Case SIXTY = StiffNetwork.of(60);

  /**
   * The figures are those of release 0.1.0, with its dense Jacobian, at a tolerance of 1e-7 or
   * less. The three cold ones have two phases, and the long bed has friction.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | 561.03321 | 0.456630 | 2.890014",
        "feed.T=150degC;feed.P=60bar;bed1.activity=1000 | 431.57296 | 0.733229 | 0.113443",
        "units.bed1={type: bed, length: 12 m, diameter: 1 m, bulkDensity: 750 kg/m3, pressureDrop: ergun} | 560.71071 | 0.228730 | 1.428331",
        "feed.T=150degC;feed.P=60bar;bed1.activity=1000;SET.phase=liquid | 431.98901 | 0.375938 | 0.173048",
        "feed.T=150degC;feed.P=60bar;bed1.activity=1000;SET.phase=bulk | 432.07246 | 0.379176 | 0.285074"
      })
  void itGivesTheAnswersOfTheDenseMethod(
      String settings, double temperature, double isomer, double propane) {
    List<String> all =
        settings == null
            ? List.of()
            : List.of(settings.replace("SET", "kinetics.sets.default").split(";"));
    Simulation run = SIXTY.withSettings(all).model().newSimulation();

    // A Jacobian that lacks a term still converges, but in many times the steps.
    assertThat(work(run).stiffSteps()).isBetween(10L, 120L);
    assertThat(run.get("product.T")).isCloseTo(temperature, within(1e-3));
    assertThat(run.get("product.flow.X1")).isCloseTo(isomer, within(5e-5));
    assertThat(run.get("product.flow.C3")).isCloseTo(propane, within(5e-5));
  }

  @Test
  void tenTimesTheSpeciesTakeAboutTheSameEvaluations() {
    int few = work(StiffNetwork.of(15).model().newSimulation()).evaluations();

    int many = work(StiffNetwork.of(150).model().newSimulation()).evaluations();

    assertThat(many).isLessThan(2 * few);
  }

  @Test
  void theDynamicBedComesToTheSteadyOne() {
    Simulation steady = SIXTY.model().newSimulation();
    Simulation dynamic = SIXTY.model().dynamic().newSimulation();
    dynamic.step(1);
    for (Simulation run : List.of(steady, dynamic)) {
      run.set("feed.T", 528.15);
    }

    dynamic.step(40_000);

    assertThat(dynamic.get("product.T")).isCloseTo(steady.get("product.T"), within(0.02));
    assertThat(dynamic.get("product.flow.X1"))
        .isCloseTo(steady.get("product.flow.X1"), within(1e-3));
  }

  private record Work(long stiffSteps, int evaluations) {}

  private static Work work(Simulation run) {
    List<String> lines = new ArrayList<>();
    Trace.during(lines::add, () -> run.get("product.T"));
    String last =
        lines.stream().filter(line -> line.endsWith("evaluations")).findAny().orElseThrow();
    return new Work(
        lines.stream().filter(line -> line.contains("stiff step")).count(),
        Integer.parseInt(last.replaceAll(".* in (\\d+) evaluations", "$1")));
  }
}
