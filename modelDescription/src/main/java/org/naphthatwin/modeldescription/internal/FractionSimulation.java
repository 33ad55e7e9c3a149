package org.naphthatwin.modeldescription.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;

/**
 * A run of a {@link FractionModel}. Hosts set fractions one at a time, so the flows are worked out
 * only when a result is needed. Its saved state is the plain model's, which holds the flows:
 * whoever needs the totals and fractions back as they were set keeps {@link FractionModel#standIns}
 * too.
 */
final class FractionSimulation implements Simulation {
  /** In SI: a total that is a partner's rounding needs no composition. */
  private static final double NO_FLOW = 1e-9;

  /** Further from one than this, a sum is more than an analysis's rounding. */
  private static final double SUM_TOLERANCE = 1e-3;

  private final FractionModel model;
  private final Simulation plain;
  private final List<Variable> plainVariables;
  private final double[] starts;
  private final double[] values;
  private boolean flowsAreStale;

  FractionSimulation(FractionModel model, Simulation plain) {
    this.model = model;
    this.plain = plain;
    plainVariables = plain.model().variables().all();
    starts = new double[model.variables().all().size()];
    model.variables().forEach(variable -> starts[variable.index()] = variable.start());
    values = starts.clone();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public void set(Variable variable, double value) {
    variable.check(value);
    if (model.isStandIn(variable)) {
      values[variable.index()] = value + 0.0;
      flowsAreStale = true;
    } else {
      plain.set(variable, value);
    }
  }

  @Override
  public double get(Variable variable) {
    int index = variable.index();
    if (variable.isSettable()) {
      return model.isStandIn(variable) ? values[index] : plain.get(variable);
    }
    Simulation fed = fed();
    if (index < plainVariables.size()) {
      return fed.get(plainVariables.get(index));
    }
    for (FractionStream stream : model.streams()) {
      if (stream.hasFraction(index)) {
        stream.restate(fed::get, values);
      }
    }
    return values[index];
  }

  /** The plain simulation, with the flows of the present totals and fractions. */
  private Simulation fed() {
    if (flowsAreStale) {
      for (FractionStream stream : model.streams()) {
        if (stream.enters()) {
          feed(stream);
        }
      }
      flowsAreStale = false;
    }
    return plain;
  }

  private void feed(FractionStream stream) {
    double total = values[stream.total()];
    double sum = stream.sumOfFractions(values);
    if (sum == 0 && total > NO_FLOW) {
      throw new UnusableValueException(
          stream.name() + ": expected a fraction above zero, since its total flow is not zero");
    }
    // The way there and back would change the last bits of the case's own flows.
    boolean asStated = stream.isSame(values, starts);
    for (int i = 0; i < stream.flows().size(); i++) {
      Variable flow = stream.flows().get(i);
      double share = sum == 0 ? 0 : values[stream.fractions()[i]] / sum;
      try {
        plain.set(flow, asStated ? flow.start() : total * share / stream.weights()[i]);
      } catch (BadInputException e) {
        throw new UnusableValueException(e);
      }
    }
  }

  @Override
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(fed().problems());
    for (FractionStream stream : model.streams()) {
      double sum = stream.sumOfFractions(values);
      if (stream.enters()
          && values[stream.total()] > NO_FLOW
          && Math.abs(sum - 1) > SUM_TOLERANCE) {
        problems.add(
            new Problem(
                Problem.Kind.NOTE,
                "",
                model.variables().all().get(stream.fractions()[0]).name(),
                stream.name()
                    + ": the fractions add up to "
                    + Quantity.DIMENSIONLESS.show(sum)
                    + ", and are scaled to a sum of 1"));
      }
    }
    return problems;
  }

  @Override
  public List<String> warnings() {
    return problems().stream().map(Problem::text).toList();
  }

  @Override
  public void reset() {
    plain.reset();
    System.arraycopy(starts, 0, values, 0, starts.length);
    flowsAreStale = false;
  }

  @Override
  public byte[] save() {
    try {
      return fed().save();
    } catch (UnusableValueException halfSet) {
      return plain.save();
    }
  }

  @Override
  public void restore(byte[] state) {
    plain.restore(state);
    for (FractionStream stream : model.streams()) {
      if (stream.enters()) {
        stream.restate(plain::get, values);
      }
    }
    flowsAreStale = true;
  }

  @Override
  public double time() {
    return plain.time();
  }

  @Override
  public Details details() {
    return fed().details();
  }

  @Override
  public void step(double seconds) {
    fed().step(seconds);
  }

  @Override
  public void settle() {
    fed().settle();
  }

  @Override
  public void getContinuousStates(double[] states) {
    fed().getContinuousStates(states);
  }

  @Override
  public void setContinuousStates(double[] states) {
    fed().setContinuousStates(states);
  }

  @Override
  public void getDerivatives(double[] derivatives) {
    fed().getDerivatives(derivatives);
  }
}
