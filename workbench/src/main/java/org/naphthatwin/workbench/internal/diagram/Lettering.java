package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.workbench.internal.diagram.Drawing.Anchor;

/** Finds free places along the pipes for their numbers, texts and arrows. */
final class Lettering {
  static final int NUMBER_HALF_WIDTH = 11;
  static final int NUMBER_HALF_HEIGHT = 9;

  private static final int ARROW = 8;
  private static final int GAP = 4;

  /** A stretch longer than this shows its direction halfway too. */
  private static final int LONG = 220;

  private final List<Box> taken;
  private final Map<String, List<Spot>> pipes;

  Lettering(List<Box> solids, Map<String, List<Spot>> pipes) {
    this.taken = new ArrayList<>(solids);
    this.pipes = pipes;
    for (List<Spot> corners : pipes.values()) {
      taken.add(head(corners.get(corners.size() - 2), corners.get(corners.size() - 1)));
    }
  }

  /** Takes a place on the pipe for its number. */
  Optional<Spot> number(String stream, List<Spot> corners) {
    for (Spot[] stretch : longestFirst(corners)) {
      for (Spot at : fromMiddle(stretch)) {
        Box box = Box.about(at.x(), at.y(), NUMBER_HALF_WIDTH, NUMBER_HALF_HEIGHT);
        if (take(box, stream)) {
          return Optional.of(at);
        }
      }
    }
    return Optional.empty();
  }

  /** Takes a place beside the pipe for the first of these texts that fits. */
  Optional<Block> beside(List<Spot> corners, List<List<List<Cell>>> texts) {
    for (int clear : new int[] {GAP, NUMBER_HALF_WIDTH + 1}) {
      for (Spot[] stretch : longestFirst(corners)) {
        boolean across = stretch[0].y() == stretch[1].y();
        for (List<List<Cell>> rows : texts) {
          int half = Block.ROW * rows.size() / 2;
          for (Spot at : fromMiddle(stretch)) {
            List<Block> sides =
                across
                    ? List.of(
                        Block.above(rows, at.x(), at.y() - clear, Anchor.MIDDLE),
                        Block.below(rows, at.x(), at.y() + clear, Anchor.MIDDLE))
                    : List.of(
                        Block.below(rows, at.x() + clear + 2, at.y() - half, Anchor.START),
                        Block.below(rows, at.x() - clear - 2, at.y() - half, Anchor.END));
            for (Block block : sides) {
              if (take(block.box().grown(2), "")) {
                return Optional.of(block);
              }
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The pipe's last arrowhead, and one on each long stretch that has room. */
  String arrows(String stream, List<Spot> corners) {
    StringBuilder path = new StringBuilder();
    path.append(arrow(corners.get(corners.size() - 2), corners.get(corners.size() - 1)));
    for (Spot[] stretch : longestFirst(corners)) {
      if (stretch[0].distance(stretch[1]) > LONG) {
        Spot[] firstHalf = {stretch[0], fromMiddle(stretch).get(0)};
        for (Spot at : fromMiddle(firstHalf)) {
          if (take(head(stretch[0], at).grown(3), stream)) {
            path.append(arrow(stretch[0], at));
            break;
          }
        }
      }
    }
    return path.toString();
  }

  /** An upright stretch is broken where it crosses a level one. */
  String path(List<Spot> corners) {
    StringBuilder path = new StringBuilder("M" + corners.get(0).x() + " " + corners.get(0).y());
    for (int i = 1; i < corners.size(); i++) {
      Spot from = corners.get(i - 1);
      Spot to = corners.get(i);
      int sign = Integer.signum(to.y() - from.y());
      List<Integer> crossings = new ArrayList<>();
      for (List<Spot> other : pipes.values()) {
        for (int k = 1; sign != 0 && k < other.size(); k++) {
          if (Box.between(other.get(k - 1), other.get(k)).overlaps(Box.between(from, to))) {
            crossings.add(other.get(k).y());
          }
        }
      }
      crossings.sort(Comparator.comparingInt(y -> sign * y));
      crossings.forEach(y -> path.append("V" + (y - GAP * sign) + "m0 " + 2 * GAP * sign));
      // The line stops within its arrowhead, whose point would else be blunt.
      int spare = i == corners.size() - 1 ? GAP : 0;
      path.append(
          sign == 0
              ? "H" + (to.x() - spare * Integer.signum(to.x() - from.x()))
              : "V" + (to.y() - spare * sign));
    }
    return path.toString();
  }

  private boolean take(Box box, String ownStream) {
    if (taken.stream().anyMatch(box::overlaps)) {
      return false;
    }
    for (Map.Entry<String, List<Spot>> pipe : pipes.entrySet()) {
      List<Spot> corners = pipe.getValue();
      for (int i = 1; i < corners.size() && !pipe.getKey().equals(ownStream); i++) {
        if (Box.between(corners.get(i - 1), corners.get(i)).grown(1).overlaps(box)) {
          return false;
        }
      }
    }
    return taken.add(box);
  }

  private static Spot back(Spot from, Spot tip, int by) {
    return new Spot(
        tip.x() - by * Integer.signum(tip.x() - from.x()),
        tip.y() - by * Integer.signum(tip.y() - from.y()));
  }

  private static Box head(Spot from, Spot tip) {
    Spot middle = back(from, tip, ARROW / 2);
    return Box.about(middle.x(), middle.y(), ARROW / 2, ARROW / 2);
  }

  private static String arrow(Spot from, Spot tip) {
    Spot base = back(from, tip, ARROW);
    boolean across = from.y() == tip.y();
    return ("M" + tip.x() + " " + tip.y())
        + (across
            ? "L" + base.x() + " " + (base.y() - 4) + "v8Z"
            : "L" + (base.x() - 4) + " " + base.y() + "h8Z");
  }

  private static List<Spot[]> longestFirst(List<Spot> corners) {
    List<Spot[]> stretches = new ArrayList<>();
    for (int i = 1; i < corners.size(); i++) {
      stretches.add(new Spot[] {corners.get(i - 1), corners.get(i)});
    }
    stretches.sort(Comparator.comparingInt(stretch -> -stretch[0].distance(stretch[1])));
    return stretches;
  }

  private static List<Spot> fromMiddle(Spot[] stretch) {
    int length = stretch[0].distance(stretch[1]);
    List<Spot> spots = new ArrayList<>();
    for (int off = 0; off <= length / 2 - ARROW; off += GAP) {
      spots.add(back(stretch[0], stretch[1], length / 2 + off + 2));
      spots.add(back(stretch[0], stretch[1], length / 2 - off - 2));
    }
    return spots;
  }
}
