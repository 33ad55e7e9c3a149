package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/**
 * The uncorrected model at the time of a sample.
 *
 * @param inputTags the SI values of the input tags then, by name
 */
record PastState(Conditions conditions, Quality quality, Map<String, Double> inputTags) {
  private static final double LONGEST_PAUSE = 60;

  /** From the history; empty if the twin was not running then. It is for any thread. */
  static Optional<PastState> read(
      History history, Points table, Tags tags, Follower follower, Instant time) {
    List<Variable> variables = follower.modelPoints.variables();
    List<Point> points = new ArrayList<>();
    variables.forEach(variable -> points.add(follower.modelPoints.point(variable)));
    tags.withRole(Tag.Role.INPUT).forEach(tag -> points.add(follower.plantPoints.point(tag)));
    points.add(table.get("Simulator.Time"));
    Map<Point, Sample> samples = new HashMap<>();
    try {
      List<Point> recorded = points.stream().filter(Point::isHistorized).toList();
      List<Sample> found = history.asOf(recorded, time);
      for (int i = 0; i < found.size(); i++) {
        samples.put(recorded.get(i), found.get(i));
      }
      Sample clock = found.get(found.size() - 1);
      double pause = LONGEST_PAUSE + 2 * follower.settings.period();
      // The twin ran then, or has since gone through that time on the plant's own history.
      Stream<Sample> filled =
          variables.stream()
              .map(variable -> samples.get(follower.modelPoints.point(variable)))
              .filter(sample -> sample != null && sample.quality().equals(Quality.FILLED));
      if (Stream.concat(Stream.of(clock), filled)
          .noneMatch(one -> one.value() != null && TagMonitor.seconds(one.time(), time) <= pause)) {
        return Optional.empty();
      }
    } catch (RefusedException noHistory) {
      return Optional.empty();
    }
    double[] values = new double[variables.size()];
    Quality worst = Quality.GOOD;
    for (Variable variable : variables) {
      Point point = follower.modelPoints.point(variable);
      Sample sample = samples.get(point);
      values[variable.index()] =
          sample == null ? variable.start() : point.unit().toSi(sample.number());
      worst = sample == null ? worst : worst.worst(sample.quality());
    }
    Map<String, Double> inputTags = new HashMap<>();
    for (Tag tag : tags.withRole(Tag.Role.INPUT)) {
      Point point = follower.plantPoints.point(tag);
      Sample sample = samples.get(point);
      if (sample != null && !sample.quality().isBad()) {
        inputTags.put(tag.name(), point.unit().toSi(sample.number()));
      }
    }
    return Optional.of(new PastState(Conditions.recorded(values), worst, inputTags));
  }

  /** The present in place of the past. It is for the model thread. */
  static PastState present(Tags tags, Follower follower, TagMonitor monitor, Quality quality) {
    double[] values =
        follower.simulation.model().variables().all().stream()
            .mapToDouble(follower::value)
            .toArray();
    Map<String, Double> inputTags = new HashMap<>();
    for (Tag tag : tags.withRole(Tag.Role.INPUT)) {
      monitor
          .heard(tag)
          .filter(Reading::isUsable)
          .ifPresent(r -> inputTags.put(tag.name(), r.value()));
    }
    return new PastState(Conditions.recorded(values), quality, inputTags);
  }
}
