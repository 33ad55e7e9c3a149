package org.naphthatwin.flowsheet.internal.tower;

/** Leads a solved tower to other goals, in steps as short as it needs. */
final class Continuation {
  private static final int MOST_ATTEMPTS = 30;
  private static final double SHORTEST_STEP = 1.0 / 256;

  private Continuation() {}

  /** If the goals are out of reach, the tower is left at the last answer on the way to them. */
  static boolean follow(InsideOut method, Goal first, Goal second, double tolerance) {
    double firstStart = first.gauge().levelOf(method.stages);
    double secondStart = second.gauge().levelOf(method.stages);
    double reached = 0;
    double step = 1;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && step >= SHORTEST_STEP; attempt++) {
      InsideOut.Mark mark = method.mark();
      double share = Math.min(1, reached + step);
      if (!method.converge(
          first.from(firstStart, share),
          second.from(secondStart, share),
          share == 1 ? tolerance : InsideOut.LOOSE)) {
        method.returnTo(mark);
        step = (share - reached) / 2;
      } else if (share == 1) {
        return true;
      } else {
        reached = share;
        step *= 1.5;
      }
    }
    return false;
  }
}
