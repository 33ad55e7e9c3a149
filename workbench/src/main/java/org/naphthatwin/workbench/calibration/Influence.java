package org.naphthatwin.workbench.calibration;

import org.naphthatwin.model.Variable;

/**
 * How much the measurements tell of one parameter. Both sizes are the change of all errors
 * together, in their standard deviations, when the parameter moves by one standard deviation of its
 * prior.
 *
 * @param effect the whole change
 * @param ownEffect the part of it that the parameters picked before this one cannot imitate
 * @param picked whether it is in the identifiable subset
 * @param mostMoved the measurement that it moves most; empty if it moves none
 */
public record Influence(
    Variable variable, double effect, double ownEffect, boolean picked, String mostMoved) {}
