package org.naphthatwin.workbench.plant.internal.tables;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.QualityColumn;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.columns.Choices;
import org.naphthatwin.workbench.plant.internal.columns.Columns;
import org.naphthatwin.workbench.plant.internal.columns.Names;
import org.naphthatwin.workbench.plant.internal.columns.Notices;
import org.naphthatwin.workbench.plant.internal.columns.SamplePoint;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Scratch;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** What the parts of one reading share. The files of a reading are numbered from 0. */
public record Context(
    Sheet sheet,
    int file,
    Names names,
    Columns columns,
    Choices options,
    Notices notices,
    Scratch scratch) {

  /** The signal under a heading, or nothing if it is passed over. */
  Optional<Column> column(Heading heading, SamplePoint stream, int line, boolean mayRecur) {
    return Optional.ofNullable(columns.add(heading, stream, sheet, line, mayRecur));
  }

  /** Likewise, in the rows of a sample point as the file names it. */
  Optional<Column> columnAt(Heading heading, String point, int line) {
    if (names.points().isIgnored(point)) {
      return Optional.empty();
    }
    SamplePoint stream =
        names
            .points()
            .find(point)
            .orElseThrow(() -> sheet.error(line, names.points().refusal(point)));
    if (!Words.key(point).equals(Words.key(stream.stream().name()))) {
      notices.add(
          sheet.name()
              + ": the sample point '"
              + Spelling.shorten(point)
              + "' is read as "
              + stream.stream().name());
    }
    return column(names.atPoint(heading, stream), stream, line, true);
  }

  /** Whether a column says where each sample was taken, by its heading or by what it holds. */
  boolean isOfPoints(Heading heading, int position, List<Line> rows) {
    return !names.isIgnored(heading)
        && (Words.POINT.has(heading.name())
            || (!Words.REMARK.has(heading.name())
                && rows.stream()
                    .map(row -> row.cell(position))
                    .filter(cell -> !cell.isEmpty() && !NumberCells.isNumber(cell))
                    .distinct()
                    .anyMatch(cell -> names.points().find(cell).isPresent())));
  }

  /** Takes a column under a heading of its own for one of quality, if it holds such words. */
  Optional<Words> qualityByContent(Heading heading, List<String> cells) {
    if (Words.REMARK.has(heading.name())
        || names.isIgnored(heading)
        || !QualityColumn.areVerdicts(cells)) {
      return Optional.empty();
    }
    notices.add(sheet.name() + ": the column '" + heading.shown() + "' is read as quality");
    return Optional.of(Words.QUALITY);
  }

  /** Refuses a column that is not used, though it tells rows apart. */
  BadInputException tellsApart(int line, String heading, String what, String one, String other) {
    String name = Spelling.shorten(heading);
    return sheet.error(
        line,
        ("the column '" + name + "' tells " + what + " apart")
            + (" ('" + Spelling.shorten(one) + "', '" + Spelling.shorten(other) + "');")
            + (" give --column '" + name + "=sample point',")
            + (" or --ignore '" + name + "' if it does not matter"));
  }

  QualityColumn quality(int firstLine, int index, Words kind) {
    return new QualityColumn(sheet, firstLine, index, kind, options.goodQuality());
  }

  /**
   * Whether a line after the header is no data: the header again, or a total or mean of the rows.
   */
  boolean passesOver(Line line, Line header) {
    String first = line.cell(0);
    if (first.isEmpty() || !Character.isLetter(first.charAt(0))) {
      return first.equals(header.cell(0)) && line.cells().equals(header.cells());
    }
    if (Words.SUMMARY.has(first)) {
      notices.add(sheet.place(line.number()) + ": passed over the row '" + first + "'");
      return true;
    }
    return line.cells().equals(header.cells());
  }
}
