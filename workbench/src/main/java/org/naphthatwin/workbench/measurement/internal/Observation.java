package org.naphthatwin.workbench.measurement.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Variable;

/**
 * One measured number, and how to find the same number in a model's outputs. Values are SI.
 *
 * @param name an output, a species or lump of an analysis, or the name of a share
 * @param meaning that of the output, for a reading
 * @param group the name under which errors are averaged: that of the analysis for its species
 * @param sd the standard deviation of its error
 * @param sdAlone that of its whole error, where {@code sd} is only of the part not shared
 * @param weight as the case states it; zero means scored but not fitted
 * @param against the output whose error this one shares, so that {@code sd} is that of the rest
 */
public record Observation(
    String name,
    Optional<Meaning> meaning,
    String group,
    Kind kind,
    Quantity quantity,
    double measured,
    double sd,
    double sdAlone,
    OptionalDouble weight,
    Optional<String> against,
    Formula formula) {

  /** Where the number comes from. */
  public enum Kind {
    /** An instrument's or a laboratory's value of one output. */
    READING,
    /** One line of the product's analysis, as a share of all its lines. */
    SPECIES,
    /** A share of some lines of the analysis in others. */
    RATIO
  }

  /** Works the number out from the values of variables. */
  @FunctionalInterface
  public interface Formula {
    double of(ToDoubleFunction<Variable> values);
  }

  /** The model's value, as in {@code predicted(simulation::get)}. */
  public double predicted(ToDoubleFunction<Variable> outputs) {
    return formula.of(outputs);
  }

  /** Whether it is the reading of this output. */
  public boolean reads(Meaning output) {
    return meaning.filter(output::equals).isPresent();
  }

  /** Whether it takes part in a fit, rather than only being scored. */
  public boolean isFitted() {
    return weight.orElse(1) > 0;
  }
}
