package org.naphthatwin.workbench.plant.internal.columns;

import org.naphthatwin.model.Owner;

/** Where an analysis was taken. */
public record SamplePoint(Owner stream) {
  public static final SamplePoint FEED = new SamplePoint(Owner.FEED);
  public static final SamplePoint PRODUCT = new SamplePoint(Owner.PRODUCT);
}
