package org.naphthatwin.workbench.internal.report;

/**
 * How a flow diagram draws a type of unit, centered on the origin.
 *
 * @param detail the path of the lines inside its outline
 */
record UnitSymbol(int halfWidth, int halfHeight, String fill, String detail) {
  private static final String ZIGZAG = "M-14 0H-8L-3-7 3 7 8 0H14";
  private static final String STEEL = "#eef2f6";

  static UnitSymbol of(String type) {
    return switch (type) {
      case "bed" -> new UnitSymbol(14, 28, "#d5ecf8", "M-14-16H14L-14 16H14Z");
      case "heater" -> new UnitSymbol(14, 14, "#fde3cf", ZIGZAG);
      case "cooler" -> new UnitSymbol(14, 14, "#d9f2ea", ZIGZAG);
      case "exchanger" -> new UnitSymbol(14, 14, STEEL, ZIGZAG);
      case "flash" -> new UnitSymbol(12, 22, STEEL, "M-12 6H12");
      case "column", "stabilizer" ->
          new UnitSymbol(11, 36, STEEL, "M-11-21H5M11-11H-5M-11 0H5M11 11H-5M-11 21H5");
      case "adsorber" ->
          new UnitSymbol(13, 26, "#f3e6f0", "M-13-14H13M-13 14H13M-13 14L0-14M0 14L13-14");
      case "separator" -> new UnitSymbol(12, 18, STEEL, "M-12 6L12-6");
      case "mixer" -> new UnitSymbol(11, 11, STEEL, "M-5 0H5M0-5V5");
      default -> new UnitSymbol(11, 11, STEEL, "M5-5L-5 0 5 5");
    };
  }

  /** Whether it has a top and a bottom. */
  boolean isVessel() {
    return halfHeight > halfWidth;
  }

  String svg() {
    String stroke = " stroke=\"#1f2933\" stroke-width=\"1.3\"/>";
    return ("<rect x=\""
            + -halfWidth
            + "\" y=\""
            + -halfHeight
            + "\" width=\""
            + 2 * halfWidth
            + "\" height=\""
            + 2 * halfHeight
            + "\"")
        + (" rx=\"" + halfWidth + "\" fill=\"" + fill + "\"" + stroke)
        + ("<path d=\"" + detail + "\" fill=\"none\"" + stroke);
  }
}
