package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.IdealGas;

/**
 * The units of a once-through case in series, over one array of states.
 *
 * <p>After the units' states come the ledger's: for each element and for enthalpy, what the units
 * ought to hold by all that has entered and left, and then the moles that have entered.
 */
final class DynamicTrain {
  private final Flowsheet flowsheet;
  private final Mixture mixture;
  private final Workspace workspace;
  private final DesignPoint design;
  private final List<DynamicUnit> units = new ArrayList<>();
  private final List<DynamicUnit.State> states = new ArrayList<>();
  private final int[] offsets;
  private final ProcessStream givenFeed;
  // Index 0 of both is the corrected feed. Steps and outputs must not overwrite each other's.
  private final ProcessStream[] means;
  private final ProcessStream[] present;
  private final double[] holdUp;
  private final int ledger;
  private final int enthalpyEntry;
  private boolean feedFresh;

  DynamicTrain(Flowsheet flowsheet, Workspace workspace) {
    this.flowsheet = flowsheet;
    this.workspace = workspace;
    mixture = flowsheet.mixture;
    int count = flowsheet.units.size();
    givenFeed = flowsheet.newStream();
    means = new ProcessStream[count + 1];
    present = new ProcessStream[count + 1];
    for (int k = 0; k <= count; k++) {
      means[k] = flowsheet.newStream();
      present[k] = k == 0 ? means[0] : flowsheet.newStream();
    }
    fillFeed(flowsheet.newWorkspace());
    design = DesignPoint.of(givenFeed, flowsheet.layout.catalystVolume());
    offsets = new int[count];
    for (int k = 0; k < count; k++) {
      units.add(flowsheet.dynamicUnits.get(k).newDynamicUnit(workspace, design));
      offsets[k] = states.size();
      states.addAll(units.get(k).states());
    }
    holdUp = new double[mixture.size()];
    ledger = states.size();
    enthalpyEntry = ledger + mixture.elements();
  }

  /** The units' states in order, with their meanings. */
  Map<ContinuousState, Meaning> continuousStates() {
    Map<ContinuousState, Meaning> meanings = new LinkedHashMap<>();
    states.forEach(state -> meanings.put(state.description(), state.meaning()));
    return meanings;
  }

  String nameOf(int state) {
    return states.get(state).meaning().name();
  }

  /** The length of the array, with the ledger. */
  int size() {
    return enthalpyEntry + 2;
  }

  /** The error that a step may make in each of the units' states. */
  double[] tolerances() {
    double[] tolerances = new double[ledger];
    for (int i = 0; i < ledger; i++) {
      tolerances[i] = states.get(i).tolerance();
    }
    return tolerances;
  }

  void valuesChanged() {
    feedFresh = false;
  }

  void settle(double[] y) {
    refreshFeed();
    for (int k = 0; k < offsets.length; k++) {
      units.get(k).allowRoughness(false);
      units.get(k).settle(means[k], means[k + 1], y, offsets[k]);
    }
    openLedger(y);
  }

  /**
   * Takes the states that are given by name. Each other one starts where its unit would settle on
   * what now enters it, and so do the warm starts.
   */
  void adopt(Map<String, Double> given, double[] y) {
    refreshFeed();
    for (int k = 0; k < offsets.length; k++) {
      DynamicUnit unit = units.get(k);
      List<String> names = unit.states().stream().map(state -> state.meaning().name()).toList();
      try {
        unit.settle(present[k], present[k + 1], y, offsets[k]);
      } catch (SolverException e) {
        // In an upset there may be no steady state, and warm starts alone are not worth a refusal.
        if (!given.keySet().containsAll(names)) {
          throw e;
        }
      }
      for (int i = 0; i < names.size(); i++) {
        y[offsets[k] + i] = given.getOrDefault(names.get(i), y[offsets[k] + i]);
      }
      unit.observe(present[k], present[k + 1], y, offsets[k]);
    }
    openLedger(y);
  }

  /** Starts the closures anew from these states. */
  void openLedger(double[] y) {
    y[enthalpyEntry] = measureHoldUp(y);
    for (int element = 0; element < mixture.elements(); element++) {
      y[ledger + element] = mixture.atoms(element, holdUp);
    }
    y[enthalpyEntry + 1] = 0;
  }

  /** The mean slopes over a step from {@code y}; for a step of zero, the derivatives. */
  void slopes(double seconds, boolean roughly, double[] y, double[] slopes) {
    refreshFeed();
    double heat = 0;
    for (int k = 0; k < offsets.length; k++) {
      units.get(k).allowRoughness(roughly);
      heat += units.get(k).advance(seconds, means[k], means[k + 1], y, offsets[k], slopes);
    }
    ProcessStream product = means[offsets.length];
    for (int element = 0; element < mixture.elements(); element++) {
      slopes[ledger + element] =
          mixture.atoms(element, givenFeed.flows) - mixture.atoms(element, product.flows);
    }
    slopes[enthalpyEntry] = means[0].enthalpyFlow() + heat - product.enthalpyFlow();
    slopes[enthalpyEntry + 1] = givenFeed.molarFlow();
  }

  /** Writes the outputs of these states. */
  void observe(double[] y) {
    refreshFeed();
    for (int k = 0; k < offsets.length; k++) {
      units.get(k).observe(present[k], present[k + 1], y, offsets[k]);
    }
    flowsheet.boundary.write(
        new ProcessStream[] {givenFeed},
        new ProcessStream[] {present[offsets.length]},
        workspace.values);
    if (!flowsheet.reports.isEmpty()) {
      flowsheet.reports.write(this::observed, workspace.values);
    }
    double enthalpy = measureHoldUp(y);
    double handled = y[enthalpyEntry + 1];
    for (double moles : holdUp) {
      handled += moles;
    }
    double worst = 0;
    for (int element = 0; element < mixture.elements(); element++) {
      worst = Math.max(worst, Math.abs(mixture.atoms(element, holdUp) - y[ledger + element]));
    }
    double thermal = IdealGas.GAS_CONSTANT * design.temperature();
    workspace.values[flowsheet.atomClosure] = Mixture.share(worst, handled);
    workspace.values[flowsheet.enthalpyClosure] =
        Mixture.share(Math.abs(enthalpy - y[enthalpyEntry]), handled * thermal);
  }

  /** Of the states last observed. */
  List<Details.Profile> profiles(double[] y) {
    List<Details.Profile> profiles = new ArrayList<>();
    for (int k = 0; k < offsets.length; k++) {
      units.get(k).profile(present[k], y, offsets[k]).ifPresent(profiles::add);
    }
    return List.copyOf(profiles);
  }

  /** Of the states last observed. */
  List<Details.Stream> streams() {
    List<Details.Stream> streams =
        new ArrayList<>(List.of(FlowsheetSimulation.describe(Owner.FEED.name(), givenFeed)));
    for (int k = 0; k < offsets.length; k++) {
      streams.add(
          FlowsheetSimulation.describe(
              flowsheet.layout.units().get(k).outlets().get(0), present[k + 1]));
    }
    return List.copyOf(streams);
  }

  void write(DataOutput out) throws IOException {
    for (DynamicUnit unit : units) {
      unit.write(out);
    }
  }

  void read(DataInput in) throws IOException {
    for (DynamicUnit unit : units) {
      unit.read(in);
    }
  }

  private ProcessStream observed(String stream) {
    for (int k = 0; k < offsets.length; k++) {
      if (flowsheet.layout.units().get(k).outlets().contains(stream)) {
        return present[k + 1];
      }
    }
    return givenFeed;
  }

  private void refreshFeed() {
    if (!feedFresh) {
      units.forEach(DynamicUnit::valuesChanged);
      fillFeed(workspace);
      feedFresh = true;
    }
  }

  /** Units in series have one feed. */
  private void fillFeed(Workspace from) {
    flowsheet.feeds.fill(from, new ProcessStream[] {givenFeed}, new ProcessStream[] {means[0]});
  }

  private double measureHoldUp(double[] y) {
    Arrays.fill(holdUp, 0);
    double enthalpy = 0;
    for (int k = 0; k < offsets.length; k++) {
      enthalpy += units.get(k).addHoldUp(y, offsets[k], holdUp);
    }
    return enthalpy;
  }
}
