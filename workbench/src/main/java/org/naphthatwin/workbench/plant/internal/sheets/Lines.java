package org.naphthatwin.workbench.plant.internal.sheets;

import org.jspecify.annotations.Nullable;

/** One pass over the rows of a sheet that hold something. */
public interface Lines extends AutoCloseable {
  int MOST_CELLS = 16_384;

  /** Null after the last. */
  @Nullable Line next();

  @Override
  void close();
}
