package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.columns.Names;
import org.naphthatwin.workbench.plant.internal.columns.Notices;
import org.naphthatwin.workbench.plant.internal.sheets.Line;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Where the case's names stand in a sheet, which tells how it is laid out.
 *
 * @param head the sheet's first rows
 * @param row the position in {@code head} of the header, or of the first name if they run down
 * @param column the column of names, if they run down
 * @param score how many names were found
 */
public record Layout(Sheet sheet, List<Line> head, Kind kind, int row, int column, int score) {
  public enum Kind {
    /** Names run across: a column, or a pair of time and value, for each. */
    ACROSS,
    /** Names run down, and each row is one sample. */
    SAMPLES,
    /** Names run down, and days across. */
    TURNED
  }

  /** The reading of the file in which most names are found. */
  public static Layout best(List<Sheet> candidates, Names names, Notices notices) {
    List<Layout> layouts = new ArrayList<>();
    BadInputException refusal = null;
    for (Sheet sheet : candidates) {
      try {
        layouts.add(of(sheet, names));
      } catch (BadInputException e) {
        refusal = e;
      }
    }
    Layout best = null;
    for (Layout layout : layouts) {
      best = best == null || layout.isBetterThan(best) ? layout : best;
    }
    if (best == null || best.score == 0) {
      throw refusal != null ? refusal : nothingKnown(Objects.requireNonNull(best), names);
    }
    for (Layout other : layouts) {
      if (other.score > 0 && !other.sheet.name().equals(best.sheet.name())) {
        notices.add(other.sheet.name() + " is not read; choose another sheet with --sheet");
      }
    }
    return best;
  }

  /** With equal scores, a delimiter that parts cells beats one that leaves lines whole. */
  private boolean isBetterThan(Layout other) {
    return score != other.score ? score > other.score : width() > other.width();
  }

  private int width() {
    return head.isEmpty() ? 0 : head.get(row).width();
  }

  private static BadInputException nothingKnown(Layout layout, Names names) {
    if (layout.head.isEmpty()) {
      return new BadInputException(layout.sheet.name() + ": expected a table, found an empty file");
    }
    Line first = layout.head.get(0);
    for (String cell : first.cells()) {
      String name = Heading.parse(cell).name();
      if (Spelling.nearest(name, names.all()).isPresent()) {
        return layout.sheet.error(first.number(), Spelling.unknown("column", name, names.all()));
      }
    }
    return layout.sheet.error(
        first.number(),
        "expected a header that names variables, plant tags or species of the case, such as"
            + " 'feed.T [degC]', found '"
            + Spelling.shorten(String.join(", ", first.cells()))
            + "'. 'ntwin cases CASE' lists the names, and --column maps a header to one");
  }

  public static Layout of(Sheet sheet, Names names) {
    List<Line> head = sheet.head();
    Map<String, Boolean> memory = new HashMap<>();
    Predicate<String> known = cell -> memory.computeIfAbsent(cell, names::isKnown);
    Layout across = new Layout(sheet, head, Kind.ACROSS, 0, 0, 0);
    for (int i = 0; i < head.size(); i++) {
      int score = (int) head.get(i).cells().stream().filter(known).count();
      boolean hasNumbers = head.get(i).cells().stream().anyMatch(NumberCells::isNumber);
      if (!sheet.turned() && across.score < 2 && SampleTable.isHeader(head.get(i))) {
        return new Layout(sheet, head, Kind.SAMPLES, i + 1 < head.size() ? i : 0, -1, 1000);
      }
      if (score > across.score && (score > 1 || !hasNumbers)) {
        across = new Layout(sheet, head, Kind.ACROSS, i, 0, score);
      }
      if (across.score > 2 && hasNumbers && score == 0) {
        break;
      }
    }
    if (sheet.turned() || across.score > 2) {
      return across;
    }
    Layout down = down(sheet, head, known);
    return down.score > across.score ? down : across;
  }

  private static Layout down(Sheet sheet, List<Line> head, Predicate<String> known) {
    Layout best = new Layout(sheet, head, Kind.TURNED, 0, 0, 0);
    for (int column = 0; column < 4; column++) {
      Set<String> seen = new HashSet<>();
      int first = 0;
      int dated = 0;
      for (int i = head.size() - 1; i >= 0; i--) {
        Line line = head.get(i);
        if (known.test(line.cell(column)) && line.width() > column + 1) {
          seen.add(line.cell(column));
          first = i;
          dated += line.cells().stream().anyMatch(TimeCells::isDate) ? 1 : 0;
        }
      }
      if (seen.size() > best.score) {
        best =
            new Layout(
                sheet, head, dated > 0 ? Kind.SAMPLES : Kind.TURNED, first, column, seen.size());
      }
    }
    return best;
  }
}
