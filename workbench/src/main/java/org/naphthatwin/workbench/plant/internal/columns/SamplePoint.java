package org.naphthatwin.workbench.plant.internal.columns;

/** Where an analysis was taken. */
public enum SamplePoint {
  FEED,
  PRODUCT
}
