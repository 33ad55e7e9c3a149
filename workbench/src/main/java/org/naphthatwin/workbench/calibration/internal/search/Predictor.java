package org.naphthatwin.workbench.calibration.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;

/** Runs the model on samples, on every core. Results do not depend on the order of the runs. */
public final class Predictor {
  /** In standard deviations of the prior: far above the solver's noise, and still nearly linear. */
  private static final double STEP = 0.01;

  private final Model model;
  private final List<FreeParameter> parameters;
  private final Runnable beforeBatch;
  private final Queue<Simulation> idle = new ConcurrentLinkedQueue<>();

  public Predictor(Model model, List<FreeParameter> parameters, Runnable beforeBatch) {
    this.beforeBatch = beforeBatch;
    this.model = model;
    this.parameters = parameters;
  }

  public Model model() {
    return model;
  }

  public List<FreeParameter> parameters() {
    return parameters;
  }

  /** The predicted observations of each sample that has a solution, by the sample's index. */
  public Map<Integer, double[]> predict(List<Sample> samples, double[] point) {
    Map<Integer, double[]> predictions = new HashMap<>();
    each(samples, point, Predictor::attempt)
        .forEach((index, values) -> values.ifPresent(found -> predictions.put(index, found)));
    return predictions;
  }

  /**
   * The derivatives of each sample's predictions, as [parameter][observation].
   *
   * @param known gives a sample's derivatives for a parameter where they need not be found again
   */
  Map<Integer, double[][]> slopes(
      List<Sample> samples, double[] point, Map<Integer, double[]> predictions, KnownSlopes known) {
    return each(
        samples,
        point,
        (simulation, sample) -> {
          double[] base = Objects.requireNonNull(predictions.get(sample.index()));
          double[][] slopes = new double[point.length][];
          for (int j = 0; j < point.length; j++) {
            double[] reused = known.find(sample, j);
            slopes[j] =
                reused != null
                    ? reused
                    : slope(simulation, sample, parameters.get(j), point[j], base);
          }
          return slopes;
        });
  }

  /** Derivatives that are known without a run. */
  @FunctionalInterface
  interface KnownSlopes {
    KnownSlopes NONE = (sample, parameter) -> null;

    double @Nullable [] find(Sample sample, int parameter);
  }

  private static double[] slope(
      Simulation simulation, Sample sample, FreeParameter parameter, double at, double[] base) {
    double[] slope = new double[base.length];
    double size = Math.min(STEP, (parameter.highest() - parameter.lowest()) / 4);
    for (double step : new double[] {size, -size}) {
      if (at + step <= parameter.highest() && at + step >= parameter.lowest()) {
        simulation.set(parameter.variable(), parameter.value(at + step));
        Optional<double[]> moved = attempt(simulation, sample);
        if (moved.isPresent()) {
          Arrays.setAll(slope, i -> (moved.get()[i] - base[i]) / step);
          break;
        }
      }
    }
    simulation.set(parameter.variable(), parameter.value(at));
    return slope;
  }

  /** Empty where the model has no solution. */
  public static Optional<double[]> attempt(Simulation simulation, Sample sample) {
    try {
      double[] values = new double[sample.observations().size()];
      Arrays.setAll(values, i -> sample.observations().get(i).predicted(simulation::get));
      return Optional.of(values).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
    } catch (SolverException noSolution) {
      return Optional.empty();
    }
  }

  /** Gives the work a simulation of each sample at this point, and its results by index. */
  public <T> Map<Integer, T> each(
      List<Sample> samples, double[] point, BiFunction<Simulation, Sample, T> work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calibration was interrupted");
    }
    beforeBatch.run();
    return samples.parallelStream()
        .collect(Collectors.toMap(Sample::index, sample -> run(sample, point, work)));
  }

  private <T> T run(Sample sample, double[] point, BiFunction<Simulation, Sample, T> work) {
    Simulation simulation = Objects.requireNonNullElseGet(idle.poll(), model::newSimulation);
    simulation.reset();
    sample.inputs().forEach(simulation::set);
    for (int j = 0; j < point.length; j++) {
      simulation.set(parameters.get(j).variable(), parameters.get(j).value(point[j]));
    }
    T result = work.apply(simulation, sample);
    idle.add(simulation);
    return result;
  }
}
