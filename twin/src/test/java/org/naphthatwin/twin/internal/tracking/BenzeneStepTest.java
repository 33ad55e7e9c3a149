package org.naphthatwin.twin.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** The plant is the model, with noisy instruments and a step of which the twin is not told. */
class BenzeneStepTest {
  private static final Case PENEX = Case.load("penex");
  private static final double MINUTE = 60;

  private final Simulation model = PENEX.model().newSimulation();
  private final Tracker tracker =
      Tracker.of(
              PENEX,
              PENEX.tags(),
              new TrackingSettings(PENEX.unwrap(CaseTree.class).section("tracking"), PENEX.model()))
          .orElseThrow();
  private final Random noise = new Random(1);
  private final DoubleSummaryStatistics activities = new DoubleSummaryStatistics();
  private Simulation truth;

  private void start(boolean dynamic) {
    truth = (dynamic ? PENEX.model().dynamic() : PENEX.model()).newSimulation();
    truth.settle();
  }

  private Map<String, Double> read(Tag.Role role) {
    Map<String, Double> values = new HashMap<>();
    for (Tag tag : PENEX.tags().withRole(role)) {
      double value = truth.get(tag.variable());
      double sd = role == Tag.Role.LABORATORY ? 0.02 * value : 0.1;
      values.put(tag.name(), value + sd * noise.nextGaussian());
    }
    return values;
  }

  private void watch(double seconds, double interval) {
    for (double time = 0; time < seconds; time += interval) {
      truth.step(interval);
      tracker.elapse(interval);
      Map<String, Double> values = read(Tag.Role.MEASUREMENT);
      if (interval >= Unknown.DAY) {
        values.putAll(read(Tag.Role.LABORATORY));
      }
      tracker.learn(Conditions.of(model), values, 0, tracker.doubtAfter(interval));
      activities.accept(activity());
    }
  }

  private double activity() {
    return tracker.learned().get("bed1.activity");
  }

  /** As the correction states it, or in place of n-hexane, where it also takes hydrogen. */
  private void addBenzene(double share, boolean asFlow) {
    if (asFlow) {
      double flow = share * (truth.get("feed.molarFlow") - truth.get("feed.flow.H2"));
      // The analysis is then true, so what the case's doubt of it takes away is given back.
      double before = truth.get("feed.correctedBenzene");
      truth.set("feed.flow.BZ", truth.get("feed.flow.BZ") + flow);
      truth.set("feed.flow.nC6", truth.get("feed.flow.nC6") - flow);
      double lacking = flow - (truth.get("feed.correctedBenzene") - before);
      truth.set("feed.benzeneBias", share * lacking / flow);
    } else {
      truth.set("feed.benzeneBias", share);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true, 5, 0.01, false",
    "true, 30, 0.01, true",
    "true, 30, -0.01, false",
    "true, 300, 0.01, false",
    "false, 30, 0.01, true",
    "false, 3600, 0.01, true",
    "true, 600, 0.01, true",
    "false, 86400, 0.01, false",
    "false, 86400, 0.01, true"
  })
  void aStepOfBenzeneIsNotTakenForActivity(
      boolean dynamic, double interval, double step, boolean asFlow) {
    start(dynamic);
    watch(Math.max(5 * MINUTE, 5 * interval), interval);
    addBenzene(step, asFlow);
    watch(Math.max(90 * MINUTE, 20 * interval), interval);
    assertThat(activities.getMin()).isGreaterThan(0.9);
    assertThat(activities.getMax()).isLessThan(1.1);
    Variable outlet = PENEX.model().variables().get("product.T");
    double heat = Math.abs(truth.get("product.T") - model.get(outlet));
    assertThat(heat).isGreaterThan(5);
    assertThat(tracker.predict(Conditions.of(model)).value(outlet))
        .isCloseTo(truth.get("product.T"), within(0.1 * heat));
    assertThat(tracker.complaint()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0", "0.01"})
  void aRealLossIsStillFoundAlsoBehindSuchAStep(double benzene) {
    start(true);
    watch(10 * MINUTE, MINUTE);
    addBenzene(benzene, false);
    truth.set("bed1.activity", 0.7);
    watch(120 * MINUTE, MINUTE);
    // Behind a change of the feed, only the laboratory can tell what bent the profile.
    if (benzene == 0) {
      assertThat(activity()).as("from the thermocouples alone").isLessThan(0.85);
    }
    watch(10 * Unknown.DAY, Unknown.DAY);
    assertThat(activity()).isCloseTo(0.7, within(0.035));
  }
}
