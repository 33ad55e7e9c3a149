package org.naphthatwin.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

/**
 * The work and the error of the beds' integrators, over the bundled cases that have a dynamic form.
 * Work is counted in evaluations of the rates, so the figures are the same on every machine. Run it
 * before and after changing a constant; docs/numerics.md has the results.
 */
public final class IntegratorMeasurement {
  /** A change of the feed's temperature in K, and a factor on its flow. */
  private static final double[][] FEEDS = {{0, 1}, {15, 1}, {-15, 1}, {0, 0.5}};

  private static final List<String> CASES =
      BundledCases.names().stream().filter(n -> Case.load(n).model().hasDynamicForm()).toList();

  private interface Trial {
    /** The error in K, after running the work to be counted through {@code counted}. */
    double error(String name, double[] feed, Consumer<Runnable> counted);
  }

  private IntegratorMeasurement() {}

  public static void main(String[] args) {
    List<String> wanted = List.of(args.length > 0 ? args : "steady fine rough".split(" "));
    for (String part : wanted) {
      report(
          part,
          switch (part) {
            case "steady" -> IntegratorMeasurement::steady;
            case "fine" -> IntegratorMeasurement::fine;
            case "rough" -> IntegratorMeasurement::rough;
            default -> throw new IllegalArgumentException("expected steady, fine or rough");
          });
    }
  }

  private static void report(String part, Trial trial) {
    long[] evaluations = {0};
    Consumer<String> counter =
        line -> {
          if (line.endsWith(" evaluations")) {
            String[] words = line.split(" ", -1);
            evaluations[0] += Long.parseLong(words[words.length - 2]);
          }
        };
    double worst = 0;
    double sum = 0;
    for (String name : CASES) {
      for (double[] feed : FEEDS) {
        double error = trial.error(name, feed, work -> Trace.during(counter, work));
        worst = Math.max(worst, error);
        sum += error;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-6s %8d evaluations, error %.2e K at worst and %.2e K in the mean%n",
        part,
        evaluations[0],
        worst,
        sum / (CASES.size() * FEEDS.length));
  }

  private static double steady(String name, double[] feed, Consumer<Runnable> counted) {
    Simulation run = start(Case.load(name).model(), feed);
    counted.accept(() -> run.get("product.T"));
    return difference(run, exact(name, feed));
  }

  /** The dynamic form at rest, and the work of one sweep through its slices. */
  private static double fine(String name, double[] feed, Consumer<Runnable> counted) {
    Simulation run = start(Case.load(name).model().dynamic(), feed);
    run.settle();
    counted.accept(() -> run.step(1));
    return difference(run, exact(name, feed));
  }

  /** The same after 20 minutes of an input that changes every 10 s, by next to nothing. */
  private static double rough(String name, double[] feed, Consumer<Runnable> counted) {
    Simulation run = start(Case.load(name).model().dynamic(), feed);
    run.settle();
    for (int k = 0; k < 120; k++) {
      run.set("feed.T", run.get("feed.T") + (k % 2 == 0 ? 1e-6 : -1e-6));
      run.step(10);
    }
    double error = difference(run, exact(name, feed));
    run.set("feed.T", run.get("feed.T") + 1e-6);
    counted.accept(() -> run.step(0.01));
    return error;
  }

  private static Simulation exact(String name, double[] feed) {
    return start(Case.load(name).withSettings(List.of("solver.tolerance=1e-10")).model(), feed);
  }

  private static Simulation start(Model model, double[] feed) {
    Simulation run = model.newSimulation();
    run.set("feed.T", run.get("feed.T") + feed[0]);
    for (Variable input : model.variables().withRole(Variable.Role.INPUT)) {
      if (input.quantity() == Quantity.MOLAR_FLOW) {
        run.set(input, input.start() * feed[1]);
      }
    }
    return run;
  }

  /** The largest in any temperature. */
  private static double difference(Simulation run, Simulation exact) {
    return exact.model().variables().withRole(Variable.Role.OUTPUT).stream()
        .filter(output -> output.quantity() == Quantity.TEMPERATURE)
        .mapToDouble(output -> Math.abs(run.get(output.name()) - exact.get(output)))
        .max()
        .orElseThrow();
  }
}
