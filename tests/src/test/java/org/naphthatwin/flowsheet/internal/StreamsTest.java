package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;

class StreamsTest {
  private static final String RECYCLE_GAS =
      """
      extends: reformer
      ranges: !remove
      feed: {hydrogenRatio: 0}
      feeds:
        gas: {T: 495 degC, P: 10 bar, volumeFlow: 224139.7 Nm3/h, basis: volume, composition: {H2: 80 %, C1: 9 %, C2: 7 %, C3: 4 %}}
      units:
        tee: {type: mixer, before: bed1, from: gas}
      report: [teeOut, bed2Out, product]
      """;

  @TempDir Path folder;

  @Test
  void recycleGasInTheChargeIsWarnedOfAndAsAFeedOfItsOwnKeepsTheYield() {
    Simulation inCharge = Case.load("reformer").model().newSimulation();
    double yield = inCharge.get("product.yield");
    Map.of("C1", 900, "C2", 700, "C3", 450)
        .forEach((id, flow) -> inCharge.set("feed.flow." + id, flow / 3.6));
    assertThat(inCharge.get("product.yield")).isLessThan(yield - 0.15);
    assertThat(inCharge.problems())
        .filteredOn(problem -> problem.kind() == Problem.Kind.GAS_IN_CHARGE)
        .singleElement()
        .asString()
        .contains("under 'feeds'");
    Simulation apart = WrittenCases.run(folder, RECYCLE_GAS);
    assertThat(apart.get("product.yield")).isCloseTo(yield, within(0.03));
    assertThat(apart.get("gas.molarFlow") * 3.6).isCloseTo(10_000, within(0.01));
    assertThat(apart.get("feed.hydrogenRatio"))
        .isCloseTo(8000 / 3.6 / apart.get("feed.molarFlow"), within(1e-5));
    assertThat(apart.warnings()).isEmpty();
  }

  @Test
  void aGasIsSetByItsOwnRateAndPurityOrByTheHydrogenRatio() {
    Case plant = WrittenCases.load(folder, RECYCLE_GAS);
    Simulation run =
        plant
            .withSettings(
                List.of("feed.hydrogenRatio=5", "feed.LHSV=2 1/h", "gas.hydrogenPurity=90%"))
            .model()
            .newSimulation();
    assertThat(run.get("feed.hydrogenRatio")).isCloseTo(5, within(1e-9));
    assertThat(run.get("gas.hydrogenRatio")).isCloseTo(5, within(1e-9));
    assertThat(run.get("gas.hydrogenPurity")).isCloseTo(0.9, within(1e-12));
    assertThat(run.get("feed.flow.H2")).isZero();
    plant.inputs().set(run, Map.of("gas.molarFlow", 2000.0, "gas.moleFraction.H2", 1.0));
    plant.inputs().set(run, Map.of("gas.massFlow", 2.01588));
    assertThat(run.get("gas.flow.H2")).isCloseTo(1000, within(0.1));
    assertThatThrownBy(
            () -> plant.withSettings(List.of("feed.hydrogenRatio=5", "gas.molarFlow=1000Nm3/h")))
        .hasMessageContaining("both set the flow of gas");
    assertThat(
            plant
                .withSettings(List.of("gas.hydrogenRatio=4"))
                .model()
                .newSimulation()
                .get("feed.hydrogenRatio"))
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void aSecondLiquidIsPartOfTheCharge() {
    Case plant =
        WrittenCases.load(
            folder,
            """
        extends: lead-lag
        feeds: {raffinate: {T: 420 K, P: 30 bar, massFlow: 10 t/h, basis: mass, composition: {nC6: 60 %, MP2: 40 %}}}
        units: {tee: {type: mixer, before: bed1, from: raffinate}}
        """);
    Simulation run =
        plant
            .withSettings(List.of("feed.LHSV=1.2 1/h", "feed.hydrogenRatio=0.3"))
            .model()
            .newSimulation();
    double volume = run.get("feed.volumeFlow") + run.get("raffinate.volumeFlow");
    assertThat(3600 * volume / plant.model().layout().catalystVolume())
        .isCloseTo(1.2, within(1e-9));
    assertThat(3600 * run.get("feed.LHSV")).isCloseTo(1.2, within(1e-9));
    assertThat(run.get("feed.hydrogenRatio")).isCloseTo(0.3, within(1e-9));
    assertThat(run.get("product.yield")).isBetween(0.9, 1.01);
  }

  @Test
  void aReportedStreamHasItsQualitiesAndIsNoPartOfTheBoundary() {
    Simulation run = WrittenCases.run(folder, RECYCLE_GAS);
    assertThat(run.get("teeOut.RON")).isCloseTo(run.get("feed.RON"), within(1e-9));
    assertThat(run.get("bed2Out.RON"))
        .isStrictlyBetween(run.get("feed.RON"), run.get("product.RON"));
    assertThat(run.get("teeOut.moleFraction.H2")).isEqualTo(run.get("teeOut.hydrogenPurity"));
    assertThat(run.get("teeOut.massFraction.C1"))
        .isCloseTo(run.get("gas.flow.C1") * 0.016043 / run.get("teeOut.massFlow"), within(1e-5));
    assertThat(run.model().variables().streams())
        .extracting(Owner::name)
        .containsExactlyInAnyOrder("feed", "gas", "product");
    assertThatThrownBy(() -> run.get("bed3Out.RON")).hasMessageContaining("report: [bed3Out]");
  }

  @Test
  void pentaneHasItsHandbookGravityAndVaporPressure() {
    Simulation run =
        WrittenCases.run(
            folder,
            """
        name: pentane
        species: [nC5]
        feed: {T: 20 degC, P: 5 bar, flows: {nC5: 1 mol/s}}
        units: {valve: {type: valve, P: 4 bar}}
        report: feed
        """);
    assertThat(run.get("feed.specificGravity")).isCloseTo(0.631, within(0.002));
    assertThat(run.get("feed.gasGravity")).isCloseTo(2.491, within(0.001));
    assertThat(run.get("feed.RVP")).isCloseTo(107.4e3, within(2e3));
  }

  @Test
  void aSeriesReportsItsInnerStreamsInTimeToo() {
    Simulation run =
        WrittenCases.load(folder, "extends: lead-lag\nreport: bed1Out")
            .model()
            .dynamic()
            .newSimulation();
    run.set("feed.T", 425);
    run.step(600);
    assertThat(run.get("bed1Out.T")).isEqualTo(run.get("bed1.outletT"));
  }

  @Test
  void anyStreamCarriesTags() {
    Case plant =
        WrittenCases.load(
            folder,
            RECYCLE_GAS
                + """
        tags:
          FI1: {variable: gas.molarFlow, unit: Nm3/h}
          AI1: {variable: gas.hydrogenPurity, unit: vol%}
          AI2: {variable: bed2Out.flow.benzene, unit: wt%}
          AI3: {variable: bed2Out.RON, role: laboratory}
        """);
    assertThat(plant.tags().all())
        .extracting(Tag::role)
        .containsExactly(Tag.Role.INPUT, Tag.Role.INPUT, Tag.Role.MEASUREMENT, Tag.Role.LABORATORY);
    assertThat(plant.tags().measured(Map.of("AI2", 0.02)).keySet())
        .extracting(Variable::name)
        .containsExactly("bed2Out.massFraction.BZ");
    assertThat(
            plant
                .tags()
                .inputs(Map.of("FI1", 1000.0, "AI1", 0.85))
                .get(plant.model().variables().get("gas.flow.H2")))
        .isCloseTo(850, within(1e-9));
  }

  @Test
  void theHydrogenYieldOfASchemeCountsAllThatLeaves() {
    Simulation run = Case.load("lead-lag-dip-dih").model().newSimulation();
    double charge = run.get("feed.massFlow") - 2.01588e-3 * run.get("feed.flow.H2");
    assertThat(run.get("product.hydrogenYield"))
        .isCloseTo(-run.get("hydrogenConsumption") * 2.01588e-3 / charge, within(1e-6))
        .isBetween(-0.003, -0.001);
  }
}
