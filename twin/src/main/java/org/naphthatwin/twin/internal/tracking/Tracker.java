package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.measurement.internal.Measurements;
import org.naphthatwin.workbench.measurement.internal.Observation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Learns from a plant's thermocouples and laboratory, by their tags. It is for one thread. */
public final class Tracker {
  private static final Logger LOG = LoggerFactory.getLogger(Tracker.class);
  private static final double MOST_MISFIT = 2.5;

  private final Tags tags;
  private final TrackingSettings settings;
  private final Measurements measurements;
  private final Filter filter;

  private Tracker(Case plant, Tags tags, TrackingSettings settings, Set<String> driven) {
    this.tags = tags;
    this.settings = settings;
    measurements = Measurements.of(plant);
    filter = new Filter(plant.model(), settings, driven);
  }

  /** Empty if there is nothing to estimate, or nothing to learn from. */
  public static Optional<Tracker> of(Case plant, Tags tags, TrackingSettings settings) {
    Set<String> driven =
        tags.withRole(Tag.Role.INPUT).stream().map(Tag::variable).collect(Collectors.toSet());
    return settings.unknowns(driven).isEmpty() || tags.all().stream().noneMatch(Tracker::teaches)
        ? Optional.empty()
        : Optional.of(new Tracker(plant, tags, settings, driven));
  }

  /**
   * Other instruments have no offset among the unknowns, so a steady error in one, seen all day
   * long, would be taken for the catalyst's doing.
   */
  private static boolean teaches(Tag tag) {
    return tag.role() == Tag.Role.LABORATORY
        || (tag.role() == Tag.Role.MEASUREMENT && tag.quantity() == Quantity.TEMPERATURE);
  }

  /** Lets time pass at the plant. */
  public void elapse(double seconds) {
    filter.elapse(seconds);
  }

  /**
   * Learns from the tags of one moment.
   *
   * @param values SI by tag name, of good quality only
   * @param age the seconds since that moment
   * @param doubt multiplies the variance of their errors
   */
  public Lesson learn(Conditions conditions, Map<String, Double> values, double age, double doubt) {
    Map<String, Double> teaching = new HashMap<>(values);
    teaching.keySet().removeIf(name -> tags.find(name).filter(Tracker::teaches).isEmpty());
    List<Observation> observations =
        measurements.observe(tags.measured(teaching), tags.analysis(teaching)).stream()
            .filter(Observation::isFitted)
            .toList();
    return filter.learn(new Batch(conditions, observations, age, doubt));
  }

  /** The doubt of readings that come this many seconds after the last, and share their errors. */
  public double doubtAfter(double seconds) {
    return Math.max(1, settings.correlation() / seconds);
  }

  public Prediction predict(Conditions conditions) {
    return filter.predict(conditions);
  }

  /** The estimates in SI, by variable name. */
  public Map<String, Double> learned() {
    return filter.learned();
  }

  /** Why even the corrected model does not match the plant, if it does not. */
  public Optional<String> complaint() {
    List<String> disbelieved = filter.disbelieved();
    if (!disbelieved.isEmpty()) {
      return Optional.of("the model cannot explain " + String.join(", ", disbelieved));
    }
    return misfit() > MOST_MISFIT
        ? Optional.of(
            "errors are " + Measure.show(Math.rint(10 * misfit()) / 10) + " times the expected")
        : Optional.empty();
  }

  /** The recent errors of its predictions, as a multiple of those expected. */
  double misfit() {
    return filter.misfit();
  }

  List<Variable> unknowns() {
    return filter.unknowns().stream().map(Unknown::variable).toList();
  }

  /** The change per day of each estimated activity. */
  Map<Variable, Double> activityTrends() {
    Map<Variable, Double> trends = new LinkedHashMap<>();
    filter.unknowns().stream()
        .filter(Unknown::isActivity)
        .forEach(unknown -> trends.put(unknown.variable(), filter.trendPerDay(unknown)));
    return trends;
  }

  public void write(DataOutputStream out) throws IOException {
    filter.write(out);
  }

  /** Takes what a tracker wrote, also one of an earlier form of the case. */
  public void read(DataInputStream in) throws IOException {
    if (!filter.read(in)) {
      LOG.info("The model has changed since the estimates were stored, so their bands are widened");
    }
  }
}
