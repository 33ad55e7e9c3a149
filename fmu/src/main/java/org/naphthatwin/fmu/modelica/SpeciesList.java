package org.naphthatwin.fmu.modelica;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.thermo.Species;

/** The species that every stream of a package carries: those of all its cases. */
final class SpeciesList {
  private final Map<String, Species> byId = new LinkedHashMap<>();
  private final Map<String, String> literals = new LinkedHashMap<>();

  SpeciesList(List<Model> models) {
    Syntax.Scope scope = new Syntax.Scope("quantity min max start fixed");
    for (Model model : models) {
      for (Species species : model.species()) {
        Species known = byId.computeIfAbsent(species.id(), id -> species);
        if (known.molarMass() != species.molarMass()) {
          throw new BadInputException(
              species.id() + " is another species in " + model.name() + " than in an earlier case");
        }
        literals.computeIfAbsent(species.id(), scope::declare);
      }
    }
  }

  List<Species> all() {
    return List.copyOf(byId.values());
  }

  String literal(Species species) {
    return requireNonNull(literals.get(species.id()));
  }

  /** The flow of a species in a connector. */
  String flowIn(String connector, Species species) {
    return connector + ".F[Species." + literal(species) + "]";
  }

  /** The input of a source that gives the flow of a species. */
  String sourceFlow(Species species) {
    return "flow_" + literal(species);
  }

  String array(Function<Species, ?> element) {
    return Syntax.array(byId.values().stream().map(element));
  }

  String enumeration() {
    return byId.values().stream()
        .map(species -> "    " + literal(species) + " " + Syntax.quote(species.name()))
        .collect(joining(",\n"));
  }
}
