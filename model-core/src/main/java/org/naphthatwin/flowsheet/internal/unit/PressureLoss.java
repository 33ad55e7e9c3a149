package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;

/**
 * The fixed pressure drop of a passage through a unit. It is a parameter where the case states it.
 */
record PressureLoss(int drop) {
  static Key key(String name, String passage) {
    return Key.amount(
        name, Quantity.PRESSURE_DIFFERENCE, 0, 1e7, "The pressure lost in " + passage + ".");
  }

  static PressureLoss read(StatedUnit unit, Key key, String what) {
    return new PressureLoss(key.isIn(unit.node()) ? unit.parameter(key, what) : StatedUnit.ABSENT);
  }

  double outletPressure(ProcessStream inlet, double[] values) {
    double lost = inlet.isFlowing() ? StatedUnit.valueOr(values, drop, 0) : 0;
    if (lost > 0 && inlet.pressure() - lost < Limits.LEAST_PRESSURE) {
      throw new SolverException(
          Problem.Kind.PRESSURE_LOST,
          "the pressure drop of "
              + Quantity.PRESSURE_DIFFERENCE.show(lost)
              + " uses up the inlet's "
              + Quantity.PRESSURE.show(inlet.pressure()));
    }
    return inlet.pressure() - lost;
  }
}
