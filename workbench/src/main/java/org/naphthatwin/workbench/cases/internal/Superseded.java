package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.naphthatwin.flowsheet.internal.boundary.FeedFlows;
import org.naphthatwin.input.internal.Node;

/**
 * A case can say one thing in two ways: a feed by flows or by a rate, a value in its section or
 * under {@code values}. What a file says must win over what it inherits in the other form.
 *
 * <p>Merging keeps the very nodes that it inherits, so what a file or a setting states is whatever
 * differs between the trees before and after it.
 */
final class Superseded {
  private static final List<String> CONSTANTS = List.of("thermo", "constants");

  private final Node before;
  private final Node after;

  private Superseded(Node before, Node after) {
    this.before = before;
    this.after = after;
  }

  /** The case {@code after} a change, without what it still inherits against that change. */
  static Node remove(Node before, Node after) {
    return new Superseded(before, after).rest();
  }

  /** The same for the part of a case that stands at a path. */
  static Node remove(List<String> path, Node before, Node after) {
    Node empty = Node.map(after.location(), Map.of());
    Node rest = remove(new Edit(path, before).applyTo(empty), new Edit(path, after).applyTo(empty));
    return Edit.at(rest, path).orElseThrow();
  }

  private Node rest() {
    Node rest = without(after, List.of("feed"), this::isOtherFormOfFeed);
    rest = withConstantsOn(rest);
    for (String unit : Edit.keysAt(after, List.of("units"))) {
      rest =
          without(
              rest, List.of("units", unit), key -> key.equals("innerDiameter") && turnsAxial(unit));
    }
    String inUse = Edit.setInUse(after);
    rest = without(rest, Edit.VALUES, name -> isRestated(name, inUse));
    for (String set : Edit.keysAt(after, List.of("kinetics", "sets"))) {
      rest = without(rest, Edit.valuesOf(set), name -> isRestated(name, set));
    }
    return rest;
  }

  private boolean isOtherFormOfFeed(String key) {
    if (key.equals("flows")) {
      return gives(List.of("feed", "composition"));
    }
    boolean byFlows = gives(List.of("feed", "flows"));
    return FeedFlows.RATES.contains(key)
        ? byFlows || FeedFlows.RATES.stream().anyMatch(rate -> gives(List.of("feed", rate)))
        : byFlows && FeedFlows.RECIPE.contains(key);
  }

  private boolean turnsAxial(String bed) {
    List<String> flow = List.of("units", bed, "flow");
    return changes(flow)
        && Edit.at(after, flow)
            .filter(Node::isScalar)
            .map(Node::text)
            .orElse("axial")
            .equals("axial");
  }

  /** An inherited {@code kij: none} would switch off the constants that the change states. */
  private Node withConstantsOn(Node root) {
    List<String> rule = List.of("thermo", "kij");
    return Edit.at(root, rule)
        .filter(word -> word.isScalar() && word.text().equals("none"))
        .filter(
            word -> !changes(rule) && gives(CONSTANTS) && !Edit.keysAt(root, CONSTANTS).isEmpty())
        .map(word -> new Edit(rule, Node.scalar(word.location(), "constants")).applyTo(root))
        .orElse(root);
  }

  /** Start values stand at the top of a case, and those of the kinetics also in each set. */
  private boolean isRestated(String variable, String set) {
    List<List<String>> keys = new ArrayList<>(VariableKeys.of(variable, set, before));
    keys.addAll(VariableKeys.of(variable, set, after));
    return keys.stream().anyMatch(this::changes)
        || gives(Edit.below(Edit.VALUES, variable))
        || gives(Edit.below(Edit.valuesOf(set), variable));
  }

  private boolean gives(List<String> path) {
    return Edit.at(after, path).isPresent() && changes(path);
  }

  /** Whether the key is stated anew, or removed. */
  @SuppressWarnings("ReferenceEquality")
  private boolean changes(List<String> path) {
    Optional<Node> old = Edit.at(before, path);
    Optional<Node> now = Edit.at(after, path);
    return old.orElse(null) != now.orElse(null);
  }

  /** Drops keys of the map at a path, but never one that the change itself states. */
  private Node without(Node root, List<String> path, Predicate<String> dropped) {
    Node map = Edit.at(root, path).filter(Node::isMap).orElse(null);
    if (map == null) {
      return root;
    }
    Map<String, Node> kept = new LinkedHashMap<>(map.entries());
    return kept.keySet().removeIf(key -> !changes(Edit.below(path, key)) && dropped.test(key))
        ? new Edit(path, Node.map(map.location(), kept)).applyTo(root)
        : root;
  }
}
