package org.naphthatwin.twin.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.internal.cycle.Cycle;
import org.naphthatwin.workbench.study.internal.severity.Operation;
import org.slf4j.LoggerFactory;

/**
 * The points {@code Cycle.*}: how long the plant can hold its present octane number. The model
 * thread copies its values and publishes the answers, and a thread of its own works them out.
 */
final class DaysLeft {
  private static final Duration PERIOD = Duration.ofHours(1);
  private static final Duration RETRY = Duration.ofMinutes(10);
  private static final Duration STALE_AFTER = PERIOD.multipliedBy(3);

  /** The quality is that of the values of that time, and the doubts lower it. */
  private record Answer(
      Instant time,
      double days,
      double octane,
      String limit,
      Quality quality,
      List<String> doubts) {}

  private final Points points;
  private final Case plant;
  private final Mode mode;
  private final Point watched;
  private final Point days;
  private final Point octane;
  private final Point limit;
  private final Point doubts;

  private volatile @Nullable Thread worker;
  private volatile @Nullable Answer answer;

  DaysLeft(Points points, Case plant, Mode mode) {
    this.points = points;
    this.plant = plant;
    this.mode = mode;
    watched =
        points.get(
            ModelPoints.PREFIX + plant.model().variables().get(Owner.PRODUCT, Kind.RON).name());
    days =
        points.add(
            Point.number(
                    "Cycle.DaysLeft",
                    Quantity.DIMENSIONLESS,
                    "Days for which Cycle.Octane can be held on the present feed")
                .range(0, Cycle.USUAL_HORIZON / Operation.DAY)
                .historized());
    octane =
        points.add(
            Point.number(
                    "Cycle.Octane", Quantity.DIMENSIONLESS, "The RON that the days left are for")
                .range(0, 130)
                .historized());
    limit = points.add(Point.text("Cycle.Limit", "What ends the run"));
    doubts =
        points.add(Point.text("Cycle.Doubts", "Why the days left are not good, one cause a line"));
  }

  /** Poison alone gives no cycle, since it comes by accident. */
  static boolean suits(Model model, Mode mode) {
    Variables variables = model.variables();
    return mode.followsPlant()
        && variables.find(Owner.PRODUCT, Kind.RON).isPresent()
        && !(variables.all(Kind.COKING_RATE).isEmpty()
            && variables.all(Kind.FEED_PROCESSED).isEmpty());
  }

  /** On the model thread, after the mode has published. */
  void publish() {
    Instant now = points.now();
    Quality inputs = points.read(watched).quality();
    Thread running = worker;
    if (!inputs.isBad() && (running == null || !running.isAlive()) && isDue(now, inputs)) {
      begin(now, inputs);
    }
    Answer last = answer;
    if (last == null) {
      return;
    }
    List<String> causes = new ArrayList<>(last.doubts());
    Quality quality = last.quality();
    if (!inputs.isGood()) {
      quality = quality.worst(Quality.SUBNORMAL);
      causes.add("the model's present values are not good: " + inputs.label());
    }
    if (now.isAfter(last.time().plus(STALE_AFTER))) {
      quality = quality.worst(Quality.STALE);
      causes.add("it was last worked out at " + last.time());
    }
    quality = causes.isEmpty() ? quality : quality.worst(Quality.UNCERTAIN);
    points.publishChanged(
        List.of(
            days.sample(last.days(), quality, now),
            octane.sample(last.octane(), quality, now),
            limit.sample(last.limit(), now),
            doubts.sample(String.join("\n", causes), now)));
  }

  /** An answer from poor values is renewed sooner, once they are good. */
  private boolean isDue(Instant now, Quality inputs) {
    Answer last = answer;
    return last == null
        || !now.isBefore(
            last.time().plus(inputs.isGood() && !last.quality().isGood() ? RETRY : PERIOD));
  }

  private void begin(Instant now, Quality inputs) {
    Map<String, Double> values = new HashMap<>();
    for (Variable variable : plant.model().variables()) {
      if (variable.isSettable()) {
        values.put(variable.name(), mode.simulation().get(variable));
      }
    }
    Map<String, Double> learned = mode.learned();
    values.putAll(learned);
    List<String> causes = new ArrayList<>();
    if (!inputs.isGood()) {
      causes.add("it was worked out from values that were not good: " + inputs.label());
    }
    Optional<Object> health =
        points.find("Tracking.Health").map(point -> points.read(point).value());
    if (learned.isEmpty()) {
      causes.add("the catalyst's activity is not tracked");
    } else if (!health.equals(Optional.of("good"))) {
      causes.add("tracking says: " + health.orElse("nothing yet"));
    }

    Quality quality = inputs.isGood() ? Quality.GOOD : Quality.SUBNORMAL;
    Thread thread =
        new Thread(() -> answer = work(now, values, quality, causes), "ntwin-days-left");
    thread.setDaemon(true);

    worker = thread;
    thread.start();
  }

  private Answer work(
      Instant time, Map<String, Double> values, Quality quality, List<String> causes) {
    try {
      Operation unit =
          new Operation(plant, variable -> values.getOrDefault(variable.name(), variable.start()));
      Operation.State present = unit.present();
      Cycle cycle = Cycle.run(unit, present, unit.usualOctane(present), Cycle.Bounds.USUAL);
      Cycle.doubt(unit.model(), present).ifPresent(causes::add);
      present.problems().stream().findFirst().map(Problem::text).ifPresent(causes::add);
      if (cycle.end() != Cycle.End.LIMIT) {
        causes.add("the run lasts at least this long: " + cycle.reason());
      }
      boolean lost = cycle.end() == Cycle.End.NO_RESULT && cycle.days().isEmpty();
      return new Answer(
          time,
          lost ? Double.NaN : cycle.daysLeft(),
          cycle.octane(),
          cycle.reason(),
          quality,
          causes);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(DaysLeft.class).debug("The days left have no answer", e);
      return new Answer(
          time,
          Double.NaN,
          Double.NaN,
          "",
          Quality.NOT_SOLVED,
          List.of(String.valueOf(e.getMessage())));
    }
  }

  /** The worker stops at its next solve, and touches nothing of the twin. */
  void close() {
    Thread running = worker;
    if (running != null) {
      running.interrupt();
    }
  }
}
