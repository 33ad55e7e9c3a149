package org.naphthatwin.workbench.calibration;

import org.naphthatwin.input.Quantity;

/**
 * One measured number beside its predictions, in SI.
 *
 * @param row the position of its row in time, from 0
 * @param label its row's label
 * @param name an output, a species or lump, or a ratio
 * @param group the name of its analysis, or else its own
 * @param suspect whether it was left out of the fit as faulty
 * @param fitted the value of the model that was fitted to all rows
 */
public record Prediction(
    int row,
    String label,
    String name,
    String group,
    Quantity quantity,
    boolean suspect,
    double measured,
    double fitted,
    HeldOut interleaved,
    HeldOut forward) {}
