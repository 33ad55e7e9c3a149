package org.naphthatwin.workbench.internal.report;

import static org.naphthatwin.workbench.internal.report.Html.escape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;

/**
 * A flow diagram: the units in one row, in the order of flow. Streams that skip units run in lanes
 * above and below. Each stream bears its number in {@link #streams}.
 */
public final class FlowDiagram implements Plot {
  private static final int PITCH = 88;
  private static final int MARGIN = 84;
  private static final int LEAST_WIDTH = 1000;
  private static final int LANE = 22;
  private static final int FIRST_LANE = 62;
  private static final String FORWARD = "#1f2933";
  private static final String BACKWARD = "#d55e00";

  /**
   * A stream between two positions in the row. The feed comes from -1; {@code to} is -1 if it
   * leaves.
   */
  private record Link(String name, int from, int outlet, int to) {
    boolean leaves() {
      return to < 0;
    }

    double left() {
      return leaves() ? from : Math.min(from, to);
    }

    double right() {
      return leaves() ? from + 0.7 + 0.07 * name.length() : Math.max(from, to);
    }
  }

  private final List<Layout.Equipment> units;
  private final List<Link> links = new ArrayList<>();

  public FlowDiagram(Layout layout) {
    units = layout.units();
    links.add(new Link(Owner.FEED.name(), -1, 0, taker(Owner.FEED.name())));
    for (int u = 0; u < units.size(); u++) {
      List<String> outlets = units.get(u).outlets();
      for (int k = 0; k < outlets.size(); k++) {
        links.add(new Link(outlets.get(k), u, k, taker(outlets.get(k))));
      }
    }
  }

  /** In the order of their numbers, which start at 1. */
  public List<String> streams() {
    return links.stream().map(Link::name).toList();
  }

  @Override
  public String svg() {
    Drawing drawing = new Drawing();
    links.stream()
        .sorted(Comparator.comparingDouble(link -> link.right() - link.left()))
        .forEach(drawing::draw);
    for (int u = 0; u < units.size(); u++) {
      drawing.draw(units.get(u), x(u));
    }
    return drawing.finish();
  }

  private int taker(String stream) {
    for (int u = 0; u < units.size(); u++) {
      if (units.get(u).inlets().contains(stream)) {
        return u;
      }
    }
    return -1;
  }

  private static int x(int position) {
    return MARGIN + 30 + PITCH * position;
  }

  /** The row lies along y = 0. */
  private final class Drawing {
    private final StringBuilder lines = new StringBuilder();
    private final StringBuilder marks = new StringBuilder();
    private final Map<Integer, List<Link>> lanes = new HashMap<>();
    private final Map<String, Integer> nozzles = new HashMap<>();
    private final List<Integer> joinedToNext = new ArrayList<>();
    private int highest = 44;
    private int lowest = 60;

    void draw(Link link) {
      boolean straight =
          link.leaves()
              ? link.from() == units.size() - 1 && link.name().equals(lastOutlet())
              : link.to() == link.from() + 1;
      if (link.from() < 0) {
        arrow("M" + (x(0) - 66) + " 0H" + (x(0) - symbol(0).halfWidth()), FORWARD);
        label(x(0) - 70, 4, "end", link.name());
        number(link, x(0) - 46, 0);
      } else if (straight && !joinedToNext.contains(link.from())) {
        joinedToNext.add(link.from());
        drawStraight(link);
      } else {
        drawInLane(link);
      }
    }

    private void drawStraight(Link link) {
      int start = x(link.from()) + symbol(link.from()).halfWidth();
      int end = link.leaves() ? start + 48 : x(link.to()) - symbol(link.to()).halfWidth();
      int y = (int) (level(link) * (symbol(link.from()).halfHeight() - 10));
      arrow("M" + start + " " + y + "h8V0H" + end, FORWARD);
      number(link, (start + end) / 2, 0);
      if (link.leaves()) {
        label(end + 4, 4, "start", link.name());
      }
    }

    private void drawInLane(Link link) {
      boolean back = !link.leaves() && link.to() <= link.from();
      int side = level(link) > 0 || (back && level(link) == 0) ? 1 : -1;
      int y = side * (FIRST_LANE + (side > 0 ? 6 : -8) + LANE * freeLane(link, side));
      int start = nozzle(link.from(), side);
      String steps = "M" + start + " 0V" + y;
      if (link.leaves()) {
        arrow(steps + "h44", FORWARD);
        number(link, start + 20, y);
        label(start + 48, y + 4, "start", link.name());
      } else {
        int end = nozzle(link.to(), side);
        arrow(
            steps + "H" + end + "V" + side * symbol(link.to()).halfHeight(),
            back ? BACKWARD : FORWARD);
        number(link, start + (back ? -44 : 44), y);
      }
      highest = Math.max(highest, 14 - y);
      lowest = Math.max(lowest, y + 14);
    }

    /** -1 for what leaves a vessel at its top, 1 at its bottom, else 0. */
    private int level(Link link) {
      Layout.Equipment unit = units.get(link.from());
      if (!UnitTypes.of(unit).symbol().isVessel() || unit.outlets().size() == 1) {
        return 0;
      }
      return link.outlet() == 0 ? -1 : link.outlet() == unit.outlets().size() - 1 ? 1 : 0;
    }

    private int freeLane(Link link, int side) {
      for (int lane = 0; ; lane++) {
        List<Link> taken = lanes.computeIfAbsent(side * (lane + 1), key -> new ArrayList<>());
        if (taken.stream()
            .allMatch(other -> other.right() < link.left() || other.left() > link.right())) {
          taken.add(link);
          return lane;
        }
      }
    }

    /** Streams on one side of a unit stand beside each other. */
    private int nozzle(int position, int side) {
      int count = nozzles.merge(position + " " + side, 1, Integer::sum) - 1;
      return x(position) + 8 * (count % 2 == 0 ? -count / 2 : (count + 1) / 2);
    }

    void draw(Layout.Equipment unit, int x) {
      Symbol symbol = UnitTypes.of(unit).symbol();
      marks.append(
          "<g transform=\"translate("
              + x
              + " 0)\"><title>"
              + escape(unit.name() + ": " + unit.type())
              + "</title>"
              + outline(symbol)
              + "</g>");
      label(x, symbol.halfHeight() + 20, "middle", Canvas.fit(unit.name(), 16));
    }

    private void arrow(String steps, String color) {
      String head = color.equals(BACKWARD) ? "back" : "forward";
      lines.append("<path d=\"" + steps + "\" fill=\"none\" stroke=\"#fff\" stroke-width=\"5\"/>");
      lines.append(
          "<path d=\""
              + steps
              + "\" fill=\"none\" stroke=\""
              + color
              + "\" stroke-width=\"1.4\" marker-end=\"url(#flow-"
              + head
              + ")\"/>");
    }

    private void number(Link link, int x, int y) {
      marks.append(
          "<g transform=\"translate("
              + x
              + " "
              + y
              + ")\"><title>"
              + escape(link.name())
              + "</title>");
      marks.append("<path d=\"M-11 0L0-10 11 0 0 10Z\" fill=\"#fff\" stroke=\"#616e7c\"/>");
      marks.append(
          "<text y=\"3.5\" font-size=\"10\" text-anchor=\"middle\">"
              + (links.indexOf(link) + 1)
              + "</text></g>");
    }

    private void label(int x, int y, String anchor, String text) {
      marks.append(
          "<text x=\""
              + x
              + "\" y=\""
              + y
              + "\" text-anchor=\""
              + anchor
              + "\" stroke=\"#fff\" stroke-width=\"4\" paint-order=\"stroke\">"
              + escape(text)
              + "</text>");
    }

    private Symbol symbol(int position) {
      return UnitTypes.of(units.get(position)).symbol();
    }

    private String lastOutlet() {
      return links.get(links.size() - 1).name();
    }

    String finish() {
      int width = Math.max(LEAST_WIDTH, x(units.size() - 1) + MARGIN + 50);
      return ("<svg viewBox=\"0 "
              + -highest
              + " "
              + width
              + " "
              + (highest + lowest)
              + "\" role=\"img\" aria-label=\"Flow diagram\"")
          + (" font-family=\"system-ui, sans-serif\" font-size=\"11.5\" fill=\""
              + FORWARD
              + "\" stroke-linejoin=\"round\">")
          + (head("forward", FORWARD) + head("back", BACKWARD) + lines + marks + "</svg>");
    }

    private static String head(String name, String color) {
      return "<marker id=\"flow-"
          + name
          + "\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"5\" markerHeight=\"5\" orient=\"auto\"><path d=\"M0 0L8 4 0 8Z\" fill=\""
          + color
          + "\"/></marker>";
    }
  }

  private static String outline(Symbol symbol) {
    String stroke = " stroke=\"#1f2933\" stroke-width=\"1.3\"/>";
    int across = symbol.halfWidth();
    int down = symbol.halfHeight();
    return ("<rect x=\"" + -across + "\" y=\"" + -down + "\"")
        + (" width=\"" + 2 * across + "\" height=\"" + 2 * down + "\"")
        + (" rx=\"" + across + "\" fill=\"" + symbol.fill() + "\"" + stroke)
        + ("<path d=\"" + symbol.detail() + "\" fill=\"none\"" + stroke);
  }
}
