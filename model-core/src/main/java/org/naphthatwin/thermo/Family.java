package org.naphthatwin.thermo;

/** The chemical class of a species, as a refinery laboratory reports it. */
public enum Family {
  NORMAL_PARAFFIN,
  ISO_PARAFFIN,
  NAPHTHENE,
  AROMATIC,
  HYDROGEN,
  OTHER
}
