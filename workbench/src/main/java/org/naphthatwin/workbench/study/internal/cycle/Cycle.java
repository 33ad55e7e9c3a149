package org.naphthatwin.workbench.study.internal.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.severity.Operation.State;
import org.naphthatwin.workbench.study.internal.severity.Operation.Unreached;

/**
 * A run at one octane number, from today to the first limit.
 *
 * @param days from today's to the last within the limits; none if today is already beyond one
 * @param reason what ends it, in words
 */
public record Cycle(double octane, List<Day> days, End end, String reason) {
  /** Where semi-regenerative reformers usually end a run, by experience. */
  public static final double USUAL_END = 798.15;

  public static final double USUAL_HORIZON = 3650 * Operation.DAY;

  private static final double FIRST_STEP = 10 * Operation.DAY;
  private static final double RISE_OF_A_STEP = 3;
  private static final double FINEST_STEP = 0.25 * Operation.DAY;
  private static final double FINEST_SHARE = 2e-3;
  private static final int LEAST_STEPS = 10;
  private static final String NO_LIMIT = "no limit is reached";

  /** What ends a run. */
  public enum End {
    LIMIT,
    /** No limit is met in the time that was looked at. */
    HORIZON,
    /** The model has no answer beyond it, so the run may be longer. */
    NO_RESULT
  }

  public record Day(double seconds, State state) {}

  /**
   * What a run must stay within, besides the heaters' duties and the catalyst's window.
   *
   * @param endTemperature the greatest average inlet temperature, if the user states one
   */
  public record Bounds(OptionalDouble endTemperature, List<Range> limits, double horizon) {
    public static final Bounds USUAL = new Bounds(OptionalDouble.empty(), List.of(), USUAL_HORIZON);

    /** A case's window on WAIT takes the place of the usual end. */
    double end(Operation unit) {
      boolean stated =
          unit.window().keySet().stream()
              .map(variable -> unit.model().variables().meaning(variable).kind())
              .anyMatch(kind -> kind == Kind.WAIT || kind == Kind.REACHED_WAIT);
      return endTemperature.orElse(
          unit.cokesBySeverity() && !stated ? USUAL_END : Double.POSITIVE_INFINITY);
    }
  }

  /** Whether the case has a law of coking, poisoning or half-life. */
  public static boolean ages(Model model) {
    return !model.variables().all(Kind.REMAINING_ACTIVITY).isEmpty();
  }

  public double daysLeft() {
    return days.isEmpty() ? 0 : days.get(days.size() - 1).seconds() / Operation.DAY;
  }

  /** Steps so that the inlets rise by about 3 K each time, and halves its way up to the limit. */
  public static Cycle run(Operation unit, State present, double octane, Bounds bounds) {
    List<Day> days = new ArrayList<>();
    Consumer<State> limits = state -> checkHeat(unit, bounds, state);
    Day last = new Day(0, present);
    double step = 0;
    double risePerSecond = 0;
    End end = End.HORIZON;
    String reason = NO_LIMIT;
    do {
      try {
        State next = unit.later(last.state(), step, octane, risePerSecond * step, limits);
        checkOutputs(unit, bounds, next);
        double rise = next.shift() - last.state().shift();
        risePerSecond = step > 0 ? rise / step : 0;
        last = new Day(last.seconds() + step, next);
        if (end == End.HORIZON) {
          days.add(last);
          step =
              step > 0
                  ? step * Math.min(3, RISE_OF_A_STEP / Math.max(Math.abs(rise), 1e-9))
                  : FIRST_STEP;
          step = Math.min(Math.max(step, FINEST_STEP), bounds.horizon() / LEAST_STEPS);
          step = Math.min(step, bounds.horizon() - last.seconds());
          continue;
        }
        if (step <= finest(last)) {
          // A long step may fail for its length alone, so only a short one can end the run.
          end = End.HORIZON;
          reason = NO_LIMIT;
          step = Math.min(step, bounds.horizon() - last.seconds());
          continue;
        }
      } catch (Unreached | SolverException | BadInputException e) {
        end = e instanceof Unreached ? End.LIMIT : End.NO_RESULT;
        reason = String.valueOf(e.getMessage());
      }
      step = step > finest(last) ? step / 2 : 0;
    } while (step > 1e-3);
    if (!days.isEmpty() && last.seconds() > days.get(days.size() - 1).seconds()) {
      days.add(last);
    }
    return new Cycle(octane, List.copyOf(days), end, reason);
  }

  private static double finest(Day day) {
    return Math.max(FINEST_STEP, FINEST_SHARE * day.seconds());
  }

  /** What a hotter unit would break too. */
  private static void checkHeat(Operation unit, Bounds bounds, State state) {
    for (Layout.Equipment heater : unit.model().layout().units()) {
      if (heater.type().equals("heater")
          && state.problems().stream()
              .anyMatch(
                  each ->
                      each.kind() == Problem.Kind.AT_LIMIT && each.unit().equals(heater.name()))) {
        throw new Unreached(heater.name() + " reaches its greatest duty");
      }
    }
    if (unit.averageInlet(state) > bounds.end(unit)) {
      throw new Unreached(
          "the inlets reach their end-of-run temperature, "
              + Quantity.TEMPERATURE.show(bounds.end(unit)));
    }
    unit.window()
        .forEach(
            (variable, most) -> {
              if (state.get(variable) > most) {
                throw new Unreached(
                    variable.name()
                        + " reaches the catalyst's limit, "
                        + variable.quantity().show(most));
              }
            });
  }

  private static void checkOutputs(Operation unit, Bounds bounds, State state) {
    for (Range limit : bounds.limits()) {
      Variable variable = unit.model().variables().get(limit.name());
      double value = state.get(variable);
      if (value < limit.least() || value > limit.most()) {
        double passed = value < limit.least() ? limit.least() : limit.most();
        throw new Unreached(
            limit.name() + " reaches its limit, " + variable.quantity().show(passed));
      }
    }
  }

  /** Why the pace of aging may not be this plant's; empty if the case states a rate of its own. */
  public static Optional<String> doubt(Model model, State state) {
    boolean fitted =
        model.variables().all(Kind.COKING_RATE).stream().anyMatch(rate -> state.get(rate) != 1);
    return fitted
        ? Optional.empty()
        : Optional.of(
            model.variables().all(Kind.COKING_RATE).isEmpty()
                ? "the pace of aging is the case's, and is not learned from the plant"
                : "the rate of coking has not been fitted to a cycle of this plant (calibrate --free coking)");
  }
}
