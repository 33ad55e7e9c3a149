package org.naphthatwin.numerics;

/** Valid input for which no answer was found. The message names the unit and the cause. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolverException(String message) {
    super(message);
  }

  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
