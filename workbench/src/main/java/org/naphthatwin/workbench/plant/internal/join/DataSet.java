package org.naphthatwin.workbench.plant.internal.join;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.plant.internal.columns.Choices;
import org.naphthatwin.workbench.plant.internal.tables.Reading;
import org.naphthatwin.workbench.plant.internal.tables.Readings;
import org.naphthatwin.workbench.plant.internal.tables.Samples;
import org.naphthatwin.workbench.plant.internal.tables.Table;

/** Chooses how the tables of a reading become rows: in turn, merged by time, or joined. */
public final class DataSet {
  private DataSet() {}

  /** All columns are known when this returns. The rows need the tags that are made of them. */
  public static Function<Tags, Readings> read(List<Table> tables, Case plant) {
    Choices options = tables.get(0).context().options();
    boolean hasWindow = !options.window().isZero();
    boolean averages = !options.interval().isZero();
    if (hasWindow && averages) {
      throw new BadInputException("--window and --interval both say what is averaged; give one");
    }
    if (!hasWindow
        && !averages
        && (tables.size() == 1 || tables.stream().noneMatch(Table::isOrdered))) {
      Optional<Readings> inTurn = inTurn(tables);
      if (inTurn.isPresent()) {
        return tags -> inTurn.get();
      }
    }
    for (Table table : tables) {
      if (hasWindow ? !table.hasTimes() : !table.isOrdered()) {
        String need = hasWindow ? "--window" : averages ? "--interval" : "joining files";
        throw table
            .context()
            .sheet()
            .error(table.headerLine(), need + " needs a column of times, and there is none");
      }
    }
    if (hasWindow
        || (tables.size() > 1 && !averages && tables.stream().allMatch(Table::hasTimes))) {
      Laboratory laboratory = new Laboratory(tables);
      List<Table> historians = new ArrayList<>(tables);
      historians.removeIf(laboratory::takeIfAnalyses);
      if (laboratory.isEmpty() && hasWindow) {
        tables.forEach(laboratory::takeAnalysesFrom);
      }
      if (!laboratory.isEmpty()) {
        return new Join(plant, laboratory, historians, tables.get(0).context())::rows;
      }
      if (hasWindow) {
        throw new BadInputException(
            "--window: expected a laboratory's samples to join, found none");
      }
      tables
          .get(0)
          .context()
          .notices()
          .add(
              "no file holds only analyses, so the files are merged by time; --window joins each analysis with the means before it");
    }
    Samples samples = new Samples(tables);
    return tags -> samples;
  }

  private static Optional<Readings> inTurn(List<Table> tables) {
    Queue<Readings> rest = new ArrayDeque<>();
    tables.forEach(table -> table.rows().ifPresent(rest::add));
    Readings all =
        () -> {
          for (; !rest.isEmpty(); rest.remove()) {
            Reading next = rest.element().next();
            if (next != null) {
              return next;
            }
          }
          return null;
        };
    return rest.size() == tables.size() ? Optional.of(all) : Optional.empty();
  }
}
