package org.naphthatwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.twin.internal.tracking.Prediction;
import org.naphthatwin.twin.internal.tracking.Tracker;
import org.naphthatwin.twin.internal.tracking.TrackingSettings;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.measurement.internal.Measurements;
import org.naphthatwin.workbench.measurement.internal.Observation;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/**
 * Predicts the real Penex days. Each fold calibrates {@code penex-base} on its training rows alone,
 * and starts the filter afresh at the first row. Every held-out day is scored, faulty or not.
 */
public final class PlantDays {
  private static final int FOLDS = 5;
  private static final double DAY = 86400;

  /** Which days predict which. */
  public enum Split {
    INTERLEAVED,
    FORWARD,
    HALF
  }

  /** A way to predict. The changes are those from the inlet; the daily filter is not mended. */
  public enum Method {
    MEAN_CHANGE,
    LAST_CHANGE,
    MODEL,
    MENDED,
    DAILY_FILTER,
    FILTER
  }

  /** What is scored: a group of observations, and the output whose band should cover it. */
  public enum Score {
    OUTLET("product.T", "product.T", 1),
    COMPOSITION("C5+ composition", "", 100),
    IC5("iC5 in pentanes", "product.iC5Ratio", 100),
    DMB22("DMB22 in hexanes", "product.DMB22Ratio", 100),
    RON("product.RON", "product.RON", 1);

    private final String group;
    private final String output;
    private final double scale;

    Score(String group, String output, double scale) {
      this.group = group;
      this.output = output;
      this.scale = scale;
    }
  }

  /** A mean over days, and its standard error. */
  public record Mean(double value, double error, int days) {
    static Mean of(double[] values) {
      double mean = Arrays.stream(values).average().orElse(Double.NaN);
      double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
      return new Mean(
          mean, Math.sqrt(squares / (values.length - 1) / values.length), values.length);
    }
  }

  private record Column(Method method, Score score) {}

  private final Case base = Case.load("penex-base");
  private final List<PlantRow> days = new ArrayList<>();
  private final List<List<Observation>> seen = new ArrayList<>();
  // For each day, each observation's value in the feed.
  private final List<double[]> inlets = new ArrayList<>();
  private final Map<Column, List<Double>> errors = new HashMap<>();
  private final Map<Score, List<Double>> halfWidths = new EnumMap<>(Score.class);
  private final List<String> mended = new ArrayList<>();

  /** Runs these methods, and those that need no filter, on every fold of a split. */
  public PlantDays(Split split, List<Method> filters, Path scratch) throws IOException {
    try (PlantFile file = open(base)) {
      file.forEach(days::add);
    }
    days.forEach(this::observe);
    int size = days.size();
    for (int k = 0; k < FOLDS; k++) {
      int fold = k;
      if (split == Split.INTERLEAVED) {
        predict(i -> i % FOLDS != fold, i -> i % FOLDS == fold, filters, scratch);
      } else if (split == Split.FORWARD && fold > 0) {
        predict(i -> FOLDS * i / size < fold, i -> FOLDS * i / size == fold, filters, scratch);
      } else if (split == Split.HALF && fold == 0) {
        predict(i -> i < size / 2, i -> i >= size / 2, filters, scratch);
      }
    }
  }

  static PlantFile open(Case plant) {
    return PlantFile.open("bundled:data/penex-days.csv", plant, ReadOptions.DEFAULT);
  }

  static TrackingSettings settings(Case plant) {
    return new TrackingSettings(plant.unwrap(CaseTree.class).section("tracking"), plant.model());
  }

  static Tracker tracker(Case plant) {
    return Tracker.of(plant, plant.tags(), settings(plant)).orElseThrow();
  }

  /** The plant measured no octane, so it is our own blend of the product's analysis. */
  private void observe(PlantRow day) {
    Simulation blender = base.model().newSimulation();
    day.inputs().forEach(blender::set);
    Map<Variable, Double> readings = new HashMap<>(day.measured());
    Simulation feed = base.model().newSimulation();
    day.inputs().forEach(feed::set);
    for (String id : Mending.analysis(base.model(), day.inputs()).keySet()) {
      blender.set("feed.flow." + id, day.values().getOrDefault("lab." + id, 0.0));
    }
    readings.put(base.model().variables().get("product.RON"), blender.get("feed.RON"));
    List<Observation> observations = Measurements.of(base).observe(readings, day.analysis());
    seen.add(observations);
    inlets.add(
        observations.stream().mapToDouble(o -> o.predicted(v -> atInlet(feed, v))).toArray());
  }

  private static double atInlet(Simulation model, Variable output) {
    String name = output.name().replace("product.", "feed.");
    return model.model().variables().find(name).map(model::get).orElse(Double.NaN);
  }

  private Case calibrated(IntPredicate trains, Path scratch) throws IOException {
    List<String> lines;
    try (InputStream all = base.unwrap(CaseTree.class).replay().orElseThrow().open()) {
      lines = new String(all.readAllBytes(), UTF_8).lines().toList();
    }
    Path rows =
        Files.write(
            scratch.resolve("training.csv"),
            IntStream.range(0, lines.size())
                .filter(line -> line == 0 || trains.test(line - 1))
                .mapToObj(lines::get)
                .toList());
    Path fitted = scratch.resolve("fold.yaml");
    Calibration.of(base).withData(rows.toString()).with("folds", "0").run().writeCase(fitted);
    Case plant = Case.load(fitted);
    Files.delete(rows);
    Files.delete(fitted);
    return plant;
  }

  private void predict(IntPredicate trains, IntPredicate held, List<Method> filters, Path scratch)
      throws IOException {
    Case plant = calibrated(trains, scratch);
    Simulation model = plant.model().newSimulation();
    Mender mender = Mending.mender(plant, plant.tags());
    Map<Method, Tracker> trackers = new EnumMap<>(Method.class);
    filters.forEach(method -> trackers.put(method, tracker(plant)));
    int last = IntStream.range(0, days.size()).filter(held).max().orElseThrow();
    for (int i = 0; i <= last; i++) {
      int day = i;
      PlantRow row = days.get(day);
      Mender.Mended feed = mender.take(row.inputs(), row.time());
      Conditions raw = solved(model, row.inputs());
      Conditions sound = solved(model, feed.inputs());
      if (held.test(day)) {
        feed.reports().values().forEach(line -> mended.add("day " + row.label() + ": " + line));
        score(Method.MODEL, day, o -> o.predicted(raw::get));
        score(Method.MENDED, day, o -> o.predicted(sound::get));
        score(Method.MEAN_CHANGE, day, o -> shifted(o, day, trains));
        score(Method.LAST_CHANGE, day, o -> shifted(o, day, other -> other == day - 1));
      }
      trackers.forEach(
          (method, tracker) -> {
            Conditions now = method == Method.FILTER ? sound : raw;
            tracker.elapse(
                day == 0 ? 0 : method == Method.FILTER ? settings(plant).spacing() : DAY);
            if (held.test(day)) {
              Prediction prediction = tracker.predict(now);
              score(method, day, o -> o.predicted(prediction::value));
              if (method == Method.FILTER) {
                keepBands(prediction);
              }
            }
            tracker.learn(now, row.values(), 0, 1);
          });
    }
  }

  private static Conditions solved(Simulation model, Map<Variable, Double> inputs) {
    inputs.forEach((variable, value) -> model.set(variable.name(), value));
    return Conditions.of(model);
  }

  /** The inlet's value, plus the mean change of some other days. */
  private double shifted(Observation observation, int day, IntPredicate others) {
    int at = seen.get(day).indexOf(observation);
    return inlets.get(day)[at]
        + IntStream.range(0, days.size())
            .filter(others)
            .mapToDouble(other -> seen.get(other).get(at).measured() - inlets.get(other)[at])
            .average()
            .orElse(Double.NaN);
  }

  private void score(Method method, int day, ToDoubleFunction<Observation> predicted) {
    for (Score score : Score.values()) {
      double error =
          seen.get(day).stream()
              .filter(each -> each.group().equals(score.group))
              .mapToDouble(each -> Math.abs(predicted.applyAsDouble(each) - each.measured()))
              .average()
              .orElseThrow();
      errors
          .computeIfAbsent(new Column(method, score), column -> new ArrayList<>())
          .add(score.scale * error);
    }
  }

  private void keepBands(Prediction prediction) {
    for (Score score : Score.values()) {
      base.model()
          .variables()
          .find(score.output)
          .ifPresent(
              output ->
                  halfWidths
                      .computeIfAbsent(score, key -> new ArrayList<>())
                      .add(score.scale * prediction.halfWidth(output)));
    }
  }

  private double[] errors(Method method, Score score) {
    return numbers(errors.getOrDefault(new Column(method, score), List.of()));
  }

  private static double[] numbers(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  /** The mean absolute error, in K, points or octane. */
  public Mean error(Method method, Score score) {
    return Mean.of(errors(method, score));
  }

  /** By how much one method's error is below another's, paired by day. */
  public Mean gain(Method method, Method over, Score score) {
    double[] ours = errors(method, score);
    double[] theirs = errors(over, score);
    return Mean.of(IntStream.range(0, ours.length).mapToDouble(i -> theirs[i] - ours[i]).toArray());
  }

  /** The days inside the filter's 95 % band. */
  public long covered(Score score) {
    double[] found = errors(Method.FILTER, score);
    List<Double> bands = Objects.requireNonNull(halfWidths.get(score));
    return IntStream.range(0, found.length).filter(i -> found[i] <= bands.get(i)).count();
  }

  /** The mean half-width of that band. */
  public double halfWidth(Score score) {
    return Mean.of(numbers(Objects.requireNonNull(halfWidths.get(score)))).value();
  }

  /** The lines that were mended on held-out days. */
  public List<String> mended() {
    return List.copyOf(mended);
  }
}
