package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** What a user's unit takes from the bundled case that it extends, and what it can leave. */
class OwnUnitTest {
  private static final String OWN_BED = "\nunits: {bed1: {length: 6 m}}";

  @TempDir Path folder;

  private Case load(String text) throws IOException {
    return Case.load(Files.writeString(folder.resolve("mine.yaml"), text));
  }

  private List<String> warnings(String text) throws IOException {
    return load(text).unwrap(CaseTree.class).warnings();
  }

  @Test
  void theStartForAnOwnReactorHasTheCatalystAndNoCorrections() throws IOException {
    Simulation run = load("extends: penex-reactor" + OWN_BED).model().newSimulation();
    assertThat(run.get("bed1.T1Offset")).isZero();
    assertThat(run.get("feed.correctedBenzene")).isEqualTo(run.get("feed.flow.BZ"));
    assertThat(run.get("kinetics.pentanes.EShift")).isLessThan(-20e3);
    assertThat(warnings("extends: penex-reactor" + OWN_BED)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        OWN_BED,
        "\nreplay: log.csv",
        "\ntags: !replace {Inlet: {variable: feed.T, unit: degF}}",
        "\nbase: 0.1.0" + OWN_BED
      })
  void anotherPlantIsWarnedOfTheCorrectionsAndKeepsThem(String own) throws IOException {
    assertThat(warnings("extends: penex" + own))
        .filteredOn(text -> text.contains("penex-reactor"))
        .singleElement()
        .asString()
        .contains("bed1.T1Offset", "feed.benzeneTrust");
    assertThat(load("extends: penex" + own).inputs().start("feed.benzeneTrust")).isLessThan(0.5);
  }

  @Test
  void theSamePlantAtAnotherTemperatureIsNotWarned() throws IOException {
    assertThat(warnings("extends: penex\nfeed: {T: 160 degC}")).isEmpty();
  }

  @Test
  void everyCaseCanDropItsRanges() throws IOException {
    for (String name : BundledCases.names()) {
      for (String removal : List.of("ranges: !remove", "ranges:\n  calibrated: !remove")) {
        CaseTree tree = load("extends: " + name + "\n" + removal).unwrap(CaseTree.class);
        assertThat(tree.section("ranges").has("calibrated")).as(name).isFalse();
      }
    }
  }
}
