package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** A model of its own that goes through a gap on the filled tags, beside the live one. */
final class CatchUp {
  private final Tags tags;
  private final Follower follower;
  private final FilledRows rows;
  private final Simulation simulation;
  private final Mender mender;
  private Map<String, String> mended = Map.of();
  private Optional<Instant> inStepAt = Optional.empty();
  private boolean hasWritten;
  private Quality quality = Quality.NO_DATA;

  CatchUp(Tags tags, Follower follower, FilledRows rows, Instant from, Optional<byte[]> state) {
    this.tags = tags;
    this.follower = follower;
    this.rows = rows;
    mender = follower.mending.apart();
    simulation = follower.simulation.model().newSimulation();
    if (state.isPresent()) {
      simulation.restore(state.get());
      inStepAt = Optional.of(from);
    }
  }

  /** Moves on to a time at which the tags stood so, and stores the model's values. */
  void advance(Instant time, Map<Tag, Reading> standing) {
    Map<String, Double> inputs = new HashMap<>();
    Quality worst = Quality.GOOD;
    for (Map.Entry<Tag, Reading> each : standing.entrySet()) {
      if (each.getKey().role() == Tag.Role.INPUT) {
        worst = worst.worst(each.getValue().quality());
        inputs.put(each.getKey().name(), each.getValue().value());
      }
    }
    quality = worst.isBad() ? Quality.BAD : worst.isGood() ? Quality.GOOD : Quality.SUBNORMAL;
    try {
      if (!quality.isBad()) {
        Mender.Mended feed = mender.take(tags.inputs(inputs), Optional.of(time));
        follower.mending.tellNew(feed, mended, "At " + time + ": ");
        mended = feed.reports();
        move(time, feed.inputs());
        store(time, standing);
        return;
      }
    } catch (SolverException | BadInputException e) {
      quality = Quality.NOT_SOLVED;
    }
    inStepAt = Optional.empty();
    if (hasWritten) {
      store(time, standing);
    }
  }

  private void move(Instant time, Map<Variable, Double> inputs) {
    double seconds = inStepAt.map(last -> TagMonitor.seconds(last, time)).orElse(0.0);
    // The new inputs are those of this moment, so the old ones hold until it.
    if (seconds > 0) {
      simulation.step(seconds);
    }
    inputs.forEach(simulation::set);
    if (inStepAt.isEmpty()) {
      simulation.settle();
    }
    inStepAt = Optional.of(time);
  }

  private void store(Instant time, Map<Tag, Reading> standing) {
    // An output is written even if it stays the same, which shows that the model ran then.
    boolean witnessed = false;
    for (Variable variable : follower.modelPoints.variables()) {
      var change = follower.modelPoints.point(variable).sample(value(variable), quality, time);
      if (!witnessed && variable.role() == Variable.Role.OUTPUT) {
        witnessed = true;
        rows.add(change);
      } else {
        rows.addIfChanged(change);
      }
    }
    follower
        .plantPoints
        .residuals(instruments(standing), this::value, quality, time)
        .forEach(rows::addIfChanged);
    hasWritten = true;
  }

  static Map<Tag, Reading> instruments(Map<Tag, Reading> readings) {
    Map<Tag, Reading> instruments = new LinkedHashMap<>(readings);
    instruments.keySet().removeIf(tag -> tag.role() == Tag.Role.LABORATORY);
    return instruments;
  }

  private double value(Variable variable) {
    return quality.isBad() ? Double.NaN : simulation.get(variable);
  }

  /** The model as it stands, if its inputs are fit to learn from. */
  Optional<Conditions> conditions() {
    return quality.isGood() ? Optional.of(Conditions.of(simulation)) : Optional.empty();
  }

  /** The model's state, if it is in step with the plant. */
  Optional<byte[]> state() {
    return inStepAt.map(time -> simulation.save());
  }
}
