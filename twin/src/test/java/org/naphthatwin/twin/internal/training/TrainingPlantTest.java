package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.cases.Case;

class TrainingPlantTest {
  private final TrainingPlant plant = Yaml.PENEX.newPlant();
  private final Design design = plant.design();

  private static void run(TrainingPlant plant, int seconds) {
    for (int i = 0; i < seconds; i++) {
      plant.scan();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "penex",
        "lead-lag",
        "three-bed",
        "zirconia",
        "zeolite",
        "alumina",
        "baiji",
        "reformer"
      })
  void withTheDefaultsEveryOnceThroughCaseStaysAtItsDesignState(String name) {
    TrainingPlant plant = new Site(Case.load(name).model(), Yaml.node("{}")).newPlant();
    Design design = plant.design();
    run(plant, 120);
    for (Loop loop : plant.loops()) {
      assertThat(loop.output()).isBetween(0.1, 0.9);
      assertThat(plant.truth(loop.duty().signal()))
          .isCloseTo(loop.setpoint(), withinPercentage(0.1));
    }
    assertThat(plant.truth("product.T")).isCloseTo(design.value("product.T"), within(0.05));
    assertThat(plant.truth("feed.P")).isCloseTo(design.value("feed.P"), withinPercentage(0.05));
  }

  @Test
  void writtenInputsAreReachedThroughTheirControllers() {
    double temperature = design.value("feed.T") + 4;
    double pressure = design.value("feed.P") - 2e5;
    double hexane = 1.5 * design.value("feed.flow.nC6");
    plant.aimAt(design.variable("feed.T"), temperature);
    plant.aimAt(design.variable("feed.P"), pressure);
    plant.aimAt(design.variable("feed.flow.nC6"), hexane);
    run(plant, 2);
    assertThat(plant.truth("feed.T")).isLessThan(temperature - 3);
    run(plant, 700);
    assertThat(plant.truth("feed.T")).isCloseTo(temperature, within(0.05));
    assertThat(plant.truth("feed.P")).isCloseTo(pressure, within(0.1e5));
    assertThat(plant.truth("feed.flow.nC6")).isCloseTo(hexane, withinPercentage(0.1));
    for (String unchanged : new String[] {"feed.flow.H2", "feed.flow.nC5"}) {
      assertThat(plant.truth(unchanged)).isCloseTo(design.value(unchanged), withinPercentage(0.1));
    }
  }

  @Test
  void noiseHasTheStatedSizeAndFollowsTheSeed() {
    Noise noise = new Noise(0.2, 0);
    DoubleSummaryStatistics squares =
        LongStream.range(0, 5000)
            .mapToDouble(scan -> Math.pow(noise.add(0, Quantity.TEMPERATURE, "T1", 1, scan), 2))
            .summaryStatistics();
    assertThat(Math.sqrt(squares.getAverage())).isCloseTo(0.2, withinPercentage(4));
    assertThat(plant.reading("bed1.T1"))
        .isEqualTo(Yaml.PENEX.newPlant().reading("bed1.T1"))
        .isNotEqualTo(Yaml.site("{seed: 2}").newPlant().reading("bed1.T1"));
  }

  @Test
  void theTripNeedsTwoVotesCutsHeatAndFeedAndHoldsUntilReset() {
    Yaml.addFault(plant, "{kind: thermocouple-drift, target: bed1.T1, size: 80 K}");
    run(plant, 10);
    assertThat(plant.trip().isTripped()).isFalse();
    Yaml.addFault(plant, "{kind: thermocouple-drift, target: bed1.T2, size: 80 K}");
    run(plant, 60);
    assertThat(plant.trip().cause()).startsWith("bed1.T1, bed1.T2 above");
    assertThat(plant.truth("feed.T")).isCloseTo(Exchanger.STORAGE_TEMPERATURE, within(5.0));
    assertThat(plant.feed().relativeRate()).isLessThan(0.01);
    assertThat(plant.feed().relativeHydrogen()).isGreaterThan(0.15);
    assertThatThrownBy(() -> plant.setTripped(false)).hasMessageContaining("cannot be reset");

    plant.faults().clear(Malfunction.THERMOCOUPLE_DRIFT);
    run(plant, 1);
    Loop feed = plant.feed().rateLoop();
    assertThatThrownBy(() -> feed.setOutput(0.5)).hasMessageContaining("reset the trip first");
    plant.setTripped(false);
    assertThat(feed.isAuto()).isFalse();
    feed.setOutput(0.5);
    run(plant, 30);
    assertThat(plant.feed().relativeRate()).isGreaterThan(0.7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: benzene-surge, size: 5 %     | feed.flow.BZ  | 5    | 6
          kind: hydrogen-loss                | feed.flow.H2  | 0    | 0.01
          kind: feed-pump-trip               | feed.flow.nC6 | 0    | 0.01
          kind: sulfur-poisoning             | bed1.activity | 0.95 | 0.99
          kind: heater-stuck, size: 20 %     | feed.T        | 1.08 | 1.1
          """)
  void aMalfunctionWaitsForItsTimeAndThenActs(
      String fault, String signal, double least, double most) {
    Yaml.addFault(plant, "{at: 10 s, ramp: 20 s, " + fault + "}");
    run(plant, 10);
    assertThat(plant.truth(signal)).isCloseTo(design.value(signal), withinPercentage(0.1));
    run(plant, 30);
    assertThat(plant.truth(signal) / design.value(signal)).isBetween(least, most);
  }

  @Test
  void waterRampsInAndItsHarmShowsAtOnceAndOutlastsIt() {
    Yaml.addFault(plant, "{kind: water-poisoning, size: 500 ppm, ramp: 40 s, lasts: 60 s}");
    run(plant, 21);
    assertThat(plant.truth("feed.poison")).isCloseTo(250e-6, withinPercentage(1e-6));
    run(plant, 50);
    assertThat(plant.truth("feed.poison")).isZero();
    assertThat(plant.truth("bed1.remainingActivity"))
        .isLessThan(design.value("bed1.remainingActivity"));
    // The drill's own law, which is far faster than the case's.
    assertThat(plant.truth("bed1.activity")).isBetween(0.8, 0.9);
  }

  @Test
  void withoutAPoisoningLawWaterWearsTheActivityDown() {
    TrainingPlant zeolite = new Site(Case.load("zeolite").model(), Yaml.node("{}")).newPlant();
    Yaml.addFault(zeolite, "{kind: water-poisoning, size: 1000 ppm, lasts: 72 s}");
    run(zeolite, 90);
    assertThat(zeolite.truth("bed1.activity")).isCloseTo(Math.exp(-0.5), withinPercentage(0.1));
  }

  @Test
  void aFrozenThermocoupleHoldsWhileTheTruthMovesOn() {
    Yaml.addFault(plant, "{kind: thermocouple-frozen, target: feed.T}");
    double frozen = plant.reading("feed.T");
    plant.aimAt(design.variable("feed.T"), frozen + 5);
    run(plant, 150);
    assertThat(plant.reading("feed.T")).isEqualTo(frozen);
    assertThat(plant.truth("feed.T")).isGreaterThan(frozen + 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {sede: 1}                             | did you mean 'seed'
          {controllers: {inlett: {gain: 1}}}    | did you mean 'inlet'
          {controllers: {inlet: {lag: 5}}}      | with a unit of time
          {trip: {limit: 100 degC}}             | above the hottest thermocouple
          {specification: {product.RON: {}}}    | expected 'atLeast' or 'atMost'
          {specification: {RON: {atLeast: 80}}} | unknown variable 'RON'
          """)
  void badSettingsAreRefusedWithTheirPlace(String settings, String cause) {
    assertThatThrownBy(() -> Yaml.site(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("test.yaml:1")
        .hasMessageContaining(cause);
  }

  @Test
  void aCaseWithoutABedCannotBeTrainedOn() {
    assertThatThrownBy(() -> new Site(Case.load("flash").model(), Yaml.node("{}")))
        .isInstanceOf(BadInputException.class);
  }
}
