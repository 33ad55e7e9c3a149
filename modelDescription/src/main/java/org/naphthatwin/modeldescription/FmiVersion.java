package org.naphthatwin.modeldescription;

import org.naphthatwin.input.BadInputException;

/** A version of the Functional Mock-up Interface. */
public enum FmiVersion {
  FMI2,
  FMI3;

  /** The version with this major number. */
  public static FmiVersion of(int number) {
    return switch (number) {
      case 2 -> FMI2;
      case 3 -> FMI3;
      default -> throw new BadInputException("expected FMI version 2 or 3, found " + number);
    };
  }

  /** The number as a description states it, such as {@code 2.0}. */
  public String number() {
    return this == FMI2 ? "2.0" : "3.0";
  }
}
