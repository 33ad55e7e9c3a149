package org.naphthatwin.flowsheet.internal.network;

import java.util.Arrays;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Anderson;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;

/**
 * Repeats a pass through the flowsheet until all its guesses come back, or says why they do not.
 */
public final class RecycleSolver {
  private static final int MOST_PASSES = 120;

  /** A primed start may be followed by an empty one. */
  public static final int MOST_PASSES_IN_ALL = 2 * MOST_PASSES;

  /** The first passes fill the loops, and say nothing about their slopes. */
  private static final int FILLING_PASSES = 2;

  /** The bundled recycles settle in 10 to 15 passes, of which 2 fill them, so little is lost. */
  private static final int MEMORY = 12;

  private static final double MOST_MULTIPLE_OF_FEED = 100;
  private static final double FULL_MULTIPLE_OF_FEED = 2;
  private static final int PASSES_BEFORE_RESTART = 12;
  private static final int PLAIN_PASSES = 15;

  private final Tears tears;
  private final Priming priming;
  private final String loops;
  private final Runnable pass;
  private final Anderson anderson = new Anderson(MEMORY);
  private int passes;

  /** What the last solve settled at; empty if it failed. */
  private double[] settled = {};

  RecycleSolver(Tears tears, Priming priming, Topology topology, Runnable pass) {
    this.priming = priming;
    this.tears = tears;
    this.pass = pass;
    String what = topology.describeGuesses();
    loops = what + " does not settle";
  }

  /** Leaves the streams at the answer, and returns the number of passes. */
  public int solve() {
    passes = 0;
    settled = new double[0];
    SolverException whenPrimed = null;
    if (priming.isNeeded()) {
      priming.makeUpShortfalls(true);
      try {
        settle(tears.firstGuess(priming::fill), false);
        if (!priming.madeUpShortfall()) {
          return passes;
        }
        Trace.note(
            "recycle", "a fixed flow cannot be kept up, so the loops start again from empty");
      } catch (SolverException e) {
        whenPrimed = e;
        Trace.note("recycle", "the loops start again from empty, since " + e.getMessage());
      } finally {
        priming.makeUpShortfalls(false);
      }
    }
    try {
      settle(tears.firstGuess(() -> {}), false);
      return passes;
    } catch (SolverException e) {
      // A loop that is still filling from empty would be blamed for building up.
      throw whenPrimed == null ? e : whenPrimed;
    }
  }

  /** As {@link #solve}, but from its last answer. That saves passes in a search that began cold. */
  public int solveAgain() {
    if (settled.length > 0 && !priming.madeUpShortfall()) {
      passes = 0;
      tears.addUpFeeds();
      priming.makeUpShortfalls(true);
      try {
        settle(settled, true);
        if (!priming.madeUpShortfall()) {
          return passes;
        }
      } catch (SolverException e) {
        Trace.note("recycle", "the loops start again from cold, since " + e.getMessage());
      } finally {
        priming.makeUpShortfalls(false);
      }
    }
    return solve();
  }

  private void settle(double[] first, boolean warm) {
    if (warm) {
      anderson.keepSlopesOnly();
    } else {
      anderson.forget();
    }
    Drift drift = new Drift();
    double[] guess = first;
    double mostMultiple = MOST_MULTIPLE_OF_FEED + 2 * tears.multipleOfFeed(first);
    double[] lastGuess = guess;
    double[] result = guess;
    boolean extrapolated = false;
    double best = Double.MAX_VALUE;
    int bestAt = 0;
    int plainUntil = warm ? 0 : FILLING_PASSES;
    for (int count = 1; count <= MOST_PASSES; count++) {
      passes++;
      try {
        tears.apply(guess);
        pass.run();
      } catch (SolverException e) {
        if (!extrapolated) {
          throw count <= 2 * FILLING_PASSES ? e : unsettled(first, lastGuess, result, e);
        }
        if (Trace.isOn()) {
          Trace.note(
              "recycle",
              "pass " + count + " fails, and its guess is taken back: " + e.getMessage());
        }
        anderson.forget();
        guess = result;
        extrapolated = false;
        continue;
      }
      lastGuess = guess;
      result = tears.result();
      double error = tears.error(guess, result);
      if (Trace.isOn()) {
        String how = extrapolated ? ", accelerated" : "";
        Trace.iteration("recycle", "pass", count, error, tears.worstPlace(guess, result) + how);
      }
      if (error <= 1) {
        settled = result;
        return;
      }
      if (tears.multipleOfFeed(result) > mostMultiple) {
        break;
      }
      if (error < 0.7 * best || count - bestAt > PASSES_BEFORE_RESTART) {
        if (error >= 0.7 * best) {
          // Plain passes follow the plant's own drift, past an ignition that defeats extrapolation.
          anderson.forget();
          plainUntil = count + PLAIN_PASSES;
        }
        best = error;
        bestAt = Math.max(count, plainUntil);
      }
      extrapolated = count > plainUntil;
      if (extrapolated || count <= FILLING_PASSES) {
        drift.interrupt();
      }
      double[] weights = tears.weights(result);
      guess =
          extrapolated ? anderson.next(guess, result, weights) : drift.next(guess, result, weights);
      extrapolated |= !Arrays.equals(guess, result);
      tears.restrain(guess, result);
    }
    throw tears
        .buildUp(lastGuess, result)
        .map(text -> new SolverException(Problem.Kind.BUILD_UP, loops + ": " + text))
        .orElseGet(() -> new SolverException(loops + " in " + MOST_PASSES + " passes"));
  }

  private SolverException unsettled(
      double[] first, double[] guess, double[] result, SolverException cause) {
    // A loop that is still filling gains too, so only a full one is said to build up.
    return tears
        .buildUp(guess, result)
        .filter(
            text ->
                tears.multipleOfFeed(result) > FULL_MULTIPLE_OF_FEED + tears.multipleOfFeed(first))
        .map(
            text ->
                new SolverException(
                    new Problem(
                        Problem.Kind.BUILD_UP,
                        loops + ": " + text + " (stopped by " + cause.getMessage() + ")"),
                    cause))
        .orElse(cause);
  }
}
