package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.measurement.internal.Measurements;
import org.naphthatwin.workbench.measurement.internal.Observation;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * Evidence from plant files: the case runs once for each row.
 *
 * @param inputs the file that gives the runs
 * @param reference the file that gives what they should reproduce; usually the same one
 * @param mends whether they are a plant's rows to predict, and so subject to the case's mending
 */
record Rows(Case plant, Source inputs, Source reference, boolean mends) implements Evidence {
  private static final int MOST_ROWS = 20_000;

  @Override
  public List<Datum> data() {
    return dataOf(reference);
  }

  /** The measured numbers of any file in the same form, such as a paper's own results. */
  List<Datum> dataOf(Source file) {
    List<Datum> data = new ArrayList<>();
    observe(file, plant)
        .forEach((row, observations) -> observations.forEach(each -> data.add(datum(row, each))));
    if (data.isEmpty()) {
      throw new BadInputException(file + ": expected a measured output or analysis, found none");
    }
    return data;
  }

  @Override
  public Map<Datum.Key, Double> compute(UnaryOperator<Case> variant) {
    Case changed = variant.apply(plant);
    Map<String, List<Observation>> wanted = observe(reference, changed);
    Map<Datum.Key, Double> values = new HashMap<>();
    Simulation simulation = changed.model().newSimulation();
    for (Map.Entry<String, Mender.Mended> row : feeds(changed).entrySet()) {
      simulation.reset();
      row.getValue().inputs().forEach(simulation::set);
      try {
        for (Observation each : wanted.getOrDefault(row.getKey(), List.of())) {
          values.put(datum(row.getKey(), each).key(), each.predicted(simulation::get));
        }
      } catch (SolverException unsolved) {
        // Printed constants can lose all the pressure; the report counts what is missing.
      }
    }
    return values;
  }

  /** A sentence for each line of a feed's analysis that is mended. */
  List<String> mended() {
    List<String> lines = new ArrayList<>();
    feeds(plant)
        .forEach(
            (row, feed) ->
                feed.reports()
                    .values()
                    .forEach(line -> lines.add("Row " + row + ": " + line + ".")));
    return lines;
  }

  private Map<String, Mender.Mended> feeds(Case changed) {
    Mender mender;
    try (PlantFile file = PlantFile.open(inputs.name(), changed, ReadOptions.DEFAULT)) {
      mender = Mending.mender(changed, file.columns());
    }
    Map<String, Mender.Mended> feeds = new LinkedHashMap<>();
    read(inputs, changed)
        .forEach(
            (label, row) ->
                feeds.put(
                    label,
                    mends
                        ? mender.take(row.inputs(), row.time())
                        : new Mender.Mended(row.inputs(), Map.of())));
    return feeds;
  }

  private static Datum datum(String row, Observation each) {
    return new Datum(row, each.group(), each.name(), each.quantity(), each.measured());
  }

  private static Map<String, List<Observation>> observe(Source file, Case plant) {
    Measurements measurements = Measurements.of(plant);
    Map<String, List<Observation>> observations = new LinkedHashMap<>();
    read(file, plant)
        .forEach(
            (label, row) ->
                observations.put(label, measurements.observe(row.measured(), row.analysis())));
    return observations;
  }

  private static Map<String, PlantRow> read(Source source, Case plant) {
    Map<String, PlantRow> rows = new LinkedHashMap<>();
    try (PlantFile file = PlantFile.open(source.name(), plant, ReadOptions.DEFAULT)) {
      for (PlantRow row : file) {
        if (row.problem().isPresent()) {
          throw new BadInputException(row.place() + ": " + row.problem().get());
        }
        if (rows.size() == MOST_ROWS) {
          throw new BadInputException(source + ": expected at most " + MOST_ROWS + " rows");
        }
        if (rows.put(Datum.label(row.label(), rows.size()), row) != null) {
          throw new BadInputException(row.place() + ": expected a label that no earlier row has");
        }
      }
    }
    return rows;
  }
}
