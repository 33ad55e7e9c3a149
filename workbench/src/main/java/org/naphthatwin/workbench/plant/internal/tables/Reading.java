package org.naphthatwin.workbench.plant.internal.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** A row as a layout delivers it: an SI value or a fault for each {@link Column}. */
public final class Reading {
  public final Sheet sheet;
  public final int line;
  public final String label;
  public final @Nullable Stamp stamp;
  public final double[] values;

  /** Why a value is missing; empty where there is simply none. */
  public final String[] faults;

  /** Why the whole row is unusable; empty if it is not. */
  public String problem = "";

  public Reading(Sheet sheet, int line, String label, @Nullable Stamp stamp, int columns) {
    this.sheet = sheet;
    this.line = line;
    this.label = label;
    this.stamp = stamp;
    values = new double[columns];
    faults = new String[columns];
    Arrays.fill(values, Double.NaN);
    Arrays.fill(faults, "");
  }

  public String place() {
    return sheet.place(line);
  }
}
