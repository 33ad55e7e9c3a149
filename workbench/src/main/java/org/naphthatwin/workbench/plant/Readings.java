package org.naphthatwin.workbench.plant;

import org.jspecify.annotations.Nullable;

/** The rows of a file, whatever its layout. */
@FunctionalInterface
interface Readings {
  /** Null after the last. */
  @Nullable Reading next();
}
