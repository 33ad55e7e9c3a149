package org.naphthatwin.twin.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;

/** The process alarms that a case has unless it says otherwise. */
final class DefaultLimits {
  private static final double BED_MARGIN = 20;
  private static final double BENZENE_LIMIT = 0.01;
  private static final double LEAST_HYDROGEN_RATIO = 0.05;

  private DefaultLimits() {}

  /**
   * A default alarm.
   *
   * @param limit gives the limit from the most extreme watched value at the case's own conditions
   */
  record Rule(
      String description,
      int severity,
      List<Variable> watched,
      int sign,
      DoubleUnaryOperator limit) {}

  /** Those that apply to a model, by name. */
  static Map<String, Rule> of(Model model) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    List<Variable> temperatures =
        model.layout().beds().stream()
            .flatMap(bed -> matching(model, bed.name() + ".", "T[0-9]+|maxT|outletT").stream())
            .toList();
    rules.put(
        "HighBedTemperature",
        new Rule("High bed temperature", 900, temperatures, 1, usual -> usual + BED_MARGIN));
    rules.put(
        "BenzeneBreakthrough",
        new Rule(
            "Benzene breakthrough",
            600,
            matching(model, "product.", "benzene"),
            1,
            usual -> Math.max(BENZENE_LIMIT, 1.5 * usual)));
    rules.put(
        "LowHydrogen",
        new Rule(
            "Low hydrogen",
            800,
            matching(model, "product.", "hydrogenRatio"),
            -1,
            usual -> Math.min(LEAST_HYDROGEN_RATIO, usual / 2)));
    rules.values().removeIf(rule -> rule.watched().isEmpty());
    return rules;
  }

  private static List<Variable> matching(Model model, String prefix, String pattern) {
    return model.variables().all().stream()
        .filter(v -> v.name().startsWith(prefix))
        .filter(v -> v.name().substring(prefix.length()).matches(pattern))
        .toList();
  }
}
