package org.naphthatwin.workbench.internal.diagram;

/** A rectangle of a diagram, in pixels, with y downwards. */
public record Box(int left, int top, int right, int bottom) {
  static Box about(int x, int y, int halfWidth, int halfHeight) {
    return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }

  static Box between(Spot a, Spot b) {
    return about(a.x(), a.y(), 0, 0).with(about(b.x(), b.y(), 0, 0));
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  Box moved(int x, int y) {
    return new Box(left + x, top + y, right + x, bottom + y);
  }

  Box grown(int by) {
    return new Box(left - by, top - by, right + by, bottom + by);
  }

  Box mirrored() {
    return new Box(-right, top, -left, bottom);
  }

  Box with(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean isLevelWith(Box other) {
    return top < other.bottom && other.top < bottom;
  }

  /** Boxes that only touch do not overlap. */
  boolean overlaps(Box other) {
    return isLevelWith(other) && left < other.right && other.left < right;
  }
}
