package org.naphthatwin.workbench.study.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.internal.report.HeatMap;
import org.naphthatwin.workbench.internal.report.Plot;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.Sweep;
import org.naphthatwin.workbench.study.internal.Messages;
import org.naphthatwin.workbench.study.internal.Selection;
import org.naphthatwin.workbench.study.internal.state.StateReport;

/** A sweep as rows and as a report. */
public final class SweepView {
  private static final int MOST_LINES = 7;
  private static final int MOST_TABLED = 2500;

  private final Inputs inputs;
  private final Sweep sweep;
  private final List<Field> fields = new ArrayList<>();
  private final int axes;

  public SweepView(Inputs inputs, Sweep sweep) {
    this.inputs = inputs;
    this.sweep = sweep;
    sweep.axes().forEach(axis -> fields.add(Selection.varied(inputs, axis.name())));
    axes = fields.size();
    sweep.outputs().forEach(output -> fields.add(Field.of(inputs.model(), output)));
  }

  private double value(int point, int field) {
    return field < axes
        ? sweep.settings(point).getOrDefault(fields.get(field).name(), Double.NaN)
        : sweep.value(point, field - axes);
  }

  /** The points that have a result; the others are told to {@code messages}. */
  public LongTable rows(Messages messages) {
    return new LongTable(fields, reader -> read(reader, messages));
  }

  private List<Amount> cells(int point) {
    return IntStream.range(0, fields.size())
        .mapToObj(field -> fields.get(field).amount(value(point, field)))
        .toList();
  }

  private void read(LongTable.Reader reader, Messages messages) {
    for (int i = 0; i < sweep.size(); i++) {
      int point = i;
      String place =
          IntStream.range(0, axes)
              .mapToObj(
                  axis ->
                      fields.get(axis).name()
                          + " = "
                          + fields.get(axis).withUnit(value(point, axis)))
              .collect(Collectors.joining(", ", "at ", ""));
      if (messages.accept(place, sweep.failure(point), sweep.problems(point))) {
        reader.row(cells(point));
      }
    }
    reader.end();
    messages.finish("points");
  }

  /** With {@code source} empty unless the sweep is a paper's. */
  public Report report(String source, Messages messages) {
    String over =
        sweep.axes().stream()
            .map(axis -> String.join(" = ", axis.names()))
            .collect(Collectors.joining(" and "));
    Report page = StateReport.page(inputs.model(), "sweep of " + over);
    if (!source.isEmpty()) {
      page.text("The sweep of " + source + ", computed with this model.");
    }
    messages.kept().forEach(page::warning);
    page.plots(plots());
    if (sweep.size() > MOST_TABLED) {
      return page.note("There are too many points for a table here; --format csv gives them.");
    }
    Table table = new Table(fields);
    IntStream.range(0, sweep.size()).forEach(point -> table.row(cells(point)));
    return page.foldedTable("All points", table);
  }

  private double shown(int point, int field) {
    return fields.get(field).shown(value(point, field));
  }

  /** For each output, lines over the first input, and a map where there are two. */
  private List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    int[] across = ordered(0);
    int[] up = axes > 1 ? ordered(1) : new int[] {0};
    double[] x = IntStream.of(across).mapToDouble(i -> shown(i * up.length, 0)).toArray();
    for (int field = axes; field < fields.size(); field++) {
      double[][] z = new double[across.length][up.length];
      for (int i = 0; i < across.length; i++) {
        for (int j = 0; j < up.length; j++) {
          z[i][j] = shown(across[i] * up.length + up[j], field);
        }
      }
      plots.add(lines(fields.get(field), x, up, z));
      if (up.length > MOST_LINES) {
        double[] y = IntStream.of(up).mapToDouble(j -> shown(j, 1)).toArray();
        plots.add(
            new HeatMap(
                fields.get(field).label(), fields.get(0).label(), fields.get(1).label(), x, y, z));
      }
    }
    return plots;
  }

  private XyPlot lines(Field output, double[] x, int[] up, double[][] z) {
    XyPlot plot = new XyPlot(output.name(), fields.get(0).label(), output.label());
    int count = Math.min(MOST_LINES, up.length);
    for (int line = 0; line < count; line++) {
      int j = (int) Math.round((double) line * (up.length - 1) / Math.max(1, count - 1));
      String name =
          axes == 1
              ? ""
              : (line == 0 ? fields.get(1).name() + " = " : "")
                  + fields.get(1).withUnit(value(up[j], 1));
      plot.line(name, x, IntStream.range(0, x.length).mapToDouble(i -> z[i][j]).toArray());
    }
    return plot;
  }

  private int[] ordered(int axis) {
    List<Double> values = sweep.axes().get(axis).values();
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparing(values::get))
        .mapToInt(i -> i)
        .toArray();
  }
}
