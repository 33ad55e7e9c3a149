package org.naphthatwin.flowsheet.internal.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.targets.Trials.Trial;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;

/** Words a search that failed: how near it came, and what stopped it. */
record Miss(Targets targets, Trials trials, Trial nearest) {
  /**
   * Gives the problem.
   *
   * @param flat for each adjusted value, whether it moves no output there
   * @param obstacle why there is no result just beyond, if there is none
   * @param spent whether the search ran out of trials
   */
  Problem problem(boolean[] flat, Optional<SolverException> obstacle, boolean spent) {
    List<String> asked = new ArrayList<>();
    List<String> reached = new ArrayList<>();
    int worst = 0;
    for (int i = 0; i < targets.goals.size(); i++) {
      Variable output = targets.goals.get(i).output();
      asked.add(output.name() + " = " + output.quantity().show(trials.wanted(i)));
      reached.add(output.quantity().show(nearest.outputs()[i]));
      worst = Math.abs(nearest.misses()[i]) > Math.abs(nearest.misses()[worst]) ? i : worst;
    }
    return new Problem(
        Problem.Kind.TARGET_MISSED,
        "",
        targets.goals.get(worst).output().name(),
        (asked.size() == 1 ? "the target " : "the targets ")
            + String.join(" and ", asked)
            + " cannot be reached: the nearest is "
            + String.join(" and ", reached)
            + ", at "
            + trials.describe(nearest.at())
            + ", where "
            + String.join(", and ", causes(flat, obstacle, spent))
            + warnings());
  }

  private List<String> causes(boolean[] flat, Optional<SolverException> obstacle, boolean spent) {
    List<String> causes = new ArrayList<>();
    boolean one = flat.length == 1;
    for (int j = 0; j < flat.length; j++) {
      Adjusted each = targets.adjusted.get(j);
      double value = nearest.at()[j];
      if (flat[j]) {
        causes.add(each.variable().name() + (one ? " does not move it" : " moves none of them"));
      } else if (value <= each.least() || value >= each.most()) {
        causes.add(
            each.variable().name()
                + " is at the "
                + (value <= each.least() ? "lower" : "upper")
                + " end of its range");
      }
    }
    obstacle.ifPresent(
        failure -> causes.add("a step further has no result (" + failure.getMessage() + ")"));
    if (causes.isEmpty()) {
      causes.add(
          spent
              ? "the search gave up after " + trials.count() + " trials"
              : !one
                  ? "no change brings them nearer together"
                  : "it has its "
                      + (nearest.misses()[0] < 0 ? "highest" : "lowest")
                      + " value and turns back");
    }
    return causes;
  }

  /** A heater at its limit, say, is often the cause behind the cause. */
  private String warnings() {
    List<String> texts = nearest.warnings().stream().map(Problem::text).toList();
    return texts.isEmpty() ? "" : ". At that point: " + String.join(". ", texts);
  }
}
