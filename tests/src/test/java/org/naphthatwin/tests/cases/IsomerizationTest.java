package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;

/** What an engineer checks first in an isomerization case. */
class IsomerizationTest {
  private static final List<String> PENTANES = List.of("iC5", "nC5");
  private static final List<String> HEXANES = List.of("DMB22", "DMB23", "MP2", "MP3", "nC6");
  private static final List<String> OTHERS =
      List.of(
          "H2", "C1", "C2", "C3", "iC4", "nC4", "CP", "MCP", "BZ", "CH", "nC7", "MH2", "MCH",
          "TOL");

  static List<String> cases() {
    return List.of("zirconia", "zeolite", "alumina", "three-bed", "lead-lag", "baiji");
  }

  private static Simulation run(String name, String... settings) {
    return Case.load(name).withSettings(List.of(settings)).model().newSimulation();
  }

  private static void scale(Simulation run, String input, double factor) {
    run.set(input, factor * run.get(input));
  }

  private static double flow(Simulation run, Species one) {
    return run.get("product.flow." + one.id());
  }

  private static double volume(Species one) {
    return one.molarMass() / one.liquidDensity().orElseThrow();
  }

  /** What the product would gain in RON if its paraffins were at ideal-gas equilibrium. */
  private static double shortOfEquilibrium(Simulation run, double temperature) {
    double gain = 0;
    for (List<String> ids : List.of(PENTANES, HEXANES)) {
      List<Species> isomers = ids.stream().map(SpeciesLibrary::get).toList();
      double[] weights =
          isomers.stream()
              .mapToDouble(
                  one -> Math.exp(-one.gibbs(temperature) / (IdealGas.GAS_CONSTANT * temperature)))
              .toArray();
      double perWeight =
          isomers.stream().mapToDouble(one -> flow(run, one)).sum() / Arrays.stream(weights).sum();
      for (int i = 0; i < weights.length; i++) {
        Species one = isomers.get(i);
        gain +=
            (weights[i] * perWeight - flow(run, one))
                * volume(one)
                * (one.ron().orElseThrow() - run.get("product.RON"));
      }
    }
    return gain / run.get("product.stabilizedFlow");
  }

  @ParameterizedTest
  @CsvSource({
    // Its plant's catalyst was old; a fresh load is many times as active.
    "penex, 20, 120, 190",
    "zirconia, 1, 130, 180",
    "zeolite, 1, 220, 300",
    "alumina, 1, 120, 160",
    "three-bed, 1, 130, 180",
    "lead-lag, 1, 120, 190",
    "baiji, 1, 220, 300"
  })
  void octanePeaksBelowEquilibriumWhileYieldFalls(
      String name, int activity, int coldest, int hottest) {
    Simulation run = run(name, "bed1.activity=" + activity);
    List<Double> octane = new ArrayList<>();
    List<Double> yields = new ArrayList<>();
    // In a cold bed the hydrogen that rings take up can outweigh what cracks; carbon only leaves.
    List<Double> carbonKept = new ArrayList<>();
    for (int celsius = coldest; celsius <= hottest; celsius += 5) {
      run.set("feed.T", celsius + 273.15);
      octane.add(run.get("product.RON"));
      yields.add(run.get("product.yield"));
      carbonKept.add(
          run.model().species().stream()
              .filter(one -> one.carbon() >= 5)
              .mapToDouble(one -> one.carbon() * flow(run, one))
              .sum());
      // Equilibrium is best where it is coldest.
      double least = Math.min(run.get("feed.T"), run.get("product.T"));
      assertThat(shortOfEquilibrium(run, least)).as("at %d degC", celsius).isPositive();
    }
    int peak = octane.indexOf(Collections.max(octane));
    assertThat(peak).as("%s", octane).isBetween(1, octane.size() - 2);
    assertThat(octane.subList(0, peak + 1)).isSorted();
    assertThat(octane.subList(peak, octane.size())).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(carbonKept).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(yields.subList(peak, yields.size())).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(yields.get(yields.size() - 1)).isBetween(0.8, yields.get(0) - 0.01);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void moreCatalystActivityCostsYield(String name) {
    Simulation run = run(name);
    double before = run.get("product.yield");
    scale(run, "bed1.activity", 2);
    assertThat(run.get("product.yield")).isLessThan(before);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void moreBenzeneMeansMoreHeatAndThreeHydrogenEach(String name) {
    Simulation run = run(name);
    double rise = run.get("bed1.deltaT");
    double consumed = run.get("hydrogenConsumption");
    double added = 0.05 * run.get("feed.flow.nC5");
    run.set("feed.flow.BZ", run.get("feed.flow.BZ") + added);
    assertThat(run.get("bed1.deltaT")).isGreaterThan(rise + 1);
    assertThat(run.get("hydrogenConsumption")).isGreaterThan(consumed + 2.99 * added);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothSetsTakeAllSpeciesAndTheDefaultConvertsTheHeavyOnes(String name) {
    for (String set : List.of("as-printed", "default")) {
      Simulation run = run(name, "kinetics.set=" + set);
      double added = 0.02 * run.get("feed.flow.nC5");
      Stream.of(PENTANES, HEXANES, OTHERS)
          .flatMap(List::stream)
          .forEach(id -> run.set("feed.flow." + id, run.get("feed.flow." + id) + added));
      assertThat(run.get("atomClosure")).isLessThan(1e-10);
      assertThat(run.get("enthalpyClosure")).isLessThan(1e-6);
      for (String id :
          set.equals("default") ? List.of("BZ", "nC7", "CP", "nC6") : List.<String>of()) {
        assertThat(run.get("product.flow." + id)).as(id).isLessThan(run.get("feed.flow." + id));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFeedOutsideTheWindowRunsWithAWarning(String name) {
    Simulation run = run(name);
    assertThat(run.warnings()).isEmpty();
    run.set("feed.T", 373.15);
    assertThat(run.get("product.RON")).isGreaterThan(60);
    assertThat(run.warnings()).anyMatch(text -> text.contains("catalyst's operating window"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zirconia", "zeolite", "alumina"})
  void theCatalystDeclinesWithTheFeedThatItHasProcessed(String name) {
    Simulation run = run(name);
    double fresh = run.get("product.DMB22Ratio");
    run.set("bed1.feedProcessed", 3 * 365 * 86_400 * run.get("feed.volumeFlow"));
    assertThat(run.get("bed1.remainingActivity")).isBetween(0.45, 0.7);
    assertThat(run.get("product.DMB22Ratio")).isLessThan(fresh - 0.01);
  }

  @Test
  void poresSlowBaijisReactions() {
    double open = run("baiji", "units.bed1.effectiveness=none").get("product.iC5Ratio");
    double asBuilt = run("baiji").get("product.iC5Ratio");
    double coarse =
        run("baiji", "units.bed1.particleDiameter=18 mm", "units.bed1.particleLength=35 mm")
            .get("product.iC5Ratio");
    assertThat(asBuilt).isLessThan(open).isGreaterThan(coarse + 0.03);
  }

  @Test
  void aHotLeadBedDriesOutWithAWarningButDoesNotRunAway() {
    Simulation run = run("lead-lag", "feed.T=180 degC");
    assertThat(run.get("bed1.deltaT")).isBetween(35.0, 55.0);
    assertThat(run.get("product.hydrogenRatio")).isGreaterThan(0.1);
    assertThat(run.warnings()).anyMatch(text -> text.startsWith("bed1 runs dry"));

    Simulation wet = run("lead-lag", "feed.T=180 degC", "feed.P=32 bar", "feed.hydrogenRatio=0.2");
    assertThat(wet.get("bed1.deltaT")).isLessThan(20);
    assertThat(wet.warnings()).noneMatch(text -> text.contains("dry"));
  }

  @Test
  void aFarHotterLeadBedStillRunsAwayUntilItsHydrogenIsSpent() {
    Simulation run = run("lead-lag", "feed.T=205 degC");
    assertThat(run.get("bed1.deltaT")).isGreaterThan(100);
    assertThat(run.get("product.hydrogenRatio")).isLessThan(0.01);
  }

  @Test
  void theHottestPointIsHeldAgainstTheWindow() {
    assertThat(run("zirconia", "feed.T=140 degC").warnings())
        .filteredOn(text -> text.contains("operating window"))
        .singleElement()
        .matches(text -> text.startsWith("bed1.maxT"));
  }

  @Test
  void aDynamicBedWarnsWhenItIsDryToo() {
    Case dynamic = Case.load("lead-lag").withSettings(List.of("feed.T=175 degC"));
    assertThat(dynamic.model().dynamic().newSimulation().warnings())
        .anyMatch(text -> text.startsWith("bed1 runs dry"));
  }

  @Test
  void aTraceOfWaterTakesYearsToKillTheCatalyst() {
    Simulation run = run("lead-lag", "feed.poison=1e-6", "bed1.timeOnStream=365 d");
    assertThat(run.get("bed1.remainingActivity")).isBetween(0.8, 0.85);
  }

  @Test
  void heavyEndsCostLeadLagLessThanAnOctaneNumber() {
    Simulation run = run("lead-lag");
    double before = run.get("product.RON");
    double mass = run.get("feed.massFlow");
    run.set("feed.flow.MCH", 0.03 * mass / SpeciesLibrary.get("MCH").molarMass());
    run.set("feed.flow.TOL", 0.02 * mass / SpeciesLibrary.get("TOL").molarMass());
    assertThat(run.get("product.RON")).isGreaterThan(before - 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"penex", "zirconia", "zeolite", "alumina", "three-bed", "lead-lag", "baiji"})
  void tolueneSaturatesWithAboutTheHeatOfBenzene(String name) {
    Simulation run = name.equals("penex") ? run(name, "feed.benzeneTrust=1") : run(name);
    double rise = run.get("bed1.deltaT");
    double added = 0.02 * run.get("feed.flow.nC5");
    double benzene = run.get("feed.flow.BZ");
    run.set("feed.flow.BZ", benzene + added);
    double byBenzene = run.get("bed1.deltaT") - rise;
    run.set("feed.flow.BZ", benzene);
    run.set("feed.flow.TOL", added);
    assertThat((run.get("bed1.deltaT") - rise) / byBenzene).isBetween(0.5, 1.2);
    assertThat(run.get("product.flow.TOL")).isLessThan(0.1 * added);
    assertThat(run.get("product.flow.MCH")).isPositive();
    assertThat(run.get("atomClosure")).isLessThan(1e-10);
  }
}
