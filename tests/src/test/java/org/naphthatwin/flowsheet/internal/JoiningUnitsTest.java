package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;

class JoiningUnitsTest {
  @TempDir Path folder;

  private List<String> order(String yaml) {
    return WrittenCases.load(folder, yaml).model().layout().units().stream()
        .map(Layout.Equipment::name)
        .toList();
  }

  private List<String> warnings(String yaml) {
    return WrittenCases.load(folder, yaml).unwrap(CaseTree.class).warnings();
  }

  @Test
  void aNewUnitWrittenBeforeAnInheritedOneIsWarnedOf() {
    String yaml =
        "extends: penex\nunits:\n  cooler: {type: cooler, T: 140 degC}\n  bed1: {activity: 1.1}";
    assertThat(order(yaml)).containsExactly("bed1", "cooler");
    assertThat(warnings(yaml))
        .singleElement()
        .asString()
        .contains("case.yaml:3", "state 'before: bed1'");
    assertThat(warnings(yaml.replace("type: cooler", "type: cooler, before: bed1"))).isEmpty();
  }

  @Test
  void aUnitIsInsertedBeforeOrAfterAnother() {
    String yaml =
        """
        extends: lead-lag
        units:
          first: {type: cooler, T: 120 degC, before: bed1}
          second: {type: heater, T: 130 degC, before: bed1}
          last: {type: cooler, T: 40 degC, after: bed2}
        """;
    assertThat(order(yaml)).containsExactly("first", "second", "bed1", "cooler1", "bed2", "last");
    Simulation run = WrittenCases.load(folder, yaml).model().dynamic().newSimulation();
    assertThat(run.get("bed1.inletT")).isEqualTo(403.15);
    assertThat(run.get("product.T")).isEqualTo(313.15);
    assertThatThrownBy(() -> order(yaml.replace("after: bed2", "after: bed3")))
        .hasMessageContaining("case.yaml:5")
        .hasMessageContaining("bed3");
    assertThatThrownBy(
            () -> order("extends: lead-lag-dih\nunits: {x: {type: valve, P: 9 bar, after: drum}}"))
        .hasMessageContaining("expected one of the streams drumGas, drumLiquid");
  }

  @Test
  void aKeyWithNoEffectIsWarnedOf() {
    Map.of(
            "extends: lead-lag\nunits: {bed1: {bulkDensity: 625 kg/m3}}",
                "rates are for a volume of bed",
            "extends: lead-lag\nunits: {bed1: {pores: {tortuosity: 3}}}", "effectiveness: thiele",
            "extends: lead-lag\nunits: {bed1: {pressureDrop: none, particleDiameter: 3 mm}}",
                "pressureDrop: ergun",
            "extends: lead-lag\nthermo: {kij: none, aromatics: 5 %}", "kij: acar-hydrogen",
            "extends: lead-lag\ncalibration: {alpha: 3}", "objective: annam-temperature",
            "extends: lead-lag\nquality: {interaction: 1}", "blending: interaction",
            "extends: penex\ntracking: {estimate: {feed.T: {sd: 1 K}}}", "sets feed.T",
            "extends: reformer\nWAIT: 500 degC\nunits: {heater1: {T: 490 degC}}",
                "WAIT sets heater1.T",
            "extends: lead-lag-dih\nunits: {heater1: {lag: 5 s}}", "no dynamic form")
        .forEach(
            (yaml, reason) ->
                assertThat(warnings(yaml))
                    .as(yaml)
                    .singleElement()
                    .asString()
                    .contains("case.yaml:", "has no effect", reason));
    assertThat(warnings("extends: reformer\nWAIT: 500 degC\nunits: {bed1: {catalystMass: 8 t}}"))
        .isEmpty();
    assertThat(
            Case.load("lead-lag")
                .withSettings(List.of("bed1.bulkDensity=625kg/m3"))
                .unwrap(CaseTree.class)
                .warnings())
        .hasSize(1);
  }

  @Test
  void aStatedMassReplacesAnInheritedDensity() {
    Model model =
        WrittenCases.load(folder, "extends: lead-lag\nunits: {bed1: {catalystMass: 20 t}}").model();
    assertThat(model.layout().beds().get(0).catalystMass()).isEqualTo(20e3);
  }
}
