package org.naphthatwin.flowsheet.internal.tower;

import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.PartialProperties;

/**
 * The simple model of one stage that the inner loop uses, exact where it was fitted, at T*:
 *
 * <pre>ln K_i = ln K*_i + slope_i (1 / T* - 1 / T),  H_i = H*_i + Cp_i (T - T*)</pre>
 *
 * With one slope for all species, as the method was published, stabilizers with hydrogen fail.
 */
final class StageFit {
  /** Phases whose Z are nearer than this may be one and the same, with every K at 1. */
  private static final double LEAST_CONTRAST = 1.15;

  final double[] lnK;
  final double[] slope;
  final double[] liquidEnthalpy;
  final double[] liquidCapacity;

  /** Of what leaves upward, which from a total condenser is liquid. */
  final double[] vaporEnthalpy;

  final double[] vaporCapacity;
  double temperature;

  /** The vapor's Z over the liquid's. */
  double contrast;

  StageFit(int size) {
    lnK = new double[size];
    slope = new double[size];
    liquidEnthalpy = new double[size];
    liquidCapacity = new double[size];
    vaporEnthalpy = new double[size];
    vaporCapacity = new double[size];
  }

  boolean hasTwoPhases() {
    return contrast >= LEAST_CONTRAST;
  }

  double lnK(int i, double at) {
    return lnK[i] + slope[i] * (1 / temperature - 1 / at);
  }

  /** Takes K alone, from Wilson's correlation. */
  void takeWilson(Task task, int stage, double at) {
    temperature = at;
    double lnPressure = Elementary.log(task.pressure(stage));
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = task.lnVaporPressure(i, at) - lnPressure;
      slope[i] = task.wilsonSlopes[i];
    }
  }

  /** Takes two phases that were evaluated at this temperature. */
  void take(Task task, int stage, double at, PartialProperties liquid, PartialProperties vapor) {
    temperature = at;
    contrast = vapor.compressibility() / liquid.compressibility();
    boolean distinct = hasTwoPhases();
    if (!distinct) {
      takeWilson(task, stage, at);
    }
    boolean condensed = task.shape.condensesAll(stage);
    double ofLiquid = distinct ? liquid.residualHeatCapacity() : 0;
    double ofVapor = condensed ? ofLiquid : distinct ? vapor.residualHeatCapacity() : 0;
    for (int i = 0; i < lnK.length; i++) {
      int place = task.places[i];
      double inLiquid = distinct ? liquid.residualEnthalpy(place) : -GAS_CONSTANT * slope[i];
      double inVapor = distinct ? vapor.residualEnthalpy(place) : 0;
      if (distinct) {
        lnK[i] = liquid.lnFugacityCoefficient(place) - vapor.lnFugacityCoefficient(place);
        slope[i] = (inVapor - inLiquid) / GAS_CONSTANT;
      }
      IdealGas gas = task.species[i].idealGas();
      double ideal = gas.enthalpy(at) - gas.formationEnthalpy();
      double capacity = gas.heatCapacity(at);
      liquidEnthalpy[i] = ideal + inLiquid;
      vaporEnthalpy[i] = ideal + (condensed ? inLiquid : inVapor);
      liquidCapacity[i] = capacity + ofLiquid;
      vaporCapacity[i] = capacity + ofVapor;
    }
  }

  double liquidEnthalpy(int i, double at) {
    return liquidEnthalpy[i] + liquidCapacity[i] * (at - temperature);
  }

  double vaporEnthalpy(int i, double at) {
    return vaporEnthalpy[i] + vaporCapacity[i] * (at - temperature);
  }
}
