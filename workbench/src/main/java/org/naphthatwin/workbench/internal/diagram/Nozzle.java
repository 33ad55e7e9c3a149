package org.naphthatwin.workbench.internal.diagram;

/** Where a pipe meets a symbol, and the direction that leads away from it. */
record Nozzle(int x, int y, int dx, int dy) {
  private static final int ARROW = 11;

  static Nozzle left(int x, int y) {
    return new Nozzle(x, y, -1, 0);
  }

  static Nozzle right(int x, int y) {
    return new Nozzle(x, y, 1, 0);
  }

  static Nozzle top(int y) {
    return new Nozzle(0, y, 0, -1);
  }

  static Nozzle bottom(int y) {
    return new Nozzle(0, y, 0, 1);
  }

  Spot spot() {
    return new Spot(x, y);
  }

  /** The first point of the grid at which a pipe may turn, which leaves room for its arrow. */
  Spot gate() {
    return new Spot(
        dx == 0 ? x : dx * Router.ceil(dx * x + ARROW),
        dy == 0 ? y : dy * Router.ceil(dy * y + ARROW));
  }
}
