package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.PhaseState;
import org.naphthatwin.thermo.Species;

/**
 * Takes a stream to another pressure at its own entropy. At equilibrium each species has one
 * fugacity in both phases, so for a mole of any stream
 *
 * <pre>S = H_residual / T + sum of z_i (S_i(T) - R ln(y_i phi_i P / P0))</pre>
 *
 * At a fixed pressure dH = T dS, which gives Newton's method on the enthalpy. It holds through
 * boiling too, where the temperature of a pure fluid would say nothing.
 */
final class Isentrope {
  private static final int MOST_ROUNDS = 40;

  /** In J/mol. The step that follows one so small is lost in rounding. */
  private static final double TOLERANCE = 1e-3;

  private Isentrope() {}

  /** The work in W of an ideal machine. The probe is left near the state that it reaches. */
  static double work(
      Workspace workspace,
      Mixture mixture,
      ProcessStream inlet,
      double pressure,
      ProcessStream probe) {
    double entropy = entropy(mixture, inlet);
    // A gas shrinks as it is pressed, so P V ln(ratio) falls short for it and is near for a liquid.
    double work =
        inlet.pressure()
            / Mixture.molarDensity(inlet.phases)
            * Elementary.log(pressure / inlet.pressure());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Streams.addHeat(workspace, inlet, work * inlet.molarFlow(), pressure, probe);
      double reached = probe.phases.enthalpy() - inlet.phases.enthalpy();
      double step = probe.temperature() * (entropy - entropy(mixture, probe));
      work = reached + step;
      if (Math.abs(step) < TOLERANCE) {
        return work * inlet.molarFlow();
      }
    }
    throw new SolverException(
        "no state at " + Quantity.PRESSURE.show(pressure) + " was found with the inlet's entropy");
  }

  private static double entropy(Mixture mixture, ProcessStream stream) {
    PhaseState state = stream.phases;
    double temperature = stream.temperature();
    double entropy = state.residualEnthalpy() / temperature;
    for (int i = 0; i < stream.flows.length; i++) {
      double inVapor = state.vaporMoleFraction(i);
      if (stream.flows[i] > 0 && inVapor > 1e-300) {
        double lnFugacity =
            Elementary.log(inVapor * stream.pressure() / Species.STANDARD_PRESSURE)
                + state.lnVaporFugacityCoefficient(i);
        double pure = mixture.species().get(i).idealGas().entropy(temperature);
        entropy +=
            stream.flows[i] / stream.molarFlow() * (pure - IdealGas.GAS_CONSTANT * lnFugacity);
      }
    }
    return entropy;
  }
}
