package org.naphthatwin.workbench.plant.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.assay.Assay;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.AssayNames;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Settles what a file's columns of an assay are good for, once all are known. Half an assay is
 * refused, unless the file analyses the feed in another way.
 */
final class AssayColumns {
  /** More species than this are an analysis, and not an analyzer's readings. */
  private static final int MOST_ANALYZED = 3;

  private final Sheet sheet;
  private final Notices notices;
  private final List<String> unusable = new ArrayList<>();
  private final List<BadInputException> refusals = new ArrayList<>();

  AssayColumns(Sheet sheet, Notices notices) {
    this.sheet = sheet;
    this.notices = notices;
  }

  /** A column whose unit will not do, which matters only if the feed must be built from it. */
  void addUnusable(String heading, AssayLine line, BadInputException refusal) {
    if (!unusable.contains(heading)) {
      unusable.add(heading);
      if (!line.isGravity() && !line.equals(AssayLine.Measured.OLEFINS.alone())) {
        refusals.add(refusal);
      }
    }
  }

  static Optional<AssayLine> line(Column column) {
    return AssayNames.line(column.tag().variable());
  }

  /** Whether the columns give a boiling curve with all the totals that it needs. */
  static boolean haveCurve(List<Column> columns) {
    return Assay.lackOfCurve(lines(columns)).isEmpty();
  }

  static boolean haveGroups(List<Column> columns) {
    return lines(columns).stream().anyMatch(AssayLine::isByCarbon);
  }

  /** Takes the tags that add nothing out of the map. */
  void settle(List<Column> columns, Map<String, Tag> tags, int headerLine) {
    List<Tag> species =
        tags.values().stream()
            .filter(tag -> tag.role() == Tag.Role.INPUT && !tag.species().isEmpty())
            .toList();
    boolean byFlows = species.stream().filter(tag -> tag.share().isEmpty()).count() > MOST_ANALYZED;
    boolean byGroups = haveGroups(columns);
    boolean byCurve = haveCurve(columns) && !byFlows;
    boolean otherwise = byGroups || species.size() > MOST_ANALYZED;
    if (!otherwise && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    if (!otherwise && !byCurve && !lines(columns).stream().allMatch(AssayLine::isGravity)) {
      throw sheet.error(
          headerLine,
          Assay.lackOfCurve(lines(columns))
              + ". Head the product's as 'Product NAME'; --ignore passes over a column");
    }
    List<String> idle = new ArrayList<>(unusable);
    for (Column column : columns) {
      AssayLine line = line(column).orElse(null);
      if (line != null && !byCurve && !(byGroups && servesGroups(line))) {
        tags.remove(column.tag().name());
        idle.add(column.heading());
      }
    }
    if (!idle.isEmpty()) {
      notices.add(
          sheet.name()
              + ": passed over, as the feed is not built from it: "
              + String.join(", ", idle));
    }
  }

  private static boolean servesGroups(AssayLine line) {
    return line.isByCarbon() || line.isGravity() || line.type() == AssayLine.Measured.OLEFINS;
  }

  private static List<AssayLine> lines(List<Column> columns) {
    return columns.stream().flatMap(column -> line(column).stream()).toList();
  }
}
