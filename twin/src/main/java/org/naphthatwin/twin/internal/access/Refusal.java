package org.naphthatwin.twin.internal.access;

/** Why a request was not carried out. A refused request changes nothing. */
public enum Refusal {
  DENIED,
  NOT_FOUND,
  NOT_WRITABLE,
  WRONG_TYPE,
  OUT_OF_RANGE,
  /** An argument is missing, surplus or makes no sense. */
  INVALID_ARGUMENT,
  /** The request does not apply at present. */
  INVALID_STATE,
  /** Too many requests are waiting; the same one may succeed later. */
  BUSY,
  /** The request was sound, but a solver or the disk failed. */
  FAILED;

  /** An exception for the caller to throw. */
  public RefusedException because(String message) {
    return new RefusedException(this, message);
  }
}
