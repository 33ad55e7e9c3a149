package org.naphthatwin.workbench.study.internal;

/** How results are printed: a table and CSV in plant units, JSON in SI. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
