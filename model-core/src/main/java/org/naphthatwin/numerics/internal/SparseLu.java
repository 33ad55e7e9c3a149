package org.naphthatwin.numerics.internal;

import java.util.Arrays;

/**
 * LU decomposition of shift I - S, for a sparse S whose pattern stays the same.
 *
 * <p>The order of elimination is found once, by least degree: scheme 2 of W. F. Tinney and J. W.
 * Walker, "Direct solutions of sparse network equations by optimally ordered triangular
 * factorization", Proceedings of the IEEE 55 (1967) 1801-1809. There is no pivoting. A species' own
 * loss stands on the diagonal of a network's matrix, and a shorter step strengthens it further.
 */
public final class SparseLu {
  private final int size;

  /** The original index of each row and column, in the order of elimination. */
  private final int[] order;

  // The factors by rows in that order, with L left of each row's diagonal and U right of it.
  private final int[] starts;
  private final int[] diagonals;
  private final int[] columns;
  private final double[] values;

  /** Where each entry of S goes among the values. */
  private final int[] slots;

  private final double[] work;

  /** Takes the place of each entry of S. Entries that share a place are summed. */
  public SparseLu(int size, int[] entryRows, int[] entryColumns) {
    this.size = size;
    boolean[][] linked = new boolean[size][size];
    for (int k = 0; k < entryRows.length; k++) {
      linked[entryRows[k]][entryColumns[k]] = true;
      linked[entryColumns[k]][entryRows[k]] = true;
    }
    order = eliminate(linked);
    int[] place = new int[size];
    int[] found = new int[size * size];
    starts = new int[size + 1];
    diagonals = new int[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      place[order[row]] = row;
      for (int column = 0; column < size; column++) {
        diagonals[row] = column == row ? count : diagonals[row];
        if (column == row || linked[order[row]][order[column]]) {
          found[count++] = column;
        }
      }
      starts[row + 1] = count;
    }
    columns = Arrays.copyOf(found, count);
    values = new double[count];
    slots = new int[entryRows.length];
    for (int k = 0; k < slots.length; k++) {
      int slot = starts[place[entryRows[k]]];
      while (columns[slot] != place[entryColumns[k]]) {
        slot++;
      }
      slots[k] = slot;
    }
    work = new double[size];
  }

  /** Returns the order, and adds the links that eliminating in it fills in. */
  private static int[] eliminate(boolean[][] linked) {
    int size = linked.length;
    int[] degrees = new int[size];
    for (int i = 0; i < size; i++) {
      linked[i][i] = false;
      for (boolean link : linked[i]) {
        degrees[i] += link ? 1 : 0;
      }
    }
    int[] order = new int[size];
    boolean[] gone = new boolean[size];
    int[] neighbors = new int[size];
    for (int k = 0; k < size; k++) {
      int least = -1;
      for (int i = 0; i < size; i++) {
        least = !gone[i] && (least < 0 || degrees[i] < degrees[least]) ? i : least;
      }
      order[k] = least;
      gone[least] = true;
      int count = 0;
      for (int i = 0; i < size; i++) {
        if (!gone[i] && linked[least][i]) {
          neighbors[count++] = i;
          degrees[i]--;
        }
      }
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          if (a != b && !linked[neighbors[a]][neighbors[b]]) {
            linked[neighbors[a]][neighbors[b]] = true;
            degrees[neighbors[a]]++;
          }
        }
      }
    }
    return order;
  }

  /** The numbers that the factors hold, which is about the work of a {@link #solve}. */
  int fill() {
    return values.length;
  }

  /** False if a pivot is zero or not finite. */
  public boolean factor(double shift, double[] entries) {
    Arrays.fill(values, 0);
    for (int k = 0; k < slots.length; k++) {
      values[slots[k]] -= entries[k];
    }
    for (int row = 0; row < size; row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        work[columns[k]] = values[k];
      }
      work[row] += shift;
      for (int k = starts[row]; k < diagonals[row]; k++) {
        int earlier = columns[k];
        double factor = work[earlier] * values[diagonals[earlier]];
        work[earlier] = factor;
        for (int m = diagonals[earlier] + 1; factor != 0 && m < starts[earlier + 1]; m++) {
          work[columns[m]] -= factor * values[m];
        }
      }
      if (work[row] == 0 || !Double.isFinite(work[row])) {
        return false;
      }
      work[row] = 1 / work[row];
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        values[k] = work[columns[k]];
      }
    }
    return true;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] b) {
    for (int row = 0; row < size; row++) {
      double sum = b[order[row]];
      for (int k = starts[row]; k < diagonals[row]; k++) {
        sum -= values[k] * work[columns[k]];
      }
      work[row] = sum;
    }
    for (int row = size - 1; row >= 0; row--) {
      double sum = work[row];
      for (int k = diagonals[row] + 1; k < starts[row + 1]; k++) {
        sum -= values[k] * work[columns[k]];
      }
      work[row] = sum * values[diagonals[row]];
      b[order[row]] = work[row];
    }
  }
}
