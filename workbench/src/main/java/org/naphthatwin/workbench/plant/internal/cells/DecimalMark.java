package org.naphthatwin.workbench.plant.internal.cells;

/** What parts a number's whole from its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
