package org.naphthatwin.workbench.study;

import java.util.List;
import java.util.Map;
import org.naphthatwin.model.Model;

/**
 * Finds the best steady operating point within bounds on inputs and limits on outputs. Immutable.
 *
 * <pre>{@code
 * Optimum best =
 *     new Optimizer(model, Objective.RON, List.of(new Range("feed.T", 410, 460)))
 *         .withLimits(List.of(Range.atMost("product.benzene", 0.005)))
 *         .solve();
 * }</pre>
 *
 * <p>It screens the box of the bounds with a Halton sequence, and refines the best few points with
 * Powell's COBYLA. The same problem gives the same answer. An optimum meets its limits exactly.
 */
public final class Optimizer {
  private final Model model;
  private final Objective objective;
  private final List<Range> bounds;
  private final List<Range> limits;
  private final Map<String, Double> values;

  /**
   * Each bound names something that {@code Inputs} accepts, such as feed.T or feed.LHSV. Names
   * joined by + take one value.
   */
  public Optimizer(Model model, Objective objective, List<Range> bounds) {
    this(model, objective, bounds, List.of(), Map.of());
  }

  private Optimizer(
      Model model,
      Objective objective,
      List<Range> bounds,
      List<Range> limits,
      Map<String, Double> values) {
    this.model = model;
    this.objective = objective;
    this.bounds = List.copyOf(bounds);
    this.limits = List.copyOf(limits);
    this.values = Map.copyOf(values);
  }

  public Optimizer withLimits(List<Range> limits) {
    return new Optimizer(model, objective, bounds, limits, values);
  }

  /** Starts from these inputs and parameters, such as a twin's present ones, not the case's. */
  public Optimizer withValues(Map<String, Double> values) {
    return new Optimizer(model, objective, bounds, limits, values);
  }

  /**
   * Solves the model some hundred times.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Optimum solve() {
    return new Search(model, objective, bounds, limits, values).run();
  }

  public Objective objective() {
    return objective;
  }

  public List<Range> bounds() {
    return bounds;
  }

  public List<Range> limits() {
    return limits;
  }
}
