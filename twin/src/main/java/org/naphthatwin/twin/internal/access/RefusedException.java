package org.naphthatwin.twin.internal.access;

import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.slf4j.LoggerFactory;

/** A request that was not carried out. The message is fit to show to whoever made it. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Refusal reason;

  RefusedException(Refusal reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Any failure as a refusal, in which bad input has the given reason. */
  public static RefusedException of(RuntimeException failure, Refusal badInput) {
    if (failure instanceof RefusedException refused) {
      return refused;
    }
    if (!(failure instanceof BadInputException || failure instanceof SolverException)) {
      // Nobody foresaw it, so its client's one line would be all that is known of it.
      LoggerFactory.getLogger(RefusedException.class).error("A request failed", failure);
    }
    Refusal reason = failure instanceof BadInputException ? badInput : Refusal.FAILED;
    RefusedException refused = reason.because(String.valueOf(failure.getMessage()));
    refused.initCause(failure);
    return refused;
  }

  public Refusal reason() {
    return reason;
  }
}
