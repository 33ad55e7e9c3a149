package org.naphthatwin.flowsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.model.Details;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.IdealGas;

/** Solves the units in order, from cold, so that outputs depend on the present values alone. */
final class SteadySimulation extends FlowsheetSimulation {
  private static final double LONGEST_STEP = 1e12;

  private final ProcessStream givenFeed;
  private final ProcessStream feed;
  private final Map<String, ProcessStream> streams = new LinkedHashMap<>();
  private final List<UnitOperation.Solver> solvers = new ArrayList<>();
  private final List<ProcessStream[]> inlets = new ArrayList<>();
  private final List<ProcessStream[]> outlets = new ArrayList<>();
  private final ProcessStream[] leaving;

  SteadySimulation(FlowsheetModel model) {
    super(model);
    givenFeed = flowsheet.newStream();
    feed = named(List.of(Units.FEED))[0];
    for (UnitOperation unit : flowsheet.units) {
      solvers.add(unit.newSolver(workspace));
      inlets.add(named(unit.equipment().inlets()));
      outlets.add(named(unit.equipment().outlets()));
    }
    leaving = named(flowsheet.boundary.leaving());
  }

  @Override
  void computeOutputs() {
    flowsheet.fillFeed(workspace, givenFeed, feed);
    double heat = 0;
    for (int k = 0; k < solvers.size(); k++) {
      heat += solvers.get(k).solve(inlets.get(k), outlets.get(k));
    }
    flowsheet.boundary.write(givenFeed, leaving, workspace.values);
    writeClosures(heat);
  }

  @Override
  List<Details.Profile> profiles() {
    List<Details.Profile> profiles = new ArrayList<>();
    for (int k = 0; k < solvers.size(); k++) {
      solvers.get(k).profile(inlets.get(k)).ifPresent(profiles::add);
    }
    return List.copyOf(profiles);
  }

  @Override
  List<Details.Stream> streams() {
    List<Details.Stream> described = new ArrayList<>();
    streams.forEach(
        (name, stream) ->
            described.add(describe(name, name.equals(Units.FEED) ? givenFeed : stream)));
    return List.copyOf(described);
  }

  @Override
  public void step(double seconds) {
    checkStep(seconds, LONGEST_STEP);
    time += seconds;
  }

  @Override
  public void settle() {}

  @Override
  public void getContinuousStates(double[] states) {
    checkStateCount(states);
  }

  @Override
  public void setContinuousStates(double[] states) {
    checkStateCount(states);
  }

  @Override
  public void getDerivatives(double[] derivatives) {
    checkStateCount(derivatives);
  }

  private void writeClosures(double heat) {
    Mixture mixture = flowsheet.mixture;
    double worst = 0;
    for (int element = 0; element < mixture.elements(); element++) {
      double fed = mixture.atoms(element, givenFeed.flows);
      double missing = fed;
      for (ProcessStream stream : leaving) {
        missing -= mixture.atoms(element, stream.flows);
      }
      worst = Math.max(worst, Mixture.share(Math.abs(missing), fed));
    }
    double missing = feed.enthalpyFlow() + heat;
    for (ProcessStream stream : leaving) {
      missing -= stream.enthalpyFlow();
    }
    // Enthalpy has an arbitrary zero, so it is measured against RT.
    double scale = feed.molarFlow() * IdealGas.GAS_CONSTANT * feed.temperature();
    workspace.values[flowsheet.atomClosure] = worst;
    workspace.values[flowsheet.enthalpyClosure] = Mixture.share(Math.abs(missing), scale);
  }

  private ProcessStream[] named(List<String> names) {
    ProcessStream[] found = new ProcessStream[names.size()];
    for (int k = 0; k < found.length; k++) {
      found[k] = streams.computeIfAbsent(names.get(k), name -> flowsheet.newStream());
    }
    return found;
  }
}
