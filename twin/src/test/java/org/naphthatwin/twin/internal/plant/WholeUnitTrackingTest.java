package org.naphthatwin.twin.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.twin.internal.Checks.OPERATOR;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.Rig;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.ReadOptions;

/** The live plant is the unit itself with aged catalyst, seen through its own tags. */
class WholeUnitTrackingTest {
  private final Random noise = new Random(1);

  @ParameterizedTest
  @CsvSource({"isom-unit, 0.6", "reformer-unit, 0.7"})
  void theTwinFollowsAgedCatalyst(String name, double left, @TempDir Path folder) {
    Case plant = Case.load(name);
    List<Variable> beds = plant.model().variables().all(Kind.ACTIVITY);
    Simulation truth = plant.model().newSimulation();
    beds.forEach(bed -> truth.set(bed, left * bed.start()));
    var sources =
        new LiveMode.Sources(Optional.of("s={tag}"), Optional.empty(), ReadOptions.DEFAULT);
    try (Rig rig = new Rig(folder, plant, Rig.START, twin -> new LiveMode(twin, plant, sources))) {
      PlantFeed feed = rig.twin.plantFeed().orElseThrow();
      List<Tag> laboratory = plant.tags().withRole(Tag.Role.LABORATORY);
      rig.clock.advance(Duration.ofSeconds(5));
      for (PlantFeed.Source source : feed.sources()) {
        feed.accept(
            source, read(plant, truth, source.declared()), Quality.GOOD, rig.clock.instant());
      }
      rig.twin.simulator().step(5);
      List<Object> outcome =
          rig.call(
              OPERATOR,
              "Laboratory.Submit",
              rig.clock.instant().toString(),
              laboratory.stream().map(Tag::name).toList(),
              laboratory.stream().map(tag -> read(plant, truth, tag)).toList());
      assertThat(outcome.get(0)).asString().startsWith("learned from");
      double octane = truth.get("product.RON");
      assertThat(rig.number("Model.product.RON") - octane).isGreaterThan(0.6);
      assertThat(rig.number("Estimate.product.RON")).isCloseTo(octane, within(0.25));
      assertThat(rig.quality("Estimate.product.RON")).isEqualTo(Quality.GOOD);
      for (Variable bed : beds) {
        assertThat(rig.number("Estimate." + bed.name()))
            .as(bed.name())
            .isLessThan(0.9 * bed.start())
            .isCloseTo(truth.get(bed), within(rig.number("Uncertainty." + bed.name())));
      }
      assertThat(rig.sample("Tracking.Health").value()).isEqualTo("good");
    }
  }

  /** In the tag's unit, with noise of 0.2 K, or else of 0.1 % of the value. */
  private double read(Case plant, Simulation truth, Tag tag) {
    if (tag.role() == Tag.Role.INPUT) {
      return tag.unit().fromSi(plant.inputs().get(truth, tag.variable()));
    }
    double value = truth.get(tag.variable());
    double sd = tag.quantity() == Quantity.TEMPERATURE ? 0.2 : 0.001 * value;
    return tag.unit().fromSi(value + sd * noise.nextGaussian());
  }
}
