package org.naphthatwin.flowsheet.internal.holdup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.EquationOfState;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** Vessels of hydrogen, against what the ideal gas law gives. */
class HoldUpTest {
  private static final double SIZE = 24;
  private static final double PRESSURE = 25.5e5;
  private static final double AREA = 1e-4;
  private static final double GAMMA = 1.4;
  private static final double MOLAR_MASS = 2.016e-3;

  // The bounds leave room for the real gas by Peng-Robinson. By Soave it departs half as much
  // again.
  private final Fluid fluid = Fluid.of("H2", "nC6").withEquationOfState(EquationOfState.PR);
  private final Flash flash = new Flash(fluid);
  private final HoldUp network = new HoldUp(new Mixture(new SpeciesIndex(fluid.species())), flash);

  private Volume vessel(double temperature, double pressure, boolean isothermal, double... moles) {
    Volume vessel = network.addVolume("vessel", SIZE, pressure);
    vessel.fill(flash, moles, fluid.flash(moles, temperature, pressure).enthalpy());
    vessel.wallTemperature = temperature;
    vessel.conductance = isothermal ? 1e7 : 0;
    return vessel;
  }

  private void vent(Volume vessel, Link.Law law) {
    Link link = network.addLink(vessel, vessel.top(), null);
    link.outside = 1e5;
    link.law = law;
    network.start();
  }

  private double secondsToFall(Volume vessel, double share) {
    for (int seconds = 0; seconds < 1000; seconds++) {
      double before = vessel.pressure;
      network.step(1);
      if (vessel.pressure < share * PRESSURE) {
        return seconds + (before - share * PRESSURE) / (before - vessel.pressure);
      }
    }
    throw new AssertionError("the pressure stays at " + vessel.pressure);
  }

  /** The content over the flow of a choked nozzle. */
  private static double timeConstant(double temperature) {
    double sound = Math.sqrt(GAMMA * GAS_CONSTANT * temperature / MOLAR_MASS);
    return SIZE / (AREA * sound * Math.pow(2 / (GAMMA + 1), (GAMMA + 1) / (2 * (GAMMA - 1))));
  }

  @AfterEach
  void atomsAndEnergyClose() {
    assertThat(network.ledger().atomClosure()).isLessThan(1e-8);
    assertThat(network.ledger().energyClosure()).isLessThan(1e-8);
    assertThat(network.roughSteps()).isZero();
  }

  @Test
  void aSteadyLossLowersThePressureSteadily() {
    double loss = 63e3 / 3600;
    Volume vessel = vessel(430, PRESSURE, true, 1, 0);
    vent(vessel, (link, from, to) -> loss);
    for (int second = 0; second < 60; second++) {
      network.step(1);
    }
    assertThat(PRESSURE - vessel.pressure)
        .isCloseTo(60 * loss * GAS_CONSTANT * 430 / SIZE, withinPercentage(2));
  }

  @Test
  void anIsothermalBlowdownIsExponential() {
    Volume vessel = vessel(313, PRESSURE, true, 1, 0);
    vent(vessel, Restriction.nozzle(AREA));
    assertThat(secondsToFall(vessel, Math.exp(-1)))
        .isCloseTo(timeConstant(313), withinPercentage(1));
  }

  @Test
  void anAdiabaticBlowdownFollowsTheIsentrope() {
    Volume vessel = vessel(313, PRESSURE, false, 1, 0);
    vent(vessel, Restriction.nozzle(AREA));
    double exponent = (GAMMA - 1) / GAMMA;
    double seconds = timeConstant(313) * 2 / (GAMMA - 1) * (Math.pow(2, exponent / 2) - 1);
    assertThat(secondsToFall(vessel, 0.5)).isCloseTo(seconds, withinPercentage(2));
    assertThat(vessel.temperature()).isCloseTo(313 * Math.pow(0.5, exponent), within(2.0));
  }

  @Test
  void aPipeFlowsBackwardUntilThePressuresAreEqual() {
    Volume low = vessel(313, 5e5, true, 1, 0);
    Volume high = vessel(313, 15e5, true, 1, 0);
    Link pipe = network.addLink(low, low.top(), high);
    pipe.flow = 100;
    pipe.law = Restriction.passing(pipe, 5e5, 4e5, 1, 0.1, false);
    network.start();
    network.step(1);
    assertThat(pipe.flow).isNegative();
    for (int second = 0; second < 120; second++) {
      network.step(1);
    }
    assertThat(low.pressure)
        .isCloseTo(10e5, withinPercentage(0.5))
        .isCloseTo(high.pressure, within(10.0));
  }

  @Test
  void gasBlowsByOnceADrumHasDrained() {
    Volume drum = network.addVolume("drum", SIZE, PRESSURE);
    drum.separate();
    double[] moles = {1, 1};
    drum.fill(flash, moles, fluid.flash(moles, 313, PRESSURE).enthalpy());
    Link drain = network.addLink(drum, drum.bottom(), null);
    drain.outside = 1e5;
    drain.law = Restriction.nozzle(10 * AREA);
    network.start();
    network.step(1);
    assertThat(drain.ahead.fractions[0]).isLessThan(0.05);
    for (int second = 0; second < 600; second++) {
      network.step(1);
    }
    assertThat(drain.ahead.vaporShare).isGreaterThan(0.99);
    assertThat(drum.pressure).isLessThan(2e5);
  }
}
