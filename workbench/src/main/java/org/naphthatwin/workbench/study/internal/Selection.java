package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.NamePattern;
import org.naphthatwin.workbench.internal.table.Field;

/** Chooses the variables to show. */
public final class Selection {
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

  /** The few outputs that an engineer looks at first, led by any that a target adjusts or holds. */
  public static List<Variable> headline(Model model) {
    return Stream.concat(Flowsheets.targeted(model).stream(), usualHeadline(model).stream())
        .distinct()
        .toList();
  }

  private static List<Variable> usualHeadline(Model model) {
    Variables variables = model.variables();
    if (model.layout().beds().isEmpty()) {
      return headlineOfFlash(variables);
    }
    List<Meaning> chosen = new ArrayList<>(List.of(ofProduct(Kind.TEMPERATURE)));
    variables.all(Kind.TEMPERATURE_RISE).stream().map(variables::meaning).forEach(chosen::add);
    chosen.addAll(List.of(ofProduct(Kind.RON), ofProduct(Kind.YIELD), ofProduct(Kind.BENZENE)));
    boolean reforms =
        variables
            .find(Meaning.of(Owner.FEED, Kind.SPECIES_FLOW, "TOL"))
            .filter(flow -> flow.start() > 0)
            .isPresent();
    if (reforms) {
      chosen.add(ofProduct(Kind.AROMATICS));
    } else {
      chosen.add(Meaning.of(Owner.PRODUCT, Kind.ISOMER_RATIO, "iC5"));
      chosen.add(Meaning.of(Owner.PRODUCT, Kind.ISOMER_RATIO, "DMB22"));
    }
    chosen.add(Meaning.of(Owner.CASE, Kind.HYDROGEN_CONSUMPTION));
    return chosen.stream().flatMap(meaning -> variables.find(meaning).stream()).toList();
  }

  private static Meaning ofProduct(Kind kind) {
    return Meaning.of(Owner.PRODUCT, kind);
  }

  /** Only a flash that is the whole case has results without a unit's name before them. */
  private static List<Variable> headlineOfFlash(Variables variables) {
    return Stream.of(
            variables.find("phases"),
            variables.find(Owner.FEED, Kind.VAPOR_FRACTION),
            variables.find(Owner.stream("vapor"), Kind.MOLAR_FLOW),
            variables.find(Owner.stream("liquid"), Kind.MOLAR_FLOW),
            variables.find("residualEnthalpy"))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The heading of what a study varies: a variable, or another measure of the feed. */
  public static Field varied(Inputs inputs, String name) {
    Model model = inputs.model();
    return model
        .variables()
        .find(name)
        .map(variable -> Field.of(model, variable))
        .orElseGet(() -> new Field(name, inputs.quantity(name), 0));
  }

  /** All but the parameters. */
  public static List<Variable> inputsAndOutputs(Model model) {
    List<Variable> chosen = new ArrayList<>(model.variables().withRole(Variable.Role.INPUT));
    chosen.addAll(model.variables().withRole(Variable.Role.OUTPUT));
    return chosen;
  }

  /** In the order of the patterns, which need not find anything. */
  public static List<Variable> matching(Model model, List<String> patterns) {
    return patterns.stream()
        .flatMap(
            pattern ->
                model.variables().all().stream()
                    .filter(v -> NamePattern.matches(pattern, v.name())))
        .toList();
  }
}
