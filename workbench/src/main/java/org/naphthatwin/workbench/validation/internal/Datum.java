package org.naphthatwin.workbench.validation.internal;

import org.naphthatwin.input.Quantity;

/**
 * One number to reproduce, in SI.
 *
 * @param row the label of its row or figure
 * @param measurement the name under which errors are averaged: an output, or a whole analysis
 * @param name an output, or a line of the analysis
 */
record Datum(String row, String measurement, String name, Quantity quantity, double value) {
  /** What finds the same number in another table. */
  record Key(String row, String measurement, String name) {}

  Key key() {
    return new Key(row, measurement, name);
  }

  /** A row is known by its label, or else by its place from 1. */
  static String label(String written, int index) {
    return written.isEmpty() ? Integer.toString(index + 1) : written;
  }
}
