package org.naphthatwin.workbench.cases;

import org.naphthatwin.input.Quantity;

/** The ways to say how much is fed. */
enum FeedRate {
  LHSV("feed.LHSV", Quantity.RATE, Basis.VOLUME, false),
  VOLUME("feed.volumeFlow", Quantity.VOLUME_FLOW, Basis.VOLUME, false),
  MASS("feed.massFlow", Quantity.MASS_FLOW, Basis.MASS, true),
  MOLAR("feed.molarFlow", Quantity.MOLAR_FLOW, Basis.MOLE, true),
  CHARGE_MASS("feed.chargeMassFlow", Quantity.MASS_FLOW, Basis.MASS, false),
  CHARGE_MOLAR("feed.chargeMolarFlow", Quantity.MOLAR_FLOW, Basis.MOLE, false);

  private final String variable;
  private final Quantity quantity;
  private final Basis basis;
  private final boolean countsHydrogen;

  FeedRate(String variable, Quantity quantity, Basis basis, boolean countsHydrogen) {
    this.variable = variable;
    this.quantity = quantity;
    this.basis = basis;
    this.countsHydrogen = countsHydrogen;
  }

  String variable() {
    return variable;
  }

  Quantity quantity() {
    return quantity;
  }

  Basis basis() {
    return basis;
  }

  boolean countsHydrogen() {
    return countsHydrogen;
  }
}
