package org.naphthatwin.thermo.internal;

/** A dimensionless constant of the fluid that calibration may fit. */
public record Adjustable(String name, double start, double min, double max, String description) {}
