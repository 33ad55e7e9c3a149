package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.cases.Case;

/** The two whole units, against what plants show. */
class WholeUnitsTest {
  private static final double ZERO_CELSIUS = 273.15;

  @TempDir Path folder;

  @Test
  void theIsomerizationUnitMakesAPlantsOctaneAndYield() {
    Simulation unit = Case.load("isom-unit").model().newSimulation();
    assertThat(unit.get("product.RON")).isBetween(86.5, 90.0);
    assertThat(unit.get("product.yield")).isBetween(0.95, 1.0);
    assertThat(unit.get("bed1.deltaT")).isBetween(10.0, 40.0);
    assertSound(unit, 2);
  }

  @Test
  void theOctaneFallsGentlyOnBothSidesOfTheBestCut() {
    Simulation unit = Case.load("isom-unit").model().newSimulation();
    double best = unit.get("product.RON");
    for (int points : new int[] {-1, 1, 3}) {
      unit.set("deisohexanizer.distillateShare", 0.43 + 0.01 * points);
      assertThat(best - unit.get("product.RON")).isStrictlyBetween(0.0, 1.0);
    }
  }

  @Test
  void ringsThatFillTheRecycleCostOctaneAndStillSettle() {
    Simulation unit = Case.load("isom-unit").model().newSimulation();
    unit.set("kinetics.ringOpening.activity", 0.2);
    assertThat(unit.get("product.RON")).isLessThan(84);
    assertThat(unit.get("atomClosure")).isLessThan(1e-8);
  }

  @Test
  void aTowersSpecificationReplacesAnInheritedOneOfItsKind() {
    Variables table =
        new SmallCases(folder)
            .load(
                "extends: reformer-unit\n"
                    + "units: {stabilizer: {reflux: 14 t/h, bottomsRVP: 0.3 bar}}")
            .model()
            .variables();
    assertThat(table.get("stabilizer.bottomsRVP").start()).isEqualTo(0.3e5);
    assertThat(table.find("stabilizer.bottomsC4")).isEmpty();
    assertThat(table.find("stabilizer.refluxToFeed")).isEmpty();
  }

  @Test
  void aThirdSpecificationIsRefusedWithARemedyThatWorks() {
    String yaml = "extends: reformer-unit\nunits: {stabilizer: {topT: 40 degC%s}}";
    SmallCases cases = new SmallCases(folder);
    assertThatThrownBy(() -> cases.load(yaml.formatted(""))).hasMessageContaining(": !remove");
    Model changed = cases.load(yaml.formatted(", refluxToFeed: !remove ")).model();
    assertThat(changed.variables().get("stabilizer.topT").isSettable()).isTrue();
  }

  @Test
  void theReformerReachesRon98AsPlantsDo() {
    Simulation unit = reformerAt(98, "");
    assertThat(unit.get("WAIT") - ZERO_CELSIUS).isBetween(490.0, 530.0);
    assertThat(unit.get("product.hydrogenYield")).isBetween(0.017, 0.032);
    assertSound(unit, 1);
  }

  @Test
  void theReformerAnswersToSeverityAsPlantsDo() {
    Simulation mild = reformerAt(92, "");
    Simulation severe = reformerAt(100, "");
    assertThat(2 / (reformerAt(94, "").get("WAIT") - mild.get("WAIT"))).isBetween(0.3, 0.5);
    assertThat((volumePercent(severe) - volumePercent(mild)) / 8).isBetween(-1.5, -0.8);
    assertThat(severe.get("product.hydrogenYield"))
        .isGreaterThan(mild.get("product.hydrogenYield"));
  }

  @Test
  void theReformerAnswersToPressureAndFeedAsPlantsDo() {
    Simulation usual = reformerAt(95, "");
    assertThat(usual.get("product.hydrogenYield")).isBetween(0.017, 0.032);
    Simulation at20 = reformerAt(95, atBar(20));
    assertThat(volumePercent(at20) - volumePercent(usual)).isBetween(-4.0, -2.0);
    for (Simulation unit : List.of(at20, reformerAt(95, atBar(30)))) {
      assertThat(unit.get("product.yield")).isBetween(0.80, 0.85);
      assertThat(unit.get("product.hydrogenYield")).isBetween(0.015, 0.02);
    }
    Simulation richer =
        reformerAt(
            95,
            "feed: {composition: {MH2: 7.5 %, MCH: 9.3 %, iC8: 6.8 %, N8: 8 %, iC9: 4.3 %, N9: 7.9 %}}");
    assertThat(volumePercent(richer) - volumePercent(usual)).isBetween(2.0, 4.0);
    assertThat(richer.get("WAIT") - usual.get("WAIT")).isBetween(-8.0, -4.0);
  }

  /** At the first bed. */
  private static String atBar(int bar) {
    return "units: {chargePump: {P: " + bar + ".7 bar}, compressor: {P: " + bar + ".7 bar}}";
  }

  private Simulation reformerAt(int ron, String changes) {
    return new SmallCases(folder)
        .load(
            "format: 1\nextends: reformer-unit\n"
                + ("targets: {product.RON: {value: " + ron + ", adjust: WAIT}}\n" + changes));
  }

  private static double volumePercent(Simulation unit) {
    return 100 * unit.get("product.stabilizedFlow") / unit.get("feed.volumeFlow");
  }

  private static void assertSound(Simulation unit, int towers) {
    assertThat(unit.warnings()).isEmpty();
    assertThat(unit.get("atomClosure")).isLessThan(1e-8);
    assertThat(unit.get("enthalpyClosure")).isLessThan(1e-6);
    assertThat(unit.towers())
        .hasSize(towers)
        .as("each condenses against cooling water")
        .allMatch(tower -> tower.stages().get(0).temperature() > ZERO_CELSIUS + 35);
  }
}
