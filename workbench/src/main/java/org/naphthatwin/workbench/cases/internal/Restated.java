package org.naphthatwin.workbench.cases.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Variables;

/**
 * Drops each inherited start value whose key a later file or setting states anew, or removes. Only
 * the table of variables knows those keys, so this waits until the case is whole.
 */
final class Restated {
  private final Node root;
  private final Optional<Variables> variables;
  private final Map<Change, Optional<Variables>> earlier = new HashMap<>();

  private Restated(Reading reading) {
    root = reading.root();
    variables = reading.variables();
  }

  /** The case that the changes made, without the start values that they overrule. */
  @SuppressWarnings("ReferenceEquality")
  static Reading remove(Node root, List<Change> changes) {
    Reading merged = new Reading(root);
    Node rest = root;
    for (List<String> values : Edit.valuesInUse(root)) {
      rest = remove(rest, values, merged, changes);
    }
    for (String set : Edit.keysAt(root, Edit.SETS)) {
      // A later setting may choose this set.
      if (!set.equals(Edit.setInUse(root))) {
        List<Change> toSet =
            changes.stream().filter(change -> change.touches(Edit.below(Edit.SETS, set))).toList();
        rest = remove(rest, Edit.valuesOf(set), new Reading(Edit.using(set, root)), toSet);
      }
    }
    return rest == root ? merged : new Reading(rest);
  }

  private static Node remove(Node root, List<String> values, Reading table, List<Change> changes) {
    Map<String, List<Change>> outlived = new HashMap<>();
    for (String name : Edit.keysAt(root, values)) {
      List<String> key = Edit.below(values, name);
      Node start = Edit.at(root, key).orElseThrow();
      List<Change> later = changes.stream().filter(change -> change.inherits(key, start)).toList();
      if (!later.isEmpty()) {
        outlived.put(name, later);
      }
    }
    if (outlived.isEmpty()) {
      return root;
    }
    Restated restated = new Restated(table);
    return Edit.without(
        root,
        values,
        name ->
            outlived.getOrDefault(name, List.of()).stream()
                .anyMatch(change -> restated.overrules(change, name)));
  }

  private boolean overrules(Change change, String name) {
    Optional<Meaning> now = meaning(variables, name);
    if (touches(change, now)) {
      return true;
    }
    // The change may have taken away the variable, or the key in the spelling that it had.
    return (now.isEmpty() || change.removesAKey())
        && touches(change, meaning(earlier.computeIfAbsent(change, this::before), name));
  }

  private Optional<Variables> before(Change change) {
    Node undone = change.undoneIn(root);
    String set = Edit.setInUse(root);
    boolean hadSet = Edit.keysAt(undone, Edit.SETS).contains(set);
    return new Reading(hadSet ? Edit.using(set, undone) : undone).variables();
  }

  private static Optional<Meaning> meaning(Optional<Variables> table, String name) {
    return table.flatMap(known -> known.find(name).map(known::meaning));
  }

  private static boolean touches(Change change, Optional<Meaning> meaning) {
    return meaning.map(Meaning::sources).orElse(List.of()).stream()
        .anyMatch(source -> change.touches(source.path()));
  }
}
