package org.naphthatwin.modeldescription.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class DependenciesTest {
  private static final String TRAIN =
      """
      extends: lead-lag
      quality: {blending: interaction}
      dynamics: {aging: true, cells: 3}
      units: !replace
        heater1: {type: heater, T: 165 degC}
        bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 900 kg/m3, pressureDrop: ergun}
        heater2: {type: heater, T: 20 degC}
        bed2: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 900 kg/m3, pressureDrop: 1 bar}
        cooler1: {type: cooler, T: 150 degC}
      """;

  private final Random random = new Random(1);

  static Stream<String> names() {
    return BundledCases.names().stream();
  }

  @ParameterizedTest
  @MethodSource("names")
  void noKnownThatAListLeavesOutMovesItsOutput(String name) {
    assertIndependent(Case.load(name).model());
  }

  @Test
  void norWithUnitsBeforeBetweenAndAfterTheBeds(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("train.yaml"), TRAIN);
    assertIndependent(Case.load(file).model());
    assertDerivativesIndependent(Case.load(file).model());
    // An idle heater passes the feed's temperature on.
    assertIndependent(Case.load(file).withValues(Map.of("heater1.T", 300.0)).model());
  }

  private void assertIndependent(Model steady) {
    assertIndependent(steady.newSimulation(), "Output");
    if (steady.hasDynamicForm()) {
      Simulation run = steady.dynamic().newSimulation();
      assertIndependent(run, "InitialUnknown");
      run.settle();
      move(run, List.of());
      run.step(20);
      assertIndependent(run, "Output");
    }
  }

  /** One case for each kind of kinetics and number of beds, since a sweep for each list is slow. */
  @ParameterizedTest
  @ValueSource(strings = {"penex", "lead-lag", "baiji", "reformer"})
  void noKnownThatAListLeavesOutMovesItsDerivative(String name) {
    assertDerivativesIndependent(Case.load(name).model());
  }

  private void assertDerivativesIndependent(Model steady) {
    Simulation run = steady.dynamic().newSimulation();
    run.settle();
    move(run, List.of());
    run.step(20);
    assertDerivativesIndependent(run);
  }

  @Test
  void norWithHeatersThatTheCaseSetsAndThatReachTheirLimit(@TempDir Path folder)
      throws IOException {
    String train =
        TRAIN
            .replace("T: 165 degC", "maxDuty: 20 kW, pressureDrop: 0.2 bar")
            .replace("heater, T: 20 degC", "heater")
            .replace("pressureDrop: 1 bar", "pressureDrop: 1 bar, inletOffset: 4 K");
    Path file = Files.writeString(folder.resolve("train.yaml"), train + "WAIT: 175 degC\n");
    assertDerivativesIndependent(Case.load(file).model());
    assertIndependent(Case.load(file).model());
  }

  @Test
  void norWithStreamsAsFractions() {
    assertIndependent(FractionModel.of(Case.load("penex").model(), StreamForm.MASS));
    assertDerivativesIndependent(FractionModel.of(Case.load("penex").model(), StreamForm.MOLE));
    assertIndependent(FractionModel.of(Case.load("flash").model(), StreamForm.MOLE));
  }

  private void assertDerivativesIndependent(Simulation run) {
    List<String> names =
        run.model().continuousStates().stream()
            .map(state -> "der(state." + state.name() + ")")
            .toList();
    Map<String, List<String>> lists = declared(run.model(), FMI3, "//ContinuousStateDerivative");
    assertThat(lists).containsOnlyKeys(names);
    Map<List<String>, List<Integer>> rowsByList = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      rowsByList.computeIfAbsent(lists.get(names.get(i)), k -> new ArrayList<>()).add(i);
    }
    byte[] start = run.save();
    run.restore(start);
    double[] before = new double[names.size()];
    double[] after = new double[names.size()];
    run.getDerivatives(before);
    rowsByList.forEach(
        (knowns, rows) -> {
          run.restore(start);
          move(run, Set.copyOf(knowns));
          run.getDerivatives(after);
          rows.forEach(row -> assertThat(after[row]).as(names.get(row)).isEqualTo(before[row]));
          assertThat(after).as("the moves change other derivatives").isNotEqualTo(before);
        });
  }

  @Test
  void aThermocoupleMayBeMovedToAnyCell() {
    Simulation run = Case.load("penex").model().dynamic().newSimulation();
    run.settle();
    run.set("bed1.T1Position", 0.93);
    assertDerivativesIndependent(run);
  }

  @Test
  void theListsLeaveMostOfTheJacobianEmpty() {
    Model model = Case.load("penex").model().dynamic();
    long entries =
        declared(model, FMI2, "//Derivatives/*").values().stream()
            .flatMap(List::stream)
            .filter(known -> known.startsWith("state."))
            .count();
    int states = model.continuousStates().size();
    assertThat((double) entries / states / states).isBetween(0.1, 0.22);
  }

  /** Moves at once all that a list leaves out, and expects the very same bits. */
  private void assertIndependent(Simulation run, String element) {
    Map<List<String>, List<String>> outputsByList = new LinkedHashMap<>();
    declared(run.model(), FMI3, "//" + element)
        .forEach(
            (output, knowns) ->
                outputsByList.computeIfAbsent(knowns, k -> new ArrayList<>()).add(output));
    byte[] start = run.save();
    // With streams as fractions, a restore works them out anew from the flows.
    run.restore(start);
    List<Variable> outputs = run.model().variables().withRole(Variable.Role.OUTPUT);
    Map<String, Double> before = new HashMap<>();
    outputs.forEach(output -> before.put(output.name(), run.get(output)));
    boolean anyEffect = false;
    for (Map.Entry<List<String>, List<String>> list : outputsByList.entrySet()) {
      run.restore(start);
      move(run, list.getKey());
      if (element.equals("InitialUnknown")) {
        run.settle();
      }
      for (String name : list.getValue()) {
        assertThat(run.get(name)).as(name).isEqualTo(before.get(name));
      }
      anyEffect |= outputs.stream().anyMatch(one -> run.get(one) != before.get(one.name()));
    }
    assertThat(anyEffect).as("the moves change other outputs").isTrue();
  }

  private void move(Simulation run, Collection<String> kept) {
    double[] states = new double[run.model().continuousStates().size()];
    run.getContinuousStates(states);
    for (int i = 0; i < states.length; i++) {
      var state = run.model().continuousStates().get(i);
      if (!kept.contains("state." + state.name())) {
        states[i] += 1e-3 * state.nominal() * (1 + random.nextDouble());
      }
    }
    run.setContinuousStates(states);
    for (Variable known : run.model().variables()) {
      if (known.isSettable() && !kept.contains(known.name())) {
        double value = run.get(known);
        double size = value == 0 ? Math.min(1, known.max() - known.min()) : Math.abs(value);
        double step = 1e-3 * size * (1 + random.nextDouble());
        run.set(known, value + step <= known.max() ? value + step : value - step);
      }
    }
  }

  @Test
  void aDynamicReactorClosesNoAlgebraicLoopThroughItsFlowsOrItsTemperature() {
    Model model = Case.load("lead-lag").model().dynamic();
    Map<String, List<String>> lists = declared(model, FMI2, "//Outputs/*");
    assertThat(lists.get("bed1.T3")).containsExactly("state.bed1.sensor3");
    assertThat(lists.get("product.flow.H2")).allMatch(known -> known.startsWith("state."));
    assertThat(lists.get("product.RON")).allMatch(known -> known.startsWith("state."));
    assertThat(lists.get("product.T"))
        .filteredOn(known -> !known.startsWith("state."))
        .containsExactly("feed.P");
    assertThat(lists.get("feed.massFlow")).allMatch(known -> known.startsWith("feed.flow."));
    assertThat(declared(model, FMI2, "//InitialUnknowns/*")).doesNotContainKey("product.T");
  }

  @Test
  void fmi2ListsWhatFmi3DoesButParametersOnlyForInitialization() {
    Model model = Case.load("penex").model().dynamic();
    assertThat(declared(model, FMI2, "//InitialUnknowns/*"))
        .isEqualTo(declared(model, FMI3, "//InitialUnknown"));
    Map<String, List<String>> expected = declared(model, FMI3, "//Output");
    List<String> parameters =
        model.variables().withRole(Variable.Role.PARAMETER).stream().map(Variable::name).toList();
    assertThat(expected.get("bed1.T3")).contains("bed1.T3Offset");
    expected.values().forEach(knowns -> knowns.removeAll(parameters));
    assertThat(declared(model, FMI2, "//Outputs/*")).isEqualTo(expected);
  }

  /** The lists of a description, by name. */
  private static Map<String, List<String>> declared(Model model, FmiVersion version, String path) {
    Ports ports = Ports.all().withStreams(FractionModel.form(model));
    Pins pins = new Pins(FractionModel.plain(model), ports);
    Parsed xml = Parsed.of(new ModelDescription(pins, version, false).xml());
    List<String> names = xml.all("//ModelVariables/*/@name");
    List<String> references = xml.all("//ModelVariables/*/@valueReference");
    Map<String, String> byNumber = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      byNumber.put(version == FMI2 ? Integer.toString(i + 1) : references.get(i), names.get(i));
    }
    List<String> unknowns =
        xml.all(path + "[@dependencies]/@" + (version == FMI2 ? "index" : "valueReference"));
    List<String> lists = xml.all(path + "/@dependencies");
    Map<String, List<String>> declared = new LinkedHashMap<>();
    for (int i = 0; i < lists.size(); i++) {
      declared.put(
          byNumber.get(unknowns.get(i)),
          new ArrayList<>(Stream.of(lists.get(i).split(" ", -1)).map(byNumber::get).toList()));
    }
    return declared;
  }
}
