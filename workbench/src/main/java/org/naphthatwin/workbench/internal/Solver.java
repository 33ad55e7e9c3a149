package org.naphthatwin.workbench.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.internal.Trace;

/** Solves a steady model at many points, on every core. Each starts from the case's own values. */
public final class Solver {
  private final Model model;
  private final List<Variable> variables;
  private final Queue<Simulation> idle = new ConcurrentLinkedQueue<>();

  /** Each {@link Point} will hold {@code variables}, in this order. */
  public Solver(Model model, List<Variable> variables) {
    this.model = model.steady();
    this.variables = List.copyOf(variables);
  }

  public Point solve(Consumer<Simulation> setUp) {
    Simulation pooled = idle.poll();
    Simulation simulation = pooled == null ? model.newSimulation() : pooled;
    Point point = Point.after(() -> setUp.accept(simulation), simulation, variables);
    simulation.reset();
    idle.add(simulation);
    return point;
  }

  /** One point for each item, in their order. A trace follows one thread, which then does all. */
  public <T> List<Point> solveAll(List<T> items, BiConsumer<T, Simulation> setUp) {
    return (Trace.isOn() ? items.stream() : items.parallelStream())
        .map(item -> solve(simulation -> setUp.accept(item, simulation)))
        .toList();
  }
}
