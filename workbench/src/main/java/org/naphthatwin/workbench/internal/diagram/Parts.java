package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.workbench.internal.diagram.Drawing.Anchor;
import org.naphthatwin.workbench.internal.diagram.Drawing.Ink;
import org.naphthatwin.workbench.internal.diagram.Readings.Probe;
import org.naphthatwin.workbench.internal.diagram.Scheme.Unit;

/** Draws each form of symbol, with its nozzles and its numbers. */
record Parts(Scheme scheme, Captions captions) {
  private static final int BRANCH = 60;
  private static final int PITCH = 30;
  private static final int PADDING = 7;

  /** A column's condenser and reboiler lie this far from its middle. */
  private static final int LOOP = 80;

  private static final int TRAYS = 40;

  Part unit(int u) {
    Unit unit = scheme.units.get(u);
    Symbol symbol = unit.symbol();
    Part part =
        new Part(
            unit.equipment().name(),
            unit.equipment().type(),
            symbol.fill(),
            Box.about(0, 0, symbol.halfWidth(), symbol.halfHeight()));
    int in = unit.inlets().size();
    int out = unit.outlets().size();
    Symbol.Form form = symbol.form();
    if (form == Symbol.Form.BED && in == 1 && out == 1) {
      bed(part, unit);
    } else if (form == Symbol.Form.COLUMN && in == 1 && out >= 2 && out <= 3) {
      column(part, unit);
    } else if (form == Symbol.Form.DRUM && in == 1 && out == 2) {
      drum(part, unit);
    } else if (form == Symbol.Form.EXCHANGER) {
      exchanger(part, unit, scheme.crossSide(u));
    } else if (form == Symbol.Form.JUNCTION && Math.min(in, out) == 1 && in + out <= 4) {
      junction(part, unit, scheme.mainOutlet(u));
    } else {
      inline(part, unit);
    }
    return part;
  }

  /** The frame of a stream that enters or leaves. */
  Part frame(String stream, boolean enters) {
    Block text = Block.below(captions.boundary(stream), 0, 0, Anchor.MIDDLE);
    Box body = Box.about(0, 0, text.box().width() / 2 + PADDING, text.box().height() / 2 + 4);
    Part part = new Part(stream, "", "#fff", body);
    part.draw(Ink.FRAME, rounded(body, 4));
    part.write(text.moved(0, -text.box().height() / 2));
    if (enters) {
      part.outlet(0, Nozzle.right(body.right(), 0));
    } else {
      part.inlets.add(List.of(Nozzle.left(body.left(), 0)));
    }
    return part;
  }

  /** One with several streams on a side is stretched into a header. */
  private void inline(Part part, Unit unit) {
    int most = Math.max(unit.inlets().size(), unit.outlets().size());
    int half = Math.max(part.body.bottom(), most == 1 ? 0 : PITCH * (most / 2) + part.body.right());
    part.body = Box.about(0, 0, part.body.right(), half);
    outline(part, unit.symbol());
    List<Nozzle> inlets = new ArrayList<>();
    for (int k = 0; k < unit.inlets().size(); k++) {
      inlets.add(Nozzle.left(part.body.left(), PITCH * (k - unit.inlets().size() / 2)));
    }
    boolean anyOrder = unit.symbol().form() == Symbol.Form.JUNCTION;
    inlets.forEach(inlet -> part.inlets.add(anyOrder ? inlets : List.of(inlet)));
    for (int k = 0; k < unit.outlets().size(); k++) {
      int level = PITCH * (k - unit.outlets().size() / 2);
      part.outlet(2 * level, Nozzle.right(part.body.right(), level));
    }
    if (most > 1) {
      part.lanes.add(Box.about(0, 0, part.body.right() + 20 + 10 * most, half));
    }
    int clear = Math.max(12, half + 3);
    part.write(Block.above(title(unit), 0, -clear, Anchor.MIDDLE));
    part.write(Block.below(captions.usual(unit), 0, clear, Anchor.MIDDLE));
  }

  private void junction(Part part, Unit unit, int main) {
    outline(part, unit.symbol());
    Nozzle left = Nozzle.left(part.body.left(), 0);
    Nozzle top = Nozzle.top(part.body.top());
    Nozzle bottom = Nozzle.bottom(part.body.bottom());
    for (int k = 0; k < unit.inlets().size(); k++) {
      part.inlets.add(unit.inlets().size() == 1 ? List.of(left) : List.of(left, top, bottom));
    }
    int branches = 0;
    for (int k = 0; k < unit.outlets().size(); k++) {
      if (k == main) {
        part.outlet(0, Nozzle.right(part.body.right(), 0));
      } else {
        part.outlet(branches++ == 0 ? -BRANCH : BRANCH, top, bottom);
      }
    }
    part.write(Block.above(title(unit), 9, -12, Anchor.START));
  }

  private void exchanger(Part part, Unit unit, int crossSide) {
    outline(part, unit.symbol());
    Nozzle top = Nozzle.top(part.body.top());
    Nozzle bottom = Nozzle.bottom(part.body.bottom());
    for (int side = 0; side < 2; side++) {
      if (side == crossSide) {
        part.inlets.add(List.of(top, bottom));
        part.outlet(BRANCH + 10, bottom, top);
      } else {
        part.inlets.add(List.of(Nozzle.left(part.body.left(), 0)));
        part.outlet(0, Nozzle.right(part.body.right(), 0));
      }
    }
    part.write(Block.above(title(unit), 9, part.body.top() - 1, Anchor.START));
    part.write(Block.below(captions.usual(unit), 9, part.body.bottom() + 1, Anchor.START));
  }

  private void drum(Part part, Unit unit) {
    outline(part, unit.symbol());
    int level = Router.ceil(part.body.bottom() + 20);
    part.inlets.add(List.of(Nozzle.left(part.body.left(), 0)));
    part.outlet(-level, Nozzle.top(part.body.top()));
    part.outlet(level, Nozzle.bottom(part.body.bottom()));
    List<List<Cell>> rows = title(unit);
    rows.addAll(captions.usual(unit));
    part.write(
        Block.below(rows, part.body.right() + 6, -Block.ROW * rows.size() / 2, Anchor.START));
  }

  private void bed(Part part, Unit unit) {
    List<Probe> probes = captions.readings().probes(part.name);
    if (!probes.isEmpty()) {
      part.body = Box.about(0, 0, 28, Math.max(78, 9 * probes.size() + 24));
    }
    Box body = part.body;
    int head = Math.min(body.right(), 20);
    Box packing = new Box(body.left(), body.top() + head, body.right(), body.bottom() - head);
    part.draw(Ink.VESSEL, rounded(body, head));
    part.draw(Ink.CATALYST, rounded(packing, 0));
    int line = Nozzle.bottom(body.bottom()).gate().y();
    part.inletLevel = probes.isEmpty() ? line : 0;
    part.inlets.add(List.of(Nozzle.top(body.top())));
    part.outlet(part.inletLevel, Nozzle.bottom(body.bottom()));
    part.lanes.add(new Box(body.left() - 30, -line - 6, 0, part.inletLevel + 10));
    List<List<Cell>> inlet = title(unit);
    inlet.addAll(captions.rows(unit, "in", "inletT"));
    List<List<Cell>> outlet = captions.rows(unit, "out", "outletT", "ΔT", "deltaT", "ΔP", "deltaP");
    outlet.addAll(captions.gasAt(unit));
    if (probes.isEmpty()) {
      part.draw(Ink.DETAIL, cross(packing));
      inlet.addAll(outlet);
      Block text = Block.below(inlet, 0, line + 12, Anchor.MIDDLE);
      part.write(text);
      Scheme.Port taker = scheme.takers.get(unit.outlets().get(0));
      if (taker != null && scheme.crosses(taker)) {
        // The effluent comes back from its exchanger, and rises here to the next unit.
        part.lanes.add(text.box().moved(20, 0));
      }
    } else {
      part.write(Block.above(inlet, 12, body.top() - 2, Anchor.START));
      part.write(Block.below(outlet, 12, line + 10, Anchor.START));
      part.lanes.add(new Box(0, 0, probes(part, probes, packing) + 20, line + 6));
    }
  }

  /** Thermocouples at their depths, moved apart where they would overlap. Gives the right edge. */
  private static int probes(Part part, List<Probe> probes, Box packing) {
    int right = 0;
    int y = Integer.MIN_VALUE / 2;
    StringBuilder wells = new StringBuilder();
    for (int i = 0; i < probes.size(); i++) {
      int depth = packing.top() + (int) Math.round(probes.get(i).depth() * packing.height());
      int lowest = packing.bottom() - Block.ROW * (probes.size() - 1 - i);
      y = Math.min(lowest, Math.max(depth, y + Block.ROW));
      wells.append("M8 " + y + "a2 2 0 1 0 0 .1H" + (packing.right() + 5));
      Block row =
          Block.below(List.of(probes.get(i).row()), packing.right() + 8, y - 8, Anchor.START);
      part.write(row);
      right = Math.max(right, row.box().right());
    }
    part.draw(Ink.DETAIL, wells.toString());
    return right;
  }

  private void column(Part part, Unit unit) {
    Box shell = part.body;
    int wall = shell.right();
    part.draw(Ink.VESSEL, rounded(shell, wall));
    StringBuilder lines = new StringBuilder();
    for (int y = -TRAYS; y <= TRAYS; y += 10) {
      lines.append(y % 20 == 0 ? "M" + -wall + " " + y + "H8" : "M" + wall + " " + y + "H-8");
    }
    // The overhead with its reflux, and the bottoms with their boil-up.
    lines.append("M0 " + shell.top() + "V-80H15M33-80H46M41-80V-48H" + wall + "l5-3v6l-5-3");
    lines.append("M0 " + shell.bottom() + "V80H15M33 80H46M24 71V48H" + wall + "l5-3v6l-5-3");
    for (int y : new int[] {-LOOP, LOOP}) {
      part.draw(Ink.VESSEL, rounded(Box.about(24, y, 9, 9), 9));
      lines.append("M15 " + y + "h3l3-5 6 10 3-5h3");
    }
    part.draw(Ink.DETAIL, lines.toString());
    part.body = new Box(-wall, -LOOP - 9, 46, LOOP + 9);
    part.inletLevel = tray(unit.feedDepth());
    part.inlets.add(List.of(Nozzle.left(-wall, part.inletLevel)));
    part.outlet(-LOOP, Nozzle.right(46, -LOOP));
    if (unit.outlets().size() == 3) {
      int side = tray(unit.sideDepth());
      part.draw(Ink.DETAIL, "M" + wall + " " + side + "H46");
      part.lanes.add(new Box(0, -LOOP, 84, LOOP));
      part.outlet(side, Nozzle.right(46, side));
    }
    part.outlet(LOOP, Nozzle.right(46, LOOP));
    part.write(Block.above(title(unit), 12, -LOOP - 12, Anchor.MIDDLE));
    int clear = Math.max(30, Math.abs(part.inletLevel) + 12);
    List<List<Cell>> top = captions.rows(unit, "top", "topT", "P", "P", "R/D", "refluxRatio");
    part.write(Block.above(top, -wall - 5, -Math.max(clear, 42), Anchor.END));
    List<List<Cell>> bottom = captions.rows(unit, "base", "bottomT", "duty", "reboilerDuty");
    part.write(Block.below(bottom, -wall - 5, clear, Anchor.END));
    part.lanes.add(new Box(-wall - 30, -clear, 0, clear));
  }

  private static int tray(double depth) {
    return Router.STEP * (int) Math.round((2 * depth - 1) * TRAYS / Router.STEP);
  }

  private static List<List<Cell>> title(Unit unit) {
    return new ArrayList<>(List.of(Captions.name(unit.title())));
  }

  private static void outline(Part part, Symbol symbol) {
    int radius = Math.min(part.body.right(), part.body.bottom());
    part.draw(
        Ink.VESSEL, symbol.outline().isEmpty() ? rounded(part.body, radius) : symbol.outline());
    part.draw(Ink.DETAIL, symbol.detail());
  }

  private static String cross(Box box) {
    return ("M" + box.left() + " " + box.top() + "l" + box.width() + " " + box.height())
        + ("m0 " + -box.height() + "l" + -box.width() + " " + box.height());
  }

  private static String rounded(Box box, int r) {
    String arc = "a" + r + " " + r + " 0 0 1 ";
    return ("M" + (box.left() + r) + " " + box.top())
        + ("H" + (box.right() - r) + arc + r + " " + r)
        + ("V" + (box.bottom() - r) + arc + -r + " " + r)
        + ("H" + (box.left() + r) + arc + -r + " " + -r)
        + ("V" + (box.top() + r) + arc + r + " " + -r + "Z");
  }
}
