package org.naphthatwin.flowsheet.internal.unit;

/**
 * How a flow diagram draws a type of unit: a rounded outline about the origin.
 *
 * @param detail the SVG path of the lines inside the outline
 */
public record Symbol(int halfWidth, int halfHeight, String fill, String detail) {
  public static final String STEEL = "#eef2f6";
  public static final String COIL = "M-14 0H-8L-3-7 3 7 8 0H14";

  /** Whether it has a top and a bottom. */
  public boolean isVessel() {
    return halfHeight > halfWidth;
  }
}
