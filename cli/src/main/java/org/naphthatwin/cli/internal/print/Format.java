package org.naphthatwin.cli.internal.print;

/** How results are printed: a table and CSV in plant units, JSON in SI. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
