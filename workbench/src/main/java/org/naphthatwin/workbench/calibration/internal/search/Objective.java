package org.naphthatwin.workbench.calibration.internal.search;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * What a fit minimizes. The first two weigh each error by its standard deviation and add the
 * priors. The others are as their papers print them: they keep the bounds, and have no priors.
 */
public enum Objective {
  /** The pseudo-Huber loss: squares for ordinary errors, absolute values for large ones. */
  ROBUST,
  SQUARES,
  /** Acar (2015), equations 3.48 to 3.51: the root of weighted squares, in K and percent. */
  ACAR,
  /** Annam (2022), equation 5.1: the mean absolute relative error of the composition. */
  ANNAM_ABSOLUTE,
  /** Annam, equation 5.2: the root of its squared relative errors, over their number. */
  ANNAM_SQUARED,
  /** Annam, equation 6.2: that, plus alpha times the same for the temperatures. */
  ANNAM_TEMPERATURE,
  /** Ahmed (2018), equation 51: the squared errors of composition, yield and RON. */
  AHMED;

  /** Where the robust loss bends, in standard deviations. It is 96 % efficient on normal errors. */
  private static final double BEND = 1.5;

  /** Rounds the corner of the absolute value, so that it has a slope. */
  private static final double CORNER = 1e-4;

  private static final double ACAR_COMPOSITION = 0.045;
  private static final Map<Meaning, Double> ACAR_TEMPERATURES =
      Map.of(
          thermocouple(1),
          0.15,
          thermocouple(2),
          0.05,
          thermocouple(4),
          0.10,
          thermocouple(5),
          0.05,
          Meaning.of(Owner.PRODUCT, Kind.TEMPERATURE),
          0.15);
  private static final Set<Meaning> AHMED_READINGS =
      Set.of(Meaning.of(Owner.PRODUCT, Kind.YIELD), Meaning.of(Owner.PRODUCT, Kind.RON));

  private static Meaning thermocouple(int number) {
    return Meaning.of(Owner.unit("bed1"), Kind.THERMOCOUPLE, number);
  }

  public boolean isStatistical() {
    return this == ROBUST || this == SQUARES;
  }

  /** Whether the sum of the penalties is under a square root. */
  boolean isRooted() {
    return this == ACAR || this == ANNAM_SQUARED || this == ANNAM_TEMPERATURE;
  }

  /** Whether that sum, or its root, is divided by the number of its terms. */
  boolean isAveraged() {
    return this == ANNAM_ABSOLUTE || this == ANNAM_SQUARED || this == ANNAM_TEMPERATURE;
  }

  /** Whether this observation belongs to the second sum, which alpha multiplies. */
  boolean isInSecondSum(Observation observation) {
    return this == ANNAM_TEMPERATURE && observation.quantity() == Quantity.TEMPERATURE;
  }

  /** The multiplier of an error, given its standard deviation; zero if it is left out. */
  public double factor(Observation observation, double sd) {
    double weight = observation.weight().orElseGet(() -> usualWeight(observation));
    double relative = observation.measured() == 0 ? 0 : 1 / Math.abs(observation.measured());
    return switch (this) {
      case ROBUST, SQUARES -> Math.sqrt(weight) / sd;
      case ACAR, AHMED -> Math.sqrt(weight) / observation.quantity().display().factor();
      case ANNAM_ABSOLUTE -> weight * relative;
      case ANNAM_SQUARED, ANNAM_TEMPERATURE -> Math.sqrt(weight) * relative;
    };
  }

  private double usualWeight(Observation observation) {
    boolean isSpecies = observation.kind() == Observation.Kind.SPECIES;
    Optional<Meaning> read = observation.meaning();
    return switch (this) {
      case ROBUST, SQUARES -> 1;
      case ACAR -> isSpecies ? ACAR_COMPOSITION : read.map(ACAR_TEMPERATURES::get).orElse(0.0);
      case AHMED -> isSpecies || read.filter(AHMED_READINGS::contains).isPresent() ? 1 : 0;
      case ANNAM_ABSOLUTE, ANNAM_SQUARED, ANNAM_TEMPERATURE ->
          isSpecies || isInSecondSum(observation) ? 1 : 0;
    };
  }

  double penalty(double error) {
    return switch (this) {
      case ROBUST -> BEND * BEND * (stretch(error) - 1);
      case SQUARES -> error * error / 2;
      case ANNAM_ABSOLUTE -> Math.sqrt(error * error + CORNER * CORNER) - CORNER;
      case ACAR, ANNAM_SQUARED, ANNAM_TEMPERATURE, AHMED -> error * error;
    };
  }

  /** The penalty's slope over the error: its weight in reweighted least squares. */
  public double weight(double error) {
    return switch (this) {
      case ROBUST -> 1 / stretch(error);
      case SQUARES -> 1;
      case ANNAM_ABSOLUTE -> 1 / Math.sqrt(error * error + CORNER * CORNER);
      case ACAR, ANNAM_SQUARED, ANNAM_TEMPERATURE, AHMED -> 2;
    };
  }

  private static double stretch(double error) {
    return Math.sqrt(1 + error * error / (BEND * BEND));
  }
}
