package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import java.util.List;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.IdealGas;

/** Sets what the volumes hold against all that has crossed the boundary since the start. */
public final class Ledger {
  private final Mixture mixture;
  private final List<Volume> volumes;
  private final List<Link> links;

  // What should be held now, and the turnover against which an error is measured.
  private final double[] expected;
  private final double[] turnover;
  private double expectedEnergy;
  private double energyTurnover;

  Ledger(Mixture mixture, List<Volume> volumes, List<Link> links) {
    this.mixture = mixture;
    this.volumes = volumes;
    this.links = links;
    expected = held();
    turnover = held();
    for (Volume volume : volumes) {
      expectedEnergy += volume.energy;
      // Energy has an arbitrary zero, so it is measured against RT.
      energyTurnover += Parcel.sum(volume.amounts) * IdealGas.GAS_CONSTANT * volume.temperature();
    }
  }

  void book(double seconds) {
    for (Link link : links) {
      double moles = seconds * link.flow;
      expectedEnergy += Math.max(0, moles) * link.work;
      if (link.from == null || link.to == null) {
        double entered = link.from == null ? moles : -moles;
        expectedEnergy += entered * link.ahead.enthalpy;
        energyTurnover +=
            Math.max(0, entered) * IdealGas.GAS_CONSTANT * IdealGas.REFERENCE_TEMPERATURE;
        for (int i = 0; i < expected.length; i++) {
          expected[i] += entered * link.ahead.fractions[i];
          turnover[i] += Math.max(0, entered) * link.ahead.fractions[i];
        }
      }
      if (link.to == null) {
        expectedEnergy -= moles * link.work;
      }
    }
    for (Volume volume : volumes) {
      expectedEnergy += seconds * volume.duty;
    }
  }

  /** The worst relative imbalance of an element. */
  public double atomClosure() {
    double[] held = held();
    double worst = 0;
    for (int element = 0; element < mixture.elements(); element++) {
      double missing = mixture.atoms(element, expected) - mixture.atoms(element, held);
      worst = Math.max(worst, Mixture.share(Math.abs(missing), mixture.atoms(element, turnover)));
    }
    return worst;
  }

  /** The energy is worked out afresh from each volume's flash, so this checks the flashes too. */
  public double energyClosure() {
    double missing = expectedEnergy;
    for (Volume volume : volumes) {
      missing -=
          Parcel.sum(volume.amounts) * volume.state.enthalpy()
              + volume.metal * volume.temperature()
              - volume.pressure * volume.size;
    }
    return Math.abs(missing) / energyTurnover;
  }

  private double[] held() {
    double[] held = new double[mixture.size()];
    for (Volume volume : volumes) {
      for (int i = 0; i < held.length; i++) {
        held[i] += volume.amounts[i];
      }
    }
    return held;
  }

  void keep(Tape tape) throws IOException {
    tape.keep(expected);
    tape.keep(turnover);
    expectedEnergy = tape.keep(expectedEnergy);
    energyTurnover = tape.keep(energyTurnover);
  }
}
