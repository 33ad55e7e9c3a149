package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;

/** A fit stays on its base. The tests' own base, 0.0.1, differs from today's in every way. */
class BaseTest {
  private static final String OLD_FIT = "extends: lead-lag\nbase: 0.0.1\n";
  private static final String ACTIVITY = "kinetics.pentanes.activity";

  @TempDir Path folder;

  private Path write(String name, String yaml) throws IOException {
    return Files.writeString(folder.resolve(name), yaml);
  }

  private Case load(String yaml) throws IOException {
    return Case.load(write("mine.yaml", yaml));
  }

  private static CaseTree tree(Case plant) {
    return plant.unwrap(CaseTree.class);
  }

  private static String fileOfSpecies(Case plant) {
    return tree(plant).root().get("species").location().source();
  }

  @Test
  void aFitKeepsTheSpeciesKineticsAndFittedValuesOfItsBase() throws IOException {
    Case plant = load(OLD_FIT);
    assertThat(plant.model().species()).hasSize(4);
    assertThat(plant.model().variables().get(ACTIVITY).start()).isEqualTo(0.75);
    assertThat(plant.model().newSimulation().get("product.flow.iC5"))
        .isEqualTo(
            Case.load("bases/0.0.1/lead-lag").model().newSimulation().get("product.flow.iC5"));
    assertThat(tree(plant).warnings())
        .singleElement()
        .asString()
        .contains("0.0.1", "newer base", "ntwin calibrate", "--rebase")
        .doesNotContain("\n");
  }

  @Test
  void theOctaneRuleIsTodaysForTheSpeciesThatItHas() throws IOException {
    // That base rates isopentane at 10.
    double then = Case.load("bases/0.0.1/lead-lag").model().newSimulation().get("product.RON");
    assertThat(load(OLD_FIT).model().newSimulation().get("product.RON")).isGreaterThan(then + 1);
    assertThat(tree(load(OLD_FIT)).section("quality").has("blending")).isFalse();
    Node today = CaseTree.read("reformer").section("quality").get("RON");
    Node taken = tree(load("extends: reformer\nbase: 0.0.1")).section("quality").get("RON");
    assertThat(today.entries()).hasSizeGreaterThan(1);
    assertThat(taken.entries()).containsOnlyKeys("MP2");
    Case own = load(OLD_FIT + "quality: {blending: mole}");
    assertThat(tree(own).section("quality").get("blending").text()).isEqualTo("mole");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extends: old.yaml",
        "extends: unit.yaml\nbase: 0.0.1",
        "extends: unit.yaml\ninclude: record.yaml",
        "extends: old.yaml\nkinetics: {sets: {default: {values: {kinetics.pentanes.EShift: 0 J/mol}}}}"
      })
  void theRecordMayStandInAnyOfTheUsersFiles(String yaml) throws IOException {
    write("old.yaml", OLD_FIT);
    write("unit.yaml", "extends: lead-lag");
    write("record.yaml", "base: 0.0.1");
    assertThat(fileOfSpecies(load(yaml))).contains("bases/0.0.1/");
  }

  @Test
  void bundledKineticsThatAUsersOwnCaseIncludesAreKeptToo() throws IOException {
    String own =
        new String(
            Source.bundled("bases/0.0.1/lead-lag-base.yaml").open().readAllBytes(),
            StandardCharsets.UTF_8);
    assertThat(tree(load(own + "base: 0.0.1")).warnings()).hasSize(1);
    assertThatThrownBy(() -> load(own)).hasMessageContaining("bundled:kinetics/annam.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# Unit 2\n---\n# Written by ntwin calibrate: 1 parameter' | values: {bed1.activity: 0.9} | bases/0.1.0/",
        "name: mine | kinetics: {sets: {default: {values: {kinetics.pentanes.activity: 2}}}} | bases/0.1.0/",
        "ranges: {calibrated: {feed.P: [1 bar, 40 bar]}} | values: {bed1.activity: 0.9} | bases/0.1.0/",
        "'# Written by ntwin calibrate' | base: 0.2.0 | ''",
        "feed: {T: 150 degC} | values: {bed1.activity: 0.9} | ''"
      })
  void aFitWithNoRecordIsOnTheFirstBaseAndAnyOtherCaseOnTheLatest(
      String first, String second, String base) throws IOException {
    assertThat(fileOfSpecies(load(first + "\nextends: lead-lag\n" + second)))
        .isEqualTo("bundled:" + base + "lead-lag-base.yaml");
  }

  @Test
  void aCaseThatSuitsOnlyTheFirstBaseStaysThereAndIsToldWhy() throws IOException {
    String yaml = "extends: lead-lag\nfeed: {include: 'bundled:only-then.yaml'}\n";
    Case plant = load(yaml);
    assertThat(fileOfSpecies(plant)).contains("bases/0.1.0/");
    assertThat(tree(plant).warnings()).singleElement().asString().contains("0.1.0", "no such file");
    assertThatThrownBy(() -> load(yaml + "base: 0.2.0")).hasMessageContaining("no such file");
  }

  @Test
  void nothingIsSaidOfABaseThatIsTheSameForThisCase() throws IOException {
    Case drum = load("extends: unchanged\nbase: 0.1.0");
    assertThat(fileOfSpecies(drum)).contains("bases/0.1.0/");
    assertThat(tree(drum).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"9.0.0", "0.1", "..", "latest", "[0.1.0]"})
  void anUnknownBaseIsRefused(String base) {
    assertThatThrownBy(() -> load("extends: lead-lag\nbase: " + base))
        .hasMessageContainingAll("mine.yaml:2", "expected");
  }

  @Test
  void aRefitOnTheLatestBaseIsRecordedAndGivesItsNumbers() throws IOException {
    Path old = write("old.yaml", OLD_FIT + "values: {" + ACTIVITY + ": 3}");
    Path refit = folder.resolve("refit.yaml");
    Path direct = folder.resolve("direct.yaml");
    Calibration.of(Case.loadOnLatestBase(old.toString())).run().writeCase(refit);
    Calibration.of(Case.load("lead-lag")).run().writeCase(direct);
    assertThat(refit).content().contains("extends: old.yaml\nbase: 0.2.0\n");
    Case plant = Case.load(refit);
    assertThat(tree(plant).warnings()).isEmpty();
    assertThat(plant.model().variables().all())
        .isEqualTo(Case.load(direct).model().variables().all());
  }

  @Test
  void aDerivedCaseStaysOnItsParentsBase() throws IOException {
    Path derived = folder.resolve("derived.yaml");
    load(OLD_FIT).writeDerived(derived, Map.of(ACTIVITY, 2.0));
    assertThat(derived).content().contains("base: 0.0.1");
    Case.load("lead-lag").writeDerived(derived, Map.of(ACTIVITY, 2.0));
    assertThat(fileOfSpecies(Case.load(derived))).isEqualTo("bundled:lead-lag-base.yaml");
    Case.load("lead-lag").writeDerived(derived, Map.of("feed.T", 430.0));
    assertThat(derived).content().doesNotContain("base:");
  }

  /** Users' files name these, and are resolved among today's before the base is looked in. */
  @Test
  void theFirstBaseIsAsReleasedAndEachOfItsFilesIsStillBundled() throws IOException {
    Path base =
        Path.of(System.getProperty("ntwin.root"), "workbench/src/main/resources")
            .resolve("org/naphthatwin/workbench/cases/bases/0.1.0");
    List<String> names;
    try (Stream<Path> files = Files.walk(base)) {
      names =
          files
              .map(file -> base.relativize(file).toString().replace('\\', '/'))
              .filter(name -> name.endsWith(".yaml"))
              .sorted()
              .toList();
    }
    CRC32 sum = new CRC32();
    for (String name : names) {
      assertThat(Source.bundled(name).exists()).as(name).isTrue();
      String text = name + Files.readString(base.resolve(name)).replace("\r", "");
      sum.update(text.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(sum.getValue()).as("never edit a released base").isEqualTo(1834211305L);
  }
}
