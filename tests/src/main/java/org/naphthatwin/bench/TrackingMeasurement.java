package org.naphthatwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.twin.internal.tracking.Prediction;
import org.naphthatwin.twin.internal.tracking.Tracker;
import org.naphthatwin.twin.internal.tracking.TrackingSettings;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.measurement.internal.Measurements;
import org.naphthatwin.workbench.measurement.internal.Observation;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;
import org.naphthatwin.workbench.plant.ReadOptions;

/** How well the filter predicts the real plant days, and how well it finds a hidden loss. */
public final class TrackingMeasurement {
  private static final double DAY = 86400;
  private static final int CALIBRATION_DAYS = 23;
  private static final int TRIALS = 40;
  private static final double HIDDEN_ACTIVITY = 0.8;
  // The groups of observations that are scored, and the output whose band should cover each.
  private static final Map<String, String> SCORED = new LinkedHashMap<>();

  static {
    SCORED.put("product.T", "product.T");
    SCORED.put("C5+ composition", "");
    SCORED.put("iC5 in pentanes", "product.iC5Ratio");
    SCORED.put("DMB22 in hexanes", "product.DMB22Ratio");
  }

  private TrackingMeasurement() {}

  public static void main(String[] args) throws IOException {
    Case penex = Case.load("penex");
    List<PlantRow> days = new ArrayList<>();
    try (PlantFile file =
        PlantFile.open("bundled:data/penex-days.csv", penex, ReadOptions.DEFAULT)) {
      file.forEach(days::add);
    }
    System.out.println("Calibrated on the first 23 days, scored on the later ones: a prediction");
    score(calibratedOnFirstDays(penex), days, CALIBRATION_DAYS);
    System.out.println("The bundled penex, whose calibration has seen every day: partly a fit");
    score(penex, days, 1);
    findHiddenLoss(penex, days);
  }

  private static Case calibratedOnFirstDays(Case penex) throws IOException {
    Path first = Files.createTempFile("days", ".csv");
    try (InputStream all = penex.unwrap(CaseTree.class).replay().orElseThrow().open()) {
      Files.write(
          first,
          new String(all.readAllBytes(), UTF_8).lines().limit(CALIBRATION_DAYS + 1).toList());
      return Calibration.of(Case.load("penex-base")).withData(first.toString()).run().fittedCase();
    } finally {
      Files.delete(first);
    }
  }

  private static Tracker tracker(Case plant) {
    TrackingSettings settings =
        new TrackingSettings(plant.unwrap(CaseTree.class).section("tracking"), plant.model());
    return Tracker.of(plant, plant.tags(), settings).orElseThrow();
  }

  /**
   * Each day is predicted from its inlet and from earlier days, before any of its results is seen.
   */
  private static void score(Case plant, List<PlantRow> days, int firstScored) {
    Tracker tracker = tracker(plant);
    Simulation model = plant.model().newSimulation();
    Measurements measurements = Measurements.of(plant);
    Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
    Map<String, double[]> last = new HashMap<>();
    for (int day = 0; day < days.size(); day++) {
      PlantRow row = days.get(day);
      row.inputs().forEach(model::set);
      Prediction prediction = tracker.predict(Conditions.of(model));
      for (Observation seen : measurements.observe(row.measured(), row.analysis())) {
        double inlet = seen.predicted(output -> atInlet(model, output));
        double[] before =
            last.put(seen.group() + seen.name(), new double[] {seen.measured(), inlet});
        if (day >= firstScored && before != null && SCORED.containsKey(seen.group())) {
          double error = seen.predicted(prediction::value) - seen.measured();
          Map<String, Double> found = new HashMap<>();
          double scale = seen.quantity() == Quantity.FRACTION ? 100 : 1;
          found.put("tracked", scale * error);
          found.put("open", scale * (seen.predicted(model::get) - seen.measured()));
          found.put("last", scale * (before[0] - seen.measured()));
          found.put("change", scale * (inlet + before[0] - before[1] - seen.measured()));
          plant
              .model()
              .variables()
              .find(SCORED.get(seen.group()))
              .ifPresent(
                  v -> found.put("band", Math.abs(error) <= prediction.halfWidth(v) ? 100.0 : 0));
          found.forEach(
              (kind, value) ->
                  errors
                      .computeIfAbsent(seen.group() + kind, key -> new DoubleSummaryStatistics())
                      .accept(Math.abs(value)));
        }
      }
      tracker.learn(Conditions.of(model), row.values(), 0, 1);
      tracker.elapse(DAY);
    }
    print(errors);
  }

  private static double atInlet(Simulation model, Variable output) {
    String name = output.name().replace("product.", "feed.");
    return model.model().variables().find(name).map(model::get).orElse(Double.NaN);
  }

  private static void print(Map<String, DoubleSummaryStatistics> errors) {
    System.out.println(
        "  mean absolute error    tracked  open loop  last value  last change  in band, %");
    for (String group : SCORED.keySet()) {
      System.out.printf(Locale.ROOT, "  %-18s", group);
      for (String kind : List.of("tracked", "open", "last", "change", "band")) {
        DoubleSummaryStatistics found = errors.get(group + kind);
        System.out.printf(Locale.ROOT, "%12.2f", found == null ? Double.NaN : found.getAverage());
      }
      System.out.println();
    }
  }

  /** The plant is the model with less activity, 0.3 K of noise, and 4 % on each laboratory line. */
  private static void findHiddenLoss(Case plant, List<PlantRow> days) {
    Variable activity = plant.model().variables().get("bed1.activity");
    Simulation truth = plant.model().newSimulation();
    Simulation model = plant.model().newSimulation();
    truth.set(activity, HIDDEN_ACTIVITY);
    List<Integer> marks = List.of(5, 15, days.size());
    int[] near = new int[marks.size()];
    int[] covered = new int[marks.size()];
    double[] halfWidths = new double[marks.size()];
    for (int trial = 0; trial < TRIALS; trial++) {
      Random noise = new Random(trial);
      Tracker tracker = tracker(plant);
      for (int day = 1; day <= days.size(); day++) {
        days.get(day - 1).inputs().forEach(truth::set);
        days.get(day - 1).inputs().forEach(model::set);
        Map<String, Double> values = new HashMap<>();
        for (Tag tag : plant.tags()) {
          double value = truth.get(tag.variable());
          double sd = tag.role() == Tag.Role.LABORATORY ? 0.04 * value : 0.3;
          values.put(tag.name(), value + sd * noise.nextGaussian());
        }
        tracker.elapse(DAY);
        tracker.learn(Conditions.of(model), values, 0, 1);
        int mark = marks.indexOf(day);
        if (mark >= 0) {
          Prediction now = tracker.predict(Conditions.of(model));
          double error = Math.abs(now.value(activity) - HIDDEN_ACTIVITY);
          near[mark] += error <= 0.05 * HIDDEN_ACTIVITY ? 1 : 0;
          covered[mark] += error <= now.halfWidth(activity) ? 1 : 0;
          halfWidths[mark] += now.halfWidth(activity) / TRIALS;
        }
      }
    }
    for (int i = 0; i < marks.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "A hidden activity of 0.8, after %d days: within 5 %% in %d of %d trials, in the band (+-%.3f) in %d%n",
          marks.get(i),
          near[i],
          TRIALS,
          halfWidths[i],
          covered[i]);
    }
  }
}
