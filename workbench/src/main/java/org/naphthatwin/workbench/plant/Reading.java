package org.naphthatwin.workbench.plant;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row as a layout delivers it: an SI value or a fault for each {@link Column}. */
final class Reading {
  final int line;
  final String label;
  final @Nullable Stamp stamp;
  final double[] values;

  /** Why a value is missing; empty where there is simply none. */
  final String[] faults;

  /** Why the whole row is unusable; empty if it is not. */
  String problem = "";

  Reading(int line, String label, @Nullable Stamp stamp, int columns) {
    this.line = line;
    this.label = label;
    this.stamp = stamp;
    values = new double[columns];
    faults = new String[columns];
    Arrays.fill(values, Double.NaN);
    Arrays.fill(faults, "");
  }
}
