package org.naphthatwin.workbench.cases;

import java.util.Arrays;
import java.util.Optional;
import org.naphthatwin.model.Kind;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.UnitSpelling;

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

  /** The basis of a unit such as {@code wt%}, in any usual spelling. */
  public static Optional<Basis> ofUnit(String unit) {
    String plain = UnitSpelling.standard(unit).replace("frac", "%");
    return Arrays.stream(values()).filter(basis -> basis.symbol.equals(plain)).findFirst();
  }

  static Optional<Basis> ofShare(Kind kind) {
    return Arrays.stream(values()).filter(basis -> basis.share() == kind).findFirst();
  }

  /** Percent on this basis, as laboratories write it. */
  public String symbol() {
    return symbol;
  }

  /** The kind of a species' share on this basis. */
  Kind share() {
    return switch (this) {
      case MOLE -> Kind.MOLE_FRACTION;
      case MASS -> Kind.MASS_FRACTION;
      case VOLUME -> Kind.VOLUME_FRACTION;
    };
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
