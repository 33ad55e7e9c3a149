package org.naphthatwin.model;

import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;

/**
 * One row of a model's table of variables. All values are SI.
 *
 * @param index the position in the table; it may differ between releases
 * @param reference a positive number that depends on the name alone, and so never changes
 * @param start the case's value of an input or a parameter; 0 for an output
 * @param min the least value that may be set, or that an output is expected to show
 * @param max the greatest such value
 */
public record Variable(
    int index,
    int reference,
    String name,
    Role role,
    Quantity quantity,
    double start,
    double min,
    double max,
    String description) {

  /** What a variable is to the model. */
  public enum Role {
    /** An operating condition, which changes from run to run. */
    INPUT,
    /**
     * A constant of the plant or its catalyst: what calibration fits. It can be set at any time.
     */
    PARAMETER,
    OUTPUT
  }

  public boolean isSettable() {
    return role != Role.OUTPUT;
  }

  /** Refuses a value that this variable cannot be set to. */
  public void check(double value) {
    if (!isSettable()) {
      throw refusal(" is an output and cannot be set");
    }
    if (!(value >= min && value <= max)) {
      throw refusal(
          ": expected a value from "
              + quantity.show(min)
              + " to "
              + quantity.show(max)
              + ", found "
              + quantity.show(value));
    }
  }

  private BadInputException refusal(String afterName) {
    return new BadInputException(new Problem(Problem.Kind.BAD_VALUE, "", name, name + afterName));
  }
}
