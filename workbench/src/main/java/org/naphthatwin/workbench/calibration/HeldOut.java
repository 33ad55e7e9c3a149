package org.naphthatwin.workbench.calibration;

/**
 * Three predictions from training rows alone, or their mean absolute errors. NaN where none exists.
 *
 * @param model by the fitted model
 * @param shift by the inlet's value plus the mean change from inlet to outlet
 * @param mean by the mean of the training rows
 */
public record HeldOut(double model, double shift, double mean) {}
