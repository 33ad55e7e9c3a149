package org.naphthatwin.workbench.internal.table;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;

/** The units in which a table's amounts are written. */
public enum UnitSystem {
  /** Those of a control room, such as degC, bar and kmol/h. */
  PLANT,
  SI;

  public Unit unit(Quantity quantity) {
    return this == SI ? quantity.si() : quantity.display();
  }
}
