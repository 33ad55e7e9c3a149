package org.naphthatwin.workbench.study;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;

/**
 * A model solved over a grid of one or two inputs. Points are numbered from 0, with the last axis
 * changing fastest. Immutable.
 */
public final class Sweep {
  public static final int MOST_POINTS = 1_000_000;

  private final List<Axis> axes;
  private final List<Variable> outputs;
  private final List<Point> points;

  private Sweep(List<Axis> axes, List<Variable> outputs, List<Point> points) {
    this.axes = List.copyOf(axes);
    this.outputs = List.copyOf(outputs);
    this.points = points;
  }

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
    List<Point> points =
        new Solver(model, outputs)
            .solveAll(
                IntStream.range(0, count).boxed().toList(),
                (index, simulation) -> inputs.set(simulation, settings(axes, index)));
    return new Sweep(axes, outputs, points);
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
    inputs.resolve(settings(axes, 0));
  }

  public List<Axis> axes() {
    return axes;
  }

  public List<Variable> outputs() {
    return outputs;
  }

  /** The number of points. */
  public int size() {
    return points.size();
  }

  /** In SI, by position in {@link #outputs}; NaN if the point failed. */
  public double value(int point, int output) {
    return points.get(point).value(output);
  }

  /** The model's, such as for a point outside the calibrated range. */
  public List<String> warnings(int point) {
    return points.get(point).warnings();
  }

  /** The same warnings, each with its kind, unit and variable. */
  public List<Problem> problems(int point) {
    return points.get(point).problems();
  }

  /** Why a point has no result: a {@code BadInputException} or a {@code SolverException}. */
  public Optional<RuntimeException> failure(int point) {
    return points.get(point).failure();
  }

  /** The SI values of the inputs at a point. */
  public Map<String, Double> settings(int point) {
    return settings(axes, point);
  }

  private static Map<String, Double> settings(List<Axis> axes, int position) {
    Map<String, Double> settings = new LinkedHashMap<>();
    int inner = axes.size() > 1 ? axes.get(1).values().size() : 1;
    for (int i = 0; i < axes.size(); i++) {
      double value = axes.get(i).values().get(i == 0 ? position / inner : position % inner);
      axes.get(i).names().forEach(name -> settings.put(name, value));
    }
    return settings;
  }
}
