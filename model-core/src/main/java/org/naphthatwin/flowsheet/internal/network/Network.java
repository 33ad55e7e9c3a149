package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.unit.Energy;
import org.naphthatwin.flowsheet.internal.unit.Guess;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** The streams and unit solvers of one steady simulation, joined up. */
public final class Network {
  /** A unit, or one side of it, with the unit's streams. */
  @SuppressWarnings("ArrayRecordComponent") // Solvers take arrays, and stations are never compared.
  private record Station(
      Layout.Equipment equipment,
      UnitOperation.Solver solver,
      ProcessStream[] inlets,
      ProcessStream[] outlets,
      Energy energy) {}

  /** In the order of flow, the feeds first. */
  public final Map<String, ProcessStream> streams = new LinkedHashMap<>();

  private final Mixture mixture;
  private final Topology topology;
  private final Workspace workspace;
  private final List<Station> stations = new ArrayList<>();
  private final List<Station> byStep = new ArrayList<>();
  private final Energy energy = new Energy();
  private final RecycleSolver recycles;
  private int earlierWarnings;

  public Network(
      Topology topology, List<UnitOperation> units, Mixture mixture, Workspace workspace) {
    this.mixture = mixture;
    this.workspace = workspace;
    this.topology = topology;
    ProcessStream[] feeds = named(topology.feeds);
    topology.units.forEach(unit -> named(unit.outlets()));
    List<Tears.Tear> tears =
        topology.tears.stream()
            .map(
                name ->
                    new Tears.Tear(
                        name,
                        new ProcessStream(mixture.size()),
                        stream(name),
                        () -> guessFirst(name)))
            .toList();
    List<Guess> guesses = new ArrayList<>();
    List<Integer> firstStations = new ArrayList<>();
    for (UnitOperation unit : units) {
      Layout.Equipment equipment = unit.equipment();
      ProcessStream[] inlets = named(equipment.inlets());
      for (int k = 0; k < inlets.length; k++) {
        int torn = topology.tears.indexOf(equipment.inlets().get(k));
        inlets[k] = torn < 0 ? inlets[k] : tears.get(torn).guessed();
      }
      firstStations.add(stations.size());
      for (UnitOperation.Solver solver : unit.newSolvers(workspace)) {
        stations.add(
            new Station(equipment, solver, inlets, named(equipment.outlets()), new Energy()));
        guesses.addAll(solver.guesses());
      }
    }
    for (Topology.Step step : topology.steps) {
      byStep.add(
          stations.get(firstStations.get(topology.units.indexOf(step.unit())) + step.side()));
    }
    List<Priming.Loop> loops = new ArrayList<>();
    for (int k = 0; k < byStep.size(); k++) {
      List<String> outlets = topology.steps.get(k).gives();
      for (String outlet : outlets) {
        Boolean gas = topology.primed.get(outlet);
        if (gas != null && byStep.get(k).solver instanceof UnitOperation.Divider splitter) {
          loops.add(new Priming.Loop(splitter, outlets.indexOf(outlet), gas, stream(outlet)));
        }
      }
    }
    recycles =
        new RecycleSolver(
            new Tears(tears, guesses, mixture, workspace, feeds),
            new Priming(loops, mixture, workspace, feeds),
            topology,
            this::repeat);
  }

  public ProcessStream stream(String name) {
    return streams.computeIfAbsent(name, absent -> new ProcessStream(mixture.size()));
  }

  public ProcessStream[] named(List<String> names) {
    return names.stream().map(this::stream).toArray(ProcessStream[]::new);
  }

  /**
   * Solves every unit from the feeds, and returns the number of passes.
   *
   * @param warm whether the loops start from their last answer
   */
  public int solve(boolean warm) {
    if (!warm) {
      stations.forEach(station -> station.solver.forget());
    }
    int passes;
    try {
      run(0, topology.firstRepeated);
      refuseShortfalls();
      earlierWarnings = workspace.warnings().size();
      passes =
          topology.firstRepeated == byStep.size()
              ? 1
              : warm ? recycles.solveAgain() : recycles.solve();
    } catch (SolverException e) {
      // A unit that fell short is the likelier cause.
      refuseShortfalls();
      throw e;
    }
    refuseShortfalls();
    warnOfFreePressure();
    return passes;
  }

  private void warnOfFreePressure() {
    boolean hasMachines = energy().work() > 0;
    for (Station station : stations) {
      if (station.energy.work() == 0) {
        FreePressure.find(station.equipment, station.inlets, station.outlets, hasMachines)
            .ifPresent(workspace::warn);
      }
    }
  }

  /** From cold. */
  public int solve() {
    return solve(false);
  }

  private void refuseShortfalls() {
    for (Station station : byStep) {
      Problem shortfall = station.solver.shortfall().orElse(null);
      if (shortfall != null) {
        throw new SolverException(shortfall);
      }
    }
  }

  public List<TowerProfile> towers() {
    List<TowerProfile> towers = new ArrayList<>();
    stations.forEach(station -> station.solver.stages().ifPresent(towers::add));
    return List.copyOf(towers);
  }

  /** The heat and work of all units together. The next call overwrites it. */
  public Energy energy() {
    energy.clear();
    for (Station station : stations) {
      energy.add(station.energy);
    }
    return energy;
  }

  public List<Details.Profile> profiles() {
    List<Details.Profile> profiles = new ArrayList<>();
    stations.forEach(station -> station.solver.profile(station.inlets).ifPresent(profiles::add));
    return List.copyOf(profiles);
  }

  private void guessFirst(String torn) {
    for (int k = 0; k < byStep.size(); k++) {
      Topology.Step step = topology.steps.get(k);
      if (step.gives().contains(torn)) {
        byStep.get(k).solver.guessOutlet(step.unit().outlets().indexOf(torn), stream(torn));
      }
    }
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
        station.energy.clear();
        station.solver.solve(station.inlets, station.outlets, station.energy);
      } catch (SolverException e) {
        throw new SolverException(e.problem().inUnit(station.equipment.name()), e);
      }
    }
  }
}
