package org.naphthatwin.fmu.cosim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.CsvWriter;
import org.naphthatwin.workbench.internal.table.Table;

/** Writes every row of a run as it comes, and keeps enough of them to plot. */
final class Recorder {
  private static final int MOST_PLOTTED_ROWS = 2000;
  private static final int MOST_PLOTS = 40;
  private static final int MOST_LINES = 6;

  /** The pins of one plot: those of one name in the file that share a unit. */
  private record Group(String title, String unit) {}

  private record Row(double time, List<Double> values) {}

  private final List<Pin> pins = new ArrayList<>();
  private final Map<Group, List<Integer>> groups = new LinkedHashMap<>();
  private final List<Row> kept = new ArrayList<>();
  private final CsvWriter csv;
  // The steps between two kept rows.
  private int stride = 1;

  /** Without a list under {@code record}, every output is recorded. */
  Recorder(Node root, Map<String, Member> members, Appendable out) {
    csv = new CsvWriter(out);
    if (root.has("record")) {
      for (Node name : root.get("record").items()) {
        Pin.matching(name.text(), name, members).values().forEach(pin -> add(name, pin));
      }
      return;
    }
    for (Member member : members.values()) {
      member.description().ports().values().stream()
          .filter(port -> port.causality().equals("output") && port.type() != Port.Type.STRING)
          .forEach(port -> add(member.name(), new Pin(member, port)));
    }
  }

  private void add(Node name, Pin pin) {
    if (pin.port().type() == Port.Type.STRING) {
      throw name.error(pin.name() + " is text, and only numbers are recorded");
    }
    add(name.text(), pin);
  }

  private void add(String title, Pin pin) {
    if (!pins.contains(pin)) {
      Group group = new Group(title, shownUnit(pin));
      groups.computeIfAbsent(group, g -> new ArrayList<>()).add(pins.size());
      pins.add(pin);
    }
  }

  void record(int index, Schedule schedule) {
    Row row = new Row(schedule.shownTime(index), pins.stream().map(Pin::get).toList());
    List<Object> cells = new ArrayList<>(List.of("time [s]"));
    if (index == 0) {
      pins.forEach(pin -> cells.add(label(pin.name(), pin.port().unit().symbol())));
      csv.row(cells);
    }
    cells.clear();
    cells.add(row.time);
    cells.addAll(row.values);
    csv.row(cells);
    // The latest row is always kept, since any may turn out to be the last.
    if (index > 0 && (index - 1) % stride != 0) {
      kept.remove(kept.size() - 1);
    }
    kept.add(row);
    if (kept.size() > MOST_PLOTTED_ROWS && index % (2 * stride) == 0) {
      List<Row> dense = List.copyOf(kept);
      kept.clear();
      for (int i = 0; i < dense.size(); i += 2) {
        kept.add(dense.get(i));
      }
      stride *= 2;
    }
  }

  private static String label(String name, String unit) {
    return unit.isEmpty() || unit.equals("1") ? name : name + " [" + unit + "]";
  }

  /** Adds plots, and a table of the first and last values, in each FMU's display units. */
  void addTo(Report report) {
    boolean isLong = kept.get(kept.size() - 1).time > 600;
    double[] times = kept.stream().mapToDouble(row -> row.time / (isLong ? 60 : 1)).toArray();
    List<XyPlot> plots = new ArrayList<>();
    groups.forEach(
        (group, columns) -> {
          for (int i = 0; i < columns.size(); i++) {
            if (i % MOST_LINES == 0) {
              plots.add(new XyPlot(group.title, label("time", isLong ? "min" : "s"), group.unit));
            }
            int column = columns.get(i);
            String name = pins.get(column).name();
            plots
                .get(plots.size() - 1)
                .line(name.equals(group.title) ? "" : name, times, shown(column));
          }
        });
    report.heading("Results").plots(plots.subList(0, Math.min(plots.size(), MOST_PLOTS)));
    if (plots.size() > MOST_PLOTS) {
      report.note("Only the first " + MOST_PLOTS + " plots are shown; choose with 'record'.");
    }
    Table table = new Table("Variable", "Unit", "At the start", "At the end");
    for (int column = 0; column < pins.size(); column++) {
      double[] values = shown(column);
      Pin pin = pins.get(column);
      table.row(pin.name(), shownUnit(pin), values[0], values[values.length - 1]);
    }
    report.table(table);
  }

  private static String shownUnit(Pin pin) {
    String symbol = pin.port().display().symbol();
    return symbol.equals("1") ? "" : symbol;
  }

  private double[] shown(int column) {
    Unit display = pins.get(column).port().display();
    return kept.stream().mapToDouble(row -> display.fromSi(row.values.get(column))).toArray();
  }
}
