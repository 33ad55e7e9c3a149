package org.naphthatwin.twin.internal.training;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.twin.internal.Simulator;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Type;

/** The states that the present run has passed through, saved at a fixed simulated interval. */
final class Backtrack {
  private final NavigableMap<Double, byte[]> states = new TreeMap<>();
  private final Simulator simulator;
  private final Session session;
  private final double interval;
  private final int count;

  Backtrack(Station station, Session session, Site site) {
    this.simulator = station.parts().simulator();
    this.session = session;
    interval = Math.rint(site.backtrackInterval());
    count = site.backtrackCount();
    station.add(
        Station.method("Backtrack", "Returns, frozen, to a state at least this long ago")
            .takes("seconds", Type.NUMBER, "Simulated seconds")
            .does(call -> goBack(call.number(0))));
    Display display = station.display();
    display.number(
        seconds("BacktrackBy", "Write seconds here to call Backtrack")
            .writeNumber(Station.ROLE, (actor, seconds) -> goBack(seconds)),
        () -> 0);
    display.number(seconds("BacktrackReach", "How far back Backtrack can go"), this::reach);
  }

  /** Call it before each advance. */
  void saveIfDue() {
    if (session.time() % interval == 0) {
      states.put(session.time(), simulator.save());
      if (states.size() > count) {
        states.pollFirstEntry();
      }
    }
  }

  /** For when another run takes the place of this one. */
  void forget() {
    states.clear();
  }

  private double reach() {
    return states.isEmpty() ? 0 : session.time() - states.firstKey();
  }

  private void goBack(double seconds) {
    Map.Entry<Double, byte[]> target = states.floorEntry(session.time() - seconds);
    if (seconds < 0 || target == null) {
      throw Refusal.OUT_OF_RANGE.because(
          states.isEmpty()
              ? "this run has no earlier state yet"
              : "seconds: expected from 0 to " + (long) reach() + ", as far as backtrack reaches");
    }
    Map<Double, byte[]> earlier = new TreeMap<>(states.headMap(target.getKey(), true));
    simulator.restore(target.getValue());
    forget();
    states.putAll(earlier);
  }

  private static Point.Builder seconds(String name, String description) {
    return Point.number(Station.id(name), Quantity.TIME, description)
        .range(0, 1e9)
        .visibleTo(Station.ROLE);
  }
}
