package org.naphthatwin.workbench.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.study.internal.Selection;

/** What a run reads from the model at each point, and the columns that it shows. */
final class RowResults {
  private final List<Variable> read;
  private final List<Variable> plotted;
  private final List<Field> fields;

  RowResults(Model model, RunOptions options) {
    plotted = Selection.namedOrHeadline(model, options.variables());
    List<Variable> shown = plotted;
    if (options.variables().isEmpty()) {
      shown =
          options.brief() ? joined(conditions(model), plotted) : Selection.inputsAndOutputs(model);
    }
    read = options.forReport() ? joined(shown, Selection.inputsAndOutputs(model)) : shown;
    fields = shown.stream().map(variable -> Field.of(model, variable)).toList();
  }

  private static List<Variable> conditions(Model model) {
    return Stream.of(Kind.TEMPERATURE, Kind.PRESSURE)
        .flatMap(kind -> model.variables().find(Owner.FEED, kind).stream())
        .toList();
  }

  private static List<Variable> joined(List<Variable> first, List<Variable> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** The shown variables, and after them any that only the report needs. */
  List<Variable> read() {
    return read;
  }

  List<Variable> plotted() {
    return plotted;
  }

  /** The run's own columns, such as the time, and then the shown variables. */
  List<Field> fields(List<Field> first) {
    return Stream.concat(first.stream(), fields.stream()).toList();
  }

  /** The cells under {@link #fields}. */
  List<Object> cells(List<?> first, Point point) {
    List<Object> cells = new ArrayList<>(first.size() + fields.size());
    cells.addAll(first);
    for (int i = 0; i < fields.size(); i++) {
      cells.add(fields.get(i).amount(point.value(i)));
    }
    return cells;
  }
}
