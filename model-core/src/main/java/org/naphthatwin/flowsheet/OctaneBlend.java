package org.naphthatwin.flowsheet;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.util.FastMath;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;

/**
 * Octane numbers of a liquid: linear by volume or by mole, or by mole with Ahmed's interaction.
 *
 * <pre>interaction = 100 sum over pairs of b_i b_j x_i x_j,   b = alpha (dipole / largest)^gamma
 * </pre>
 *
 * A species with no measured number takes that of the nearest in size of its family.
 */
final class OctaneBlend {
  private static final int BY_VOLUME = 0;
  private static final int WITH_INTERACTION = 2;

  private final double[] weights;
  private final double[] research;
  private final double[] motor;
  private final double[] dipoles;
  private final int alpha;
  private final int gamma;

  OctaneBlend(Node quality, Mixture mixture, Declarations table) {
    int rule =
        quality
            .find("blending")
            .map(node -> node.choice("volume", "mole", "interaction"))
            .orElse(BY_VOLUME);
    weights = mixture.table(rule == BY_VOLUME ? Mixture::liquidVolume : one -> 1);
    research = numbers(quality.section("RON"), mixture, Species::ron);
    motor = numbers(quality.section("MON"), mixture, Species::mon);
    boolean interacts = rule == WITH_INTERACTION;
    Node stated = interacts ? quality.get("dipoles") : quality.section("dipoles");
    dipoles =
        mixture.species().amounts(stated, dipole -> dipole.value(Quantity.DIMENSIONLESS, 0, 100));
    double largest = 0;
    for (double dipole : dipoles) {
      largest = Math.max(largest, dipole);
    }
    for (int i = 0; i < dipoles.length; i++) {
      dipoles[i] = Mixture.share(dipoles[i], largest);
    }
    Quantity one = Quantity.DIMENSIONLESS;
    double strength = quality.value("interaction", one, 0, 10, 0);
    double exponent = quality.value("interactionExponent", one, 0, 10, 1);
    alpha =
        interacts
            ? table.parameter(
                "quality.interaction", one, strength, 0, 10, "Strength of the octane interaction")
            : -1;
    gamma =
        interacts
            ? table.parameter(
                "quality.interactionExponent",
                one,
                exponent,
                0,
                10,
                "Exponent on the dipole moment in the octane interaction")
            : -1;
  }

  double research(double[] liquid, double[] values) {
    return blend(research, liquid, values);
  }

  double motor(double[] liquid, double[] values) {
    return blend(motor, liquid, values);
  }

  private double blend(double[] numbers, double[] liquid, double[] values) {
    double total = Mixture.sum(weights, liquid);
    double linear = 0;
    double earlier = 0;
    double pairs = 0;
    for (int i = 0; i < numbers.length; i++) {
      double share = Mixture.share(weights[i] * liquid[i], total);
      linear += share * numbers[i];
      if (alpha >= 0 && dipoles[i] > 0) {
        double term = share * values[alpha] * FastMath.pow(dipoles[i], values[gamma]);
        pairs += term * earlier;
        earlier += term;
      }
    }
    return linear + 100 * pairs;
  }

  private static double[] numbers(
      Node stated, Mixture mixture, Function<Species, OptionalDouble> measured) {
    double[] numbers =
        mixture.table(
            one ->
                Mixture.standIn(one, measured)
                    .map(other -> measured.apply(other).getAsDouble())
                    .orElse(0.0));
    double[] given =
        mixture
            .species()
            .amounts(stated, number -> number.value(Quantity.DIMENSIONLESS, -100, 200));
    double[] isGiven = mixture.species().amounts(stated, number -> 1);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = isGiven[i] > 0 ? given[i] : numbers[i];
    }
    return numbers;
  }
}
