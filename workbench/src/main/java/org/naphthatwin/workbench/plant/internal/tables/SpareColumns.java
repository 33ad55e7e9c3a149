package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
  private static final Pattern PLACE =
      Pattern.compile(
          "(?i)(sampl[a-z]+[ _]?)?(point|pt|sp|location|loc|source|stream|train|tap|reactor|site|plant)[ _]?(no\\.?|nr|number|id|code|#)?");
  private static final Pattern NUMBERING = Pattern.compile("[\\d\\s_/#.:-]+");
  private static final int MOST_REMEMBERED = 1000;

  private record Watched(
      int position, UnaryOperator<String> place, Map<Integer, String> bySignal) {}

  private final Context context;
  private final Line header;
  private final List<Watched> watched = new ArrayList<>();
  private final Map<String, String> streams = new HashMap<>();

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
      if (Words.REMARK.has(heading.name())) {
        watched.add(new Watched(i, this::streamNamedBy, new HashMap<>()));
      } else if (mayBePlace(heading, first.cell(i))) {
        watched.add(new Watched(i, cell -> cell, new HashMap<>()));
      }
    }
    if (!names.isEmpty()) {
      context
          .notices()
          .add(context.sheet().name() + ": columns not used: " + String.join(", ", names));
    }
  }

  /** Words may name a place under any heading but a remark's, and numbers under a place's. */
  static boolean mayBePlace(Heading heading, String cell) {
    return !Words.REMARK.has(heading.name())
        && (!NumberCells.isNumber(cell)
            || PLACE.matcher(heading.name()).matches()
            || Words.POINT.has(heading.name()))
        && !TimeCells.isDate(cell)
        && !TimeCells.isClock(cell);
  }

  /** A remark counts only where it is a stream's name, as in the sample number FEED-0302. */
  private String streamNamedBy(String remark) {
    if (streams.size() > MOST_REMEMBERED) {
      streams.clear();
    }
    return streams.computeIfAbsent(
        NUMBERING.matcher(remark).replaceAll(" ").strip(),
        name -> context.names().points().find(name).map(point -> point.stream().name()).orElse(""));
  }

  void check(Line line, Column column) {
    for (Watched each : watched) {
      String cell = line.cell(each.position());
      String place = cell.isEmpty() ? "" : each.place().apply(cell);
      String earlier = place.isEmpty() ? null : each.bySignal().putIfAbsent(column.index(), place);
      if (earlier != null && !earlier.equalsIgnoreCase(place)) {
        throw context.tellsApart(
            line.number(),
            header.cell(each.position()),
            "samples of " + column.heading(),
            earlier,
            place);
      }
    }
  }
}
