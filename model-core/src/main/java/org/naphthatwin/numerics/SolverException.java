package org.naphthatwin.numerics;

import org.naphthatwin.problem.Problem;

/** Valid input for which no answer was found. The message names the unit and the cause. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;

  public SolverException(String message) {
    super(message);
    problem = new Problem(Problem.Kind.NOT_CONVERGED, message);
  }

  public SolverException(String message, Throwable cause) {
    super(message, cause);
    problem = new Problem(Problem.Kind.NOT_CONVERGED, message);
  }

  public SolverException(Problem.Kind kind, String message) {
    this(new Problem(kind, message));
  }

  public SolverException(Problem problem) {
    super(problem.text());
    this.problem = problem;
  }

  public SolverException(Problem problem, Throwable cause) {
    super(problem.text(), cause);
    this.problem = problem;
  }

  /** The message with its kind, unit and variable. */
  public Problem problem() {
    return problem;
  }
}
