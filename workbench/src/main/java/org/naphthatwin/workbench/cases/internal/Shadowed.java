package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;

/**
 * A start value that overrides keys of the case, so that to edit those would change nothing.
 *
 * @param values the path of the map in which the start value stands
 */
record Shadowed(List<String> values, String variable, List<List<String>> keys) {
  /** Keys that hold something else than the variable's own value. */
  private static final Set<String> INDIRECT = Set.of("k0", "lnK0", "thermocouples");

  private static List<Shadowed> in(Node root) {
    String set = Edit.setInUse(root);
    List<Shadowed> found = new ArrayList<>();
    for (List<String> values : List.of(Edit.VALUES, Edit.valuesOf(set))) {
      for (String variable : Edit.keysAt(root, values)) {
        List<List<String>> keys =
            VariableKeys.of(variable, set, root).stream()
                .filter(key -> Edit.at(root, key).isPresent())
                .toList();
        if (!keys.isEmpty()) {
          found.add(new Shadowed(values, variable, keys));
        }
      }
    }
    return found;
  }

  /** The same model, with each start value moved into the key that it overrides, where it fits. */
  static Node fold(Node root) {
    Node folded = root;
    for (Shadowed each : in(root)) {
      if (each.fitsItsKey(root)) {
        Node map = Edit.at(folded, each.values).orElseThrow();
        Map<String, Node> rest = new LinkedHashMap<>(map.entries());
        rest.remove(each.variable);
        folded = new Edit(each.values, Node.map(map.location(), rest)).applyTo(folded);
        // A column's recovery stands under its one key species.
        List<String> key = each.keys.get(0);
        List<String> leaf = Edit.below(key, Edit.keysAt(root, key).toArray(String[]::new));
        folded = new Edit(leaf, map.get(each.variable)).applyTo(folded);
      }
    }
    return folded;
  }

  private boolean fitsItsKey(Node root) {
    List<String> key = keys.get(0);
    if (variable.startsWith("kinetics.") && variable.endsWith(".E")) {
      // A family's energy is shared, and one beside a pre-exponential factor moves the constant.
      return Edit.keysAt(root, key.subList(0, key.size() - 1)).contains("k");
    }
    return keys.size() == 1 && !INDIRECT.contains(key.get(key.size() - 1));
  }

  /** One for each key that a start value in its own file overrides. */
  static List<String> warnings(Node root) {
    Map<List<String>, String> warnings = new LinkedHashMap<>();
    for (Shadowed each : in(root)) {
      Location start = Edit.at(root, each.values).orElseThrow().get(each.variable).location();
      for (List<String> key : each.keys) {
        Node stated = Edit.at(root, key).orElseThrow();
        Location place = stated.location();
        boolean isCount = stated.isScalar() && key.get(key.size() - 1).equals("thermocouples");
        if (!isCount && start.line() > 0 && place.source().equals(start.source())) {
          warnings.putIfAbsent(
              key,
              place
                  + ": overridden by "
                  + each.variable
                  + " under values, on line "
                  + start.line());
          break;
        }
      }
    }
    return List.copyOf(warnings.values());
  }
}
