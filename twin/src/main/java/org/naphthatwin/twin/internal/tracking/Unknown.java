package org.naphthatwin.twin.internal.tracking;

import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;

/**
 * A variable that the filter estimates. The filter works on its score: the distance from the case's
 * value in standard deviations, on a logarithmic scale for an activity.
 *
 * @param sd how far it may be from the case's value; for an activity, as a share of that
 * @param drift how far it may wander in a day, growing with the root of time
 * @param memory if finite, the seconds in which it forgets a deviation, and then drift is unused
 * @param sensor the output that it shifts, if it is a sensor's offset
 */
record Unknown(
    Variable variable,
    boolean isActivity,
    double sd,
    double drift,
    double memory,
    Optional<Variable> sensor) {
  static final double DAY = 86400;

  private static final Key SD =
      Key.measure(
          "sd", "How far it may be from the case's value; for an activity, as a share of that.");
  private static final Key DRIFT = Key.measure("drift", "How far it may wander in a day.");
  private static final Key MEMORY =
      Key.amount(
          "memory",
          Quantity.TIME,
          1,
          1e10,
          "The time in which it forgets a deviation, in place of drift.");
  static final Keys KEYS = Keys.of(SD, DRIFT, MEMORY);

  /** The usual settings, if this variable is estimated unless a case says otherwise. */
  static Optional<Unknown> usual(Variable variable, Model model) {
    Meaning meaning = model.variables().meaning(variable);
    double never = Double.POSITIVE_INFINITY;
    if (meaning.kind() == Kind.ACTIVITY && variable.start() > 0) {
      return Optional.of(new Unknown(variable, true, 0.25, 0.01, never, Optional.empty()));
    }
    if (meaning.is(Owner.FEED, Kind.BENZENE_BIAS) && !model.layout().beds().isEmpty()) {
      return Optional.of(new Unknown(variable, false, 0.005, 0, 10 * DAY, Optional.empty()));
    }
    Optional<Variable> sensor =
        meaning.kind() == Kind.THERMOCOUPLE_OFFSET
            ? model
                .variables()
                .find(Meaning.of(meaning.owner(), Kind.THERMOCOUPLE, meaning.number()))
            : Optional.empty();
    return sensor.map(output -> new Unknown(variable, false, 0.3, 0.1, never, sensor));
  }

  static Unknown read(Variable variable, Node node, Model model) {
    KEYS.check(node);
    if (!variable.isSettable()) {
      throw node.error(variable.name() + " is an output; expected an input or a parameter");
    }
    if (DRIFT.isIn(node) && MEMORY.isIn(node)) {
      throw node.error("expected either 'drift' or 'memory', not both");
    }
    Optional<Unknown> usual = usual(variable, model);
    boolean isActivity = isActivity(variable, model);
    Quantity quantity = isActivity ? Quantity.FRACTION : variable.quantity().difference();
    double sd =
        SD.isIn(node) || usual.isEmpty()
            ? SD.node(node).value(quantity, 1e-12, isActivity ? 3 : 1e12)
            : usual.get().sd();
    double memory =
        usual.filter(u -> !DRIFT.isIn(node)).map(Unknown::memory).orElse(Double.POSITIVE_INFINITY);
    return new Unknown(
        variable,
        isActivity,
        sd,
        DRIFT.as(quantity, 0, 1e12).or(usual.map(Unknown::drift).orElse(0.0)).value(node),
        MEMORY.or(memory).value(node),
        usual.flatMap(Unknown::sensor));
  }

  private static boolean isActivity(Variable variable, Model model) {
    Kind kind = model.variables().meaning(variable).kind();
    return (kind == Kind.ACTIVITY || kind == Kind.FAMILY_ACTIVITY) && variable.start() > 0;
  }

  /** Whether it comes and goes, as a feed's benzene does, rather than drifts. */
  boolean isPassing() {
    return Double.isFinite(memory) && !isActivity && sensor.isEmpty();
  }

  Scale scale() {
    return isActivity()
        ? new Scale(true, Math.log(variable.start()), sd)
        : new Scale(false, variable.start(), sd);
  }

  /** The SI value of a score, within the variable's range. */
  double value(double score) {
    double value =
        isActivity() ? variable.start() * Math.exp(sd * score) : variable.start() + sd * score;
    return Math.max(variable.min(), Math.min(variable.max(), value));
  }

  /** The nearest score whose value is within the variable's range. */
  double bounded(double score) {
    double value = value(score);
    double nearest =
        (isActivity() ? Math.log(value / variable.start()) : value - variable.start()) / sd;
    return Double.isFinite(nearest) ? nearest : score;
  }

  /** The share of a deviation that is left after some time. */
  double persistence(double seconds) {
    return Math.exp(-seconds / memory);
  }

  /** The variance that the score gains in that time. */
  double wander(double seconds) {
    return Double.isFinite(memory)
        ? -Math.expm1(-2 * seconds / memory)
        : drift * drift / (sd * sd) * seconds / DAY;
  }
}
