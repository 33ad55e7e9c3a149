package org.naphthatwin.input.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;

/**
 * A key of a case, declared once for its reader, its messages and the published schema. The reading
 * methods take the map in which the key stands, and refuse a key that is absent and has no default.
 *
 * @param help whole sentences, which an editor shows
 * @param otherwise the default: a Double in SI, an Integer, a Boolean or a String
 * @param yieldsTo the keys that say the same in another way, and drop this one if it is inherited
 */
public record Key(
    String name, Form form, String help, @Nullable Object otherwise, List<String> yieldsTo) {
  public static Key of(String name, Form form, String help) {
    return new Key(name, form, help, null, List.of());
  }

  public static Key amount(String name, Quantity quantity, double least, double most, String help) {
    return of(name, new Form.Amount(quantity, least, most), help);
  }

  public static Key number(String name, double least, double most, String help) {
    return amount(name, Quantity.DIMENSIONLESS, least, most, help);
  }

  /** A map of amounts, by species or by another name that the case chooses. */
  public static Key amounts(
      String name, Quantity quantity, double least, double most, String help) {
    return of(name, new Form.MapOf(new Form.Amount(quantity, least, most)), help);
  }

  /** An amount whose quantity the reader supplies, by {@link #as}. */
  public static Key measure(String name, String help) {
    return of(name, Form.Plain.MEASURE, help);
  }

  public static Key whole(String name, int least, int most, int otherwise, String help) {
    return new Key(name, new Form.Whole(least, most), help, otherwise, List.of());
  }

  public static Key flag(String name, boolean otherwise, String help) {
    return new Key(name, Form.Plain.FLAG, help, otherwise, List.of());
  }

  public static Key text(String name, String help) {
    return of(name, Form.Plain.TEXT, help);
  }

  /** One of these constants, each written as {@link Node#word} spells it. */
  public static Key choice(String name, Enum<?>[] constants, String help) {
    return of(name, new Form.Words(Arrays.stream(constants).map(Node::word).toList()), help);
  }

  /** This key with a default, in SI. */
  public Key or(double value) {
    return new Key(name, form, help, value, yieldsTo);
  }

  public Key or(String word) {
    return new Key(name, form, help, word, yieldsTo);
  }

  /** This key with a second form that its value may take. */
  public Key inFormToo(Form other) {
    return new Key(name, Form.either(form, other), help, otherwise, yieldsTo);
  }

  /** This key with the quantity and bounds that the rest of the case gives it. */
  public Key as(Quantity quantity, double least, double most) {
    return new Key(name, new Form.Amount(quantity, least, most), help, otherwise, yieldsTo);
  }

  public Key yieldingTo(Key... others) {
    return new Key(name, form, help, otherwise, Arrays.stream(others).map(Key::name).toList());
  }

  public Key within(double least, double most) {
    return as(amount().quantity(), least, most);
  }

  /** The quantity and bounds of this key's value, or of each value in its map. */
  public Form.Amount amount() {
    return (Form.Amount) (form instanceof Form.MapOf map ? map.value() : form);
  }

  public boolean isIn(Node map) {
    return map.has(name);
  }

  public Optional<Node> find(Node map) {
    return map.find(name);
  }

  /** The value as it is written, with its own keys checked if they are fixed. */
  public Node node(Node map) {
    if (!isIn(map)) {
      throw map.error("expected the key '" + name + "'. " + help);
    }
    return section(map);
  }

  /** As {@link #node}, but an empty map if the key is absent. */
  public Node section(Node map) {
    return form instanceof Keys keys ? keys.check(map.section(name)) : map.section(name);
  }

  /** In SI. */
  public double value(Node map) {
    return (!isIn(map) && otherwise instanceof Double usual) ? usual : amount().read(node(map));
  }

  public int integer(Node map) {
    Form.Whole range = (Form.Whole) form;
    return (!isIn(map) && otherwise instanceof Integer usual)
        ? usual
        : node(map).integer(range.least(), range.most());
  }

  public boolean isTrue(Node map) {
    return (!isIn(map) && otherwise instanceof Boolean usual) ? usual : node(map).flag();
  }

  /** Free text, or one of the declared words. */
  public String text(Node map) {
    if (!isIn(map) && otherwise instanceof String usual) {
      return usual;
    }
    Node value = node(map);
    if (form instanceof Form.Words words) {
      value.choice(words.words().toArray(new String[0]));
    }
    return value.text();
  }

  public <E extends Enum<E>> E constant(Node map, E[] constants) {
    return Node.scalar(map.location(), text(map)).choice(constants);
  }
}
