package org.naphthatwin.flowsheet.internal.tower;

/**
 * What is built of a tower. Stages count from 0, the condenser, to the reboiler.
 *
 * @param sideStage {@link #NO_SIDE} if nothing is drawn
 */
public record Shape(int stages, int feedStage, int sideStage, boolean partialCondenser) {
  public static final int NO_SIDE = -1;

  public int reboiler() {
    return stages - 1;
  }

  public boolean hasSide() {
    return sideStage != NO_SIDE;
  }

  /** Whether what leaves this stage upward is the liquid of a total condenser. */
  boolean condensesAll(int stage) {
    return stage == 0 && !partialCondenser;
  }
}
