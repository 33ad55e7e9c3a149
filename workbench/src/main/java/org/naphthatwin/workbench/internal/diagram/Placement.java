package org.naphthatwin.workbench.internal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.internal.diagram.Scheme.Port;

/**
 * Sets the parts in rows, in the order of flow. Each stands level with the outlet that feeds it,
 * and as far back as the others allow. A row runs from right to left where that shortens the pipes.
 */
final class Placement {
  private static final int ROW_COST = 1000;
  private static final int MOST_EARLY = 5;
  private static final int MOST_NUDGE = 120;
  private static final int SIDE_FEED = 70;

  /** How much shorter the pipes must become for a row to run backwards. */
  private static final int WORTH_TURNING = 200;

  final List<Part> units = new ArrayList<>();
  final Map<String, Part> frames = new LinkedHashMap<>();

  private final Scheme scheme;
  private final int room;
  private final List<List<Box>> rows = new ArrayList<>();
  private final List<Integer> breaks = new ArrayList<>();
  private int height;

  /** Tries to end each row a few units early, so that what belongs together stays in one row. */
  static Placement best(Parts parts, int room) {
    Placement best = new Placement(parts, List.of(), room);
    for (int row = 0; row < best.breaks.size(); row++) {
      List<Integer> latest = best.breaks;
      int first = row == 0 ? 0 : latest.get(row - 1);
      for (int early = 1; early <= MOST_EARLY && latest.get(row) - early > first; early++) {
        List<Integer> breaks = new ArrayList<>(latest.subList(0, row));
        breaks.add(latest.get(row) - early);
        Placement other = new Placement(parts, breaks, room);
        best = other.cost() < best.cost() ? other : best;
      }
    }
    return best;
  }

  /**
   * Places every part.
   *
   * @param breaks the units that start a row although the last has room for them
   * @param room the pixels left free about each part, beyond what it asks for
   */
  private Placement(Parts parts, List<Integer> breaks, int room) {
    this.scheme = parts.scheme();
    this.room = room;
    for (String stream : scheme.streams) {
      boolean enters = !scheme.sources.containsKey(stream);
      if (enters || !scheme.takers.containsKey(stream)) {
        frames.put(stream, parts.frame(stream, enters));
      }
    }
    rows.add(new ArrayList<>());
    for (int u = 0; u < scheme.units.size(); u++) {
      units.add(parts.unit(u));
      List<Box> row = row();
      int before = row.size();
      placeWithFrames(u);
      if (before > 0
          && (breaks.contains(u) || extent(row).right() > parts.captions().readings().widest())) {
        this.breaks.add(u);
        row.subList(before, row.size()).clear();
        rows.add(new ArrayList<>());
        placeWithFrames(u);
      }
    }
    stack();
  }

  List<Part> all() {
    List<Part> all = new ArrayList<>(units);
    all.addAll(frames.values());
    return all;
  }

  /** Lower for a drawing that is less tall and has shorter pipes. */
  private int cost() {
    return 4 * height + ROW_COST * rows.size() + length(rows.size());
  }

  Part source(String stream) {
    Port port = scheme.sources.get(stream);
    return port == null ? requireNonNull(frames.get(stream)) : units.get(port.unit());
  }

  Part taker(String stream) {
    Port port = scheme.takers.get(stream);
    return port == null ? requireNonNull(frames.get(stream)) : units.get(port.unit());
  }

  List<Nozzle> starts(String stream) {
    Part part = source(stream);
    return part.placed(part.outlets.get(index(scheme.sources.get(stream))));
  }

  List<Nozzle> ends(String stream) {
    Part part = taker(stream);
    return part.placed(part.inlets.get(index(scheme.takers.get(stream))));
  }

  private static int index(@Nullable Port port) {
    return port == null ? 0 : port.index();
  }

  private List<Box> row() {
    return rows.get(rows.size() - 1);
  }

  private void placeWithFrames(int u) {
    Scheme.Unit unit = scheme.units.get(u);
    Part part = units.get(u);
    List<String> feeds = new ArrayList<>();
    int latest = -1;
    int level = 0;
    int after = 0;
    for (int k = 0; k < unit.inlets().size(); k++) {
      String inlet = unit.inlets().get(k);
      Port source = scheme.sources.get(scheme.origin(inlet));
      if (frames.containsKey(inlet)) {
        feeds.add(inlet);
      } else if (source != null && source.unit() < u && k != scheme.crossSide(u)) {
        Part from = units.get(source.unit());
        if (from.row == rows.size() - 1) {
          after = Math.max(after, from.x + from.body.right());
        }
        if (source.unit() > latest) {
          latest = source.unit();
          level = from.y + from.outletLevels.get(source.index());
          // What first goes back to an exchanger leaves room for that pipe.
          level += isColumn(source.unit()) && !scheme.origin(inlet).equals(inlet) ? SIDE_FEED : 0;
        }
      }
    }
    int side = latest < 0 ? 0 : 1;
    for (String feed : feeds) {
      Part frame = source(feed);
      int offset = (side + 1) / 2 * (side % 2 == 0 ? SIDE_FEED : -SIDE_FEED);
      place(frame, after - frame.body.width() / 2 - 10, level + offset);
      after = Math.max(after, frame.x + frame.body.right());
      side++;
    }
    place(part, after + 20 - part.body.left(), levelOf(u, level - part.inletLevel));
    for (int k = 0; k < unit.outlets().size(); k++) {
      Part frame = frames.get(unit.outlets().get(k));
      if (frame != null) {
        int least = part.x + part.outlets.get(k).get(0).x() + 40 - frame.body.left();
        place(frame, least, part.y + part.outletLevels.get(k));
      }
    }
  }

  /** The columns of a row stand side by side, or each would hang from the last one's bottoms. */
  private int levelOf(int u, int wanted) {
    for (int other = u - 1; isColumn(u) && other >= 0; other--) {
      if (isColumn(other) && units.get(other).row == rows.size() - 1) {
        return units.get(other).y;
      }
    }
    return wanted;
  }

  private boolean isColumn(int u) {
    return scheme.units.get(u).isColumn();
  }

  /** A part moves up or down from its level if that saves more of the row than it costs. */
  private void place(Part part, int leastX, int level) {
    List<Box> claims = part.claims().stream().map(claim -> claim.grown(room)).toList();
    int best = Integer.MAX_VALUE;
    for (int nudge = -MOST_NUDGE; nudge <= MOST_NUDGE; nudge += Router.STEP) {
      int x = Math.max(leastX, -extent(claims).left());
      for (Box claim : claims) {
        Box moved = claim.moved(0, level + nudge);
        for (Box taken : row()) {
          x = taken.isLevelWith(moved) ? Math.max(x, taken.right() - claim.left()) : x;
        }
      }
      int cost = x + (nudge == 0 ? 0 : 110 + 2 * Math.abs(nudge));
      if (cost < best) {
        best = cost;
        part.x = Router.ceil(x);
        part.y = level + nudge;
      }
    }
    part.row = rows.size() - 1;
    claims.forEach(claim -> row().add(claim.moved(part.x, part.y)));
  }

  private void stack() {
    int width = Router.ceil(rows.stream().mapToInt(row -> extent(row).right()).max().orElse(0));
    for (int r = 0; r < rows.size(); r++) {
      Box extent = extent(rows.get(r));
      int down = Router.ceil(height - extent.top());
      List<Part> parts = new ArrayList<>();
      for (Part part : all()) {
        if (part.row == r) {
          part.y += down;
          parts.add(part);
        }
      }
      height = down + extent.bottom() + 40 + 2 * room;
      if (r > 0) {
        int slack = width - Router.ceil(extent.right());
        int forwards = slide(parts, slack, r);
        turn(parts, width);
        if (slide(parts, slack, r) + WORTH_TURNING > forwards) {
          turn(parts, width);
          slide(parts, slack, r);
        }
      }
    }
  }

  /** Moves a row within its slack to where its pipes are shortest, and gives their length. */
  private int slide(List<Part> parts, int slack, int row) {
    int sign = parts.get(0).mirrored ? -1 : 1;
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int quarter = 0; quarter <= 4; quarter++) {
      int shift = Router.ceil(slack * quarter / 4);
      move(parts, sign, shift);
      int length = length(row + 1);
      best = length < least ? shift : best;
      least = Math.min(least, length);
    }
    move(parts, sign, best);
    return least;
  }

  private void move(List<Part> parts, int sign, int shift) {
    for (Part part : parts) {
      part.x += sign * (shift - part.shift);
      part.shift = shift;
    }
  }

  private static void turn(List<Part> parts, int width) {
    for (Part part : parts) {
      part.x = width - part.x;
      part.mirrored = !part.mirrored;
    }
  }

  /** The least length of the pipes within the first rows. */
  private int length(int rowCount) {
    int length = 0;
    for (String stream : scheme.streams) {
      if (Math.max(source(stream).row, taker(stream).row) < rowCount) {
        length += starts(stream).get(0).gate().distance(ends(stream).get(0).gate());
      }
    }
    return length;
  }

  static Box extent(List<Box> boxes) {
    return boxes.stream().reduce(Box::with).orElse(new Box(0, 0, 0, 0));
  }
}
