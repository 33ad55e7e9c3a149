package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
  private final Line first;
  private final int name;
  private final int time;
  private final int clock;
  private final int value;
  private final int unit;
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
    first = head.get(firstRow);
    header = firstRow > 0 ? head.get(firstRow - 1) : new Line(0, List.of());
    name = headed ? find(header, Words.NAME::has, -1) : layout.column();
    int named = headed ? timePosition(header) : -1;
    time = named >= 0 ? named : find(first, TimeCells::isDate, -1);
    clock = TimeCells.isClock(first.cell(time + 1)) ? time + 1 : -1;
    value = headed ? find(header, Words.VALUE::has, -1) : Math.max(name, Math.max(time, clock)) + 1;
    unit = find(header, Words.UNIT::has, -1);
    for (int i = 0; i < Math.max(header.width(), first.width()); i++) {
      boolean follows = !headed && i == value + 1 && header.cell(i).isEmpty();
      int position = i;
      QualityColumn.kind(follows ? "quality" : header.cell(i))
          .ifPresent(kind -> qualities.add(context.quality(first.number(), position, kind)));
    }
    numbers = new NumberCells(sheet, first.number(), context.options().decimal());
    times =
        new TimeCells(sheet, first.number(), numbers, context.options().dateOrder())
            .column(Heading.parse(header.cell(time)), first.cell(time), first.number());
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

  /** Reads the whole file, since its last row may belong to the first time. */
  @Override
  public Readings readings() {
    Samples samples = new Samples(context);
    Map<List<String>, Optional<Column>> columns = new HashMap<>();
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
            .computeIfAbsent(List.of(line.cell(name), line.cell(unit)), key -> column(line))
            .ifPresent(column -> add(line, column, samples));
      }
    }
    return samples.readings();
  }

  private Optional<Column> column(Line line) {
    Heading heading =
        context
            .names()
            .heading(line.cell(name))
            .orUnit(Heading.bare(line.cell(unit)))
            .orUnit(Heading.parse(header.cell(value)).unit());
    return Optional.ofNullable(
        context.columns().add(heading, context.options().analysisOf(), line.number(), true));
  }

  private void add(Line line, Column column, Samples samples) {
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
