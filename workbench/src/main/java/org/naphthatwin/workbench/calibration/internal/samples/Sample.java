package org.naphthatwin.workbench.calibration.internal.samples;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.measurement.internal.Line;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * One row of plant data.
 *
 * @param index its place among the usable rows, in order of time
 * @param place the file and line
 * @param inputs those that the row states; the others keep the case's values
 * @param lines the product's analysis; none if it has none
 */
public record Sample(
    int index,
    String label,
    String place,
    Optional<Instant> time,
    Map<Variable, Double> inputs,
    List<Line> lines,
    List<Observation> observations) {

  public Sample withInputs(Map<Variable, Double> others) {
    return new Sample(index, label, place, time, others, lines, observations);
  }

  public double input(Variable variable) {
    return inputs.getOrDefault(variable, variable.start());
  }

  /** The position of the reading of this output among the observations, or -1. */
  public int reading(String output) {
    for (int i = 0; i < observations.size(); i++) {
      Observation observation = observations.get(i);
      if (observation.kind() == Observation.Kind.READING && observation.name().equals(output)) {
        return i;
      }
    }
    return -1;
  }
}
