package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.QualityColumn;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Lines;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** A table with one sample a row: tag, time, value, and perhaps unit and quality, in any order. */
public final class SampleTable implements Table {
  private static final int MOST_TAGS = 100_000;

  private final Context context;
  private final Line header;
  private final Line unitRow;
  private final Line first;
  private final int name;
  private final int time;
  private final int clock;
  private final int value;
  private final int unit;
  private final int point;
  private final SpareColumns spare;
  private final Map<List<String>, Optional<Column>> columns = new HashMap<>();
  private final NumberCells numbers;
  private final TimeCells.Column times;
  private final List<QualityColumn> qualities = new ArrayList<>();

  public SampleTable(Context context, Layout layout) {
    this.context = context;
    Sheet sheet = context.sheet();
    List<Line> head = layout.head();
    boolean headed = layout.column() < 0;
    int firstRow = layout.row() + (headed ? 1 : 0);
    if (firstRow >= head.size()) {
      throw sheet.error(
          head.get(0).number(), "expected rows of values under this header, found none");
    }
    header = firstRow > 0 ? head.get(firstRow - 1) : new Line(0, List.of());
    boolean hasUnitRow = headed && firstRow + 1 < head.size() && isUnitRow(head.get(firstRow));
    unitRow = hasUnitRow ? head.get(firstRow++) : new Line(0, List.of());
    first = head.get(firstRow);
    List<Line> rows = head.subList(firstRow, head.size());
    name = headed ? namePosition(context, header, rows) : layout.column();
    int named = headed ? timePosition(header) : -1;
    int dated = find(first, TimeCells::isDate, -1);
    // A date under any heading is a better time than the number of a sample.
    boolean isNamed =
        named >= 0 && (dated < 0 || Words.TIME.has(Heading.parse(header.cell(named)).name()));
    boolean isClockFirst = dated >= 0 && TimeCells.isClock(first.cell(named));
    time = isNamed && !isClockFirst ? named : dated;
    clock = clockPosition(header, first, time);
    value = headed ? find(header, Words.VALUE::has, -1) : Math.max(name, Math.max(time, clock)) + 1;
    Set<Integer> used = new HashSet<>(List.of(name, time, clock, value));
    unit = unitPosition(context, header, first, used);
    used.add(unit);
    for (int i = 0; i < Math.max(header.width(), first.width()); i++) {
      boolean follows = !headed && i == value + 1 && header.cell(i).isEmpty();
      int position = i;
      QualityColumn.kind(
              follows && i != unit ? "quality" : context.names().heading(header.cell(i)).name())
          .or(
              () ->
                  used.contains(position)
                      ? Optional.empty()
                      : context.qualityByContent(
                          context.names().heading(header.cell(position)),
                          rows.stream().map(row -> row.cell(position)).toList()))
          .filter(kind -> !context.names().isIgnored(Heading.parse(header.cell(position))))
          .ifPresent(
              kind -> {
                qualities.add(context.quality(first.number(), position, kind));
                used.add(position);
              });
    }
    point =
        IntStream.range(0, Math.max(header.width(), first.width()))
            .filter(
                i ->
                    !used.contains(i)
                        && context.isOfPoints(context.names().heading(header.cell(i)), i, rows))
            .boxed()
            .max(Comparator.comparing(i -> context.isOfPoints(new Heading("", ""), i, rows)))
            .orElse(-1);
    used.add(point);
    spare = new SpareColumns(context, header, first, used);
    numbers = new NumberCells(sheet, first.number(), context.options().decimal());
    times =
        new TimeCells(sheet, first.number(), numbers, context.options().dateOrder())
            .column(Heading.parse(header.cell(time)), first.cell(time), first.number());
  }

  /** Of "Point" and "Component", the one that holds most names. */
  private static int namePosition(Context context, Line header, List<Line> rows) {
    return IntStream.range(0, header.width())
        .filter(i -> Words.NAME.has(Heading.parse(header.cell(i)).name()))
        .boxed()
        .max(
            Comparator.comparing(
                i ->
                    rows.stream()
                        .map(row -> row.cell(i))
                        .distinct()
                        .filter(context.names()::isKnown)
                        .count()))
        .orElseThrow();
  }

  /** A column that holds a unit, whatever its heading; else one that is headed as such. */
  private static int unitPosition(Context context, Line header, Line first, Set<Integer> used) {
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < Math.max(header.width(), first.width()); i++) {
      Heading heading = context.names().heading(header.cell(i));
      String cell = Heading.bare(first.cell(i));
      boolean holdsUnit =
          cell.length() > 1
              && UnitSpelling.isUnit(cell)
              && !Words.OCTANE.has(cell)
              && !Words.REMARK.has(heading.name());
      int score = (holdsUnit ? 2 : 0) + (Words.UNIT.has(heading.name()) ? 1 : 0);
      if (score > bestScore && !used.contains(i) && !context.names().isIgnored(heading)) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  /** The time of day follows its date, or stands anywhere under a heading of time. */
  private static int clockPosition(Line header, Line first, int time) {
    return IntStream.range(0, header.width())
        .filter(i -> TimeCells.isDayAlone(first.cell(time)))
        .filter(i -> TimeCells.isTimeOfDay(Heading.parse(header.cell(i)), first.cell(i)))
        .findFirst()
        .orElse(TimeCells.isClock(first.cell(time + 1)) ? time + 1 : -1);
  }

  private static boolean isUnitRow(Line line) {
    return line.cells().stream()
        .map(Heading::bare)
        .allMatch(cell -> cell.isEmpty() || UnitSpelling.isUnit(cell));
  }

  static boolean isHeader(Line line) {
    return line.width() <= 32
        && find(line, Words.NAME::has, -1) >= 0
        && find(line, Words.VALUE::has, -1) >= 0
        && timePosition(line) >= 0;
  }

  private static int timePosition(Line header) {
    int time = find(header, Words.TIME::has, -1);
    return time >= 0 ? time : find(header, Words.LABEL::has, find(header, Words.NAME::has, -1));
  }

  private static int find(Line line, Predicate<String> wanted, int except) {
    return IntStream.range(0, line.width())
        .filter(i -> i != except && wanted.test(Heading.parse(line.cell(i)).name()))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public int headerLine() {
    return Math.max(1, header.number());
  }

  @Override
  public boolean hasTimes() {
    return !times.isOrdinal();
  }

  @Override
  public Context context() {
    return context;
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public boolean hasSamplePoints() {
    return point >= 0;
  }

  @Override
  public Optional<Readings> rows() {
    return Optional.empty();
  }

  @Override
  public void pour(Sampler samples) {
    try (Lines lines = context.sheet().open()) {
      for (Line row; (row = lines.next()) != null; ) {
        Line line = row;
        if (line.number() < first.number() || context.passesOver(line, header)) {
          continue;
        }
        if (columns.size() > MOST_TAGS) {
          throw context
              .sheet()
              .error(line.number(), "expected at most " + MOST_TAGS + " different tags");
        }
        columns
            .computeIfAbsent(
                List.of(line.cell(name), line.cell(unit), line.cell(point)), key -> column(line))
            .ifPresent(column -> add(line, column, samples));
      }
    }
  }

  private Optional<Column> column(Line line) {
    Heading heading =
        context
            .names()
            .heading(line.cell(name))
            .orUnit(Heading.bare(line.cell(unit)))
            .orUnit(Heading.parse(header.cell(value)).unit())
            .orUnit(unitRow.cell(value).equals("-") ? "" : Heading.bare(unitRow.cell(value)));
    boolean isTagWithoutPoint =
        line.cell(point).isEmpty()
            && context
                .names()
                .meaning(heading, context.options().analysisOf())
                .filter(signal -> signal.tag() != null)
                .isPresent();
    return point < 0 || isTagWithoutPoint
        ? context.column(heading, context.options().analysisOf(), line.number(), true)
        : context.columnAt(heading, line.cell(point), line.number());
  }

  private void add(Line line, Column column, Sampler samples) {
    spare.check(line, column);
    boolean slipped = header.width() > 0 && line.width() > header.cells().size();
    samples.add(
        line,
        column,
        line.cell(time),
        times.parse(line.cell(time), line.cell(clock), line.number()),
        line.cell(value),
        slipped
            ? "its row has more cells than the header"
            : QualityColumn.firstFault(qualities, line),
        numbers);
  }
}
