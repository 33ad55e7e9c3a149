package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Variables;

/**
 * A start value that overrides keys of the case, so that to edit those would change nothing.
 *
 * @param values the path of the map in which the start value stands
 */
record Shadowed(List<String> values, Meaning variable, List<Meaning.Source> keys) {
  private static List<Shadowed> in(Node root, Variables variables) {
    List<Shadowed> found = new ArrayList<>();
    for (List<String> values : Edit.valuesInUse(root)) {
      for (String name : Edit.keysAt(root, values)) {
        Meaning variable = variables.meaning(variables.get(name));
        List<Meaning.Source> keys =
            variable.sources().stream()
                .filter(key -> Edit.at(root, key.path()).isPresent())
                .toList();
        if (!keys.isEmpty()) {
          found.add(new Shadowed(values, variable, keys));
        }
      }
    }
    return found;
  }

  /** The same model, with each start value moved into the key that it overrides, where it fits. */
  static Node fold(Node root, Variables variables) {
    Node folded = root;
    for (Shadowed each : in(root, variables)) {
      Meaning.Source key = each.keys.get(0);
      if (each.keys.size() == 1 && key.direct()) {
        folded = Edit.without(folded, each.values, each.variable.name()::equals);
        folded = new Edit(key.path(), each.start(root)).applyTo(folded);
      }
    }
    return folded;
  }

  private Node start(Node root) {
    return Edit.at(root, Edit.below(values, variable.name())).orElseThrow();
  }

  /** One for each key that a start value in its own file overrides. */
  static List<String> warnings(Node root, Variables variables) {
    Map<List<String>, String> warnings = new LinkedHashMap<>();
    for (Shadowed each : in(root, variables)) {
      Location start = each.start(root).location();
      for (Meaning.Source key : each.keys) {
        Node stated = Edit.at(root, key.path()).orElseThrow();
        Location place = stated.location();
        boolean isCount = stated.isScalar() && each.variable.kind() == Kind.THERMOCOUPLE_POSITION;
        if (!isCount && start.line() > 0 && place.source().equals(start.source())) {
          warnings.putIfAbsent(
              key.path(),
              place
                  + ": overridden by "
                  + each.variable.name()
                  + " under values, on line "
                  + start.line());
          break;
        }
      }
    }
    return List.copyOf(warnings.values());
  }
}
