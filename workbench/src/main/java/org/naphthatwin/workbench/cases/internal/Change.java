package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.internal.Node;

/**
 * What one file or setting did to the part of a case that stands at a path. Merging keeps the very
 * nodes that it inherits, so what the change states is whatever differs between the two trees.
 */
@SuppressWarnings("ReferenceEquality")
final class Change {
  private final List<String> path;
  private final Node before;
  private final Node after;

  Change(List<String> path, Node before, Node after) {
    this.path = path;
    this.before = before;
    this.after = after;
  }

  List<String> path() {
    return path;
  }

  /** The changed part, at its place in an otherwise empty case. */
  Node result() {
    return new Edit(path, after).applyTo(Node.map(after.location(), Map.of()));
  }

  /** A whole case with this part as it was before. */
  Node undoneIn(Node root) {
    return new Edit(path, before).applyTo(root);
  }

  /** Whether a key, given from the top of the case, is stated anew or removed. */
  boolean touches(List<String> key) {
    return at(before, key).orElse(null) != at(after, key).orElse(null);
  }

  boolean gives(List<String> key) {
    return at(after, key).isPresent() && touches(key);
  }

  /** Whether this very node stood at the key before. */
  boolean inherits(List<String> key, Node value) {
    return at(before, key).orElse(null) == value;
  }

  boolean removesAKey() {
    return lacksAKeyOf(after, before);
  }

  private static boolean lacksAKeyOf(Node now, Node old) {
    return now != old
        && old.isMap()
        && old.entries().entrySet().stream()
            .anyMatch(
                entry ->
                    !now.isMap()
                        || !now.has(entry.getKey())
                        || lacksAKeyOf(now.get(entry.getKey()), entry.getValue()));
  }

  private Optional<Node> at(Node part, List<String> key) {
    return key.size() >= path.size() && key.subList(0, path.size()).equals(path)
        ? Edit.at(part, key.subList(path.size(), key.size()))
        : Optional.empty();
  }
}
