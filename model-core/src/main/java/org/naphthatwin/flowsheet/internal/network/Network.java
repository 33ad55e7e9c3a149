package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.unit.Exchanger;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** The streams and unit solvers of one steady simulation, joined up. */
public final class Network {
  /** A unit with its streams. */
  private static final class Station {
    final String name;
    final UnitOperation.Solver solver;
    final ProcessStream[] inlets;
    final ProcessStream[] outlets;
    double heat;

    Station(
        String name, UnitOperation.Solver solver, ProcessStream[] inlets, ProcessStream[] outlets) {
      this.name = name;
      this.solver = solver;
      this.inlets = inlets;
      this.outlets = outlets;
    }
  }

  /** In the order of flow, the feed first. */
  public final Map<String, ProcessStream> streams = new LinkedHashMap<>();

  private final Mixture mixture;
  private final Topology topology;
  private final Workspace workspace;
  private final List<Station> stations = new ArrayList<>();
  private final List<Station> byStep = new ArrayList<>();
  private final RecycleSolver recycles;
  private int earlierWarnings;

  public Network(
      Topology topology, List<UnitOperation> units, Mixture mixture, Workspace workspace) {
    this.mixture = mixture;
    this.workspace = workspace;
    this.topology = topology;
    ProcessStream feed = stream(Units.FEED);
    topology.units.forEach(unit -> named(unit.outlets()));
    List<Tears.Tear> tears =
        topology.tears.stream()
            .map(name -> new Tears.Tear(name, new ProcessStream(mixture.size()), stream(name)))
            .toList();
    List<Exchanger.Sides> exchangers = new ArrayList<>();
    for (UnitOperation unit : units) {
      Layout.Equipment equipment = unit.equipment();
      ProcessStream[] inlets = named(equipment.inlets());
      for (int k = 0; k < inlets.length; k++) {
        int torn = topology.tears.indexOf(equipment.inlets().get(k));
        inlets[k] = torn < 0 ? inlets[k] : tears.get(torn).guessed();
      }
      UnitOperation.Solver solver = unit.newSolver(workspace);
      stations.add(new Station(equipment.name(), solver, inlets, named(equipment.outlets())));
      if (solver instanceof Exchanger.Sides sides) {
        exchangers.add(sides);
      }
    }
    topology.steps.forEach(step -> byStep.add(stations.get(topology.units.indexOf(step.unit()))));
    recycles =
        new RecycleSolver(
            new Tears(tears, exchangers, mixture, workspace, feed), topology, this::repeat);
  }

  public ProcessStream stream(String name) {
    return streams.computeIfAbsent(name, absent -> new ProcessStream(mixture.size()));
  }

  public ProcessStream[] named(List<String> names) {
    return names.stream().map(this::stream).toArray(ProcessStream[]::new);
  }

  /** Solves every unit from the feed, and returns the number of passes. */
  public int solve() {
    run(0, topology.firstRepeated);
    earlierWarnings = workspace.warnings().size();
    return topology.firstRepeated == byStep.size() ? 1 : recycles.solve();
  }

  /** What all units together add, in W. */
  public double heat() {
    double heat = 0;
    for (Station station : stations) {
      heat += station.heat;
    }
    return heat;
  }

  public List<Details.Profile> profiles() {
    List<Details.Profile> profiles = new ArrayList<>();
    stations.forEach(station -> station.solver.profile(station.inlets).ifPresent(profiles::add));
    return List.copyOf(profiles);
  }

  private void repeat() {
    List<Problem> warnings = workspace.warnings();
    while (warnings.size() > earlierWarnings) {
      warnings.remove(warnings.size() - 1);
    }
    run(topology.firstRepeated, byStep.size());
  }

  private void run(int from, int to) {
    for (int k = from; k < to; k++) {
      Station station = byStep.get(k);
      try {
        if (topology.steps.get(k).coldSide()) {
          ((Exchanger.Sides) station.solver).solveColdSide(station.inlets[0], station.outlets[0]);
        } else {
          station.heat = station.solver.solve(station.inlets, station.outlets);
        }
      } catch (SolverException e) {
        throw new SolverException(e.problem().inUnit(station.name), e);
      }
    }
  }
}
