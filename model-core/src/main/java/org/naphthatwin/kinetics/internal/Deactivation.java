package org.naphthatwin.kinetics.internal;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.ReactionFamily.Site;
import org.naphthatwin.numerics.internal.Decay;

/**
 * The laws by which a catalyst loses activity. Its condition is {@link #SIZE} numbers: the volume V
 * of feed processed, and the shares of sites under coke and poison.
 *
 * <pre>
 * activity = 2^(-V / halfLife) (1 - coke) (1 - poisoned)
 * d coke / dt = formation (1 - coke) - removal (pH2 / hydrogenPressure) coke    (Acar, 2.9 and 2.10)
 * d poisoned / dt = poison flow (1 - poisoned) / (capacity * catalyst mass)
 * </pre>
 */
public final class Deactivation {
  public static final int PROCESSED = 0;
  public static final int ACID_COKE = 1;
  public static final int METAL_COKE = 2;
  public static final int POISONED = 3;
  public static final int SIZE = 4;

  private final List<ReactionFamily> families;
  private final boolean cokes;
  private final double[] formation = new double[2];
  private final double[] removalPerPressure = new double[2];
  private final double capacity;
  private final boolean[] poisonedSites = new boolean[2];

  Deactivation(Node kinetics, List<ReactionFamily> families) {
    this.families = families;
    cokes = kinetics.has("coking");
    if (cokes) {
      Node coking = kinetics.get("coking");
      coking.allowKeys("acid", "metal", "hydrogenPressure");
      double pressure = coking.get("hydrogenPressure").value(Quantity.PRESSURE_DIFFERENCE, 1, 3e7);
      for (Site site : Site.values()) {
        Node law = coking.get(site.key());
        law.allowKeys("formation", "removal");
        formation[slot(site)] = law.get("formation").value(Quantity.RATE, 0, 1);
        removalPerPressure[slot(site)] = law.get("removal").value(Quantity.RATE, 0, 1) / pressure;
      }
    }
    if (kinetics.has("poisoning")) {
      Node poisoning = kinetics.get("poisoning");
      poisoning.allowKeys("capacity", "site");
      capacity = poisoning.get("capacity").value(Quantity.SPECIFIC_AMOUNT, 1e-9, 1e3);
      int site = poisoning.get("site").choice("acid", "metal", "both");
      poisonedSites[slot(Site.ACID)] = site != 1;
      poisonedSites[slot(Site.METAL)] = site != 0;
    } else {
      capacity = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * What a bed is exposed to.
   *
   * @param volumeFlow of feed, as standard liquid
   * @param poisonLoad mol/s of poison for each kg of catalyst
   */
  public record Exposure(double volumeFlow, double hydrogenPressure, double poisonLoad) {}

  public boolean declinesWithFeed() {
    return families.stream().anyMatch(family -> Double.isFinite(family.halfLife()));
  }

  public boolean cokes() {
    return cokes;
  }

  public boolean isPoisonable() {
    return Double.isFinite(capacity);
  }

  /** The condition's mean rates of change over a time of constant exposure, which may be zero. */
  public void slopes(double[] condition, Exposure exposure, double seconds, double[] slopes) {
    slopes[PROCESSED] = exposure.volumeFlow();
    for (int site = 0; site < 2; site++) {
      double removal = removalPerPressure[site] * exposure.hydrogenPressure();
      double coke = condition[ACID_COKE + site];
      slopes[ACID_COKE + site] =
          (formation[site] * (1 - coke) - removal * coke)
              * Decay.meanSlope((formation[site] + removal) * seconds);
    }
    double uptake = exposure.poisonLoad() / capacity;
    slopes[POISONED] = uptake * (1 - condition[POISONED]) * Decay.meanSlope(uptake * seconds);
  }

  /** Each family's activity in this condition, times {@code multiplier}. */
  public void activities(double[] condition, double multiplier, double[] activities) {
    for (int f = 0; f < activities.length; f++) {
      ReactionFamily family = families.get(f);
      int site = slot(family.site());
      double halvings = condition[PROCESSED] / family.halfLife();
      activities[f] =
          multiplier
              * (halvings > 0 ? FastMath.pow(0.5, halvings) : 1)
              * free(condition[ACID_COKE + site])
              * (poisonedSites[site] ? free(condition[POISONED]) : 1);
    }
  }

  private static double free(double covered) {
    return Math.max(0, Math.min(1, 1 - covered));
  }

  private static int slot(Site site) {
    return site == Site.ACID ? 0 : 1;
  }
}
