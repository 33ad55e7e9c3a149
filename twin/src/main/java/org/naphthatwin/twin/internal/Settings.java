package org.naphthatwin.twin.internal;

import java.time.Clock;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.state.PlantFolder;
import org.naphthatwin.workbench.cases.Case;

/**
 * What a twin is made from, beside its mode.
 *
 * @param modeName replay, plant, model or training
 */
public record Settings(
    Case plant,
    String modeName,
    PlantFolder folder,
    double speed,
    Retention retention,
    Clock clock) {}
