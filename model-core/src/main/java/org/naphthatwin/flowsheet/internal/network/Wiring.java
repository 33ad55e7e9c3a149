package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.text.internal.Spelling;

/**
 * Reads how the units are joined, and checks that each stream has one source and one destination. A
 * unit without {@code from} takes the first outlet of the unit written before it. One with {@code
 * before} or {@code after} is then spliced into a stream of the others.
 */
public final class Wiring {
  private static final int MOST_UNITS = 64;
  private static final String PRODUCT = Owner.PRODUCT.name();

  private final Node section;
  private final List<String> feeds;
  private final List<Layout.Equipment> units = new ArrayList<>();
  private final Map<String, Node> made = new LinkedHashMap<>();
  private final Map<String, String> takers = new LinkedHashMap<>();

  private Wiring(Node section, List<String> feeds) {
    this.feeds = feeds;
    this.section = section;
  }

  /** The units as written. The first takes the first feed, unless it says otherwise. */
  public static List<Layout.Equipment> read(
      Node section, Optional<Node> leaving, List<String> feeds) {
    int count = section.entries().size();
    if (count == 0 || count > MOST_UNITS) {
      throw section.error("expected 1 to " + MOST_UNITS + " units");
    }
    Wiring wiring = new Wiring(section, feeds);
    feeds.forEach(feed -> wiring.made.put(feed, section));
    List<String> inLine =
        section.entries().keySet().stream().filter(name -> !isInserted(section.get(name))).toList();
    inLine.forEach(name -> wiring.addInLine(name, section.get(name), inLine.size()));
    section
        .entries()
        .forEach(
            (name, node) -> {
              if (isInserted(node)) {
                wiring.insert(name, node);
              }
            });
    wiring.units.forEach(wiring::takeInlets);
    wiring.checkEnds(leaving);
    return wiring.units;
  }

  private static boolean isInserted(Node unit) {
    return unit.has(UnitType.BEFORE) || unit.has(UnitType.AFTER);
  }

  /**
   * The stream keeps its name on the side from which the case knows it: upstream, unless it leaves.
   */
  private void insert(String name, Node node) {
    String cut = streamToCut(node);
    boolean leaves = units.stream().noneMatch(unit -> unit.inlets().contains(cut));
    String fresh = name + (leaves ? "In" : "Out");
    for (int k = 0; k < units.size(); k++) {
      Layout.Equipment unit = units.get(k);
      units.set(
          k,
          new Layout.Equipment(
              unit.name(),
              unit.type(),
              renamed(unit.inlets(), cut, fresh),
              leaves ? renamed(unit.outlets(), cut, fresh) : unit.outlets()));
    }
    if (leaves) {
      made.remove(cut);
      claim(fresh, node);
    }
    List<String> inlets = new ArrayList<>(List.of(leaves ? fresh : cut));
    inlets.addAll(streams(node, UnitType.FROM, List.of()));
    List<String> outlets = new ArrayList<>(streams(node, UnitType.TO, List.of()));
    if (!outlets.contains(cut)) {
      // No outlet of a unit that divides is the natural one: a drum's gas, or a tower's bottoms.
      if (inlets.size() == 1 && !outlets.isEmpty()) {
        throw place(node, UnitType.TO)
            .error(
                "expected 'to' with every outlet, and "
                    + cut
                    + " in the place of the one that goes on in that stream");
      }
      outlets.add(0, cut);
    }
    add(name, node, inlets, leaves ? outlets : renamed(outlets, cut, fresh));
  }

  private static List<String> renamed(List<String> streams, String old, String fresh) {
    return streams.stream().map(stream -> stream.equals(old) ? fresh : stream).toList();
  }

  private String streamToCut(Node node) {
    boolean before = node.has(UnitType.BEFORE);
    if (before && node.has(UnitType.AFTER)) {
      throw node.error("expected either 'before' or 'after', not both");
    }
    Node place = node.get(before ? UnitType.BEFORE : UnitType.AFTER);
    List<String> known = new ArrayList<>(made.keySet());
    for (Layout.Equipment unit : units) {
      if (unit.name().equals(place.text())) {
        List<String> streams = before ? unit.inlets() : unit.outlets();
        if (streams.size() > 1) {
          throw place.error(
              unit.name()
                  + " has several "
                  + (before ? "inlets" : "outlets")
                  + "; expected one of the streams "
                  + String.join(", ", streams));
        }
        return streams.get(0);
      }
      known.add(unit.name());
    }
    if (!made.containsKey(place.text())) {
      throw place.error(Spelling.unknown("unit or stream", place.text(), known));
    }
    return place.text();
  }

  private void addInLine(String name, Node node, int count) {
    UnitType type = UnitTypes.of(node);
    String before = units.isEmpty() ? feeds.get(0) : units.get(units.size() - 1).outlets().get(0);
    boolean last = units.size() == count - 1;
    List<String> usual =
        section.entries().size() == 1 && !type.outlets().whenAlone().isEmpty()
            ? type.outlets().whenAlone()
            : List.of(last ? PRODUCT : name + "Out");
    add(
        name,
        node,
        streams(node, UnitType.FROM, List.of(before)),
        streams(node, UnitType.TO, usual));
  }

  private void add(String name, Node node, List<String> inlets, List<String> outlets) {
    Declarations.requireIdentifier(name, node);
    UnitType type = UnitTypes.of(node);
    String counted = isInserted(node) ? ", counting the one that it is inserted into" : "";
    if (!type.inlets().admit(inlets.size())) {
      throw place(node, UnitType.FROM)
          .error("expected 'from' with " + type.inlets().form() + counted);
    }
    if (!type.outlets().admit(outlets.size())) {
      throw place(node, UnitType.TO).error("expected 'to' with " + type.outlets().form() + counted);
    }
    outlets.forEach(outlet -> claim(outlet, node));
    units.add(new Layout.Equipment(name, type.word(), List.copyOf(inlets), List.copyOf(outlets)));
  }

  private void claim(String outlet, Node node) {
    if (section.has(outlet)) {
      throw place(node, UnitType.TO)
          .error("a stream and a unit are both called " + outlet + "; rename one");
    }
    if (made.put(outlet, place(node, UnitType.TO)) != null) {
      throw place(node, UnitType.TO)
          .error("the stream " + outlet + " already has a source; join streams with a mixer");
    }
  }

  private void takeInlets(Layout.Equipment unit) {
    Node place = place(section.get(unit.name()), UnitType.FROM);
    for (String inlet : unit.inlets()) {
      if (!made.containsKey(inlet)) {
        throw place.error(
            "no unit makes this inlet: " + Spelling.unknown("stream", inlet, made.keySet()));
      }
      if (inlet.equals(PRODUCT)) {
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
    Set<String> leaving = new HashSet<>(List.of(PRODUCT));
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
    for (String feed : feeds) {
      if (!takers.containsKey(feed)) {
        throw section.error("no unit takes the feed; expected 'from: " + feed + "' in one");
      }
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
    if (!made.containsKey(PRODUCT) && Units.catalystVolume(section) > 0) {
      throw section.error("expected one stream to be called " + PRODUCT);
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
