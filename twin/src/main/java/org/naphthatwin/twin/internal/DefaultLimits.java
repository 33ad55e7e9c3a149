package org.naphthatwin.twin.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;

/** The process alarms that a case has unless it says otherwise. */
final class DefaultLimits {
  private static final double BED_MARGIN = 20;
  private static final double BENZENE_LIMIT = 0.01;
  private static final double LEAST_HYDROGEN_RATIO = 0.05;
  private static final Set<Kind> BED_TEMPERATURES =
      Set.of(Kind.THERMOCOUPLE, Kind.PEAK_TEMPERATURE, Kind.OUTLET_TEMPERATURE);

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
            .flatMap(bed -> temperaturesOf(Owner.unit(bed.name()), model.variables()).stream())
            .toList();
    rules.put(
        "HighBedTemperature",
        new Rule("High bed temperature", 900, temperatures, 1, usual -> usual + BED_MARGIN));
    rules.put(
        "BenzeneBreakthrough",
        new Rule(
            "Benzene breakthrough",
            600,
            model.variables().all(Owner.PRODUCT, Kind.BENZENE),
            1,
            usual -> Math.max(BENZENE_LIMIT, 1.5 * usual)));
    rules.put(
        "LowHydrogen",
        new Rule(
            "Low hydrogen",
            800,
            model.variables().all(Owner.PRODUCT, Kind.HYDROGEN_RATIO),
            -1,
            usual -> Math.min(LEAST_HYDROGEN_RATIO, usual / 2)));
    rules.values().removeIf(rule -> rule.watched().isEmpty());
    return rules;
  }

  private static List<Variable> temperaturesOf(Owner bed, Variables variables) {
    return variables.where(
        meaning -> meaning.owner().equals(bed) && BED_TEMPERATURES.contains(meaning.kind()));
  }
}
