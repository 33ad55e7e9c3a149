package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.naphthatwin.flowsheet.internal.equipment.Assembly;
import org.naphthatwin.flowsheet.internal.equipment.Logic;
import org.naphthatwin.flowsheet.internal.equipment.WholeUnit;
import org.naphthatwin.flowsheet.internal.holdup.Tape;
import org.naphthatwin.flowsheet.internal.network.Network;
import org.naphthatwin.flowsheet.internal.unit.Energy;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** A whole unit's equipment at work, with the values that acted on it in its last step. */
final class UnitRun {
  /** A steady solution, and the values that it is for. */
  static final class Sizing {
    final double[] values;
    final Assembly.Design design;

    Sizing(Flowsheet flowsheet, double[] values) {
      this.values = values.clone();
      Workspace workspace = flowsheet.newWorkspace();
      System.arraycopy(values, 0, workspace.values, 0, values.length);
      flowsheet.deriveInputs(workspace.values);
      Network network =
          new Network(flowsheet.topology, flowsheet.units, flowsheet.mixture, workspace);
      flowsheet.feeds.fill(workspace, flowsheet.newFeeds(), network.named(flowsheet.feeds.names()));
      network.solve();
      design = new Assembly.Design(network::stream, network.towers());
    }
  }

  final Sizing sizing;

  private final Flowsheet flowsheet;
  private final Workspace workspace;
  private final ProcessStream[] given;
  private final ProcessStream[] corrected;
  private final Assembly assembly;
  private final double[] acting;
  private final Logic logic;
  private final double[] logicStates;

  UnitRun(Flowsheet flowsheet, WholeUnit unit, Sizing sizing) {
    this.flowsheet = flowsheet;
    this.sizing = sizing;
    workspace = flowsheet.newWorkspace();
    given = flowsheet.newFeeds();
    corrected = flowsheet.newFeeds();
    acting = sizing.values.clone();
    takeActing();
    assembly =
        unit.assemble(
            flowsheet.mixture,
            workspace,
            sizing.design,
            name -> corrected[flowsheet.feeds.names().indexOf(name)],
            flowsheet.boundary.leaving());
    logic = unit.logic();
    logicStates = logic.newStates();
    if (!logic.isEmpty()) {
      logic.rest(report().values, logicStates);
    }
  }

  private void takeActing() {
    System.arraycopy(acting, 0, workspace.values, 0, acting.length);
    flowsheet.deriveInputs(workspace.values);
    flowsheet.feeds.fill(workspace, given, corrected);
  }

  /** Takes one step with these inputs and parameters, among which the outputs are zero. */
  void step(double[] asked) {
    double[] settings = asked;
    if (!logic.isEmpty()) {
      settings = asked.clone();
      logic.scan(report().values, settings, logicStates);
    }
    if (!Arrays.equals(settings, acting)) {
      System.arraycopy(settings, 0, acting, 0, acting.length);
      takeActing();
      assembly.load();
    }
    assembly.step();
  }

  /** Works out the outputs and the warnings, which stand in the workspace that it returns. */
  Workspace report() {
    double[] values = workspace.values;
    workspace.warnings().clear();
    assembly.report();
    logic.report(logicStates, workspace);
    Function<String, ProcessStream> streams = streams();
    flowsheet.boundary.write(
        flowsheet.feeds.names().stream().map(streams).toArray(ProcessStream[]::new),
        flowsheet.boundary.leaving().stream().map(streams).toArray(ProcessStream[]::new),
        values);
    flowsheet.reports.write(streams, values);
    if (flowsheet.scheme != null) {
      Energy energy = new Energy();
      assembly.duties().forEach(energy::addHeat);
      energy.addWork(assembly.work());
      flowsheet.scheme.write(streams, energy, 0, values);
    }
    flowsheet.deriveOutputs(values);
    values[flowsheet.atomClosure] = assembly.ledger().atomClosure();
    values[flowsheet.enthalpyClosure] = assembly.ledger().energyClosure();
    return workspace;
  }

  /**
   * The present streams by name. A feed is as it is given, less what a trip or a stall holds back.
   */
  Function<String, ProcessStream> streams() {
    Map<String, ProcessStream> known = new HashMap<>();
    return wanted -> known.computeIfAbsent(wanted, this::stream);
  }

  private ProcessStream stream(String name) {
    ProcessStream stream = assembly.stream(name);
    int feed = flowsheet.feeds.names().indexOf(name);
    if (feed >= 0) {
      double share = Mixture.share(stream.molarFlow(), corrected[feed].molarFlow());
      Arrays.setAll(stream.flows, i -> share * given[feed].flows[i]);
      stream.takeStateOf(given[feed]);
    }
    return stream;
  }

  void write(DataOutput out) throws IOException {
    Tape tape = Tape.writing(out);
    tape.keep(logicStates);
    tape.keep(acting);
    assembly.keep(tape);
  }

  void read(DataInput in) throws IOException {
    Tape tape = Tape.reading(in);
    tape.keep(logicStates);
    tape.keep(acting);
    takeActing();
    assembly.load();
    assembly.keep(tape);
  }
}
