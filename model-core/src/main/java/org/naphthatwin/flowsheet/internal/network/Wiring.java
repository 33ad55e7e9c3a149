package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.text.internal.Spelling;

/**
 * Reads how the units are joined, and checks that each stream has one source and one destination. A
 * unit without {@code from} takes the first outlet of the unit written before it.
 */
public final class Wiring {
  private static final int MOST_UNITS = 64;

  private final Node section;
  private final List<Layout.Equipment> units = new ArrayList<>();
  private final Map<String, Node> made = new LinkedHashMap<>();
  private final Map<String, String> takers = new LinkedHashMap<>();

  private Wiring(Node section) {
    this.section = section;
  }

  /** The units as written. */
  public static List<Layout.Equipment> read(Node section, Optional<Node> leaving) {
    int count = section.entries().size();
    if (count == 0 || count > MOST_UNITS) {
      throw section.error("expected 1 to " + MOST_UNITS + " units");
    }
    Wiring wiring = new Wiring(section);
    wiring.made.put(Units.FEED, section);
    section.entries().forEach(wiring::add);
    wiring.units.forEach(wiring::takeInlets);
    wiring.checkEnds(leaving);
    return wiring.units;
  }

  private void add(String name, Node node) {
    Declarations.requireIdentifier(name, node);
    UnitType type = UnitType.of(node);
    String before = units.isEmpty() ? Units.FEED : units.get(units.size() - 1).outlets().get(0);
    boolean last = units.size() == section.entries().size() - 1;
    List<String> usual =
        type == UnitType.FLASH && section.entries().size() == 1
            ? List.of("vapor", "liquid")
            : List.of(last ? Units.PRODUCT : name + "Out");
    List<String> inlets = streams(node, "from", List.of(before));
    List<String> outlets = streams(node, "to", usual);
    if (inlets.size() < type.leastInlets || inlets.size() > type.mostInlets) {
      throw place(node, "from").error("expected 'from' with " + type.inletForm());
    }
    if (outlets.size() < type.leastOutlets || outlets.size() > type.mostOutlets) {
      throw place(node, "to").error("expected 'to' with " + type.outletForm);
    }
    for (String outlet : outlets) {
      if (section.has(outlet)) {
        throw place(node, "to")
            .error("a stream and a unit are both called " + outlet + "; rename one");
      }
      if (made.put(outlet, place(node, "to")) != null) {
        throw place(node, "to")
            .error("the stream " + outlet + " already has a source; join streams with a mixer");
      }
    }
    units.add(new Layout.Equipment(name, type.word(), inlets, outlets));
  }

  private void takeInlets(Layout.Equipment unit) {
    Node place = place(section.get(unit.name()), "from");
    for (String inlet : unit.inlets()) {
      if (!made.containsKey(inlet)) {
        throw place.error(
            "no unit makes this inlet: " + Spelling.unknown("stream", inlet, made.keySet()));
      }
      if (inlet.equals(Units.PRODUCT)) {
        throw place.error(
            "the product leaves the case, so no unit can take it; name this stream otherwise");
      }
      String other = takers.put(inlet, unit.name());
      if (other != null) {
        throw place.error(
            other + " already takes the stream " + inlet + "; divide it with a splitter");
      }
    }
  }

  private void checkEnds(Optional<Node> stated) {
    Set<String> leaving = new HashSet<>(List.of(Units.PRODUCT));
    if (units.size() == 1) {
      leaving.addAll(units.get(0).outlets());
    }
    for (Node item : stated.map(Node::items).orElse(List.of())) {
      if (!made.containsKey(item.text())) {
        throw item.error(Spelling.unknown("stream", item.text(), made.keySet()));
      }
      if (takers.containsKey(item.text())) {
        throw item.error(
            takers.get(item.text()) + " takes the stream " + item.text() + ", so it cannot leave");
      }
      leaving.add(item.text());
    }
    if (!takers.containsKey(Units.FEED)) {
      throw section.error("no unit takes the feed; expected 'from: feed' in one");
    }
    made.forEach(
        (stream, place) -> {
          if (!takers.containsKey(stream) && !leaving.contains(stream)) {
            throw place.error(
                "the stream "
                    + stream
                    + " is dangling; expected a unit with it in 'from', or the case to list it under 'leaving'");
          }
        });
    if (units.stream().anyMatch(UnitType.BED::describes) && !made.containsKey(Units.PRODUCT)) {
      throw section.error("expected one stream to be called " + Units.PRODUCT);
    }
  }

  private static List<String> streams(Node unit, String key, List<String> otherwise) {
    if (!unit.has(key)) {
      return otherwise;
    }
    Node names = unit.get(key);
    return (names.isList() ? names.items() : List.of(names))
        .stream().map(name -> Declarations.requireIdentifier(name.text(), name)).toList();
  }

  private static Node place(Node unit, String key) {
    return unit.find(key).orElse(unit);
  }
}
