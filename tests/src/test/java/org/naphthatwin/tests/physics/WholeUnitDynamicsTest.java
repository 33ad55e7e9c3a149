package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The whole units in time: at rest, in upsets, and under any host. */
class WholeUnitDynamicsTest {
  private static final String ISOM = "isom-unit";
  private static final String REFORMER = "reformer-unit";
  private static final String LETDOWN = "letdown.pressureControl.";
  private static final double BAR = 1e5;

  // A restore into the same simulation does not solve the steady case again.
  private static final Map<String, Simulation> RUNS = new HashMap<>();
  private static final Map<String, byte[]> STARTS = new HashMap<>();

  @TempDir Path folder;

  private static Simulation atRest(String name) {
    Simulation run =
        RUNS.computeIfAbsent(
            name, key -> Flowsheets.inTime(Case.load(key).model()).newSimulation());
    if (!STARTS.containsKey(name)) {
      run.step(0);
      STARTS.put(name, run.save());
    }
    run.restore(STARTS.get(name));
    return run;
  }

  private Model isomWith(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("own.yaml"), "format: 1\nextends: isom-unit\n" + text);
    return Flowsheets.inTime(Case.load(file.toString()).model());
  }

  private static void scale(Simulation run, String feed, double factor) {
    for (Variable flow : run.model().variables().all(Owner.stream(feed), Kind.SPECIES_FLOW)) {
      run.set(flow, factor * flow.start());
    }
  }

  /** The least and the greatest value of an output over a time, at whose end the ledger closes. */
  private static double[] watch(Simulation run, String output, int seconds) {
    double[] extremes = {run.get(output), run.get(output)};
    for (int passed = 0; passed < seconds; passed += 10) {
      run.step(10);
      extremes[0] = Math.min(extremes[0], run.get(output));
      extremes[1] = Math.max(extremes[1], run.get(output));
    }
    advance(run, 0);
    return extremes;
  }

  private static void advance(Simulation run, double seconds) {
    run.step(seconds);
    assertThat(run.get("atomClosure")).isLessThan(1e-8);
    assertThat(run.get("enthalpyClosure")).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {ISOM, REFORMER})
  void itStartsAtTheSteadySolutionAndRestsThereForEightHours(String name) {
    Simulation run = atRest(name);
    Simulation steady = run.model().steady().newSimulation();
    for (Variable output : steady.model().variables().withRole(Variable.Role.OUTPUT)) {
      if (!output.name().equals("recyclePasses")) {
        double expected = steady.get(output);
        assertThat(run.get(output))
            .as(output.name())
            .isCloseTo(expected, within(2e-3 * Math.abs(expected) + 1e-3));
      }
    }
    advance(run, 8 * 3600);
    for (Variable outlet : steady.model().variables().all(Kind.OUTLET_TEMPERATURE)) {
      assertThat(run.get(outlet)).as(outlet.name()).isCloseTo(steady.get(outlet), within(0.2));
    }
    assertThat(run.get("product.RON")).isCloseTo(steady.get("product.RON"), within(0.05));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {ISOM, REFORMER})
  void depressuringTripsTheFeedAndHalvesThePressureInAQuarterOfAnHour(String name) {
    Simulation run = atRest(name);
    double before = run.get("bed1.P");
    run.set("depressure.opening", 1);
    advance(run, 900);
    assertThat(run.get("bed1.P")).isLessThan(before / 2);
    assertThat(run.get("feed.massFlow")).isZero();
    assertThat(run.get("heater1.duty")).isZero();
    assertThat(run.get("flare.massFlow")).isPositive();
  }

  @Test
  void theReliefHoldsABlockedOutletWithinATenthOfItsSetting() throws IOException {
    Simulation run = isomWith("values: {relief.setting: 34 bar}").newSimulation();
    run.set(LETDOWN + "manual", 1);
    run.set(LETDOWN + "manualOpening", 0);
    double highest = watch(run, LETDOWN + "measured", 900)[1];
    assertThat(highest - BAR).isBetween(33 * BAR, 1.1 * 33 * BAR);
    assertThat(run.warnings()).anyMatch(text -> text.contains("relieves to the flare"));
  }

  @Test
  void lostMakeUpGasDipsThePressureAndStarvesTheBeds() throws IOException {
    Simulation run = isomWith("report: [effluent]").newSimulation();
    double before = run.get("bed1.P");
    assertThat(run.get("effluent.moleFraction.H2")).isGreaterThan(0.05);
    scale(run, "makeUp", 0);
    assertThat(watch(run, "bed1.P", 1800)[0]).isLessThan(before - BAR);
    // The beds hold about half an hour of liquid, which must push the gas out ahead of it.
    advance(run, 1800);
    assertThat(run.get("effluent.moleFraction.H2")).isLessThan(0.01);
  }

  @Test
  void itComesBackAfterBeingCooledAndDepressured() {
    Simulation run = atRest(ISOM);
    double hot = run.get("heater1.T");
    double lead = run.get("bed1.outletT");
    double lag = run.get("bed2.outletT");
    double octane = run.get("product.RON");
    run.set("heater1.T", 310);
    advance(run, 7200);
    run.set("depressure.opening", 1);
    advance(run, 1800);
    assertThat(run.get("bed1.P")).isLessThan(8 * BAR);
    run.set("depressure.opening", 0);
    scale(run, "feed", 0);
    advance(run, 1800);
    run.set("heater1.T", hot);
    scale(run, "feed", 0.5);
    advance(run, 3600);
    scale(run, "feed", 1);
    advance(run, 3600);
    // The rings in the recycle swing for the rest of the day, and the lead bed's heat with them.
    for (int hour = 2; hour <= 16; hour++) {
      advance(run, 3600);
      assertThat(run.get("bed1.outletT")).isCloseTo(lead, within(3.0));
      assertThat(run.get("bed2.outletT")).isCloseTo(lag, within(0.5));
    }
    assertThat(run.get("product.RON")).isCloseTo(octane, within(0.05));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aRunawayRaisesThePressureDespiteItsController() throws IOException {
    // The usual heater is too small to start one.
    Simulation run =
        isomWith("values: {heater1.temperatureControl.designOpening: 5 %}").newSimulation();
    double before = run.get("bed1.P");
    run.set("heater1.T", run.get("heater1.T") + 75);
    scale(run, "makeUp", 2.4);
    run.set("cooler1.temperatureControl.manual", 1);
    run.set("cooler1.temperatureControl.manualOpening", 0);
    assertThat(watch(run, "bed1.P", 3600)[1]).isGreaterThan(before + 2 * BAR);
    assertThat(run.get("bed1.maxT")).isGreaterThan(run.get("bed1.inletT") + 50);
  }

  @Test
  void theReformerLosesItsRecycleGasWithItsCompressor() {
    Simulation run = atRest(REFORMER);
    run.set("compressor.speed", 0);
    advance(run, 120);
    assertThat(run.get("recycleGas.massFlow")).isZero();
    assertThat(run.problems()).anyMatch(problem -> problem.kind() == Problem.Kind.OUTSIDE_WINDOW);
  }

  @Test
  void aRestoredRunRepeatsItsBitsAtAnyStepOfTheHost() {
    Simulation run = atRest(ISOM);
    run.set("depressure.opening", 0.5);
    run.step(30.4);
    run.set("depressure.opening", 0);
    byte[] saved = run.save();
    run.step(60);
    Simulation other = run.model().newSimulation();
    for (double step : new double[] {0.3, 1, 60}) {
      other.restore(saved);
      for (long k = Math.round(60 / step); k > 0; k--) {
        other.step(step);
        other.get("bed1.P");
      }
      for (Variable variable : run.model().variables()) {
        assertThat(other.get(variable)).as(variable.name()).isEqualTo(run.get(variable));
      }
    }
  }

  @Test
  void statedControllersAndInterlocksAct() throws IOException {
    Simulation run =
        isomWith(
                """
                controllers:
                  gasRatio: {measure: pumped.massFlow, adjust: makeUp.flow.H2, action: ratio,
                    range: [0 kmol/h, 300 kmol/h]}
                  inlet: {measure: bed2.inletT, adjust: cooler1.T, action: reverse,
                    span: [100 degC, 200 degC], range: [100 degC, 200 degC], gain: 0.5, integralTime: 60 s}
                interlocks:
                  highPressure: {measure: bed1.P, above: 35.5 bar, delay: 5 s, set: {depressure.opening: 100 %}}
                """)
            .newSimulation();
    double ratio = run.get("makeUp.flow.H2") / run.get("pumped.massFlow");
    run.set("inlet.setpoint", 415);
    scale(run, "feed", 0.9);
    advance(run, 900);
    assertThat(run.get("bed2.inletT")).isCloseTo(415, within(0.2));
    assertThat(run.get("gasRatio.output"))
        .isLessThan(0.98 * run.get("makeUp.flow.H2"))
        .isCloseTo(ratio * run.get("pumped.massFlow"), withinPercentage(0.1));
    assertThat(run.get("highPressure.tripped")).isZero();

    run.set(LETDOWN + "setpoint", 36 * BAR);
    advance(run, 400);
    assertThat(run.warnings()).contains("highPressure has tripped");
    assertThat(run.get("bed1.P")).isLessThan(33 * BAR);
    run.set("highPressure.reset", 1);
    advance(run, 2);
    assertThat(run.get("highPressure.tripped")).isZero();
  }

  @Test
  void aTimeSeriesMayNameWhatOnlyTheDynamicFormHas() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("trip.csv"), "time [s],depressure.opening [%]\n0,0\n60,100\n");
    Case plant = Case.load(ISOM).inTime();
    Variable opening = plant.model().variables().get("depressure.opening");
    try (PlantFile file = PlantFile.open(rows, plant, ReadOptions.DEFAULT)) {
      assertThat(file).extracting(row -> row.inputs().get(opening)).containsExactly(0.0, 1.0);
    }
  }

  @Test
  void whatARunCannotFollowIsRefused() {
    Simulation run = atRest(REFORMER);
    run.step(1);
    assertThatThrownBy(() -> run.set("stabilizer.bottomsC4", 0.02))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("stabilizer.bottomsC4 only sizes");
    assertThatThrownBy(
            () ->
                isomWith(
                    "interlocks: {low: {measure: bed1.P, below: 9 bar, set: {letdown.P: 9 bar}}}"))
        .hasMessageContaining("letdown.P is not an input that can change");
    assertThatThrownBy(() -> Flowsheets.inTime(Case.load("lead-lag-dih").model()))
        .hasMessageContaining("has no dynamic form, since");
    assertThatThrownBy(() -> Case.load(ISOM).model().dynamic())
        .hasMessageContaining("run --dynamic");
  }
}
