package org.naphthatwin.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** A model's one table of variables, from which every face of it is made. */
public final class Variables implements Iterable<Variable> {
  private final List<Variable> all;
  private final Map<String, Variable> byName = new LinkedHashMap<>();

  /** Takes variables in the order of their indices. */
  public Variables(List<Variable> all) {
    this.all = List.copyOf(all);
    for (Variable variable : all) {
      byName.put(variable.name(), variable);
    }
  }

  public List<Variable> all() {
    return all;
  }

  public List<Variable> withRole(Variable.Role role) {
    return all.stream().filter(variable -> variable.role() == role).toList();
  }

  public Optional<Variable> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The variable of this name; an unknown name is refused with the nearest known one. */
  public Variable get(String name) {
    Variable variable = byName.get(name);
    if (variable == null) {
      throw new BadInputException(Spelling.unknown("variable", name, byName.keySet()));
    }
    return variable;
  }

  @Override
  public Iterator<Variable> iterator() {
    return all.iterator();
  }
}
