package org.naphthatwin.workbench.cases.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/** A change to a loaded case: a new value at a path of keys. */
public record Edit(List<String> path, Node value) {
  static final List<String> VALUES = List.of("values");
  static final List<String> SETS = List.of("kinetics", "sets");
  private static final List<String> SET = List.of("kinetics", "set");

  /** Gives a variable its start value. Those of the kinetics belong to the set in use. */
  static Edit ofVariable(Node root, Meaning variable, Node value) {
    boolean ofSet = variable.owner().equals(Owner.KINETICS);
    return new Edit(below(ofSet ? valuesOf(setInUse(root)) : VALUES, variable.name()), value);
  }

  static String setInUse(Node root) {
    return at(root, SET).filter(Node::isScalar).map(Node::text).orElse("default");
  }

  /** The same case with another set of kinetics. */
  static Node using(String set, Node root) {
    return new Edit(SET, Node.scalar(root.location(), set)).applyTo(root);
  }

  static List<String> valuesOf(String set) {
    return below(SETS, set, "values");
  }

  /** The maps of start values that the model reads. */
  static List<List<String>> valuesInUse(Node root) {
    return List.of(VALUES, valuesOf(setInUse(root)));
  }

  /** Drops keys of the map at a path. With none to drop, it is the very same tree. */
  static Node without(Node root, List<String> path, Predicate<String> dropped) {
    Node map = at(root, path).filter(Node::isMap).orElse(null);
    if (map == null) {
      return root;
    }
    Map<String, Node> kept = new LinkedHashMap<>(map.entries());
    return kept.keySet().removeIf(dropped)
        ? new Edit(path, Node.map(map.location(), kept)).applyTo(root)
        : root;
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
