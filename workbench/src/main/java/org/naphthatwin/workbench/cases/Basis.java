package org.naphthatwin.workbench.cases;

import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;

/** What the shares of an analysis are shares of. */
public enum Basis {
  MOLE("mol%"),
  MASS("wt%"),
  /** Standard liquid volume. */
  VOLUME("vol%");

  private final String symbol;

  Basis(String symbol) {
    this.symbol = symbol;
  }

  /** Percent on this basis, as laboratories write it. */
  public String symbol() {
    return symbol;
  }

  /** How much one mole counts: 1, its kg, or its m3 (0 for a gas that has no liquid density). */
  public double perMole(Species species) {
    return switch (this) {
      case MOLE -> 1;
      case MASS -> species.molarMass();
      case VOLUME -> Mixture.liquidVolume(species);
    };
  }
}
