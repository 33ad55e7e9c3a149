package org.naphthatwin.workbench.cases.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.naphthatwin.input.internal.Node;

/**
 * A case can say one thing in two ways: a feed by flows or by a rate, a value in its section or
 * under {@code values}. What a file says must win over what it inherits in the other form.
 */
final class Superseded {
  private static final List<String> RATES = List.of("LHSV", "massFlow", "volumeFlow", "molarFlow");
  private static final List<String> CONSTANTS = List.of("k", "k0", "lnK0");

  private Superseded() {}

  static Node removeFrom(Node inherited, Node written) {
    Node feed = written.find("feed").filter(Node::isMap).orElse(null);
    Node rest = withoutStartValues(inherited, written);
    if (feed == null) {
      return rest;
    }
    boolean byFlows = gives(feed, "flows");
    boolean byComposition = gives(feed, "composition");
    boolean byRate = RATES.stream().anyMatch(rate -> gives(feed, rate));
    rest =
        without(
            rest,
            "values",
            name ->
                name.startsWith("feed.flow.")
                    && (byComposition
                        || byRate
                        || hasPath(feed, "flows." + name.substring("feed.flow.".length()))));
    return without(
        rest,
        "feed",
        key ->
            !feed.has(key)
                && switch (key) {
                  case "flows" -> byComposition;
                  case "composition", "basis", "hydrogenRatio" -> byFlows;
                  default -> RATES.contains(key) && (byFlows || byRate);
                });
  }

  /** Start values stand at the top of a case, and those of the kinetics also in each set. */
  private static Node withoutStartValues(Node inherited, Node written) {
    String inUse =
        at(written, "kinetics", "set")
            .or(() -> at(inherited, "kinetics", "set"))
            .filter(Node::isScalar)
            .map(Node::text)
            .orElse("default");
    Node rest =
        without(
            inherited,
            "values",
            name -> states(written, name) || statesInSet(written, inUse, name));
    Map<String, Node> sets =
        at(rest, "kinetics", "sets").filter(Node::isMap).map(Node::entries).orElse(Map.of());
    for (Map.Entry<String, Node> set : sets.entrySet()) {
      if (set.getValue().isMap()) {
        Predicate<String> restated =
            name ->
                at(written, "values", name).filter(Superseded::isGiven).isPresent()
                    || statesInSet(written, set.getKey(), name);
        Node kept = without(set.getValue(), "values", restated);
        rest = new Edit(List.of("kinetics", "sets", set.getKey()), kept).applyTo(rest);
      }
    }
    return rest;
  }

  private static boolean statesInSet(Node root, String setName, String variable) {
    String[] parts = variable.split("\\.", -1);
    Node set = at(root, "kinetics", "sets", setName).orElse(null);
    if (set == null || parts.length != 3 || !parts[0].equals("kinetics")) {
      return false;
    }
    String owner = parts[1];
    List<String> paths =
        switch (parts[2]) {
          case "GShift" -> List.of("gibbsShifts." + owner);
          case "k" -> CONSTANTS.stream().map(key -> "reactions." + owner + "." + key).toList();
          case "E" -> List.of("reactions." + owner + ".E");
          default -> List.of("families." + owner + "." + parts[2]);
        };
    return at(set, "values", variable).filter(Superseded::isGiven).isPresent()
        || paths.stream().anyMatch(path -> hasPath(set, path));
  }

  private static boolean gives(Node map, String key) {
    return map.find(key).filter(Superseded::isGiven).isPresent();
  }

  /** A key marked {@code !remove} has empty text. */
  private static boolean isGiven(Node value) {
    return !value.isScalar() || !value.text().isEmpty();
  }

  private static boolean states(Node root, String variable) {
    return hasPath(root, variable) || hasPath(root, "units." + variable);
  }

  private static boolean hasPath(Node root, String path) {
    return at(root, path.split("\\.", -1)).isPresent();
  }

  private static Optional<Node> at(Node root, String... keys) {
    Optional<Node> node = Optional.of(root);
    for (String key : keys) {
      node = node.filter(Node::isMap).flatMap(map -> map.find(key));
    }
    return node;
  }

  static Node without(Node root, String section, Predicate<String> dropped) {
    if (!root.has(section) || !root.get(section).isMap()) {
      return root;
    }
    Map<String, Node> kept = new LinkedHashMap<>(root.get(section).entries());
    kept.keySet().removeIf(dropped);
    return root.with(section, Node.map(root.get(section).location(), kept));
  }
}
