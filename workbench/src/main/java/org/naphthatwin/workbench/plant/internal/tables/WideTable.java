package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.QualityColumn;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.columns.SamplePoint;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Lines;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** A table with the names across: one time for all columns, or one before each. */
public final class WideTable implements Table {
  private static final Pattern LAST_WORD = Pattern.compile("(.+)[ ._:/-](\\p{L}+)");
  private static final Pattern COUNTED = Pattern.compile("(\\p{L}{4,})[ ._#-]?\\d{1,4}");

  /** A column of values, with the columns that speak for it. Its signal may vary by row. */
  private record Field(
      int position,
      String heading,
      Function<Line, Optional<Column>> column,
      int time,
      List<QualityColumn> qualities) {}

  /** A column of times; {@code clock} is that of the time of day, or -1. */
  private record Time(int position, int clock, TimeCells.Column cells) {}

  private record Judge(int position, String subject, QualityColumn column) {}

  private final Context context;
  private final Header header;
  private final NumberCells numbers;
  private final TimeCells timeCells;
  private final List<Field> fields = new ArrayList<>();
  private final List<Time> times = new ArrayList<>();
  private final List<Judge> judges = new ArrayList<>();
  private final int pointPosition;
  private final UnnamedPoints places;
  private int labelPosition = -1;
  private int bareSpecies;

  public WideTable(Context context, Layout layout) {
    this.context = context;
    header = new Header(context, layout);
    places = new UnnamedPoints(context, header);
    int first = header.firstDataLine();
    numbers = new NumberCells(context.sheet(), first, context.options().decimal());
    timeCells = new TimeCells(context.sheet(), first, numbers, context.options().dateOrder());
    pointPosition =
        IntStream.range(0, header.headings().size())
            .filter(
                i -> context.names().meaning(header.headings().get(i), SamplePoint.FEED).isEmpty())
            .filter(i -> context.isOfPoints(header.headings().get(i), i, header.data()))
            .findFirst()
            .orElse(-1);
    SamplePoint stream = context.options().analysisOf();
    for (int i = 0; i < header.headings().size(); i++) {
      stream = header.streamFrom(i).orElse(stream);
      classify(i, header.headings().get(i), stream);
    }
    judges.forEach(this::assign);
    nameUnusedTimes();
    if (pointPosition >= 0 && times.isEmpty()) {
      orderPoints();
    }
    if (bareSpecies > 1 && hasTimes()) {
      places.refuse(line -> stamp(times.get(fields.get(0).time()), line));
    }
  }

  /** A laboratory also writes when a sample was received or reported. */
  private void nameUnusedTimes() {
    if (times.size() < 2 || fields.stream().map(Field::time).distinct().count() != 1) {
      return;
    }
    String used = header.headings().get(times.get(fields.get(0).time()).position()).shown();
    for (Time time : times) {
      String name = header.headings().get(time.position()).shown();
      if (!name.isEmpty() && !withoutCounter(name).equals(withoutCounter(used))) {
        context
            .notices()
            .add(
                context.sheet().name()
                    + ": the times are those under '"
                    + used
                    + "', not '"
                    + name
                    + "' (--ignore passes over a column)");
      }
    }
  }

  /** Without times, a number of the day or run pairs the points. One point alone needs none. */
  private void orderPoints() {
    if (NumberCells.isNumber(header.sample(labelPosition))) {
      addTime(labelPosition, header.headings().get(labelPosition), header.sample(labelPosition));
      return;
    }
    Line first = header.data().get(0);
    String point = first.cell(pointPosition);
    context
        .sheet()
        .survey(
            first.number(),
            line ->
                Optional.of(line)
                    .filter(
                        row ->
                            !context.passesOver(row, header.nameRow())
                                && !row.cell(pointPosition).equals(point)))
        .ifPresent(
            line -> {
              throw context
                  .sheet()
                  .error(
                      line.number(),
                      "the sample points '"
                          + Spelling.shorten(point)
                          + "' and '"
                          + Spelling.shorten(line.cell(pointPosition))
                          + "' need a column of times, or of the run's number, to pair them");
            });
    fields.replaceAll(
        field -> {
          Optional<Column> column = field.column().apply(first);
          return new Field(field.position(), field.heading(), line -> column, 0, field.qualities());
        });
  }

  @Override
  public Context context() {
    return context;
  }

  @Override
  public boolean isOrdered() {
    return !times.isEmpty();
  }

  @Override
  public boolean hasSamplePoints() {
    return pointPosition >= 0;
  }

  @Override
  public int headerLine() {
    return header.nameRow().number();
  }

  @Override
  public boolean hasTimes() {
    return !times.isEmpty() && !times.get(0).cells().isOrdinal();
  }

  private void classify(int position, Heading heading, SamplePoint stream) {
    String sample = header.sample(position);
    boolean known = context.names().meaning(heading, stream).isPresent();
    Matcher split = LAST_WORD.matcher(heading.name());
    boolean ofTag = !known && split.matches() && context.names().isKnown(split.group(1));
    String word = ofTag ? split.group(2) : withoutCounter(heading.name());
    Optional<Words> quality = QualityColumn.kind(word);
    if (position == pointPosition
        || context.names().isIgnored(heading)
        || (!known && sample.isEmpty() && header.streamFrom(position).isPresent())) {
      return;
    }
    List<String> cells = header.data().stream().map(line -> line.cell(position)).toList();
    // A dead instrument also reads "Bad", but never "Good".
    if (!known
        && quality.isEmpty()
        && cells.stream().anyMatch(cell -> Words.key(cell).startsWith("good"))) {
      quality = context.qualityByContent(heading, cells);
    }
    if (!known && quality.isPresent()) {
      QualityColumn column = context.quality(header.firstDataLine(), position, quality.get());
      judges.add(new Judge(position, ofTag ? split.group(1) : "", column));
    } else if (!known && isTime(position, word, heading.unit(), sample)) {
      addTime(position, new Heading(word, heading.unit()), sample);
    } else if (!known && isLabel(position, heading, sample)) {
      labelPosition = position;
      if (Words.key(heading.name()).equals("sample")) {
        places.watchLabel(position, heading);
      }
    } else if (!known && isFeedsName(heading, sample)) {
      context
          .notices()
          .add(context.sheet().name() + ": passed over the words under " + heading.shown());
    } else if (!heading.name().isEmpty()) {
      addField(position, heading, stream);
    } else if (!sample.isEmpty() && position < header.nameRow().width()) {
      context
          .notices()
          .add(
              context.sheet().name()
                  + ": passed over values without a name, in place "
                  + (position + 1));
    }
  }

  private void addField(int position, Heading heading, SamplePoint stream) {
    Function<Line, Optional<Column>> column;
    if (pointPosition >= 0) {
      Map<String, Optional<Column>> byPoint = new HashMap<>();
      column =
          line ->
              line.cell(position).isEmpty() && !times.isEmpty()
                  ? Optional.empty()
                  : byPoint.computeIfAbsent(
                      line.cell(pointPosition),
                      point -> context.columnAt(heading, point, line.number()));
    } else {
      Optional<Column> only = context.column(heading, stream, headerLine(), false);
      if (only.isEmpty()) {
        places.watch(position, heading, header.sample(position));
        return;
      }
      bareSpecies += only.get().isAnalysis() && isBare(heading) ? 1 : 0;
      column = line -> only;
    }
    fields.add(
        new Field(
            position, heading.shown(), column, Math.max(0, times.size() - 1), new ArrayList<>()));
  }

  /** Whether a heading leaves open whose analysis it is. */
  private boolean isBare(Heading heading) {
    return !context
        .names()
        .meaning(heading, SamplePoint.FEED)
        .equals(context.names().meaning(heading, SamplePoint.PRODUCT));
  }

  /** "Feed" over words, such as a tank or a crude, is no rate that lacks its unit. */
  private static boolean isFeedsName(Heading heading, String sample) {
    return Words.FEED.has(heading.name())
        && heading.unit().isEmpty()
        && !sample.isEmpty()
        && NumberCells.lengthOfNumber(sample) == 0;
  }

  /** Programs tell repeated headings apart by a number, as "Time.1" or "Quality 2". */
  private static String withoutCounter(String name) {
    Matcher counted = COUNTED.matcher(name);
    return counted.matches()
            && (Words.TIME.has(counted.group(1))
                || QualityColumn.kind(counted.group(1)).isPresent())
        ? counted.group(1)
        : name;
  }

  private boolean isTime(int position, String word, String unit, String sample) {
    // A capital T is a temperature.
    boolean named = Words.TIME.has(word) && !word.equals("T") && !TimeCells.isOtherUnit(unit);
    boolean beforeName =
        word.isEmpty()
            && position > 0
            && !sample.isEmpty()
            && position + 1 < header.nameRow().width();
    boolean repeatsLabel =
        labelPosition >= 0
            && !word.isEmpty()
            && word.equals(header.headings().get(labelPosition).name());
    if ((beforeName || repeatsLabel) && times.isEmpty() && labelPosition >= 0) {
      addTime(labelPosition, header.headings().get(labelPosition), header.sample(labelPosition));
    }
    boolean dated = TimeCells.isDate(sample) && (times.isEmpty() || word.isEmpty());
    boolean serial = times.isEmpty() && Words.key(word).equals("day") && TimeCells.isSerial(sample);
    return named || serial || dated || ((beforeName || repeatsLabel) && !times.isEmpty());
  }

  private boolean isLabel(int position, Heading heading, String sample) {
    String name = heading.name();
    return labelPosition < 0
        && (Words.LABEL.has(name)
            || Words.NAME.has(name)
            || (position == 0 && Words.key(name).isEmpty() && !sample.isEmpty()));
  }

  private void addTime(int position, Heading heading, String sample) {
    Time last = times.isEmpty() ? null : times.get(times.size() - 1);
    boolean ofDay = TimeCells.isClock(sample) || sample.matches("0([.,]\\d+)?");
    String before = last == null || last.clock() >= 0 ? "" : header.sample(last.position());
    boolean completesDay = TimeCells.isDayAlone(before) && TimeCells.isTimeOfDay(heading, sample);
    if (last != null && ((last.position() == position - 1 && ofDay) || completesDay)) {
      times.set(times.size() - 1, new Time(last.position(), position, last.cells()));
    } else if (last != null && TimeCells.isClock(before) && TimeCells.isDayAlone(sample)) {
      times.set(
          times.size() - 1,
          new Time(
              position,
              last.position(),
              timeCells.column(heading, sample, header.firstDataLine())));
    } else {
      times.add(new Time(position, -1, timeCells.column(heading, sample, header.firstDataLine())));
    }
  }

  /**
   * A quality column speaks for the tag that it names, the value before it, or for the row if it
   * stands alone at either end.
   */
  private void assign(Judge judge) {
    String subject = Words.key(judge.subject());
    Field before = null;
    for (Field field : fields) {
      before = field.position() < judge.position() ? field : before;
    }
    int previous = judge.position() - 1;
    boolean adjacent =
        (before != null && before.position() == previous)
            || judges.stream().anyMatch(other -> other.position() == previous);
    boolean amongValues =
        adjacent && fields.stream().anyMatch(field -> field.position() > previous);
    boolean forRow = before == null || (judges.size() == 1 && !amongValues);
    for (Field field : fields) {
      boolean speaks =
          subject.isEmpty()
              ? forRow || (adjacent && field.equals(before))
              : subject.equals(Words.key(field.heading()));
      if (speaks) {
        field.qualities().add(judge.column());
      }
    }
  }

  @Override
  public Optional<Readings> rows() {
    boolean paired = fields.stream().anyMatch(field -> field.time() != fields.get(0).time());
    if (paired || (pointPosition >= 0 && !times.isEmpty())) {
      return Optional.empty();
    }
    Lines lines = context.scratch().keep(context.sheet().open());
    return Optional.of(
        () -> {
          Line line = nextData(lines);
          return line == null ? null : reading(line);
        });
  }

  @Override
  public void pour(Sampler sampler) {
    try (Lines lines = context.sheet().open()) {
      for (Line line; (line = nextData(lines)) != null; ) {
        addSamples(line, sampler);
      }
    }
  }

  private @Nullable Line nextData(Lines lines) {
    Line line = lines.next();
    while (line != null
        && (line.number() < header.firstDataLine() || context.passesOver(line, header.nameRow()))) {
      line = lines.next();
    }
    return line;
  }

  private Reading reading(Line line) {
    Time time = times.isEmpty() ? null : times.get(fields.isEmpty() ? 0 : fields.get(0).time());
    String when = time == null ? "" : when(time, line);
    Stamp stamp = time == null ? null : stamp(time, line);
    String label = labelPosition >= 0 ? line.cell(labelPosition) : when;
    if (stamp != null
        && stamp.kind() == Stamp.Kind.LOCAL
        && labelPosition < 0
        && TimeCells.isSerial(line.cell(time == null ? -1 : time.position()))) {
      label = stamp.label().replace("T00:00:00", "");
    }
    Reading reading =
        new Reading(context.sheet(), line.number(), label, stamp, context.columns().all().size());
    for (Field field : fields) {
      Column column = field.column().apply(line).orElse(null);
      if (column == null) {
        continue;
      }
      String cell = line.cell(field.position());
      String fault = qualityFault(field, line);
      double value = fault.isEmpty() ? column.value(cell, line.number(), numbers) : Double.NaN;
      reading.values[column.index()] = value;
      if (Double.isNaN(value)) {
        reading.faults[column.index()] = fault.isEmpty() ? Column.fault(cell) : fault;
      }
    }
    reading.problem = shapeFault(line);
    if (reading.problem.isEmpty() && stamp == null && time != null && !time.cells().isOrdinal()) {
      reading.problem = TimeCells.fault(when);
    }
    return reading;
  }

  /** Cells beyond the header mean that some have slipped, as by a decimal comma between commas. */
  private String shapeFault(Line line) {
    int expected =
        Math.max(
            header.nameRow().cells().size(),
            fields.isEmpty() ? 0 : fields.get(fields.size() - 1).position() + 1);
    // A workbook stores no empty cells, so there a short row is no sign of damage.
    if (context.sheet().delimiter() != Sheet.WORKBOOK
        && line.cells().size() < header.nameRow().width()
        && line.width() > 1) {
      context
          .notices()
          .once(
              "short row",
              () ->
                  context.sheet().place(line.number())
                      + ": this row ends early; its last cells, and those of later short rows, are taken as empty");
    }
    boolean slipped = line.width() > expected && NumberCells.isNumber(line.cell(line.width() - 1));
    return slipped
        ? "expected "
            + expected
            + " cells as in the header, found "
            + line.width()
            + ", ending in '"
            + Spelling.shorten(line.cell(line.width() - 1))
            + "'"
        : "";
  }

  private void addSamples(Line line, Sampler sampler) {
    String slipped = line.width() > header.nameRow().cells().size() ? shapeFault(line) : "";
    int time = -1;
    String when = "";
    Stamp stamp = null;
    for (Field field : fields) {
      if (field.time() != time) {
        time = field.time();
        when = when(times.get(time), line);
        stamp = stamp(times.get(time), line);
      }
      String cell = line.cell(field.position());
      Column column = field.column().apply(line).orElse(null);
      if (column != null && (!cell.isEmpty() || !when.isEmpty())) {
        String fault = slipped.isEmpty() ? qualityFault(field, line) : slipped;
        sampler.add(line, column, when, stamp, cell, fault, numbers);
      }
    }
  }

  private static String when(Time time, Line line) {
    return (line.cell(time.position()) + " " + line.cell(time.clock())).strip();
  }

  private static @Nullable Stamp stamp(Time time, Line line) {
    return time.cells().parse(line.cell(time.position()), line.cell(time.clock()), line.number());
  }

  private static String qualityFault(Field field, Line line) {
    return QualityColumn.firstFault(field.qualities(), line);
  }
}
