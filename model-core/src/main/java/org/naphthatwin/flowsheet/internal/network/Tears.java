package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.unit.Guess;
import org.naphthatwin.flowsheet.internal.unit.Streams;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.text.internal.Measure;

/**
 * All that a pass through a flowsheet must guess, as one vector. Each torn stream has its flows,
 * its poison, its pressure and its molar enthalpy without the heats of formation. The units' own
 * guesses follow.
 */
final class Tears {
  /** Of each element that is fed. What is left open is the closure of the whole unit. */
  private static final double ATOM_TOLERANCE = 2e-9;

  private static final double STATE_TOLERANCE = 1e-8;
  private static final double TYPICAL_ENTHALPY = 2e4;
  private static final double LARGEST_FLOW_FACTOR = 3;
  private static final int STATES = 3;

  /**
   * A stream as its taker gets it, and as its maker then gives it.
   *
   * @param firstGuess lets its maker fill in the stream that is found
   */
  record Tear(String name, ProcessStream guessed, ProcessStream found, Runnable firstGuess) {}

  private final List<Tear> tears;
  private final List<Guess> guesses;
  private final Mixture mixture;
  private final Workspace workspace;
  private final ProcessStream[] feeds;

  /** All feeds together, which set the scale of each guess. */
  private final double[] fedFlows;

  private double fedMoles;
  private double fedPoison;
  private final int species;
  private final int stride;

  Tears(
      List<Tear> tears,
      List<Guess> guesses,
      Mixture mixture,
      Workspace workspace,
      ProcessStream[] feeds) {
    this.tears = tears;
    this.guesses = guesses;
    this.mixture = mixture;
    this.workspace = workspace;
    this.feeds = feeds;
    fedFlows = new double[mixture.size()];
    species = mixture.size();
    stride = species + STATES;
  }

  /**
   * What the units guess. A stream of which its maker says nothing is empty, unless it is primed.
   */
  double[] firstGuess(Runnable priming) {
    addUpFeeds();
    ProcessStream feed = feeds[0];
    for (Tear tear : tears) {
      Streams.empty(workspace, tear.guessed(), feed.temperature(), feed.pressure());
      Streams.empty(workspace, tear.found(), feed.temperature(), feed.pressure());
      tear.firstGuess().run();
    }
    priming.run();
    guesses.forEach(guess -> guess.found = guess.first());
    return result();
  }

  void addUpFeeds() {
    Arrays.fill(fedFlows, 0);
    fedMoles = 0;
    fedPoison = 0;
    for (ProcessStream feed : feeds) {
      for (int i = 0; i < species; i++) {
        fedFlows[i] += feed.flows[i];
      }
      fedMoles += feed.molarFlow();
      fedPoison += feed.poisonFlow;
    }
  }

  void apply(double[] guess) {
    for (int t = 0; t < tears.size(); t++) {
      ProcessStream stream = tears.get(t).guessed();
      double idleTemperature = tears.get(t).found().temperature();
      System.arraycopy(guess, t * stride, stream.flows, 0, species);
      stream.poisonFlow = guess[poisonAt(t)];
      double enthalpyFlow =
          total(guess, t) * guess[enthalpyAt(t)] + mixture.formationEnthalpy(stream.flows);
      stream.flashAtEnthalpy(
          workspace.flash(), enthalpyFlow, guess[pressureAt(t)], idleTemperature);
    }
    for (int e = 0; e < guesses.size(); e++) {
      guesses.get(e).assumed = guess[tears.size() * stride + e];
    }
  }

  double[] result() {
    double[] result = new double[tears.size() * stride + guesses.size()];
    for (int t = 0; t < tears.size(); t++) {
      ProcessStream stream = tears.get(t).found();
      System.arraycopy(stream.flows, 0, result, t * stride, species);
      result[poisonAt(t)] = stream.poisonFlow;
      result[pressureAt(t)] = stream.pressure();
      result[enthalpyAt(t)] =
          Mixture.share(
              stream.enthalpyFlow() - mixture.formationEnthalpy(stream.flows), stream.molarFlow());
    }
    for (int e = 0; e < guesses.size(); e++) {
      result[tears.size() * stride + e] = guesses.get(e).found;
    }
    return result;
  }

  /** The worst mismatch, as a multiple of what is tolerated. */
  double error(double[] guess, double[] result) {
    double[] gaps = new double[species];
    double worst = 0;
    for (int at = 0; at < guess.length; at++) {
      double gap = Math.abs(result[at] - guess[at]);
      if (isFlow(at)) {
        gaps[at % stride] += gap;
      } else {
        worst = Math.max(worst, Mixture.share(gap, scale(at, result)) / STATE_TOLERANCE);
      }
    }
    for (int element = 0; element < mixture.elements(); element++) {
      double open = Mixture.share(mixture.atoms(element, gaps), mixture.atoms(element, fedFlows));
      worst = Math.max(worst, open / ATOM_TOLERANCE);
    }
    return worst;
  }

  /** Names the entry that does most for the {@link #error}, with its guess and its result. */
  String worstPlace(double[] guess, double[] result) {
    int worst = 0;
    double most = -1;
    for (int at = 0; at < guess.length; at++) {
      double[] alone = result.clone();
      alone[at] = guess[at];
      double error = error(alone, result);
      if (error > most) {
        worst = at;
        most = error;
      }
    }
    return nameOf(worst)
        + " (guessed "
        + Measure.show(guess[worst])
        + ", found "
        + Measure.show(result[worst])
        + ")";
  }

  private String nameOf(int at) {
    int t = at / stride;
    if (t >= tears.size()) {
      return guesses.get(at - tears.size() * stride).name;
    }
    String what =
        isFlow(at)
            ? "flow of " + mixture.species().get(at % stride).id()
            : at == poisonAt(t) ? "poison" : at == pressureAt(t) ? "pressure" : "molar enthalpy";
    return "the " + what + " of " + tears.get(t).name();
  }

  double[] weights(double[] result) {
    double[] weights = new double[result.length];
    for (int at = 0; at < weights.length; at++) {
      // The flows drive the rest, so they decide the blend.
      weights[at] = Mixture.share(isFlow(at) ? 1 : 0.01, scale(at, result));
    }
    return weights;
  }

  /** Keeps an extrapolated guess physical, and near the result that it came from. */
  void restrain(double[] guess, double[] result) {
    for (int at = 0; at < guess.length; at++) {
      boolean isEnthalpy = at < tears.size() * stride && at == enthalpyAt(at / stride);
      double least =
          isEnthalpy ? result[at] - 0.2 * TYPICAL_ENTHALPY : result[at] / LARGEST_FLOW_FACTOR;
      double most =
          isEnthalpy ? result[at] + 0.2 * TYPICAL_ENTHALPY : result[at] * LARGEST_FLOW_FACTOR;
      // A unit's own guess may be negative, which turns its bounds around.
      boolean turned = at >= tears.size() * stride && result[at] < 0;
      guess[at] = Math.max(turned ? most : least, Math.min(turned ? least : most, guess[at]));
    }
  }

  /** The largest torn flow, over the feed's. */
  double multipleOfFeed(double[] vector) {
    double most = 0;
    for (int t = 0; t < tears.size(); t++) {
      most = Math.max(most, total(vector, t));
    }
    return Mixture.share(most, fedMoles);
  }

  /** Names the species that gain most in a pass, if any gain markedly. */
  Optional<String> buildUp(double[] guess, double[] result) {
    int worst = -1;
    double most = 1e-4 * fedMoles;
    for (int at = 0; at < guess.length; at++) {
      if (isFlow(at) && result[at] - guess[at] > most) {
        worst = at;
        most = result[at] - guess[at];
      }
    }
    if (worst < 0) {
      return Optional.empty();
    }
    int first = worst - worst % stride;
    List<String> gaining = new ArrayList<>();
    double gain = 0;
    for (int i = 0; i < species; i++) {
      if (result[first + i] - guess[first + i] > 0.2 * most) {
        gaining.add(first + i == worst ? 0 : gaining.size(), mixture.species().get(i).id());
        gain += result[first + i] - guess[first + i];
      }
    }
    return Optional.of(
        String.join(", ", gaining)
            + (gaining.size() == 1 ? " builds" : " build")
            + " up in the stream "
            + tears.get(worst / stride).name()
            + " by "
            + Quantity.MOLAR_FLOW.show(gain)
            + "; expected a way out, such as a purge or a bottoms draw");
  }

  private boolean isFlow(int at) {
    return at < tears.size() * stride && at % stride < species;
  }

  private double scale(int at, double[] result) {
    if (isFlow(at)) {
      return Math.sqrt(fedMoles * (result[at] + 0.01 * fedMoles));
    }
    int t = at / stride;
    if (t >= tears.size()) {
      return guesses.get(at - tears.size() * stride).typical;
    }
    if (at != enthalpyAt(t)) {
      return at == poisonAt(t) ? fedPoison : feeds[0].pressure();
    }
    return TYPICAL_ENTHALPY;
  }

  private double total(double[] vector, int tear) {
    double total = 0;
    for (int i = 0; i < species; i++) {
      total += vector[tear * stride + i];
    }
    return total;
  }

  private int poisonAt(int tear) {
    return tear * stride + species;
  }

  private int pressureAt(int tear) {
    return poisonAt(tear) + 1;
  }

  private int enthalpyAt(int tear) {
    return poisonAt(tear) + 2;
  }
}
