package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Point;

/** What a job of many rows reads from the model, and prints. */
final class RowResults {
  private final List<Variable> read;
  private final List<Variable> plotted;
  private final ResultWriter writer;
  private final int timeFields;

  /**
   * Chooses the columns.
   *
   * @param labelHeader the header of the rows' labels, or empty; JSON has variables alone
   * @param timed whether the first column is the time in seconds
   */
  RowResults(Model model, RunOptions options, PrintWriter out, String labelHeader, boolean timed) {
    plotted = Selection.namedOrHeadline(model, options.variables());
    List<Variable> printed = plotted;
    if (options.variables().isEmpty()) {
      printed =
          options.format() == Format.TABLE
              ? joined(Selection.matching(model, List.of("feed.T", "feed.P")), plotted)
              : Selection.inputsAndOutputs(model);
    }
    read = options.forReport() ? joined(printed, Selection.inputsAndOutputs(model)) : printed;
    List<Field> fields =
        new ArrayList<>(timed ? List.of(new Field("time", Quantity.TIME)) : List.of());
    timeFields = fields.size();
    printed.forEach(variable -> fields.add(Field.of(variable)));
    writer =
        new ResultWriter(
            options.format(), out, options.format() == Format.JSON ? "" : labelHeader, fields);
  }

  private static List<Variable> joined(List<Variable> first, List<Variable> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** The printed variables, and after them any that only the report needs. */
  List<Variable> read() {
    return read;
  }

  List<Variable> plotted() {
    return plotted;
  }

  ResultWriter writer() {
    return writer;
  }

  void print(String label, double seconds, Point point) {
    writer.row(label, i -> i < timeFields ? seconds : point.value(i - timeFields));
  }
}
