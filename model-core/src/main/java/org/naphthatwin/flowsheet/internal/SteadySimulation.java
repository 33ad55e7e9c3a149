package org.naphthatwin.flowsheet.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.network.Network;
import org.naphthatwin.flowsheet.internal.targets.TargetSolver;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.IdealGas;

/** Solves the units from cold, so that outputs depend on the present values alone. */
final class SteadySimulation extends FlowsheetSimulation {
  private static final double LONGEST_STEP = 1e12;

  private final ProcessStream[] givenFeeds;
  private final ProcessStream[] feeds;
  private final Network network;
  private final ProcessStream[] leaving;

  SteadySimulation(FlowsheetModel model) {
    super(model);
    givenFeeds = flowsheet.newFeeds();
    network = new Network(flowsheet.topology, flowsheet.units, flowsheet.mixture, workspace);
    feeds = network.named(flowsheet.feeds.names());
    leaving = network.named(flowsheet.boundary.leaving());
  }

  @Override
  void computeOutputs() {
    if (flowsheet.targets.isEmpty()) {
      solve(false);
      return;
    }
    TargetSolver.solve(
        flowsheet.targets,
        workspace,
        warm -> {
          flowsheet.deriveInputs(workspace.values);
          solve(warm);
          flowsheet.deriveOutputs(workspace.values);
        });
  }

  private ProcessStream asGiven(String stream) {
    int feed = flowsheet.feeds.names().indexOf(stream);
    return feed < 0 ? network.stream(stream) : givenFeeds[feed];
  }

  private void solve(boolean warm) {
    flowsheet.feeds.fill(workspace, givenFeeds, feeds);
    int passes = network.solve(warm);
    flowsheet.boundary.write(givenFeeds, leaving, workspace.values);
    flowsheet.reports.write(this::asGiven, workspace.values);
    if (flowsheet.scheme != null) {
      flowsheet.scheme.write(network::stream, network.energy(), passes, workspace.values);
    }
    writeClosures(network.energy().total());
  }

  @Override
  List<Details.Profile> profiles() {
    return network.profiles();
  }

  @Override
  public List<TowerProfile> towers() {
    refreshOutputs();
    return network.towers();
  }

  @Override
  List<Details.Stream> streams() {
    List<Details.Stream> described = new ArrayList<>();
    network.streams.keySet().forEach(name -> described.add(describe(name, asGiven(name))));
    return List.copyOf(described);
  }

  @Override
  public void step(double seconds) {
    checkStep(seconds, LONGEST_STEP);
    time += seconds;
  }

  @Override
  public void settle() {}

  private void writeClosures(double heatAndWork) {
    Mixture mixture = flowsheet.mixture;
    double worst = 0;
    for (int element = 0; element < mixture.elements(); element++) {
      double fed = 0;
      for (ProcessStream feed : givenFeeds) {
        fed += mixture.atoms(element, feed.flows);
      }
      double missing = fed;
      for (ProcessStream stream : leaving) {
        missing -= mixture.atoms(element, stream.flows);
      }
      worst = Math.max(worst, Mixture.share(Math.abs(missing), fed));
    }
    double missing = heatAndWork;
    // Enthalpy has an arbitrary zero, so it is measured against RT.
    double scale = 0;
    for (ProcessStream feed : feeds) {
      missing += feed.enthalpyFlow();
      scale += feed.molarFlow() * IdealGas.GAS_CONSTANT * feed.temperature();
    }
    for (ProcessStream stream : leaving) {
      missing -= stream.enthalpyFlow();
    }

    workspace.values[flowsheet.atomClosure] = worst;
    workspace.values[flowsheet.enthalpyClosure] = Mixture.share(Math.abs(missing), scale);
  }
}
