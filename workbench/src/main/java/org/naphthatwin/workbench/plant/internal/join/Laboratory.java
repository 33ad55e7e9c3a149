package org.naphthatwin.workbench.plant.internal.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;
import org.naphthatwin.workbench.plant.internal.tables.Reading;
import org.naphthatwin.workbench.plant.internal.tables.Sample;
import org.naphthatwin.workbench.plant.internal.tables.Sampler;
import org.naphthatwin.workbench.plant.internal.tables.Table;
import org.naphthatwin.workbench.plant.internal.tables.Timeline;

/** The samples of a laboratory, which are few enough to be held in memory. */
final class Laboratory {
  private static final int MOST_VALUES = 1_000_000;

  /** Ends the pass over a file that turns out to be a historian's. */
  private static final class FoundInstrument extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<Table> tables;
  private final List<Column> columns;
  private final Map<Integer, NavigableMap<Long, Sample>> byColumn = new TreeMap<>();
  private final Map<Long, String> contradictions = new HashMap<>();
  private final List<Reading> withoutTime = new ArrayList<>();
  private Timeline timeline = new Timeline();

  Laboratory(List<Table> tables) {
    this.tables = tables;
    columns = tables.get(0).context().columns().all();
  }

  /** Takes a table that has sample points, or holds nothing but analyses. */
  boolean takeIfAnalyses(Table table) {
    try {
      withoutTime.addAll(take(table, true).withoutTime());
      return true;
    } catch (FoundInstrument e) {
      return false;
    }
  }

  /** Takes the analyses that stand among the instruments of a table. */
  void takeAnalysesFrom(Table table) {
    take(table, false);
  }

  private Timeline take(Table table, boolean whole) {
    List<Sample> found = new ArrayList<>();
    Timeline own = timeline.alike();
    table.pour(
        new Sampler(
            table.context(),
            own,
            Sampler.Use.JOIN,
            sample -> {
              boolean belongs =
                  table.hasSamplePoints() || columns.get(sample.column()).isAnalysis();
              if (whole
                  && (!belongs || (found.size() == MOST_VALUES && !table.hasSamplePoints()))) {
                throw new FoundInstrument();
              }
              if (found.size() == MOST_VALUES) {
                throw table
                    .context()
                    .sheet()
                    .error(
                        sample.line(), "expected at most " + MOST_VALUES + " values of analyses");
              }
              if (belongs && !sample.isBlank()) {
                found.add(sample);
              }
            }));
    found.forEach(this::keep);
    timeline = own;
    return own;
  }

  private void keep(Sample sample) {
    NavigableMap<Long, Sample> series =
        byColumn.computeIfAbsent(sample.column(), column -> new TreeMap<>());
    Sample before = series.get(sample.millis());
    if (before != null && sample.contradicts(before)) {
      contradictions.put(
          sample.millis(), sample.contradiction(before, columns.get(sample.column())));
    }
    if (before == null || !Double.isNaN(sample.value())) {
      series.put(sample.millis(), sample);
    }
  }

  boolean isEmpty() {
    return byColumn.isEmpty();
  }

  boolean has(int column) {
    return byColumn.containsKey(column);
  }

  Timeline timeline() {
    return timeline;
  }

  List<Reading> withoutTime() {
    return withoutTime;
  }

  Sheet sheet(Sample sample) {
    return tables.get(sample.file()).context().sheet();
  }

  Optional<String> contradictionAt(long millis) {
    return Optional.ofNullable(contradictions.get(millis));
  }

  /**
   * The first line of each sample that gets a row: those with results, or else those of feeds. A
   * sample of another stream, taken within so many ms after one, belongs to its row.
   */
  List<Sample> occasions(Predicate<Column> isResult, long round) {
    boolean hasResults = byColumn.keySet().stream().map(columns::get).anyMatch(isResult);
    Map<Long, List<Sample>> byTime = new TreeMap<>();
    byColumn.forEach(
        (column, series) -> {
          if (!hasResults || isResult.test(columns.get(column))) {
            series.forEach(
                (time, sample) ->
                    byTime.computeIfAbsent(time, key -> new ArrayList<>()).add(sample));
          }
        });
    List<Sample> occasions = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    byTime.forEach(
        (time, lines) -> {
          if (occasions.isEmpty()
              || time - occasions.get(occasions.size() - 1).millis() > round
              || lines.stream().map(Sample::column).anyMatch(taken::contains)) {
            occasions.add(Collections.min(lines, Comparator.comparingInt(Sample::line)));
            taken.clear();
          }
          lines.forEach(line -> taken.add(line.column()));
        });
    return occasions;
  }

  /** The sample that is nearest to a time, from those between two others. */
  Optional<Sample> nearest(int column, long time, long earliest, long latest) {
    NavigableMap<Long, Sample> series = byColumn.getOrDefault(column, new TreeMap<>());
    return Stream.concat(
            Stream.ofNullable(series.floorEntry(time)), Stream.ofNullable(series.higherEntry(time)))
        .map(Map.Entry::getValue)
        .filter(sample -> sample.millis() >= earliest && sample.millis() <= latest)
        .reduce(
            (before, after) -> time - before.millis() <= after.millis() - time ? before : after);
  }
}
