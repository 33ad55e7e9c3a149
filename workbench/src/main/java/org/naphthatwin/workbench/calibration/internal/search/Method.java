package org.naphthatwin.workbench.calibration.internal.search;

/** How a minimum is searched for. */
public enum Method {
  LEVENBERG_MARQUARDT,
  COBYLA,
  NELDER_MEAD,
  SQP;

  /** Moves the position to the least loss found, and tells whether the search converged. */
  public boolean minimize(Loss loss, Position position) {
    return switch (this) {
      case LEVENBERG_MARQUARDT -> new LevenbergMarquardt(loss, position).minimize(0);
      case COBYLA -> new LibrarySearch(loss, position).cobyla();
      case NELDER_MEAD -> new LibrarySearch(loss, position).nelderMead();
      case SQP -> new LibrarySearch(loss, position).sqp();
    };
  }
}
