package org.naphthatwin.fmu.support;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Powell's hybrid method, as hosts have it from MINPACK: a Jacobian by forward differences,
 * Broyden's updates, and a dogleg step in a trust region. It knows nothing of bounds.
 */
public final class Dogleg {
  private Dogleg() {}

  public static double[] solve(UnaryOperator<double[]> function, double[] start, double tolerance) {
    UnaryOperator<RealVector> f = x -> new ArrayRealVector(function.apply(x.toArray()));
    RealVector x = new ArrayRealVector(start);
    RealVector residual = f.apply(x);
    RealMatrix jacobian = differences(f, x, residual);
    double radius = 100 * Math.max(1, x.getNorm());
    int failures = 0;
    for (int trial = 0; trial < 200; trial++) {
      if (residual.getNorm() < tolerance) {
        return x.toArray();
      }
      RealVector step = step(jacobian, residual, radius);
      RealVector next = f.apply(x.add(step));
      RealVector predicted = residual.add(jacobian.operate(step));
      double before = residual.dotProduct(residual);
      double ratio = (before - next.dotProduct(next)) / (before - predicted.dotProduct(predicted));
      radius = ratio < 0.1 ? radius / 2 : Math.max(radius, 2 * step.getNorm());
      failures = ratio < 0.1 ? failures + 1 : 0;
      jacobian =
          jacobian.add(
              next.subtract(predicted).outerProduct(step.mapDivide(step.dotProduct(step))));
      if (ratio > 1e-4) {
        x = x.add(step);
        residual = next;
      }
      if (failures == 2) {
        jacobian = differences(f, x, residual);
      }
    }
    throw new AssertionError("no convergence; the residual is " + residual.getNorm());
  }

  private static RealVector step(RealMatrix jacobian, RealVector residual, double radius) {
    RealVector newton = new QRDecomposition(jacobian).getSolver().solve(residual).mapMultiply(-1);
    if (newton.getNorm() <= radius) {
      return newton;
    }
    RealVector gradient = jacobian.preMultiply(residual);
    double length = Math.pow(gradient.getNorm() / jacobian.operate(gradient).getNorm(), 2);
    RealVector cauchy = gradient.mapMultiply(-length);
    if (cauchy.getNorm() >= radius) {
      return cauchy.mapMultiply(radius / cauchy.getNorm());
    }
    RealVector leg = newton.subtract(cauchy).unitVector();
    double along = cauchy.dotProduct(leg);
    double room = radius * radius - cauchy.dotProduct(cauchy);
    return cauchy.add(leg.mapMultiply(Math.sqrt(along * along + room) - along));
  }

  private static RealMatrix differences(UnaryOperator<RealVector> f, RealVector x, RealVector at) {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(x.getDimension(), x.getDimension());
    for (int j = 0; j < x.getDimension(); j++) {
      double h = 1e-6 * Math.max(1, Math.abs(x.getEntry(j)));
      RealVector moved = x.copy();
      moved.addToEntry(j, h);
      jacobian.setColumnVector(j, f.apply(moved).subtract(at).mapDivide(h));
    }
    return jacobian;
  }
}
