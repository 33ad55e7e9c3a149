package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.measurement.internal.Line;
import org.naphthatwin.workbench.measurement.internal.Observation;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * The rows of a plant file that measure something, in order of time.
 *
 * @param unusable a message for each row that could not be used
 * @param absent the conditions of the feeds that the file does not give
 */
public record PlantData(
    String name,
    List<Sample> samples,
    List<String> unusable,
    List<String> notices,
    List<String> absent) {
  /** Every row is run some hundred times, and its derivatives are kept. */
  static final int MOST_ROWS = 20_000;

  private static final int MOST_MESSAGES = 50;

  public static PlantData read(Source source, Case plant, ReadOptions options, Setup setup) {
    List<PlantRow> rows = new ArrayList<>();
    List<String> unusable = new ArrayList<>();
    List<String> notices = new ArrayList<>();
    int refused = 0;
    int idle = 0;
    try (PlantFile file = PlantFile.open(source.name(), plant, options)) {
      for (PlantRow row : file) {
        if (row.problem().isPresent()) {
          if (++refused <= MOST_MESSAGES) {
            unusable.add(row.place() + ": " + row.problem().get());
          }
        } else if (observe(row, setup).isEmpty()) {
          idle++;
        } else if (rows.size() < MOST_ROWS) {
          rows.add(row);
        } else {
          throw new BadInputException(
              source
                  + ": expected at most "
                  + MOST_ROWS
                  + " rows to fit; average them by shift or day");
        }
      }
      notices.addAll(file.notices());
    }
    if (refused > MOST_MESSAGES) {
      unusable.add(source + ": " + (refused - MOST_MESSAGES) + " more rows cannot be used");
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          unusable.isEmpty()
              ? source + ": expected rows with a measured output or a product analysis, found none"
              : source + ": no row can be used; the first: " + unusable.get(0));
    }
    if (idle > 0) {
      notices.add(source + ": passed over " + idle + " of the rows, in which nothing is measured");
    }
    List<String> absent = absentInputs(rows.get(0), plant);
    if (!absent.isEmpty()) {
      notices.add(
          source
              + ": without a column, these keep the case's values in every row: "
              + String.join(", ", absent));
    }
    return new PlantData(source.name(), samples(rows, setup), unusable, notices, absent);
  }

  /** A fit to rows without their conditions looks as good as any other, and is not. */
  private static List<String> absentInputs(PlantRow row, Case plant) {
    Variables variables = plant.model().variables();
    List<String> absent = new ArrayList<>();
    for (Owner feed : variables.feeds()) {
      Stream.of(Kind.TEMPERATURE, Kind.PRESSURE)
          .map(kind -> variables.get(feed, kind))
          .filter(input -> input.isSettable() && !row.inputs().containsKey(input))
          .forEach(input -> absent.add(input.name()));
      if (variables.all(feed, Kind.SPECIES_FLOW).stream().noneMatch(row.inputs()::containsKey)) {
        absent.add("the " + feed.name() + "'s flows");
      }
    }
    return absent;
  }

  private static List<Observation> observe(PlantRow row, Setup setup) {
    return setup.measurements.observe(row.measured(), row.analysis());
  }

  private static List<Sample> samples(List<PlantRow> rows, Setup setup) {
    if (rows.stream().allMatch(row -> row.time().isPresent())) {
      rows.sort(Comparator.comparing(row -> row.time().orElseThrow()));
    }
    List<Sample> samples = new ArrayList<>();
    for (PlantRow row : rows) {
      List<Line> lines = row.analysis().map(each -> Line.of(each, setup.model)).orElse(List.of());
      samples.add(
          new Sample(
              samples.size(),
              row.label(),
              row.place(),
              row.time(),
              row.inputs(),
              lines,
              observe(row, setup)));
    }
    return samples;
  }

  /** Refuses to fit what a column gives. */
  public void refuseStated(List<FreeParameter> free) {
    for (FreeParameter parameter : free) {
      if (samples.stream().anyMatch(sample -> sample.inputs().containsKey(parameter.variable()))) {
        throw new BadInputException(
            name + " gives " + parameter.name() + ", so it cannot also be fitted");
      }
    }
  }
}
