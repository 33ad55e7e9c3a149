package org.naphthatwin.tests.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.naphthatwin.kinetics.internal.Deactivation;
import org.naphthatwin.kinetics.internal.Deactivation.Exposure;

class DeactivationTest {
  private static final double DAY = 86_400;
  private static final String COKING =
      "coking: {hydrogenPressure: 10 bar, acid: {formation: 0.02 1/d, removal: 0.03 1/d},"
          + " metal: {formation: 0.01 1/d, removal: 0.2 1/d}}";

  /** The families are an acid one, a metal one, and an acid one with its own half-life. */
  private static Deactivation laws(String laws) {
    String set =
        Network.MOLE_FRACTIONS
            + ", families: {a: {E: 0 J/mol}, m: {site: metal}, own: {halfLife: 500 m3}},"
            + " reactions: {r: {equation: nC5 -> iC5, family: a, k: 1}}";
    return new Network(set, laws).kinetics.deactivation();
  }

  private static double[] activitiesAfter(
      Deactivation laws, Exposure exposure, double seconds, int steps) {
    double[] condition = new double[Deactivation.SIZE];
    double[] slopes = new double[Deactivation.SIZE];
    for (int step = 0; step < steps; step++) {
      laws.slopes(condition, exposure, seconds / steps, slopes);
      for (int k = 0; k < condition.length; k++) {
        condition[k] += slopes[k] * seconds / steps;
      }
    }
    double[] activities = new double[3];
    laws.activities(condition, 1, activities);
    return activities;
  }

  private static double vacant(double formation, double removal, double days) {
    double rate = formation + removal;
    return 1 - formation / rate * (1 - Math.exp(-rate * days));
  }

  @Test
  void cokeFormsOnVacantSitesAndHydrogenRemovesIt() {
    double[] condition = new double[Deactivation.SIZE];
    condition[Deactivation.ACID_COKE] = 0.3;
    condition[Deactivation.METAL_COKE] = 0.1;
    double[] slopes = new double[Deactivation.SIZE];
    laws(COKING).slopes(condition, new Exposure(0, 5e5, 0, 1), 0, slopes);
    // Acar's equations 2.9 and 2.10, for each site.
    assertThat(slopes[Deactivation.METAL_COKE] * DAY)
        .isCloseTo(0.01 * 0.9 - 0.2 * 0.5 * 0.1, within(1e-15));
    assertThat(slopes[Deactivation.ACID_COKE] * DAY)
        .isCloseTo(0.02 * 0.7 - 0.03 * 0.5 * 0.3, within(1e-15));
  }

  @Property(seed = "5", tries = 50)
  void cokingFollowsItsClosedFormInAnyNumberOfSteps(
      @ForAll @DoubleRange(min = 0, max = 2000) double days,
      @ForAll @DoubleRange(min = 0, max = 40) double bar) {
    double acid = vacant(0.02, 0.03 * bar / 10, days);
    double[] expected = {acid, vacant(0.01, 0.2 * bar / 10, days), acid};
    for (int steps : new int[] {1, 17}) {
      assertThat(activitiesAfter(laws(COKING), new Exposure(0, bar * 1e5, 0, 1), days * DAY, steps))
          .containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void poisonFillsTheStatedSitesOnly() {
    Deactivation laws = laws("poisoning: {capacity: 0.01 mol/kg, site: metal}");
    assertThat(activitiesAfter(laws, new Exposure(0, 0, 2e-7, 1), 1e5, 3))
        .containsExactly(new double[] {1, Math.exp(-2), 1}, within(1e-12));
  }

  @Test
  void eachFamilyHalvesWithItsOwnOrItsSitesVolumeOfFeed() {
    Deactivation laws = laws("halfLife: {acid: 1000 m3, metal: 4000 m3}");
    assertThat(activitiesAfter(laws, new Exposure(0.02, 0, 0, 1), 1e5, 1))
        .containsExactly(new double[] {0.25, Math.sqrt(0.5), 0.0625}, within(1e-12));
  }
}
