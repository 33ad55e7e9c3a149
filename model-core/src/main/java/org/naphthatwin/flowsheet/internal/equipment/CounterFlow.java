package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.reactor.internal.ProcessStream;

/** An exchanger: pairs of cells that pass equal heat at design, each pair through its own wall. */
public final class CounterFlow {
  private static final List<Integer> PAIRS = List.of(4, 6, 8, 12, 16, 24, 40);
  private static final double WALL_LAG = 15;

  /** Stirred cells lose driving force. There are enough once each keeps this share of it. */
  private static final double LEAST_DRIVE = 0.25;

  private CounterFlow() {}

  /** The first inlet and outlet are the cold side's. */
  public static Part declare(Site site, int duty) {
    int volume = site.volume("volume", "each side of ");
    return assembly -> {
      for (int pairs : PAIRS) {
        List<ProcessStream> cold = along(assembly, site, 0, pairs);
        List<ProcessStream> hot = along(assembly, site, 1, pairs);
        double heat = cold.get(pairs).enthalpyFlow() - cold.get(0).enthalpyFlow();
        boolean enough = heat > 0;
        for (int k = 1; k <= pairs; k++) {
          double drive = hot.get(pairs + 1 - k).temperature() - cold.get(k).temperature();
          enough &=
              drive > 0
                  && drive
                      > LEAST_DRIVE
                          * (hot.get(pairs - k).temperature() - cold.get(k).temperature());
        }
        if (enough) {
          List<Volume> colder = cells(assembly, site, 0, cold, volume);
          List<Volume> hotter = cells(assembly, site, 1, hot, volume);
          for (int k = 0; k < pairs; k++) {
            wall(assembly, colder.get(k), hotter.get(pairs - 1 - k), heat / pairs);
          }
          assembly.onReport(
              () -> {
                assembly.values[duty] = 0;
                colder.forEach(cell -> assembly.values[duty] += cell.duty);
              });
          return;
        }
      }
      throw Assembly.unsized(
          site.name() + " passes no heat, or its sides come too close for 40 pairs of cells");
    };
  }

  /** A side's inlet, and then its states after equal amounts of heat. */
  private static List<ProcessStream> along(Assembly assembly, Site site, int side, int pairs) {
    ProcessStream inlet = assembly.flowing(site.inlet(side));
    ProcessStream outlet = assembly.design(site.outlet(side));
    List<ProcessStream> states = new ArrayList<>(List.of(inlet));
    for (int k = 1; k <= pairs; k++) {
      ProcessStream state = assembly.newStream();
      state.copyFrom(states.get(k - 1));
      state.flashAtEnthalpy(
          assembly.flash(),
          inlet.enthalpyFlow() + (outlet.enthalpyFlow() - inlet.enthalpyFlow()) * k / pairs,
          inlet.pressure() + (outlet.pressure() - inlet.pressure()) * k / pairs,
          inlet.temperature());
      states.add(state);
    }
    return states;
  }

  private static List<Volume> cells(
      Assembly assembly, Site site, int side, List<ProcessStream> states, int volume) {
    int pairs = states.size() - 1;
    double size =
        assembly.size(
            volume, Assembly.passage(states.get(0)) + Assembly.passage(states.get(pairs)));
    List<Volume> cells = new ArrayList<>();
    for (int k = 1; k <= pairs; k++) {
      cells.add(assembly.cell(site.name(), size / pairs, states.get(k)));
      if (k > 1) {
        assembly.piping.pipe(
            cells.get(k - 2), cells.get(k - 1), states.get(0).molarFlow(), link -> {});
      }
    }
    assembly.piping.enters(site.inlet(side), cells.get(0));
    assembly.piping.leaves(site.outlet(side), cells.get(pairs - 1), null);
    return cells;
  }

  private static void wall(Assembly assembly, Volume cold, Volume hot, double heat) {
    assembly.onceLaid(
        () -> {
          double conductance = 2 * heat / (hot.temperature() - cold.temperature());
          if (!(conductance > 0)) {
            throw Assembly.unsized("the sides of " + cold.unit + " come too close");
          }
          cold.conductance = conductance;
          hot.conductance = conductance;
          cold.duty = heat;
          hot.duty = -heat;
          cold.wallTemperature = (hot.temperature() + cold.temperature()) / 2;
          hot.wallTemperature = cold.wallTemperature;
        });
    assembly.afterStep(
        () -> {
          cold.wallTemperature -=
              Assembly.STEP * (cold.duty + hot.duty) / (2 * cold.conductance * WALL_LAG);
          hot.wallTemperature = cold.wallTemperature;
        });
  }
}
