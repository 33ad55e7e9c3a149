package org.naphthatwin.flowsheet.internal.unit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;

/**
 * A type of unit: all that the reader, the schema, the network and the diagram know of it. Each
 * type states one of these in its own file, and {@link UnitTypes} lists them.
 *
 * @param word what a case writes after {@code type}
 * @param sides empty for a unit that is solved in one piece, from all its inlets
 * @param catalystVolume is asked before the unit is read, since a feed's space velocity needs it
 */
public record UnitType(
    String word,
    String help,
    Symbol symbol,
    Keys ownKeys,
    Function<StatedUnit, UnitOperation> reader,
    Ports inlets,
    Ports outlets,
    List<Side> sides,
    ToDoubleFunction<Node> catalystVolume) {
  public static final String TYPE = "type";
  public static final String FROM = "from";
  public static final String TO = "to";
  public static final String BEFORE = "before";
  public static final String AFTER = "after";

  /** A type with one inlet, one outlet and no catalyst. */
  public static UnitType of(
      String word,
      String help,
      Symbol symbol,
      Keys keys,
      Function<StatedUnit, UnitOperation> reader) {
    return new UnitType(
        word, help, symbol, keys, reader, Ports.ONE, Ports.ONE, List.of(), unit -> 0);
  }

  public UnitType withPorts(Ports in, Ports out) {
    return new UnitType(word, help, symbol, ownKeys, reader, in, out, sides, catalystVolume);
  }

  /** Side k leads from inlet k to outlet k. */
  public UnitType withSides(Side... all) {
    Ports ports = Ports.named(Arrays.stream(all).map(Side::name).toArray(String[]::new));
    return new UnitType(
        word, help, symbol, ownKeys, reader, ports, ports, List.of(all), catalystVolume);
  }

  public UnitType withCatalyst(ToDoubleFunction<Node> volume) {
    return new UnitType(word, help, symbol, ownKeys, reader, inlets, outlets, sides, volume);
  }

  /** Its own keys, and those that every unit has. */
  public Keys keys() {
    Form streams = Form.oneOrList(Form.Plain.TEXT);
    return ownKeys.and(
        Key.of(TYPE, Form.words(word), help),
        Key.of(
            FROM,
            streams,
            "What it takes: "
                + inlets.form()
                + ". By default, the first outlet of the unit before it."),
        Key.of(TO, streams, "What it gives: " + outlets.form() + "."),
        Key.text(
            BEFORE,
            "Inserts it before this unit, or into this stream. Then from and to name only its further streams, but a unit that divides lists every outlet, with the stream that it cuts as the one that goes on."),
        Key.text(AFTER, "Inserts it after this unit, likewise."));
  }
}
