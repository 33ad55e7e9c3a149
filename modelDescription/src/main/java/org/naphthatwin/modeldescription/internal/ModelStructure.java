package org.naphthatwin.modeldescription.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.internal.FmiVariable.Kind;

/** The element that lists the unknowns, each with the knowns that it depends on. */
final class ModelStructure {
  private enum Section {
    OUTPUTS("Outputs", "Output", Kind.OUTPUT::equals),
    DERIVATIVES("Derivatives", "ContinuousStateDerivative", Kind.DERIVATIVE::equals),
    INITIAL("InitialUnknowns", "InitialUnknown", Kind::isInitialUnknown);

    private final String fmi2List;
    private final String fmi3Element;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<Kind> holds;

    Section(String fmi2List, String fmi3Element, Predicate<Kind> holds) {
      this.fmi2List = fmi2List;
      this.fmi3Element = fmi3Element;
      this.holds = holds;
    }
  }

  private final List<FmiVariable> variables;
  private final Dependencies dependencies;
  private final boolean isFmi2;

  ModelStructure(Model model, List<FmiVariable> variables, FmiVersion version) {
    this.variables = variables;
    this.dependencies = new Dependencies(model, variables);
    this.isFmi2 = version == FmiVersion.FMI2;
  }

  void addTo(Xml root) {
    Xml structure = root.add("ModelStructure");
    for (Section section : Section.values()) {
      int[] unknowns =
          IntStream.range(0, variables.size())
              .filter(i -> section.holds.test(variables.get(i).kind()))
              .toArray();
      Xml list = isFmi2 && unknowns.length > 0 ? structure.add(section.fmi2List) : structure;
      for (int position : unknowns) {
        Xml unknown =
            list.add(isFmi2 ? "Unknown" : section.fmi3Element)
                .with(isFmi2 ? "index" : "valueReference", number(position));
        boolean initializing = section == Section.INITIAL;
        dependencies
            .of(position, initializing)
            .ifPresent(knowns -> unknown.withText("dependencies", numbers(knowns, initializing)));
      }
    }
  }

  private String numbers(List<Integer> knowns, boolean initializing) {
    // FMI 2 counts parameters among the knowns during initialization only.
    boolean parametersToo = initializing || !isFmi2;
    return knowns.stream()
        .filter(position -> parametersToo || variables.get(position).kind() != Kind.PARAMETER)
        .map(this::number)
        .collect(joining(" "));
  }

  private String number(int position) {
    return Integer.toString(isFmi2 ? position + 1 : variables.get(position).reference());
  }
}
