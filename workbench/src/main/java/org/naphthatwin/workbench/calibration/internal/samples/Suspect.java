package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * A fault found in a sample, and what a fit leaves out for it.
 *
 * @param output the reading that is left out, if that is the part
 */
public record Suspect(Sample sample, Part part, String output, String reason) {
  public enum Part {
    ROW,
    ANALYSIS,
    READING,
    NOTHING
  }

  public Suspect(Sample sample, Part part, String reason) {
    this(sample, part, "", reason);
  }

  public static Map<Integer, List<Suspect>> bySample(List<Suspect> suspects) {
    return suspects.stream().collect(Collectors.groupingBy(suspect -> suspect.sample().index()));
  }

  public boolean excludes(Observation observation) {
    boolean isReading = observation.kind() == Observation.Kind.READING;
    return switch (part) {
      case ROW -> true;
      case ANALYSIS -> !isReading;
      case READING -> isReading && observation.name().equals(output);
      case NOTHING -> false;
    };
  }

  public String leftOut() {
    return switch (part) {
      case ROW -> "whole row";
      case ANALYSIS -> "analysis";
      case READING -> output;
      case NOTHING -> "nothing";
    };
  }
}
