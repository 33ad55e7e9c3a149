package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.cases.internal.Edit;
import org.naphthatwin.workbench.internal.YamlReader;
import org.naphthatwin.workbench.internal.YamlWriter;

/** What a user states is what the model runs with, whatever the case inherits. */
class StatedValueTest {
  private static final String ACTIVITY = "kinetics.pentanes.activity";

  /** The keys that no bundled case has. */
  private static final String SPLIT =
      """
      extends: lead-lag
      thermo: {kij: constants, constants: {n-pentane: {H2: 0.1}}}
      units:
        bed1: {thermocouples: [0.2, 0.6], activity: 0.9}
        byShare: {type: splitter, to: [slip, rest], shares: {slip: 10 %}}
        byFlow: {type: splitter, from: rest, to: [draw, product], flows: {draw: 1 mol/s}}
      leaving: [slip, draw]
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  static Stream<String> cases() {
    return Stream.concat(
        BundledCases.names().stream().map(name -> "extends: " + name), Stream.of(SPLIT));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyKeyWinsOverTheStartValueOfItsVariable(String text) throws IOException {
    Case plant = Case.load(write("my.yaml", text));
    CaseTree tree = plant.unwrap(CaseTree.class);
    Map<Variable, Double> starts = new HashMap<>();
    plant.model().variables().all().stream()
        .filter(Variable::isSettable)
        .forEach(variable -> starts.put(variable, variable.start()));
    CaseTree pinned = tree.withValues(starts);
    assertThat(Flowsheets.read(pinned.editable()).variables().all())
        .isEqualTo(plant.model().variables().all());
    List<Edit> edits = new ArrayList<>();
    for (String key : List.of("feed", "thermo", "kinetics", "units", "quality")) {
      nudge(List.of(key), tree.section(key), edits);
    }
    List<String> lost = new ArrayList<>();
    int moved = 0;
    for (Edit edit : edits) {
      Variables wanted = read(tree.with(List.of(edit))).orElse(plant.model().variables());
      List<String> names =
          starts.keySet().stream()
              .filter(
                  v ->
                      wanted.get(v.name()).start() != v.start()
                          && !followsFrom(edit, plant.model().variables().meaning(v)))
              .map(Variable::name)
              .toList();
      if (!names.isEmpty()) {
        moved++;
        Variables found = read(pinned.with(List.of(edit))).orElseThrow();
        names.stream()
            .filter(name -> found.get(name).start() != wanted.get(name).start())
            .forEach(name -> lost.add(edit.path() + " for " + name));
      }
    }
    // A flash has no kinetics, and little but its feed to state.
    assertThat(moved)
        .isGreaterThan(
            tree.root().has("kinetics") ? 20 : tree.section("feed").get("flows").entries().size());
    assertThat(lost).isEmpty();
  }

  @Test
  void aKeyDropsOnlyWhatItsOwnTypeOfUnitSaysInAnotherWay() throws IOException {
    String units = "units: {stabilizer: {P: 16 bar}, letdown: {pressureDrop: 9 bar}}";
    Variables table =
        Case.load(write("my.yaml", "extends: isom-unit~" + units)).model().variables();
    assertThat(table.get("stabilizer.deltaP").start()).isEqualTo(0.3e5);
    assertThat(table.find("letdown.P").filter(Variable::isSettable)).isEmpty();
  }

  /** A bed's size moves flows that are given by LHSV, and an energy a constant given by k0. */
  private static boolean followsFrom(Edit edit, Meaning variable) {
    String key = edit.path().get(edit.path().size() - 1);
    return (variable.kind() == Kind.SPECIES_FLOW && !edit.path().get(0).equals("feed"))
        || (variable.kind() == Kind.RATE_CONSTANT && List.of("E", "referenceT").contains(key));
  }

  private static void nudge(List<String> path, Node node, List<Edit> edits) {
    if (node.isMap()) {
      node.entries()
          .forEach(
              (key, child) ->
                  nudge(Stream.concat(path.stream(), Stream.of(key)).toList(), child, edits));
    } else if (node.isList()) {
      if (node.items().stream().allMatch(item -> item.measure().isPresent())) {
        List<Node> items = node.items().stream().map(StatedValueTest::nudged).toList();
        edits.add(new Edit(path, Node.list(node.location(), items)));
      }
    } else if (node.measure().isPresent()) {
      edits.add(new Edit(path, nudged(node)));
    }
  }

  private static Node nudged(Node number) {
    var measure = number.measure().orElseThrow();
    return Node.scalar(number.location(), (0.99 * measure.number() + 1e-3) + " " + measure.unit());
  }

  private static Optional<Variables> read(CaseTree tree) {
    try {
      return Optional.of(tree.model().variables());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feed.T | 400 | feed: {include: part.yaml} | T: 400 K
          feed.T | 400 | include: part.yaml~feed: {T: 400 K} | values: {feed.T: 300 K}
          feed.T | 400 | feed: {T: 400 K}~values: {feed.T: !remove } | a: 1
          bed1.activity | 0.5 | units: {include: part.yaml} | bed1: {activity: 0.5}
          kinetics.pentanes.activity | 0.5 | values: {include: part.yaml} | kinetics.pentanes.activity: 0.5
          kinetics.pentanes.activity | 0.5 | kinetics: {include: part.yaml} | sets: {default: {families: {pentanes: {activity: 0.5}}}}
          kinetics.pentanes.activity | 0.5 | kinetics: {sets: {default: {include: part.yaml, families: {pentanes: {activity: 0.5}}}}} | values: {kinetics.pentanes.activity: 3}
          kinetics.MP2.GShift | 5 | include: part.yaml~kinetics: {sets: {default: {gibbsShifts: {2-methylpentane: 5 J/mol}}}} | values: {kinetics.MP2.GShift: 9 J/mol}
          """)
  void includedFilesAreLayersToo(String name, double wanted, String own, String part)
      throws IOException {
    write("base.yaml", "extends: penex~values: {feed.T: 150 degC, bed1.activity: 2}");
    write("part.yaml", part);
    Case plant = Case.load(write("my.yaml", "extends: base.yaml~" + own));
    assertThat(plant.inputs().start(name)).isEqualTo(wanted);
    for (String fitted : List.of("kinetics.hexanes.activity", "bed1.T1Offset")) {
      assertThat(plant.inputs().start(fitted))
          .isEqualTo(Case.load("penex").inputs().start(fitted))
          .isNotEqualTo(Case.load("penex-base").inputs().start(fitted));
    }
  }

  @Test
  void aStartValueGoesWithItsKeyOrItsVariableButAMisspeltOneIsStillRefused() throws IOException {
    String keys =
        "extends: flash~thermo: {constants: {hydrogen: {nC5: 0.1, nC6: 0.2}}}~values: {%s: 0.3}";
    String removal = "extends: base.yaml~thermo: {constants: {hydrogen: {nC5: !remove }}}";
    write("base.yaml", keys.formatted("thermo.kij.H2.nC5"));
    assertThat(Case.load(write("my.yaml", removal)).inputs().accepts("thermo.kij.H2.nC5"))
        .isFalse();

    write("base.yaml", keys.formatted("thermo.kij.H2.nC55"));
    Path misspelt = write("my.yaml", removal);
    assertThatThrownBy(() -> Case.load(misspelt)).hasMessageContainingAll("base.yaml:3", "nC55");

    write(
        "base.yaml",
        "extends: zeolite~units: {bed1: {thermocouples: 3}}~values: {bed1.T3Position: 0.9}");
    Case fewer =
        Case.load(write("my.yaml", "extends: base.yaml~units: {bed1: {thermocouples: 2}}"));
    assertThat(fewer.inputs().accepts("bed1.T3Position")).isFalse();
  }

  @Test
  void aStartValueOfAnotherSetYieldsToItsKeyToo() throws IOException {
    String set =
        "kinetics: {sets: {default: {families: {pentanes: {activity: 0.5}}}}, set: as-printed}";
    Case plant = Case.load(write("my.yaml", "extends: penex~" + set));
    assertThat(plant.withSettings(List.of("kinetics.set=default")).inputs().start(ACTIVITY))
        .isEqualTo(0.5);
  }

  @Test
  void aHydrogenRatioWinsOverInheritedFlows() throws IOException {
    Case.load("zeolite").writeDerived(folder.resolve("fit.yaml"), Map.of("feed.LHSV", 1e-3));
    Case plant = Case.load(write("my.yaml", "extends: fit.yaml~feed: {hydrogenRatio: 3}"));
    assertThat(plant.inputs().start("feed.hydrogenRatio")).isCloseTo(3, within(1e-12));
  }

  @Test
  void statedConstantsAreNotSwitchedOffByWhatIsInherited() throws IOException {
    String constants = "extends: flash~thermo: {constants: {H2: {nC5: 0.1}}";
    String pair = "thermo.kij.H2.nC5";
    assertThat(Case.load(write("on.yaml", constants + "}")).inputs().start(pair)).isEqualTo(0.1);
    assertThat(Case.load(write("off.yaml", constants + ", kij: none}")).inputs().accepts(pair))
        .isFalse();
  }

  @Test
  void anAxialBedDropsAnInheritedCenterPipeAndRefusesAStatedOne() throws IOException {
    String axial = "extends: reformer~units: {bed1: {flow: axial, length: 2 m, diameter: 2 m";
    assertThat(Case.load(write("my.yaml", axial + "}}")).model().layout().beds().get(0).volume())
        .isCloseTo(2 * Math.PI, within(1e-12));
    Path piped = write("piped.yaml", axial + ", innerDiameter: 1 m}}");
    assertThatThrownBy(() -> Case.load(piped)).hasMessageContaining("only with 'flow: radial'");
  }

  @Test
  void changesToAMisspeltSetAreRefused() throws IOException {
    Path file =
        write(
            "my.yaml",
            "extends: penex~kinetics: {sets: {defualt: {values: {" + ACTIVITY + ": 2}}}}");
    assertThatThrownBy(() -> Case.load(file))
        .hasMessageContainingAll("my.yaml:2", "defualt", "the set in use is 'default'");
  }

  @Test
  void aMergedCopyHasItsValuesWhereTheyCanBeEdited() throws IOException {
    Case plant = Case.load("penex").withSettings(List.of("feed.T=400"));
    String copy = YamlWriter.text(plant.unwrap(CaseTree.class).editable());
    Case edited =
        Case.load(
            Files.writeString(
                folder.resolve("copy.yaml"),
                copy.replace(" T: 400 K", " T: 410 K")
                    .replace("MP3: 0.165043 kJ/mol", "MP3: 5 J/mol")));
    assertThat(edited.inputs().start("feed.T")).isEqualTo(410);
    assertThat(edited.inputs().start("kinetics.MP3.GShift")).isEqualTo(5);
  }

  @Test
  void aMergedCopyKeepsRateConstantsWhenEnergiesHaveStartValues() {
    Case printed = Case.load("lead-lag").withSettings(List.of("kinetics.set=as-printed"));
    Map<String, Double> energies = new HashMap<>();
    printed.inputs().names().stream()
        .filter(name -> name.endsWith(".E"))
        .forEach(name -> energies.put(name, 5e4));
    Case plant = printed.withValues(energies);
    assertThat(Flowsheets.read(plant.unwrap(CaseTree.class).editable()).variables().all())
        .isEqualTo(plant.model().variables().all());
  }

  @Test
  void theLastOfRepeatedSettingsWins() {
    Case plant =
        Case.load("penex")
            .withSettings(
                List.of(
                    "quality.blending=mole",
                    "quality={butanes: 0}",
                    "quality.blending=interaction"));
    assertThat(plant.inputs().start("quality.interaction")).isEqualTo(0.28);
  }

  /** Settings that are joined by a semicolon are made one after the other. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "feed.flows={nC5: 10 mol/s, H2: 2 mol/s}",
        "values={kinetics.pentanes.activity: 2}",
        "kinetics.sets.default.values={}",
        "feed.flows={nC5: 10 mol/s};feed.flows.H2=1 mol/s",
        "bed1.activity=2;units.bed1.activity=3",
        "kinetics.sets.default.families.pentanes.activity=3"
      })
  void aWrittenCaseIsTheOneThatWasFitted(String settings) {
    Case plant = Case.load("penex");
    for (String setting : settings.split(";", -1)) {
      plant = plant.withSettings(List.of(setting));
    }
    Map<String, Double> fitted = Map.of(ACTIVITY, 0.75, "bed1.T1Offset", 0.5);
    plant.writeDerived(folder.resolve("fit.yaml"), fitted);
    Case written = Case.load(folder.resolve("fit.yaml"));
    assertThat(written.inputs().start(ACTIVITY)).isEqualTo(0.75);
    assertThat(written.model().variables().all())
        .isEqualTo(plant.withValues(fitted).model().variables().all());
  }

  @Test
  void whatAStudyWritesWinsOverTheSettingsThatItStartedFrom() {
    Node found = YamlReader.parse("{free: [offsets]}", new Location("test", 1, ""));
    Case.load("penex")
        .withSettings(List.of("calibration.free=[all]", "calibration.folds=3"))
        .unwrap(CaseTree.class)
        .writeDerived(
            folder.resolve("subset.yaml"), Map.of(), Map.of("calibration", found), List.of());
    Node section =
        Case.load(folder.resolve("subset.yaml")).unwrap(CaseTree.class).section("calibration");
    assertThat(section.get("free").items()).map(Node::text).containsExactly("offsets");
    assertThat(section.get("folds").text()).isEqualTo("3");
  }
}
