package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.NamePattern;

/** Parameters of one kind: a word that frees them all, and the prior that they have by default. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum ParameterFamily {
  ACTIVITIES("activities", true, Math.log(3), "kinetics.*.activity"),
  RATE_CONSTANTS("rate-constants", true, Math.log(3), "kinetics.*.k"),
  ENERGY_SHIFTS("energy-shifts", false, 15e3, "kinetics.*.EShift"),
  ACTIVATION_ENERGIES("activation-energies", false, 15e3, "kinetics.*.E"),
  GIBBS_SHIFTS("gibbs-shifts", false, 500, "kinetics.*.GShift"),
  ORDERS(
      "orders",
      false,
      0.3,
      "kinetics.*.order",
      "kinetics.*.hydrogenOrder",
      "kinetics.*.pressureExponent"),
  BED_ACTIVITIES("bed-activities", true, Math.log(2), "bed*.activity"),
  KIJ("kij", false, 0.2, "thermo.kijScale"),
  KIJ_PAIRS("kij-pairs", false, 0.05, "thermo.kij.*"),
  OFFSETS("offsets", false, 1, "*Offset"),
  POSITIONS("positions", false, 0.15, "*Position"),
  OCTANE("octane", false, 1, "quality.interaction*");

  public final String word;
  final boolean logarithmic;
  final double spread;
  private final List<String> patterns;

  ParameterFamily(String word, boolean logarithmic, double spread, String... patterns) {
    this.word = word;
    this.logarithmic = logarithmic;
    this.spread = spread;
    this.patterns = List.of(patterns);
  }

  static Optional<ParameterFamily> named(String word) {
    return Stream.of(values()).filter(family -> family.word.equals(word)).findFirst();
  }

  static Optional<ParameterFamily> of(Variable variable) {
    return Stream.of(values()).filter(family -> family.contains(variable)).findFirst();
  }

  public boolean contains(Variable variable) {
    return patterns.stream().anyMatch(pattern -> NamePattern.matches(pattern, variable.name()));
  }
}
