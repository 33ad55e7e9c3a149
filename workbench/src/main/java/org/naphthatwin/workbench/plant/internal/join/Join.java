package org.naphthatwin.workbench.plant.internal.join;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Owner;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.tables.Context;
import org.naphthatwin.workbench.plant.internal.tables.Reading;
import org.naphthatwin.workbench.plant.internal.tables.Readings;
import org.naphthatwin.workbench.plant.internal.tables.Sample;
import org.naphthatwin.workbench.plant.internal.tables.SampleSorter;
import org.naphthatwin.workbench.plant.internal.tables.Sampler;
import org.naphthatwin.workbench.plant.internal.tables.Table;
import org.naphthatwin.workbench.plant.internal.tables.Timeline;

/** Gives each laboratory sample a row, with the historian's means over the window before it. */
final class Join {
  private static final Duration USUAL_WINDOW = Duration.ofHours(2);
  private static final double OLDEST_ANALYSIS_SECONDS = 3 * 86_400;
  private static final double LEAST_COVERED = 0.5;

  /** How long a round of the sample points may take. */
  private static final long ROUND_MILLIS = 3_600_000;

  private static final int MOST_SAMPLES = 20_000;

  private final Case plant;
  private final Laboratory laboratory;
  private final List<Table> historians;
  private final Context context;
  private final List<Sample> occasions;
  private final List<Owner> feeds;
  private final long length;
  private final List<Reading> withoutTime = new ArrayList<>();
  private final Windows windows;

  Join(Case plant, Laboratory laboratory, List<Table> historians, Context context) {
    this.plant = plant;
    this.laboratory = laboratory;
    this.historians = historians;
    this.context = context;
    length =
        (context.options().window().isZero() ? USUAL_WINDOW : context.options().window())
            .toMillis();
    feeds = plant.model().variables().feeds();
    occasions = laboratory.occasions(this::isResult, Math.min(length / 2, ROUND_MILLIS));
    if (occasions.size() > MOST_SAMPLES) {
      throw laboratory
          .sheet(occasions.get(0))
          .error(
              occasions.get(0).line(),
              "expected at most "
                  + MOST_SAMPLES
                  + " samples to join; average an analyzer's with --interval");
    }
    windows = average();
  }

  private boolean isResult(Column column) {
    return column.tag().role() != Tag.Role.INPUT
        && !feeds.contains(plant.inputs().meaning(column.tag().variable()).owner());
  }

  /** Most exports are in order of time for each tag, and need no sorting. */
  private Windows average() {
    long[] ends = occasions.stream().mapToLong(Sample::millis).toArray();
    Windows means = new Windows(context.columns().all(), ends, length);
    try {
      pour(means::add);
    } catch (Windows.Disorder e) {
      means = new Windows(context.columns().all(), ends, length);
      SampleSorter sorter = new SampleSorter(context.scratch());
      pour(sorter::add);
      sorter.finish();
      while (sorter.peek() != null) {
        means.add(sorter.take());
      }
    }
    means.finish();
    return means;
  }

  private void pour(Consumer<Sample> sink) {
    Timeline timeline = laboratory.timeline().alike();
    boolean[] isLaboratorys = new boolean[context.columns().all().size()];
    for (int i = 0; i < isLaboratorys.length; i++) {
      isLaboratorys[i] = laboratory.has(i);
    }
    for (Table table : historians) {
      table.pour(
          new Sampler(
              table.context(),
              timeline,
              Sampler.Use.JOIN,
              sample -> {
                boolean isTaken =
                    sample.column() < isLaboratorys.length && isLaboratorys[sample.column()];
                // Without a zone, the second pass of a repeated hour has no place on the
                // laboratory's clock.
                if (!isTaken && !sample.isBlank() && !sample.repeated()) {
                  sink.accept(sample);
                }
              }));
    }
    withoutTime.addAll(timeline.withoutTime());
  }

  Readings rows(Tags tags) {
    List<Column> used =
        context.columns().all().stream()
            .filter(column -> tags.find(column.tag().name()).isPresent())
            .toList();
    List<Column> analyses = used.stream().filter(column -> laboratory.has(column.index())).toList();
    List<Column> instruments =
        historians.isEmpty()
            ? List.of()
            : used.stream().filter(column -> !laboratory.has(column.index())).toList();
    Steadiness steadiness =
        new Steadiness(
            plant, windows, occasions.size(), instruments, context.options().steadyTolerance());
    Queue<Reading> rows = new ArrayDeque<>(laboratory.withoutTime());
    rows.addAll(withoutTime);
    List<String> leftOut = new ArrayList<>();
    for (int i = 0; i < occasions.size(); i++) {
      int window = i;
      Reading row = emptyRow(occasions.get(i));
      steadiness
          .shutdown(window)
          .or(() -> addMeans(row, instruments, window))
          .or(() -> steadiness.unsteadiness(window))
          .or(() -> addAnalyses(row, analyses, window))
          .ifPresentOrElse(
              reason ->
                  leftOut.add(
                      row.place() + ": left out the sample of " + row.label + "; " + reason),
              () -> rows.add(row));
    }
    if (leftOut.size() == occasions.size()) {
      throw new BadInputException(
          "no laboratory sample can be joined over the "
              + window()
              + " before it; the first: "
              + leftOut.get(0));
    }
    context
        .notices()
        .add(
            "joined "
                + (occasions.size() - leftOut.size())
                + " of "
                + occasions.size()
                + " laboratory samples"
                + (instruments.isEmpty()
                    ? " with the feed's nearest analysis"
                    : " with the historian's means over the "
                        + window()
                        + " before each (--window)"));
    leftOut.forEach(context.notices()::list);
    return rows::poll;
  }

  private String window() {
    return length % 3_600_000 == 0
        ? length / 3_600_000 + " h"
        : Measure.show((double) length / 60_000) + " min";
  }

  private Reading emptyRow(Sample occasion) {
    Stamp stamp = laboratory.timeline().stamp(occasion.millis());
    ZoneId zone = context.options().zone();
    String label =
        zone == null
            ? stamp.label()
            : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Instant.ofEpochMilli(occasion.millis()).atZone(zone));
    return new Reading(
        laboratory.sheet(occasion), occasion.line(), label, stamp, context.columns().all().size());
  }

  /** Says what the historian lacks, if that leaves the row without an input. */
  private Optional<String> addMeans(Reading row, List<Column> instruments, int window) {
    if (!instruments.isEmpty() && !windows.isRecorded(window)) {
      return Optional.of("the historian has nothing for the " + window() + " before it");
    }
    for (Column column : instruments) {
      Windows.Course course = windows.course(column.index(), window);
      double covered = course.whole.weight() / (double) length;
      if (covered >= LEAST_COVERED) {
        row.values[column.index()] = course.whole.value();
        continue;
      }
      String fault =
          "has good values for "
              + Math.round(100 * covered)
              + " % of the window"
              + (course.fault.isEmpty() ? "" : " (" + course.fault + ")");
      if (column.tag().role() == Tag.Role.INPUT && !column.minor()) {
        return Optional.of(column.heading() + " " + fault);
      }
      row.faults[column.index()] = fault;
    }
    return Optional.empty();
  }

  /**
   * Results are those of this round of samples. Says which feed has no analysis near it, if any.
   */
  private Optional<String> addAnalyses(Reading row, List<Column> analyses, int occasion) {
    long time = occasions.get(occasion).millis();
    long beforeNext =
        occasion + 1 < occasions.size() ? occasions.get(occasion + 1).millis() - 1 : Long.MAX_VALUE;
    Map<Owner, Boolean> analysed = new HashMap<>();
    for (Column column : analyses) {
      Tag tag = column.tag();
      boolean isInput = tag.role() == Tag.Role.INPUT;
      double oldest = Double.isFinite(tag.staleness()) ? tag.staleness() : OLDEST_ANALYSIS_SECONDS;
      Optional<Sample> found =
          !isResult(column)
              ? laboratory.nearest(
                  column.index(),
                  time,
                  time - Math.max(length, Math.round(1000 * oldest)),
                  time + length)
              : laboratory.nearest(column.index(), time, time, beforeNext);
      if (isInput) {
        analysed.merge(
            plant.inputs().meaning(tag.variable()).owner(), found.isPresent(), Boolean::logicalOr);
      }
      found.ifPresent(
          sample -> {
            row.values[column.index()] = sample.value();
            row.faults[column.index()] = sample.fault();
            laboratory.contradictionAt(sample.millis()).ifPresent(problem -> row.problem = problem);
          });
    }
    return analysed.entrySet().stream()
        .filter(feed -> !feed.getValue())
        .map(feed -> "the analysis of " + feed.getKey().name() + " is too old, or yet to come")
        .sorted()
        .findFirst();
  }
}
