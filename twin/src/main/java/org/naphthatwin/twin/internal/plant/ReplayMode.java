package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Simulator;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Bytes;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plays a recording as if it were the plant, stamped with the wall clock, over and over. The filter
 * starts afresh with each pass, since the same data seen again teach nothing.
 */
public final class ReplayMode implements Mode {
  private static final Logger LOG = LoggerFactory.getLogger(ReplayMode.class);
  private static final int FORMAT = 1;
  private static final double MOST_SPEED = 1e6;
  // A long row is cut into this many ticks, for the clock and the alarms' delays.
  private static final int TICKS_IN_ROW = 100;
  private static final double ROUNDING = 1e-6;

  private final Points points;
  private final Simulator simulator;
  private final Recording recording;
  private final Follower follower;
  private final Simulation simulation;

  private final Map<Tag, Reading> readings = new LinkedHashMap<>();
  private Quality worstInput = Quality.GOOD;
  private int row;
  private double time;
  private double rowStart;
  private boolean resumed;
  private boolean shown;

  /** With a steady model each row is a settled state, and gives what {@code run} gives. */
  public ReplayMode(Parts parts, Case plant, Model model, Recording recording) {
    points = parts.points();
    simulator = parts.simulator();
    this.recording = recording;
    follower = new Follower(parts, plant, model, recording.columns());
    simulation = follower.simulation;
  }

  @Override
  public void start() {
    follower.publishParameters();
    if (!resumed) {
      quietly(() -> play(true, Double.POSITIVE_INFINITY));
    }
  }

  @Override
  public double nextTick() {
    double end = rowStart + recording.duration(row);
    double tick = rowStart + (Math.floor((time - rowStart) / period() + ROUNDING) + 1) * period();
    return tick > end - ROUNDING ? end : tick;
  }

  @Override
  public double period() {
    return Math.max(1, recording.duration(row) / TICKS_IN_ROW);
  }

  @Override
  public double plantSeconds(double simulated) {
    return recording.isTimed()
        ? simulated
        : simulated * follower.settings.spacing() / Recording.UNTIMED_GAP;
  }

  @Override
  public void advance(double seconds) {
    double duration = recording.duration(row);
    boolean ended = time + seconds > rowStart + duration - ROUNDING;
    time = ended ? rowStart + duration : time + seconds;
    try {
      if (simulation.model().isDynamic() && follower.isSolved()) {
        shown = false;
        follower.solve(() -> simulation.step(plantSeconds(seconds)));
      }
    } finally {
      if (ended) {
        nextRow(plantSeconds(duration));
      }
    }
    follower.checkData(readings, suspects(), true, quality(), plantSeconds(seconds));
  }

  private void nextRow(double gap) {
    rowStart = time;
    row = (row + 1) % recording.size();
    if (row == 0) {
      follower.unlearn();
      follower.mending.forget();
    } else {
      follower.elapse(gap);
    }
    try {
      play(row == 0 || !follower.isSolved(), gap);
    } finally {
      // Each row is published, however fast they come.
      publish();
      simulator.checkpoint();
    }
  }

  private void play(boolean settle, double gap) {
    read();
    Map<Variable, Double> inputs = inputs();
    if (!recording.isUsable(row)) {
      follower.forget();
      return;
    }
    follower.solve(
        () -> {
          // An input with no column has the case's value, as in a run over the file.
          for (Variable variable : simulation.model().variables()) {
            if (variable.isSettable()) {
              simulation.set(variable, inputs.getOrDefault(variable, variable.start()));
            }
          }
          if (settle) {
            simulation.settle();
          }
        });
    if (worstInput.isGood()) {
      follower.learn(Conditions.of(simulation), readings, 0, follower.doubtAfter(gap));
    }
    follower.predict();
  }

  /** The row's inputs, with its feed's analysis mended; none if it cannot be used. */
  private Map<Variable, Double> inputs() {
    return follower.mending.take(
        recording.isUsable(row) ? recording.columns().inputs(recording.values(row)) : Map.of(),
        recording.time(row));
  }

  private void read() {
    shown = false;
    worstInput = recording.isUsable(row) ? Quality.GOOD : Quality.BAD;
    Map<String, Double> values = recording.values(row);
    Instant now = points.now();
    for (Tag tag : recording.columns()) {
      Reading reading =
          Reading.checked(tag, values.getOrDefault(tag.name(), Double.NaN), Quality.GOOD, now);
      readings.put(tag, reading);
      if (tag.role() == Tag.Role.LABORATORY
          && recording.isTimed()
          && !values.containsKey(tag.name())) {
        // Samples are rarer than rows, so the last one stays on show, with its own time.
        readings.remove(tag);
      }
      if (tag.role() == Tag.Role.INPUT) {
        worstInput = worstInput.worst(reading.quality());
      }
    }
  }

  private List<Cause> suspects() {
    List<Cause> suspects = new ArrayList<>();
    readings.forEach(
        (tag, reading) -> {
          if (tag.role() != Tag.Role.LABORATORY && !reading.quality().isGood()) {
            suspects.add(follower.suspect(tag, reading));
          }
        });
    return suspects;
  }

  private Quality quality() {
    return follower.outputQuality(worstInput);
  }

  @Override
  public void publish() {
    if (shown) {
      return;
    }
    shown = true;
    Instant now = points.now();
    List<Change> changes = new ArrayList<>();
    boolean usable = recording.isUsable(row);
    Map<Variable, Quality> inputQualities = new LinkedHashMap<>();
    readings.forEach(
        (tag, reading) -> {
          changes.add(
              follower.plantPoints.reading(
                  tag, new Reading(reading.value(), reading.quality(), now)));
          if (tag.role() == Tag.Role.INPUT) {
            follower
                .plantPoints
                .variable(tag)
                .ifPresent(v -> inputQualities.put(v, reading.quality()));
          }
        });
    for (Variable variable : simulation.model().variables()) {
      if (variable.role() == Variable.Role.INPUT || inputQualities.containsKey(variable)) {
        // The model takes nothing of an unusable row, and so still has an earlier one's inputs.
        Quality own =
            inputQualities
                .getOrDefault(variable, Quality.GOOD)
                .worst(usable ? Quality.GOOD : Quality.BAD);
        changes.add(
            follower.modelPoints.point(variable).sample(follower.value(variable), own, now));
      }
    }
    changes.addAll(follower.outputChanges(quality(), now));
    changes.addAll(
        follower.plantPoints.residuals(
            readings, v -> usable ? follower.value(v) : Double.NaN, quality(), now));
    points.publish(changes);
  }

  @Override
  public String status() {
    String label = recording.label(row);
    return ("Replaying row " + (row + 1) + " of " + recording.size() + " of " + recording.name())
        + (label.isEmpty() ? "" : " (" + label + ")");
  }

  @Override
  public List<String> warnings() {
    return follower.mending.warnings();
  }

  @Override
  public byte[] save() {
    return Bytes.write(
        out -> {
          out.writeInt(FORMAT);
          Bytes.writeNumbers(out, recording.checksums());
          out.writeInt(row);
          out.writeDouble(rowStart);
          out.writeDouble(time);
          follower.write(out);
          Bytes.writeBlock(out, simulation.save());
          follower.mending.write(out);
        });
  }

  @Override
  public void restore(byte[] state) {
    Bytes.read(
        state,
        in -> {
          Bytes.requireFormat(in, FORMAT);
          if (!recording.checksums().entrySet().containsAll(Bytes.readNumbers(in).entrySet())) {
            throw new BadInputException("the saved state is of another recording");
          }
          row = Math.floorMod(in.readInt(), recording.size());
          rowStart = in.readDouble();
          time = in.readDouble();
          follower.read(in);
          simulation.restore(Bytes.readBlock(in));
          follower.mending.read(in);
        });
    // A replay shows the case as it is now, which may have been calibrated since.
    for (Variable parameter : simulation.model().variables().withRole(Variable.Role.PARAMETER)) {
      boolean driven =
          recording.columns().withRole(Tag.Role.INPUT).stream()
              .anyMatch(tag -> tag.variable().equals(parameter.name()));
      if (!driven && simulation.get(parameter) != parameter.start()) {
        simulation.set(parameter, parameter.start());
      }
    }
    resumed = row > 0 || time > 0;
    read();
    Map<Variable, Double> inputs = inputs();
    follower.forget();
    if (recording.isUsable(row)) {
      quietly(
          () -> {
            follower.solve(() -> inputs.forEach(simulation::set));
            follower.predict();
          });
    }
  }

  /** A row with no answer shows in its values' quality. */
  private static void quietly(Runnable solve) {
    try {
      solve.run();
    } catch (SolverException e) {
      LOG.warn("The model has no answer for this row: {}", e.getMessage());
    }
  }

  @Override
  public double observed(Variable variable) {
    return follower.observed(variable, readings, quality());
  }

  @Override
  public Map<String, Double> learned() {
    return follower.learned();
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double mostSpeed() {
    return MOST_SPEED;
  }

  @Override
  public boolean followsPlant() {
    return true;
  }
}
