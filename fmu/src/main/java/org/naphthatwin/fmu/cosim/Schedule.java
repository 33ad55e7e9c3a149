package org.naphthatwin.fmu.cosim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/** The fixed step of a run, its length, and the changes made along it. */
final class Schedule {
  private static final int MOST_STEPS = 10_000_000;

  private record Change(Pin pin, double value) {}

  private final double step;
  private final int steps;
  private final Map<Integer, List<Change>> changes = new HashMap<>();

  Schedule(Node root) {
    step = root.get("step").value(Quantity.TIME, 1e-6, 1e7);
    steps = inSteps(root.get("stop"), MOST_STEPS);
  }

  double step() {
    return step;
  }

  int steps() {
    return steps;
  }

  /** The time after so many steps, without the rounding that shows 0.3 as 0.30000000000000004. */
  double shownTime(int index) {
    return BigDecimal.valueOf(index * step).round(new MathContext(15)).doubleValue();
  }

  private int inSteps(Node time, int most) {
    double count = time.value(Quantity.TIME, 0, most * step * (1 + 1e-12)) / step;
    if (Math.abs(count - Math.rint(count)) > 1e-6) {
      throw time.expected("a whole number of steps of " + Quantity.TIME.show(step));
    }
    return (int) Math.rint(count);
  }

  void addChange(Node change, Map<String, Member> members, List<Inlet> inlets) {
    change.allowKeys("at", "set");
    int at = inSteps(change.get("at"), Math.max(0, steps - 1));
    for (Map.Entry<String, Node> entry : change.get("set").entries().entrySet()) {
      Node value = entry.getValue();
      for (Pin pin : Pin.matching(entry.getKey(), value, members).values()) {
        if (!pin.port().canChange()) {
          throw value.error(pin.name() + " is neither an input nor a tunable parameter");
        }
        if (inlets.stream().anyMatch(inlet -> inlet.pin().equals(pin) && !inlet.adds())) {
          throw value.error(pin.name() + " is connected, so the change would have no effect");
        }
        changes
            .computeIfAbsent(at, k -> new ArrayList<>())
            .add(new Change(pin, pin.port().read(value)));
      }
    }
  }

  /** Makes the changes that hold from the start of this step on. */
  void applyChanges(int index) {
    for (Change change : changes.getOrDefault(index, List.of())) {
      change.pin.member().setOwnValue(change.pin.port(), change.value);
    }
  }
}
