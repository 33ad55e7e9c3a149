package org.naphthatwin.workbench.cases.internal;

import static org.naphthatwin.workbench.cases.internal.Edit.below;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.boundary.FeedFlows;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.SpeciesLibrary;

/** The keys of a case that give a variable its value, unless a {@code values} map does. */
final class VariableKeys {
  private static final Map<String, List<String>> RECOVERIES =
      Map.of(
          "lightRecovery", List.of("light"),
          "heavyRecovery", List.of("heavy"),
          "sideLightRecovery", List.of("side", "light"),
          "sideHeavyRecovery", List.of("side", "heavy"));

  private VariableKeys() {}

  /**
   * Their paths, some of which the case may lack.
   *
   * @param set the set of kinetics that a {@code kinetics.*} variable belongs to
   */
  static List<List<String>> of(String variable, String set, Node root) {
    List<String> parts = List.of(variable.split("\\.", -1));
    if (parts.size() == 2) {
      return List.of(parts, ofUnit(List.of("units", parts.get(0)), parts.get(1)));
    }
    if (parts.size() == 3 && variable.startsWith("kinetics.")) {
      return ofKinetics(root, List.of("kinetics", "sets", set), parts.get(1), parts.get(2));
    }
    List<List<String>> paths = new ArrayList<>();
    if (parts.size() == 3 && variable.startsWith("feed.flow.")) {
      paths.addAll(ofSpecies(root, List.of("feed", "flows"), parts.get(2)));
      Stream.concat(FeedFlows.RECIPE.stream(), FeedFlows.RATES.stream())
          .forEach(key -> paths.add(List.of("feed", key)));
    } else if (parts.size() == 4 && variable.startsWith("thermo.kij.")) {
      paths.addAll(ofPair(root, parts.get(2), parts.get(3)));
      paths.addAll(ofPair(root, parts.get(3), parts.get(2)));
    }
    return paths;
  }

  private static List<String> ofUnit(List<String> unit, String name) {
    List<String> recovery = RECOVERIES.get(name);
    if (recovery != null) {
      return below(unit, recovery.toArray(String[]::new));
    }
    if (name.matches("T\\d+Position")) {
      return below(unit, "thermocouples");
    }
    String outlet = name.replaceFirst("(Share|Flow)$", "");
    return outlet.equals(name)
        ? below(unit, name)
        : below(unit, name.endsWith("Share") ? "shares" : "flows", outlet);
  }

  private static List<List<String>> ofKinetics(
      Node root, List<String> set, String owner, String name) {
    List<String> reaction = below(set, "reactions", owner);
    return switch (name) {
      case "GShift" -> ofSpecies(root, below(set, "gibbsShifts"), owner);
      case "k" -> Stream.of("k", "k0", "lnK0").map(key -> below(reaction, key)).toList();
      case "E" ->
          List.of(
              Edit.at(root, below(reaction, "family"))
                  .filter(family -> family.isScalar() && !Edit.keysAt(root, reaction).contains("E"))
                  .map(family -> below(set, "families", family.text(), "E"))
                  .orElse(below(reaction, "E")));
      default -> List.of(below(set, "families", owner, name));
    };
  }

  private static List<List<String>> ofPair(Node root, String first, String second) {
    return ofSpecies(root, List.of("thermo", "constants"), first).stream()
        .flatMap(row -> ofSpecies(root, row, second).stream())
        .toList();
  }

  /** The keys of a map that name a species, in any of its spellings. */
  private static List<List<String>> ofSpecies(Node root, List<String> map, String id) {
    return Edit.keysAt(root, map).stream()
        .filter(
            key ->
                key.equals(id)
                    || SpeciesLibrary.find(key).filter(known -> known.id().equals(id)).isPresent())
        .map(key -> below(map, key))
        .toList();
  }
}
