package org.naphthatwin.bench;

import java.util.List;
import java.util.Locale;
import org.naphthatwin.model.Model;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

/** Runs 100,000 seeded operating points, or the number given, over all bundled cases. */
public final class RobustnessMeasurement {
  // A scheme's point costs as much as tens of a once-through case's.
  private static final int ONCE_THROUGH_WEIGHT = 10;

  private RobustnessMeasurement() {}

  public static void main(String[] args) {
    int total = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
    List<Model> models =
        BundledCases.names().stream().map(name -> Case.load(name).model()).toList();
    int weights = models.stream().mapToInt(RobustnessMeasurement::weight).sum();
    int faults =
        models.parallelStream()
            .mapToInt(model -> report(model, (total * weight(model) + weights - 1) / weights))
            .sum();
    System.exit(faults == 0 ? 0 : 1);
  }

  private static int weight(Model model) {
    return model.hasDynamicForm() || model.layout().beds().isEmpty() ? ONCE_THROUGH_WEIGHT : 1;
  }

  private static int report(Model model, int count) {
    return report(model, "near", OperatingPoints.run(model, OperatingPoints.NEAR, count / 2, 1))
        + report(model, "far", OperatingPoints.run(model, OperatingPoints.FAR, count / 2, 2));
  }

  private static int report(Model model, String reach, OperatingPoints.Outcome outcome) {
    System.out.printf(
        Locale.ROOT,
        "%-20s %-4s %6d results, %5d physical refusals, %d faults%n",
        model.name(),
        reach,
        outcome.results(),
        outcome.refusals().size(),
        outcome.faults().size());
    outcome.faults().stream().limit(5).forEach(System.out::println);
    return outcome.faults().size();
  }
}
