package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;

/** Parameters of one kind: a word that frees them all, and the prior that they have by default. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum ParameterFamily {
  ACTIVITIES("activities", true, Math.log(3), Kind.FAMILY_ACTIVITY),
  RATE_CONSTANTS("rate-constants", true, Math.log(3), Kind.RATE_CONSTANT),
  ENERGY_SHIFTS("energy-shifts", false, 15e3, Kind.FAMILY_ENERGY_SHIFT),
  ACTIVATION_ENERGIES("activation-energies", false, 15e3, Kind.ACTIVATION_ENERGY),
  GIBBS_SHIFTS("gibbs-shifts", false, 500, Kind.GIBBS_SHIFT),
  ORDERS(
      "orders",
      false,
      0.3,
      Kind.FAMILY_ORDER,
      Kind.FAMILY_HYDROGEN_ORDER,
      Kind.FAMILY_PRESSURE_EXPONENT),
  BED_ACTIVITIES("bed-activities", true, Math.log(3), Kind.ACTIVITY),
  KIJ("kij", false, 0.2, Kind.INTERACTION_SCALE),
  KIJ_PAIRS("kij-pairs", false, 0.05, Kind.INTERACTION),
  OFFSETS("offsets", false, 1, Kind.THERMOCOUPLE_OFFSET),
  POSITIONS("positions", false, 0.15, Kind.THERMOCOUPLE_POSITION),
  OCTANE("octane", false, 1, Kind.BLENDING_INTERACTION),
  OCTANE_NUMBERS("octane-numbers", false, 3, Kind.BLENDING_RON, Kind.BLENDING_MON),
  OCTANE_WEIGHTS("octane-weights", true, Math.log(1.3), Kind.BLENDING_WEIGHT),
  OCTANE_OFFSETS("octane-offsets", false, 1.5, Kind.BLENDING_OFFSET),
  COKING("coking", true, Math.log(3), Kind.COKING_RATE);

  public final String word;
  final boolean logarithmic;
  final double spread;
  private final List<Kind> kinds;

  ParameterFamily(String word, boolean logarithmic, double spread, Kind... kinds) {
    this.word = word;
    this.logarithmic = logarithmic;
    this.spread = spread;
    this.kinds = List.of(kinds);
  }

  static Optional<ParameterFamily> named(String word) {
    return Stream.of(values()).filter(family -> family.word.equals(word)).findFirst();
  }

  static Optional<ParameterFamily> of(Meaning meaning) {
    return Stream.of(values()).filter(family -> family.contains(meaning)).findFirst();
  }

  boolean contains(Meaning meaning) {
    return kinds.contains(meaning.kind());
  }
}
