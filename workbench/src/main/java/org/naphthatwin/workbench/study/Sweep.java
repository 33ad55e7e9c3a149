package org.naphthatwin.workbench.study;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Inputs;

/**
 * A model solved over a grid of one or two inputs.
 *
 * @param points with the last axis changing fastest
 */
public record Sweep(List<Axis> axes, List<Variable> outputs, List<Point> points) {
  public static final int MOST_POINTS = 1_000_000;

  /** The SI values to give one or more inputs together: anything that {@link Inputs} accepts. */
  public record Axis(List<String> names, List<Double> values) {
    public Axis {
      names = List.copyOf(names);
      values = List.copyOf(values);
    }

    public Axis(String name, List<Double> values) {
      this(List.of(name), values);
    }

    /** The first input, which stands for the axis. */
    public String name() {
      return names.get(0);
    }

    /** Evenly spaced, with both ends. */
    public static Axis over(Range range, int count) {
      if (count < 2 || count > MOST_POINTS) {
        throw new BadInputException(
            range.name() + ": expected from 2 to " + MOST_POINTS + " points");
      }
      return new Axis(
          range.name(),
          IntStream.range(0, count).mapToObj(i -> range.at(i / (count - 1.0))).toList());
    }
  }

  /** Solves every point. One that fails is kept with its reason, and the others still run. */
  public static Sweep run(Model model, List<Axis> axes, List<Variable> outputs) {
    Inputs inputs = new Inputs(model);
    check(inputs, axes);
    int count = axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    Sweep grid = new Sweep(List.copyOf(axes), List.copyOf(outputs), List.of());
    List<Point> points =
        new Solver(model, outputs)
            .solveAll(
                IntStream.range(0, count).boxed().toList(),
                (index, simulation) -> inputs.set(simulation, grid.settings(index)));
    return new Sweep(grid.axes, grid.outputs, points);
  }

  private static void check(Inputs inputs, List<Axis> axes) {
    long count = axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    if (axes.isEmpty() || axes.size() > 2 || count < 1 || count > MOST_POINTS) {
      throw new BadInputException(
          "expected one or two inputs to vary, over 1 to " + MOST_POINTS + " points in all");
    }
    Set<String> seen = new HashSet<>();
    for (Axis axis : axes) {
      for (String name : axis.names()) {
        if (!seen.add(name)) {
          throw new BadInputException(name + " is varied twice");
        }
        if (inputs.quantity(name) != inputs.quantity(axis.name())) {
          throw new BadInputException(name + " cannot take the values of " + axis.name());
        }
        inputs.resolve(Map.of(name, Collections.min(axis.values())));
        inputs.resolve(Map.of(name, Collections.max(axis.values())));
      }
    }
    inputs.resolve(new Sweep(axes, List.of(), List.of()).settings(0));
  }

  /** The values of the inputs at a position in {@link #points}. */
  public Map<String, Double> settings(int position) {
    Map<String, Double> settings = new LinkedHashMap<>();
    int inner = axes.size() > 1 ? axes.get(1).values().size() : 1;
    for (int i = 0; i < axes.size(); i++) {
      double value = axes.get(i).values().get(i == 0 ? position / inner : position % inner);
      axes.get(i).names().forEach(name -> settings.put(name, value));
    }
    return settings;
  }
}
