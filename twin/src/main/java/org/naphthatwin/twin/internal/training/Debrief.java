package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Table;

/** The page that ends an exercise: the score, the goals, the trends, the log, the model answer. */
final class Debrief {
  private static final double LEAST_SWING = 0.01;

  private Debrief() {}

  static String verdict(Score score) {
    return !score.completed() ? "stopped" : score.passed() ? "passed" : "failed";
  }

  static String html(Exercise exercise, TrainingPlant plant, Specification specification) {
    Scenario scenario = exercise.scenario();
    Score score = exercise.score();
    Report report = new Report("Debrief: " + scenario.title());
    report.note(
        "Case %s, scenario %s, seed %s, %s of simulated time. Operated by: %s."
            .formatted(
                plant.design().model().name(),
                scenario.name(),
                scenario.seed(),
                Shown.duration(score.elapsed()),
                exercise.operators().isEmpty()
                    ? "nobody"
                    : String.join(", ", exercise.operators())));
    if (exercise.isDemonstration()) {
      report.warning("This run was a demonstration of the model answer.");
    }
    report.figures(figures(score));
    if (!scenario.lesson().isEmpty()) {
      report.text(scenario.lesson());
    }
    report.heading("Goals").table(goals(score));
    report.heading("Trends").plots(trends(exercise, plant));
    report.heading("Log").table(log(exercise.logbook()));
    if (exercise.logbook().leftOut() > 0) {
      report.warning(exercise.logbook().leftOut() + " later entries did not fit in the log.");
    }
    if (!scenario.solution().isEmpty()) {
      Table answer = new Table("Time", "Action");
      scenario.solution().forEach(move -> answer.row(Shown.clock(move.at()), move.description()));
      report.heading("One way to pass").table(answer);
    }
    report.heading("Score").table(points(score));
    report.note(
        "On specification: %s. A run that misses a goal scores at most %s."
            .formatted(specification.describe(), Score.MOST_FOR_FAILURE));
    return report.html();
  }

  private static Map<String, String> figures(Score score) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Result", verdict(score));
    figures.put("Score", score.total() + " of 100");
    figures.put("Time off specification", Shown.duration(score.offSpecification()));
    figures.put("Alarms", Integer.toString(score.alarms()));
    figures.put("Peak temperature", Numbers.reading(Quantity.TEMPERATURE, score.peakTemperature()));
    figures.put(
        "Response time",
        Double.isNaN(score.response()) ? "no response" : Shown.duration(score.response()));
    return figures;
  }

  private static Table goals(Score score) {
    Table table = new Table("Result", "Goal", "Rule", "Broken for");
    for (Score.Outcome outcome : score.outcomes()) {
      String result = outcome.word(score.completed());
      Goal goal = outcome.goal();
      table.row(result, goal.text(), goal.rule(), Shown.duration(outcome.broken()));
    }
    return table;
  }

  private static List<XyPlot> trends(Exercise exercise, TrainingPlant plant) {
    Logbook logbook = exercise.logbook();
    double[] minutes = Arrays.stream(logbook.times()).map(time -> time / 60).toArray();
    double cue = exercise.scenario().cue();
    List<XyPlot> plots = new ArrayList<>();
    for (String signal : logbook.signals()) {
      Quantity quantity = plant.quantity(signal);
      XyPlot plot = new XyPlot(Shown.name(signal), "time [min]", Numbers.unit(quantity));
      double[] values =
          Arrays.stream(logbook.trend(signal)).map(quantity.display()::fromSi).toArray();
      plot.line("", minutes, values)
          .reaching(values[0] * (1 - LEAST_SWING), values[0] * (1 + LEAST_SWING));
      if (cue > 0 && cue <= exercise.score().elapsed()) {
        plot.vertical(cue / 60, "fault");
      }
      if (signal.equals(TrainingPlant.PEAK)) {
        plot.horizontal(quantity.display().fromSi(plant.trip().limit()), "trip");
      }
      exercise.scenario().goals().forEach(goal -> drawLimits(goal, signal, plot));
      plots.add(plot);
    }
    return plots;
  }

  private static void drawLimits(Goal goal, String signal, XyPlot plot) {
    double[] window = {goal.from() / 60, goal.until() / 60};
    for (Band band : goal.bands()) {
      if (band.signal().equals(signal)) {
        DoubleStream.of(band.least(), band.most())
            .filter(Double::isFinite)
            .map(band.quantity().display()::fromSi)
            .forEach(limit -> plot.dashed("goal", window, new double[] {limit, limit}));
      }
    }
  }

  private static Table log(Logbook logbook) {
    Table table = new Table("Time", "Who", "What");
    logbook
        .entries()
        .forEach(entry -> table.row(Shown.clock(entry.time()), entry.who(), entry.text()));
    return table;
  }

  private static Table points(Score score) {
    Table table = new Table("Part", "Points", "Out of");
    table.row("Goals met", Math.round(score.goalPoints()), Score.GOAL_POINTS);
    table.row("Time on specification", Math.round(score.specificationPoints()), Score.OTHER_POINTS);
    table.row("Few alarms", Math.round(score.alarmPoints()), Score.OTHER_POINTS);
    table.row("Quick response", Math.round(score.responsePoints()), Score.OTHER_POINTS);
    return table;
  }
}
