package org.naphthatwin.workbench.plant.internal.tables;

/** A sheet whose layout is understood. */
public interface Table {
  /** The line to name in errors about the columns. */
  int headerLine();

  boolean hasTimes();

  /** Starts the one pass. All columns are known when this returns. */
  Readings readings();
}
