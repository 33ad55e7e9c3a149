package org.naphthatwin.model;

import org.naphthatwin.input.Quantity;

/**
 * A state of a dynamic model that an outside integrator may advance.
 *
 * @param nominal its usual size in SI, for scaling the integrator's tolerance
 */
public record ContinuousState(String name, Quantity quantity, double nominal, String description) {}
