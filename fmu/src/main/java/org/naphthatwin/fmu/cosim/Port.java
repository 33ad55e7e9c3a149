package org.naphthatwin.fmu.cosim;

import java.util.Optional;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Measure;

/**
 * A variable of an FMU. Its values are in its own unit; integers and booleans are held as doubles.
 *
 * @param relative whether its values are differences
 * @param display the unit for reports, which converts to the port's own as a Unit does to SI
 */
record Port(
    String name,
    int reference,
    Type type,
    String causality,
    String variability,
    PortUnit unit,
    boolean relative,
    Unit display,
    Optional<Double> start,
    double min,
    double max) {

  enum Type {
    REAL,
    INTEGER,
    BOOLEAN,
    STRING
  }

  boolean isInput() {
    return causality.equals("input");
  }

  /** Whether a value is in the declared range, or beyond it by no more than rounding. */
  boolean admits(double value) {
    double rounding = 1e-9 * (1 + Math.abs(value));
    return value >= min - rounding && value <= max + rounding;
  }

  boolean canBeSetAtStart() {
    return isInput()
        || causality.equals("parameter")
        || (start.isPresent() && !variability.equals("constant"));
  }

  boolean canChange() {
    return isInput() || (causality.equals("parameter") && variability.equals("tunable"));
  }

  /** Reads a value of the system file, in any unit that fits. */
  double read(Node node) {
    double value =
        switch (type) {
          case REAL -> readReal(node);
          case INTEGER -> node.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
          case BOOLEAN -> node.flag() ? 1 : 0;
          case STRING -> throw node.error(name + " is text, which can be set only under 'values'");
        };
    if (!(value >= min && value <= max && Double.isFinite(value))) {
      throw node.expected("a value from " + show(min) + " to " + show(max));
    }
    return value;
  }

  private double readReal(Node node) {
    if (unit.isUnstated()) {
      return node.number();
    }
    String expected = "a finite number with a unit that converts to " + unit.symbol();
    Measure written = node.measure().orElseThrow(() -> node.expected(expected));
    if (written.unit().equals(unit.symbol()) || (written.unit().isEmpty() && unit.isPlain())) {
      return written.number();
    }
    PortUnit from = unit.alternative(written.unit()).orElseThrow(() -> node.expected(expected));
    return (relative ? from.withoutOffset() : from).convert(written.number(), unit);
  }

  private String show(double value) {
    return (Measure.show(display.fromSi(value)) + " " + display.symbol()).strip();
  }
}
