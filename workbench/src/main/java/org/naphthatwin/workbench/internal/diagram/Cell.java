package org.naphthatwin.workbench.internal.diagram;

/**
 * A word or a number in a diagram.
 *
 * @param text what is written; for a live style, the id of what is read
 * @param width the room that it needs, in pixels
 */
public record Cell(Style style, String text, int width) {
  /** The last three are filled in by the page. */
  public enum Style {
    NAME,
    CAPTION,
    VALUE,
    MEASURED,
    MODELLED,
    LOOP
  }

  /** The widths are those of DejaVu Sans at this size, the widest of the usual screen fonts. */
  public static final int FONT_SIZE = 12;

  private static final int LONGEST = 28;

  /** A long text is cut short. */
  public static Cell of(Style style, String text) {
    String shown =
        text.codePointCount(0, text.length()) <= LONGEST
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
    return new Cell(
        style, shown, (int) Math.ceil(widthOf(shown) * (style == Style.NAME ? 1.15 : 1)));
  }

  public static Cell caption(String text) {
    return of(Style.CAPTION, text);
  }

  public static double widthOf(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Cell::ems).sum();
  }

  private static double ems(int letter) {
    if ("ijlI .,:/".indexOf(letter) >= 0) {
      return 0.32;
    }
    if ("tfr()-".indexOf(letter) >= 0) {
      return 0.41;
    }
    if ("mwMW%@".indexOf(letter) >= 0 || letter > 0x2300 || letter == '…') {
      return 1;
    }
    return Character.isUpperCase(letter) || letter == '−' ? 0.78 : 0.63;
  }
}
