package org.naphthatwin.tests.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.NodeCodec;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Meaning.Source;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class MeaningsTest {
  static Stream<String> names() {
    return BundledCases.names().stream();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyVariableAndStateBelongsToAPartOfItsCaseAndIsFoundByItsMeaning(String name) {
    Model steady = Case.load(name).model();
    Set<Owner> parts = new HashSet<>(Set.of(Owner.KINETICS, Owner.FLUID, Owner.BLENDING));
    for (Layout.Equipment unit : steady.layout().units()) {
      parts.add(Owner.unit(unit.name()));
      unit.inlets().forEach(stream -> parts.add(Owner.stream(stream)));
      unit.outlets().forEach(stream -> parts.add(Owner.stream(stream)));
    }
    Model model = steady.hasDynamicForm() ? steady.dynamic() : steady;
    Variables table = model.variables();
    for (Variable variable : table) {
      Meaning meaning = table.meaning(variable);
      assertThat(meaning.name()).isEqualTo(variable.name());
      assertThat(table.get(meaning)).isSameAs(variable);
      if (meaning.owner().equals(Owner.CASE)) {
        assertThat(meaning.kind()).as(variable.name()).isNotIn(Kind.SETTING, Kind.RESULT);
      } else {
        assertThat(parts).as(variable.name()).contains(meaning.owner());
      }
    }
    for (ContinuousState state : model.continuousStates()) {
      assertThat(table.meaning(state).name()).isEqualTo(state.name());
      assertThat(parts).as(state.name()).contains(table.meaning(state).owner());
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aKeyThatIsSaidToStateAVariableHoldsItsStart(String name) {
    Model model = Case.load(name).model();
    Node root = NodeCodec.decode(model.encode());
    Set<String> overridden = new HashSet<>(root.section("values").entries().keySet());
    for (Node set : root.section("kinetics").section("sets").entries().values()) {
      overridden.addAll(set.section("values").entries().keySet());
    }
    List<Variable> checked = new ArrayList<>();
    for (Variable variable : model.variables()) {
      for (Source source : model.variables().meaning(variable).sources()) {
        Optional<Node> key = at(root, source.path()).filter(node -> source.direct());
        if (key.isPresent() && !overridden.contains(variable.name()) && !isNone(key.get())) {
          assertThat(key.get().value(variable.quantity()))
              .as(variable.name())
              .isEqualTo(variable.start());
          checked.add(variable);
        }
      }
    }
    assertThat(checked).contains(model.variables().get(Owner.FEED, Kind.PRESSURE));
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyInputOfAUnitNamesItsKey(String name) {
    Variables table = Case.load(name).model().variables();
    assertThat(table.withRole(Variable.Role.INPUT).stream().map(table::meaning))
        .filteredOn(meaning -> meaning.owner().type() == Owner.Type.UNIT)
        .allMatch(meaning -> !meaning.sources().isEmpty());
  }

  @Test
  void theTableAnswersByMeaning() {
    Model model = Case.load("lead-lag").model();
    Variables table = model.variables();

    assertThat(table.feeds()).containsExactly(Owner.FEED);
    assertThat(table.streams()).containsExactly(Owner.FEED, Owner.PRODUCT);
    assertThat(table.all(Owner.PRODUCT, Kind.SPECIES_FLOW))
        .extracting(flow -> table.meaning(flow).subject())
        .isEqualTo(model.species().stream().map(Species::id).toList());
    assertThat(table.all(Owner.unit("bed2"), Kind.THERMOCOUPLE))
        .extracting(Variable::name)
        .startsWith("bed2.T1", "bed2.T2")
        .hasSameSizeAs(model.layout().beds().get(1).thermocouples());
    assertThat(table.all(Kind.ACTIVITY))
        .extracting(Variable::name)
        .containsExactly("bed1.activity", "bed2.activity");
    assertThat(table.find(Owner.unit("bed3"), Kind.ACTIVITY)).isEmpty();
    assertThatThrownBy(() -> table.get(Owner.unit("bed3"), Kind.ACTIVITY))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bed3.activity");
    assertThatThrownBy(() -> table.find(Owner.FEED, Kind.SPECIES_FLOW))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSourceIsSpelledAsTheCaseSpellsIt(@TempDir Path folder) throws IOException {
    String text =
        """
        name: spelled
        species: [H2, nC5]
        thermo: {constants: {hydrogen: {n-pentane: 0.1}}}
        feed: {T: 300 K, P: 5 bar, flows: {n-pentane: 2 mol/s}}
        units: {drum: {type: flash}}
        """;
    Variables table =
        Case.load(Files.writeString(folder.resolve("a.yaml"), text)).model().variables();

    assertThat(table.meaning(table.get("feed.flow.nC5")).sources())
        .containsExactly(new Source(List.of("feed", "flows", "n-pentane"), true));
    assertThat(table.meaning(table.get("feed.flow.H2")).sources()).isEmpty();
    assertThat(table.meaning(table.get("thermo.kij.H2.nC5")).sources())
        .containsExactly(new Source(List.of("thermo", "constants", "hydrogen", "n-pentane"), true));
  }

  @Test
  void aUnitThatIsNamedLikeAnotherOwnerKeepsItsOwnMeanings(@TempDir Path folder)
      throws IOException {
    String text =
        """
        extends: lead-lag
        units: !replace
          thermo: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 900 kg/m3, pressureDrop: none}
        values: !replace {}
        ranges: !replace {}
        """;
    Variables table =
        Case.load(Files.writeString(folder.resolve("a.yaml"), text)).model().variables();

    assertThat(table.meaning(table.get("thermo.activity")).owner()).isEqualTo(Owner.unit("thermo"));
    assertThat(table.meaning(table.get("thermo.kijScale")).owner()).isEqualTo(Owner.FLUID);
  }

  /** A bed's {@code pressureDrop: none}. */
  private static boolean isNone(Node node) {
    return node.isScalar() && node.text().equals("none");
  }

  private static Optional<Node> at(Node root, List<String> path) {
    Optional<Node> node = Optional.of(root);
    for (String key : path) {
      node = node.filter(Node::isMap).flatMap(map -> map.find(key));
    }
    return node;
  }
}
