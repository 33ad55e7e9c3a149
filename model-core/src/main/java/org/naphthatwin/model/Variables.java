package org.naphthatwin.model;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.text.internal.Spelling;

/**
 * A model's one table of variables, from which every face of it is made. It knows the {@link
 * Meaning} of each, so that no caller has to build a name or take one apart.
 */
public final class Variables implements Iterable<Variable> {
  private static final List<Kind> REPORTED =
      List.of(
          Kind.MOLE_FRACTION,
          Kind.MASS_FRACTION,
          Kind.VOLUME_FRACTION,
          Kind.RON,
          Kind.MON,
          Kind.RVP,
          Kind.SPECIFIC_GRAVITY,
          Kind.GAS_GRAVITY,
          Kind.HYDROGEN_PURITY,
          Kind.SPECIES_FLOW,
          Kind.MOLAR_FLOW,
          Kind.VOLUME_FLOW,
          Kind.PRESSURE);

  private final List<Variable> all;
  private final Map<String, Variable> byName;
  private final Map<String, Meaning> meanings;
  private final Map<Meaning, Variable> byMeaning;
  private final Map<String, Meaning> states;

  /** Takes variables in the order of their indices. Each is a setting or a result of the case. */
  public Variables(List<Variable> all) {
    this(all, all.stream().map(Variables::plainMeaning).toList());
  }

  /** Takes variables and their meanings in the order of their indices. */
  public Variables(List<Variable> all, List<Meaning> meanings) {
    this.all = List.copyOf(all);
    int room = 2 * all.size();
    byName = new LinkedHashMap<>(room);
    this.meanings = new HashMap<>(room);
    byMeaning = new HashMap<>(room);
    states = Map.of();
    for (int i = 0; i < all.size(); i++) {
      Variable variable = all.get(i);
      byName.put(variable.name(), variable);
      this.meanings.put(variable.name(), meanings.get(i));
      byMeaning.put(meanings.get(i), variable);
    }
  }

  private Variables(Variables table, Map<ContinuousState, Meaning> states) {
    all = table.all;
    byName = table.byName;
    meanings = table.meanings;
    byMeaning = table.byMeaning;
    this.states = new HashMap<>(2 * states.size());
    states.forEach((state, meaning) -> this.states.put(state.name(), meaning));
  }

  private static Meaning plainMeaning(Variable variable) {
    return Meaning.of(
        Owner.CASE, variable.isSettable() ? Kind.SETTING : Kind.RESULT, variable.name());
  }

  /** This table, with the meanings of a dynamic model's states. */
  public Variables withStates(Map<ContinuousState, Meaning> states) {
    return new Variables(this, states);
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
      throw unknown(name);
    }
    return variable;
  }

  public Meaning meaning(Variable variable) {
    Meaning meaning = meanings.get(variable.name());
    if (meaning == null) {
      throw unknown(variable.name());
    }
    return meaning;
  }

  /** The meaning of a state of the dynamic model that this table belongs to. */
  public Meaning meaning(ContinuousState state) {
    Meaning meaning = states.get(state.name());
    if (meaning == null) {
      throw new BadInputException("the model has no state " + state.name());
    }
    return meaning;
  }

  public Optional<Variable> find(Meaning meaning) {
    return Optional.ofNullable(byMeaning.get(meaning));
  }

  /** An owner's only variable of a kind that takes no subject and no number. */
  public Optional<Variable> find(Owner owner, Kind kind) {
    return find(Meaning.of(owner, kind));
  }

  /** As {@link #find(Meaning)}, but refuses by name what the model lacks. */
  public Variable get(Meaning meaning) {
    return find(meaning).orElseThrow(() -> unknown(meaning.name()));
  }

  public Variable get(Owner owner, Kind kind) {
    return get(Meaning.of(owner, kind));
  }

  /**
   * An owner's variables of a kind, in the table's order: a stream's flows in that of the model's
   * species, and a bed's thermocouples by number.
   */
  public List<Variable> all(Owner owner, Kind kind) {
    return where(meaning -> meaning.is(owner, kind));
  }

  /** Every owner's variables of a kind, in the table's order. */
  public List<Variable> all(Kind kind) {
    return where(meaning -> meaning.kind() == kind);
  }

  /** The variables whose meaning passes a test, in the table's order. */
  public List<Variable> where(Predicate<Meaning> test) {
    return all.stream().filter(variable -> test.test(meaning(variable))).toList();
  }

  /** The streams that cross the model's boundary: the feeds, and those that leave. */
  public List<Owner> streams() {
    return ownersOf(where(meaning -> meaning.kind() == Kind.SPECIES_FLOW && !meaning.isInterior()));
  }

  /** The streams whose species' flows are variables: those at the boundary, and any reported. */
  public List<Owner> streamsWithFlows() {
    return ownersOf(all(Kind.SPECIES_FLOW));
  }

  /** The streams that enter the model: those whose species' flows are inputs. */
  public List<Owner> feeds() {
    return ownersOf(all(Kind.SPECIES_FLOW).stream().filter(Variable::isSettable).toList());
  }

  private BadInputException unknown(String name) {
    return new BadInputException(
        new Problem(
            Problem.Kind.UNKNOWN_VARIABLE,
            "",
            name,
            Spelling.unknown("variable", name, byName.keySet()) + reportHint(name)));
  }

  private String reportHint(String name) {
    for (Owner stream : ownersOf(all(Kind.MASS_FLOW))) {
      for (Kind kind : REPORTED) {
        String any = Meaning.of(stream, kind, kind.takesSubject() ? "*" : "").name();
        if (name.startsWith(any.replace("*", ""))
            && find(stream, Kind.HYDROGEN_PURITY).isEmpty()
            && !(kind == Kind.SPECIES_FLOW && streams().contains(stream))) {
          return " (a stream has its flows, analysis and qualities once the case states 'report: ["
              + stream.name()
              + "]')";
        }
      }
    }
    return "";
  }

  private List<Owner> ownersOf(List<Variable> variables) {
    return variables.stream().map(variable -> meaning(variable).owner()).distinct().toList();
  }

  @Override
  public Iterator<Variable> iterator() {
    return all.iterator();
  }
}
