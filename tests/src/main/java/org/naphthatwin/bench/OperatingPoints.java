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

/** Tries a model at seeded operating points, far beyond its design, and sorts the outcomes. */
public final class OperatingPoints {
  /**
   * How a model fared.
   *
   * @param refusals clear errors, which name a unit or a stream
   * @param faults anything else that is no conserving result
   */
  public record Outcome(int results, List<String> refusals, List<String> faults) {}

  private OperatingPoints() {}

  public static Outcome run(Model model, int count, long seed) {
    Random random = new Random(seed);
    Simulation run = model.newSimulation();
    List<String> refusals = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      scatter(run, random);
      String place = model.name() + ", seed " + seed + ", point " + point + ": ";
      try {
        check(run);
      } catch (SolverException e) {
        (namesAUnit(model, String.valueOf(e.getMessage())) ? refusals : faults)
            .add(place + e.getMessage());
      } catch (RuntimeException e) {
        faults.add(place + e);
      }
    }
    return new Outcome(count - refusals.size() - faults.size(), refusals, faults);
  }

  /**
   * Half of the points lie near the design; the rest span 200 K, 12 times the pressure and 50 times
   * the flow.
   */
  public static void scatter(Simulation run, Random random) {
    double reach = random.nextBoolean() ? 1 : 0.15;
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
    double fed = run.get("feed.massFlow");
    if (Math.abs(leaving - fed) > 1e-8 * fed || run.get("enthalpyClosure") > 1e-6) {
      throw new IllegalStateException(
          fed
              + " kg/s enter and "
              + leaving
              + " leave; enthalpy closes to "
              + run.get("enthalpyClosure"));
    }
  }

  private static boolean namesAUnit(Model model, String message) {
    return !message.contains("gave up")
        && model.layout().units().stream()
            .anyMatch(
                unit ->
                    message.contains(unit.name())
                        || unit.outlets().stream().anyMatch(message::contains));
  }
}
