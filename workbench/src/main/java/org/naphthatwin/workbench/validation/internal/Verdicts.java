package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.validation.internal.Contender.Role;

/** Says in words which targets a comparison meets, and to whom it loses. */
record Verdicts(Comparison comparison) {
  /** Errors closer than this share of each other are a draw. */
  private static final double DRAW = 1e-3;

  List<String> sentences() {
    return Stream.of(targets(), losses(), gaps()).flatMap(List::stream).toList();
  }

  /** A naive guess is a prediction, so it meets our predictions; the paper's fits meet our fit. */
  boolean losesTo(Contender rival, String measurement) {
    boolean isOurs = rival.role() == Role.OURS || rival.role() == Role.CROSS_VALIDATED;
    return !isOurs
        && meanError(rival, measurement) < (1 - DRAW) * meanError(against(rival), measurement);
  }

  private Contender against(Contender rival) {
    return rival.role().isNaive() ? comparison.judged() : comparison.ours();
  }

  private double meanError(Contender contender, String measurement) {
    return comparison.errors(contender, measurement).mean();
  }

  private List<String> targets() {
    List<String> sentences = new ArrayList<>();
    for (boolean met : new boolean[] {true, false}) {
      List<String> judged =
          comparison.targets().stream()
              .filter(target -> comparison.isMet(target) == met)
              .map(this::describe)
              .toList();
      if (!judged.isEmpty()) {
        sentences.add(
            (met ? "Targets met" : "Targets MISSED")
                + (" ("
                    + comparison.judged().kind().word()
                    + "): "
                    + String.join("; ", judged)
                    + "."));
      }
    }
    return sentences;
  }

  private String describe(Target target) {
    Quantity quantity = comparison.errorQuantity(target.measurement());
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(target.mean())) {
      bounds.add("mean " + quantity.show(target.mean()));
    }
    if (Double.isFinite(target.worst())) {
      bounds.add("worst " + quantity.show(target.worst()));
    }
    return target.measurement() + " " + String.join(", ", bounds);
  }

  private List<String> losses() {
    List<String> sentences = new ArrayList<>();
    for (Contender rival : comparison.contenders()) {
      List<String> lost =
          comparison.measurements().stream()
              .filter(measurement -> losesTo(rival, measurement))
              .map(measurement -> describeLoss(rival, measurement))
              .toList();
      if (!lost.isEmpty()) {
        sentences.add("We lose to " + rival.role().phrase + " on " + String.join(", ", lost) + ".");
      }
    }
    return sentences;
  }

  private String describeLoss(Contender rival, String measurement) {
    Quantity quantity = comparison.errorQuantity(measurement);
    return (measurement + " (" + shown(meanError(against(rival), measurement), quantity))
        + (" against " + shown(meanError(rival, measurement), quantity) + ")");
  }

  private List<String> gaps() {
    List<String> sentences = new ArrayList<>();
    for (Contender contender : comparison.contenders()) {
      int missing = comparison.data().size() - contender.errors(comparison.data()).count();
      if (missing > 0) {
        sentences.add(
            ("'" + contender.role().heading + "' has no value for " + missing + " of the ")
                + (comparison.data().size() + " numbers; its errors leave them out."));
      }
    }
    return sentences;
  }

  /** In the plant's unit, with two decimals, or three if it is small. */
  static String shown(double value, Quantity quantity) {
    return amount(value, quantity).text();
  }

  static Amount amount(double value, Quantity quantity) {
    double number = quantity.display().fromSi(value);
    int decimals = Math.abs(number) < 0.0995 && number != 0 ? 3 : 2;
    return new Amount(value, quantity, Rounding.decimals(decimals).orDash());
  }
}
