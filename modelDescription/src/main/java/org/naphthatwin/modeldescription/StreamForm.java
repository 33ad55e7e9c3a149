package org.naphthatwin.modeldescription;

/** How an FMU states what flows in a stream. Totals and fractions count hydrogen too. */
public enum StreamForm {
  /** A molar flow for each species, {@code flow.*}. */
  FLOWS,
  /** {@code massFlow} and {@code massFraction.*}. */
  MASS,
  /** {@code molarFlow} and {@code moleFraction.*}. */
  MOLE
}
