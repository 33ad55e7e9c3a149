package org.naphthatwin.twin.internal.tracking;

import java.util.HashMap;
import java.util.Map;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/** What the uncorrected model showed at one moment. */
public final class Conditions {
  private final double[] values;
  private final boolean settled;
  private final Map<Variable, Double> revised;

  private Conditions(double[] values, boolean settled, Map<Variable, Double> revised) {
    this.values = values;
    this.settled = settled;
    this.revised = revised;
  }

  public static Conditions of(Simulation simulation) {
    double[] values =
        simulation.model().variables().all().stream().mapToDouble(simulation::get).toArray();
    return new Conditions(values, !simulation.model().isDynamic(), Map.of());
  }

  /** From the SI value of each variable, by index, as a dynamic model may have had them. */
  public static Conditions recorded(double[] values) {
    return new Conditions(values.clone(), false, Map.of());
  }

  /** With inputs that became known later, as a feed's analysis does. */
  public Conditions revisedBy(Map<Variable, Double> inputs) {
    return new Conditions(values, settled, new HashMap<>(inputs));
  }

  public double get(Variable variable) {
    return values[variable.index()];
  }

  double revised(Variable input) {
    return revised.getOrDefault(input, get(input));
  }

  boolean isSettled() {
    return settled;
  }
}
