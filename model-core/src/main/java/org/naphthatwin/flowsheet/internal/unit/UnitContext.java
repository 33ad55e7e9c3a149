package org.naphthatwin.flowsheet.internal.unit;

import org.jspecify.annotations.Nullable;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.Mixture;

/**
 * What a unit may need of its case while it is read.
 *
 * @param kinetics null in a case that has none
 * @param tolerance of the steady beds' integration
 * @param alone whether the unit is the whole case
 */
public record UnitContext(
    Mixture mixture,
    @Nullable Kinetics kinetics,
    Declarations table,
    double tolerance,
    DynamicSettings dynamics,
    boolean alone) {}
