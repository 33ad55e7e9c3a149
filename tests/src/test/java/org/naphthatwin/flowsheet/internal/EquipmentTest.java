package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.IdealGas;

class EquipmentTest {
  private static final double R = IdealGas.GAS_CONSTANT;

  @TempDir Path folder;

  private Simulation alone(String state, String flows, String unit) {
    return WrittenCases.run(
        folder,
        "name: one\nspecies: [H2, C1, C3, nC6]\nthermo: {eos: PR}\n"
            + ("feed: {" + state + ", flows: {" + flows + "}}\nunits: {unit: {" + unit + "}}\n"));
  }

  @Test
  void aCompressorOfHydrogenDoesAnIdealGasesWork() {
    Simulation run =
        alone(
            "T: 320 K, P: 1 bar", "H2: 100 mol/s", "type: compressor, P: 2 bar, efficiency: 80 %");
    double cp = 29.1;
    double ideal = 100 * cp * 320 * (Math.pow(2, R / cp) - 1);
    assertThat(run.get("unit.work")).isCloseTo(ideal / 0.8, withinPercentage(0.2));
    assertThat(run.get("product.T")).isCloseTo(320 + ideal / 0.8 / 100 / cp, within(0.4));
    assertThat(run.get("enthalpyClosure")).isLessThan(1e-7);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aPumpDoesVolumeTimesPressure() {
    Simulation run =
        alone("T: 20 degC, P: 2 bar", "nC6: 100 mol/s", "type: pump, pressureRise: 30 bar");
    // n-Hexane has 659.4 kg/m3 at 20 degC.
    assertThat(run.get("unit.work"))
        .isCloseTo(100 * 0.086175 / 659.4 * 30e5 / 0.75, withinPercentage(2));
    assertThat(run.get("product.P")).isEqualTo(32e5);
    run.set("feed.flow.H2", 5);
    assertThat(run.problems()).extracting(Problem::kind).containsExactly(Problem.Kind.WRONG_PHASE);
  }

  @Test
  void machinesFindTheirIsentropeFromAnyState() {
    Simulation run =
        alone(
            "T: 300 K, P: 2 bar",
            "nC6: 1 mol/s",
            "type: compressor, pressureRise: 1 bar, efficiency: 100 %");
    Random random = new Random(2);
    for (int k = 0; k < 500; k++) {
      for (String species : List.of("H2", "C1", "C3")) {
        run.set("feed.flow." + species, random.nextBoolean() ? 0 : 10 * random.nextDouble());
      }
      double pressure = 1e5 + 30e5 * random.nextDouble();
      double temperature = 280 + 250 * random.nextDouble();
      double rise = 4 * pressure * random.nextDouble();
      run.set("feed.T", temperature);
      run.set("feed.P", pressure);
      run.set("unit.pressureRise", rise);
      // The volume only shrinks on the way, and Z is near 1 at most.
      assertThat(run.get("unit.work"))
          .isBetween(0.0, 1.05 * run.get("feed.molarFlow") * R * temperature * rise / pressure);
      assertThat(run.get("enthalpyClosure")).isLessThan(1e-6);
    }
  }

  @Test
  void aValveFlashesPropaneToItsBoilingPoint() {
    Simulation run = alone("T: 20 degC, P: 12 bar", "C3: 10 mol/s", "type: valve, P: 1 atm");
    assertThat(run.get("unit.outletT")).isCloseTo(231.04, within(0.5));
    assertThat(run.get("product.enthalpyFlow"))
        .isCloseTo(run.get("feed.enthalpyFlow"), within(0.01));
    run.set("unit.P", 20e5);
    assertThat(run.get("product.P")).isEqualTo(12e5);
    assertThat(run.problems()).extracting(Problem::kind).containsExactly(Problem.Kind.IDLE);
  }

  @Test
  void aFiredHeaterStopsAtItsLimitAndSaysSo() {
    Simulation run =
        alone(
            "T: 300 K, P: 10 bar",
            "H2: 100 mol/s",
            "type: heater, T: 350 K, maxDuty: 200 kW, efficiency: 80 %, pressureDrop: 1 bar");
    assertThat(run.get("unit.outletT")).isEqualTo(350);
    assertThat(run.warnings()).isEmpty();
    run.set("unit.T", 500);
    assertThat(run.get("unit.duty")).isCloseTo(2e5, within(0.01));
    assertThat(run.get("unit.firedDuty")).isCloseTo(2.5e5, within(0.01));
    assertThat(run.get("product.T")).isCloseTo(300 + 2e5 / 100 / 29.1, within(0.5));
    assertThat(run.get("product.P")).isEqualTo(9e5);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("unit is at its limit of 200 kW");
  }

  private Simulation exchanger(String cold, String hot) {
    return WrittenCases.run(
        folder,
        """
        name: rated
        species: [H2, nC6]
        thermo: {eos: PR}
        feed: %s
        feeds: {hot: %s}
        units:
          exchanger: {type: exchanger, from: [feed, hot], to: [product, spent], UA: 3 kW/K}
        leaving: [spent]
        """
            .formatted(cold, hot));
  }

  @Test
  void aRatedExchangerHasTheEffectivenessOfItsTransferUnits() {
    Simulation run =
        exchanger(
            "{T: 400 K, P: 1 bar, flows: {H2: 50 mol/s}}",
            "{T: 500 K, P: 1 bar, flows: {H2: 100 mol/s}}");
    double least = 50 * 29.22;
    double decay = Math.exp(-3000 / least * 0.5);
    assertThat(run.get("exchanger.duty"))
        .isCloseTo(100 * least * (1 - decay) / (1 - 0.5 * decay), withinPercentage(0.3));
  }

  @Test
  void aRatedExchangerBoilsAPureLiquidAtOneTemperature() {
    // The hexane enters a hair below its boiling point, and only part of it boils.
    Simulation run =
        exchanger(
            "{T: 341 K, P: 1 atm, flows: {nC6: 50 mol/s}}",
            "{T: 500 K, P: 1 bar, flows: {H2: 100 mol/s}}");
    assertThat(run.get("product.vaporFraction")).isBetween(0.1, 0.5);
    double capacity = 100 * 29.22;
    assertThat(run.get("exchanger.duty"))
        .isCloseTo(
            capacity * (500 - run.get("product.T")) * (1 - Math.exp(-3000 / capacity)),
            withinPercentage(0.3));
  }

  @Test
  void moreAreaPassesMoreHeatAndNeverCrossesTheTemperatures() {
    Simulation run =
        exchanger(
            "{T: 310 K, P: 10 bar, flows: {nC6: 50 mol/s}}",
            "{T: 520 K, P: 9 bar, flows: {nC6: 50 mol/s}}");
    Random random = new Random(3);
    for (int k = 0; k < 40; k++) {
      run.set("feed.flow.H2", random.nextBoolean() ? 0 : 100 * random.nextDouble());
      run.set("hot.flow.H2", random.nextBoolean() ? 0 : 100 * random.nextDouble());
      run.set("hot.P", 2e5 + 35e5 * random.nextDouble());
      double before = 0;
      for (double conductance = 1e3; conductance < 1e7; conductance *= 8) {
        run.set("exchanger.UA", conductance);
        assertThat(run.get("exchanger.duty")).isGreaterThanOrEqualTo(before);
        assertThat(run.get("product.T")).isLessThan(520 + 1e-4);
        assertThat(run.get("spent.T")).isGreaterThan(310 - 1e-4);
        assertThat(run.get("enthalpyClosure")).isLessThan(1e-6);
        before = run.get("exchanger.duty");
      }
    }
  }

  @Test
  void waitIsTheAverageByMassWhateverTheOffsets() {
    Model model =
        WrittenCases.load(
                folder, "extends: reformer\nWAIT: 500 degC\nunits: {bed1: {inletOffset: -8 K}}")
            .model();
    for (Simulation run : List.of(model.newSimulation(), model.dynamic().newSimulation())) {
      run.set("bed4.inletOffset", 3);
      run.set("WAIT", 775);
      double mean =
          (9.13 * run.get("bed1.inletT")
                  + 13.82 * run.get("bed2.inletT")
                  + 22.82 * run.get("bed3.inletT")
                  + 42.58 * run.get("bed4.inletT"))
              / 88.35;
      assertThat(mean).isCloseTo(775, within(1e-6));
      assertThat(run.get("reachedWAIT")).isCloseTo(775, within(1e-6));
      assertThat(run.get("bed4.inletT") - run.get("bed1.inletT")).isCloseTo(11, within(1e-6));
      assertThatThrownBy(() -> run.set("heater1.T", 770)).hasMessageContaining("is an output");
      Simulation restored = run.model().newSimulation();
      restored.restore(run.save());
      assertThat(restored.get("product.RON")).isEqualTo(run.get("product.RON"));
    }
  }

  @Test
  void waitNeedsSomethingToSetBeforeEachBed() {
    assertThatThrownBy(
            () -> WrittenCases.load(folder, "extends: lead-lag\nunits: {bed1: {inletOffset: 1 K}}"))
        .hasMessageContaining("no effect without the key WAIT");
    assertThatThrownBy(
            () ->
                WrittenCases.load(
                    folder, "extends: reformer\nWAIT: 500 degC\nunits: {heater1: !remove }"))
        .hasMessageContaining("WAIT cannot set this bed's inlet, which comes from bed1");
  }
}
