package org.naphthatwin.workbench.internal.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;

/** Finds a variable by its owner and local name, whether it is a setting or a result there. */
public final class LocalNames {
  private final Map<Owner, Map<String, Variable>> byOwner = new HashMap<>();

  public LocalNames(Variables variables) {
    for (Variable variable : variables) {
      Meaning meaning = variables.meaning(variable);
      byOwner
          .computeIfAbsent(meaning.owner(), owner -> new HashMap<>())
          .put(meaning.localName(), variable);
    }
  }

  public Optional<Variable> find(Owner owner, String localName) {
    return Optional.ofNullable(byOwner.getOrDefault(owner, Map.of()).get(localName));
  }
}
