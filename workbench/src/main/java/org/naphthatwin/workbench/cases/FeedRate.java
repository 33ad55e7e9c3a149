package org.naphthatwin.workbench.cases;

import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/** The ways to say how much is fed. */
enum FeedRate {
  LHSV(Kind.SPACE_VELOCITY, Quantity.RATE, Basis.VOLUME, false),
  VOLUME(Kind.VOLUME_FLOW, Quantity.VOLUME_FLOW, Basis.VOLUME, false),
  MASS(Kind.MASS_FLOW, Quantity.MASS_FLOW, Basis.MASS, true),
  MOLAR(Kind.MOLAR_FLOW, Quantity.MOLAR_FLOW, Basis.MOLE, true),
  CHARGE_MASS(Kind.CHARGE_MASS_FLOW, Quantity.MASS_FLOW, Basis.MASS, false),
  CHARGE_MOLAR(Kind.CHARGE_MOLAR_FLOW, Quantity.MOLAR_FLOW, Basis.MOLE, false);

  private final Kind kind;
  private final Quantity quantity;
  private final Basis basis;
  private final boolean countsHydrogen;

  FeedRate(Kind kind, Quantity quantity, Basis basis, boolean countsHydrogen) {
    this.kind = kind;
    this.quantity = quantity;
    this.basis = basis;
    this.countsHydrogen = countsHydrogen;
  }

  static boolean isOne(Kind kind) {
    return Stream.of(values()).anyMatch(rate -> rate.kind == kind);
  }

  String nameIn(Owner feed) {
    return Meaning.of(feed, kind).name();
  }

  Kind kind() {
    return kind;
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
