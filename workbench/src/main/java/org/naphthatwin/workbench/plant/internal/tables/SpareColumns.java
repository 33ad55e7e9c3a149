package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.sheets.Line;

/**
 * Names the columns that a table of samples does not use, and refuses one that tells rows apart.
 */
final class SpareColumns {
  private record Watched(int position, Map<Integer, String> bySignal) {}

  private final Context context;
  private final Line header;
  private final List<Watched> watched = new ArrayList<>();

  SpareColumns(Context context, Line header, Line first, Set<Integer> used) {
    this.context = context;
    this.header = header;
    List<String> names = new ArrayList<>();
    for (int i = 0; i < Math.max(header.width(), first.width()); i++) {
      Heading heading = Heading.parse(header.cell(i));
      if (used.contains(i)
          || context.names().isIgnored(heading)
          || (heading.name() + first.cell(i)).isEmpty()) {
        continue;
      }
      names.add(heading.name().isEmpty() ? "column " + (i + 1) : heading.shown());
      String cell = first.cell(i);
      boolean mayBePlace = !NumberCells.isNumber(cell) || Words.POINT.has(heading.name());
      if (!Words.REMARK.has(heading.name())
          && mayBePlace
          && !TimeCells.isDate(cell)
          && !TimeCells.isClock(cell)) {
        watched.add(new Watched(i, new HashMap<>()));
      }
    }
    if (!names.isEmpty()) {
      context
          .notices()
          .add(context.sheet().name() + ": columns not used: " + String.join(", ", names));
    }
  }

  void check(Line line, Column column) {
    for (Watched each : watched) {
      String cell = line.cell(each.position());
      String earlier = cell.isEmpty() ? null : each.bySignal().putIfAbsent(column.index(), cell);
      if (earlier != null && !earlier.equalsIgnoreCase(cell)) {
        String name = Spelling.shorten(header.cell(each.position()));
        throw context
            .sheet()
            .error(
                line.number(),
                "the column '"
                    + name
                    + "' tells samples of "
                    + column.heading()
                    + " apart ('"
                    + Spelling.shorten(earlier)
                    + "', '"
                    + Spelling.shorten(cell)
                    + "'); give --column '"
                    + name
                    + "=sample point', or --ignore '"
                    + name
                    + "' if it does not matter");
      }
    }
  }
}
