package org.naphthatwin.workbench.internal.diagram;

import java.util.List;
import java.util.Locale;

/**
 * A flow diagram that is laid out, and has only to be painted.
 *
 * @param pipes in the order of their numbers, which start at 1
 */
public record Drawing(Box bounds, List<Figure> figures, List<Pipe> pipes) {
  /** The edge of a text that stays put when the text proves shorter than its room. */
  public enum Anchor {
    START,
    MIDDLE,
    END;

    /** How far from the start of a length this anchor lies. */
    int along(int length) {
      return this == START ? 0 : this == END ? length : length / 2;
    }

    Anchor opposite() {
      return this == START ? END : this == END ? START : MIDDLE;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A cell in its place. */
  public record Label(Cell cell, Box box, Anchor anchor) {
    public int x() {
      return box.left() + anchor.along(box.width());
    }

    public int baseline() {
      return box.bottom() - 4;
    }
  }

  /** What a shape stands for, which decides how it is painted. */
  public enum Ink {
    VESSEL,
    CATALYST,
    DETAIL,
    FRAME
  }

  /** An SVG path about the origin of its figure. */
  public record Shape(Ink ink, String path) {}

  /**
   * A unit, or the frame in which a stream enters or leaves.
   *
   * @param type empty for a frame
   * @param body what its shapes cover
   */
  public record Figure(
      String name,
      String type,
      String fill,
      Spot origin,
      boolean mirrored,
      Box body,
      List<Shape> shapes,
      List<Label> labels) {
    /** The SVG transform of its shapes. */
    public String transform() {
      return "translate(" + origin.x() + " " + origin.y() + (mirrored ? ") scale(-1 1)" : ")");
    }
  }

  /**
   * A stream.
   *
   * @param path as SVG, with a gap where it passes under another
   * @param arrows the SVG path of its arrowheads
   * @param number where its number stands
   */
  public record Pipe(
      String stream,
      boolean isRecycle,
      List<Spot> corners,
      String path,
      String arrows,
      Spot number,
      List<Label> labels) {}
}
