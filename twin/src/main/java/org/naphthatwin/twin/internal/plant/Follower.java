package org.naphthatwin.twin.internal.plant;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.CaseAlarms;
import org.naphthatwin.twin.internal.CaseAlarms.DataAlarm;
import org.naphthatwin.twin.internal.ModelPoints;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.event.Trigger;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.state.Bytes;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.twin.internal.tracking.Lesson;
import org.naphthatwin.twin.internal.tracking.Prediction;
import org.naphthatwin.twin.internal.tracking.Tracker;
import org.naphthatwin.twin.internal.tracking.TrackingPoints;
import org.naphthatwin.twin.internal.tracking.TrackingSettings;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** What a replay and a live plant share: the uncorrected model, the tracker, and their points. */
final class Follower {
  final Simulation simulation;
  final TrackingSettings settings;
  final ModelPoints modelPoints;
  final PlantPoints plantPoints;
  final FeedMending mending;

  private final Points points;
  private final Model steady;
  private final CaseAlarms caseAlarms;
  private final Optional<Tracker> tracker;
  private final Optional<TrackingPoints> trackingPoints;
  private final Optional<Trigger> mismatch;
  private final Optional<Trigger> badInput;
  private final byte[] untaught;

  // The uncorrected outputs as last solved, so that reading them never solves or fails.
  private final double[] outputs;
  private Optional<Prediction> prediction = Optional.empty();
  private boolean solved;

  Follower(Parts parts, Case plant, Model model, Tags tags) {
    points = parts.points();
    steady = parts.model();
    caseAlarms = parts.caseAlarms();
    simulation = model.newSimulation();
    settings =
        new TrackingSettings(plant.unwrap(CaseTree.class).section("tracking"), plant.model());
    modelPoints = new ModelPoints(points, steady, parts.ranges(), (variable, point) -> {});
    plantPoints = new PlantPoints(points, steady, parts.ranges(), tags);
    mending = new FeedMending(parts.events(), Mending.mender(plant, tags));
    tracker = Tracker.of(plant, tags, settings);
    trackingPoints = tracker.map(made -> new TrackingPoints(points, steady, parts.ranges(), made));
    mismatch = caseAlarms.add(DataAlarm.MODEL_MISMATCH);
    badInput = caseAlarms.add(DataAlarm.BAD_INPUT);
    caseAlarms.mismatchLimit(false);
    outputs = new double[model.variables().all().size()];
    Arrays.fill(outputs, Double.NaN);
    untaught = estimates();
  }

  /** Runs something that moves the simulation, and notes its outputs or its failure. */
  void solve(Runnable move) {
    forget();
    move.run();
    for (Variable variable : simulation.model().variables()) {
      outputs[variable.index()] = simulation.get(variable);
    }
    solved = true;
  }

  /** Leaves the outputs without values. */
  void forget() {
    solved = false;
    Arrays.fill(outputs, Double.NaN);
  }

  boolean isSolved() {
    return solved;
  }

  /** The uncorrected value; NaN for an output after a failed solve. */
  double value(Variable variable) {
    return variable.isSettable() ? simulation.get(variable) : outputs[variable.index()];
  }

  /** The quality of outputs whose worst input has this one. */
  Quality outputQuality(Quality worstInput) {
    boolean ofLink =
        List.of(Quality.LINK_INTERRUPTED, Quality.LINK_LOST, Quality.WAITING).contains(worstInput);
    Quality derived =
        ofLink || worstInput.isGood()
            ? (worstInput.isGood() ? Quality.GOOD : worstInput)
            : worstInput.isBad() ? Quality.BAD : Quality.SUBNORMAL;
    return derived.worst(solved ? Quality.GOOD : Quality.NOT_SOLVED);
  }

  void elapse(double plantSeconds) {
    tracker.ifPresent(present -> present.elapse(plantSeconds));
  }

  /** The doubt of readings that come this many seconds after the last. */
  double doubtAfter(double seconds) {
    return tracker.map(present -> present.doubtAfter(seconds)).orElse(1.0);
  }

  /** Learns from the good ones among these readings. The inputs must have been good too. */
  Lesson learn(Conditions conditions, Map<Tag, Reading> readings, double age, double doubt) {
    Map<String, Double> good = new HashMap<>();
    readings.forEach(
        (tag, reading) -> {
          if (reading.quality().isGood()) {
            good.put(tag.name(), reading.value());
          }
        });
    return tracker.map(present -> present.learn(conditions, good, age, doubt)).orElse(Lesson.NONE);
  }

  /** Brings the corrections up to date with the estimates and the inputs. */
  void predict() {
    prediction = Optional.empty();
    if (solved) {
      prediction = tracker.map(present -> present.predict(Conditions.of(simulation)));
    }
  }

  Map<String, Double> learned() {
    return tracker.map(Tracker::learned).orElse(Map.of());
  }

  /** What alarms watch: an instrument's good reading, or else the corrected model. */
  double observed(Variable variable, Map<Tag, Reading> readings, Quality quality) {
    for (Map.Entry<Tag, Reading> each : readings.entrySet()) {
      Tag tag = each.getKey();
      boolean measures =
          tag.role() == Tag.Role.MEASUREMENT && tag.variable().equals(variable.name());
      if (measures && each.getValue().quality().isGood()) {
        return each.getValue().value();
      }
    }
    double value = quality.isBad() ? Double.NaN : value(variable);
    return prediction.map(corrected -> corrected.value(variable, value)).orElse(value);
  }

  /**
   * Checks the alarms about the data.
   *
   * @param suspects the faults of the tags that cannot be trusted
   * @param complete whether every tag could be judged; if not, no suspects is no all-clear
   */
  void checkData(
      Map<Tag, Reading> readings,
      List<Cause> suspects,
      boolean complete,
      Quality quality,
      double seconds) {
    if (complete || !suspects.isEmpty()) {
      Optional<Cause> cause =
          suspects.isEmpty() ? Optional.empty() : Optional.of(Cause.all(suspects));
      badInput.ifPresent(alarm -> alarm.update(cause, seconds));
    } else {
      badInput.ifPresent(alarm -> alarm.observe(Cause.of("not known without the link")));
    }
    if (mismatch.isPresent() && quality.isGood()) {
      Optional<Cause> cause =
          farReading(readings, caseAlarms.mismatchLimit(mismatch.get().isActive()))
              .or(
                  () ->
                      tracker
                          .flatMap(Tracker::complaint)
                          .map(text -> Cause.of("Model mismatch: " + text)));
      mismatch.get().update(cause, seconds);
    } else {
      mismatch.ifPresent(alarm -> alarm.observe(Cause.of("not known without good inputs")));
    }
  }

  /** A tag that cannot be trusted. */
  Cause suspect(Tag tag, Reading reading) {
    return Cause.of(tag.name() + ": " + reading.quality().label(), plantPoints.point(tag).id());
  }

  private Optional<Cause> farReading(Map<Tag, Reading> readings, double limit) {
    for (Map.Entry<Tag, Reading> each : readings.entrySet()) {
      Tag tag = each.getKey();
      if (tag.role() == Tag.Role.MEASUREMENT
          && tag.quantity() == Quantity.TEMPERATURE
          && each.getValue().quality().isGood()) {
        double residual = each.getValue().value() - value(steady.variables().get(tag.variable()));
        if (Math.abs(residual) > limit) {
          Quantity kelvin = Quantity.TEMPERATURE_DIFFERENCE;
          return Optional.of(
              new Cause(
                  "Model mismatch: "
                      + tag.name()
                      + " went over "
                      + kelvin.show(limit)
                      + " from the model",
                  tag.name()
                      + " is "
                      + kelvin.show(Math.rint(10 * residual) / 10)
                      + " from the model",
                  List.of(plantPoints.point(tag).id())));
        }
      }
    }
    return Optional.empty();
  }

  /** The outputs, uncorrected and corrected. */
  List<Change> outputChanges(Quality quality, Instant time) {
    List<Change> changes = new ArrayList<>();
    for (Variable variable : steady.variables().withRole(Variable.Role.OUTPUT)) {
      changes.add(modelPoints.point(variable).sample(value(variable), quality, time));
    }
    trackingPoints.ifPresent(
        rows -> changes.addAll(rows.changes(prediction, this::value, quality, time)));
    return changes;
  }

  /** Publishes the parameters, which never change in these modes. */
  void publishParameters() {
    points.publish(
        steady.variables().withRole(Variable.Role.PARAMETER).stream()
            .map(v -> modelPoints.point(v).sample(value(v), Quality.GOOD, points.now()))
            .toList());
  }

  void write(DataOutputStream out) throws IOException {
    Bytes.writeBlock(out, estimates());
  }

  private byte[] estimates() {
    return tracker.map(present -> Bytes.write(present::write)).orElse(new byte[0]);
  }

  void read(DataInputStream in) throws IOException {
    byte[] estimates = Bytes.readBlock(in);
    tracker.ifPresent(
        present -> Bytes.read(estimates.length > 0 ? estimates : untaught, present::read));
  }

  /** Returns the estimates to the case's values. */
  void unlearn() {
    tracker.ifPresent(present -> Bytes.read(untaught, present::read));
  }
}
