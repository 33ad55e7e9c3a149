package org.naphthatwin.workbench.study.internal.vectors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.naphthatwin.workbench.study.internal.severity.Operation.State;
import org.naphthatwin.workbench.study.internal.severity.Operation.Unreached;

/** A base case, and for each delta its slopes and how far they hold. */
public final class YieldVectors {
  private static final int MOST_DELTAS = 40;
  private static final List<Integer> TRIED_STEPS = List.of(1, 2, 3, 4, 6, 8);

  /**
   * One end of a linear range.
   *
   * @param steps from the base to the last point that was found on the line
   */
  record Reach(int steps, String reason) {}

  /**
   * One delta vector.
   *
   * @param changes of each item, for one step; none if neither side has a result
   * @param tried the points that were solved, by their steps from the base
   */
  record Shift(
      Delta delta, List<Double> changes, Reach down, Reach up, Map<Integer, State> tried) {}

  final Operation unit;
  final Slate slate;
  final OptionalDouble octane;
  final double tolerance;
  final State base;
  final List<Shift> shifts;

  /** Each delta is NAME=STEP; with none, it takes the usual ones. */
  public YieldVectors(
      Operation unit,
      OptionalDouble asked,
      List<String> deltas,
      double tolerance,
      List<Variable> shown) {
    this.unit = unit;
    this.tolerance = tolerance;
    slate = new Slate(unit, shown);
    State present = unit.present();
    boolean reforms =
        present.get(unit.model().variables().get(Owner.CASE, Kind.HYDROGEN_CONSUMPTION)) < 0;
    octane =
        asked.isEmpty() && (reforms || unit.hasOwnTarget())
            ? OptionalDouble.of(unit.usualOctane(present))
            : asked;
    base =
        slate.balanced(
            octane.isPresent() ? unit.held(present, Map.of(), octane.getAsDouble()) : present);
    List<Delta> read =
        (deltas.isEmpty() ? usual(reforms) : deltas)
            .stream()
                .map(text -> Delta.read(text, unit, base, octane))
                .filter(delta -> !deltas.isEmpty() || delta.base() > 0)
                .toList();
    if (read.size() > MOST_DELTAS
        || read.stream().map(delta -> delta.field().name()).distinct().count() < read.size()) {
      throw new BadInputException(
          "--delta: expected at most " + MOST_DELTAS + " deltas, each once");
    }
    shifts = read.parallelStream().map(this::shift).toList();
  }

  private List<String> usual(boolean reforms) {
    return List.of(
        octane.isEmpty() ? Delta.TEMPERATURE + "=1K" : Delta.OCTANE + (reforms ? "=1" : "=0.2"),
        "naphthenes=1%",
        reforms ? "aromatics=1%" : "aromatics=0.25%",
        "heavies=2%",
        Meaning.of(Owner.FEED, Kind.SPACE_VELOCITY).name() + "=0.05x");
  }

  /** The slopes are central differences, or one-sided where one side has no result. */
  private Shift shift(Delta delta) {
    Probes probes = new Probes(delta);
    State below = probes.at(-1).orElse(base);
    State above = probes.at(1).orElse(base);
    int span = probes.solved.size();
    List<Double> changes =
        span == 0
            ? List.of()
            : slate.items().stream().map(item -> (item.at(above) - item.at(below)) / span).toList();
    Reach down = reach(probes, changes, -1);
    Reach up = reach(probes, changes, 1);
    probes.solved.put(0, base);
    return new Shift(delta, changes, down, up, probes.solved);
  }

  private Reach reach(Probes probes, List<Double> changes, int sign) {
    int reached = 0;
    for (int count : TRIED_STEPS) {
      int steps = sign * count;
      Optional<State> state = probes.at(steps);
      Optional<String> end =
          state.isPresent()
              ? departure(state.get(), changes, steps)
              : Optional.ofNullable(probes.failures.get(steps));
      if (end.isPresent()) {
        return new Reach(reached, end.get());
      }
      reached = steps;
    }
    return new Reach(reached, "not tried further");
  }

  /** A range also ends where the unit meets trouble that the base does not have. */
  private Optional<String> departure(State state, List<Double> changes, int steps) {
    List<Slate.Item> items = slate.items();
    for (int i = 0; i < items.size(); i++) {
      Slate.Item item = items.get(i);
      if (Math.abs(item.at(state) - item.at(base) - steps * changes.get(i))
          > item.allowance() * tolerance) {
        return Optional.of(item.field().name() + " curves");
      }
    }
    return state.problems().stream()
        .filter(problem -> problem.kind() != Problem.Kind.OUTSIDE_CALIBRATION)
        .filter(
            problem ->
                base.problems().stream().noneMatch(known -> known.topic().equals(problem.topic())))
        .map(
            problem ->
                problem.kind() == Problem.Kind.OUTSIDE_WINDOW
                    ? problem.variable() + " leaves the catalyst's window"
                    : problem.text())
        .findFirst();
  }

  /** Solves each point along a delta once. */
  private final class Probes {
    final Delta delta;
    final Map<Integer, State> solved = new TreeMap<>();
    final Map<Integer, String> failures = new HashMap<>();

    Probes(Delta delta) {
      this.delta = delta;
    }

    Optional<State> at(int steps) {
      if (!solved.containsKey(steps) && !failures.containsKey(steps)) {
        try {
          solved.put(steps, slate.balanced(delta.moved().apply(steps * delta.step())));
        } catch (Unreached | SolverException | BadInputException e) {
          failures.put(steps, String.valueOf(e.getMessage()));
        }
      }
      return Optional.ofNullable(solved.get(steps));
    }
  }
}
