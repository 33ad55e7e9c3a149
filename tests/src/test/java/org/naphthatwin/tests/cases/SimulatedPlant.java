package org.naphthatwin.tests.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.CalibrationResult;
import org.naphthatwin.workbench.calibration.Estimate;
import org.naphthatwin.workbench.cases.Case;

/** A bundled case with other parameters, as a plant that writes exact files. */
record SimulatedPlant(Case bundled, Map<String, Double> truth) {
  /** A calibration of the bundled case on one row for each step of an input, in SI. */
  Calibration calibration(Path folder, String input, List<Double> steps, List<String> outputs)
      throws IOException {
    List<Variable> columns =
        Stream.concat(Stream.of(input), outputs.stream())
            .map(bundled.model().variables()::get)
            .toList();
    StringBuilder text =
        new StringBuilder(
            columns.stream().map(SimulatedPlant::heading).collect(Collectors.joining(",")));
    Simulation plant = bundled.withValues(truth).model().newSimulation();
    for (double step : steps) {
      plant.set(input, columns.get(0).start() + step);
      text.append('\n')
          .append(columns.stream().map(v -> "" + plant.get(v)).collect(Collectors.joining(",")));
    }
    Path file = Files.writeString(folder.resolve("plant.csv"), text + "\n");
    return Calibration.of(bundled).withData(file.toString()).with("folds", "0");
  }

  private static String heading(Variable variable) {
    return variable.name()
        + (" [" + (variable.quantity().isDimensionless() ? "-" : variable.quantity().si().symbol()))
        + "]";
  }

  static Estimate estimate(CalibrationResult result, String name) {
    return result.estimates().stream()
        .filter(each -> each.variable().name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
