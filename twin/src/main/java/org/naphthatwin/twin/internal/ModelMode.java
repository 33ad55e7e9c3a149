package org.naphthatwin.twin.internal;

import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.access.Role;

/** A model with no plant, whose inputs an operator writes. */
public final class ModelMode implements Mode {
  private static final double PERIOD = 1;

  private final Simulation simulation;
  private final ModelPoints points;

  public ModelMode(Parts parts, Model model) {
    simulation = model.newSimulation();
    points =
        new ModelPoints(
            parts.points(),
            parts.model(),
            parts.ranges(),
            (variable, point) -> {
              if (variable.role() == Variable.Role.INPUT) {
                point.writeNumber(Role.OPERATOR, (actor, value) -> set(variable, value));
              }
            });
  }

  /** A value for which the model has no answer is refused, and changes nothing. */
  private void set(Variable variable, double value) {
    double before = simulation.get(variable);
    simulation.set(variable, value);
    try {
      simulation.model().variables().withRole(Variable.Role.OUTPUT).forEach(simulation::get);
    } catch (SolverException e) {
      simulation.set(variable, before);
      throw e;
    }
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public double time() {
    return simulation.time();
  }

  @Override
  public double period() {
    return PERIOD;
  }

  @Override
  public void advance(double seconds) {
    simulation.step(seconds);
  }

  @Override
  public String status() {
    return "No plant is connected; an operator may write the inputs";
  }

  @Override
  public void publish() {
    points.publish(simulation);
  }

  @Override
  public byte[] save() {
    return simulation.save();
  }

  @Override
  public void restore(byte[] state) {
    simulation.restore(state);
  }
}
