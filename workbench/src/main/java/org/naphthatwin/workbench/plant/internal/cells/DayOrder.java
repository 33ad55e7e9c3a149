package org.naphthatwin.workbench.plant.internal.cells;

/** Whether the day or the month comes first in 01/02/2024. */
public enum DayOrder {
  DMY,
  MDY
}
