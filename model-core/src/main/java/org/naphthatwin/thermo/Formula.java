package org.naphthatwin.thermo;

/** The atoms in one molecule. */
public record Formula(int carbon, int hydrogen, int nitrogen, int oxygen, int sulfur) {
  public int atoms(Element element) {
    return switch (element) {
      case C -> carbon;
      case H -> hydrogen;
      case N -> nitrogen;
      case O -> oxygen;
      case S -> sulfur;
    };
  }

  /** In kg/mol. It is the sum over the atoms, so that balanced reactions conserve mass exactly. */
  public double molarMass() {
    return carbon * Element.C.molarMass()
        + hydrogen * Element.H.molarMass()
        + nitrogen * Element.N.molarMass()
        + oxygen * Element.O.molarMass()
        + sulfur * Element.S.molarMass();
  }
}
