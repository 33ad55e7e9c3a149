package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.boundary.FeedFlows;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.SpeciesLibrary;

/**
 * A case can say one thing in two ways: a feed by flows or by a rate, a value in its section or
 * under {@code values}. What a file says must win over what it inherits in the other form. This
 * settles what the keys alone tell, at each step of merging; {@link Restated} settles the rest.
 */
final class Superseded {
  private static final List<String> CONSTANTS = List.of("thermo", "constants");

  private static final String RATIO = "hydrogenRatio";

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
    Node rest = without(after, List.of("feed"), key -> isOtherFormOfFeed(List.of("feed"), key));
    for (String name : Edit.keysAt(after, List.of("feeds"))) {
      List<String> feed = List.of("feeds", name);
      rest = without(rest, feed, key -> isOtherFormOfFeed(feed, key));
    }
    rest = withConstantsOn(rest);
    for (String unit : Edit.keysAt(after, List.of("units"))) {
      rest = without(rest, List.of("units", unit), key -> isOtherFormOfUnit(unit, key));
    }
    String inUse = Edit.setInUse(after);
    rest = without(rest, Edit.VALUES, name -> isGiven(name, inUse));
    for (String set : Edit.keysAt(after, Edit.SETS)) {
      rest = without(rest, Edit.valuesOf(set), name -> isGiven(name, set));
    }
    return rest;
  }

  private boolean isOtherFormOfFeed(List<String> feed, String key) {
    Predicate<String> given = name -> change.gives(Edit.below(feed, name));
    boolean byShares = given.test("composition");
    boolean byAssay = given.test("assay");
    if (key.equals("flows")) {
      return byShares || byAssay;
    }
    if (key.equals("assay") ? byShares : byAssay && List.of("composition", "basis").contains(key)) {
      return true;
    }
    boolean byFlows = given.test("flows");
    boolean isRate =
        FeedFlows.RATES.contains(key) || (key.equals(RATIO) && isRatedByHydrogen(feed));
    boolean newRate =
        FeedFlows.RATES.stream().anyMatch(given) || (given.test(RATIO) && isRatedByHydrogen(feed));
    return isRate ? byFlows || newRate : byFlows && FeedFlows.RECIPE.contains(key);
  }

  /** The hydrogen ratio of a gas that holds hydrogen is its rate, and adds nothing to it. */
  private boolean isRatedByHydrogen(List<String> feed) {
    return feed.size() > 1
        && Edit.keysAt(after, Edit.below(feed, "composition")).stream()
            .anyMatch(
                name ->
                    SpeciesLibrary.find(name)
                        .filter(one -> one.family() == Family.HYDROGEN)
                        .isPresent());
  }

  private boolean isOtherFormOfUnit(String unit, String key) {
    return (key.equals("innerDiameter") && turnsAxial(unit))
        || otherWaysToSay(unit, key).anyMatch(other -> change.gives(List.of("units", unit, other)));
  }

  private Stream<String> otherWaysToSay(String unit, String key) {
    return Edit.at(after, List.of("units", unit, UnitType.TYPE))
        .filter(Node::isScalar)
        .flatMap(word -> UnitTypes.find(word.text()))
        .stream()
        .flatMap(type -> type.ownKeys().all().stream())
        .filter(own -> own.name().equals(key))
        .flatMap(own -> own.yieldsTo().stream());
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
