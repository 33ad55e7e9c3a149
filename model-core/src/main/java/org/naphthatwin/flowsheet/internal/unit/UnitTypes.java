package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;

/** The registry of unit types. It is a plain list, since the native library has no reflection. */
public final class UnitTypes {
  private static volatile List<UnitType> all =
      List.of(
          BedUnit.TYPE,
          HeaterCooler.HEATER,
          HeaterCooler.COOLER,
          FlashDrum.TYPE,
          Mixer.TYPE,
          Splitter.TYPE,
          Separator.TYPE,
          Exchanger.TYPE,
          PumpCompressor.PUMP,
          PumpCompressor.COMPRESSOR,
          Valve.TYPE,
          Column.STABILIZER,
          Column.TYPE,
          Tower.TYPE,
          Adsorber.TYPE);

  private UnitTypes() {}

  public static List<UnitType> all() {
    return all;
  }

  /** The type of a unit in a case, whose keys are then checked against it. */
  public static UnitType of(Node unit) {
    List<UnitType> types = all;
    String[] words = types.stream().map(UnitType::word).toArray(String[]::new);
    UnitType type = types.get(unit.get(UnitType.TYPE).choice(words));
    type.keys().check(unit);
    return type;
  }

  public static UnitType of(Layout.Equipment unit) {
    return find(unit.type())
        .orElseThrow(
            () -> new IllegalArgumentException("no type of unit is called " + unit.type()));
  }

  public static Optional<UnitType> find(String word) {
    for (UnitType type : all) {
      if (type.word().equals(word)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /**
   * Adds a type to this process, and returns what takes it out again. Call both from one thread.
   * The native library knows only the types that are listed above.
   */
  public static Runnable register(UnitType type) {
    List<UnitType> before = all;
    if (before.stream().anyMatch(other -> other.word().equals(type.word()))) {
      throw new IllegalArgumentException("a type of unit is already called " + type.word());
    }
    List<UnitType> more = new ArrayList<>(before);
    more.add(type);
    all = List.copyOf(more);
    return () -> all = all.stream().filter(other -> !other.word().equals(type.word())).toList();
  }
}
