package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Node;

/** A change to a loaded case: a new value at a path of keys. */
public record Edit(List<String> path, Node value) {
  static final List<String> VALUES = List.of("values");

  /** Gives a variable its start value. Those of the kinetics belong to the set in use. */
  static Edit ofVariable(Node root, String name, Node value) {
    return new Edit(
        below(name.startsWith("kinetics.") ? valuesOf(setInUse(root)) : VALUES, name), value);
  }

  static String setInUse(Node root) {
    return at(root, List.of("kinetics", "set"))
        .filter(Node::isScalar)
        .map(Node::text)
        .orElse("default");
  }

  static List<String> valuesOf(String set) {
    return List.of("kinetics", "sets", set, "values");
  }

  static Optional<Node> at(Node root, List<String> path) {
    Optional<Node> node = Optional.of(root);
    for (String key : path) {
      node = node.filter(Node::isMap).flatMap(map -> map.find(key));
    }
    return node;
  }

  /** None, unless a map stands there. */
  static Set<String> keysAt(Node root, List<String> path) {
    return at(root, path).filter(Node::isMap).map(map -> map.entries().keySet()).orElse(Set.of());
  }

  static List<String> below(List<String> path, String... keys) {
    return Stream.concat(path.stream(), Stream.of(keys)).toList();
  }

  Node applyTo(Node root) {
    return put(root, 0);
  }

  private Node put(Node node, int depth) {
    if (depth == path.size()) {
      return value;
    }
    Node map = node.isMap() ? node : Node.map(value.location(), Map.of());
    String key = path.get(depth);
    return map.with(
        key, put(map.find(key).orElseGet(() -> Node.map(value.location(), Map.of())), depth + 1));
  }
}
