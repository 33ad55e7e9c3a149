package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Finds pipes' ways on a grid by A*. A pipe keeps out of solids, shares no stretch with another,
 * and crosses one only at a right angle. Bends, crossings and close neighbors cost extra.
 */
final class Router {
  static final int STEP = 10;

  private static final int MOVE = 2;
  private static final int BEND = 12;
  private static final int CROSSING = 70;
  private static final int CROWDED = 2;
  private static final int ACROSS = 1;
  private static final int UPRIGHT = 2;
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  /** A way between two nozzles, through every point of the grid from gate to gate. */
  record Route(Nozzle start, Nozzle end, List<Spot> points, int cost) {
    List<Spot> corners() {
      List<Spot> all = new ArrayList<>(List.of(start.spot()));
      all.addAll(points);
      all.add(end.spot());
      List<Spot> corners = new ArrayList<>(List.of(start.spot()));
      for (int i = 1; i < all.size() - 1; i++) {
        if (all.get(i - 1).x() != all.get(i + 1).x() && all.get(i - 1).y() != all.get(i + 1).y()) {
          corners.add(all.get(i));
        }
      }
      corners.add(end.spot());
      return corners;
    }
  }

  private final int left;
  private final int top;
  private final int columns;
  private final boolean[] solid;
  private final boolean[] near;
  private final boolean[] gate;
  private final int[] used;
  private final int[] costs;
  private final int[] previous;
  private final Set<Nozzle> taken = new HashSet<>();

  Router(List<Box> solids, List<Nozzle> nozzles, int margin) {
    Box area = Placement.extent(solids).grown(margin);
    left = ceil(area.left());
    top = ceil(area.top());
    columns = area.width() / STEP + 1;
    int lines = area.height() / STEP + 1;
    solid = new boolean[columns * lines];
    near = new boolean[solid.length];
    gate = new boolean[solid.length];
    used = new int[solid.length];
    costs = new int[4 * solid.length];
    previous = new int[costs.length];
    for (int cell = 0; cell < solid.length; cell++) {
      int column = cell % columns;
      int line = cell / columns;
      solid[cell] = column == 0 || column == columns - 1 || line == 0 || line == lines - 1;
    }
    for (Box box : solids) {
      mark(solid, box.grown(4));
      mark(near, box.grown(11));
    }
    for (Nozzle nozzle : nozzles) {
      mark(solid, Box.between(nozzle.spot(), nozzle.gate()));
    }
    for (Nozzle nozzle : nozzles) {
      solid[cell(nozzle.gate())] = false;
      gate[cell(nozzle.gate())] = true;
    }
  }

  /** Rounds up to the grid. */
  static int ceil(int pixels) {
    return -Math.floorDiv(-pixels, STEP) * STEP;
  }

  /** The cheapest way between any two of these nozzles that are still free. */
  Optional<Route> find(List<Nozzle> starts, List<Nozzle> ends) {
    List<Nozzle> goals = ends.stream().filter(end -> !taken.contains(end)).toList();
    Spot[] gates = goals.stream().map(Nozzle::gate).toArray(Spot[]::new);
    Arrays.fill(costs, Integer.MAX_VALUE);
    PriorityQueue<Long> open = new PriorityQueue<>();
    for (Nozzle start : starts) {
      if (!taken.contains(start) && gates.length > 0) {
        reach(open, 4 * cell(start.gate()) + heading(start.dx(), start.dy()), -1, 0, gates);
      }
    }
    while (!open.isEmpty()) {
      long entry = open.remove();
      int state = (int) entry;
      int cell = state / 4;
      int away = away(cell, gates);
      if (entry >> 32 > costs[state] + away) {
        continue;
      }
      for (int g = 0; away == 0 && g < gates.length; g++) {
        if (cell(gates[g]) == cell) {
          return Optional.of(trace(state, starts, goals.get(g)));
        }
      }
      for (int heading = 0; heading < 4; heading++) {
        int axis = heading % 2 == 0 ? ACROSS : UPRIGHT;
        int next = cell + DX[heading] + columns * DY[heading];
        if (heading == (state + 2) % 4 || solid[next] || ((used[cell] | used[next]) & axis) != 0) {
          continue;
        }
        if (gate[next] && away(next, gates) > 0) {
          continue;
        }
        int beside = axis == ACROSS ? columns : 1;
        int cost =
            MOVE
                + (heading == state % 4 ? 0 : BEND)
                + (used[next] == 0 ? 0 : CROSSING)
                + (((used[next - beside] | used[next + beside]) & axis) == 0 ? 0 : CROWDED)
                + (near[next] ? 1 : 0)
                + lastBend(next, heading, goals, gates);
        reach(open, 4 * next + heading, state, costs[state] + cost, gates);
      }
    }
    return Optional.empty();
  }

  /** Keeps later pipes off a route. */
  void lay(Route route) {
    taken.add(route.start());
    taken.add(route.end());
    List<Spot> points = route.points();
    for (int i = 0; i < points.size(); i++) {
      Spot at = points.get(i);
      Spot before = i == 0 ? route.start().spot() : points.get(i - 1);
      Spot after = i == points.size() - 1 ? route.end().spot() : points.get(i + 1);
      used[cell(at)] |=
          (before.y() == at.y() ? ACROSS : UPRIGHT) | (after.y() == at.y() ? ACROSS : UPRIGHT);
    }
  }

  private int lastBend(int cell, int heading, List<Nozzle> goals, Spot[] gates) {
    for (int g = 0; gate[cell] && g < gates.length; g++) {
      if (cell(gates[g]) == cell && heading != heading(-goals.get(g).dx(), -goals.get(g).dy())) {
        return BEND;
      }
    }
    return 0;
  }

  private void reach(PriorityQueue<Long> open, int state, int from, int cost, Spot[] gates) {
    if (cost < costs[state]) {
      costs[state] = cost;
      previous[state] = from;
      open.add(((long) (cost + away(state / 4, gates)) << 32) | state);
    }
  }

  private int away(int cell, Spot[] gates) {
    Spot spot = spot(cell);
    int least = Integer.MAX_VALUE;
    for (Spot each : gates) {
      least = Math.min(least, each.distance(spot));
    }
    return least / STEP * MOVE;
  }

  private Route trace(int last, List<Nozzle> starts, Nozzle end) {
    List<Spot> points = new ArrayList<>();
    for (int state = last; state >= 0; state = previous[state]) {
      points.add(spot(state / 4));
    }
    Collections.reverse(points);
    Nozzle start =
        starts.stream().filter(each -> each.gate().equals(points.get(0))).findFirst().orElseThrow();
    return new Route(start, end, points, costs[last]);
  }

  private void mark(boolean[] cells, Box box) {
    for (int y = ceil(box.top()); y <= box.bottom(); y += STEP) {
      for (int x = ceil(box.left()); x <= box.right(); x += STEP) {
        cells[cell(new Spot(x, y))] = true;
      }
    }
  }

  private static int heading(int dx, int dy) {
    return dx == 0 ? 2 - dy : 1 - dx;
  }

  private int cell(Spot spot) {
    return (spot.y() - top) / STEP * columns + (spot.x() - left) / STEP;
  }

  private Spot spot(int cell) {
    return new Spot(left + cell % columns * STEP, top + cell / columns * STEP);
  }
}
