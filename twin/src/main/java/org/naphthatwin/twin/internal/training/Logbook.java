package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What happened in an exercise, and its trends, for the debrief. */
final class Logbook {
  static final int MOST_ENTRIES = 2000;

  private static final List<String> USUAL_SIGNALS =
      List.of(
          TrainingPlant.PEAK, "feed.T", "product.RON", FeedSupply.RATE, FeedSupply.RATIO, "feed.P");

  private static final int TREND_POINTS = 180;

  /** One line of the log. {@code who} is a user, or a word such as "alarm". */
  record Entry(double time, String who, String text) {
    Entry transfer(Archive archive) {
      return new Entry(archive.number(time), archive.text(who), archive.text(text));
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  // Each row is a time and then the signals.
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> signals = new ArrayList<>();
  private final double interval;
  private long leftOut;

  Logbook(Scenario scenario) {
    Stream<String> judged =
        scenario.goals().stream().flatMap(goal -> goal.bands().stream()).map(Band::signal);
    Stream.concat(judged, USUAL_SIGNALS.stream()).distinct().forEach(signals::add);
    interval = Math.ceil(scenario.duration() / TREND_POINTS);
  }

  /** The signals that have a trend: those that the goals judge, and then the usual ones. */
  List<String> signals() {
    return signals;
  }

  void note(double time, String who, String text) {
    if (entries.size() < MOST_ENTRIES) {
      entries.add(new Entry(time, who, text));
    } else {
      leftOut++;
    }
  }

  void sample(TrainingPlant plant) {
    if (plant.time() < rows.size() * interval) {
      return;
    }
    double[] row = new double[signals.size() + 1];
    row[0] = plant.time();
    for (int i = 0; i < signals.size(); i++) {
      row[i + 1] = plant.truth(signals.get(i));
    }
    rows.add(row);
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** How many entries came after the log was full. */
  long leftOut() {
    return leftOut;
  }

  double[] times() {
    return column(0);
  }

  double[] trend(String signal) {
    return column(signals.indexOf(signal) + 1);
  }

  void transfer(Archive archive) {
    leftOut = archive.whole(leftOut);
    // They follow from the case's specification, which may have changed since.
    archive.texts(signals);
    archive.list(entries, new Entry(0, "", ""), Entry::transfer);
    archive.list(
        rows,
        new double[signals.size() + 1],
        (row, same) -> {
          double[] copy = row.clone();
          same.numbers(copy);
          return copy;
        });
  }

  private double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
