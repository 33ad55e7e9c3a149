package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.data.Offset.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Case;

class SteadyBedTest {
  private static final double R = 8.31446261815324;

  /** A trace of pentane in nitrogen: isothermal, and nearly an ideal gas. */
  private static final String DILUTE =
      """
      format: 1
      name: dilute
      species: [N2, iC5, nC5]
      kinetics:
        sets:
          default:
            phase: vapor
            basis: mole-fraction
            rateUnit: mol/(kg.s)
            referenceT: 500 K
            families: {iso: {E: 0 J/mol}}
            reactions: {r1: {equation: nC5 <=> iC5, family: iso, k: 0.05}}
      feed: {T: 500 K, P: 2 bar, flows: {N2: 20 mol/s, nC5: 0.001 mol/s}}
      units:
        bed1: {type: bed, length: 1 m, diameter: 1 m, catalystMass: 600 kg, particleDiameter: 3 mm, pressureDrop: none}
      """;

  @TempDir Path folder;

  private Simulation dilute(String... settings) throws IOException {
    Path file = Files.writeString(folder.resolve("dilute.yaml"), DILUTE);
    return Case.load(file).withSettings(List.of(settings)).model().newSimulation();
  }

  private static Simulation penex(String... settings) {
    return Case.load("penex").withSettings(List.of(settings)).model().newSimulation();
  }

  @Test
  void aReversibleFirstOrderStepFollowsItsClosedForm() throws IOException {
    double constant =
        Math.exp(
            (SpeciesLibrary.get("nC5").gibbs(500) - SpeciesLibrary.get("iC5").gibbs(500))
                / (R * 500));
    double damkoehler = 0.05 * 600 / 20.001;
    double expected = constant / (1 + constant) * (1 - Math.exp(-damkoehler * (1 + 1 / constant)));
    assertThat(dilute().get("product.iC5Ratio")).isCloseTo(expected, offset(2e-4));
  }

  /** Nitrogen's viscosity at 500 K is 26.0 uPa s. */
  @Test
  void theAxialPressureDropIsErgunsForACompressibleGas() throws IOException {
    double flux = 20 * 0.0280134 / (Math.PI / 4);
    double friction = (150 * 0.6 * 26.0e-6 / 3e-3 + 1.75 * flux) * flux * 0.6 / (3e-3 * 0.064);
    double outlet = Math.sqrt(4e10 - 2 * friction * R * 500 / 0.0280134);
    Simulation run = dilute("units.bed1.pressureDrop=ergun");
    assertThat(run.get("bed1.deltaP")).isCloseTo(2e5 - outlet, withinPercentage(1.5));
    Map<String, Double> numbers = run.details().profiles().get(0).numbers();
    assertThat(numbers.get("Reynolds")).isCloseTo(flux * 3e-3 / 26.0e-6, withinPercentage(3));
    // Gases in packed beds have a pellet Peclet number near 2.
    assertThat(numbers.get("Peclet") * 3e-3).isCloseTo(2, withinPercentage(15));
  }

  @Test
  void theRadialPressureDropIsErgunsOverAnAnnulus() throws IOException {
    double perRadius = 20 * 0.0280134 / (2 * Math.PI);
    double viscous = 150 * 0.6 * 26.0e-6 / 3e-3 * perRadius * Math.log(0.5 / 0.1);
    double inertial = 1.75 * perRadius * perRadius * (1 / 0.1 - 1 / 0.5);
    double outlet =
        Math.sqrt(4e10 - 2 * (viscous + inertial) * 0.6 / (3e-3 * 0.064) * R * 500 / 0.0280134);
    Simulation run =
        dilute(
            "units.bed1.pressureDrop=ergun",
            "units.bed1.flow=radial",
            "units.bed1.innerDiameter=0.2 m");
    assertThat(run.get("bed1.deltaP")).isCloseTo(2e5 - outlet, withinPercentage(2));
  }

  @Test
  void aDropThatExceedsThePressureNamesTheBed() throws IOException {
    Simulation run = dilute("units.bed1.pressureDrop=ergun");
    run.set("feed.flow.N2", 500);
    assertThatThrownBy(() -> run.get("product.P"))
        .isInstanceOf(SolverException.class)
        .hasMessageStartingWith("bed1: the pressure drop exceeds");
    run.set("feed.flow.N2", 20);
    assertThat(run.get("product.P")).isBetween(1.9e5, 2e5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "as-printed"})
  void penexIsPhysicalAndConservesOverItsWholeRange(String set) {
    Simulation run = penex("kinetics.set=" + set);
    Random random = new Random(2);
    for (int point = 0; point < 60; point++) {
      double flow = 0.1 * Math.pow(50, random.nextDouble());
      Balances.scaleFeed(run, flow, point % 4 == 0 ? 0 : flow);
      run.set("feed.T", 293.15 + 280 * random.nextDouble());
      run.set("feed.P", 5e5 + 55e5 * random.nextDouble());
      Balances.assertPhysical(run);
      assertThat(Balances.sum(run, "product", Species::carbon))
          .isCloseTo(Balances.sum(run, "feed", Species::carbon), withinPercentage(1e-8));
      assertThat(Balances.sum(run, "product", Species::hydrogen))
          .isCloseTo(Balances.sum(run, "feed", Species::hydrogen), withinPercentage(1e-8));
    }
  }

  @Test
  void aSeparateFlashOfTheProductFindsTheEnthalpyThatEntered() {
    Simulation run = penex();
    Simulation check = penex();
    check.set("feed.T", run.get("product.T"));
    check.set("feed.P", run.get("product.P"));
    run.model()
        .species()
        .forEach(one -> check.set("feed.flow." + one.id(), run.get("product.flow." + one.id())));
    assertThat(check.get("feed.enthalpyFlow"))
        .isCloseTo(Balances.enthalpyIn(run), withinPercentage(1e-6));
  }

  @Test
  void theOutletIsContinuousThroughDryOut() {
    Simulation run = penex();
    run.set("feed.T", 450);
    assertThat(run.get("product.vaporFraction")).isLessThan(0.9);
    // Halving toward the steeper side would close in on a jump, were there one.
    for (double from = 450; from < 500; from += 2) {
      double low = from;
      double high = from + 2;
      for (int halving = 0; halving < 8; halving++) {
        double middle = (low + high) / 2;
        if (outlet(run, middle) - outlet(run, low) > outlet(run, high) - outlet(run, middle)) {
          high = middle;
        } else {
          low = middle;
        }
      }
      assertThat(outlet(run, high) - outlet(run, low)).as("at %s K", low).isBetween(0.0, 0.1);
    }
    assertThat(run.get("feed.vaporFraction")).isEqualTo(1);
  }

  private static double outlet(Simulation run, double inlet) {
    run.set("feed.T", inlet);
    return run.get("product.T");
  }

  @Test
  void withoutHydrogenBenzeneSurvives() {
    Simulation run = penex();
    run.set("feed.flow.H2", 0);
    assertThat(run.get("product.flow.BZ"))
        .isCloseTo(run.get("feed.flow.BZ"), withinPercentage(1e-6));
    assertThat(run.get("bed1.deltaT")).isBetween(0.0, 4.0);
  }

  @Test
  void aRunawayAndSpentHydrogenWarnThoughTheInletIsInsideTheWindow() {
    Simulation run = Case.load("zirconia").model().newSimulation();
    run.set("feed.T", 423.15);
    assertThat(run.warnings()).noneMatch(text -> text.startsWith("bed1 has"));
    run.set("bed1.activity", 100);
    assertThat(run.warnings())
        .noneMatch(text -> text.startsWith("feed.T") && text.contains("window"))
        .anyMatch(text -> text.startsWith("bed1 has run away"))
        .contains("bed1 has run out of hydrogen");
  }

  @Test
  void crackingAllOfTheLiquidWarnsEvenWhereGasTakesUpTheHeat() {
    Simulation run = Case.load("three-bed").model().newSimulation();
    run.set("feed.T", 473.15);
    assertThat(run.get("product.yield")).isLessThan(0.01);
    assertThat(run.warnings()).anyMatch(text -> text.contains("cracks more than half"));
  }

  @Test
  void aVariableOutsideBothRangesWarnsTwiceAndCountsOnce() {
    Simulation run = penex("feed.T=183degC");
    assertThat(run.warnings()).hasSize(2).allMatch(text -> text.startsWith("feed.T is 183 degC"));
    assertThat(run.get("outOfRange")).isEqualTo(1);
  }

  @Test
  void zeroFlowIsAState() {
    Simulation run = penex();
    Balances.scaleFeed(run, 0, 0);
    Balances.assertPhysical(run);
    assertThat(run.get("product.molarFlow")).isZero();
    assertThat(run.get("product.T")).isEqualTo(run.get("feed.T"));
    assertThat(run.details().profiles()).hasSize(1);
  }

  @Test
  void theDefaultToleranceIsMet() {
    Simulation usual = penex();
    Simulation tight = penex("solver.tolerance=1e-10");
    assertThat(usual.get("product.T")).isCloseTo(tight.get("product.T"), offset(4.5e-4));
    for (Species one : usual.model().species()) {
      assertThat(Balances.molePercent(usual, one))
          .isCloseTo(Balances.molePercent(tight, one), offset(1e-4));
    }
  }

  @Test
  void theProfileRunsFromTheInletToTheOutlet() {
    Simulation run = penex();
    List<Details.Point> points = run.details().profiles().get(0).points();
    assertThat(points.get(0).temperature()).isCloseTo(run.get("feed.T"), offset(1e-6));
    assertThat(points.get(points.size() - 1).temperature())
        .isCloseTo(run.get("product.T"), offset(1e-3));
    assertThat(points).extracting(Details.Point::position).isSorted();
  }

  @Test
  void outputsDependOnThePresentValuesAlone() {
    Simulation used = penex();
    for (double inlet : new double[] {560, 300, 440}) {
      used.set("feed.T", inlet);
      used.set("thermo.kijScale", 440 / inlet);
      assertThat(used.details().streams()).hasSize(2);
    }
    Simulation fresh = penex("feed.T=440");
    for (Variable variable : fresh.model().variables()) {
      assertThat(used.get(variable)).as(variable.name()).isEqualTo(fresh.get(variable));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aBadFlowIsRefusedAndChangesNothing(double flow) {
    Simulation run = penex();
    double before = run.get("product.T");
    assertThatThrownBy(() -> run.set("feed.flow.BZ", flow))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("feed.flow.BZ: expected a value from 0 kmol/h");
    assertThat(run.get("product.T")).isEqualTo(before);
  }
}
