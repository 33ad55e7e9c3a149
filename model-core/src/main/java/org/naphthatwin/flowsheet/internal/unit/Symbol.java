package org.naphthatwin.flowsheet.internal.unit;

/**
 * How a flow diagram draws a type of unit, about the origin and with the flow from left to right.
 *
 * @param outline the SVG path that is filled; empty for a rounded one of the given size
 * @param detail the SVG path of the other lines
 */
public record Symbol(
    Form form, int halfWidth, int halfHeight, String fill, String outline, String detail) {
  /** Says where streams meet a symbol. */
  public enum Form {
    /** In at the left and out at the right. */
    INLINE,
    /** Further streams join or leave from above and below. */
    JUNCTION,
    /** One side runs across, and the other up or down. */
    EXCHANGER,
    /** In at the top and out at the bottom. */
    BED,
    /** In at the left; the first outlet at the top, and the second at the bottom. */
    DRUM,
    /** Has a condenser and a reboiler, through which its top and bottoms leave. */
    COLUMN
  }

  public static final String STEEL = "#eef2f6";
  public static final String COIL = "M-14 0H-8L-3-7 3 7 8 0H14";

  static final Symbol BED = new Symbol(Form.BED, 18, 38, "#d5ecf8", "", "");
  static final Symbol COLUMN = new Symbol(Form.COLUMN, 16, 62, STEEL, "", "");
  static final Symbol DRUM = new Symbol(Form.DRUM, 16, 30, STEEL, "", "M-16 10H16M-8 15H8M-3 20H3");
  static final Symbol SEPARATOR =
      new Symbol(Form.DRUM, 16, 24, STEEL, "M-16-24H16V24H-16Z", "M-16 24L16-24");
  static final Symbol ADSORBER =
      new Symbol(Form.DRUM, 16, 32, "#f3e6f0", "", "M-16-16H16M-16 16H16L0-16-16 16");
  static final Symbol EXCHANGER =
      new Symbol(Form.EXCHANGER, 16, 16, STEEL, "", "M-16 0H-10L-4-8 4 8 10 0H16");
  static final Symbol HEATER =
      new Symbol(
          Form.INLINE,
          16,
          24,
          "#fbe3d0",
          "M-16 24V-8L-5-16V-24H5V-16L16-8V24Z",
          "M-16 0H-11L-7-6-2 6 2-6 7 6 11 0H16M0 21Q-7 18 0 10Q7 18 0 21");
  static final Symbol COOLER =
      new Symbol(Form.INLINE, 16, 16, "#dcf1ea", "", "M-14 16L-2-1 2 3 15-16M8-14L15-16 16-9");
  static final Symbol PUMP =
      new Symbol(
          Form.INLINE,
          13,
          16,
          STEEL,
          "M-8 10A13 13 0 1 1 8 10L12 16H-12Z",
          "M-8 10A13 13 0 0 0 8 10M-5-7L9 0-5 7Z");
  static final Symbol COMPRESSOR =
      new Symbol(Form.INLINE, 17, 18, STEEL, "M-17-18L17-8V8L-17 18Z", "");
  static final Symbol VALVE = new Symbol(Form.INLINE, 12, 12, STEEL, "M-12-8L12 8V-8L-12 8Z", "");
  static final Symbol MIXER = new Symbol(Form.JUNCTION, 9, 9, STEEL, "", "M-5 0H5M0-5V5");
  static final Symbol SPLITTER = new Symbol(Form.JUNCTION, 9, 9, STEEL, "", "M4-5L-5 0 4 5");

  /** A rounded symbol in the line of flow. */
  public Symbol(int halfWidth, int halfHeight, String fill, String detail) {
    this(Form.INLINE, halfWidth, halfHeight, fill, "", detail);
  }
}
