package org.naphthatwin.fmu.cosim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.naphthatwin.input.internal.Node;

/**
 * A connected input.
 *
 * @param adds whether its sources add to its own value, as a recycle does to a fresh feed
 */
record Inlet(Pin pin, boolean adds, List<Wire> wires) {

  /** One source of an inlet. */
  record Wire(Pin source, double gain, PortUnit from, PortUnit to) {}

  /** What the sources now say that the input should be. */
  double demand() {
    double sum = adds ? pin.member().ownValue(pin.port()) : 0;
    for (Wire wire : wires) {
      sum += wire.gain * wire.from.convert(wire.source.get(), wire.to);
    }
    return sum;
  }

  /** The input's own value, brought into its range. */
  double ownValueInRange() {
    Port port = pin.port();
    return Math.max(port.min(), Math.min(port.max(), pin.member().ownValue(port)));
  }

  /**
   * Whether its start value only fills the FMU's attribute: one out of range, or a zero that no
   * range vouches for. Many a temperature or pressure states a least value of zero, and means more.
   */
  boolean hasPlaceholder() {
    Port port = pin.port();
    double start = pin.member().ownValue(port);
    boolean needsMore =
        List.of("K", "Pa").stream().map(PortUnit::named).anyMatch(port.unit()::convertsTo);
    return port.type() == Port.Type.REAL
        && !pin.member().hasValueInSystem(port)
        && (!port.admits(start) || (start == 0 && (needsMore || Double.isInfinite(port.min()))));
  }

  void set(double value) {
    pin.member().set(pin.port(), value);
  }

  /** Reads the connections, and refuses those that would give a wrong number silently. */
  static List<Inlet> readAll(List<Node> connections, Map<String, Member> members) {
    Map<Pin, Inlet> inlets = new LinkedHashMap<>();
    for (Node connection : connections) {
      connection.allowKeys("from", "to", "gain", "add", "unit");
      Node from = connection.get("from");
      Node to = connection.get("to");
      Map<String, Pin> sources = Pin.matching(from.text(), from, members);
      Map<String, Pin> targets = Pin.matching(to.text(), to, members);
      checkPairs(connection, sources.keySet(), targets.keySet());
      boolean adds = connection.find("add").map(Node::flag).orElse(false);
      targets.forEach(
          (key, target) -> {
            Inlet inlet =
                inlets.computeIfAbsent(target, t -> new Inlet(t, adds, new ArrayList<>()));
            if (!inlet.wires.isEmpty() && !(adds && inlet.adds)) {
              throw to.error(target.name() + " is connected twice; to sum, give each 'add: true'");
            }
            inlet.wires.add(wire(connection, requireNonNull(sources.get(key)), target, adds));
          });
    }
    return List.copyOf(inlets.values());
  }

  private static void checkPairs(Node connection, Set<String> sources, Set<String> targets) {
    if (sources.contains("") != targets.contains("")) {
      throw connection.error("expected a star on both sides, or on neither");
    }
    Set<String> unpaired = new TreeSet<>(sources);
    unpaired.addAll(targets);
    unpaired.removeIf(key -> sources.contains(key) && targets.contains(key));
    if (!unpaired.isEmpty()) {
      throw connection.error(
          "the star matches "
              + String.join(", ", unpaired)
              + " on one side only;"
              + " connect the variables one by one");
    }
  }

  private static Wire wire(Node connection, Pin source, Pin target, boolean adds) {
    if (!source.port().causality().equals("output")) {
      throw connection.get("from").error(source.name() + " is not an output");
    }
    if (!target.port().isInput()) {
      throw connection.get("to").error(target.name() + " is not an input");
    }
    Port.Type type = source.port().type();
    if (type != target.port().type() || type == Port.Type.STRING) {
      throw connection.error(
          "expected two reals, integers or booleans, found "
              + type
              + " and "
              + target.port().type());
    }
    double gain = connection.find("gain").map(Node::number).orElse(1.0);
    if (type != Port.Type.REAL && (adds || gain != 1)) {
      throw connection.error("only reals can have 'gain' or 'add'");
    }
    Optional<PortUnit> stated = connection.find("unit").map(Node::text).map(PortUnit::named);
    PortUnit from = source.port().unit();
    PortUnit to = target.port().unit();
    boolean lacksUnit = from.isUnstated() || to.isUnstated();
    if (stated.isPresent() && !lacksUnit) {
      throw connection.get("unit").error("both sides state their units already");
    }
    from = from.isUnstated() ? stated.orElse(from) : from;
    to = to.isUnstated() ? stated.orElse(to) : to;
    if (!from.convertsTo(to)) {
      String advice = lacksUnit ? "; if you know the missing unit, state it with 'unit:'" : "";
      throw connection.error(
          "the units do not match: " + show(source, from) + ", and " + show(target, to) + advice);
    }
    if (source.port().relative() || target.port().relative()) {
      return new Wire(source, gain, from.withoutOffset(), to.withoutOffset());
    }
    return new Wire(source, gain, from, to);
  }

  private static String show(Pin pin, PortUnit unit) {
    return pin.name() + (unit.isUnstated() ? " has no unit" : " is in " + unit.symbol());
  }
}
