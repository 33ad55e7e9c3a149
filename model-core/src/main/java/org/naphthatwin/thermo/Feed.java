package org.naphthatwin.thermo;

import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.text.internal.Measure;

/**
 * The mixture being flashed: its mole fractions, ideal-gas properties and Wilson's K-values.
 *
 * <p>Those are ln K = ln(Pc / P) + 5.373 (1 + omega) (1 - Tc / T), from G. M. Wilson, "A modified
 * Redlich-Kwong equation of state, application to general physical data calculations", 65th
 * National AIChE Meeting, Cleveland (1969).
 */
final class Feed {
  private static final int TERMS = 6;

  final double[] fractions;

  private final Fluid fluid;
  private final double[] gasTerms;
  private final double[] wilsonConstant;
  private final double[] wilsonSlope;
  private double formation;
  private double c0;
  private double c1;
  private double c2;
  private double c3;
  private double c4;

  Feed(Fluid fluid) {
    this.fluid = fluid;
    int size = fluid.size();
    fractions = new double[size];
    gasTerms = new double[TERMS * size];
    wilsonConstant = new double[size];
    wilsonSlope = new double[size];
    for (int i = 0; i < size; i++) {
      Species species = fluid.species().get(i);
      IdealGas gas = species.idealGas();
      double[] terms = {gas.formationEnthalpy(), gas.c0(), gas.c1(), gas.c2(), gas.c3(), gas.c4()};
      System.arraycopy(terms, 0, gasTerms, TERMS * i, TERMS);
      double steepness = 5.373 * (1 + species.acentricFactor());
      wilsonConstant[i] = Elementary.log(species.criticalPressure()) + steepness;
      wilsonSlope[i] = steepness * species.criticalTemperature();
    }
  }

  /** Tells the trace of a failure with the mixture that caused it, since callers often retry. */
  SolverException traced(SolverException failure) {
    if (Trace.isOn()) {
      StringBuilder text = new StringBuilder("fails for the mole fractions");
      for (int i = 0; i < fractions.length; i++) {
        if (fractions[i] > 0) {
          text.append(' ').append(fluid.species().get(i).id());
          text.append('=').append(Measure.show(fractions[i]));
        }
      }
      Trace.note("flash", text + ": " + failure.problem().text().replace("flash: ", ""));
    }
    return failure;
  }

  void set(double[] moles) {
    if (moles.length != fractions.length) {
      throw new IllegalArgumentException(
          "expected " + fractions.length + " amounts, found " + moles.length);
    }
    double total = 0;
    for (int i = 0; i < moles.length; i++) {
      if (!(moles[i] >= 0)) {
        throw new SolverException(
            Problem.Kind.NO_STATE,
            "flash: the amount of "
                + fluid.species().get(i).id()
                + " is "
                + Measure.show(moles[i]));
      }
      total += moles[i];
    }
    if (!(total > 0 && total <= Double.MAX_VALUE)) {
      throw new SolverException(
          Problem.Kind.NO_STATE, "flash: the amounts sum to " + Measure.show(total));
    }
    double[] terms = gasTerms;
    double[] fractions = this.fractions;
    Lengths.require(moles.length, fractions);
    double sumFormation = 0;
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    for (int i = 0; i < moles.length; i++) {
      double fraction = moles[i] / total;
      fractions[i] = fraction;
      sumFormation += fraction * terms[TERMS * i];
      sum0 += fraction * terms[TERMS * i + 1];
      sum1 += fraction * terms[TERMS * i + 2];
      sum2 += fraction * terms[TERMS * i + 3];
      sum3 += fraction * terms[TERMS * i + 4];
      sum4 += fraction * terms[TERMS * i + 5];
    }
    formation = sumFormation;
    c0 = sum0;
    c1 = sum1;
    c2 = sum2;
    c3 = sum3;
    c4 = sum4;
  }

  double idealEnthalpy(double temperature) {
    return formation + IdealGas.sensibleHeat(temperature, c0, c1, c2, c3, c4);
  }

  double idealHeatCapacity(double temperature) {
    return IdealGas.heatCapacity(temperature, c0, c1, c2, c3, c4);
  }

  /** ln K = ln(Pc / P) + 5.373 (1 + omega) (1 - Tc / T). */
  void estimateLnK(double temperature, double pressure, double[] lnK) {
    double lnPressure = Elementary.log(pressure);
    double inverse = 1 / temperature;
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = wilsonConstant[i] - lnPressure - wilsonSlope[i] * inverse;
    }
  }
}
