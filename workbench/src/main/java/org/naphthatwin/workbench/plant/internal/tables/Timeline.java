package org.naphthatwin.workbench.plant.internal.tables;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Stamp;
import org.naphthatwin.workbench.plant.internal.cells.TimeCells;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/** Keeps the times of all samples comparable, and holds the rows that have none. */
public final class Timeline {
  private static final int MOST_WITHOUT_TIME = 10_000;

  private final Queue<Reading> withoutTime = new ArrayDeque<>();
  private Stamp.@Nullable Kind kind;
  private @Nullable Reading lastWithout;

  public Stamp stamp(long millis) {
    return new Stamp(kind == null ? Stamp.Kind.ABSOLUTE : kind, millis);
  }

  /** With the times of another pass, but without its rows. */
  public Timeline alike() {
    Timeline other = new Timeline();
    other.kind = kind;
    return other;
  }

  /** Unusable rows, each to be taken once. */
  public Queue<Reading> withoutTime() {
    return withoutTime;
  }

  void check(Stamp.Kind next, Sheet sheet, int line, String when) {
    if (kind != null && kind != next) {
      throw sheet.error(
          line,
          "'"
              + when
              + "' is written unlike the times before it; expected all with an offset, or all without"
              + " (--time-zone lets a laboratory's and a historian's files differ)");
    }
    kind = next;
  }

  void reportWithoutTime(Sheet sheet, int line, Column column, String when) {
    if (lastWithout != null && lastWithout.line == line && lastWithout.sheet.equals(sheet)) {
      return;
    }
    String problem = column.heading() + ": " + TimeCells.fault(when);
    if (withoutTime.size() >= MOST_WITHOUT_TIME) {
      throw sheet.error(line, problem + ", as in " + MOST_WITHOUT_TIME + " rows before it");
    }
    lastWithout = new Reading(sheet, line, when, null, 0);
    lastWithout.problem = problem;
    withoutTime.add(lastWithout);
  }
}
