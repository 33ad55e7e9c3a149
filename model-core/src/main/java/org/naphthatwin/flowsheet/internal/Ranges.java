package org.naphthatwin.flowsheet.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.problem.Problem;

/** The ranges that a case was calibrated on, and its catalyst's operating window. */
final class Ranges {
  // A limit written to six digits must not flag the very day that it came from.
  private static final double ROUNDING = 1e-5;

  private static final Form PAIRS = new Form.MapOf(new Form.ListOf(Form.Plain.MEASURE));
  private static final Key CALIBRATED =
      Key.of(
          "calibrated",
          PAIRS,
          "The [least, greatest] of each variable that the case was calibrated on.");
  private static final Key CATALYST =
      Key.of("catalyst", PAIRS, "The [least, greatest] of each variable in the catalyst's window.");

  static final Keys KEYS = Keys.of(CALIBRATED, CATALYST);

  private record Range(
      Variable variable, double least, double most, Problem.Kind kind, String unit) {
    boolean excludes(double[] values) {
      double value = values[variable.index()];
      return value < least - ROUNDING * Math.abs(least) || value > most + ROUNDING * Math.abs(most);
    }

    Problem warning(double value) {
      Quantity quantity = variable.quantity();
      String range =
          kind == Problem.Kind.OUTSIDE_WINDOW
              ? "the catalyst's operating window"
              : "the range that the case was calibrated on";
      return new Problem(
          kind,
          unit,
          variable.name(),
          (variable.name() + " is " + quantity.show(value) + ", outside " + range)
              + (" (" + quantity.show(least) + " to " + quantity.show(most) + ")"));
    }
  }

  private final List<Range> ranges = new ArrayList<>();

  Ranges(Node section, Variables variables) {
    KEYS.check(section);
    read(CALIBRATED.section(section), variables, Problem.Kind.OUTSIDE_CALIBRATION);
    read(CATALYST.section(section), variables, Problem.Kind.OUTSIDE_WINDOW);
  }

  /** A variable outside both of its ranges counts once. */
  int countOutside(double[] values) {
    // This runs at every step, so the usual answer allocates nothing.
    for (int k = 0; k < ranges.size(); k++) {
      if (ranges.get(k).excludes(values)) {
        return countVariablesOutside(values);
      }
    }
    return 0;
  }

  private int countVariablesOutside(double[] values) {
    Set<Integer> outside = new HashSet<>();
    for (Range range : ranges) {
      if (range.excludes(values)) {
        outside.add(range.variable().index());
      }
    }
    return outside.size();
  }

  List<Problem> warnings(double[] values) {
    List<Problem> warnings = new ArrayList<>();
    for (Range range : ranges) {
      if (range.excludes(values)) {
        warnings.add(range.warning(values[range.variable().index()]));
      }
    }
    return warnings;
  }

  private void read(Node map, Variables variables, Problem.Kind kind) {
    for (Map.Entry<String, Node> entry : map.entries().entrySet()) {
      Node pair = entry.getValue();
      Variable variable = pair.checked(() -> variables.get(entry.getKey()));
      if (pair.items().size() != 2) {
        throw pair.error("expected a list of the least and the greatest value");
      }
      double least = pair.items().get(0).value(variable.quantity());
      double most = pair.items().get(1).value(variable.quantity());
      if (least > most) {
        throw pair.error("expected the least value first");
      }
      Owner owner = variables.meaning(variable).owner();
      ranges.add(
          new Range(
              variable, least, most, kind, owner.type() == Owner.Type.UNIT ? owner.name() : ""));
    }
  }
}
