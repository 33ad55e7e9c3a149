package org.naphthatwin.workbench.internal.diagram;

/** A point of a diagram. */
public record Spot(int x, int y) {
  int distance(Spot other) {
    return Math.abs(x - other.x) + Math.abs(y - other.y);
  }
}
