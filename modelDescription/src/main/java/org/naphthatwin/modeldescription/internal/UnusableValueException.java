package org.naphthatwin.modeldescription.internal;

/** A host gave a value that the model cannot take. Nothing has changed, so it may try another. */
public final class UnusableValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnusableValueException(String message) {
    super(message);
  }

  public UnusableValueException(RuntimeException refusal) {
    super(refusal.getMessage(), refusal);
  }
}
