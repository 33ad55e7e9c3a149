package org.naphthatwin.twin.internal.training;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.point.Call;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.workbench.internal.YamlReader;

/** The instructor's malfunctions. */
final class FaultDesk {
  private static final Location PLACE = new Location("fault", 0, "");

  private final Session session;
  private final TrainingPlant plant;

  private FaultDesk(Session session) {
    this.session = session;
    this.plant = session.plant();
  }

  static void addTo(Station station, Session session) {
    FaultDesk desk = new FaultDesk(session);
    station.add(
        Station.method("InsertFault", "Sets a malfunction")
            .takes("kind", Type.TEXT, String.join(", ", Malfunction.words()))
            .takes("target", Type.TEXT, "The heater, cooler or thermocouple; empty for the first")
            .takes("size", Type.TEXT, "Such as 5 % or 20 ppm; empty for the usual size")
            .takes("start", Type.NUMBER, "Seconds from now")
            .takes("ramp", Type.NUMBER, "Seconds to reach the full size")
            .does(desk::insert));
    station
        .display()
        .text(
            Point.text(Station.id("NewFault"), "Write a kind, or a fault as a scenario states it")
                .visibleTo(Station.ROLE)
                .writeText(Station.ROLE, desk::insert),
            () -> "");
    station.addBoth("ClearFault", "ClearKind", "Ends the faults of one kind", "kind", desk::clear);
    station.show("Faults", "Those set, one a line: kind, description, state", desk::list);
    String catalog = desk.catalog();
    station.show(
        "Malfunctions", "One a line: kind, usual size, its meaning, targets", () -> catalog);
  }

  private void insert(Call call) {
    Map<String, Node> entries = new LinkedHashMap<>();
    String[] keys = {"kind", "target", "size", "at", "ramp"};
    String[] texts = {
      call.text(0), call.text(1), call.text(2), call.number(3) + " s", call.number(4) + " s"
    };
    for (int i = 0; i < keys.length; i++) {
      if (!texts[i].isBlank()) {
        entries.put(keys[i], Node.scalar(PLACE.child(keys[i]), texts[i].strip()));
      }
    }
    insert(call.actor(), Node.map(PLACE, entries));
  }

  private void insert(Actor actor, String text) {
    Node node = YamlReader.parse(text, PLACE);
    insert(actor, node.isScalar() ? Node.map(PLACE, Map.of("kind", node)) : node);
  }

  private void insert(Actor actor, Node node) {
    Fault fault = Fault.read(node, plant);
    plant.addFault(fault);
    note(actor, "Set a fault: " + fault.describe());
  }

  private void clear(Actor actor, String kind) {
    Malfunction malfunction = Malfunction.named(kind);
    if (plant.faults().clear(malfunction)) {
      note(actor, "Cleared a fault: " + malfunction.title());
    }
  }

  private void note(Actor actor, String what) {
    session.exercise().ifPresent(exercise -> exercise.note(actor.name(), what));
  }

  private String list() {
    return plant.faults().all().stream()
        .map(fault -> String.join("\t", fault.kind().word(), fault.describe(), state(fault)))
        .collect(Collectors.joining("\n"));
  }

  private String state(Fault fault) {
    return (fault.isActive(plant.time()) ? "active since " : "due at ")
        + Shown.clock(fault.start());
  }

  private String catalog() {
    return Arrays.stream(Malfunction.values())
        .filter(kind -> !plant.targets(kind).isEmpty())
        .map(
            kind ->
                String.join(
                    "\t",
                    kind.word(),
                    kind.show(kind.usualSize),
                    kind.sizeMeaning,
                    String.join(" ", plant.targets(kind))))
        .collect(Collectors.joining("\n"));
  }
}
