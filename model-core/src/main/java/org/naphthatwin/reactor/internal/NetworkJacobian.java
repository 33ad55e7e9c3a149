package org.naphthatwin.reactor.internal;

import java.util.Arrays;
import org.naphthatwin.numerics.internal.Jacobian;
import org.naphthatwin.numerics.internal.SparsePlusLowRank;
import org.naphthatwin.thermo.PhaseState;

/**
 * The Jacobian of a {@link PlugFlow}, from a number of evaluations that does not grow with the
 * species.
 *
 * <p>A species' flow moves the rates in two ways. It enters the few rate laws that name it, which
 * gives a sparse matrix. And it moves what all laws share: the temperature, the total flow, the
 * phase split, the fugacity coefficients and the denominators of adsorption. These depend on the
 * flows only through a few weighted sums, so one evaluation along each set of weights finds that
 * part of the matrix, with the flows in the laws themselves held still.
 *
 * <p>The weights of the total, the enthalpy and the denominators are known. Those of the equation
 * of state need not be: the derivative of ln(phi) by the flows is symmetric, so the sums that it
 * depends on span the same space as the changes that it shows. Each evaluation therefore offers its
 * change of ln(phi) as a further direction, until none is new.
 */
final class NetworkJacobian implements Jacobian {

  /** What a probe adds to a flow, on average: far below a trace, and far above a flash's noise. */
  private static final double NUDGE = 1e-7;

  /** A new part of d ln(phi) / dn below this is noise, or too small to change a step. */
  private static final double LEAST_RESPONSE = 1e-3;

  /** The same for known weights, as a share of their length. */
  private static final double LEAST_SHARE = 1e-6;

  private final PlugFlow flow;
  private final Bed bed;
  private final int species;
  private final SparsePlusLowRank matrix;
  private final double[] base;
  private final double[] baseLnPhi;
  private final double[] evenLnPhi;
  private final double[] nudged;
  private final double[] held;
  private final double[] vector;

  NetworkJacobian(PlugFlow flow, LocalRates local, Bed bed, int size) {
    this.flow = flow;
    this.bed = bed;
    species = bed.mixture.size();
    int[][] places = local.couplings();
    matrix = new SparsePlusLowRank(size, places[0], places[1]);
    base = new double[size];
    baseLnPhi = new double[species];
    evenLnPhi = new double[species];
    nudged = new double[size];
    held = new double[species];
    vector = new double[size];
  }

  @Override
  public boolean linearize(double[] y, double[] slope) {
    // The slope given may come from a rough flash, and the state has moved on since.
    if (!flow.slope(y, base)) {
      return false;
    }
    PhaseState state = flow.state();
    matrix.clear();
    Arrays.fill(vector, 0);
    for (int i = 0; i < species; i++) {
      baseLnPhi[i] = LocalRates.lnOverallCoefficient(state, i);
      vector[i] = 1;
    }
    addWeights(vector);
    for (int i = 0; i < species; i++) {
      vector[i] = bed.mixture.species().get(i).enthalpy(state.temperature());
    }
    addWeights(vector);
    flow.addDerivatives(y, matrix.entries, this::addWeights);
    if (bed.usesErgun) {
      // The viscosity is no function of a few sums. This is the way in which the flows do change.
      addWeights(base);
    }
    for (int k = 0; k < matrix.rank(); k++) {
      if (!probeFlows(y, k)) {
        return false;
      }
    }
    return probeState(y, species) && (!bed.usesErgun || probeState(y, species + 1));
  }

  @Override
  public boolean factor(double shift) {
    return matrix.factor(shift);
  }

  @Override
  public void solve(double[] b) {
    matrix.solve(b);
  }

  private void addWeights(double[] weights) {
    System.arraycopy(weights, 0, vector, 0, species);
    matrix.widen(vector, LEAST_SHARE * Math.sqrt(SparsePlusLowRank.dot(vector, vector)));
  }

  /**
   * The first direction raises all flows evenly. Each later one is probed on top of it, so that no
   * absent species turns negative.
   */
  private boolean probeFlows(double[] y, int k) {
    double[] direction = matrix.direction(k);
    double largest = 0;
    for (int i = 0; i < species; i++) {
      largest = Math.max(largest, Math.abs(direction[i]));
    }
    double length = (k == 0 ? NUDGE : NUDGE / 2) / largest;
    System.arraycopy(y, 0, nudged, 0, y.length);
    for (int i = 0; i < species; i++) {
      double present = Math.max(0, y[i]);
      nudged[i] = present + NUDGE + (k == 0 ? 0 : length * direction[i]);
      held[i] = present / nudged[i];
    }
    double[] response = matrix.response(k);
    if (!flow.slopeHolding(nudged, held, response)) {
      return false;
    }
    double[] even = matrix.response(0);
    double evenLength = k == 0 ? 0 : NUDGE / matrix.direction(0)[0];
    for (int i = 0; i < response.length; i++) {
      response[i] = (response[i] - base[i] - evenLength * even[i]) / length;
    }
    double[] before = k == 0 ? baseLnPhi : evenLnPhi;
    for (int i = 0; i < species; i++) {
      double lnPhi = LocalRates.lnOverallCoefficient(flow.state(), i);
      vector[i] = (lnPhi - before[i]) / length;
      evenLnPhi[i] = k == 0 ? lnPhi : evenLnPhi[i];
    }
    matrix.widen(vector, LEAST_RESPONSE);
    return true;
  }

  /** The column of the pressure or the position. */
  private boolean probeState(double[] y, int index) {
    Arrays.fill(vector, 0);
    vector[index] = 1;
    matrix.widen(vector, 0);
    double[] response = matrix.response(matrix.rank() - 1);
    System.arraycopy(y, 0, nudged, 0, y.length);
    nudged[index] = Jacobian.nudged(y[index]);
    if (!flow.slope(nudged, response)) {
      return false;
    }
    for (int i = 0; i < response.length; i++) {
      response[i] = (response[i] - base[i]) / (nudged[index] - y[index]);
    }
    return true;
  }
}
