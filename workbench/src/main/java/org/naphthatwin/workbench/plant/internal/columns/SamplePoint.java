package org.naphthatwin.workbench.plant.internal.columns;

import org.naphthatwin.model.Owner;

/** Where an analysis was taken. */
public enum SamplePoint {
  FEED,
  PRODUCT;

  Owner stream() {
    return this == FEED ? Owner.FEED : Owner.PRODUCT;
  }
}
