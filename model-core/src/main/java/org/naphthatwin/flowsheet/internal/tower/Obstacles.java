package org.naphthatwin.flowsheet.internal.tower;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;

/**
 * Says why a tower has no answer, and which key to change. The order of the tests matters, since a
 * tower near its critical point can also lose its vapor.
 */
final class Obstacles {
  /** A top colder than this, in K, is mostly gas. */
  private static final double GAS_AT_TOP = 215;

  /** A flow below this share of the largest is on its way to nothing. */
  private static final double VANISHING = 0.04;

  /** Phases whose Z are nearer than this are about to become one. */
  private static final double NEAR_CRITICAL = 2;

  private static final double TRICKLE = 1e-4;

  /** A residual that a loose answer on the way cannot explain. */
  static final double MISSED = 10 * InsideOut.LOOSE;

  private final String name;
  private final InsideOut method;
  private final Stages stages;
  private final Specification first;
  private final Specification second;

  Obstacles(String name, InsideOut method, Specification first, Specification second) {
    this.name = name;
    this.method = method;
    this.first = first;
    this.second = second;
    stages = method.stages;
  }

  static Goal trickle(Flow vanishing) {
    return Goal.of(Gauge.shareOfFeed(vanishing), TRICKLE);
  }

  /** For a tower that solves at no reflux at all. */
  Problem withoutAnswer(Sketch sketch) {
    if (sketch.temperature(0) < GAS_AT_TOP) {
      return gasAtTop();
    }
    if (method.onePhaseStage >= 0) {
      return onePhase(method.onePhaseStage);
    }
    return new Problem(
        Problem.Kind.NOT_CONVERGED,
        name,
        "",
        name + ": found no answer for " + stated(first) + " and " + stated(second));
  }

  /** For a tower that stands at the nearest answer that was found. It may be moved nearer. */
  Problem beyondNearest() {
    if (stages.temperature(0) < GAS_AT_TOP && splitting().role() == Specification.Role.DRAW) {
      return gasAtTop();
    }
    for (int j = stages.count - 1; j >= 0; j--) {
      if (stages.fits[j].contrast < NEAR_CRITICAL) {
        return onePhase(j);
      }
    }
    int dry = Stages.least(stages.liquidTotal, 1, stages.count - 1);
    int still = Stages.least(stages.vaporTotal, 1, stages.count);
    double liquidLeft = stages.liquidTotal[dry] / Stages.most(stages.vaporTotal);
    double vaporLeft = stages.vaporTotal[still] / Stages.most(stages.vaporTotal);
    if (first.setsTraffic() && first.goal().residual(stages) > MISSED) {
      if (liquidLeft < Math.min(VANISHING, vaporLeft)) {
        boolean drawn = stages.task.shape.hasSide() && dry >= stages.task.shape.sideStage();
        return impossible(
            first.key(),
            "stage "
                + (dry + 1)
                + " runs out of liquid; "
                + (drawn ? "lower the side draw, or " : "")
                + raiseTraffic(Flow.liquid(dry, Flow.MOLES)));
      }
      if (vaporLeft < VANISHING) {
        return impossible(
            first.key(),
            "no vapor rises from stage "
                + (still + 1)
                + ", since the feed brings more heat than the top removes; cool the feed, or "
                + raiseTraffic(Flow.vapor(still, Flow.MOLES)));
      }
    }
    return outOfReach();
  }

  /** Finds the least traffic by specifying the vanishing flow in its place. */
  private String raiseTraffic(Flow vanishing) {
    Continuation.follow(method, trickle(vanishing), second.goal(), InsideOut.LOOSE);
    return "raise " + first.key() + " from " + shown(first) + " to more than " + reached(first);
  }

  private Problem outOfReach() {
    List<Specification> missed = new ArrayList<>();
    for (Specification one : List.of(second, first)) {
      if (Math.abs(one.goal().residual(stages)) > MISSED) {
        missed.add(one);
      }
    }
    String both = stated(first) + " and " + stated(second);
    if (missed.isEmpty()) {
      return new Problem(
          Problem.Kind.NOT_CONVERGED, name, "", name + ": the stages do not settle at " + both);
    }
    return impossible(
        missed.get(0).key(),
        "found no way to hold both "
            + both
            + "; the nearest answer has "
            + String.join(
                " and ", missed.stream().map(one -> one.key() + " " + reached(one)).toList()));
  }

  private Problem gasAtTop() {
    if (!stages.task.shape.partialCondenser()) {
      return impossible(
          "",
          "the top holds gas that cannot condense at "
              + Quantity.PRESSURE.show(stages.task.pressure(0))
              + "; expected 'condenser: partial', or a stabilizer before this tower");
    }
    return impossible(
        splitting().key(),
        "at "
            + stated(splitting())
            + " the top is little more than the feed's gas, and gives no reflux; raise the"
            + " distillate");
  }

  private Problem onePhase(int stage) {
    return impossible(
        "P",
        "stage "
            + (stage + 1)
            + " is at or past its critical point at "
            + Quantity.PRESSURE.show(stages.task.pressure(stage))
            + ", and has only one phase; lower P");
  }

  private Specification splitting() {
    return first.setsTraffic() ? second : first;
  }

  private Problem impossible(String key, String cause) {
    return new Problem(
        Problem.Kind.IMPOSSIBLE_SPLIT,
        name,
        key.isEmpty() ? "" : name + "." + key,
        name + ": impossible split: " + cause);
  }

  private String reached(Specification one) {
    return one.shown().apply(one.gauge().read(stages));
  }

  private static String shown(Specification one) {
    return one.shown().apply(one.value());
  }

  private static String stated(Specification one) {
    return one.key() + " " + shown(one);
  }
}
