package org.naphthatwin.fmu.modelica;

import java.util.ArrayList;
import java.util.List;

/** A model of connected components, drawn with each line between its two connectors. */
final class Diagram {
  private static final int HALF_WIDTH = 10;

  /** A component, at the place of its middle. */
  record Part(String name, int x, int y, boolean mirrored) {
    /** A connector, at its place on the icon, which reaches from -100 to 100. */
    Pin pin(String connector, int iconX, int iconY) {
      int across = iconX * HALF_WIDTH / 100;
      return new Pin(
          name + "." + connector, x + (mirrored ? -across : across), y + iconY * HALF_WIDTH / 100);
    }

    Pin inlet() {
      return pin("inlet", -100, 0);
    }

    Pin outlet() {
      return pin("outlet", 100, 0);
    }
  }

  record Pin(String name, int x, int y) {}

  private final Syntax.Scope scope = new Syntax.Scope("");
  private final List<String> components = new ArrayList<>();
  private final List<String> connections = new ArrayList<>();

  Part add(String type, String name, String modifiers, int x, int y) {
    return add(type, new Part(scope.declare(name), x, y, false), modifiers);
  }

  /** Adds a component whose flow goes from right to left. */
  Part addMirrored(String type, String name, String modifiers, int x, int y) {
    return add(type, new Part(scope.declare(name), x, y, true), modifiers);
  }

  private Part add(String type, Part part, String modifiers) {
    int across = part.mirrored ? -HALF_WIDTH : HALF_WIDTH;
    components.add(
        "      %s %s%s annotation(Placement(transformation(extent = {{%s, %s}, {%s, %s}})));\n"
            .formatted(
                type,
                part.name,
                modifiers.isEmpty() ? "" : "(" + modifiers + ")",
                part.x - across,
                part.y - HALF_WIDTH,
                part.x + across,
                part.y + HALF_WIDTH));
    return part;
  }

  /** The line leaves and arrives level, and turns halfway. */
  void connect(Pin from, Pin to) {
    connect(from, to, (from.x + to.x) / 2);
  }

  void connect(Pin from, Pin to, int turnAt) {
    connections.add(
        "      connect(%s, %s) annotation(Line(points = {{%s, %s}, {%s, %4$s}, {%5$s, %7$s}, {%6$s, %7$s}}));\n"
            .formatted(from.name, to.name, from.x, from.y, turnAt, to.x, to.y));
  }

  String text(String name, String description, int stopTime) {
    return """
            model %1$s %2$s
        %3$s    equation
        %4$s      annotation(experiment(StopTime = %5$s, Interval = 60, Tolerance = 1e-6), Diagram(coordinateSystem(extent = {{-160, -100}, {160, 100}})));
            end %1$s;
        """
        .formatted(
            name,
            Syntax.quote(description),
            String.join("", components),
            String.join("", connections),
            stopTime);
  }
}
