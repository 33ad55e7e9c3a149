package org.naphthatwin.workbench.study;

import de.xypron.jcobyla.Cobyla;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.Solver;
import org.naphthatwin.workbench.internal.Together;
import org.naphthatwin.workbench.study.Optimum.Constraint;

/** One run of the {@link Optimizer}, in the unit box of its bounds. */
final class Search {
  private static final int MOST_INPUTS = 20;
  private static final int SCREENED_PER_INPUT = 32;
  private static final int STARTS = 4;
  private static final double FIRST_RADIUS = 0.1;
  private static final double LAST_RADIUS = 1e-6;
  // COBYLA ends a little outside its constraints, so it is given slightly tighter ones.
  private static final double MARGIN = 1e-5;
  private static final double BINDING_SLACK = 1e-3;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Trial(double[] place, Point point) {}

  private final Inputs inputs;
  private final Objective objective;
  private final List<Range> bounds;
  private final Map<Variable, Double> start;
  private final List<Constraint> limits = new ArrayList<>();
  private final List<String> read;
  private final Solver solver;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger solves = new AtomicInteger();
  private final double[] limitScales;
  private double objectiveScale = 1;

  Search(
      Model model,
      Objective objective,
      List<Range> bounds,
      List<Range> limits,
      Map<String, Double> values) {
    inputs = new Inputs(model);
    this.objective = objective;
    this.bounds = bounds;
    start = inputs.resolve(values);
    for (Range limit : limits) {
      Quantity quantity = model.variables().get(limit.name()).quantity();
      Stream.of(false, true)
          .map(upper -> constraint(limit, upper, quantity))
          .filter(end -> Double.isFinite(end.threshold()))
          .forEach(this.limits::add);
    }
    limitScales = new double[this.limits.size()];
    read =
        Stream.concat(objective.variables().stream(), limits.stream().map(Range::name))
            .distinct()
            .toList();
    solver = new Solver(model, read.stream().map(model.variables()::get).toList());
    checkBounds();
  }

  private void checkBounds() {
    List<String> names =
        bounds.stream().flatMap(bound -> Together.names(bound.name()).stream()).toList();
    if (bounds.isEmpty()
        || bounds.size() > MOST_INPUTS
        || names.stream().distinct().count() < names.size()) {
      throw new BadInputException(
          "expected from 1 to " + MOST_INPUTS + " inputs to vary, each once");
    }
    for (Range bound : bounds) {
      String first = Together.first(bound.name());
      for (String name : Together.names(bound.name())) {
        if (inputs.quantity(name) != inputs.quantity(first)) {
          throw new BadInputException(name + " cannot take the values of " + first);
        }
      }
    }
    for (double corner : new double[] {0, 1}) {
      double[] place = new double[bounds.size()];
      Arrays.fill(place, corner);
      inputs.resolve(settings(place), this::startValue);
    }
  }

  private double startValue(Variable variable) {
    return start.getOrDefault(variable, variable.start());
  }

  private static Constraint constraint(Range range, boolean upper, Quantity quantity) {
    double threshold = upper ? range.most() : range.least();
    String text = range.name() + (upper ? " <= " : " >= ") + quantity.show(threshold);
    return new Constraint(range.name(), upper, threshold, text);
  }

  Optimum run() {
    List<Trial> screened = screen();
    objectiveScale = spread(screened, this::merit, 0);
    for (int i = 0; i < limitScales.length; i++) {
      Constraint limit = limits.get(i);
      limitScales[i] = spread(screened, trial -> value(trial, limit.name()), limit.threshold());
    }
    List<Trial> refined = starts(screened).parallelStream().map(this::refine).toList();
    return describe(Collections.min(refined, bestFirst()));
  }

  /** The two far corners and a Halton sequence, without the points that cannot be solved. */
  private List<Trial> screen() {
    HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(bounds.size());
    List<double[]> places = new ArrayList<>();
    places.add(bounds.stream().mapToDouble(bound -> 1).toArray());
    while (places.size() < SCREENED_PER_INPUT * bounds.size()) {
      places.add(sequence.nextVector());
    }
    List<Trial> trials = places.parallelStream().map(this::trial).toList();
    List<Trial> solved =
        trials.stream().filter(trial -> trial.point().failure().isEmpty()).toList();
    if (solved.isEmpty()) {
      throw trials.get(0).point().failure().orElseThrow();
    }
    return solved;
  }

  /** How much a value moves over the box, but no more than its threshold if that is a small one. */
  private static double spread(
      List<Trial> trials, ToDoubleFunction<Trial> value, double threshold) {
    DoubleSummaryStatistics range = trials.stream().mapToDouble(value).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    double size = Math.abs(threshold);
    spread = Math.max(size > 0 ? Math.min(spread, size) : spread, 1e-6 * size);
    return spread > 0 ? spread : 1;
  }

  /** The best screened points that lie apart, so that each may find another peak. */
  private List<Trial> starts(List<Trial> screened) {
    List<Trial> starts = new ArrayList<>();
    for (Trial trial : screened.stream().sorted(bestFirst()).toList()) {
      if (starts.size() < STARTS
          && starts.stream().allMatch(other -> distance(trial, other) > 2 * FIRST_RADIUS)) {
        starts.add(trial);
      }
    }
    return starts;
  }

  private static double distance(Trial a, Trial b) {
    return IntStream.range(0, a.place().length)
        .mapToDouble(i -> Math.abs(a.place()[i] - b.place()[i]))
        .max()
        .orElse(0);
  }

  /** The best point that COBYLA visits, which need not be its last. */
  private Trial refine(Trial from) {
    int size = bounds.size();
    Trial[] best = {from};
    double fromMerit = merit(from);
    Cobyla.findMinimum(
        (n, m, place, constraints) -> {
          Trial trial = trial(place);
          boolean solved = trial.point().failure().isEmpty();
          for (int i = 0; i < size; i++) {
            constraints[2 * i] = place[i];
            constraints[2 * i + 1] = 1 - place[i];
          }
          for (int i = 0; i < limits.size(); i++) {
            constraints[2 * size + i] = solved ? slack(trial, i) - MARGIN : -1;
          }
          best[0] = solved && bestFirst().compare(trial, best[0]) < 0 ? trial : best[0];
          return solved ? (fromMerit - merit(trial)) / objectiveScale : 10;
        },
        size,
        2 * size + limits.size(),
        from.place().clone(),
        FIRST_RADIUS,
        LAST_RADIUS,
        Cobyla.IPRINT_NONE,
        300 * size);
    return best[0];
  }

  /** A place outside the box is solved at the nearest one inside it. */
  private Trial trial(double[] place) {
    if (caller.isInterrupted()) {
      throw new CancellationException("the optimization was interrupted");
    }
    solves.incrementAndGet();
    double[] inside =
        Arrays.stream(place, 0, bounds.size())
            .map(share -> share < LAST_RADIUS ? 0 : share > 1 - LAST_RADIUS ? 1 : share)
            .toArray();
    return new Trial(
        inside,
        solver.solve(
            simulation -> {
              start.forEach(simulation::set);
              inputs.set(simulation, settings(inside));
            }));
  }

  private Map<String, Double> settings(double[] place) {
    Map<String, Double> settings = new LinkedHashMap<>();
    for (int i = 0; i < place.length; i++) {
      for (String name : Together.names(bounds.get(i).name())) {
        settings.put(name, bounds.get(i).at(place[i]));
      }
    }
    return settings;
  }

  private double value(Trial trial, String name) {
    return trial.point().value(read.indexOf(name));
  }

  private double objectiveAt(Trial trial) {
    return objective.value(name -> value(trial, name));
  }

  private double merit(Trial trial) {
    return objective.isMaximized() ? objectiveAt(trial) : -objectiveAt(trial);
  }

  /** The scaled room left to a limit; negative if it is missed. */
  private double slack(Trial trial, int index) {
    Constraint limit = limits.get(index);
    double above = value(trial, limit.name()) - limit.threshold();
    return (limit.upper() ? -above : above) / limitScales[index];
  }

  private Comparator<Trial> bestFirst() {
    return Comparator.<Trial>comparingDouble(
            trial ->
                IntStream.range(0, limits.size())
                    .mapToDouble(i -> -slack(trial, i))
                    .reduce(0, Math::max))
        .thenComparingDouble(trial -> -merit(trial));
  }

  private Optimum describe(Trial best) {
    List<Constraint> binding = new ArrayList<>();
    List<Constraint> violated = new ArrayList<>();
    for (int i = 0; i < limits.size(); i++) {
      if (slack(best, i) < BINDING_SLACK) {
        (slack(best, i) < 0 ? violated : binding).add(limits.get(i));
      }
    }
    for (int i = 0; i < bounds.size(); i++) {
      double share = best.place()[i];
      if (Math.min(share, 1 - share) < BINDING_SLACK) {
        binding.add(
            constraint(
                bounds.get(i), share > 0.5, inputs.quantity(Together.first(bounds.get(i).name()))));
      }
    }
    return new Optimum(
        Collections.unmodifiableMap(settings(best.place())),
        objectiveAt(best),
        List.copyOf(binding),
        List.copyOf(violated),
        best.point().warnings(),
        solves.get());
  }
}
