package org.naphthatwin.workbench.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.workbench.internal.Numbers;

/** A value over a grid of two others, as colors with a scale. Cells without a value are gray. */
public final class HeatMap implements Plot {
  private static final int MOST_CELLS_ACROSS = 64;
  private static final int MOST_CELLS_WITH_HINTS = 1000;
  private static final int SCALE_STEPS = 50;
  // From dark blue through green to yellow, evenly lighter, so that it also reads in gray.
  private static final int[] RAMP = {0x2b1f6b, 0x33608d, 0x21918c, 0x62c462, 0xf6e626};

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final double[] x;
  private final double[] y;
  private final double[][] z;

  /**
   * Takes ordered coordinates.
   *
   * @param title names the value, with its unit
   * @param z at {@code [i][j]}, the value for {@code x[i]} and {@code y[j]}
   */
  public HeatMap(String title, String xLabel, String yLabel, double[] x, double[] y, double[][] z) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.x = x.clone();
    this.y = y.clone();
    this.z = Arrays.stream(z).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public String svg() {
    Axis xAxis = Axis.over(Arrays.stream(x), 0);
    Axis yAxis = Axis.over(Arrays.stream(y), 0);
    Axis zAxis = Axis.over(Arrays.stream(z).flatMapToDouble(Arrays::stream), 0);
    Canvas canvas =
        new Canvas(title, List.of(), Canvas.margin(yAxis), Canvas.margin(zAxis) + 8, 270);
    canvas.xAxis(xAxis, xLabel);
    canvas.yAxis(yAxis, yLabel);
    int[] columns = shown(x.length);
    int[] rows = shown(y.length);
    boolean hints = columns.length * rows.length <= MOST_CELLS_WITH_HINTS;
    for (int i = 0; i < columns.length; i++) {
      double x1 = canvas.x(xAxis, border(x, columns, i, xAxis));
      double x2 = canvas.x(xAxis, border(x, columns, i + 1, xAxis));
      for (int j = 0; j < rows.length; j++) {
        double y1 = canvas.y(yAxis, border(y, rows, j, yAxis));
        double y2 = canvas.y(yAxis, border(y, rows, j + 1, yAxis));
        double value = z[columns[i]][rows[j]];
        // Cells overlap a little, or a browser shows seams between them.
        canvas.box(
            Math.min(x1, x2),
            Math.min(y1, y2),
            Math.abs(x2 - x1) + 0.8,
            Math.abs(y2 - y1) + 0.8,
            Double.isFinite(value) ? color(zAxis.share(value)) : "#cbd2d9",
            hints ? hint(x[columns[i]], y[rows[j]], value) : "");
      }
    }
    drawScale(canvas, zAxis);
    return canvas.finish();
  }

  private static String hint(double x, double y, double value) {
    return Numbers.brief(x) + ", " + Numbers.brief(y) + ": " + Numbers.brief(value);
  }

  private static int[] shown(int count) {
    int[] indices = new int[Math.min(count, MOST_CELLS_ACROSS)];
    Arrays.setAll(indices, i -> (int) ((long) i * (count - 1) / Math.max(1, indices.length - 1)));
    return indices;
  }

  /** Halfway between two shown neighbors, or the grid's end. */
  private static double border(double[] values, int[] shown, int index, Axis axis) {
    if (shown.length == 1) {
      return index == 0 ? axis.low() : axis.high();
    }
    return (values[shown[Math.max(0, index - 1)]]
            + values[shown[Math.min(shown.length - 1, index)]])
        / 2;
  }

  private static void drawScale(Canvas canvas, Axis axis) {
    double height = (canvas.bottom - canvas.top) / SCALE_STEPS;
    for (int i = 0; i < SCALE_STEPS; i++) {
      String color = color((i + 0.5) / SCALE_STEPS);
      canvas.box(canvas.right + 14, canvas.bottom - (i + 1) * height, 14, height + 0.8, color, "");
    }
    for (double tick : axis.ticks()) {
      canvas.muted(canvas.right + 33, canvas.y(axis, tick) + 4, "start", Axis.label(tick));
    }
  }

  private static String color(double share) {
    double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xFF;
      int to = (RAMP[below + 1] >> shift) & 0xFF;
      mixed |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", mixed);
  }
}
