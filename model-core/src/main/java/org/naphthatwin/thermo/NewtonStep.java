package org.naphthatwin.thermo;

import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import java.util.Arrays;

/**
 * One Newton step on equal fugacities, the Rachford-Rice balance and the enthalpy, in ln K, the
 * vapor fraction beta and a state variable S, which is ln T or ln P.
 *
 * <p>With q the {@link Basis}, u the mobilities and g the mismatch, the step is
 *
 * <pre>
 * d ln K = -g - g_S dS - q' lambda
 * (I + C G) lambda = -C q u (g + g_S dS - d beta / (V L)),  G = q u q'
 * </pre>
 *
 * where q' C q is the phases' weighted d ln(phi) / dn. So the matrix has the size of the basis, not
 * that of the fluid, and what remains is two equations in dS and d beta.
 *
 * <p>The equations are those of M. L. Michelsen, "The isothermal flash problem. Part II.
 * Phase-split calculation", Fluid Phase Equilibria 9 (1982) 21-40. The small matrix follows from
 * the Woodbury identity: W. W. Hager, "Updating the inverse of a matrix", SIAM Review 31 (1989)
 * 221-239.
 */
final class NewtonStep {
  /** What may change beside the K-values. */
  enum Free {
    /** A stationary point of the tangent plane distance. */
    NOTHING,
    /** The PT flash. */
    SHARE,
    /** The PH flash. */
    SHARE_AND_TEMPERATURE,
    /** A bubble or dew temperature. */
    TEMPERATURE,
    /** A bubble or dew pressure. */
    PRESSURE
  }

  /** Stands for the infinite heat capacity, over R, of a pure fluid that boils. */
  private static final double BOILING_HEAT_CAPACITY = 1e12;

  final double[] lnK;
  double share;
  double state;

  private final Split split;
  private final Basis basis;
  private final int rank;
  private final Response response;
  private final double[] gram;
  private final double[] coupling;

  private final double[] none;
  private final double[] weighted;
  private final double[] ofBasis;
  private final double[] ofSlopes;
  private final double[] mismatchByState;
  private final double[] projected;
  private final double[] projectedByState;
  private final double[] lambda;
  private final double[] lambdaByState;
  private final double[] lambdaByShare;
  private Free free = Free.NOTHING;
  // The remaining system is symmetric: the enthalpy's derivative by the share is balanceByState.
  private double balanceByState;
  private double balanceByShare;
  private double enthalpyByState;

  NewtonStep(Split split) {
    this.split = split;
    basis = split.basis;
    rank = basis.rank;
    response = rank == OneHubResponse.RANK ? new OneHubResponse() : new Response(rank);
    gram = new double[rank * rank];
    coupling = new double[rank * rank];

    lnK = new double[basis.size];
    none = new double[basis.size];
    weighted = new double[basis.size];
    mismatchByState = new double[basis.size];
    ofBasis = new double[rank];
    ofSlopes = new double[rank];
    projected = new double[rank];
    projectedByState = new double[rank];
    lambda = new double[rank];
    lambdaByState = new double[rank];
    lambdaByShare = new double[rank];
  }

  /**
   * Linearizes at the present split, and tells whether the Gibbs energy curves upward there.
   *
   * @param trust 1 for Newton's method, falling to 0 for successive substitution
   */
  boolean linearize(Free unknowns, double trust) {
    free = unknowns;
    split.liquid.differentiate();
    split.vapor.differentiate();
    Arrays.fill(coupling, 0);
    split.vapor.addCompositionDerivative(trust * split.liquidShare / split.sumY, coupling);
    split.liquid.addCompositionDerivative(trust * split.vaporShare / split.sumX, coupling);
    basis.gram(split.mobility, gram);
    if (!response.set(coupling, gram)) {
      return false;
    }
    if (free == Free.NOTHING) {
      return true;
    }
    double stateSquared = linearizeState();
    if (free == Free.TEMPERATURE || free == Free.PRESSURE) {
      return true;
    }
    double shares = split.vaporShare * split.liquidShare;
    response.apply(gram, lambdaByShare);
    balanceByShare = -response.dot(gram, lambdaByShare) / shares - split.spread;
    enthalpyByState =
        split.feed.idealHeatCapacity(basis.temperature) / GAS_CONSTANT
            + split.vaporShare * split.sumY * split.vapor.residualHeatCapacity()
            + split.liquidShare * split.sumX * split.liquid.residualHeatCapacity()
            + shares * (stateSquared - response.dot(projectedByState, lambdaByState));
    // At a given enthalpy the latent heat fixes the share, even where the balance does not.
    return free == Free.SHARE
        ? balanceByShare < 0
        : balanceByShare * enthalpyByState < 0.01 * balanceByState * balanceByState;
  }

  /**
   * Finds the step from the present residuals and the last linearization.
   *
   * @param enthalpyExcess over RT
   */
  void solve(double enthalpyExcess) {
    double crossed = respond(split.mismatch, projected, lambda);
    double balance = split.sumY - split.sumX - projected[0] + response.dot(gram, lambda);
    double shares = split.vaporShare * split.liquidShare;
    share = 0;
    state = 0;
    if (free == Free.SHARE) {
      share = -balance / balanceByShare;
    } else if (free == Free.SHARE_AND_TEMPERATURE) {
      double enthalpy =
          enthalpyExcess + shares * (crossed - response.dot(projectedByState, lambda));
      double heating = enthalpyByState + split.inertHeatCapacity;
      double inverse = 1 / (heating * balanceByShare - balanceByState * balanceByState);
      state = (balance * balanceByState - enthalpy * balanceByShare) * inverse;
      share = (enthalpy * balanceByState - balance * heating) * inverse;
    } else if (free != Free.NOTHING) {
      state = -balance / balanceByState;
    }
    if (state != 0) {
      addMultiple(state, lambdaByState, lambda);
    }
    if (share != 0) {
      addMultiple(-share / shares, lambdaByShare, lambda);
    }
    double[] mismatch = split.mismatch;
    double[] byState = mismatchByState;
    double[] lnK = this.lnK;
    double state = this.state;
    Lengths.require(lnK.length, mismatch, byState);
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = state == 0 ? -mismatch[i] : -mismatch[i] - state * byState[i];
    }
    basis.combine(lnK, lambda, lnK);
  }

  /** How the vapor's excess, sum y - sum x, grows with the state variable. */
  double balanceByState() {
    return balanceByState;
  }

  /** dH/dT over R at the last linearization, as the phases stay in equilibrium. */
  double heatCapacity() {
    double latent = -balanceByState * balanceByState / balanceByShare;
    return enthalpyByState
        + (latent >= 0 && latent < BOILING_HEAT_CAPACITY ? latent : BOILING_HEAT_CAPACITY);
  }

  private double linearizeState() {
    double[] ofBasis = this.ofBasis;
    double[] ofSlopes = this.ofSlopes;
    for (int m = 0; m < ofBasis.length; m++) {
      ofBasis[m] = 0;
      ofSlopes[m] = 0;
    }
    if (free == Free.PRESSURE) {
      split.vapor.addPressureDerivative(1, ofBasis);
      split.liquid.addPressureDerivative(-1, ofBasis);
    } else {
      split.vapor.addTemperatureDerivative(1, ofBasis, ofSlopes);
      split.liquid.addTemperatureDerivative(-1, ofBasis, ofSlopes);
    }
    basis.combine(none, ofBasis, mismatchByState);
    basis.combineSlopes(mismatchByState, ofSlopes, mismatchByState);
    double squared = respond(mismatchByState, projectedByState, lambdaByState);
    balanceByState = response.dot(gram, lambdaByState) - projectedByState[0];
    return squared;
  }

  /** Finds q u v and the lambda that answers it, and returns the sum of g_S u v. */
  private double respond(double[] vector, double[] projection, double[] answer) {
    double[] mobility = split.mobility;
    double[] weighted = this.weighted;
    double[] byState = mismatchByState;
    Lengths.require(vector.length, mobility, weighted, byState);
    double crossed = 0;
    for (int i = 0; i < vector.length; i++) {
      weighted[i] = mobility[i] * vector[i];
      crossed += weighted[i] * byState[i];
    }
    basis.project(weighted, projection);
    response.apply(projection, answer);
    return crossed;
  }

  private void addMultiple(double factor, double[] vector, double[] sum) {
    for (int m = 0; m < sum.length; m++) {
      sum[m] += factor * vector[m];
    }
  }
}
