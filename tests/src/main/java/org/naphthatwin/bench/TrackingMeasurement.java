package org.naphthatwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.naphthatwin.bench.PlantDays.Mean;
import org.naphthatwin.bench.PlantDays.Method;
import org.naphthatwin.bench.PlantDays.Score;
import org.naphthatwin.bench.PlantDays.Split;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.twin.internal.tracking.Prediction;
import org.naphthatwin.twin.internal.tracking.Tracker;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.plant.PlantFile;
import org.naphthatwin.workbench.plant.PlantRow;

/** How well the filter predicts the real plant days, and how well it finds a hidden loss. */
public final class TrackingMeasurement {
  private static final double DAY = 86400;
  private static final int TRIALS = 40;
  private static final double HIDDEN_ACTIVITY = 0.8;

  private TrackingMeasurement() {}

  public static void main(String[] args) throws IOException {
    Path scratch = Files.createTempDirectory("folds");
    for (Split split : Split.values()) {
      List<Method> filters =
          split == Split.INTERLEAVED ? List.of() : List.of(Method.DAILY_FILTER, Method.FILTER);
      print(split, new PlantDays(split, filters, scratch), !filters.isEmpty());
    }
    Files.delete(scratch);
    Case penex = Case.load("penex");
    List<PlantRow> days = new ArrayList<>();
    try (PlantFile file = PlantDays.open(penex)) {
      file.forEach(days::add);
    }
    findHiddenLoss(penex, days);
  }

  private static void print(Split split, PlantDays days, boolean filtered) {
    System.out.println(split + ": mean absolute errors of predictions (standard error)");
    System.out.println("  in the order " + List.of(Score.values()));
    for (Method method : Method.values()) {
      if (Double.isFinite(days.error(method, Score.OUTLET).value())) {
        row(method.toString(), score -> days.error(method, score));
      }
    }
    row("MENDED gains on MODEL", score -> days.gain(Method.MENDED, Method.MODEL, score));
    if (filtered) {
      for (Method other : List.of(Method.DAILY_FILTER, Method.MENDED, Method.MEAN_CHANGE)) {
        row("FILTER gains on " + other, score -> days.gain(Method.FILTER, other, score));
      }
      for (Score score : List.of(Score.OUTLET, Score.IC5, Score.DMB22, Score.RON)) {
        System.out.printf(
            Locale.ROOT,
            "  %s in the band (+-%.1f) on %d of %d days%n",
            score,
            days.halfWidth(score),
            days.covered(score),
            days.error(Method.FILTER, score).days());
      }
    }
    days.mended().forEach(line -> System.out.println("  " + line));
  }

  private static void row(String label, Function<Score, Mean> figure) {
    System.out.printf(Locale.ROOT, "  %-30s", label);
    for (Score score : Score.values()) {
      Mean mean = figure.apply(score);
      System.out.printf(Locale.ROOT, "%8.3f (%.2f)", mean.value(), mean.error());
    }
    System.out.println();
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
      Tracker tracker = PlantDays.tracker(plant);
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
