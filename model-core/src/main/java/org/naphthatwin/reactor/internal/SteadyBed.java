package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.kinetics.internal.Deactivation;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;

/** Solves a bed at steady state, for one simulation. */
public final class SteadyBed {
  private static final int PROFILE_STRETCHES = 40;
  private static final int RUNAWAY_RISE = 150;
  private static final double SPENT_SHARE = 0.01;

  private final Bed bed;
  private final Workspace workspace;
  private final LocalRates local;
  private final PlugFlow flow;
  private final double[] condition = new double[Deactivation.SIZE];
  private final double[] temperatures;
  private final int[] inOrder;
  private final double[] liquidMasses;

  public SteadyBed(Bed bed, Workspace workspace, double tolerance) {
    this.bed = bed;
    this.workspace = workspace;
    local = new LocalRates(bed);
    flow = new PlugFlow(bed, local, workspace, tolerance);
    temperatures = new double[bed.thermocouples()];
    inOrder = new int[temperatures.length];
    liquidMasses = bed.mixture.table(one -> one.carbon() >= 5 ? one.molarMass() : 0);
  }

  public void solve(ProcessStream inlet, ProcessStream outlet) {
    double[] values = workspace.values;
    flow.traceSteps(Trace.isOn());
    flow.takeEvaluations();
    enter(inlet);
    sortThermocouples();
    for (int thermocouple : inOrder) {
      temperatures[thermocouple] = inlet.temperature();
      if (inlet.isFlowing()) {
        advanceTo(bed.position(thermocouple, values), inlet);
        temperatures[thermocouple] = flow.state().temperature();
      }
    }
    leaveAt(1, inlet, outlet);
    if (Trace.isOn()) {
      Trace.note(
          bed.name,
          "from "
              + Quantity.TEMPERATURE.show(inlet.temperature())
              + " to "
              + Quantity.TEMPERATURE.show(outlet.temperature())
              + " in "
              + flow.takeEvaluations()
              + " evaluations");
    }
    outlet.poisonFlow = bed.poisonPassed(inlet, condition);
    bed.report(inlet, outlet, temperatures, condition, values);
    warnOfUpsets(inlet, outlet);
    bed.warnIfDry(inlet, outlet, workspace);
  }

  /** Solves again, stopping often, and most often near the inlet where the fast reactions are. */
  public Details.Profile profile(ProcessStream inlet) {
    flow.traceSteps(false);
    enter(inlet);
    List<Details.Point> points = new ArrayList<>();
    ProcessStream here = new ProcessStream(inlet.flows.length);
    for (int k = 0; k <= PROFILE_STRETCHES; k++) {
      double share = (double) k / PROFILE_STRETCHES;
      double position = share * Math.sqrt(share);
      leaveAt(position, inlet, here);
      points.add(BedNumbers.point(position, here));
    }
    return new Details.Profile(
        bed.name, List.copyOf(points), BedNumbers.atInlet(bed, local, inlet));
  }

  /** These can happen inside a catalyst's window, where nothing else would say so. */
  private void warnOfUpsets(ProcessStream inlet, ProcessStream outlet) {
    if (outlet.temperature() - inlet.temperature() > RUNAWAY_RISE) {
      workspace.warn(
          problem(
              Problem.Kind.RUNAWAY,
              nameOf(Kind.TEMPERATURE_RISE),
              " has run away: its temperature rises by more than " + RUNAWAY_RISE + " K"));
    }
    if (Mixture.sum(liquidMasses, outlet.flows) < Mixture.sum(liquidMasses, inlet.flows) / 2) {
      workspace.warn(
          problem(Problem.Kind.CRACKING, "", " cracks more than half of its liquid to gas"));
    }
    if (bed.mixture.hydrogen(outlet.flows) < SPENT_SHARE * bed.mixture.hydrogen(inlet.flows)) {
      workspace.warn(problem(Problem.Kind.OUT_OF_HYDROGEN, "", " has run out of hydrogen"));
    }
  }

  private Problem problem(Problem.Kind kind, String variable, String afterName) {
    return new Problem(kind, bed.name, variable, bed.name + afterName);
  }

  private String nameOf(Kind output) {
    return Meaning.of(Owner.unit(bed.name), output).name();
  }

  private void enter(ProcessStream inlet) {
    bed.steadyCondition(inlet, workspace.values, condition);
    local.load(workspace.values, condition);
    if (inlet.isFlowing()) {
      flow.enter(inlet, 0, 1);
    }
  }

  private void advanceTo(double position, ProcessStream inlet) {
    flow.advanceTo(position);
    if (flow.hasLostPressure()) {
      throw new SolverException(
          problem(
              Problem.Kind.PRESSURE_LOST,
              nameOf(Kind.PRESSURE_DROP),
              ": the pressure drop exceeds the inlet pressure of "
                  + Quantity.PRESSURE.show(inlet.pressure())
                  + "; lower the flow, raise the pressure, or use larger pellets or radial flow"));
    }
  }

  private void leaveAt(double position, ProcessStream inlet, ProcessStream outlet) {
    if (!inlet.isFlowing()) {
      outlet.copyFrom(inlet);
      return;
    }
    advanceTo(position, inlet);
    flow.copyFlows(outlet.flows);
    outlet.phases.copyFrom(flow.state());
    outlet.flashAtEnthalpy(
        workspace.flash(), inlet.enthalpyFlow(), flow.pressure(), inlet.temperature());
  }

  // Positions are parameters, so a fit may move one past another.
  private void sortThermocouples() {
    for (int k = 0; k < inOrder.length; k++) {
      int at = k;
      for (;
          at > 0
              && bed.position(inOrder[at - 1], workspace.values)
                  > bed.position(k, workspace.values);
          at--) {
        inOrder[at] = inOrder[at - 1];
      }
      inOrder[at] = k;
    }
  }
}
