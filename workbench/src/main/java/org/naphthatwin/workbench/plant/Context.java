package org.naphthatwin.workbench.plant;

/** What the parts of one reading share. */
record Context(
    Sheet sheet,
    Names names,
    Columns columns,
    ReadOptions options,
    Notices notices,
    Scratch scratch) {

  QualityColumn quality(int firstLine, int index, Words kind) {
    return new QualityColumn(sheet, firstLine, index, kind, options.goodQuality);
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
