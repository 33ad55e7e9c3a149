package org.naphthatwin.twin.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.event.Trigger;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * An alarm on the most extreme of some variables of one quantity. All values are SI.
 *
 * @param sign 1 for a high limit, -1 for a low one
 * @param deadband how far back inside the limit the value must come, to clear the alarm
 */
record LimitAlarm(
    Trigger trigger, List<Variable> watched, int sign, double limit, double deadband) {
  void check(ToDoubleFunction<Variable> values, double seconds) {
    Variable worst = watched.get(0);
    double excess = Double.NEGATIVE_INFINITY;
    for (Variable variable : watched) {
      double candidate = sign * (values.applyAsDouble(variable) - limit);
      if (candidate > excess) {
        excess = candidate;
        worst = variable;
      }
    }
    Cause now = cause(worst, values.applyAsDouble(worst));
    // With no value known, there is no ground either to raise the alarm or to clear it.
    if (Double.isFinite(excess)) {
      boolean beyond = excess > (trigger.isActive() ? -deadband : 0);
      trigger.update(beyond ? Optional.of(now) : Optional.empty(), seconds);
    }
    trigger.observe(now);
  }

  private Cause cause(Variable variable, double value) {
    Quantity quantity = variable.quantity();
    return new Cause(
        variable.name()
            + (sign > 0 ? " rose above " : " fell below ")
            + Numbers.reading(quantity, limit),
        variable.name()
            + (Double.isFinite(value)
                ? " is " + Numbers.reading(quantity, value)
                : " is not known"),
        List.of(ModelPoints.PREFIX + variable.name()));
  }
}
