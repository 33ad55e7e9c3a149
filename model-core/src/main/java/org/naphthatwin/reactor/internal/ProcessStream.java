package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;

/** A stream at phase equilibrium. Fill in its flows, then fix its state by one of the flashes. */
public final class ProcessStream {
  /** Less than this, in mol/s, is no flow: its mole fractions would lose their digits. */
  public static final double LEAST_FLOW = 1e-100;

  /** In mol/s. */
  public final double[] flows;

  /** The last equilibrium, and so the warm start of the next. Stale while nothing flows. */
  public final PhaseState phases;

  /** Catalyst poison in mol/s, too dilute to count among the species. */
  public double poisonFlow;

  private double total;
  private double temperature;
  private double pressure;

  public ProcessStream(int species) {
    flows = new double[species];
    phases = new PhaseState(species);
  }

  public void flashAtTemperature(Flash flash, double newTemperature, double newPressure) {
    temperature = newTemperature;
    pressure = newPressure;
    if (sumFlows()) {
      flash.atTemperature(flows, temperature, pressure, phases);
    }
  }

  /** For one phase of a known equilibrium, which a flash would find slowly, on its boundary. */
  public void takeOnePhase(Flash flash, double newTemperature, double newPressure, boolean vapor) {
    temperature = newTemperature;
    pressure = newPressure;
    phases.clear();
    if (sumFlows()) {
      flash.asOnePhase(flows, temperature, pressure, vapor, phases);
    }
  }

  /** With no flow, the stream takes {@code idleTemperature}. */
  public void flashAtEnthalpy(
      Flash flash, double enthalpyFlow, double newPressure, double idleTemperature) {
    temperature = idleTemperature;
    pressure = newPressure;
    if (sumFlows()) {
      flash.atEnthalpy(flows, enthalpyFlow / total, pressure, phases);
      temperature = phases.temperature();
    }
  }

  /** Becomes a flow of a fluid whose equilibrium is already known. */
  public void drawFrom(double[] fractions, PhaseState equilibrium, double flow) {
    for (int i = 0; i < flows.length; i++) {
      flows[i] = flow * fractions[i];
    }
    takeState(equilibrium);
  }

  /** Keeps the flows, whose equilibrium is already known. */
  public void takeState(PhaseState equilibrium) {
    sumFlows();
    phases.copyFrom(equilibrium);
    temperature = equilibrium.temperature();
    pressure = equilibrium.pressure();
  }

  /**
   * Keeps the flows, which are a share of another stream. A new flash at its temperature could not
   * tell how much of a pure fluid has boiled.
   */
  public void takeStateOf(ProcessStream whole) {
    sumFlows();
    phases.copyFrom(whole.phases);
    temperature = whole.temperature;
    pressure = whole.pressure;
  }

  public void copyFrom(ProcessStream other) {
    System.arraycopy(other.flows, 0, flows, 0, flows.length);
    poisonFlow = other.poisonFlow;
    takeStateOf(other);
  }

  /** Whether all that a bed reads of the two streams is equal, to the last bit. */
  boolean isSameAs(ProcessStream other) {
    PhaseState those = other.phases;
    boolean same =
        Arrays.equals(flows, other.flows)
            && temperature == other.temperature
            && pressure == other.pressure
            && phases.enthalpy() == those.enthalpy()
            && phases.vaporFraction() == those.vaporFraction()
            && phases.liquidZ() == those.liquidZ()
            && phases.vaporZ() == those.vaporZ();
    for (int i = 0; same && i < flows.length; i++) {
      same =
          phases.lnK(i) == those.lnK(i)
              && phases.liquidMoleFraction(i) == those.liquidMoleFraction(i)
              && phases.vaporMoleFraction(i) == those.vaporMoleFraction(i)
              && phases.lnVaporFugacityCoefficient(i) == those.lnVaporFugacityCoefficient(i);
    }
    return same;
  }

  public boolean isFlowing() {
    return total > LEAST_FLOW;
  }

  public double molarFlow() {
    return total;
  }

  public double temperature() {
    return temperature;
  }

  public double pressure() {
    return pressure;
  }

  public double vaporFraction() {
    return isFlowing() ? phases.vaporFraction() : 0;
  }

  /** In W, from the elements at 298.15 K. */
  public double enthalpyFlow() {
    return isFlowing() ? total * phases.enthalpy() : 0;
  }

  public List<Double> flowList() {
    List<Double> list = new ArrayList<>();
    for (double flow : flows) {
      list.add(flow);
    }
    return List.copyOf(list);
  }

  private boolean sumFlows() {
    total = 0;
    for (double flow : flows) {
      total += flow;
    }
    return isFlowing();
  }
}
