package org.naphthatwin.flowsheet.internal.tower;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.Species;

/**
 * What a tower is given, for each mole of feed. Species without flow are left out, and enthalpies
 * leave out the heats of formation.
 */
public final class Task {
  final Shape shape;
  final Fluid fluid;
  final int size;
  final Species[] species;

  /** The place of each species in the fluid. */
  final int[] places;

  final double[] feed;
  final double feedMass;
  final double feedEnthalpy;
  final double feedTemperature;
  final double feedVaporFraction;

  /** The side draw's share of the feed's mass. */
  final double sideShare;

  /** Wilson's -d ln(K) / d(1 / T). */
  final double[] wilsonSlopes;

  private final double[] wilsonConstants;
  private final ProcessStream stream;
  private final double topPressure;
  private final double bottomPressure;

  /** The feed is at the pressure of its stage. */
  public Task(
      Shape shape,
      Fluid fluid,
      ProcessStream stream,
      double topPressure,
      double bottomPressure,
      double sideShare) {
    this.shape = shape;
    this.stream = stream;
    this.fluid = fluid;
    this.topPressure = topPressure;
    this.bottomPressure = bottomPressure;
    this.sideShare = sideShare;
    places = IntStream.range(0, fluid.size()).filter(i -> stream.flows[i] > 0).toArray();
    size = places.length;
    species = new Species[size];
    feed = new double[size];
    wilsonSlopes = new double[size];
    wilsonConstants = new double[size];
    double enthalpy = stream.enthalpyFlow() / stream.molarFlow();
    for (int i = 0; i < size; i++) {
      Species one = fluid.species().get(places[i]);
      species[i] = one;
      feed[i] = stream.flows[places[i]] / stream.molarFlow();
      enthalpy -= feed[i] * one.idealGas().formationEnthalpy();
      double factor = 5.373 * (1 + one.acentricFactor());
      wilsonSlopes[i] = factor * one.criticalTemperature();
      wilsonConstants[i] = factor + Elementary.log(one.criticalPressure());
    }
    feedMass = mass(feed);
    feedEnthalpy = enthalpy;
    feedTemperature = stream.temperature();
    feedVaporFraction = stream.vaporFraction();
  }

  /** Linear in the number of the stage. */
  public static double pressure(Shape shape, double top, double bottom, int stage) {
    return stage == shape.reboiler() ? bottom : top + (bottom - top) * stage / shape.reboiler();
  }

  double pressure(int stage) {
    return pressure(shape, topPressure, bottomPressure, stage);
  }

  Task withShape(Shape other) {
    return new Task(other, fluid, stream, topPressure, bottomPressure, sideShare);
  }

  boolean hasLayoutOf(Task other) {
    return shape.equals(other.shape) && Arrays.equals(places, other.places);
  }

  double mass(double[] amounts) {
    double mass = 0;
    for (int i = 0; i < size; i++) {
      mass += amounts[i] * species[i].molarMass();
    }
    return mass;
  }

  /** Wilson's ln(K P). */
  double lnVaporPressure(int i, double temperature) {
    return wilsonConstants[i] - wilsonSlopes[i] / temperature;
  }

  /**
   * The bubble point of a liquid or the dew point of a vapor by Wilson's K, to about 0.1 K, and no
   * lower than 50 K.
   */
  double saturation(double[] amounts, int stage, boolean dew, double guess) {
    double lnPressure = Elementary.log(pressure(stage));
    double sign = dew ? -1 : 1;
    double total = total(amounts);
    double temperature = guess;
    for (int step = 0; step < 30; step++) {
      double sum = 0;
      double slope = 0;
      for (int i = 0; i < size; i++) {
        double term =
            amounts[i] * Elementary.exp(sign * (lnVaporPressure(i, temperature) - lnPressure));
        sum += term;
        slope += term * wilsonSlopes[i];
      }
      double inverse = 1 / temperature + sign * Elementary.log(sum / total) * sum / slope;
      double last = temperature;
      temperature = 1 / Math.max(1.0 / 1000, Math.min(1.0 / 50, inverse));
      if (!(Math.abs(temperature - last) > 2)) {
        break;
      }
    }
    return temperature;
  }

  /** Spreads amounts over all the fluid's species. */
  void spread(double[] amounts, double factor, double[] all) {
    Arrays.fill(all, 0);
    for (int i = 0; i < size; i++) {
      all[places[i]] = factor * amounts[i];
    }
  }

  static double total(double[] amounts) {
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    return total;
  }
}
