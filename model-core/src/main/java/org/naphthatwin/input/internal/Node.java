package org.naphthatwin.input.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;

/**
 * An immutable piece of a case: a map, a list or a scalar, which knows where it was written. Every
 * accessor refuses a value of the wrong kind with that place and what was expected.
 */
public final class Node {
  private final Location location;
  private final @Nullable Map<String, Node> entries;
  private final @Nullable List<Node> items;
  private final @Nullable String text;
  // Parsed once and encoded as bits, so that the native library reads the very same number.
  private final @Nullable Measure measure;

  Node(
      Location location,
      @Nullable Map<String, Node> entries,
      @Nullable List<Node> items,
      @Nullable String text,
      @Nullable Measure measure) {
    this.location = location;
    this.entries = entries;
    this.items = items;
    this.text = text;
    this.measure = measure;
  }

  public static Node map(Location location, Map<String, Node> entries) {
    return new Node(
        location, Collections.unmodifiableMap(new LinkedHashMap<>(entries)), null, null, null);
  }

  public static Node list(Location location, List<Node> items) {
    return new Node(location, null, List.copyOf(items), null, null);
  }

  public static Node scalar(Location location, String text) {
    return new Node(location, null, null, text, Measure.parse(text).orElse(null));
  }

  public Location location() {
    return location;
  }

  public boolean isMap() {
    return entries != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isScalar() {
    return text != null;
  }

  /** An error at this place, for the caller to throw. */
  public BadInputException error(String problem) {
    return new BadInputException(location + ": " + problem);
  }

  /** Runs a check that knows no places, and gives its refusal this one. */
  public <T> T checked(Supplier<T> check) {
    try {
      return check.get();
    } catch (BadInputException e) {
      throw new BadInputException(e.problem().at(location.toString()), e);
    }
  }

  /** The keys and values, in the order written. */
  public Map<String, Node> entries() {
    if (entries == null) {
      throw expected("keys with values");
    }
    return entries;
  }

  public List<Node> items() {
    if (items == null) {
      throw expected("a list");
    }
    return items;
  }

  public boolean has(String key) {
    return entries().containsKey(key);
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** The value of a key that must be there. */
  public Node get(String key) {
    return find(key).orElseThrow(() -> error("expected the key '" + key + "'"));
  }

  /** The map under a key, or an empty one. */
  public Node section(String key) {
    return find(key).orElseGet(() -> map(location.child(key), Map.of()));
  }

  /**
   * Refuses any other key, answering it with the nearest allowed one. A case's fixed keys are
   * declared as {@link Keys} instead, so that the schema has them.
   */
  public void allowKeys(String... keys) {
    allowKeys(List.of(keys));
  }

  public void allowKeys(Collection<String> keys) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      if (!keys.contains(entry.getKey())) {
        throw entry.getValue().error(Spelling.unknown("key", entry.getKey(), keys));
      }
    }
  }

  /** This map with one key added or replaced. */
  public Node with(String key, Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(entries());
    changed.put(key, value);
    return map(location, changed);
  }

  public String text() {
    if (text == null) {
      throw expected("a single value");
    }
    return text;
  }

  /** The position of this word among the allowed ones. */
  public int choice(String... words) {
    int index = List.of(words).indexOf(text());
    if (index < 0) {
      throw error(Spelling.unknown("value", text(), List.of(words)));
    }
    return index;
  }

  /** The constant that this word names: {@code mole-fraction} for {@code MOLE_FRACTION}. */
  public <E extends Enum<E>> E choice(E[] constants) {
    String[] words = new String[constants.length];
    for (int k = 0; k < words.length; k++) {
      words[k] = word(constants[k]);
    }
    return constants[choice(words)];
  }

  /** A constant as a case writes it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** In any case of letters, as YAML allows and as spreadsheets write it. */
  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw error(Spelling.unknown("value", text(), List.of("false", "true")));
    };
  }

  /** The number and unit of a scalar that begins with a number. */
  public Optional<Measure> measure() {
    return Optional.ofNullable(measure);
  }

  /** A finite number without a unit. */
  public double number() {
    if (measure == null || !measure.unit().isEmpty()) {
      throw expected("a finite number without a unit");
    }
    return measure.number();
  }

  public int integer(int least, int most) {
    double number = number();
    if (number < least || number > most || number != (int) number) {
      throw expected("a whole number from " + least + " to " + most);
    }
    return (int) number;
  }

  /** The SI value of a quantity, whose unit must be written unless it has none. */
  public double value(Quantity quantity) {
    if (measure == null || (measure.unit().isEmpty() && !quantity.isDimensionless())) {
      throw expected(
          quantity.isDimensionless()
              ? "a finite number"
              : "a finite number with a unit of " + quantity.expectedUnits());
    }
    Measure written = measure;
    double si =
        written.unit().isEmpty()
            ? written.number()
            : checked(() -> quantity.requireUnit(written.unit())).toSi(written.number());
    if (!Double.isFinite(si)) {
      throw expected("a finite value");
    }
    return si;
  }

  /** As {@link #value(Quantity)}, within bounds given in SI. */
  public double value(Quantity quantity, double least, double most) {
    double si = value(quantity);
    if (si < least || si > most) {
      throw expected("a value from " + quantity.show(least) + " to " + quantity.show(most));
    }
    return si;
  }

  /** The bounded value of an optional key of this map. */
  public double value(String key, Quantity quantity, double least, double most, double otherwise) {
    Node node = entries().get(key);
    return node == null ? otherwise : node.value(quantity, least, most);
  }

  /** An error that says what was expected here and what was found. */
  public BadInputException expected(String what) {
    String found =
        text != null
            ? "'" + Spelling.shorten(text) + "'"
            : isList() ? "a list" : "keys with values";
    return error("expected " + what + ", found " + found);
  }
}
