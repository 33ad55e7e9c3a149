package org.naphthatwin.thermo.internal;

import java.util.List;

/**
 * A dimensionless constant of the fluid that calibration may fit.
 *
 * @param pair the ids of two species with a dot between them; empty for the multiplier of all pairs
 * @param keys the path to its value below the case's {@code thermo} section, if it has one
 */
public record Adjustable(
    String pair, List<String> keys, double start, double min, double max, String description) {}
