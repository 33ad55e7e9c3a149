package org.naphthatwin.reactor.internal;

import org.naphthatwin.thermo.Species;

/** The species that count in a rate, a ratio or a yield. Released variables differ in this. */
public enum Cut {
  /** Yields, the X factor, hydrogen ratios and the poison. */
  HYDROCARBONS(1),

  /** Standard liquid volumes, and so {@code feed.LHSV}: methane has none. */
  C2_PLUS(2),

  /** The reactors' load and space velocity in a scheme, whose loops carry light gas. */
  C4_PLUS(4);

  private final int leastCarbon;

  Cut(int leastCarbon) {
    this.leastCarbon = leastCarbon;
  }

  public boolean holds(Species one) {
    return one.isHydrocarbon() && one.carbon() >= leastCarbon;
  }

  /** What a mole of a species adds to the mass of this cut. */
  public double mass(Species one) {
    return holds(one) ? one.molarMass() : 0;
  }

  /** What a mole of a species adds to the standard liquid volume of this cut. */
  public double volume(Species one) {
    return holds(one) ? Mixture.liquidVolume(one) : 0;
  }
}
