package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.NamePattern;

/** Chooses the variables to show. */
public final class Selection {
  private static final List<String> HEADLINE =
      List.of(
          "product.T",
          "bed*.deltaT",
          "product.RON",
          "product.yield",
          "product.benzene",
          "product.iC5Ratio",
          "product.DMB22Ratio",
          "hydrogenConsumption");
  private static final List<String> HEADLINE_OF_FLASH =
      List.of(
          "phases",
          "feed.vaporFraction",
          "vapor.molarFlow",
          "liquid.molarFlow",
          "residualEnthalpy");

  private Selection() {}

  /** By name, or by a {@link NamePattern}. One that finds nothing is refused. */
  public static List<Variable> named(Model model, List<String> patterns) {
    List<Variable> found = new ArrayList<>();
    for (String pattern : patterns) {
      List<Variable> matching = matching(model, List.of(pattern.strip()));
      found.addAll(matching.isEmpty() ? List.of(model.variables().get(pattern)) : matching);
    }
    return found.stream().distinct().toList();
  }

  public static List<Variable> namedOrHeadline(Model model, List<String> patterns) {
    return patterns.isEmpty() ? headline(model) : named(model, patterns);
  }

  /** The few outputs that an engineer looks at first. */
  public static List<Variable> headline(Model model) {
    if (model.layout().beds().isEmpty()) {
      return matching(model, HEADLINE_OF_FLASH);
    }
    boolean reforms =
        model.variables().find("feed.flow.TOL").filter(flow -> flow.start() > 0).isPresent();
    return matching(
        model,
        reforms
            ? HEADLINE.stream()
                .map(name -> name.endsWith("Ratio") ? "product.aromatics" : name)
                .distinct()
                .toList()
            : HEADLINE);
  }

  /** All but the parameters. */
  public static List<Variable> inputsAndOutputs(Model model) {
    List<Variable> chosen = new ArrayList<>(model.variables().withRole(Variable.Role.INPUT));
    chosen.addAll(model.variables().withRole(Variable.Role.OUTPUT));
    return chosen;
  }

  /** In the order of the patterns, which need not find anything. */
  static List<Variable> matching(Model model, List<String> patterns) {
    return patterns.stream()
        .flatMap(
            pattern ->
                model.variables().all().stream()
                    .filter(v -> NamePattern.matches(pattern, v.name())))
        .toList();
  }
}
