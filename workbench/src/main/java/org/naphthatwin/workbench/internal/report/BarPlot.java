package org.naphthatwin.workbench.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.naphthatwin.workbench.internal.Numbers;

/** Horizontal bars from zero: a group for each category, and in it a bar for each series. */
public final class BarPlot implements Plot {
  private static final int LONGEST_LABEL = 36;

  private final String title;
  private final String valueLabel;
  private final List<String> categories;
  private final List<Canvas.Key> keys = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  public BarPlot(String title, String valueLabel, List<String> categories) {
    this.title = title;
    this.valueLabel = valueLabel;
    this.categories = List.copyOf(categories);
  }

  /** One value for each category. An empty name stays out of the legend. */
  public BarPlot series(String name, double[] values) {
    if (values.length != categories.size()) {
      throw new IllegalArgumentException(name + ": " + values.length + " values for " + categories);
    }
    keys.add(new Canvas.Key(name, Canvas.color(keys.size()), false, false));
    this.values.add(values.clone());
    return this;
  }

  @Override
  public String svg() {
    Axis axis =
        Axis.over(
            DoubleStream.concat(
                DoubleStream.of(0), values.stream().flatMapToDouble(Arrays::stream)),
            0.05);
    int letters = categories.stream().mapToInt(String::length).max().orElse(0);
    double bar = Math.max(6, Math.min(16, 200.0 / Math.max(1, categories.size() * values.size())));
    double group = Math.max(15, bar * values.size() + 5);
    Canvas canvas =
        new Canvas(
            title,
            keys.stream().filter(key -> !key.name().isEmpty()).toList(),
            24 + Canvas.LETTER * Math.min(letters, LONGEST_LABEL),
            22,
            group * categories.size() + 4);
    canvas.xAxis(axis, valueLabel);
    double zero = canvas.x(axis, 0);
    for (int i = 0; i < categories.size(); i++) {
      double middle = canvas.top + group * (i + 0.5);
      canvas.text(
          canvas.left - 7, middle + 4, "end", "", Canvas.fit(categories.get(i), LONGEST_LABEL));
      for (int j = 0; j < values.size(); j++) {
        double value = values.get(j)[i];
        if (Double.isFinite(value)) {
          double end = canvas.x(axis, value);
          canvas.box(
              Math.min(zero, end),
              middle + bar * (j - values.size() / 2.0),
              Math.abs(end - zero),
              bar - 0.5,
              keys.get(j).color(),
              categories.get(i) + " " + keys.get(j).name() + ": " + Numbers.brief(value));
        }
      }
    }
    canvas.line(zero, canvas.top, zero, canvas.bottom, Canvas.MUTED, 1, false);
    return canvas.finish();
  }
}
