package org.naphthatwin.workbench.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Lines and points over two axes. Series of one name share a color, and a series with an empty name
 * stays out of the legend. Long series are thinned to what can be seen, keeping their peaks.
 */
public final class XyPlot implements Plot {
  private static final int MOST_DRAWN = 2000;

  private enum Style {
    LINE,
    DASHED,
    POINTS
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Series(String name, Style style, double[] x, double[] y, List<String> hints) {}

  private record Rule(boolean horizontal, double value, String label) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private double[] reached = {};
  private boolean parity;

  public XyPlot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public XyPlot line(String name, double[] x, double[] y) {
    return add(name, Style.LINE, x, y, List.of());
  }

  public XyPlot dashed(String name, double[] x, double[] y) {
    return add(name, Style.DASHED, x, y, List.of());
  }

  public XyPlot points(String name, double[] x, double[] y) {
    return add(name, Style.POINTS, x, y, List.of());
  }

  /** Points that each show a label, such as their day, under the pointer. */
  public XyPlot points(String name, double[] x, double[] y, List<String> labels) {
    return add(name, Style.POINTS, x, y, labels);
  }

  /** Gives both axes one range, and draws the diagonal. */
  public XyPlot parity() {
    parity = true;
    return this;
  }

  /** Makes the vertical axis reach these values, so that noise on a flat line stays small. */
  public XyPlot reaching(double... y) {
    reached = y.clone();
    return this;
  }

  /** A limit, or the zero of a residual. */
  public XyPlot horizontal(double y, String label) {
    rules.add(new Rule(true, y, label));
    return this;
  }

  /** An event, or the border between beds. */
  public XyPlot vertical(double x, String label) {
    rules.add(new Rule(false, x, label));
    return this;
  }

  private XyPlot add(String name, Style style, double[] x, double[] y, List<String> hints) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + ": " + x.length + " x for " + y.length + " y");
    }
    series.add(new Series(name, style, x.clone(), y.clone(), List.copyOf(hints)));
    return this;
  }

  @Override
  public String svg() {
    boolean onlyLines = series.stream().noneMatch(each -> each.style() == Style.POINTS);
    Axis yAxis =
        Axis.over(
            DoubleStream.concat(values(true), parity ? values(false) : Arrays.stream(reached)),
            0.06);
    Axis xAxis = parity ? yAxis : Axis.over(values(false), onlyLines ? 0 : 0.03);
    Map<String, String> colors = new LinkedHashMap<>();
    series.forEach(each -> colors.putIfAbsent(each.name(), Canvas.color(colors.size())));
    Canvas canvas = new Canvas(title, legend(colors), Canvas.margin(yAxis), 22, 250);
    canvas.xAxis(xAxis, xLabel);
    canvas.yAxis(yAxis, yLabel);
    if (parity) {
      canvas.line(canvas.left, canvas.bottom, canvas.right, canvas.top, Canvas.MUTED, 1, true);
    }
    rules.stream()
        .filter(rule -> Double.isFinite(rule.value()))
        .forEach(rule -> draw(rule, canvas, xAxis, yAxis));
    for (Series each : series) {
      draw(each, colors.getOrDefault(each.name(), Canvas.INK), canvas, xAxis, yAxis);
    }
    return canvas.finish();
  }

  private DoubleStream values(boolean ofY) {
    return DoubleStream.concat(
        series.stream().flatMapToDouble(each -> Arrays.stream(ofY ? each.y() : each.x())),
        rules.stream().filter(rule -> rule.horizontal() == ofY).mapToDouble(Rule::value));
  }

  private List<Canvas.Key> legend(Map<String, String> colors) {
    Map<String, Canvas.Key> keys = new LinkedHashMap<>();
    for (Series each : series) {
      String color = colors.getOrDefault(each.name(), Canvas.INK);
      Style style = each.style();
      keys.putIfAbsent(
          each.name(),
          new Canvas.Key(each.name(), color, style == Style.POINTS, style == Style.DASHED));
    }
    keys.remove("");
    return List.copyOf(keys.values());
  }

  private static void draw(Rule rule, Canvas canvas, Axis xAxis, Axis yAxis) {
    if (rule.horizontal()) {
      double y = canvas.y(yAxis, rule.value());
      canvas.line(canvas.left, y, canvas.right, y, Canvas.MUTED, 1, true);
      canvas.muted(canvas.right - 3, y - 4, "end", rule.label());
    } else {
      double x = canvas.x(xAxis, rule.value());
      boolean leftward = x + Canvas.LETTER * rule.label().length() > canvas.right;
      canvas.line(x, canvas.top, x, canvas.bottom, Canvas.MUTED, 1, true);
      canvas.muted(
          x + (leftward ? -4 : 4), canvas.top + 11, leftward ? "end" : "start", rule.label());
    }
  }

  private static void draw(Series series, String color, Canvas canvas, Axis xAxis, Axis yAxis) {
    StringBuilder path = new StringBuilder();
    boolean penDown = false;
    for (int i : visible(series.y())) {
      double x = series.x()[i];
      double y = series.y()[i];
      boolean known = Double.isFinite(x) && Double.isFinite(y);
      if (known && (series.style() == Style.POINTS || series.x().length == 1)) {
        String hint = i < series.hints().size() ? series.hints().get(i) + ": " : "";
        hint += Numbers.brief(x) + ", " + Numbers.brief(y);
        canvas.dot(canvas.x(xAxis, x), canvas.y(yAxis, y), color, hint);
      } else if (known) {
        path.append(penDown ? 'L' : 'M').append(Canvas.number(canvas.x(xAxis, x)));
        path.append(' ').append(Canvas.number(canvas.y(yAxis, y)));
      }
      penDown = known;
    }
    if (path.length() > 0) {
      canvas.path(path.toString(), color, 2, series.style() == Style.DASHED);
    }
  }

  /** Every index, or the lowest and highest of each run of neighbors. */
  private static int[] visible(double[] y) {
    int run = (y.length + MOST_DRAWN - 1) / MOST_DRAWN * 2;
    if (run <= 2) {
      return IntStream.range(0, y.length).toArray();
    }
    IntStream.Builder kept = IntStream.builder().add(0).add(y.length - 1);
    for (int start = 0; start < y.length; start += run) {
      int lowest = start;
      int highest = start;
      for (int i = start; i < Math.min(y.length, start + run); i++) {
        lowest = y[i] < y[lowest] || Double.isNaN(y[lowest]) ? i : lowest;
        highest = y[i] > y[highest] || Double.isNaN(y[highest]) ? i : highest;
      }
      kept.add(lowest).add(highest);
    }
    return kept.build().sorted().distinct().toArray();
  }
}
