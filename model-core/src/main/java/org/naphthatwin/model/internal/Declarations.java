package org.naphthatwin.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variable.Role;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Spelling;

/**
 * Collects the table of variables while a case is read. Each part declares its own, and keeps the
 * returned index into a simulation's array of values.
 */
public final class Declarations {
  private static final int MOST_VARIABLES = 20_000;
  private static final int LONGEST_NAME = 64;

  private final List<Variable> variables = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<String, Node> startValues = new LinkedHashMap<>();
  private final Map<String, String> drivers = new HashMap<>();
  private final Map<String, Variable> asInputs = new HashMap<>();
  private @Nullable Predicate<Meaning> furtherMovers;
  private Variables latest = new Variables(List.of());

  /** Takes a {@code values} map, which replaces the starts of variables declared from now on. */
  public void startFrom(Node values) {
    for (Map.Entry<String, Node> entry : values.entries().entrySet()) {
      Node other = startValues.put(entry.getKey(), entry.getValue());
      if (other != null) {
        throw other.error(
            "expected one start value, but it also stands at " + entry.getValue().location());
      }
    }
  }

  /**
   * Makes an output of an input or a parameter that is yet to be declared, since the model sets it.
   * Its owner reads it as before. Returns false if something sets it already.
   *
   * @param driver what sets it, for its description
   * @param movers what moves it, and so may move any output
   */
  public boolean drive(String name, String driver, Predicate<Meaning> movers) {
    furtherMovers = furtherMovers == null ? movers : furtherMovers.or(movers);
    return drivers.putIfAbsent(name, driver) == null;
  }

  public boolean isDriven(Meaning meaning) {
    return drivers.containsKey(meaning.name());
  }

  /** The names of the outputs that were declared as inputs or parameters. */
  public Set<String> driven() {
    return Set.copyOf(asInputs.keySet());
  }

  /** A driven variable as its owner declared it, with the case's value and its bounds. */
  public Optional<Variable> asInput(String name) {
    return Optional.ofNullable(asInputs.get(name));
  }

  public int input(
      Meaning meaning,
      Quantity quantity,
      double start,
      double min,
      double max,
      String description) {
    return add(meaning, Role.INPUT, quantity, start, min, max, description);
  }

  public int parameter(
      Meaning meaning,
      Quantity quantity,
      double start,
      double min,
      double max,
      String description) {
    return add(meaning, Role.PARAMETER, quantity, start, min, max, description);
  }

  /** An input with the quantity, bounds and default of its key, which stands in this map. */
  public int input(Meaning meaning, Key key, Node map, String description) {
    Form.Amount range = key.amount();
    return input(
        meaning, range.quantity(), key.value(map), range.least(), range.most(), description);
  }

  /** A parameter with the quantity, bounds and default of its key, which stands in this map. */
  public int parameter(Meaning meaning, Key key, Node map, String description) {
    Form.Amount range = key.amount();
    return parameter(
        meaning, range.quantity(), key.value(map), range.least(), range.most(), description);
  }

  /** An output, with the range that it can be expected to show. */
  public int output(
      Meaning meaning, Quantity quantity, double min, double max, String description) {
    return add(meaning, Role.OUTPUT, quantity, 0, min, max, description);
  }

  /** The index that the next variable will get. */
  public int size() {
    return variables.size();
  }

  /** Whether a variable that passes this test has been declared so far. */
  public boolean has(Predicate<Meaning> test) {
    return meanings.stream().anyMatch(test);
  }

  /** The case's value of a declared variable. */
  public double start(int index) {
    Variable variable = variables.get(index);
    return asInput(variable.name()).orElse(variable).start();
  }

  /** The table so far. What is declared later stands at the end of a later one. */
  public Variables table() {
    if (latest.all().size() < variables.size()) {
      latest = new Variables(variables, meanings);
    }
    return latest;
  }

  /** The whole table. Refuses a start value that no variable took. */
  public Variables finish() {
    Variables table = table();
    for (Map.Entry<String, Node> entry : startValues.entrySet()) {
      if (!entry.getValue().checked(() -> table.get(entry.getKey())).isSettable()
          && !asInputs.containsKey(entry.getKey())) {
        throw entry
            .getValue()
            .error(entry.getKey() + " is an output; expected an input or a parameter");
      }
    }
    return table;
  }

  /** Refuses a name that Modelica could not use as one part of a variable's name. */
  public static String requireIdentifier(String name, Node place) {
    boolean valid = !name.isEmpty() && name.length() <= LONGEST_NAME;
    for (int i = 0; valid && i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      valid = letter || (i > 0 && (c == '_' || (c >= '0' && c <= '9')));
    }
    if (!valid) {
      throw place.error(
          "expected a name of up to 64 letters, digits and _ that starts with a letter, found '"
              + Spelling.shorten(name)
              + "'");
    }
    return name;
  }

  private int add(
      Meaning meaning,
      Role role,
      Quantity quantity,
      double start,
      double min,
      double max,
      String description) {
    if (variables.size() == MOST_VARIABLES) {
      throw new BadInputException("the case has more than " + MOST_VARIABLES + " variables");
    }
    String name = meaning.name();
    int reference = reference(name);
    String other = names.put(reference, name);
    if (other != null) {
      throw new BadInputException(
          other.equals(name)
              ? "two parts of the case both make the variable " + name + "; rename one"
              : name + " and " + other + " would share a value reference; rename one");
    }
    Node given = role == Role.OUTPUT ? null : startValues.get(name);
    double value = given == null ? start : given.value(quantity, min, max);
    Variable variable =
        new Variable(
            variables.size(), reference, name, role, quantity, value, min, max, description);
    if (variable.isSettable()) {
      variable.check(value);
    }
    Meaning whole = meaning;
    String driver = drivers.get(name);
    if (driver != null && variable.isSettable()) {
      asInputs.put(name, variable);
      String set = description + ", as set by " + driver;
      variable =
          new Variable(variable.index(), reference, name, Role.OUTPUT, quantity, 0, min, max, set);
    } else if (furtherMovers != null) {
      whole = alsoMovedBy(meaning, furtherMovers);
    }
    variables.add(variable);
    meanings.add(whole);
    return variable.index();
  }

  private static Meaning alsoMovedBy(Meaning meaning, Predicate<Meaning> more) {
    Meaning wider = meaning.movers(false).map(own -> meaning.movedBy(own.or(more))).orElse(meaning);
    return meaning.movers(true).map(own -> wider.movedAtOnceBy(own.or(more))).orElse(wider);
  }

  /** FNV-1a of the name, folded into 1 to 2^30 - 1. Released FMUs depend on it: never change it. */
  private static int reference(String name) {
    int hash = 0x811c9dc5;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x01000193;
    }
    return Math.max(1, (hash ^ (hash >>> 30)) & 0x3fffffff);
  }
}
