package org.naphthatwin.fmu.engine;

import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.modeldescription.internal.UnusableValueException;

/** What becomes of a value outside its range, as a partner's rounding or a solver's trial gives. */
final class Admission {
  /** Of the end of a range, or of 1 if that is larger. */
  private static final double ROUNDING_AT_END = 1e-12;

  /** Of all that the case feeds, from which a partner may have subtracted to get a flow. */
  private static final double ROUNDING_OF_FLOWS = 1e-9;

  private Admission() {}

  static boolean isInRange(Variable variable, double value) {
    return value >= variable.min() && value <= variable.max();
  }

  /** The value that the model is to take. One that nothing can stand in for comes back as it is. */
  static double admitted(Variables table, Variable variable, double value) {
    if (isInRange(variable, value) || !Double.isFinite(value)) {
      return value;
    }
    double end = value < variable.min() ? variable.min() : variable.max();
    boolean rounded = Math.abs(value - end) <= ROUNDING_AT_END * Math.max(1, Math.abs(end));
    return rounded || (value < 0 && end == 0 && isAmount(table, variable)) ? end : value;
  }

  static UnusableValueException refusal(Variable variable, double value) {
    try {
      variable.check(value);
    } catch (BadInputException e) {
      return new UnusableValueException(e);
    }
    throw new IllegalArgumentException(variable.name() + " is in range");
  }

  /** Whether a value that was admitted as zero lay further below it than rounding explains. */
  static boolean isClearlyNegative(Variables table, Variable variable, double value) {
    double total = 0;
    for (Variable other : table) {
      if (other.quantity() == variable.quantity() && isAmount(table, other)) {
        total += other.start();
      }
    }
    return variable.min() == 0 && value < -ROUNDING_OF_FLOWS * Math.max(1, total);
  }

  /** A flow, or the share of something in one. */
  private static boolean isAmount(Variables table, Variable variable) {
    Quantity quantity = variable.quantity();
    Kind kind = table.meaning(variable).kind();
    return quantity == Quantity.MOLAR_FLOW
        || quantity == Quantity.MASS_FLOW
        || quantity == Quantity.VOLUME_FLOW
        || kind == Kind.MOLE_FRACTION
        || kind == Kind.MASS_FRACTION
        || kind == Kind.POISON;
  }
}
