package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.workbench.internal.diagram.Drawing.Anchor;
import org.naphthatwin.workbench.internal.diagram.Drawing.Label;

/** Rows of cells. Those with several cells form a table, and a lone cell follows the anchor. */
record Block(List<List<Cell>> rows, Box box, Anchor anchor) {
  static final int ROW = 16;
  private static final int GAP = 5;

  static Block below(List<List<Cell>> rows, int x, int top, Anchor anchor) {
    int width = 0;
    for (List<Cell> row : rows) {
      int last = row.size() - 1;
      width = Math.max(width, start(rows, last) + row.get(last).width());
    }
    int left = x - anchor.along(width);
    return new Block(rows, new Box(left, top, left + width, top + ROW * rows.size()), anchor);
  }

  static Block above(List<List<Cell>> rows, int x, int bottom, Anchor anchor) {
    return below(rows, x, bottom - ROW * rows.size(), anchor);
  }

  private static int start(List<List<Cell>> rows, int column) {
    int start = 0;
    for (int before = 0; before < column; before++) {
      int widest = 0;
      for (List<Cell> row : rows) {
        widest = row.size() > before + 1 ? Math.max(widest, row.get(before).width()) : widest;
      }
      start += widest + GAP;
    }
    return start;
  }

  Block moved(int x, int y) {
    return new Block(rows, box.moved(x, y), anchor);
  }

  /** Changes sides, and still reads from left to right. */
  Block mirrored() {
    return new Block(rows, box.mirrored(), anchor.opposite());
  }

  List<Label> labels() {
    boolean isTable = rows.stream().anyMatch(row -> row.size() > 1);
    Anchor side = isTable ? Anchor.START : anchor;
    List<Label> labels = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        Cell cell = rows.get(r).get(c);
        int left = box.left() + start(rows, c) + side.along(box.width() - cell.width());
        int top = box.top() + ROW * r;
        labels.add(new Label(cell, new Box(left, top, left + cell.width(), top + ROW), side));
      }
    }
    return labels;
  }
}
