package org.naphthatwin.workbench.cases.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.naphthatwin.input.internal.Node;

/**
 * A case can say one thing in two ways: a feed by flows or by a rate, a value in its section or
 * under {@code values}. What a file says must win over what it inherits in the other form.
 */
final class Superseded {
  private static final List<String> RATES = List.of("LHSV", "massFlow", "volumeFlow", "molarFlow");

  private Superseded() {}

  static Node removeFrom(Node inherited, Node written) {
    Node feed = written.find("feed").filter(Node::isMap).orElse(null);
    Node rest = without(inherited, "values", name -> states(written, name));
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

  /** A key marked {@code !remove} has empty text. */
  private static boolean gives(Node map, String key) {
    return map.find(key).filter(value -> !value.isScalar() || !value.text().isEmpty()).isPresent();
  }

  private static boolean states(Node root, String variable) {
    return hasPath(root, variable) || hasPath(root, "units." + variable);
  }

  private static boolean hasPath(Node root, String path) {
    Node node = root;
    for (String key : path.split("\\.", -1)) {
      if (!node.isMap() || !node.has(key)) {
        return false;
      }
      node = node.get(key);
    }
    return true;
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
