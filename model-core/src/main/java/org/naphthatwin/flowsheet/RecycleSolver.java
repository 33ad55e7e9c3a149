package org.naphthatwin.flowsheet;

import java.util.List;
import org.naphthatwin.numerics.SolverException;

/**
 * Repeats a pass through the flowsheet until all its guesses come back, or says why they do not.
 */
final class RecycleSolver {
  static final int MOST_PASSES = 120;

  /** The first passes fill the loops, and say nothing about their slopes. */
  private static final int FILLING_PASSES = 2;

  private static final double MOST_MULTIPLE_OF_FEED = 100;
  private static final int PASSES_BEFORE_RESTART = 15;

  private final Tears tears;
  private final String loops;
  private final Runnable pass;

  /** The names of the recycled streams are for messages. */
  RecycleSolver(Tears tears, List<String> recycles, Runnable pass) {
    this.tears = tears;
    this.pass = pass;
    loops =
        recycles.isEmpty()
            ? "the exchangers do not settle"
            : "the recycle of " + String.join(" and ", recycles) + " does not settle";
  }

  /** Leaves the streams at the answer, and returns the number of passes. */
  int solve() {
    Anderson anderson = new Anderson();
    double[] guess = tears.firstGuess();
    double[] lastGuess = guess;
    double[] result = guess;
    boolean extrapolated = false;
    double best = Double.MAX_VALUE;
    int bestAt = 0;
    for (int count = 1; count <= MOST_PASSES; count++) {
      try {
        tears.apply(guess);
        pass.run();
      } catch (SolverException e) {
        if (!extrapolated) {
          throw count <= 2 * FILLING_PASSES ? e : unsettled(lastGuess, result, e);
        }
        anderson.forget();
        guess = result;
        extrapolated = false;
        continue;
      }
      lastGuess = guess;
      result = tears.result();
      double error = tears.error(guess, result);
      if (error <= 1) {
        return count;
      }
      if (tears.multipleOfFeed(result) > MOST_MULTIPLE_OF_FEED) {
        break;
      }
      if (error < 0.7 * best || count - bestAt > PASSES_BEFORE_RESTART) {
        if (error >= 0.7 * best) {
          anderson.forget();
        }
        best = error;
        bestAt = count;
      }
      extrapolated = count > FILLING_PASSES;
      guess = extrapolated ? anderson.next(guess, result, tears.weights(result)) : result.clone();
      tears.restrain(guess, result);
    }
    throw new SolverException(
        loops
            + tears
                .buildUp(lastGuess, result)
                .map(text -> ": " + text)
                .orElse(" in " + MOST_PASSES + " passes"));
  }

  private SolverException unsettled(double[] guess, double[] result, SolverException cause) {
    return tears
        .buildUp(guess, result)
        .map(
            text ->
                new SolverException(
                    loops + ": " + text + " (stopped by " + cause.getMessage() + ")", cause))
        .orElse(cause);
  }
}
