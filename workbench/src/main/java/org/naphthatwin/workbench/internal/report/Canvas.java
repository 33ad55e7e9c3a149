package org.naphthatwin.workbench.internal.report;

import static org.naphthatwin.workbench.internal.report.Html.escape;

import java.util.List;
import org.naphthatwin.workbench.internal.Numbers;

/** The SVG of one plot: its title, a legend, and a frame with axes around the data. */
final class Canvas {
  static final int WIDTH = 540;
  static final String INK = "#1f2933";
  static final String MUTED = "#616e7c";
  static final double LETTER = 6.6;

  private static final String GRID = "#e4e7eb";
  // Okabe and Ito's colors, which stay apart for the color-blind, and then a few more.
  private static final List<String> COLORS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5b3a9b", "#8c564b",
          "#7a8a00", "#444444", "#b2182b", "#00a5b5");

  /** A line of the legend; {@code round} for points, else a stroke. */
  record Key(String name, String color, boolean round, boolean dashed) {}

  private final StringBuilder svg = new StringBuilder();
  private final String title;
  final double left;
  final double right;
  final double top;
  final double bottom;

  Canvas(String title, List<Key> legend, double left, double rightMargin, double frameHeight) {
    this.title = title;
    this.left = left;
    right = WIDTH - rightMargin;
    text(8, 18, "start", "font-size=\"14\" font-weight=\"600\"", fit(title, 70));
    top = legend(legend) + 14;
    bottom = top + frameHeight;
  }

  static String color(int index) {
    return COLORS.get(index % COLORS.size());
  }

  static String fit(String text, int letters) {
    return text.length() <= letters ? text : text.substring(0, letters - 1) + "…";
  }

  static String number(double pixels) {
    return Numbers.fixed(pixels, 1);
  }

  private double legend(List<Key> keys) {
    double x = 8;
    double y = keys.isEmpty() ? 20 : 38;
    for (Key key : keys) {
      String name = fit(key.name(), 60);
      double width =
          38 + LETTER * name.length() + 2.0 * name.chars().filter(Character::isUpperCase).count();
      if (x + width > WIDTH) {
        x = 8;
        y += 17;
      }
      if (key.round()) {
        dot(x + 9, y - 4, key.color(), "");
      } else {
        line(x, y - 4, x + 18, y - 4, key.color(), 3, key.dashed());
      }
      text(x + 23, y, "start", "", name);
      x += width;
    }
    return y;
  }

  double x(Axis axis, double value) {
    return left + axis.share(value) * (right - left);
  }

  double y(Axis axis, double value) {
    return bottom - axis.share(value) * (bottom - top);
  }

  void xAxis(Axis axis, String label) {
    for (double tick : axis.ticks()) {
      line(x(axis, tick), top, x(axis, tick), bottom + 4, GRID, 1, false);
      muted(x(axis, tick), bottom + 17, "middle", Axis.label(tick));
    }
    line(left, bottom, right, bottom, MUTED, 1, false);
    text((left + right) / 2, bottom + 36, "middle", "", fit(label, 70));
  }

  void yAxis(Axis axis, String label) {
    for (double tick : axis.ticks()) {
      line(left - 4, y(axis, tick), right, y(axis, tick), GRID, 1, false);
      muted(left - 7, y(axis, tick) + 4, "end", Axis.label(tick));
    }
    line(left, top, left, bottom, MUTED, 1, false);
    text(-(top + bottom) / 2, 16, "middle", "transform=\"rotate(-90)\"", fit(label, 42));
  }

  /** The margin that this axis needs on the left. */
  static double margin(Axis axis) {
    int letters = axis.ticks().stream().mapToInt(t -> Axis.label(t).length()).max().orElse(1);
    return 36 + LETTER * Math.max(3, letters);
  }

  void muted(double x, double y, String anchor, String text) {
    text(x, y, anchor, "fill=\"" + MUTED + "\"", text);
  }

  void text(double x, double y, String anchor, String attributes, String text) {
    svg.append("<text" + at("x", x) + at("y", y) + " text-anchor=\"" + anchor + "\" " + attributes);
    svg.append(">" + escape(text) + "</text>");
  }

  void line(double x1, double y1, double x2, double y2, String color, double width, boolean dash) {
    path(
        "M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2),
        color,
        width,
        dash);
  }

  void path(String steps, String color, double width, boolean dashed) {
    svg.append("<path d=\"" + steps + "\" fill=\"none\" stroke=\"" + color + "\"");
    svg.append(at("stroke-width", width) + (dashed ? " stroke-dasharray=\"6 4\"/>" : "/>"));
  }

  void dot(double x, double y, String color, String hint) {
    svg.append("<circle" + at("cx", x) + at("cy", y) + " r=\"3.5\" fill-opacity=\".8\"");
    filled("circle", color, hint);
  }

  void box(double x, double y, double width, double height, String color, String hint) {
    svg.append("<rect" + at("x", x) + at("y", y) + at("width", width) + at("height", height));
    filled("rect", color, hint);
  }

  private void filled(String tag, String color, String hint) {
    svg.append(" fill=\"" + color + "\"");
    svg.append(hint.isEmpty() ? "/>" : "><title>" + escape(hint) + "</title></" + tag + ">");
  }

  private static String at(String attribute, double value) {
    return " " + attribute + "=\"" + number(value) + "\"";
  }

  String finish() {
    return ("<svg viewBox=\"0 0 " + WIDTH + " " + number(bottom + 46) + "\" role=\"img\"")
        + (" aria-label=\"" + escape(title) + "\" font-family=\"system-ui, sans-serif\"")
        + (" font-size=\"12\" fill=\"" + INK + "\" stroke-linejoin=\"round\">" + svg + "</svg>");
  }
}
