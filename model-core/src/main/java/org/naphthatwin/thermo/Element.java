package org.naphthatwin.thermo;

/** The elements whose atoms are balanced. */
public enum Element {
  C(12.0107e-3),
  H(1.00794e-3),
  N(14.0067e-3),
  O(15.9994e-3),
  S(32.065e-3);

  private final double molarMass;

  Element(double molarMass) {
    this.molarMass = molarMass;
  }

  /** In kg/mol. */
  public double molarMass() {
    return molarMass;
  }
}
