package org.naphthatwin.flowsheet.internal.network;

import java.util.List;
import org.naphthatwin.flowsheet.internal.unit.Streams;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Fills the loops that return from a splitter before the first pass, as a plant fills its gas loop
 * before it takes charge. From empty, a fixed flow would gain only the net gas in each pass, and a
 * reformer's beds would start with no hydrogen.
 */
final class Priming {
  /** A torn outlet of a splitter. */
  record Loop(UnitOperation.Divider splitter, int outlet, boolean gas, ProcessStream stream) {}

  private final List<Loop> loops;
  private final Mixture mixture;
  private final Workspace workspace;
  private final ProcessStream[] feeds;
  private final int hydrogen;

  Priming(List<Loop> loops, Mixture mixture, Workspace workspace, ProcessStream[] feeds) {
    this.loops = loops;
    this.mixture = mixture;
    this.workspace = workspace;
    this.feeds = feeds;
    hydrogen = mixture.species().find("H2");
  }

  /** Whether a primed start differs from an empty one. */
  boolean isNeeded() {
    return loops.stream().anyMatch(loop -> flowOf(loop) > 0);
  }

  void makeUpShortfalls(boolean on) {
    loops.forEach(loop -> loop.splitter().makeUpShortfall(on));
  }

  /** Whether the last pass had gas or liquid from nowhere, and so is no answer. */
  boolean madeUpShortfall() {
    return loops.stream().anyMatch(loop -> loop.splitter().wasShort());
  }

  /**
   * A gas loop gets the hydrogen and methane that are fed, or else hydrogen; any other, all that is
   * fed.
   */
  void fill() {
    for (Loop loop : loops) {
      double[] flows = fed(loop.gas());
      if (total(flows) == 0 && loop.gas() && hydrogen >= 0) {
        flows[hydrogen] = 1;
      } else if (total(flows) == 0) {
        flows = fed(false);
      }
      double scale = Mixture.share(flowOf(loop), total(flows));
      for (int i = 0; i < flows.length; i++) {
        loop.stream().flows[i] = scale * flows[i];
      }
      Streams.setTemperature(workspace, loop.stream(), feeds[0].temperature(), feeds[0].pressure());
    }
  }

  /** A loop of shares fills itself, unless it waits for hydrogen that only the beds can make. */
  private double flowOf(Loop loop) {
    double[] fed = fed(false);
    boolean waits = loop.gas() && hydrogen >= 0 && fed[hydrogen] == 0;
    return total(fed) > 0 ? loop.splitter().flowInLoop(loop.outlet(), waits ? total(fed) : 0) : 0;
  }

  private double[] fed(boolean gasOnly) {
    double[] flows = new double[mixture.size()];
    for (ProcessStream feed : feeds) {
      for (int i = 0; i < flows.length; i++) {
        flows[i] += gasOnly && mixture.species().get(i).carbon() > 1 ? 0 : feed.flows[i];
      }
    }
    return flows;
  }

  private static double total(double[] flows) {
    double total = 0;
    for (double flow : flows) {
      total += flow;
    }
    return total;
  }
}
