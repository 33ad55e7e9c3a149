package org.naphthatwin.flowsheet.internal.tower;

import java.util.Arrays;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * The stages' equations, linearized and eliminated from the top down, so that the work grows only
 * in proportion to the number of stages. A stage's block has a row for each species' balance, one
 * for the bubble point and one for heat, and the columns of {@link Change#byStage}. In the
 * condenser and the reboiler the last row holds V / L instead.
 *
 * <p>The grouping by stage is that of L. M. Naphtali and D. P. Sandholm, "Multicomponent separation
 * calculations by linearization", AIChE Journal 17 (1971) 148-153.
 */
final class BlockJacobian {
  /** The changes that follow from a unit step in each end's ln(V / L), and in ln W. */
  final Change[] freedoms;

  private final Stages at;
  private final int size;
  private final int width;

  /** Each block's inverse, after the stages above it are eliminated. */
  private final double[][][] inverses;

  /** For each stage, the derivatives of the enthalpy that flows down from it, and up. */
  private final double[][] heatDown;

  private final double[][] heatUp;

  /** The derivatives of each species' vapor flow by its liquid flow, by T and by ln(V / L). */
  private final double[][] byLiquid;

  private final double[][] byTemperature;
  private final double[][] byRatio;

  /** What each bubble point's row is multiplied by, so that its entries are near 1. */
  private final double[] bubbleScale;

  private final double[] work;
  private final int[] swaps;

  BlockJacobian(Stages at) {
    this.at = at;
    size = at.size;
    width = size + 2;
    inverses = new double[at.count][width][width];
    heatDown = new double[at.count][width];
    heatUp = new double[at.count][width];
    byLiquid = new double[at.count][size];
    byTemperature = new double[at.count][size];
    byRatio = new double[at.count][size];
    bubbleScale = new double[at.count];
    work = new double[width];
    swaps = new int[width];
    freedoms = new Change[at.task.shape.hasSide() ? 3 : 2];
    for (int f = 0; f < freedoms.length; f++) {
      freedoms[f] = new Change(at);
    }
  }

  /** Linearizes at the present state. False if a block is singular. */
  boolean factor() {
    for (int j = 0; j < at.count; j++) {
      differentiate(j);
      fill(j);
      if (j > 0) {
        eliminateAbove(j);
      }
      if (!invert(inverses[j])) {
        return false;
      }
    }
    for (int f = 0; f < freedoms.length; f++) {
      double[][] right = freedoms[f].byStage;
      for (double[] row : right) {
        Arrays.fill(row, 0);
      }
      if (f < 2) {
        right[f == 0 ? 0 : at.count - 1][size + 1] = 1;
      } else {
        int j = at.task.shape.sideStage();
        for (int i = 0; i < size; i++) {
          right[j][i] = -at.drawn(j) * at.liquid[j][i];
          right[j][size + 1] += right[j][i] * heatDown[j][i];
        }
        freedoms[f].side = 1;
      }
      solve(right);
    }
    return true;
  }

  /** The change that clears the stages' residuals while both ends' V / L, and W, are held. */
  void correct(Change change) {
    for (int j = 0; j < at.count; j++) {
      double[] right = change.byStage[j];
      Arrays.fill(right, 0);
      right[size] = -Elementary.log(at.bubble[j]) * bubbleScale[j];
      right[size + 1] = isTray(j) ? -at.duty(j) / Gauge.LATENT_HEAT : 0;
    }
    solve(change.byStage);
  }

  private boolean isTray(int j) {
    return j > 0 && j < at.count - 1;
  }

  private void differentiate(int j) {
    StageFit fit = at.fits[j];
    double temperature = at.temperature(j);
    double downByTemperature = 0;
    double upByTemperature = 0;
    double upByRatio = 0;
    for (int i = 0; i < size; i++) {
      double rising = at.vapor[j][i];
      double enthalpy = fit.vaporEnthalpy(i, temperature);
      byLiquid[j][i] = at.stripping[j][i];
      byTemperature[j][i] = rising * Change.strippingSlope(at, j, i);
      byRatio[j][i] = rising;
      heatDown[j][i] = fit.liquidEnthalpy(i, temperature) / Gauge.LATENT_HEAT;
      heatUp[j][i] = byLiquid[j][i] * enthalpy / Gauge.LATENT_HEAT;
      downByTemperature += at.liquid[j][i] * fit.liquidCapacity[i];
      upByTemperature += byTemperature[j][i] * enthalpy + rising * fit.vaporCapacity[i];
      upByRatio += rising * enthalpy;
    }
    heatDown[j][size] = downByTemperature / Gauge.LATENT_HEAT;
    heatUp[j][size] = upByTemperature / Gauge.LATENT_HEAT;
    heatUp[j][size + 1] = upByRatio / Gauge.LATENT_HEAT;
  }

  private void fill(int j) {
    double[][] block = inverses[j];
    for (double[] row : block) {
      Arrays.fill(row, 0);
    }
    double leaving = 1 + at.drawn(j);
    double temperature = at.temperature(j);
    bubbleScale[j] = at.liquidTotal[j];
    for (int i = 0; i < size; i++) {
      block[i][i] = leaving + byLiquid[j][i];
      block[i][size] = byTemperature[j][i];
      block[i][size + 1] = byRatio[j][i];
      double k = at.k[j][i] / at.bubble[j];
      block[size][i] = k - 1;
      block[size][size] += k * at.liquid[j][i] * at.fits[j].slope[i] / (temperature * temperature);
    }
    if (isTray(j)) {
      for (int c = 0; c < width; c++) {
        block[size + 1][c] = leaving * heatDown[j][c] + heatUp[j][c];
      }
    } else {
      block[size + 1][size + 1] = 1;
    }
  }

  /** Takes in how the liquid from the stage above answers to the vapor of this one. */
  private void eliminateAbove(int j) {
    double[][] block = inverses[j];
    double[] s = byLiquid[j];
    double[] byT = byTemperature[j];
    double[] byU = byRatio[j];
    double[] up = heatUp[j];
    // The rows of the liquid's flows, and then that of its enthalpy as a blend of them.
    Arrays.fill(work, 0);
    for (int r = 0; r <= size; r++) {
      double[] above = inverses[j - 1][r];
      double weight = heatDown[j - 1][r];
      for (int c = 0; c < work.length; c++) {
        work[c] += weight * above[c];
      }
    }
    for (int r = 0; r < (isTray(j) ? size + 1 : size); r++) {
      double[] answer = r < size ? inverses[j - 1][r] : work;
      double[] row = block[r < size ? r : size + 1];
      double toHeat = isTray(j - 1) ? answer[size + 1] : 0;
      double sumT = toHeat * up[size];
      double sumU = toHeat * up[size + 1];
      for (int i = 0; i < s.length; i++) {
        row[i] -= answer[i] * s[i] + toHeat * up[i];
        sumT += answer[i] * byT[i];
        sumU += answer[i] * byU[i];
      }
      row[size] -= sumT;
      row[size + 1] -= sumU;
    }
  }

  /** Replaces the right-hand sides by the solution. */
  private void solve(double[][] right) {
    for (int j = 0; j < at.count; j++) {
      System.arraycopy(right[j], 0, work, 0, width);
      if (j > 0) {
        for (int i = 0; i < size; i++) {
          work[i] += right[j - 1][i];
        }
        work[size + 1] += isTray(j) ? dot(heatDown[j - 1], right[j - 1]) : 0;
      }
      for (int r = 0; r < width; r++) {
        right[j][r] = dot(inverses[j][r], work);
      }
    }
    for (int j = at.count - 2; j >= 0; j--) {
      double[] below = right[j + 1];
      for (int i = 0; i < size; i++) {
        work[i] =
            byLiquid[j + 1][i] * below[i]
                + byTemperature[j + 1][i] * below[size]
                + byRatio[j + 1][i] * below[size + 1];
      }
      work[size] = 0;
      work[size + 1] = isTray(j) ? dot(heatUp[j + 1], below) : 0;
      for (int r = 0; r < width; r++) {
        right[j][r] += dot(inverses[j][r], work);
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Gauss-Jordan elimination in place, with row pivoting. */
  private boolean invert(double[][] rows) {
    for (int c = 0; c < width; c++) {
      int best = c;
      for (int r = c + 1; r < width; r++) {
        best = Math.abs(rows[r][c]) > Math.abs(rows[best][c]) ? r : best;
      }
      swaps[c] = best;
      double[] pivot = rows[best];
      rows[best] = rows[c];
      rows[c] = pivot;
      double inverse = 1 / pivot[c];
      if (!Double.isFinite(inverse)) {
        return false;
      }
      pivot[c] = 1;
      for (int n = 0; n < pivot.length; n++) {
        pivot[n] *= inverse;
      }
      for (int r = 0; r < width; r++) {
        double[] row = rows[r];
        double factor = row[c];
        if (r != c && factor != 0) {
          row[c] = 0;
          for (int n = 0; n < row.length; n++) {
            row[n] -= factor * pivot[n];
          }
        }
      }
    }
    for (int c = width - 1; c >= 0; c--) {
      for (int r = 0; swaps[c] != c && r < width; r++) {
        double held = rows[r][c];
        rows[r][c] = rows[r][swaps[c]];
        rows[r][swaps[c]] = held;
      }
    }
    return true;
  }
}
