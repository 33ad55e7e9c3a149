package org.naphthatwin.thermo;

/**
 * A cubic equation of state, P = RT / (v - b) - a(T) / ((v + d1 b) (v + d2 b)), with Soave's a(T) =
 * a(Tc) (1 + m (1 - sqrt(T / Tc)))^2 and no volume shift.
 *
 * <p>Sources: G. Soave, "Equilibrium constants from a modified Redlich-Kwong equation of state",
 * Chemical Engineering Science 27 (1972) 1197-1203; D.-Y. Peng and D. B. Robinson, "A new
 * two-constant equation of state", Ind. Eng. Chem. Fundam. 15 (1976) 59-64.
 */
public enum EquationOfState {
  /** Soave-Redlich-Kwong (1972). */
  SRK(0.4274802335403414, 0.08664034996495772, 1, 0, 0.480, 1.574, -0.176),
  /** Peng-Robinson (1976). */
  PR(
      0.4572355289213822,
      0.07779607390388846,
      1 + Math.sqrt(2),
      1 - Math.sqrt(2),
      0.37464,
      1.54226,
      -0.26992);

  final double omegaA;
  final double omegaB;
  final double delta1;
  final double delta2;
  private final double m0;
  private final double m1;
  private final double m2;

  EquationOfState(
      double omegaA, double omegaB, double delta1, double delta2, double m0, double m1, double m2) {
    this.omegaA = omegaA;
    this.omegaB = omegaB;
    this.delta1 = delta1;
    this.delta2 = delta2;
    this.m0 = m0;
    this.m1 = m1;
    this.m2 = m2;
  }

  double alphaSlope(double acentricFactor) {
    return m0 + acentricFactor * (m1 + acentricFactor * m2);
  }

  /** At the critical point the cubic has a triple root, which is a third of the roots' sum. */
  double criticalZ() {
    return (1 - (delta1 + delta2 - 1) * omegaB) / 3;
  }
}
