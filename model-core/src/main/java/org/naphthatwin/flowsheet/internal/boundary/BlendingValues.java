package org.naphthatwin.flowsheet.internal.boundary;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;

/**
 * The octane numbers and the weight with which a species enters a blend. docs/equations.md gives
 * their sources, and docs/validation.md their errors.
 */
record BlendingValues(double ron, double mon, double weight) {
  // Fitted to blends rated in engines. Benzene borrows toluene's.
  private static final double LIGHT_AROMATICS = 1.26;
  private static final double HEAVY_AROMATICS = 2.14;
  private static final double OLEFINS = 1.63;

  /** RON and MON, where a species blends unlike the pure one or stands for all its isomers. */
  private static final Map<String, double[]> IN_BLENDS =
      Map.ofEntries(
          // Ghosh, Hickey and Jaffe (2006). The MON of C8 and heavier aromatics is our fit.
          entry("BZ", 102.7, 105),
          entry("TOL", 118, 103.5),
          entry("EB", 112, 96),
          entry("oX", 112, 96),
          entry("mX", 112, 96),
          entry("pX", 112, 96),
          entry("A9", 110, 96),
          entry("A10", 109, 96),
          entry("nC8", -15, -20),
          entry("nC9", -20, -20),
          // Two lumps of Anders's Refbits, rounded.
          entry("N8", 65, 63),
          entry("N9", 44, 42),
          // Assumed: the trend of the lighter isoparaffins, or the next lighter of the family.
          entry("iC9", 31, 37),
          entry("iC10", 15, 23),
          entry("iC11", 0, 9),
          entry("A11", 109, 96),
          entry("nC10", -20, -20),
          entry("nC11", -20, -20),
          entry("N10", 44, 42),
          entry("N11", 44, 42));

  /** A species with no measured number takes that of the nearest in size of its family. */
  static BlendingValues pure(Species one) {
    return new BlendingValues(measured(one, Species::ron), measured(one, Species::mon), 1);
  }

  static BlendingValues weighted(Species one) {
    return new BlendingValues(
        inBlends(one, Species::ron, 0), inBlends(one, Species::mon, 1), weightOf(one));
  }

  private static double weightOf(Species one) {
    if (one.family() == Family.AROMATIC) {
      return one.carbon() < 8 ? LIGHT_AROMATICS : HEAVY_AROMATICS;
    }
    boolean olefin = one.family() == Family.OTHER && one.hydrogen() == 2 * one.carbon();
    return olefin ? OLEFINS : 1;
  }

  /** A species under another id blends as the one that it is like, unless it has its own number. */
  private static double inBlends(Species one, Function<Species, OptionalDouble> number, int which) {
    for (Species known : SpeciesLibrary.all()) {
      double[] numbers = IN_BLENDS.get(known.id());
      if (numbers != null
          && known.family() == one.family()
          && known.carbon() == one.carbon()
          && isSame(number.apply(known), number.apply(one))) {
        return numbers[which];
      }
    }
    return measured(one, number);
  }

  private static boolean isSame(OptionalDouble one, OptionalDouble other) {
    return one.isPresent()
        ? other.isPresent() && one.getAsDouble() == other.getAsDouble()
        : !other.isPresent();
  }

  private static double measured(Species one, Function<Species, OptionalDouble> number) {
    return Mixture.standIn(one, number).map(other -> number.apply(other).getAsDouble()).orElse(0.0);
  }

  private static Map.Entry<String, double[]> entry(String id, double ron, double mon) {
    return Map.entry(id, new double[] {ron, mon});
  }
}
