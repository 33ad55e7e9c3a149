package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.function.Predicate;
import org.naphthatwin.flowsheet.internal.boundary.FeedFlows;
import org.naphthatwin.input.internal.Node;

/**
 * A case can say one thing in two ways: a feed by flows or by a rate, a value in its section or
 * under {@code values}. What a file says must win over what it inherits in the other form. This
 * settles what the keys alone tell, at each step of merging; {@link Restated} settles the rest.
 */
final class Superseded {
  private static final List<String> CONSTANTS = List.of("thermo", "constants");

  private final Change change;
  private final Node after;

  private Superseded(Change change) {
    this.change = change;
    after = change.result();
  }

  /** The changed part of a case, without what it still inherits against the change. */
  static Node remove(Change change) {
    return Edit.at(new Superseded(change).rest(), change.path()).orElseThrow();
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
    rest = without(rest, Edit.VALUES, name -> isGiven(name, inUse));
    for (String set : Edit.keysAt(after, Edit.SETS)) {
      rest = without(rest, Edit.valuesOf(set), name -> isGiven(name, set));
    }
    return rest;
  }

  private boolean isOtherFormOfFeed(String key) {
    boolean byShares = change.gives(List.of("feed", "composition"));
    boolean byAssay = change.gives(List.of("feed", "assay"));
    if (key.equals("flows")) {
      return byShares || byAssay;
    }
    if (key.equals("assay") ? byShares : byAssay && List.of("composition", "basis").contains(key)) {
      return true;
    }
    boolean byFlows = change.gives(List.of("feed", "flows"));
    return FeedFlows.RATES.contains(key)
        ? byFlows || FeedFlows.RATES.stream().anyMatch(rate -> change.gives(List.of("feed", rate)))
        : byFlows && FeedFlows.RECIPE.contains(key);
  }

  private boolean turnsAxial(String bed) {
    List<String> flow = List.of("units", bed, "flow");
    return change.touches(flow)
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
            word ->
                !change.touches(rule)
                    && change.gives(CONSTANTS)
                    && !Edit.keysAt(root, CONSTANTS).isEmpty())
        .map(word -> new Edit(rule, Node.scalar(word.location(), "constants")).applyTo(root))
        .orElse(root);
  }

  /** Start values stand at the top of a case, and those of the kinetics also in each set. */
  private boolean isGiven(String variable, String set) {
    return change.gives(Edit.below(Edit.VALUES, variable))
        || change.gives(Edit.below(Edit.valuesOf(set), variable));
  }

  /** Drops keys of the map at a path, but never one that the change itself states. */
  private Node without(Node root, List<String> path, Predicate<String> dropped) {
    return Edit.without(
        root, path, key -> !change.touches(Edit.below(path, key)) && dropped.test(key));
  }
}
