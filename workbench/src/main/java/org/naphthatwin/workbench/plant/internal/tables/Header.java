package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Owner;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.QualityColumn;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.columns.Names;
import org.naphthatwin.workbench.plant.internal.columns.SamplePoint;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/** Joins the row of names with the rows of units, descriptions and roles around it. */
final class Header {
  private static final Set<Kind> RATES =
      Set.of(
          Kind.SPACE_VELOCITY,
          Kind.VOLUME_FLOW,
          Kind.MASS_FLOW,
          Kind.MOLAR_FLOW,
          Kind.CHARGE_MASS_FLOW,
          Kind.CHARGE_MOLAR_FLOW);

  private final Context context;
  private final Line nameRow;
  private final Line above;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Line> data;

  Header(Context context, Layout layout) {
    this.context = context;
    List<Line> head = layout.head();
    nameRow = head.get(layout.row());
    above = layout.row() > 0 ? head.get(layout.row() - 1) : new Line(0, List.of());
    // One more, since the last name of a file of pairs may stand over its times.
    for (int i = 0; i <= nameRow.cells().size(); i++) {
      headings.add(context.names().heading(nameRow.cell(i)));
    }
    int first = layout.row() + 1;
    List<Line> unitRows = new ArrayList<>();
    for (; first < head.size(); first++) {
      Line line = head.get(first);
      if (isRoleRow(line)) {
        addRoles(line);
      } else if (isUnitRow(line)) {
        unitRows.add(line);
      } else if (!isDescriptionRow(line)) {
        break;
      }
    }
    data = head.subList(first, head.size());
    if (data.isEmpty()) {
      throw context
          .sheet()
          .error(nameRow.number(), "expected rows of values under this header, found none");
    }
    if (unitRows.isEmpty() && isUnitRow(above)) {
      unitRows.add(above);
    }
    unitRows.forEach(this::addUnits);
    moveNamesOffTimes();
    spreadSharedUnit();
    takeTotalAsFeedRate();
  }

  Line nameRow() {
    return nameRow;
  }

  List<Heading> headings() {
    return headings;
  }

  int firstDataLine() {
    return data.get(0).number();
  }

  /** The first cell of a column that is a number or a time, or else its first cell. */
  String sample(int column) {
    return data.stream()
        .map(line -> line.cell(column))
        .filter(
            cell -> NumberCells.isNumber(cell) || TimeCells.isDate(cell) || TimeCells.isClock(cell))
        .findFirst()
        .orElse(data.get(0).cell(column));
  }

  /** The stream that a title over a group of columns, or an empty column before it, names. */
  Optional<SamplePoint> streamFrom(int column) {
    boolean isTitle = sample(column).isEmpty();
    return Names.streamOfTitle(Heading.parse(above.cell(column)).name())
        .or(() -> isTitle ? Names.streamOfTitle(headings.get(column).name()) : Optional.empty());
  }

  /** The non-empty cells of a line that stand under known names. */
  private List<String> underNames(Line line) {
    return IntStream.range(0, headings.size())
        .filter(i -> !line.cell(i).isEmpty())
        .filter(i -> context.names().meaning(headings.get(i), SamplePoint.FEED).isPresent())
        .mapToObj(line::cell)
        .toList();
  }

  private boolean isUnitRow(Line line) {
    List<String> cells = underNames(line);
    long units =
        cells.stream()
            .map(Heading::bare)
            .filter(cell -> UnitSpelling.isUnit(cell) && !cell.equals("-") && !cell.equals("1"))
            .count();
    boolean hasValues =
        cells.stream().anyMatch(cell -> NumberCells.isNumber(cell) && !cell.equals("1"));
    boolean titled = Words.UNIT.has(line.cell(0));
    return !hasValues && (units > 0 || titled);
  }

  /** A first row of data may be all "Shutdown", so descriptions must look like descriptions. */
  private boolean isDescriptionRow(Line line) {
    List<String> cells = underNames(line);
    boolean hasData =
        line.cells().stream().anyMatch(cell -> NumberCells.isNumber(cell) || TimeCells.isDate(cell))
            || cells.stream().anyMatch(Header::isNumberWithUnit)
            || cells.stream()
                .anyMatch(
                    cell ->
                        Words.BAD.has(cell)
                            || cell.startsWith("[")
                            || Column.isBelowDetection(cell));
    boolean wordy =
        cells.stream().distinct().count() > 1
            || cells.stream().anyMatch(cell -> cell.contains(" ") || cell.startsWith("---"))
            || Words.key(line.cell(0)).startsWith("descr");
    if (!hasData && wordy) {
      context
          .notices()
          .add(context.sheet().place(line.number()) + ": read as descriptions, not as values");
    }
    return !hasData && wordy;
  }

  private static boolean isNumberWithUnit(String cell) {
    int end = NumberCells.lengthOfNumber(cell);
    return end > 0 && UnitSpelling.isUnit(cell.substring(end));
  }

  private static boolean isRoleRow(Line line) {
    List<String> words =
        line.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .map(cell -> Heading.parse(cell).name())
            .toList();
    return words.stream().anyMatch(word -> Words.VALUE.has(word) && !word.startsWith("#"))
        && words.stream()
            .allMatch(
                word ->
                    Words.VALUE.has(word)
                        || Words.TIME.has(word)
                        || Words.LABEL.has(word)
                        || QualityColumn.kind(word).isPresent());
  }

  /** A name over "Time, Value, Quality" belongs to the value. */
  private void addRoles(Line line) {
    while (headings.size() < line.width()) {
      headings.add(new Heading("", ""));
    }
    Heading owner = new Heading("", "");
    for (int i = 0; i < line.width(); i++) {
      Heading role = Heading.parse(line.cell(i));
      owner = headings.get(i).name().isEmpty() ? owner : headings.get(i);
      if (!role.name().isEmpty()) {
        headings.set(i, Words.VALUE.has(role.name()) ? owner.orUnit(role.unit()) : role);
      }
    }
  }

  private void addUnits(Line line) {
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      // A heading that is merged over both rows stands in both.
      boolean repeats = line.cell(i).equals(nameRow.cell(i)) && !UnitSpelling.isUnit(line.cell(i));
      String unit = repeats || Words.UNIT.has(line.cell(i)) ? "" : Heading.bare(line.cell(i));
      boolean differs =
          !heading.unit().isEmpty()
              && UnitSpelling.isUnit(unit)
              && !UnitSpelling.standard(unit)
                  .equalsIgnoreCase(UnitSpelling.standard(heading.unit()));
      if (differs && context.options().columns().isEmpty()) {
        throw context
            .sheet()
            .error(
                line.number(),
                heading.shown()
                    + ": the header says "
                    + heading.unit()
                    + ", but this row says "
                    + unit);
      }
      headings.set(i, heading.orUnit(unit));
    }
  }

  /** Some exports write a tag's name over its times, and nothing over its values. */
  private void moveNamesOffTimes() {
    for (int i = 0; i + 1 < headings.size(); i++) {
      Heading next = headings.get(i + 1);
      boolean nextIsBare = next.name().isEmpty() || Words.VALUE.has(next.name());
      if (nextIsBare
          && TimeCells.isDate(sample(i))
          && context.names().meaning(headings.get(i), SamplePoint.FEED).isPresent()) {
        headings.set(i + 1, headings.get(i).orUnit(next.unit()));
        headings.set(i, new Heading("time", ""));
      }
    }
  }

  /** A laboratory writes its basis once, as in "Component [wt%]" or "Feed, mol%". */
  private void spreadSharedUnit() {
    String shared = "";
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      boolean isSpecies =
          context
              .names()
              .meaning(heading, SamplePoint.FEED)
              .filter(m -> m.tag() == null)
              .filter(
                  m -> m.of().kind() == Kind.SPECIES_FLOW || m.of().kind() == Kind.MASS_FRACTION)
              .isPresent();
      for (Heading title : List.of(Heading.parse(above.cell(i)), heading)) {
        boolean isTitle =
            Names.streamOfTitle(title.name()).isPresent() || Words.LABEL.has(title.name());
        shared = isTitle && Basis.ofUnit(title.unit()).isPresent() ? title.unit() : shared;
      }
      headings.set(i, isSpecies ? heading.orUnit(shared) : heading);
    }
  }

  /** Beside flows, "Total [t/h]" is their sum. Beside an analysis of the feed it is the rate. */
  private void takeTotalAsFeedRate() {
    List<Names.Signal> ofFeed =
        headings.stream()
            .flatMap(
                heading ->
                    context.names().meaning(heading, context.options().analysisOf()).stream())
            .filter(meaning -> meaning.of().owner().equals(Owner.FEED))
            .toList();
    if (ofFeed.stream().noneMatch(meaning -> Basis.ofUnit(meaning.unit()).isPresent())
        || ofFeed.stream().anyMatch(meaning -> RATES.contains(meaning.of().kind()))) {
      return;
    }
    headings.replaceAll(
        heading -> {
          Heading rate = new Heading("Total feed", heading.unit());
          return Words.key(heading.name()).equals("total")
                  && !context.names().isIgnored(heading)
                  && context.names().meaning(rate, SamplePoint.FEED).isPresent()
              ? rate
              : heading;
        });
  }

  /** The first rows of values. */
  List<Line> data() {
    return data;
  }
}
