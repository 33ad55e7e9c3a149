package org.naphthatwin.workbench.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The SI values to give anything that {@link Inputs} accepts. */
  public record Axis(String name, List<Double> values) {
    public Axis {
      values = List.copyOf(values);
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
    List<String> names = new ArrayList<>();
    long count = 1;
    for (Axis axis : axes) {
      count *= axis.values().size();
      if (names.contains(axis.name())) {
        throw new BadInputException(axis.name() + " is varied twice");
      }
      names.add(axis.name());
    }
    if (axes.isEmpty() || axes.size() > 2 || count < 1 || count > MOST_POINTS) {
      throw new BadInputException(
          "expected one or two inputs to vary, over 1 to " + MOST_POINTS + " points in all");
    }
    for (Axis axis : axes) {
      var values = axis.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
      inputs.resolve(Map.of(axis.name(), values.getMin()));
      inputs.resolve(Map.of(axis.name(), values.getMax()));
    }
    inputs.resolve(new Sweep(axes, List.of(), List.of()).settings(0));
  }

  /** The values of the axes at a position in {@link #points}. */
  public Map<String, Double> settings(int position) {
    Map<String, Double> settings = new LinkedHashMap<>();
    int inner = axes.size() > 1 ? axes.get(1).values().size() : 1;
    settings.put(axes.get(0).name(), axes.get(0).values().get(position / inner));
    if (axes.size() > 1) {
      settings.put(axes.get(1).name(), axes.get(1).values().get(position % inner));
    }
    return settings;
  }
}
