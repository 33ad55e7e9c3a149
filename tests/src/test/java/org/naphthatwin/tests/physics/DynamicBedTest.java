package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.data.Offset.offset;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class DynamicBedTest {
  static Stream<String> onceThrough() {
    return BundledCases.names().stream().filter(name -> Case.load(name).model().hasDynamicForm());
  }

  /** A simulation that has settled at its case's values. */
  private static Simulation settled(String name, String... settings) {
    Simulation run =
        Case.load(name).withSettings(List.of(settings)).model().dynamic().newSimulation();
    run.settle();
    return run;
  }

  private static void warm(Simulation run, double kelvin) {
    run.set("feed.T", run.get("feed.T") + kelvin);
  }

  private static void assertAtSteadyState(Simulation run) {
    assertAtSteadyState(run, 0.05);
  }

  private static void assertAtSteadyState(Simulation run, double kelvin) {
    Simulation steady = run.model().steady().newSimulation();
    run.model()
        .variables()
        .withRole(Variable.Role.INPUT)
        .forEach(input -> steady.set(input, run.get(input)));
    for (Variable output : run.model().variables()) {
      if (output.name().matches("product\\.T|bed\\d\\.(T\\d|outletT)")) {
        assertThat(run.get(output)).as(output.name()).isCloseTo(steady.get(output), offset(kelvin));
      }
    }
    for (Species one : run.model().species()) {
      assertThat(Balances.molePercent(run, one))
          .as(one.id())
          .isCloseTo(Balances.molePercent(steady, one), offset(0.02));
    }
  }

  @ParameterizedTest
  @MethodSource("onceThrough")
  void startsSteadyAndSettlesToTheSteadyModel(String name) {
    Simulation run = settled(name);
    assertAtSteadyState(run);
    double start = run.get("product.T");
    run.step(3600);
    assertThat(run.get("product.T")).isCloseTo(start, offset(1e-3));
    warm(run, 8);
    Balances.scaleFeed(run, 0.8, 0.9);
    run.step(6 * 3600);
    assertAtSteadyState(run);
    Balances.assertPhysical(run);
  }

  @ParameterizedTest
  @MethodSource("onceThrough")
  @Execution(ExecutionMode.CONCURRENT)
  void carriesOnThroughWhatTrainersTeach(String name) {
    Simulation run = settled(name);
    double inlet = run.get("feed.T");
    double[][] upsets = {{0, 1, 0}, {1, 1, 0}, {1, 0, 0}, {0, 0, 0}, {1, 1, 70}, {1, 1, -60}};
    for (double[] upset : upsets) {
      Balances.scaleFeed(run, upset[0], upset[1]);
      run.set("feed.T", inlet + upset[2]);
      for (int look = 0; look < 4; look++) {
        run.step(150);
        Balances.assertPhysical(run);
      }
    }
    run.set("feed.T", inlet);
    run.step(12 * 3600);
    assertAtSteadyState(run);
  }

  @ParameterizedTest
  @MethodSource("onceThrough")
  void startsAtTheSteadyStateWhereReactionsAreStiffOrRunAway(String name) {
    Simulation run = settled(name, "bed1.activity=10");
    assertAtSteadyState(run);
    warm(run, 40);
    run.settle();
    assertAtSteadyState(run);
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void driesOutRunsAwayAndWetsAgain() {
    Simulation run = settled("penex", "bed1.activity=10");
    Balances.scaleFeed(run, 1, 6);
    run.set("feed.T", 530);
    run.step(3600);
    assertThat(run.get("product.vaporFraction")).isEqualTo(1);
    assertThat(run.get("bed1.deltaT")).isGreaterThan(60);
    Balances.assertPhysical(run);
    run.set("feed.T", 380);
    run.step(3 * 3600);
    assertThat(run.get("product.vaporFraction")).isLessThan(0.9);
    assertAtSteadyState(run);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 7.5, 300, 3600})
  void thePathDoesNotDependOnTheHostsStep(double step) {
    Simulation reference = settled("penex");
    Simulation run = settled("penex");
    warm(reference, 15);
    warm(run, 15);
    double interval = Math.max(step, 300);
    for (int look = 0; look < 3; look++) {
      for (long k = Math.round(interval / step); k > 0; k--) {
        run.step(step);
      }
      for (int second = 0; second < interval; second++) {
        reference.step(1);
      }
      assertThat(run.get("product.T")).isCloseTo(reference.get("product.T"), offset(1e-5));
      assertThat(run.get("bed1.T3")).isCloseTo(reference.get("bed1.T3"), offset(1e-5));
    }
  }

  /** Inputs that change every 10 s stand at the very limit of the restless ones. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 0.1f})
  void norDoesItWhenTheStepsSumToTenSecondsButForRounding(double step) {
    Simulation reference = settled("three-bed");
    Simulation run = settled("three-bed");
    for (int change = 0; change < 12; change++) {
      warm(reference, 0.2);
      warm(run, 0.2);
      reference.step(10);
      for (long k = Math.round(10 / step); k > 0; k--) {
        run.step(step);
      }
      assertThat(run.get("product.T")).isCloseTo(reference.get("product.T"), offset(1e-5));
      assertThat(run.get("bed1.T3")).isCloseTo(reference.get("bed1.T3"), offset(1e-5));
    }
  }

  /**
   * Inputs that never rest are followed with a rougher integration, in which one slice may misplace
   * heat worth 0.03 K. As a rule the next slices undo that, and the bed stays within that bound.
   *
   * <p>The reformer at half its flow needs the allowance of two slices, and of three when 15 K
   * hotter. Each slice then holds twice the reaction, and errors of one sign follow each other
   * faster than they die away: to 0.057 and 0.085 K. They go once the input rests.
   */
  @ParameterizedTest
  @CsvSource({
    "penex, 0, 1, 0.03",
    "penex, 0, 0.5, 0.03",
    "lead-lag, 15, 1, 0.03",
    "three-bed, 0, 0.5, 0.03",
    "reformer, 15, 1, 0.03",
    "reformer, 0, 0.5, 0.06",
    "reformer, 15, 0.5, 0.09"
  })
  void aRestlessInputLeavesTheSteadyStateInPlace(
      String name, double kelvin, double flow, double bound) {
    Simulation run = settled(name);
    warm(run, kelvin);
    Balances.scaleFeed(run, flow, flow);
    run.settle();
    double atRest = run.get("product.T");
    for (int step = 0; step < 600; step++) {
      warm(run, step % 2 == 0 ? 1e-6 : -1e-6);
      run.step(2);
    }
    assertAtSteadyState(run, bound);
    run.step(3600);
    assertThat(run.get("product.T")).isCloseTo(atRest, offset(1e-4));
  }

  /**
   * Heun's method with short steps on the derivatives is the yardstick of the model's own steps.
   */
  @Test
  void theStepsFollowTheDifferentialEquations() {
    Simulation stepped = settled("penex");
    Simulation outside = settled("penex");
    warm(stepped, 10);
    warm(outside, 10);
    int size = outside.model().continuousStates().size();
    double[] y = new double[size];
    double[] trial = new double[size];
    double[] first = new double[size];
    double[] second = new double[size];
    outside.getContinuousStates(y);
    double h = 0.4;
    for (int step = 1; step <= 1750; step++) {
      outside.getDerivatives(first);
      for (int i = 0; i < size; i++) {
        trial[i] = y[i] + h * first[i];
      }
      outside.setContinuousStates(trial);
      outside.getDerivatives(second);
      for (int i = 0; i < size; i++) {
        y[i] += h * (first[i] + second[i]) / 2;
      }
      outside.setContinuousStates(y);
      stepped.step(h);
      for (String name :
          step % 25 == 0 ? List.of("product.T", "bed1.T1", "bed1.T4") : List.<String>of()) {
        assertThat(stepped.get(name))
            .as("%s at %s s", name, step * h)
            .isCloseTo(outside.get(name), offset(0.02));
      }
    }
  }

  /** Slices recall their last result, which must never show. */
  @ParameterizedTest
  @ValueSource(strings = {"penex", "lead-lag", "zeolite"})
  void derivativesDependOnThePresentValuesAlone(String name) {
    Simulation run = settled(name, "dynamics.aging=true");
    Simulation fresh = run.model().newSimulation();
    List<Variable> settable =
        run.model().variables().all().stream().filter(Variable::isSettable).toList();
    int size = run.model().continuousStates().size();
    double[] y = new double[size];
    double[] recalled = new double[size];
    double[] expected = new double[size];
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      if (trial % 50 == 7) {
        run.step(5);
      } else if (trial % 5 == 0) {
        Variable moved = settable.get(random.nextInt(settable.size()));
        run.set(moved, Math.min(moved.max(), run.get(moved) * 1.001 + 1e-9));
      } else {
        run.getContinuousStates(y);
        int state = trial % 10 == 1 ? size - 1 : random.nextInt(size);
        y[state] = y[state] * 1.0001 + 1e-6;
        run.setContinuousStates(y);
      }
      byte[] before = run.save();
      run.getDerivatives(recalled);
      assertThat(run.save()).isEqualTo(before);
      fresh.restore(before);
      fresh.getDerivatives(expected);
      assertThat(recalled).as("trial %d", trial).isEqualTo(expected);
    }
  }

  @Test
  void whatEntersOverAnUpsetLeavesAgain() {
    Simulation run = settled("penex");
    double inlet = run.get("feed.T");
    double carbon = 0;
    double enthalpy = 0;
    double mostCarbon = 0;
    double mostEnthalpy = 0;
    for (int second = 0; second < 3000; second++) {
      boolean upset = second < 400;
      Balances.scaleFeed(run, upset ? 1.3 : 1, 1);
      run.set("feed.T", upset ? inlet + 15 : inlet);
      run.step(0.5);
      carbon +=
          Balances.sum(run, "feed", Species::carbon)
              - Balances.sum(run, "product", Species::carbon);
      enthalpy += Balances.enthalpyIn(run) - run.get("product.enthalpyFlow");
      run.step(0.5);
      mostCarbon = Math.max(mostCarbon, Math.abs(carbon));
      mostEnthalpy = Math.max(mostEnthalpy, Math.abs(enthalpy));
    }
    assertThat(Math.abs(carbon)).isLessThan(0.005 * mostCarbon);
    assertThat(Math.abs(enthalpy)).isLessThan(0.005 * mostEnthalpy);
  }

  @Test
  void compositionArrivesAfterADelayAndHeatLater() {
    Simulation run = settled("penex");
    double heptane = run.get("product.flow.nC7");
    double outlet = run.get("product.T");
    run.set("feed.flow.nC7", run.get("feed.flow.nC7") + 1);
    warm(run, 10);
    run.step(5);
    assertThat(run.get("product.flow.nC7") - heptane).isLessThan(0.05);
    run.step(200);
    assertThat(run.get("product.flow.nC7") - heptane).isCloseTo(1, withinPercentage(15));
    assertThat(run.get("product.T") - outlet).isLessThan(3);
    run.step(3000);
    assertThat(run.get("product.T") - outlet).isGreaterThan(8);
  }

  @Test
  void agingIsOffUnlessTheCaseAsks() {
    String law = "kinetics.sets.default.families.cracking.halfLife=50000 m3";
    Simulation constant = settled("penex", law);
    Simulation aging = settled("penex", law, "dynamics.aging=true");
    double halfLife = 50_000 / aging.get("feed.volumeFlow");
    constant.step(halfLife);
    aging.step(halfLife);
    assertThat(constant.get("bed1.remainingActivity")).isEqualTo(1);
    assertThat(aging.get("bed1.remainingActivity")).isCloseTo(0.5, withinPercentage(1));
  }

  @Test
  void poisonBuildsUpAsTheSteadyLawSays() {
    Simulation run = settled("penex");
    run.set("feed.poison", 1e-3);
    run.step(7200);
    Simulation steady = run.model().steady().newSimulation();
    steady.set("feed.poison", 1e-3);
    steady.set("bed1.timeOnStream", 7200);
    assertThat(steady.get("bed1.remainingActivity")).isBetween(0.05, 0.95);
    assertThat(run.get("bed1.remainingActivity"))
        .isCloseTo(steady.get("bed1.remainingActivity"), offset(1e-4));
  }

  @Test
  void aRestoredStateRepeatsExactlyHoweverOftenItIsRead() {
    Simulation run = settled("penex");
    warm(run, 12);
    run.step(33.3);
    warm(run, -3);
    byte[] saved = run.save();
    Simulation other = run.model().newSimulation();
    other.restore(saved);
    for (int step = 0; step < 20; step++) {
      run.step(7);
      other.step(7);
      assertThat(other.details().profiles()).hasSize(1);
    }
    assertThat(other.save()).isEqualTo(run.save());
    other.reset();
    Simulation fresh = run.model().newSimulation();
    other.step(5);
    fresh.step(5);
    assertThat(other.save()).isEqualTo(fresh.save());
  }

  @Test
  void aForeignStateOrANegativeStepChangesNothing() {
    Simulation run = settled("penex");
    byte[] before = run.save();
    Model steady = run.model().steady();
    assertThatThrownBy(() -> run.restore(steady.newSimulation().save()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another model");
    assertThatThrownBy(() -> run.step(-1)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> run.step(Double.NaN)).isInstanceOf(BadInputException.class);
    assertThat(run.save()).isEqualTo(before);
  }
}
