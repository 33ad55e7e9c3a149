package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * Passes the equipment's values to the model by exception: at once when one has really moved, and
 * otherwise every few scans. Each change of an input costs the model a sweep of its beds, and noise
 * alone would change them all at every scan.
 */
final class Handover {
  private static final double TEMPERATURE_DEADBAND = 0.1;
  private static final double RELATIVE_DEADBAND = 0.001;
  private static final int LONGEST_HOLD_SCANS = 5;

  private final Simulation simulation;
  private final List<Variable> inputs;
  // By the index of the variable; NaN for one that no equipment sets.
  private final double[] wanted;
  private long scansHeld;

  Handover(Simulation simulation) {
    this.simulation = simulation;
    inputs = simulation.model().variables().withRole(Variable.Role.INPUT);
    wanted = new double[simulation.model().variables().all().size()];
    Arrays.fill(wanted, Double.NaN);
  }

  /** The equipment's value, which the model may not have yet. */
  double get(Variable input) {
    double value = wanted[input.index()];
    return Double.isNaN(value) ? simulation.get(input) : value;
  }

  /** Takes a value, held to the range that the model accepts. */
  void set(Variable input, double value) {
    wanted[input.index()] = Lag.clamp(value, input.min(), input.max());
  }

  /** Call it once a scan. */
  void passIfDue() {
    if (++scansHeld >= LONGEST_HOLD_SCANS || inputs.stream().anyMatch(this::hasMoved)) {
      pass();
    }
  }

  void pass() {
    scansHeld = 0;
    inputs.forEach(input -> simulation.set(input, get(input)));
  }

  void transfer(Archive archive) {
    scansHeld = archive.whole(scansHeld);
    // By name, so that a saved state outlives the adding of inputs.
    List<String> names = new ArrayList<>();
    inputs.stream()
        .filter(input -> !Double.isNaN(wanted[input.index()]))
        .forEach(input -> names.add(input.name()));
    archive.texts(names);
    if (archive.isRestoring()) {
      Arrays.fill(wanted, Double.NaN);
    }
    for (String name : names) {
      int index = simulation.model().variables().get(name).index();
      wanted[index] = archive.number(wanted[index]);
    }
  }

  private boolean hasMoved(Variable input) {
    double held = simulation.get(input);
    double deadband =
        input.quantity() == Quantity.TEMPERATURE ? TEMPERATURE_DEADBAND : RELATIVE_DEADBAND * held;
    return Math.abs(get(input) - held) > deadband;
  }
}
