package org.naphthatwin.workbench.calibration.internal.search;

import de.xypron.jcobyla.Cobyla;
import de.xypron.jcobyla.CobylaExitStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;

/**
 * Minimizes a loss with a library's general method. The search runs along axes in which the loss is
 * round at the start and of order one, as such methods need; the bounds become linear constraints.
 */
final class LibrarySearch {
  private static final int RUNS_PER_PARAMETER = 150;
  private static final int MOST_SQP_STEPS = 60;
  private static final double FIRST_STEP = 0.3;
  private static final double LAST_STEP = 1e-3;
  private static final double TOLERANCE = 1e-6;

  /** The value at a point without a solution. The start has the value 1. */
  private static final double UNSOLVED = 1e3;

  private final Loss loss;
  private final Position best;
  private final int size;
  private final double[] origin;
  private final double scale;
  private final RealMatrix axes;
  private final LinearInequalityConstraint bounds;
  private double bestValue;

  /** Moves this position to each better point that it finds. */
  LibrarySearch(Loss loss, Position start) {
    this.loss = loss;
    best = start;
    origin = start.point();
    size = origin.length;
    double[] errors = start.errors(loss);
    bestValue = loss.value(errors, origin);
    scale = Math.max(bestValue, Double.MIN_NORMAL);
    // The added diagonal keeps a unit step within a few standard deviations of each prior.
    double[][] curvature =
        Algebra.normalMatrix(
            start.jacobian(loss), loss.weights(errors), size, loss.priorWeight() + scale / 25);
    axes = MatrixUtils.inverse(Algebra.factor(curvature).getLT()).scalarMultiply(Math.sqrt(scale));
    bounds = bounds(start.predictor().parameters());
  }

  private LinearInequalityConstraint bounds(List<FreeParameter> parameters) {
    double[][] rows = new double[2 * size][];
    double[] least = new double[2 * size];
    for (int j = 0; j < size; j++) {
      rows[2 * j] = axes.getRow(j);
      least[2 * j] = parameters.get(j).lowest() - origin[j];
      rows[2 * j + 1] = axes.getRowVector(j).mapMultiply(-1).toArray();
      least[2 * j + 1] = origin[j] - parameters.get(j).highest();
    }
    return new LinearInequalityConstraint(rows, least);
  }

  /** Each method tells whether it converged within its allowance of runs. */
  boolean cobyla() {
    CobylaExitStatus status =
        Cobyla.findMinimum(
            (n, m, along, slack) -> {
              double[] at = Arrays.copyOf(along, n);
              RealVector room =
                  bounds.value(new ArrayRealVector(at)).subtract(bounds.getLowerBound());
              System.arraycopy(room.toArray(), 0, slack, 0, m);
              return value(at);
            },
            size,
            2 * size,
            new double[size],
            FIRST_STEP,
            LAST_STEP,
            Cobyla.IPRINT_NONE,
            allowance());
    return status == CobylaExitStatus.NORMAL;
  }

  boolean nelderMead() {
    return converges(
        () ->
            new SimplexOptimizer(TOLERANCE, TOLERANCE * TOLERANCE)
                .optimize(
                    new MaxEval(allowance()),
                    new ObjectiveFunction(this::value),
                    GoalType.MINIMIZE,
                    new InitialGuess(new double[size]),
                    new NelderMeadSimplex(size, FIRST_STEP)));
  }

  /** Gill and Murray's form: the library's other one fails where the first gradient is small. */
  boolean sqp() {
    SQPOption option = new SQPOption();
    option.setEps(TOLERANCE);
    option.setUseFunHessian(true);
    return converges(
        () ->
            new SQPOptimizerGM()
                .optimize(
                    new MaxIter(MOST_SQP_STEPS),
                    new ObjectiveFunction(new Smooth()),
                    new InitialGuess(new double[size]),
                    bounds,
                    option));
  }

  private int allowance() {
    return RUNS_PER_PARAMETER * (size + 2);
  }

  private static boolean converges(Runnable search) {
    try {
      search.run();
      return true;
    } catch (MathRuntimeException gaveUp) {
      return false;
    }
  }

  /** Outside the bounds it is the value at the nearest point inside, plus a penalty. */
  private double value(double[] along) {
    double[] wanted = Algebra.plus(origin, 1, axes.operate(along));
    double[] point = clamped(wanted);
    Map<Integer, double[]> predictions = best.predictor().predict(loss.samples(), point);
    double value = loss.value(loss.errors(predictions), point);
    if (value < bestValue) {
      bestValue = value;
      best.moveTo(point, predictions);
    }
    double[] outside = Algebra.plus(wanted, -1, point);
    return Math.min(UNSOLVED, value / scale) + Algebra.dot(outside, outside);
  }

  private double[] clamped(double[] wanted) {
    List<FreeParameter> parameters = best.predictor().parameters();
    double[] point = new double[size];
    Arrays.setAll(
        point,
        j ->
            Math.max(parameters.get(j).lowest(), Math.min(parameters.get(j).highest(), wanted[j])));
    return point;
  }

  private final class Smooth extends TwiceDifferentiableFunction {
    @Override
    public int dim() {
      return size;
    }

    @Override
    public double value(RealVector along) {
      return LibrarySearch.this.value(along.toArray());
    }

    @Override
    public RealVector gradient(RealVector along) {
      double[] point = clamped(Algebra.plus(origin, 1, axes.operate(along.toArray())));
      Position here = new Position(best.predictor(), point);
      double[] errors = here.errors(loss);
      if (!Double.isFinite(loss.value(errors, point))) {
        return new ArrayRealVector(size);
      }
      double[] slope = Algebra.gradient(here.jacobian(loss), loss.weights(errors), errors, size);
      return new ArrayRealVector(axes.preMultiply(Algebra.plus(slope, loss.priorWeight(), point)))
          .mapDivide(scale);
    }

    /** That of the start, from which the method's own updates go on. */
    @Override
    public RealMatrix hessian(RealVector along) {
      return MatrixUtils.createRealIdentityMatrix(size);
    }
  }
}
