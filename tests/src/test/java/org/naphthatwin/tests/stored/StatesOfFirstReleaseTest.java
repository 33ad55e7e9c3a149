package org.naphthatwin.tests.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.tests.stored.Released.STATES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.saved.StateLayout;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;

/** The states that 0.1.0 saved of every bundled case, and of two cases of a user's. */
class StatesOfFirstReleaseTest {
  private static final String FIRST_BASE = "bases/0.1.0/";

  @TempDir Path folder;

  static List<String> states() {
    return STATES.names();
  }

  private static String caseOf(String state, String base) {
    String name = state.substring(0, state.indexOf('/'));
    return name.endsWith(".yaml")
        ? Path.of(System.getProperty("ntwin.root"), "workbench/src/test/resources/stored/0.1.0")
            .resolve(name)
            .toString()
        : base + name;
  }

  private static List<List<String>> lines(String state, String kind) {
    return STATES.lines(state).stream().filter(line -> line.get(0).equals(kind)).toList();
  }

  private static List<String> names(String state, String kind) {
    return lines(state, kind).stream().map(line -> line.get(1)).toList();
  }

  /** Restores a state, and checks its layout and every value that it holds. */
  private static Simulation restoredWhole(String state, Case plant) {
    Model model = state.endsWith("dynamic") ? plant.model().dynamic() : plant.model();
    byte[] bytes = STATES.files().get(state + ".bin");
    StateLayout layout = Flowsheets.savedLayout(model, bytes);
    assertThat(layout.species()).isEqualTo(names(state, "species"));
    assertThat(layout.units()).isEqualTo(names(state, "unit"));
    assertThat(layout.states()).isEqualTo(names(state, "state"));

    Simulation run = model.newSimulation();
    run.restore(bytes);
    assertThat(run.time()).isEqualTo(75);
    assertThat(lines(state, "set"))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(run.get(line.get(1))).isEqualTo(number(line)));
    double[] numbers = new double[model.continuousStates().size()];
    run.getContinuousStates(numbers);
    Map<String, Float> found = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      found.put(model.continuousStates().get(i).name(), (float) numbers[i]);
    }
    for (List<String> line : lines(state, "state")) {
      assertThat(found.get(line.get(1))).as(line.get(1)).isEqualTo(Float.parseFloat(line.get(2)));
    }
    return run;
  }

  private static double number(List<String> line) {
    return Double.parseDouble(line.get(2));
  }

  private static void assertRunsOnAsItDid(String state, Simulation run, double tolerance) {
    for (String kind : List.of("output", "later")) {
      List<String> line = lines(state, kind).get(0);
      assertThat(run.get(line.get(1))).as(kind).isCloseTo(number(line), within(tolerance));
      run.step(kind.equals("output") ? 60 : 0);
    }
  }

  @ParameterizedTest
  @MethodSource("states")
  void opensInTodaysCase(String state) {
    Simulation run = restoredWhole(state, Case.load(caseOf(state, "")));
    run.step(10);
    assertThat(run.details().atomClosure()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("states")
  void runsOnAsItDidInACaseThatGainedASpecies(String state) {
    Case later = LaterCase.withAnotherSpecies("", caseOf(state, FIRST_BASE), folder);
    Simulation run = restoredWhole(state, later);
    assertThat(run.get("feed.flow." + LaterCase.GAINED)).isZero();
    // A migration cuts the step under way, so the path differs within the stepper's tolerance.
    assertRunsOnAsItDid(state, run, state.endsWith("dynamic") ? 0.02 : 1e-3);
    assertThat(run.details().atomClosure()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "penex/dynamic | thermo: {eos: !remove }",
        "lead-lag/dynamic | thermo: {kij: none}",
        "lead-lag/steady | kinetics: {set: default}"
      })
  void outlivesAnotherWayToWriteADefault(String state, String yaml) {
    Case later = LaterCase.with(yaml, caseOf(state, FIRST_BASE), folder);
    assertRunsOnAsItDid(state, restoredWhole(state, later), 1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lead-lag/dynamic | units: {trim: {type: cooler, T: 60 degC}}",
        "whole.yaml/dynamic | units: {bed2: {type: bed, length: 1 m, diameter: 2 m, bulkDensity: 750 kg/m3, pressureDrop: none}}",
        "lead-lag/dynamic | dynamics: {aging: true}",
        "lead-lag-dih/steady | 'units: {gas: {type: mixer, from: [hydrogenGas, offGas], to: fuel}}\nleaving: [fuel]'"
      })
  void opensInACaseThatGainedAUnitToo(String state, String yaml) {
    Case later = LaterCase.withAnotherSpecies(yaml, caseOf(state, FIRST_BASE), folder);
    Simulation run = restoredWhole(state, later);
    run.step(60);
    assertThat(run.details().enthalpyClosure()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"thermo.eos=SRK", "dynamics.cells=13", "dynamics.cells=11", "name=other"})
  void isRefusedByAnotherModel(String setting) {
    Simulation run =
        Case.load("lead-lag").withSettings(List.of(setting)).model().dynamic().newSimulation();
    byte[] before = run.save();
    assertThatThrownBy(() -> run.restore(STATES.files().get("lead-lag/dynamic.bin")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another model");
    assertThat(run.save()).isEqualTo(before);
  }

  @Test
  void warnsOfARefittedCaseUntilItsParametersAreSetAgain() {
    String fitted = "kinetics.pentanes.activity";
    Case old = Case.load(FIRST_BASE + "penex").withValues(Map.of("thermo.kijScale", 0.9));
    assertThat(oldParameters(restoredWhole("penex/steady", old))).isEmpty();

    Simulation run = restoredWhole("penex/steady", old.withValues(Map.of(fitted, 1.3)));
    assertThat(oldParameters(run)).singleElement().asString().contains("0.1.0", "refitted", fitted);
    Simulation next = run.model().newSimulation();
    next.restore(run.save());
    assertThat(oldParameters(next)).hasSize(1);
    next.set(fitted, 1.3);
    run.reset();
    assertThat(oldParameters(next)).isEmpty();
    assertThat(oldParameters(run)).isEmpty();
  }

  private static List<Problem> oldParameters(Simulation run) {
    return run.problems().stream()
        .filter(problem -> problem.kind() == Problem.Kind.OLD_PARAMETERS)
        .toList();
  }
}
