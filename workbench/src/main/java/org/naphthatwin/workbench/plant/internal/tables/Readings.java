package org.naphthatwin.workbench.plant.internal.tables;

import org.jspecify.annotations.Nullable;

/** The rows of a file, whatever its layout. */
@FunctionalInterface
public interface Readings {
  /** Null after the last. */
  @Nullable Reading next();
}
