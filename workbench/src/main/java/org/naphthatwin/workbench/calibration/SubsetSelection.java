package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.calibration.internal.search.Algebra;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Position;

/**
 * Picks parameters by orthogonalization (a pivoted Cholesky factorization of the information): next
 * comes the one whose effect is largest after those before it have imitated what they can.
 */
final class SubsetSelection {
  /** The data must narrow a parameter's prior by about this factor for it to be picked. */
  private static final double LEAST_OWN_EFFECT = 2;

  private SubsetSelection() {}

  /** The picked parameters in the order picked, then the others by their effect. */
  static List<Influence> rank(Loss standardized, Position position, int most) {
    return rank(standardized, position, most, LEAST_OWN_EFFECT);
  }

  static List<Influence> rank(Loss standardized, Position position, int most, double leastEffect) {
    List<FreeParameter> parameters = position.predictor().parameters();
    int size = parameters.size();
    double[][] jacobian = position.jacobian(standardized);
    double[] ones = new double[jacobian.length];
    Arrays.fill(ones, 1);
    double[][] information = Algebra.normalMatrix(jacobian, ones, size, 0);
    double[] effects = IntStream.range(0, size).mapToDouble(j -> effect(information, j)).toArray();
    List<Integer> left = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    List<Influence> ranking = new ArrayList<>();
    boolean picking = true;
    while (!left.isEmpty()) {
      int next = Collections.max(left, Comparator.comparingDouble(j -> information[j][j]));
      picking &= ranking.size() < most && effect(information, next) >= leastEffect;
      if (!picking) {
        next = Collections.max(left, Comparator.comparingDouble(j -> effects[j]));
      }
      String mostMoved = mostMoved(standardized, jacobian, next);
      ranking.add(
          new Influence(
              parameters.get(next).variable(),
              effects[next],
              effect(information, next),
              picking,
              mostMoved));
      left.remove(Integer.valueOf(next));
      if (picking) {
        eliminate(information, next);
      }
    }
    return ranking;
  }

  private static double effect(double[][] information, int j) {
    return Math.sqrt(Math.max(0, information[j][j]));
  }

  /** The 1 is the prior, which limits how far a picked parameter goes to imitate another. */
  private static void eliminate(double[][] information, int picked) {
    double[] pivot = information[picked].clone();
    Arrays.setAll(
        information, j -> Algebra.plus(information[j], -pivot[j] / (pivot[picked] + 1), pivot));
  }

  private static String mostMoved(Loss loss, double[][] jacobian, int parameter) {
    ToDoubleFunction<List<Integer>> moved =
        alike ->
            alike.stream().mapToDouble(i -> jacobian[i][parameter] * jacobian[i][parameter]).sum();
    return loss.alikeTerms().stream()
        .max(Comparator.comparingDouble(moved))
        .filter(alike -> moved.applyAsDouble(alike) > 0)
        .map(alike -> loss.terms().get(alike.get(0)).observation().name())
        .orElse("");
  }
}
