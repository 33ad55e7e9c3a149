package org.naphthatwin.input;

import org.naphthatwin.problem.Problem;

/** Input that the user can correct. The message says where it is and what was expected. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;

  public BadInputException(String message) {
    super(message);
    problem = new Problem(Problem.Kind.BAD_INPUT, message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    problem = new Problem(Problem.Kind.BAD_INPUT, message);
  }

  public BadInputException(Problem.Kind kind, String message) {
    this(new Problem(kind, message));
  }

  public BadInputException(Problem problem) {
    super(problem.text());
    this.problem = problem;
  }

  public BadInputException(Problem problem, Throwable cause) {
    super(problem.text(), cause);
    this.problem = problem;
  }

  /** The message with its kind, unit and variable. */
  public Problem problem() {
    return problem;
  }
}
