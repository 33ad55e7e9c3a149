package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Bed;

/** The kinds of unit, with the streams and keys that each takes. */
public enum UnitType {
  BED(1, 1, 1, 1, "one stream"),
  HEATER(1, 1, 1, 1, "one stream"),
  COOLER(1, 1, 1, 1, "one stream"),
  FLASH(1, 1, 2, 2, "[vapor, liquid]"),
  MIXER(2, 16, 1, 1, "one stream"),
  SPLITTER(1, 1, 2, 16, "2 to 16 streams"),
  SEPARATOR(1, 1, 2, 2, "[taken, rest]"),
  EXCHANGER(2, 2, 2, 2, "[cold, hot]"),
  STABILIZER(1, 1, 2, 2, "[gas, bottoms]"),
  COLUMN(1, 1, 2, 3, "[top, bottoms] or [top, side, bottoms]"),
  ADSORBER(1, 1, 2, 2, "[normals, rest]");

  public final int leastInlets;
  public final int mostInlets;
  public final int leastOutlets;
  public final int mostOutlets;
  public final String outletForm;

  UnitType(int leastInlets, int mostInlets, int leastOutlets, int mostOutlets, String outletForm) {
    this.leastInlets = leastInlets;
    this.mostInlets = mostInlets;
    this.leastOutlets = leastOutlets;
    this.mostOutlets = mostOutlets;
    this.outletForm = outletForm;
  }

  /** The type of a unit, whose keys are then checked against it. */
  public static UnitType of(Node unit) {
    Node word = unit.get("type");
    word.choice(List.of(values()).stream().map(UnitType::word).toArray(String[]::new));
    UnitType type = valueOf(word.text().toUpperCase(Locale.ROOT));
    List<String> keys = new ArrayList<>(type.ownKeys());
    keys.addAll(List.of("type", "from", "to"));
    unit.allowKeys(keys);
    return type;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean describes(Layout.Equipment equipment) {
    return equipment.type().equals(word());
  }

  public String inletForm() {
    return mostInlets == 1 ? "one stream" : this == MIXER ? "2 to 16 streams" : outletForm;
  }

  public UnitOperation read(Layout.Equipment equipment, Node node, UnitContext context) {
    return switch (this) {
      case BED -> BedUnit.read(equipment, node, context);
      case HEATER, COOLER ->
          node.has(FixedDuty.KEY)
              ? new FixedDuty(equipment, node, context)
              : new HeaterCooler(equipment, node, context);
      case FLASH -> new FlashDrum(equipment, node, context);
      case MIXER -> new Mixer(equipment, node, context);
      case SPLITTER -> new Splitter(equipment, node, context);
      case SEPARATOR -> Separator.bySpecies(equipment, node, context);
      case ADSORBER -> Adsorber.read(equipment, node, context);
      case EXCHANGER -> new Exchanger(equipment, node, context);
      case STABILIZER, COLUMN -> new Column(equipment, node, context);
    };
  }

  private List<String> ownKeys() {
    return switch (this) {
      case BED -> Bed.keys();
      case HEATER, COOLER -> FixedDuty.keysWith(HeaterCooler.KEYS);
      case FLASH -> List.of("T", "P");
      case MIXER -> List.of("P");
      case SPLITTER -> List.of("shares", "flows");
      case SEPARATOR -> List.of("shares");
      case ADSORBER -> List.of("recovery", "purity");
      case EXCHANGER -> List.of("approach", "T");
      case STABILIZER -> List.of("P", "light", "heavy", "refluxFactor");
      case COLUMN -> List.of("P", "light", "heavy", "refluxFactor", "condenser", "side");
    };
  }
}
