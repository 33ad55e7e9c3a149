package org.naphthatwin.workbench.plant;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.plant.internal.tables.Reading;

/** One row of plant data, in SI. It is immutable. */
public final class PlantRow {
  private final Tags columns;
  private final String place;
  private final int line;
  private final String label;
  private final Optional<Instant> time;
  private final Map<String, Double> values;
  private final Map<Variable, Double> inputs;
  private final String problem;

  PlantRow(
      Tags columns,
      String place,
      Reading reading,
      Optional<Instant> time,
      Map<String, Double> values,
      String fault,
      BiConsumer<String, String> notes) {
    this.columns = columns;
    this.place = place;
    this.time = time;
    this.values = Collections.unmodifiableMap(values);
    line = reading.line;
    label = reading.label;
    Map<Variable, Double> resolved = Map.of();
    String refusal = fault;
    try {
      resolved = fault.isEmpty() ? columns.inputs(values, notes) : resolved;
    } catch (BadInputException e) {
      refusal = String.valueOf(e.getMessage());
    }
    inputs = Collections.unmodifiableMap(resolved);
    problem = refusal;
  }

  /** The file and line, as "days.csv:12", to begin a message with. */
  public String place() {
    return place;
  }

  /** Counted from 1. Where days run across, it is the column. */
  public int line() {
    return line;
  }

  /** The row's day, run or time as the file writes it; empty if it has none. */
  public String label() {
    return label;
  }

  /** A column of elapsed time counts from the epoch. */
  public Optional<Instant> time() {
    return time;
  }

  /** Why the model cannot be run on this row: an input is missing or out of range, for example. */
  public Optional<String> problem() {
    return problem.isEmpty() ? Optional.empty() : Optional.of(problem);
  }

  /** The good values by the names of {@link PlantFile#columns}, also in a row with a problem. */
  public Map<String, Double> values() {
    return values;
  }

  /**
   * The inputs that this row sets, with the feed as flows.
   *
   * @throws BadInputException with the row's place, if it has a problem
   */
  public Map<Variable, Double> inputs() {
    if (!problem.isEmpty()) {
      throw new BadInputException(place + ": " + problem);
    }
    return inputs;
  }

  /** The outputs that were measured, without the product's analysis. */
  public Map<Variable, Double> measured() {
    return columns.measured(values);
  }

  public Optional<Analysis> analysis() {
    return columns.analysis(values);
  }
}
