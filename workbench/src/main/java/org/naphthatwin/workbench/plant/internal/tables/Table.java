package org.naphthatwin.workbench.plant.internal.tables;

import java.util.Optional;

/** A sheet whose layout is understood. */
public interface Table {
  Context context();

  /** The line to name in errors about the columns. */
  int headerLine();

  boolean hasTimes();

  /** Whether rows carry a time, or the number of a day or run. */
  boolean isOrdered();

  boolean hasSamplePoints();

  /** The rows as they stand, where each is a whole reading. */
  Optional<Readings> rows();

  /** Makes a pass over every value. All columns are known when this returns. */
  void pour(Sampler sampler);
}
