package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.flowsheet.Models;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.Lag;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.workbench.cases.Case;

/** A unit may declare variables that only the dynamic form has. */
class DynamicVariablesTest {
  private static final String CASE =
      """
      extends: penex
      units:
        gauge: {type: gauge}
      values: {gauge.lag: 40 s}
      """;

  private Runnable unregister;
  private Model steady;

  /** A thermometer in the line, whose lag and reading mean something only in time. */
  private record Gauge(Layout.Equipment equipment, int lag, int reading)
      implements UnitOperation.WithDynamics {
    @Override
    public List<Solver> newSolvers(Workspace workspace) {
      return List.of((inlets, outlets, energy) -> outlets[0].copyFrom(inlets[0]));
    }

    @Override
    public WithDynamics declareDynamic(Declarations table) {
      return new Gauge(
          equipment,
          table.input(meaning(Kind.SETTING, "lag"), Quantity.TIME, 10, 1, 100, "Lag"),
          table.output(meaning(Kind.RESULT, "reading"), Quantity.TEMPERATURE, 0, 1e3, "Reading"));
    }

    private Meaning meaning(Kind kind, String word) {
      return Meaning.of(Owner.unit(equipment.name()), kind, word);
    }

    @Override
    public DynamicUnit newDynamicUnit(Workspace workspace, DesignPoint design) {
      return new DynamicUnit() {
        @Override
        public List<State> states() {
          return List.of(Lag.temperature(meaning(Kind.STATE, "bulb"), "Bulb"));
        }

        @Override
        public void settle(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
          outlet.copyFrom(inlet);
          y[at] = inlet.temperature();
        }

        @Override
        public double advance(
            double seconds,
            ProcessStream inlet,
            ProcessStream outlet,
            double[] y,
            int at,
            double[] slopes) {
          outlet.copyFrom(inlet);
          slopes[at] = Lag.slope(y[at], inlet.temperature(), workspace.values[lag], seconds);
          return 0;
        }

        @Override
        public void observe(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
          outlet.copyFrom(inlet);
          workspace.values[reading] = y[at];
        }
      };
    }
  }

  @BeforeEach
  void load(@TempDir Path folder) throws IOException {
    unregister =
        UnitTypes.register(
            UnitType.of(
                "gauge",
                "A thermometer.",
                new Symbol(14, 14, "#ffffff", Symbol.COIL),
                Keys.of(),
                unit -> new Gauge(unit.equipment(), -1, -1)));
    steady = Case.load(Files.writeString(folder.resolve("gauged.yaml"), CASE)).model();
  }

  @AfterEach
  void forgetTheType() {
    unregister.run();
  }

  @Test
  void theyFollowTheSteadyTable() {
    List<Variable> shared = steady.variables().all();
    List<Variable> all = steady.dynamic().variables().all();

    assertThat(all.subList(0, shared.size())).isEqualTo(shared);
    assertThat(all.subList(shared.size(), all.size()))
        .extracting(Variable::name)
        .containsExactly("gauge.lag", "gauge.reading");
    assertThat(steady.dynamic().steady().variables().all()).isEqualTo(shared);
    assertThat(Models.decode(steady.dynamic().encode()).variables().all()).isEqualTo(all);
  }

  @Test
  void theyStartFromTheCaseAndAreSetSavedAndReset() {
    Simulation run = steady.dynamic().newSimulation();
    assertThat(run.get("gauge.lag")).isEqualTo(40);
    assertThat(run.get("gauge.reading")).isCloseTo(run.get("product.T"), within(1e-3));

    run.set("gauge.lag", 5);
    double[] states = new double[run.model().continuousStates().size()];
    run.getContinuousStates(states);
    states[states.length - 1] -= 10;
    run.setContinuousStates(states);
    run.step(5);
    assertThat(run.get("product.T") - run.get("gauge.reading"))
        .isCloseTo(10 / Math.E, within(0.01));

    Simulation other = steady.dynamic().newSimulation();
    other.restore(run.save());
    assertThat(other.get("gauge.lag")).isEqualTo(5);
    assertThat(other.get("gauge.reading")).isEqualTo(run.get("gauge.reading"));
    other.reset();
    assertThat(other.get("gauge.lag")).isEqualTo(40);
  }
}
