package org.naphthatwin.workbench.calibration;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.naphthatwin.input.Quantity;

/**
 * Mean absolute errors of one measurement or analysis, in SI, over all rows, suspect ones included.
 *
 * @param count the number of measured values
 * @param fitted the error of the model that was fitted to all rows, which is no prediction
 * @param worst the largest error among the interleaved predictions
 */
public record Score(
    String name,
    Quantity quantity,
    int count,
    double fitted,
    HeldOut interleaved,
    double worst,
    HeldOut forward) {

  static List<Score> of(List<Prediction> predictions) {
    return byGroup(predictions).stream().map(Score::ofGroup).toList();
  }

  static Collection<List<Prediction>> byGroup(List<Prediction> predictions) {
    return predictions.stream()
        .collect(Collectors.groupingBy(Prediction::group, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Score ofGroup(List<Prediction> group) {
    return new Score(
        group.get(0).group(),
        group.get(0).quantity().difference(),
        group.size(),
        meanError(group, Prediction::fitted),
        meanErrors(group, Prediction::interleaved),
        errors(group, each -> each.interleaved().model()).max().orElse(Double.NaN),
        meanErrors(group, Prediction::forward));
  }

  private static HeldOut meanErrors(List<Prediction> group, Function<Prediction, HeldOut> scheme) {
    return new HeldOut(
        meanError(group, each -> scheme.apply(each).model()),
        meanError(group, each -> scheme.apply(each).shift()),
        meanError(group, each -> scheme.apply(each).mean()));
  }

  private static double meanError(List<Prediction> group, ToDoubleFunction<Prediction> value) {
    return errors(group, value).average().orElse(Double.NaN);
  }

  private static DoubleStream errors(List<Prediction> group, ToDoubleFunction<Prediction> value) {
    return group.stream()
        .mapToDouble(each -> Math.abs(value.applyAsDouble(each) - each.measured()))
        .filter(error -> !Double.isNaN(error));
  }
}
