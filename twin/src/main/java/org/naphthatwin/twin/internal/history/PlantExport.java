package org.naphthatwin.twin.internal.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.internal.table.CsvWriter;

/**
 * A period of a history as a plant file: one column a tag, in the tag's own unit.
 *
 * <p>Each laboratory sample is a row, with the instruments as they stood when it was drawn. Each
 * interval without one is a row of time-weighted means. Only good values count.
 */
public final class PlantExport {
  private static final String PREFIX = "Plant.";
  private static final long MOST_CELLS = 5_000_000;
  private static final long ONE_SAMPLE = 60 * Ticks.PER_SECOND;
  private static final MathContext DIGITS = new MathContext(10);

  private final Case plant;
  private final Connection connection;
  private final long from;
  private final long to;
  private final long interval;
  private final List<String> notes = new ArrayList<>();
  private final List<Tag> columns = new ArrayList<>();
  // By the tick of each. Values are in the units of the points.
  private final NavigableMap<Long, Row> rows = new TreeMap<>();

  /**
   * What to export.
   *
   * @param to the first moment that is left out
   * @param distinct whether a row that repeats an earlier one is left out, as of a looping replay
   */
  public record Request(Instant from, Instant to, Duration interval, boolean distinct) {}

  /** How many rows were written, how many of those have a sample, and what was left out. */
  public record Outcome(int rows, int samples, List<String> notes) {}

  private final class Row {
    final long start;
    final long end;
    final double[] sums = new double[columns.size()];
    final double[] weights = new double[columns.size()];
    boolean isSample;

    Row(long start, long end) {
      this.start = start;
      this.end = end;
    }

    void add(int column, double value, long weight) {
      sums[column] += value * (double) weight;
      weights[column] += (double) weight;
    }

    /** A tag must have been good for half as long as the best of the row. */
    double[] values() {
      double longest = Arrays.stream(weights).max().orElse(0);
      double[] values = new double[sums.length];
      Arrays.setAll(values, i -> 2 * weights[i] >= longest ? sums[i] / weights[i] : Double.NaN);
      return values;
    }
  }

  private PlantExport(Case plant, Connection connection, Request request) {
    this.plant = plant;
    this.connection = connection;
    from = Ticks.of(request.from());
    to = Ticks.of(request.to());
    interval = Ticks.of(request.interval());
  }

  /** It only reads the file, on which a server may be running. It refuses a period with no row. */
  public static Outcome write(Path history, Case plant, Request request, Appendable out) {
    try (Connection connection = Database.openForReading(history)) {
      Database.requireKnownFormat(connection, history);
      PlantExport export = new PlantExport(plant, connection, request);
      // All is read in one transaction, which has ended before a slow pipe is written to.
      connection.setAutoCommit(false);
      export.read();
      connection.setAutoCommit(true);
      return export.print(new CsvWriter(out), request.distinct());
    } catch (SQLException e) {
      throw new BadInputException("cannot read " + history + ": " + e.getMessage(), e);
    }
  }

  private Series series(Tag tag) throws SQLException {
    return new Series(connection, PREFIX + tag.name(), false);
  }

  private void read() throws SQLException {
    findColumns();
    NavigableMap<Long, Long> runs = series(columns.get(0)).runs();
    addSamples();
    NavigableSet<Long> sampled = new TreeSet<>(rows.keySet());
    Periods periods = new Periods(runs);
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      if (columns.get(i).role() != Tag.Role.LABORATORY) {
        periods.walk(
            series(columns.get(i)),
            from,
            to,
            (start, end, value) -> spread(column, start, end, value, sampled));
      }
    }
    if (rows.isEmpty() && !runs.isEmpty()) {
      throw new BadInputException(
          ("the history has no good value in that period; the twin ran between "
                  + second(runs.firstKey()))
              + (" and " + second(runs.lastEntry().getValue())));
    }
  }

  private static Instant second(long tick) {
    return Ticks.instant(tick).truncatedTo(ChronoUnit.SECONDS);
  }

  /** The case's tags, and those that a replay took from its file's own headings. */
  private void findColumns() throws SQLException {
    Map<String, String> units = new LinkedHashMap<>();
    try (PreparedStatement query =
            connection.prepareStatement(
                "SELECT name, unit FROM points WHERE name GLOB 'Plant.*' ORDER BY name");
        ResultSet row = query.executeQuery()) {
      while (row.next()) {
        units.put(row.getString(1).substring(PREFIX.length()), row.getString(2));
      }
    }
    for (Tag tag : plant.tags()) {
      String unit = units.remove(tag.name());
      if (unit != null && !unit.equals(Point.unitOf(tag.quantity()).symbol())) {
        throw new BadInputException(
            ("the history has "
                    + tag.name()
                    + " in "
                    + unit
                    + ", but the case now measures it in "
                    + tag.unit().symbol())
                + "; export with the case that was served");
      }
      if (unit != null && series(tag).nearest(to, true, PlantExport::wasHeard).isPresent()) {
        columns.add(tag);
      } else if (tag.role() == Tag.Role.INPUT) {
        notes.add(
            "no value of the input " + tag.name() + " is stored, so a fit will take the case's");
      }
    }
    units.forEach(this::addOwnHeading);
    if (columns.isEmpty()) {
      throw new BadInputException(
          "the history has no value of any tag of "
              + plant.model().name()
              + " up to the period's end");
    }
  }

  private static boolean wasHeard(Sample sample) {
    return !sample.quality().equals(Quality.WAITING);
  }

  private void addOwnHeading(String name, String unit) {
    try {
      Tag tag = Tag.of(plant.inputs(), name, name, unit.equals("1") ? "" : unit);
      new Tags(plant.inputs(), Stream.concat(columns.stream(), Stream.of(tag)).toList());
      columns.add(tag);
    } catch (BadInputException e) {
      notes.add("left out " + name + ", which is no tag of the case");
    }
  }

  /** Lines that lie within a minute are one sample, until a tag comes again. */
  private void addSamples() throws SQLException {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() == Tag.Role.LABORATORY) {
        addLines(i, lines);
      }
    }
    lines.sort(Comparator.comparingLong(Line::tick));
    for (Line line : lines) {
      Row row = rows.isEmpty() ? null : rows.lastEntry().getValue();
      if (row == null || line.tick() - row.start > ONE_SAMPLE || row.weights[line.column()] > 0) {
        row = newRow(line.tick(), line.tick() + 1);
      }
      row.add(line.column(), line.value(), 1);
      row.isSample |= !line.mayBeEcho();
    }
    rows.values().removeIf(row -> !row.isSample);
  }

  /**
   * A stored value of a laboratory tag.
   *
   * @param mayBeEcho whether it is the last result again, after a time in which the tag was lost or
   *     stale. The history stores it anew then. A row of nothing but such lines is no sample.
   */
  private record Line(long tick, int column, double value, boolean mayBeEcho) {}

  private void addLines(int column, List<Line> lines) throws SQLException {
    double[] lastGood = {Double.NaN};
    boolean[] interrupted = {false};
    series(columns.get(column))
        .scan(
            Ticks.EARLIEST,
            to - 1,
            false,
            sample -> {
              long tick = Ticks.of(sample.time());
              boolean good = sample.quality().isGood() && sample.value() != null;
              if (good && tick >= from) {
                requireRoom(lines.size());
                boolean mayBeEcho = interrupted[0] && sample.number() == lastGood[0];
                lines.add(new Line(tick, column, sample.number(), mayBeEcho));
              }
              lastGood[0] = good ? sample.number() : lastGood[0];
              interrupted[0] = !good;
              return true;
            });
  }

  private void spread(int column, long start, long end, double value, NavigableSet<Long> sampled) {
    sampled
        .subSet(start, end)
        .forEach(tick -> Objects.requireNonNull(rows.get(tick)).add(column, value, 1));
    for (long edge = Math.floorDiv(start, interval) * interval; edge < end; edge += interval) {
      if (sampled.subSet(edge, edge + interval).isEmpty()) {
        Row row = rows.get(Math.max(edge, from));
        row = row == null ? newRow(Math.max(edge, from), edge + interval) : row;
        row.add(column, value, Math.min(end, row.end) - Math.max(start, row.start));
      }
    }
  }

  private Row newRow(long start, long end) {
    requireRoom((rows.size() + 1L) * columns.size());
    Row row = new Row(start, end);
    rows.put(start, row);
    return row;
  }

  private static void requireRoom(long cells) {
    if (cells > MOST_CELLS) {
      throw new BadInputException(
          "an export holds at most "
              + MOST_CELLS
              + " values; choose a shorter period or a longer --interval");
    }
  }

  private Outcome print(CsvWriter csv, boolean distinct) {
    Map<String, Integer> reasons = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    int written = 0;
    int samples = 0;
    for (Row row : rows.values()) {
      double[] values = row.values();
      List<Object> cells = new ArrayList<>();
      Optional<String> fault = Optional.empty();
      for (int i = 0; i < values.length; i++) {
        Tag tag = columns.get(i);
        cells.add(inUnitOf(tag, values[i]));
        if (fault.isEmpty() && tag.role() == Tag.Role.INPUT && Double.isNaN(values[i])) {
          fault = Optional.of("with no good value of the input " + tag.name());
        }
      }
      if (fault.isEmpty() && distinct && !seen.add(List.copyOf(cells))) {
        fault = Optional.of("that the replay repeated");
      }
      if (fault.isPresent()) {
        reasons.merge(fault.get(), 1, Integer::sum);
        continue;
      }
      if (written++ == 0) {
        csv.row(
            Stream.concat(Stream.of("time"), columns.stream().map(PlantExport::heading)).toList());
      }
      cells.add(0, Ticks.instant(row.start).truncatedTo(ChronoUnit.MILLIS).toString());
      csv.row(cells);
      samples += row.isSample ? 1 : 0;
    }
    List<String> leftOut = new ArrayList<>();
    reasons.forEach(
        (why, count) -> leftOut.add("left out " + count + (count == 1 ? " row " : " rows ") + why));
    if (written == 0) {
      throw new BadInputException("the period has no usable row: " + String.join("; ", leftOut));
    }
    notes.addAll(leftOut);
    return new Outcome(written, samples, notes);
  }

  private static String heading(Tag tag) {
    return tag.name()
        + " ["
        + (tag.quantity().isDimensionless() && tag.unit().factor() == 1 ? "-" : tag.unit().symbol())
        + "]";
  }

  private static double inUnitOf(Tag tag, double stored) {
    double value = tag.unit().fromSi(Point.unitOf(tag.quantity()).toSi(stored));
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).doubleValue()
        : Double.NaN;
  }
}
