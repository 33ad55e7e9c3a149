package org.naphthatwin.cli.internal.options;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.plant.ReadOptions;
import org.naphthatwin.workbench.study.internal.Arguments;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make one data set of a historian's and a laboratory's files. */
public final class DataSetOptions {
  @Mixin private PlantFileOptions reading = new PlantFileOptions();

  @Option(
      names = "--window",
      paramLabel = "TIME",
      description =
          "Joins each laboratory sample with the historian's means over this time before it. Default: 2h.")
  private @Nullable String window;

  @Option(
      names = "--steady-tolerance",
      paramLabel = "FACTOR",
      description = "Multiplies the limits, 1.5 K and 3 %%, beyond which a window is left out.")
  private double tolerance = 1;

  @Option(
      names = "--reconcile",
      description = "Closes each row's balances of mass and hydrogen by correcting its meters.")
  private boolean reconcile;

  @Option(
      names = "--meter",
      paramLabel = "TAG=ERROR",
      description = "With --reconcile: a flow meter's standard error, as FI101=1%%.")
  private Map<String, String> meters = new LinkedHashMap<>();

  /** For opening the first of these files. */
  public ReadOptions options(List<String> files) {
    ReadOptions options =
        reading
            .options()
            .withFurtherFiles(files.stream().skip(1).toList())
            .withSteadyTolerance(tolerance);
    if (window != null) {
      options =
          options.withWindow(
              Duration.ofMillis(Math.round(1000 * Arguments.seconds("--window", window))));
    }
    if (!reconcile && !meters.isEmpty()) {
      throw new BadInputException("--meter needs --reconcile");
    }
    Map<String, Double> errors = new HashMap<>();
    meters.forEach((meter, error) -> errors.put(meter, Quantity.FRACTION.parse(error)));
    return reconcile ? options.withReconciliation(errors) : options;
  }
}
