package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.Map;
import org.naphthatwin.input.internal.Node;

/** A change to a loaded case: a new value at a path of keys. */
public record Edit(List<String> path, Node value) {
  /** Gives a variable its start value. Those of the kinetics belong to the set in use. */
  static Edit ofVariable(Node root, String name, Node value) {
    if (!name.startsWith("kinetics.")) {
      return new Edit(List.of("values", name), value);
    }
    String set = root.section("kinetics").find("set").map(Node::text).orElse("default");
    return new Edit(List.of("kinetics", "sets", set, "values", name), value);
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
