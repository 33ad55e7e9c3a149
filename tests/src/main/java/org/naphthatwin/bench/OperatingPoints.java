package org.naphthatwin.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;

/** Tries a model at seeded operating points, and sorts the outcomes. */
public final class OperatingPoints {
  /**
   * Points that span 200 K, 12 times the pressure, 50 times the flow, 10 times each species' share
   * and 100 times the activity, with one species in ten missing.
   */
  public static final double FAR = 1;

  /**
   * Where a plant runs: 15 K either way, 77 to 112 % of the pressure, 71 to 127 % of the flow, 84
   * to 119 % of each species' share and 71 to 141 % of the activity, with a species missing at
   * times.
   */
  public static final double NEAR = 0.15;

  /**
   * How a model fared.
   *
   * @param refusals errors that give a physical cause and its place
   * @param faults anything else that is no conserving result, such as a solver that gives up
   */
  public record Outcome(int results, List<String> refusals, List<String> faults) {}

  private OperatingPoints() {}

  public static Outcome run(Model model, double reach, int count, long seed) {
    Random random = new Random(seed);
    Simulation run = model.newSimulation();
    List<String> refusals = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      scatter(run, random, reach);
      String place = model.name() + ", seed " + seed + ", point " + point + ": ";
      try {
        check(run);
      } catch (SolverException e) {
        (isPhysical(model, e.problem()) ? refusals : faults).add(place + e.getMessage());
      } catch (RuntimeException e) {
        faults.add(place + e);
      }
    }
    return new Outcome(count - refusals.size() - faults.size(), refusals, faults);
  }

  /** Moves the inputs to a point that is as likely to be near the design as far from it. */
  public static void scatter(Simulation run, Random random) {
    scatter(run, random, random.nextBoolean() ? FAR : NEAR);
  }

  private static void scatter(Simulation run, Random random, double reach) {
    double flow = Math.pow(50, reach * (random.nextDouble() - 0.59));
    for (Variable input : run.model().variables().withRole(Variable.Role.INPUT)) {
      double draw = reach * (random.nextDouble() - 0.5);
      double value = input.start();
      if (input.quantity() == Quantity.TEMPERATURE) {
        value += 200 * draw;
      } else if (input.quantity() == Quantity.PRESSURE) {
        value *= Math.pow(12, draw - 0.2 * reach);
      } else if (input.quantity() == Quantity.MOLAR_FLOW) {
        value *= random.nextDouble() < 0.1 * reach ? 0 : flow * Math.pow(10, draw);
      } else if (input.name().endsWith(".activity")) {
        value *= Math.pow(100, draw);
      }
      run.set(input, Math.max(input.min(), Math.min(input.max(), value)));
    }
  }

  private static void check(Simulation run) {
    for (Variable output : run.model().variables().withRole(Variable.Role.OUTPUT)) {
      double value = run.get(output);
      if (!(value >= output.min() && value <= output.max())) {
        throw new IllegalStateException(output.name() + " is " + value);
      }
    }
    List<Layout.Equipment> units = run.model().layout().units();
    double leaving = 0;
    for (Layout.Equipment unit : units) {
      for (String stream : unit.outlets()) {
        if (units.stream().noneMatch(other -> other.inlets().contains(stream))) {
          leaving += run.get(stream + ".massFlow");
        }
      }
    }
    double fed =
        units.stream()
            .flatMap(unit -> unit.inlets().stream())
            .filter(stream -> units.stream().noneMatch(unit -> unit.outlets().contains(stream)))
            .mapToDouble(stream -> run.get(stream + ".massFlow"))
            .sum();
    if (Math.abs(leaving - fed) > 1e-8 * fed || run.get("enthalpyClosure") > 1e-6) {
      throw new IllegalStateException(
          fed
              + " kg/s enter and "
              + leaving
              + " leave; enthalpy closes to "
              + run.get("enthalpyClosure"));
    }
  }

  /** A cause in the plant, and the place of it. A build-up belongs to a loop, not to one unit. */
  private static boolean isPhysical(Model model, Problem problem) {
    return switch (problem.kind()) {
      case BUILD_UP -> true;
      case PRESSURE_LOST, IMPOSSIBLE_SPLIT, SHORT_OF_FLOW, NO_STATE ->
          model.layout().units().stream().anyMatch(unit -> unit.name().equals(problem.unit()));
      default -> false;
    };
  }
}
