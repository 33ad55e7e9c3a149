package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.PhaseState;

/** Each unit against what can be worked out by hand, and the faults of a case that joins them. */
class UnitsTest {
  private static final double EACH = 100 / 3.6;
  private static final String COLUMN =
      "tower: {type: column, to: [top, bottoms], P: 1 atm, light: {nC5: 95 %}, heavy: {nC6: 90 %}}";

  private SmallCases cases;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    cases = new SmallCases(folder);
  }

  @Test
  void aBinaryColumnFollowsTheTextbook() {
    Simulation run = cases.run("top, bottoms", COLUMN);
    run.set("feed.flow.iC5", 0);
    run.set("feed.flow.CH", 0);
    assertThat(run.get("top.flow.nC5")).isCloseTo(0.95 * EACH, within(1e-9));
    assertThat(run.get("bottoms.flow.nC6")).isCloseTo(0.90 * EACH, within(1e-9));
    // The measured vapor pressures give a volatility of about 2.9, which the EOS softens a little.
    double alpha = Math.exp(Math.log(19 * 9) / run.get("tower.minimumStages"));
    assertThat(alpha).isBetween(2.6, 3.0);
    double top = 0.95 / 1.05;
    double least = (top / 0.5 - alpha * (1 - top) / 0.5) / (alpha - 1);
    assertThat(run.get("tower.minimumReflux")).isCloseTo(least, withinPercentage(1e-6));
    assertThat(run.get("tower.refluxRatio")).isCloseTo(1.2 * least, withinPercentage(1e-6));
    // Eduljee's fit to Gilliland's chart is independent of the one in use.
    double y = 0.75 * (1 - Math.pow(0.2 * least / (1.2 * least + 1), 0.5668));
    assertThat(run.get("tower.stages"))
        .isCloseTo((run.get("tower.minimumStages") + y) / (1 - y), withinPercentage(5));
    // The latent heat of n-pentane is 25.8 kJ/mol, and of n-hexane 28.9.
    double vapor = 1.05 * EACH * (1 + 1.2 * least);
    assertThat(-run.get("tower.condenserDuty") / vapor).isBetween(25.5e3, 28e3);
    assertThat(run.get("tower.reboilerDuty") + run.get("tower.condenserDuty"))
        .isCloseTo(
            run.get("top.enthalpyFlow")
                + run.get("bottoms.enthalpyFlow")
                - run.get("feed.enthalpyFlow"),
            within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out|{type: mixer, from: [low, high], to: out, P: 10 bar}",
        "out|{type: mixer, from: [high, low], to: out}",
        "high, up, down|{type: flash, from: low, to: [up, down], P: 10 bar}",
        "high, up, down|{type: column, from: low, to: [up, down], P: 10 bar, light: {nC5: 95 %}, heavy: {nC6: 90 %}}"
      })
  void pressureGainedWithNoWorkIsWarnedOf(String leaving, String unit) {
    String split = "tee: {type: splitter, to: [branch, high], shares: {branch: 50 %}}";
    String valve = "valve: {type: valve, from: branch, to: low, P: 2 bar}";
    Simulation run = cases.run(leaving, split, valve, "last: " + unit);
    assertThat(run.warnings()).as("a liquid's pump is understood").isEmpty();
    run.set("valve.P", 0.5e5);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("last takes low from 0.5 bar up to 10 bar", "compressor");
    run.set("tee.branchShare", 0);
    assertThat(run.warnings()).as("nothing flows there").isEmpty();

    String pump = "pump: {type: pump, pressureRise: 0.01 bar}";
    assertThat(cases.run(leaving, pump, split, valve, "last: " + unit).warnings())
        .as("a case that states pumps must state them all")
        .singleElement()
        .asString()
        .contains("last takes low from 2 bar", "give it a pump");
  }

  @Test
  void anInsertedUnitThatDividesMustSayWhichOutletGoesOn() {
    String cooler = "cooler: {type: cooler, to: cooled, T: 30 degC}";
    String tower = COLUMN.replace("to: [top, bottoms]", "before: cooler, to: %s");
    assertThatThrownBy(() -> cases.run("cooled, top", cooler, tower.replace("%s", "top")))
        .hasMessageContaining("feed in the place of the one that goes on");
    Simulation bottoms = cases.run("cooled, top", cooler, tower.replace("%s", "[top, feed]"));
    assertThat(bottoms.get("cooled.flow.nC6")).isCloseTo(0.9 * EACH, within(1e-9));
    Simulation top = cases.run("cooled, rest", cooler, tower.replace("%s", "[feed, rest]"));
    assertThat(top.get("cooled.flow.nC6")).isCloseTo(0.1 * EACH, within(1e-9));
  }

  @Test
  void otherSpeciesDivideByTheirVolatility() {
    Simulation run = cases.run("top, bottoms", COLUMN.replace("nC5", "iC5"));
    assertThat(run.get("top.flow.nC5") / EACH).isBetween(0.6, 0.95);
    assertThat(run.get("top.flow.CH") / EACH).isBetween(1e-4, 0.1);
    // A species between the keys must not make the reflux jump as it vanishes.
    run.set("feed.flow.nC5", 1e-4);
    double withTrace = run.get("tower.minimumReflux");
    run.set("feed.flow.nC5", 0);
    assertThat(run.get("tower.minimumReflux")).isCloseTo(withTrace, withinPercentage(0.01));
  }

  @Test
  void aColumnWithNothingToSendOverheadStaysWithinItsRanges() {
    Simulation run = cases.run("top, bottoms", COLUMN.replace("nC5", "iC5").replace("nC6", "nC5"));
    run.set("feed.flow.iC5", 0);
    run.set("feed.flow.nC5", 0);
    assertThat(run.get("bottoms.molarFlow")).isCloseTo(2 * EACH, within(1e-3));
    for (Variable output : run.model().variables().withRole(Variable.Role.OUTPUT)) {
      assertThat(run.get(output)).as(output.name()).isBetween(output.min(), output.max());
    }
  }

  @Test
  void aSideDrawMeetsBothCuts() {
    Simulation run =
        cases.run(
            "top, side, bottoms",
            COLUMN
                .replace("top, ", "top, side, ")
                .replace("%}}", "%}, side: {light: {nC6: 80 %}, heavy: {CH: 85 %}}}"));
    assertThat(run.get("side.flow.nC6")).isCloseTo(0.9 * 0.8 * EACH, within(1e-9));
    assertThat(run.get("side.T")).isStrictlyBetween(run.get("top.T"), run.get("bottoms.T"));
    assertThat(run.get("tower.stages"))
        .isGreaterThan(cases.run("top, bottoms", COLUMN).get("tower.stages"));
  }

  @Test
  void anAdsorberMeetsItsRecoveryAndPurity() {
    Simulation run =
        cases.run(
            "normals, rest",
            "sieve: {type: adsorber, to: [normals, rest], recovery: 90 %, purity: 96 %}");
    assertThat(run.get("normals.flow.nC6")).isCloseTo(0.9 * EACH, within(1e-9));
    assertThat(0.9 * EACH * (0.07214878 + 0.08617536) / run.get("normals.massFlow"))
        .isCloseTo(0.96, within(1e-9));
    run.set("sieve.purity", 0.2);
    assertThatThrownBy(() -> run.get("normals.T"))
        .hasMessageStartingWith("sieve: impossible split");
  }

  @Test
  void anExchangerAroundAHeaterKeepsItsApproach() {
    Simulation run =
        cases.run(
            "",
            "recovery: {type: exchanger, from: [feed, hot], to: [warm, product], approach: 15 K}",
            "heater1: {type: heater, to: hot, T: 100 degC}");
    // The same liquid is on both sides and holds more heat when hotter, so the hot end pinches.
    assertThat(run.get("warm.T")).isCloseTo(358.15, within(1e-5));
    assertThat(run.get("product.T")).isStrictlyBetween(328.15, 332.15);
    assertThat(run.get("heater1.duty"))
        .isCloseTo(run.get("product.enthalpyFlow") - run.get("feed.enthalpyFlow"), within(1.0));
  }

  /** In kmol/h. With no hydrogen the cold side starts to boil; with it, only the hot side bends. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 100", "30, 100", "300, 100"})
  void andKeepsItWhereThePinchLiesInside(double hydrogen, double others) {
    Simulation run =
        cases.run(
            "",
            "recovery: {type: exchanger, from: [feed, hot], to: [warm, product], approach: 10 K}",
            "heater1: {type: heater, to: hot, T: 250 degC}");
    Fluid fluid = Fluid.of("H2", "iC5", "nC5", "nC6", "CH");
    double[] flows = {hydrogen / 3.6, others / 3.6, EACH, others / 3.6, 0};
    for (int i = 0; i < flows.length; i++) {
      run.set("feed.flow." + fluid.species().get(i).id(), flows[i]);
    }
    Flash flash = new Flash(fluid);
    PhaseState cold = new PhaseState(flows.length);
    PhaseState hot = new PhaseState(flows.length);
    double moles = run.get("feed.molarFlow");
    double least = Double.MAX_VALUE;
    for (int k = 0; k <= 2000; k++) {
      double passed = run.get("recovery.duty") * k / 2000;
      flash.atEnthalpy(flows, (run.get("feed.enthalpyFlow") + passed) / moles, 10e5, cold);
      flash.atEnthalpy(flows, (run.get("product.enthalpyFlow") + passed) / moles, 10e5, hot);
      least = Math.min(least, hot.temperature() - cold.temperature());
    }
    assertThat(least).isBetween(9.999, 10.1);
  }

  @Test
  void aDrumPartsAPureFluidThatADutyHasHalfBoiled() {
    Simulation run =
        cases.run(
            "gas, liquid",
            "heater1: {type: heater, duty: 650 kW}",
            "drum: {type: flash, to: [gas, liquid], P: 5 bar}");
    for (String other : new String[] {"iC5", "nC6", "CH"}) {
      run.set("feed.flow." + other, 0);
    }
    assertThat(run.get("gas.molarFlow") / EACH).isBetween(0.3, 0.8);
    assertThat(
            run.get("gas.enthalpyFlow")
                + run.get("liquid.enthalpyFlow")
                - run.get("feed.enthalpyFlow"))
        .isCloseTo(650e3, within(0.1));
  }

  /** Temperature and pressure do not tell how much of a pure fluid has boiled. */
  @ParameterizedTest
  @CsvSource({"0, 3", "0, 5", "1e-9, 4", "1e-4, 6"})
  void aSplitterKeepsThePhasesOfAFluidThatBoils(double impurity, double bars) {
    Simulation run =
        cases.run(
            "some, liquid, gas, drained",
            "heater1: {type: heater, duty: 650 kW}",
            "tee: {type: splitter, to: [rest, some], shares: {rest: 70 %}}",
            "drum: {type: flash, to: [gas, pool]}",
            "drain: {type: splitter, from: pool, to: [liquid, drained], shares: {liquid: 50 %}}");
    run.set("feed.P", bars * 1e5);
    run.set("feed.flow.iC5", impurity);
    run.set("feed.flow.nC6", 0);
    run.set("feed.flow.CH", 0);
    assertThat(run.get("some.vaporFraction"))
        .isBetween(0.3, 0.9)
        .isCloseTo(run.get("gas.molarFlow") / (0.7 * (EACH + impurity)), within(1e-9));
    assertThat(run.get("drained.vaporFraction")).isZero();
    assertThat(run.get("enthalpyClosure")).isLessThan(1e-8);
  }

  @Test
  void anExchangerSuperheatsThePureVaporOfADrum() {
    Simulation run =
        cases.run(
            "liquid",
            "boiler: {type: heater, duty: 650 kW}",
            "drum: {type: flash, to: [gas, liquid]}",
            "recovery: {type: exchanger, from: [gas, hot], to: [warm, product], approach: 15 K}",
            "heater1: {type: heater, to: hot, T: 200 degC}");
    for (String other : new String[] {"iC5", "nC6", "CH"}) {
      run.set("feed.flow." + other, 0);
    }
    for (double pressure = 3e5; pressure < 6e5; pressure += 2.5e4) {
      run.set("feed.P", pressure);
      assertThat(run.get("warm.T")).as("at %s Pa", pressure).isCloseTo(458.15, within(1e-4));
    }
  }

  @Test
  void aSlowRecycleReachesItsClosedFormInFewPasses() {
    Simulation run =
        cases.run(
            "",
            "join: {type: mixer, from: [feed, back]}",
            "tee: {type: splitter, to: [back, product], shares: {back: 95 %}}");
    assertThat(run.get("recycleRatio")).isCloseTo(19, within(1e-6));
    // Plain substitution would take about 400.
    assertThat(run.get("recyclePasses")).isLessThan(15);
  }

  @Test
  void nestedRecyclesSettle() {
    Simulation run =
        cases.run(
            "",
            "outer: {type: mixer, from: [feed, far]}",
            "inner: {type: mixer, from: [outerOut, near]}",
            "first: {type: splitter, to: [near, on], shares: {near: 50 %}}",
            "second: {type: splitter, from: on, to: [far, product], flows: {far: 400 kmol/h}}");
    assertThat(run.get("recycleRatio")).isCloseTo(1 + 2, within(1e-6));
  }

  @Test
  void aSpeciesWithNoWayOutIsNamedAndNothingIsShown() {
    Simulation run =
        cases.run(
            "",
            "join: {type: mixer, from: [feed, back]}",
            "trap: {type: separator, to: [back, product], shares: {CH: 100 %, nC6: 50 %}}");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> run.get("product.massFlow"))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("recycle of back does not settle: CH builds up");
    }
    run.set("feed.flow.CH", 0);
    assertThat(run.get("product.molarFlow")).isCloseTo(3 * EACH, within(1e-6));
  }

  @Test
  void hydrogenInATotalCondenserNamesTheColumn() {
    Simulation run = cases.run("top, bottoms", COLUMN);
    run.set("feed.flow.H2", 10);
    assertThatThrownBy(() -> run.get("top.T"))
        .hasMessageStartingWith("tower: impossible split")
        .hasMessageContaining("condense");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {type: flash, to: [gas, product]}                       | the stream gas is dangling
      {type: mixer, from: [warm, bck], to: product}           | unknown stream 'bck'
      {type: mixer, from: [warm, feed], to: product}          | first already takes the stream feed
      {type: cooler, T: 30 degC, to: warm}                    | warm already has a source
      {type: flash, to: product}                              | expected 'to' with [vapor, liquid]
      {type: cooler, duty: 5 kW}                              | negative for a cooler
      {type: splitter, to: [a, b, product], shares: {a: 60 %, b: 50 %}}                       | sum to 110 %
      {type: column, to: [a, product], P: 2 bar, light: {nC6: 90 %}, heavy: {nC5: 90 %}}  | light key nC6 to boil below
      {type: column, to: [a, product], P: 2 bar, light: {nC5: 100 %}, heavy: {nC6: 90 %}} | no number of stages
      {type: column, to: [a, product], P: 2 bar, light: {nC5: 40 %}, heavy: {nC6: 50 %}}  | more than 100 %
      {type: column, to: [a, product], P: 2 bar, light: {nC5: 90 %, nC6: 9 %}, heavy: {CH: 90 %}} | found nC5 and nC6
      """)
  void aFaultNamesItsLineAndUnit(String unit, String message) {
    String leaving = unit.contains("[a, b") ? "a, b" : unit.contains("[a,") ? "a" : "";
    assertThatThrownBy(
            () ->
                cases.run(
                    leaving, "first: {type: heater, T: 50 degC, to: warm}", "second: " + unit))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("small.yaml:8: units.second")
        .hasMessageContaining(message);
  }

  @Test
  void aLoopThatTheFeedNeverReachesIsRefused() {
    assertThatThrownBy(
            () ->
                cases.run(
                    "",
                    "first: {type: heater, T: 50 degC, to: product}",
                    "lost: {type: heater, T: 50 degC, from: round, to: round}"))
        .hasMessageContaining("nothing from the feed reaches lost");
  }

  @Test
  void aCaseCanDefineALumpAndStateInteractions() {
    String yaml =
        """
        format: 1
        name: lumps
        species: [hydrogen, {id: lump, like: n-hexane, Tc: 520 K, Cp: {300 K: 150 J/mol/K, 800 K: 300 J/mol/K}}]
        thermo: {constants: {H2: {lump: 0.3}}}
        feed: {T: 100 degC, P: 30 bar, flows: {H2: 1 mol/s, lump: 4 mol/s}}
        units: {drum: {type: flash}}
        """;
    Simulation run = cases.load(yaml);
    assertThat(run.model().species().get(1).heatCapacity(550)).isCloseTo(225, within(1e-9));
    double dissolved = run.get("liquid.flow.H2");
    run.set("thermo.kij.H2.lump", 0);
    assertThat(run.get("liquid.flow.H2"))
        .isGreaterThan(1.1 * dissolved)
        .isEqualTo(
            cases.load(yaml.replace("{constants", "{kij: none, constants")).get("liquid.flow.H2"));
    assertThatThrownBy(() -> cases.load(yaml.replace("like: n-hexane, ", "")))
        .hasMessageContaining("small.yaml:3")
        .hasMessageContaining("expected the key 'Tb'");
  }
}
