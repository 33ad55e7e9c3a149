package org.naphthatwin.workbench.calibration;

import org.naphthatwin.model.Variable;

/**
 * A fitted parameter, in SI.
 *
 * @param prior the center of its prior
 * @param low the lower end of its 95 % interval
 * @param high the upper end
 * @param identified whether the data, rather than the prior, decide it
 * @param remark why it deserves caution; empty if it does not
 */
public record Estimate(
    Variable variable,
    double value,
    double prior,
    double low,
    double high,
    boolean identified,
    String remark) {}
