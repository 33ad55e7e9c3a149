package org.naphthatwin.kinetics.internal;

import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.ReactionFamily.Site;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.numerics.internal.Decay;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * The laws by which a catalyst loses activity. Its condition is {@link #SIZE} numbers: the volume V
 * of feed processed, and the shares of sites under coke and poison.
 *
 * <pre>
 * activity = 2^(-V / halfLife) (1 - coke)^cokeExponent (1 - poisoned)
 * d coke / dt = severity formation (1 - coke) - removal (pH2 / hydrogenPressure) coke
 * d poisoned / dt = poison flow (1 - poisoned) / (capacity * catalyst mass)
 * </pre>
 *
 * At a severity of 1, coke follows Acar's equations 2.9 and 2.10.
 */
public final class Deactivation {
  public static final int PROCESSED = 0;
  public static final int ACID_COKE = 1;
  public static final int METAL_COKE = 2;
  public static final int POISONED = 3;
  public static final int SIZE = 4;

  private static final Key FORMATION =
      Key.amount("formation", Quantity.RATE, 0, 1, "The rate at which free sites coke.");
  private static final Key REMOVAL =
      Key.amount("removal", Quantity.RATE, 0, 1, "The rate at which hydrogen frees coked sites.")
          .or(0);
  private static final Key ACID_LAW =
      Key.of("acid", Keys.of(FORMATION, REMOVAL), "The coking of the acid sites.");
  private static final Key METAL_LAW =
      Key.of("metal", Keys.of(FORMATION, REMOVAL), "The coking of the metal sites.");
  private static final Key HYDROGEN =
      Key.amount(
          "hydrogenPressure",
          Quantity.PRESSURE_DIFFERENCE,
          1,
          3e7,
          "The pressure of hydrogen at which these rates hold.");
  private static final Key RATE =
      Key.number("rate", 0, 1e3, "A multiplier on the formation of coke.").or(1);
  private static final Key SEVERITY =
      Key.of(
          "severity",
          CokingSeverity.KEYS,
          "How formation follows each bed's inlet. Without it, it is constant.");
  private static final Key COKING =
      Key.of(
          "coking",
          Keys.of(ACID_LAW, METAL_LAW, HYDROGEN, RATE, SEVERITY),
          "How coke covers the sites with time.");
  private static final Key CAPACITY =
      Key.amount(
          "capacity",
          Quantity.SPECIFIC_AMOUNT,
          1e-9,
          1e3,
          "The poison that kills a mass of catalyst.");
  private static final Key SITE =
      Key.of("site", Form.words("acid", "metal", "both"), "The sites that the poison covers.");
  private static final Key POISONING =
      Key.of("poisoning", Keys.of(CAPACITY, SITE), "How the feed's poison covers the sites.");

  static final Keys KEYS = Keys.of(COKING, POISONING);

  private final List<ReactionFamily> families;
  private final boolean cokes;
  private final int rate;
  private final Optional<CokingSeverity> severity;
  private final double[] formation = new double[2];
  private final double[] removalPerPressure = new double[2];
  private final double capacity;
  private final boolean[] poisonedSites = new boolean[2];

  Deactivation(
      Node kinetics, List<ReactionFamily> families, SpeciesIndex species, Declarations table) {
    this.families = families;
    cokes = COKING.isIn(kinetics);
    if (cokes) {
      Node coking = COKING.node(kinetics);
      double pressure = HYDROGEN.value(coking);
      for (Site site : Site.values()) {
        Node law = (site == Site.ACID ? ACID_LAW : METAL_LAW).node(coking);
        formation[slot(site)] = FORMATION.value(law);
        removalPerPressure[slot(site)] = REMOVAL.value(law) / pressure;
      }
      rate =
          table.parameter(
              Meaning.of(Owner.KINETICS, Kind.COKING_RATE).statedAt(COKING.name(), RATE.name()),
              RATE,
              coking,
              "Multiplier on the formation of coke");
      severity =
          SEVERITY.isIn(coking)
              ? Optional.of(new CokingSeverity(SEVERITY.node(coking), pressure, species, table))
              : Optional.empty();
    } else {
      rate = -1;
      severity = Optional.empty();
    }
    if (POISONING.isIn(kinetics)) {
      Node poisoning = POISONING.node(kinetics);
      capacity = CAPACITY.value(poisoning);
      String site = SITE.text(poisoning);
      poisonedSites[slot(Site.ACID)] = !site.equals("metal");
      poisonedSites[slot(Site.METAL)] = !site.equals("acid");
    } else {
      capacity = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * What a bed is exposed to.
   *
   * @param volumeFlow of feed, as standard liquid
   * @param poisonLoad mol/s of poison for each kg of catalyst
   * @param severity the multiplier on the formation of coke
   */
  public record Exposure(
      double volumeFlow, double hydrogenPressure, double poisonLoad, double severity) {}

  /** The multiplier on the formation of coke in a bed with this inlet. */
  public double severity(
      double temperature, double hydrogenPressure, double[] flows, double[] values) {
    if (!cokes) {
      return 0;
    }
    return values[rate]
        * (severity.isPresent()
            ? severity.get().at(temperature, hydrogenPressure, flows, values)
            : 1);
  }

  /** Empty where coke forms at a constant rate, or not at all. */
  public Optional<CokingSeverity> severityLaw() {
    return severity;
  }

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
      double forming = formation[site] * exposure.severity();
      double coke = condition[ACID_COKE + site];
      slopes[ACID_COKE + site] =
          (forming * (1 - coke) - removal * coke) * Decay.meanSlope((forming + removal) * seconds);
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
      double uncoked = free(condition[ACID_COKE + site]);
      activities[f] =
          multiplier
              * (halvings > 0 ? FastMath.pow(0.5, halvings) : 1)
              * (family.cokeExponent() == 1
                  ? uncoked
                  : FastMath.pow(uncoked, family.cokeExponent()))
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
