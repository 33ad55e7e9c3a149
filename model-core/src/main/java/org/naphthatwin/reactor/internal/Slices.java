package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Cuts a bed into slices that end at its thermocouples, so that each reads a cell exactly. */
final class Slices {
  private static final double THINNEST = 1e-3;

  private Slices() {}

  /** The boundaries from 0 to 1 of at least {@code count} slices, as even as they can be. */
  static double[] boundaries(List<Double> thermocouples, int count) {
    List<Double> sorted = new ArrayList<>(thermocouples);
    Collections.sort(sorted);
    List<Double> fixed = new ArrayList<>(List.of(0.0));
    for (double position : sorted) {
      if (position > fixed.get(fixed.size() - 1) + THINNEST && position < 1 - THINNEST) {
        fixed.add(position);
      }
    }
    fixed.add(1.0);
    int[] parts = divide(fixed, count);
    double[] boundaries = new double[Math.max(count, parts.length) + 1];
    int next = 0;
    for (int gap = 0; gap < parts.length; gap++) {
      for (int part = 0; part < parts[gap]; part++) {
        boundaries[next++] =
            fixed.get(gap) + (fixed.get(gap + 1) - fixed.get(gap)) * part / parts[gap];
      }
    }
    boundaries[next] = 1;
    return boundaries;
  }

  /** Gives each further slice to the gap whose slices are thickest. */
  private static int[] divide(List<Double> fixed, int count) {
    int[] parts = new int[fixed.size() - 1];
    Arrays.fill(parts, 1);
    for (int made = parts.length; made < count; made++) {
      int thickest = 0;
      double thickness = 0;
      for (int gap = 0; gap < parts.length; gap++) {
        double slice = (fixed.get(gap + 1) - fixed.get(gap)) / parts[gap];
        if (slice > thickness + 1e-12) {
          thickest = gap;
          thickness = slice;
        }
      }
      parts[thickest]++;
    }
    return parts;
  }
}
