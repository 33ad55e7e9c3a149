package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.flowsheet.Models;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.Element;
import org.naphthatwin.workbench.cases.Case;

class BundledSchemesTest {
  @ParameterizedTest
  @CsvSource({
    "zirconia-dip, zirconia",
    "zirconia-c5-recycle, zirconia",
    "lead-lag-dih, lead-lag",
    "lead-lag-dip-dih, lead-lag-dih",
    "baiji-ajam, baiji"
  })
  void closesAndGainsOctaneOnTheSameFeed(String name, String simpler) {
    Model model = Case.load(name).model();
    Simulation run = model.newSimulation();
    Simulation base = Case.load(simpler).model().newSimulation();
    assertThat(run.get("feed.massFlow")).isEqualTo(base.get("feed.massFlow"));
    assertThat(run.get("product.RON") - base.get("product.RON")).isBetween(0.5, 12.0);
    assertThat(run.get("product.yield")).isBetween(0.94, 1.0);
    assertThat(run.get("product.vaporFraction")).isZero();
    assertThat(run.get("stabilizer.topT")).as("against cooling water").isGreaterThan(308.15);
    assertThat(run.get("recyclePasses")).isLessThan(25);
    // With its isopentane gone and all its hydrogen kept, that one bed dries out.
    assertThat(run.warnings())
        .hasSize(name.equals("zirconia-dip") ? 1 : 0)
        .allMatch(text -> text.startsWith("bed1 runs dry"));
    List<String> leaving = List.of("product", "hydrogenGas", "offGas");
    for (Element element : List.of(Element.C, Element.H)) {
      double left = leaving.stream().mapToDouble(stream -> atoms(run, stream, element)).sum();
      assertThat(left / atoms(run, "feed", element)).isCloseTo(1, within(1e-8));
    }
    double gained =
        leaving.stream().mapToDouble(stream -> run.get(stream + ".enthalpyFlow")).sum()
            - run.get("feed.enthalpyFlow");
    assertThat(run.get("heatingDuty") - run.get("coolingDuty")).isCloseTo(gained, within(1.0));

    // After another point and an idle spell, it equals a new simulation of its encoded model.
    List<Double> fresh = outputs(Models.decode(model.encode()).newSimulation());
    run.set("heater1.T", run.get("heater1.T") + 2);
    assertThat(outputs(run)).isNotEqualTo(fresh);
    model.species().forEach(one -> run.set("feed.flow." + one.id(), 0));
    assertThat(run.get("product.massFlow") + run.get("heatingDuty")).isZero();
    run.reset();
    assertThat(outputs(run)).isEqualTo(fresh);
  }

  @Test
  void thePentaneRecycleGainsWhatChekantsevReportsInABedSizedForIt() {
    double gain =
        Case.load("zirconia-c5-recycle").model().newSimulation().get("product.RON")
            - Case.load("zirconia").model().newSimulation().get("product.RON");
    assertThat(gain).isBetween(3.4, 3.6);
  }

  @Test
  void naphthenesWithNoWayOutAreNamed(@TempDir Path folder) {
    Simulation run =
        new SmallCases(folder)
            .load(
                """
        format: 1
        extends: lead-lag-dih
        units:
          deisohexanizer: !replace {type: separator, from: isomerate, to: [hexaneRecycle, product], shares: {MCP: 100 %, CH: 100 %}}
          blender: !remove
        values: {kinetics.ringOpening.activity: 0}
        """);
    assertThatThrownBy(() -> run.get("product.RON"))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("hexaneRecycle does not settle")
        .hasMessageContaining("MCP");
  }

  @Test
  void aGasRecycleSettlesBesideALiquidOne(@TempDir Path folder) {
    Simulation run =
        new SmallCases(folder)
            .load(
                """
        format: 1
        extends: lead-lag-dih
        feed: {flows: {H2: 80 kmol/h}}
        units:
          mixer1: {from: [feed, hexaneRecycle, recycleGas]}
          compressor: {type: splitter, from: hydrogenGas, to: [recycleGas, purge], flows: {recycleGas: 230 kmol/h}}
        leaving: [purge, offGas]
        """);
    assertThat(run.get("reactorHydrogenRatio")).isGreaterThan(run.get("feed.hydrogenRatio"));
    assertThat(run.get("atomClosure")).isLessThan(1e-8);
  }

  private static double atoms(Simulation run, String stream, Element element) {
    return run.model().species().stream()
        .mapToDouble(one -> one.atoms(element) * run.get(stream + ".flow." + one.id()))
        .sum();
  }

  private static List<Double> outputs(Simulation run) {
    return run.model().variables().withRole(Variable.Role.OUTPUT).stream().map(run::get).toList();
  }
}
