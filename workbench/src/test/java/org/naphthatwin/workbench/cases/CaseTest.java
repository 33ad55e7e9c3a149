package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.YamlWriter;

class CaseTest {
  private static final Case PENEX = Case.load("penex");
  private static final String ACTIVITY = "kinetics.pentanes.activity";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace('~', '\n'));
  }

  private Case load(String text) throws IOException {
    return Case.load(write("my.yaml", text));
  }

  private static double octane(Case plant) {
    return plant.model().newSimulation().get("product.RON");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kinetics.pentanes.activity | values: {kinetics.pentanes.activity: 0.5}
          kinetics.pentanes.activity | kinetics: {sets: {default: {families: {pentanes: {activity: 0.5}}}}}
          kinetics.MP3.GShift | kinetics: {sets: {default: {gibbsShifts: {MP3: 0.5 J/mol}}}}
          """)
  void aKineticValueInAnyFormWinsOverAnInheritedCalibration(String name, String stated)
      throws IOException {
    Case plant = load("extends: penex~" + stated);
    assertThat(plant.inputs().start(name)).isEqualTo(0.5);
    String other = "kinetics.hexanes.activity";
    assertThat(plant.inputs().start(other)).isEqualTo(PENEX.inputs().start(other));
    assertThat(plant.withValues(Map.of(name, 0.25)).inputs().start(name)).isEqualTo(0.25);

    plant.writeDerived(folder.resolve("next.yaml"), Map.of(name, 0.75));
    assertThat(Case.load(folder.resolve("next.yaml")).inputs().start(name)).isEqualTo(0.75);
  }

  @Test
  void aStartValueInTwoPlacesOfOneFileIsRefused() {
    String value = "values: {" + ACTIVITY + ": 2}";
    assertThatThrownBy(
            () -> load("extends: penex~" + value + "~kinetics: {sets: {default: {" + value + "}}}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("my.yaml:2", "my.yaml:3", "expected one start value");
  }

  @Test
  void flagsAreReadInAnyCaseOfLetters() {
    Location place = new Location("test", 1, "");
    assertThat(List.of("TRUE", "True", "true", "FALSE", "False", "false"))
        .map(word -> Node.scalar(place, word).flag())
        .containsExactly(true, true, true, false, false, false);
    assertThatThrownBy(Node.scalar(place, "maybe")::flag).hasMessageContaining("false, true");
  }

  @Test
  void mapsMergeThroughAChainOfFiles() throws IOException {
    write(
        "base/site.yaml",
        "extends: penex~feed: {T: 150 degC, include: flows.yaml}~replay: days.csv");
    write("base/flows.yaml", "T: 140 degC~flows: {H2: 7 mol/s}");
    Case plant = load("extends: base/site.yaml~feed: {P: 30 bar}");
    assertThat(plant.inputs().start("feed.T")).isEqualTo(423.15);
    assertThat(plant.inputs().start("feed.P")).isEqualTo(3e6);
    assertThat(plant.inputs().start("feed.flow.H2")).isEqualTo(7);
    assertThat(plant.inputs().start("feed.flow.nC5"))
        .isEqualTo(PENEX.inputs().start("feed.flow.nC5"));
    assertThat(plant.unwrap(CaseTree.class).replay().orElseThrow().path())
        .contains(folder.resolve("base/days.csv"));
  }

  @Test
  void aUsersCaseIncludesBundledKineticsAndCanDropWhatItInherits() throws IOException {
    Case plant =
        load("extends: penex-base~kinetics: !replace {include: kinetics/acar.yaml}~tags: !remove");
    assertThat(plant.tags().all()).isEmpty();
    assertThat(plant.unwrap(CaseTree.class).section("kinetics").has("poisoning")).isFalse();
    assertThat(plant.model().variables().find(ACTIVITY)).isPresent();
  }

  @Test
  void whatAFileSaysWinsOverWhatItInheritsInAnotherForm() throws IOException {
    write("base.yaml", "extends: penex~values: {feed.T: 150 degC, feed.flow.nC5: 1 mol/s}");
    Case plant =
        load(
            "extends: base.yaml~feed: {T: 170 degC, molarFlow: 9 mol/s, basis: mole, composition: {nC5: 100 %}}");
    assertThat(plant.inputs().start("feed.T")).isEqualTo(443.15);
    assertThat(plant.inputs().start("feed.flow.nC5")).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 2~extends: penex             | my.yaml:1: format: this file is in format 2, from a newer release
          extends: pennex                      | my.yaml:1: extends: unknown case 'pennex'; did you mean 'penex'?
          extends: my.yaml                     | my.yaml:1: extends: a file builds on itself
          extends: penex~feed: {include: x.yaml} | x.yaml: no such file
          extends: penex~termo: {eos: PR}      | my.yaml:2: termo: unknown key 'termo'; did you mean 'thermo'?
          extends: penex~feed:~  T: 160        | my.yaml:3: feed.T: expected a finite number with a unit
          extends: flash~tag: !remove          | my.yaml:2: tag: unknown inherited key
          extends: flash~tags:~  A: {variable: feed.TT, unit: K} | my.yaml:3: tags.A: unknown variable 'feed.TT'; did you mean 'feed.T'?
          extends: flash~tags:~  A: {variable: feed.T}           | my.yaml:3: tags.A: no unit is given
          extends: flash~tags:~  A: {variable: vapor.Z, role: input} | tags.A.role: vapor.Z is an output
          extends: penex~tags:~  A: {variable: feed.T, unit: K}  | 9600TIC006 and A both set feed.T
          """)
  void mistakesNameFileLineAndField(String text, String message) {
    assertThatThrownBy(() -> load(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void includesThatMultiplyAreRefused() throws IOException {
    for (int i = 0; i < 20; i++) {
      write(
          i + ".yaml",
          i == 19 ? "a: 1" : "include: [%1$d.yaml, %1$d.yaml]".replace("%1$d", "" + (i + 1)));
    }
    assertThatThrownBy(() -> load("include: 0.yaml")).hasMessageContaining("at most 200 files");
  }

  @Test
  void settingsTakeVariablesAndKeys() {
    Case plant =
        PENEX.withSettings(
            List.of(
                "feed.T=160degC",
                "feed.P=3e6",
                "feed.flow.22DMB=2",
                "thermo.eos=PR",
                "thermo.kij=none",
                "bed1.length=4 m",
                "feed.LHSV=2 1/h"));
    assertThat(plant.inputs().start("feed.T")).isEqualTo(433.15);
    assertThat(plant.inputs().start("feed.P")).isEqualTo(3e6);
    assertThat(plant.unwrap(CaseTree.class).section("thermo").get("eos").text()).isEqualTo("PR");
    assertThat(plant.model().layout().catalystVolume())
        .isCloseTo(4 * Math.PI * 1.4 * 1.4, withinPercentage(1e-9));
    assertThat(plant.model().newSimulation().get("feed.LHSV"))
        .isCloseTo(2 / 3600.0, withinPercentage(1e-9));
  }

  @Test
  void aKineticsValueBelongsToTheSetInUse() {
    Case changed = PENEX.withValues(Map.of(ACTIVITY, 0.123));
    assertThat(changed.inputs().start(ACTIVITY)).isEqualTo(0.123);
    assertThat(octane(changed.withSettings(List.of("kinetics.set=as-printed"))))
        .isEqualTo(octane(PENEX.withSettings(List.of("kinetics.set=as-printed"))))
        .isNotEqualTo(octane(PENEX));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed.T            | expected NAME=VALUE
          feed.t=160degC    | unknown variable 'feed.t'; did you mean 'feed.T'?
          feed.flow.XX=1    | unknown variable 'feed.flow.XX'
          nonsense=1        | unknown variable 'nonsense'
          feed.T=160bar     | feed.T: 'bar' is not a unit of temperature
          feed.T=NaN        | feed.T: expected a finite number
          feed.flow.H2=-1   | feed.flow.H2: expected a value from 0
          feed.LHSV=-1      | feed.LHSV: expected a value of 0 or more
          product.RON=90    | product.RON is an output
          thermo.eos=PRR    | did you mean 'PR'?
          thermo.eoss=PR    | did you mean 'eos'?
          """)
  void badSettingsAreExplained(String setting, String message) {
    assertThatThrownBy(() -> PENEX.withSettings(List.of(setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set")
        .hasMessageContaining(message);
  }

  @Test
  void aDerivedCaseRepeatsItsSettingsAndMovesWithItsParent() throws IOException {
    Case parent =
        Case.load(write("site/base.yaml", "extends: penex"))
            .withSettings(List.of("thermo.eos=PR", "feed.T=150degC"));
    Map<String, Double> values = Map.of(ACTIVITY, 1.25, "bed1.T4Offset", -0.5);
    Files.createDirectory(folder.resolve("site/fits"));
    parent.writeDerived(folder.resolve("site/fits/spring fit.yaml"), values);
    Case derived =
        Case.load(
            Files.move(folder.resolve("site"), folder.resolve("moved"))
                .resolve("fits/spring fit.yaml"));
    assertThat(derived.model().name()).isEqualTo("spring-fit");
    assertThat(octane(derived)).isEqualTo(octane(parent.withValues(values)));
  }

  @Test
  void aDerivedCaseMayNotReplaceItsParent() throws IOException {
    Case parent = load("extends: flash");
    assertThatThrownBy(() -> parent.writeDerived(folder.resolve("my.yaml"), Map.of()))
        .hasMessageContaining("choose another name");
    assertThat(folder.resolve("my.yaml")).hasContent("extends: flash");
  }

  @Test
  void everyBundledCaseWrittenAsOneFileIsTheSameCase() throws IOException {
    for (String name : BundledCases.names()) {

      Case bundled = Case.load(name);
      Case copy =
          Case.load(
              Files.writeString(
                  folder.resolve("copy.yaml"),
                  YamlWriter.text(bundled.unwrap(CaseTree.class).editable())));
      assertThat(bundled.model().name()).isEqualTo(name);
      assertThat(copy.model().variables().all()).isEqualTo(bundled.model().variables().all());
      assertThat(copy.unwrap(CaseTree.class).warnings()).isEmpty();
      assertThat(bundled.unwrap(CaseTree.class).warnings()).isEmpty();
      assertThat(copy.tags().all()).isEqualTo(bundled.tags().all());
    }
  }
}
