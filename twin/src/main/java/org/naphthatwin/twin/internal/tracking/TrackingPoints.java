package org.naphthatwin.twin.internal.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.twin.internal.ModelPoints;
import org.naphthatwin.twin.internal.Ranges;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;

/** The points {@code Estimate.*}, {@code Uncertainty.*} and {@code Tracking.*}. */
public final class TrackingPoints {
  private record Row(Variable variable, Point estimate, Point uncertainty) {}

  private static final Set<Kind> UNMOVED =
      EnumSet.of(
          Kind.OUT_OF_RANGE,
          Kind.ATOM_CLOSURE,
          Kind.ENTHALPY_CLOSURE,
          Kind.INLET_TEMPERATURE,
          Kind.PRESSURE,
          Kind.PRESSURE_DROP,
          Kind.REMAINING_ACTIVITY,
          Kind.MOLAR_MASS,
          Kind.MASS_FLOW,
          Kind.MOLAR_FLOW,
          Kind.VOLUME_FLOW,
          Kind.ENTHALPY_FLOW);

  private final Tracker tracker;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Variable, Point> trends = new LinkedHashMap<>();
  private final Point health;
  private final Point misfit;
  private final Point learning;

  public TrackingPoints(Points points, Model model, Ranges ranges, Tracker tracker) {
    this.tracker = tracker;

    for (Variable variable : model.variables()) {
      if (tracker.unknowns().contains(variable) || isCorrected(variable, model.variables())) {
        rows.add(
            new Row(
                variable,
                points.add(estimate(ranges, variable)),
                points.add(band(ranges, variable))));
      }
    }
    for (Variable activity : tracker.activityTrends().keySet()) {
      String suffix = trends.isEmpty() ? "" : trendSuffix(model.variables().meaning(activity));
      String id = "Tracking.ActivityTrend" + suffix;
      String description = "Change of " + activity.name() + " per day, over about a month";
      trends.put(
          activity,
          points.add(Point.number(id, Quantity.FRACTION, description).range(-1, 1).historized()));
    }
    health = points.add(Point.text("Tracking.Health", "good, or what is wrong"));
    misfit =
        points.add(
            Point.number(
                    "Tracking.Misfit",
                    Quantity.DIMENSIONLESS,
                    "Recent errors of prediction, as a multiple of those expected")
                .range(0, 5)
                .historized());
    learning =
        points.add(
            Point.flag("Tracking.Learning", "Whether the data are good enough to learn from")
                .historized());
  }

  /** Leaves out the feed, which is given, and what no estimate has a bearing on. */
  private static boolean isCorrected(Variable variable, Variables table) {
    Meaning meaning = table.meaning(variable);
    return !variable.isSettable()
        && (!table.feeds().contains(meaning.owner()) || meaning.kind() == Kind.CORRECTED_BENZENE)
        && !UNMOVED.contains(meaning.kind());
  }

  /** What tells an activity's trend from the first one's: its bed, or its family of reactions. */
  private static String trendSuffix(Meaning activity) {
    String family = activity.kind() == Kind.FAMILY_ACTIVITY ? "_" + activity.subject() : "";
    return "_" + activity.owner().name() + family;
  }

  private static Point.Builder estimate(Ranges ranges, Variable variable) {
    String description = variable.description() + " (corrected from the plant's data)";
    return ModelPoints.describe(ranges, "Estimate.", variable, description).historized();
  }

  private static Point.Builder band(Ranges ranges, Variable variable) {
    Quantity difference = variable.quantity().difference();
    String description = "Half the width of the 95 % band of Estimate." + variable.name();
    return Point.number("Uncertainty." + variable.name(), difference, description)
        .range(0, ranges.of(variable).errorScale(difference))
        .variable(variable.name())
        .historized();
  }

  /**
   * The present values.
   *
   * @param uncorrected the model's own present values
   * @param quality that of the model's outputs
   */
  public List<Change> changes(
      Optional<Prediction> prediction,
      ToDoubleFunction<Variable> uncorrected,
      Quality quality,
      Instant time) {
    List<Change> changes = new ArrayList<>();
    Map<String, Double> learned = tracker.learned();
    for (Row row : rows) {
      Variable variable = row.variable();
      // What was learned of the catalyst stays true while the inputs are bad.
      Quality own = variable.isSettable() ? Quality.GOOD : quality;
      double value =
          variable.isSettable()
              ? learned.getOrDefault(variable.name(), Double.NaN)
              : prediction
                  .map(p -> p.value(variable, uncorrected.applyAsDouble(variable)))
                  .orElse(Double.NaN);
      double halfWidth = prediction.map(p -> p.halfWidth(variable)).orElse(Double.NaN);
      changes.add(row.estimate().sample(value, own, time));
      changes.add(row.uncertainty().sample(halfWidth, own, time));
    }
    Map<Variable, Double> perDay = tracker.activityTrends();
    trends.forEach(
        (activity, point) ->
            changes.add(point.sample(perDay.getOrDefault(activity, 0.0), Quality.GOOD, time)));
    String words =
        quality.isGood()
            ? tracker.complaint().map(cause -> "mismatch: " + cause).orElse("good")
            : "not learning: " + quality.label();
    changes.add(health.sample(words, time));
    changes.add(misfit.sample(tracker.misfit(), Quality.GOOD, time));
    changes.add(learning.sample(quality.isGood(), time));
    return changes;
  }
}
