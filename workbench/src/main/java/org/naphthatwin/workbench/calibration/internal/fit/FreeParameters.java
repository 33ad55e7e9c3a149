package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.internal.NamePattern;

/** Turns names, families and patterns into free parameters, with a case's priors and bounds. */
public final class FreeParameters {
  static final int MOST = 400;

  private static final Key VALUE =
      Key.measure("value", "The center of the prior. By default, the start value.");
  private static final Key SD = Key.measure("sd", "The prior's standard deviation.");
  private static final Key FACTOR =
      Key.number(
          "factor", 1.0001, 1e6, "The prior's spread on a logarithmic scale, in place of sd.");
  private static final Key MIN = Key.measure("min", "The least value that the fit may take.");
  private static final Key MAX = Key.measure("max", "The greatest value that the fit may take.");

  static final Keys PRIOR = Keys.of(VALUE, SD, FACTOR, MIN, MAX);

  /** Every parameter but the k_ij of single pairs, of which there are hundreds. */
  static final String ALL = "all";

  private final Variables variables;
  private final Map<Variable, Map<String, Node>> stated = new HashMap<>();

  /** Later entries of the priors refine earlier ones, key by key. */
  FreeParameters(Variables variables, Node priors) {
    this.variables = variables;
    priors
        .entries()
        .forEach(
            (selector, prior) -> {
              PRIOR.check(prior);
              if (SD.isIn(prior) && FACTOR.isIn(prior)) {
                throw prior.error("expected sd or factor, not both");
              }
              for (Variable variable : prior.checked(() -> select(selector))) {
                Map<String, Node> keys = stated.computeIfAbsent(variable, v -> new HashMap<>());
                if (SD.isIn(prior) || FACTOR.isIn(prior)) {
                  keys.keySet().removeAll(List.of("sd", "factor"));
                }
                keys.putAll(prior.entries());
              }
            });
  }

  /** In the order of the selectors, each parameter once. */
  List<FreeParameter> choose(List<Node> selectors) {
    Set<Variable> chosen = new LinkedHashSet<>();
    for (Node selector : selectors) {
      String text = selector.text();
      List<Variable> matches = selector.checked(() -> select(text));
      if (matches.isEmpty()) {
        throw selector.error("this case has no parameter of the family " + text);
      }
      chosen.addAll(matches);
      if (chosen.size() > MOST) {
        throw selector.error(
            "expected at most " + MOST + " free parameters, found " + chosen.size());
      }
    }
    return chosen.stream().map(this::describe).toList();
  }

  /**
   * Whether the case states the center of this prior, rather than leaving it to the start value.
   */
  public boolean hasStatedCenter(Variable variable) {
    return stated.getOrDefault(variable, Map.of()).containsKey(VALUE.name());
  }

  private List<Variable> select(String selector) {
    Optional<ParameterFamily> family = ParameterFamily.named(selector);
    Predicate<Variable> wanted =
        selector.equals(ALL)
            ? v ->
                v.role() == Variable.Role.PARAMETER
                    && !ParameterFamily.KIJ_PAIRS.contains(variables.meaning(v))
            : v ->
                family
                    .map(f -> f.contains(variables.meaning(v)))
                    .orElse(NamePattern.matches(selector, v.name()));
    List<Variable> settable = variables.all().stream().filter(Variable::isSettable).toList();
    List<Variable> matches = settable.stream().filter(wanted).toList();
    if (!matches.isEmpty() || family.isPresent() || selector.equals(ALL)) {
      return matches;
    }
    if (variables.find(selector).isPresent()) {
      throw new BadInputException(selector + " is an output and cannot be fitted");
    }
    List<String> known = new ArrayList<>(List.of(ALL));
    Stream.of(ParameterFamily.values()).forEach(each -> known.add(each.word));
    settable.forEach(variable -> known.add(variable.name()));
    throw new BadInputException(Spelling.unknown("parameter or family", selector, known));
  }

  private FreeParameter describe(Variable variable) {
    Map<String, Node> keys = stated.getOrDefault(variable, Map.of());
    double min =
        bounded(keys.get(MIN.name()), variable, variable.min(), variable.max(), variable.min());
    double max = bounded(keys.get(MAX.name()), variable, min, variable.max(), variable.max());
    double start = Math.max(min, Math.min(max, variable.start()));
    double center = bounded(keys.get(VALUE.name()), variable, min, max, start);
    if (min == max) {
      throw new BadInputException(variable.name() + " is free, but its bounds leave it no room");
    }
    Node factor = keys.get(FACTOR.name());
    if (factor != null) {
      if (center <= 0) {
        throw factor.error("a factor needs a value above 0, which " + variable.name() + " lacks");
      }
      double spread = Math.log(FACTOR.amount().read(factor));
      return new FreeParameter(variable, center, spread, true, Math.max(0, min), max);
    }
    Node sd = keys.get(SD.name());
    if (sd != null) {
      double spread = sd.value(variable.quantity().difference(), 1e-30, 1e60);
      return new FreeParameter(variable, center, spread, false, min, max);
    }
    return ParameterFamily.of(variables.meaning(variable))
        .filter(family -> !family.logarithmic || center > 0)
        .map(f -> new FreeParameter(variable, center, f.spread, f.logarithmic, min, max))
        .orElseGet(
            () ->
                new FreeParameter(
                    variable, center, usualSpread(variable, center), false, min, max));
  }

  private static double bounded(
      @Nullable Node written, Variable variable, double least, double most, double otherwise) {
    return written == null ? otherwise : written.value(variable.quantity(), least, most);
  }

  private static double usualSpread(Variable variable, double center) {
    if (variable.quantity() == Quantity.TEMPERATURE) {
      return 5;
    }
    return center != 0 ? Math.abs(center) / 4 : Math.min(1, (variable.max() - variable.min()) / 20);
  }
}
