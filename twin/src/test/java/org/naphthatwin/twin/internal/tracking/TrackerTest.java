package org.naphthatwin.twin.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.Rig;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * The plant is the model with hidden values and noisy instruments, fed with the real days' feeds.
 */
class TrackerTest {
  private static final Case PENEX = Case.load("penex");
  private static final Variable ACTIVITY = PENEX.model().variables().get("bed1.activity");
  private static final List<Map<Variable, Double>> FEEDS = feeds();

  private final Simulation truth = PENEX.model().newSimulation();
  private final Simulation model = PENEX.model().newSimulation();
  private final Tracker tracker =
      Tracker.of(
              PENEX,
              PENEX.tags(),
              new TrackingSettings(PENEX.unwrap(CaseTree.class).section("tracking"), PENEX.model()))
          .orElseThrow();
  private Random noise = new Random(1);
  private int day;

  private static List<Map<Variable, Double>> feeds() {
    List<Map<Variable, Double>> feeds = new ArrayList<>();
    try (PlantFile days =
        PlantFile.open("bundled:data/penex-days.csv", PENEX, ReadOptions.DEFAULT)) {
      days.forEach(row -> feeds.add(row.inputs()));
    }
    return feeds;
  }

  private Lesson live(Consumer<Map<String, Double>> fault) {
    Map<Variable, Double> feed = FEEDS.get(day++ % FEEDS.size());
    feed.forEach(truth::set);
    feed.forEach(model::set);
    Map<String, Double> values = new HashMap<>();
    for (Tag tag : PENEX.tags()) {
      double value = truth.get(tag.variable());
      double sd = tag.role() == Tag.Role.LABORATORY ? 0.02 * value : 0.2;
      values.put(tag.name(), value + sd * noise.nextGaussian());
    }
    fault.accept(values);
    tracker.elapse(Unknown.DAY);
    return tracker.learn(Conditions.of(model), values, 0, 1);
  }

  private void live(int days) {
    for (int i = 0; i < days; i++) {
      live(values -> {});
    }
  }

  private Prediction now() {
    return tracker.predict(Conditions.of(model));
  }

  private void assertFound(double activity) {
    Prediction now = now();
    assertThat(now.value(ACTIVITY)).isCloseTo(activity, within(0.05 * activity));
    assertThat(Math.abs(now.value(ACTIVITY) - activity)).isLessThan(now.halfWidth(ACTIVITY));
    assertThat(now.halfWidth(ACTIVITY)).isLessThan(0.12);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsAHiddenLossOfActivityBesideAnOffsetAndExtraBenzene(long seed) {
    noise = new Random(seed);
    truth.set(ACTIVITY, 0.8);
    truth.set("bed1.T2Offset", truth.get("bed1.T2Offset") + 0.6);
    truth.set("feed.benzeneBias", truth.get("feed.benzeneBias") + 0.004);
    live(15);
    assertFound(0.8);
    Prediction now = now();
    for (String name : List.of("bed1.T2Offset", "feed.correctedBenzene", "product.RON")) {
      Variable variable = PENEX.model().variables().get(name);
      assertThat(Math.abs(now.value(variable) - truth.get(variable)))
          .as(name)
          .isLessThan(now.halfWidth(variable))
          .isLessThan(0.7 * Math.abs(model.get(variable) - truth.get(variable)));
    }
    assertThat(tracker.complaint()).isEmpty();
  }

  @Test
  void findsALossThatComesAfterItHasGrownSure() {
    live(20);
    assertFound(1);
    truth.set(ACTIVITY, 0.8);
    live(15);
    assertFound(0.8);
  }

  @Test
  void findsALossSoGreatThatItFirstLooksLikeBadData() {
    live(8);
    truth.set(ACTIVITY, 0.3);
    live(8);
    assertThat(now().value(ACTIVITY)).isCloseTo(0.3, within(0.03));
  }

  @Test
  void showsTheTrendOfASlowDecline() {
    for (int i = 0; i < 60; i++) {
      truth.set(ACTIVITY, 1 - 0.003 * i);
      live(1);
    }
    assertThat(tracker.activityTrends().get(ACTIVITY)).isCloseTo(-0.003, within(0.001));
  }

  @Test
  void setsAsideAWildThermocoupleAndAMisassignedPeak() {
    live(8);
    double before = now().value(ACTIVITY);
    for (int i = 0; i < 4; i++) {
      assertThat(live(values -> values.merge("9600TI013", -6.0, Double::sum)).rejected())
          .containsExactly("bed1.T1");
    }
    assertThat(tracker.complaint()).hasValue("the model cannot explain bed1.T1");
    assertThat(live(values -> values.put("lab.DMB22", 0.0)).rejected()).contains("DMB22");
    assertThat(now().value(ACTIVITY)).isCloseTo(before, within(0.03));
    assertThat(tracker.complaint()).isEmpty();
  }

  @Test
  void doubtGrowsWithoutData() {
    live(5);
    double band = now().halfWidth(ACTIVITY);
    tracker.elapse(100 * Unknown.DAY);
    assertThat(now().halfWidth(ACTIVITY)).isGreaterThan(1.5 * band);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {estimate: {bed1.activty: {sd: 5 %}}}                   | did you mean 'bed1.activity'
          {estimate: {product.T: {sd: 1 K}}}                      | is an output
          {estimate: {feed.unsaturates: {drift: 1 %}}}            | expected the key 'sd'
          {estimate: {bed1.activity: {drift: 1 %, memory: 1 d}}}  | not both
          {period: 5}                                             | a unit of time
          """)
  void aBadSettingIsRefusedWithItsLine(String section, String message, @TempDir Path folder) {
    Case plant = Rig.penexWith(folder, "tracking: " + section);
    assertThatThrownBy(
            () ->
                new TrackingSettings(
                    plant.unwrap(CaseTree.class).section("tracking"), plant.model()))
        .hasMessageContainingAll("case.yaml:3", message);
  }
}
