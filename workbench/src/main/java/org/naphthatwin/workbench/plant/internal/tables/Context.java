package org.naphthatwin.workbench.plant.internal.tables;

import org.naphthatwin.workbench.plant.internal.cells.QualityColumn;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.columns.Choices;
import org.naphthatwin.workbench.plant.internal.columns.Columns;
import org.naphthatwin.workbench.plant.internal.columns.Names;
import org.naphthatwin.workbench.plant.internal.columns.Notices;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Scratch;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** What the parts of one reading share. */
public record Context(
    Sheet sheet, Names names, Columns columns, Choices options, Notices notices, Scratch scratch) {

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
