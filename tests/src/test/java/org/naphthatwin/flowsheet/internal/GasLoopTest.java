package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.problem.Problem;

class GasLoopTest {
  private static final String LOOP =
      """
      name: gas-loop
      species: [H2, C1, nC5]
      thermo: {eos: PR}
      feed: {T: 40 degC, P: 20 bar, flows: {nC5: 100 mol/s, H2: 3 mol/s, C1: 0.2 mol/s}}
      units:
        mixer: {type: mixer, from: [feed, recycle]}
        drum: {type: flash, to: [gas, product], T: 40 degC}
        splitter: {type: splitter, from: gas, to: [recycle, purge], flows: {recycle: 200 mol/s}}
      leaving: [purge]
      """;
  static final String REFORMER =
      """
      extends: reformer
      ranges: !remove
      WAIT: 500 degC
      feed: {T: 40 degC, P: 3 bar, hydrogenRatio: 0}
      units:
        pump: {type: pump, from: feed, P: 14 bar}
        tee: {type: mixer, from: [pumpOut, compressed], to: combined}
        exchanger: {type: exchanger, from: [combined, effluent], to: [warm, cooled], UA: 1500 kW/K, hotPressureDrop: 0.4 bar}
        furnace: {type: heater, from: warm, to: hot, efficiency: 85 %}
        bed1: {from: hot}
        bed4: {to: effluent}
        cooler: {type: cooler, from: cooled, T: 38 degC, pressureDrop: 0.3 bar}
        drum: {type: flash, to: [gas, product]}
        splitter: {type: splitter, to: [recycle, netGas], flows: {recycle: 8000 kmol/h}}
        compressor: {type: compressor, to: compressed, P: 14 bar}
      leaving: [netGas]
      """;

  @TempDir Path folder;

  @Test
  void aFixedFlowWithASmallPurgeSettlesWhereItsShareDoes() {
    Simulation byFlow = WrittenCases.run(folder, LOOP);
    double purge = byFlow.get("purge.molarFlow");
    assertThat(purge).isBetween(0.1, 3.0);
    assertThat(byFlow.warnings()).isEmpty();
    assertThat(byFlow.get("recyclePasses")).isLessThan(20);
    Simulation byShare =
        WrittenCases.run(
            folder, LOOP.replace("flows: {recycle: 200 mol/s}", "shares: {recycle: 0}"));
    byShare.set("splitter.recycleShare", 200 / (200 + purge));
    assertThat(byShare.get("recycle.massFlow"))
        .isCloseTo(byFlow.get("recycle.massFlow"), withinPercentage(1e-3));
  }

  @Test
  void loopsOfEitherFormSettleFromCold() {
    Simulation byFlow = WrittenCases.run(folder, LOOP);
    Simulation byShare =
        WrittenCases.run(
            folder, LOOP.replace("flows: {recycle: 200 mol/s}", "shares: {recycle: 0}"));
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      byFlow.set("splitter.recycleFlow", Math.pow(10, 4 * random.nextDouble()));
      byShare.set("splitter.recycleShare", 1 - Math.pow(10, -3 * random.nextDouble()));
      double hydrogen = 0.5 + 10 * random.nextDouble();
      double methane = 2 * random.nextDouble();
      for (Simulation run : List.of(byFlow, byShare)) {
        run.set("feed.flow.H2", hydrogen);
        run.set("feed.flow.C1", methane);
        assertThat(run.get("atomClosure")).isLessThan(1e-8);
      }
    }
  }

  @Test
  void aLoopWhoseGasAllDissolvesIsShortAndMakesNothingUp() {
    Simulation run = WrittenCases.run(folder, LOOP);
    run.set("feed.flow.H2", 0.3);
    assertThat(run.get("recycle.massFlow")).isZero();
    assertThat(run.problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.SHORT_OF_FLOW);
  }

  @Test
  void aReformerThatIsFedNoHydrogenStartsInEitherForm() {
    Simulation byFlow = WrittenCases.run(folder, REFORMER);
    double net = byFlow.get("netGas.molarFlow");
    assertThat(byFlow.get("atomClosure")).isLessThan(1e-8);
    assertThat(byFlow.get("enthalpyClosure")).isLessThan(1e-5);
    assertThat(byFlow.get("chargeHydrogenRatio")).isBetween(3.0, 6.0);
    assertThat(byFlow.get("shaftWork"))
        .isEqualTo(byFlow.get("pump.work") + byFlow.get("compressor.work"));
    Simulation byShare =
        WrittenCases.run(
            folder, REFORMER.replace("flows: {recycle: 8000 kmol/h}", "shares: {recycle: 0}"));
    byShare.set("splitter.recycleShare", 8000 / (8000 + 3.6 * net));
    assertThat(byShare.get("product.RON")).isCloseTo(byFlow.get("product.RON"), within(1e-3));
  }

  @Test
  void aMixerTakesNoPressureFromAShutBranch() {
    Simulation run =
        WrittenCases.run(
            folder,
            """
        name: shut-branch
        species: [H2, nC5]
        thermo: {eos: PR}
        feed: {T: 40 degC, P: 20 bar, flows: {nC5: 100 mol/s, H2: 20 mol/s}}
        units:
          splitter: {type: splitter, to: [shut, open], shares: {shut: 0 %}}
          drum: {type: flash, from: shut, to: [vapor, liquid], P: 2 bar}
          mixer: {type: mixer, from: [liquid, vapor, open], to: product}
        """);
    assertThat(run.get("product.P")).isEqualTo(20e5);
    assertThat(run.get("product.T")).isCloseTo(313.15, within(1e-6));
  }
}
