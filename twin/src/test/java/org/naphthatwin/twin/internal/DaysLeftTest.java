package org.naphthatwin.twin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.plant.LiveMode;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.naphthatwin.workbench.study.internal.cycle.Cycle;
import org.naphthatwin.workbench.study.internal.severity.Operation;

class DaysLeftTest {
  @TempDir Path folder;

  private Case reformer(double rate) {
    return Case.load(
        Rig.write(
            folder.resolve("case.yaml"),
            """
            format: 1
            extends: reformer
            kinetics: {coking: {rate: %s}}
            tags: !replace
              TI1: {variable: feed.T, unit: degC, nodeId: 's=TI1', staleness: 15 min}
              TI2: {variable: bed1.outletT, unit: degC, nodeId: 's=TI2', staleness: 15 min}
            tracking: !replace {period: 1 min}
            """
                .formatted(rate)));
  }

  private Rig live(Case plant) {
    var sources = new LiveMode.Sources(Optional.empty(), Optional.empty(), ReadOptions.DEFAULT);
    return new Rig(
        folder.resolve("state"), plant, Rig.START, parts -> new LiveMode(parts, plant, sources));
  }

  /** The plant runs at its design point for a minute, and the worker is given its time. */
  private static void runUntilAnswered(Rig rig, Case plant) throws InterruptedException {
    Simulation truth = plant.model().newSimulation();
    PlantFeed feed = rig.twin.plantFeed().orElseThrow();
    rig.clock.advance(Duration.ofMinutes(1));
    for (PlantFeed.Source source : feed.sources()) {
      feed.accept(
          source,
          truth.get(plant.tags().find(source.tag()).orElseThrow().variable()) - 273.15,
          Quality.GOOD,
          rig.clock.instant());
    }
    rig.twin.simulator().step(60);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("ntwin-days-left")) {
        thread.join();
      }
    }
    rig.twin.change(() -> {});
  }

  @Test
  void theDaysAreThoseOfACycleAndGoodOnlyWhileThePlantIsHeard() throws InterruptedException {
    Case plant = reformer(2);
    Operation unit = new Operation(plant, Variable::start);
    Operation.State today = unit.present();
    double days = Cycle.run(unit, today, unit.usualOctane(today), Cycle.Bounds.USUAL).daysLeft();
    try (Rig rig = live(plant)) {
      assertThat(rig.quality("Cycle.DaysLeft").isBad()).isTrue();
      runUntilAnswered(rig, plant);
      assertThat(rig.number("Cycle.DaysLeft")).isCloseTo(days, withinPercentage(1));
      assertThat(rig.sample("Cycle.Doubts").value()).isEqualTo("");
      assertThat(rig.quality("Cycle.DaysLeft")).isEqualTo(Quality.GOOD);
      assertThat(rig.sample("Cycle.Limit").value()).asString().contains("525 degC");

      rig.step(1200);
      assertThat(rig.quality("Cycle.DaysLeft").isUncertain()).isTrue();
      assertThat(rig.sample("Cycle.Doubts").value()).asString().contains("not good");
    }
  }

  @Test
  void aRateOfCokingThatWasNeverFittedIsUncertain() throws InterruptedException {
    Case plant = reformer(1);
    try (Rig rig = live(plant)) {
      runUntilAnswered(rig, plant);
      assertThat(rig.quality("Cycle.DaysLeft").isUncertain()).isTrue();
      assertThat(rig.sample("Cycle.Doubts").value()).asString().contains("has not been fitted");
    }
  }
}
