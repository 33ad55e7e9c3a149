package org.naphthatwin.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;

/** Balances made from a simulation's outputs, as a host would make them. */
final class Balances {
  private Balances() {}

  static double sum(Simulation run, String stream, ToDoubleFunction<Species> weight) {
    return run.model().species().stream()
        .mapToDouble(one -> weight.applyAsDouble(one) * run.get(stream + ".flow." + one.id()))
        .sum();
  }

  static double molePercent(Simulation run, Species one) {
    return 100 * run.get("product.flow." + one.id()) / run.get("product.molarFlow");
  }

  /** Sets the flows to multiples of the case's. */
  static void scaleFeed(Simulation run, double hydrocarbons, double hydrogen) {
    for (Species one : run.model().species()) {
      Variable flow = run.model().variables().get("feed.flow." + one.id());
      run.set(flow, flow.start() * (one.id().equals("H2") ? hydrogen : hydrocarbons));
    }
  }

  /** The enthalpy that enters with the feed, its corrections, and the heaters and coolers. */
  static double enthalpyIn(Simulation run) {
    return run.model().variables().all().stream()
        .filter(
            v ->
                v.name().endsWith(".duty") || v.name().matches("feed\\.(correctionE|e)nthalpyFlow"))
        .mapToDouble(run::get)
        .sum();
  }

  static void assertPhysical(Simulation run) {
    for (Variable output : run.model().variables().withRole(Variable.Role.OUTPUT)) {
      assertThat(run.get(output)).as(output.name()).isBetween(output.min(), output.max());
    }
    assertThat(run.get("atomClosure")).isLessThan(1e-10);
    assertThat(run.get("enthalpyClosure")).isLessThan(1e-6);
  }
}
