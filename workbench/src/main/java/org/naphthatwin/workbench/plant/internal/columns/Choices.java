package org.naphthatwin.workbench.plant.internal.columns;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.plant.internal.cells.DayOrder;
import org.naphthatwin.workbench.plant.internal.cells.DecimalMark;

/** What the user has settled about a file's cells and columns; null leaves it to the file. */
public record Choices(
    @Nullable DayOrder dateOrder,
    @Nullable DecimalMark decimal,
    @Nullable ZoneId zone,
    SamplePoint analysisOf,
    Duration interval,
    List<String> goodQuality,
    List<String> ignored,
    Map<String, String> columns,
    Map<String, String> points,
    Duration window,
    double steadyTolerance) {}
