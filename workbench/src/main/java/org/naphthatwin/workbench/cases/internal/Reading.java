package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variables;

/** A case's tree with its model, which is read once, when it is first needed. */
final class Reading {
  private final Node root;
  private volatile @Nullable Model model;

  Reading(Node root) {
    this.root = root;
  }

  Node root() {
    return root;
  }

  Model model() {
    Model read = model;
    if (read == null) {
      read = Flowsheets.read(root);
      model = read;
    }
    return read;
  }

  /**
   * The table, even where start values are at fault. Empty if the tree is no sound case in some
   * other way, which is reported when its model is asked for.
   */
  Optional<Variables> variables() {
    return attempt().or(() -> new Reading(withoutStartValues()).attempt());
  }

  private Optional<Variables> attempt() {
    try {
      return Optional.of(model().variables());
    } catch (BadInputException unsound) {
      return Optional.empty();
    }
  }

  private Node withoutStartValues() {
    Node bare = root;
    for (List<String> values : Edit.valuesInUse(root)) {
      bare = Edit.without(bare, values, name -> true);
    }
    return bare;
  }
}
