package org.naphthatwin.fmu.cosim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.text.internal.Measure;

/**
 * Members that advance together: a single one, or those of a loop. A loop's step is repeated, by
 * rolling back, until the inputs that run against the members' order agree with their sources.
 */
final class Block {
  /** How loops are closed. Without iteration, a torn input lags by one step. */
  record Settings(boolean iterate, double tolerance, int iterations) {
    static Settings read(Node loops) {
      loops.allowKeys("iterate", "tolerance", "iterations");
      return new Settings(
          loops.find("iterate").map(Node::flag).orElse(true),
          loops.value("tolerance", Quantity.DIMENSIONLESS, 1e-14, 0.1, 1e-6),
          loops.find("iterations").map(node -> node.integer(1, 10_000)).orElse(100));
    }
  }

  // A trace is judged against this share of the largest torn value in its unit.
  private static final double TRACE = 1e-3;

  private final List<Member> members;
  private final Settings settings;
  private final List<Inlet> direct = new ArrayList<>();
  private final List<Inlet> torn = new ArrayList<>();
  private final Map<Pin, Double> lastGiven = new HashMap<>();

  private Block(List<Member> members, List<Inlet> inlets, Settings settings) {
    this.members = members;
    this.settings = settings;
    for (Inlet inlet : inlets) {
      int position = members.indexOf(inlet.pin().member());
      if (position >= 0) {
        boolean runsBack =
            inlet.wires().stream().anyMatch(w -> members.indexOf(w.source().member()) >= position);
        (runsBack ? torn : direct).add(inlet);
      }
    }
  }

  /** The blocks of a system, each after all that feed it. A loop keeps the order of the file. */
  static List<Block> inOrder(List<Member> members, List<Inlet> inlets, Settings settings) {
    Map<Member, Set<Member>> upstream = new HashMap<>();
    members.forEach(member -> upstream.put(member, upstream(member, inlets)));
    // Members of one loop have the same set, and a feeder's is a strict subset.
    List<Set<Member>> groups =
        members.stream()
            .map(upstream::get)
            .distinct()
            .sorted((a, b) -> Integer.compare(a.size(), b.size()))
            .toList();
    return groups.stream()
        .map(group -> members.stream().filter(m -> group.equals(upstream.get(m))).toList())
        .map(together -> new Block(together, inlets, settings))
        .toList();
  }

  /** The member and all that it depends on. */
  private static Set<Member> upstream(Member member, List<Inlet> inlets) {
    Set<Member> found = new HashSet<>();
    Deque<Member> open = new ArrayDeque<>(List.of(member));
    while (!open.isEmpty()) {
      Member next = open.pop();
      if (found.add(next)) {
        inlets.stream()
            .filter(inlet -> inlet.pin().member().equals(next))
            .forEach(inlet -> inlet.wires().forEach(wire -> open.add(wire.source().member())));
      }
    }
    return found;
  }

  /** The members that will be rolled back. */
  List<Member> iterated() {
    return torn.isEmpty() || !settings.iterate ? List.of() : members;
  }

  /** The members that ended the simulation in the last step. */
  List<Member> ended() {
    return members.stream().filter(member -> member.endedAt().isPresent()).toList();
  }

  /** Makes the initial values consistent. Without iteration, a torn input keeps its first guess. */
  void initialize() {
    double[] guess = torn.stream().mapToDouble(this::firstGuess).toArray();
    if (iterated().isEmpty()) {
      pass(guess, member -> {}, false);
    } else {
      converge(guess, member -> {}, member -> {});
    }
  }

  /** The input's own value, unless that is a placeholder and its sources can answer already. */
  private double firstGuess(Inlet inlet) {
    boolean ask =
        inlet.hasPlaceholder()
            && inlet.wires().stream().noneMatch(wire -> hasPlaceholder(wire.source().member()));
    double guess = ask ? inlet.demand() : inlet.ownValueInRange();
    return inlet.pin().port().admits(guess) ? guess : inlet.ownValueInRange();
  }

  private boolean hasPlaceholder(Member member) {
    return Stream.concat(direct.stream(), torn.stream())
        .anyMatch(inlet -> inlet.pin().member().equals(member) && inlet.hasPlaceholder());
  }

  /** Advances by one step, and gives the number of passes that it took. */
  int step(double from, double seconds) {
    Consumer<Member> advance = member -> member.step(from, seconds);
    // Read first: FMI 2 allows no reading between setting a value and the step.
    double[] guess = demands();
    members.forEach(Member::sendOwnValues);
    if (iterated().isEmpty()) {
      pass(guess, advance, false);
      return 1;
    }
    members.forEach(Member::save);
    return converge(guess, advance, Member::rollBack);
  }

  private int converge(double[] start, Consumer<Member> advance, Consumer<Member> undo) {
    Wegstein acceleration = new Wegstein();
    double[] guess = start;
    boolean sparing = true;
    for (int passes = 1; ; passes++) {
      boolean spared = pass(guess, advance, sparing);
      double[] result = demands();
      int worst = worstUnconverged(guess, result);
      if (worst < 0 && !spared) {
        return passes;
      }
      // A value that stays out of range is the loop's answer, for its unit to take or refuse.
      sparing &= worst >= 0;
      if (worst >= 0 && passes >= settings.iterations) {
        throw new SolverException(
            "the loop did not converge in "
                + passes
                + " passes: "
                + torn.get(worst).pin().name()
                + " was given "
                + Measure.show(guess[worst])
                + " and came back as "
                + Measure.show(result[worst])
                + ". Does the recycle have a purge?");
      }
      if (spared) {
        // This result is not that of its guess, so it tells no slope.
        acceleration = new Wegstein();
        guess = result.clone();
      } else {
        guess = acceleration.next(guess, result);
      }
      for (int i = 0; i < guess.length; i++) {
        Port port = torn.get(i).pin().port();
        if (port.type() != Port.Type.REAL || guess[i] < port.min() || guess[i] > port.max()) {
          guess[i] = result[i];
        }
      }
      members.forEach(undo);
    }
  }

  /**
   * Takes the members in turn, and tells whether an input was spared a value.
   *
   * @param sparing whether an input keeps its last value in place of a trial out of its range
   */
  private boolean pass(double[] guess, Consumer<Member> advance, boolean sparing) {
    boolean spared = false;
    for (int i = 0; i < guess.length; i++) {
      spared |= offer(torn.get(i), guess[i], sparing);
    }
    for (Member member : members) {
      for (Inlet inlet : direct) {
        if (inlet.pin().member().equals(member)) {
          spared |= offer(inlet, inlet.demand(), sparing);
        }
      }
      advance.accept(member);
    }
    return spared;
  }

  private boolean offer(Inlet inlet, double value, boolean sparing) {
    boolean spared = sparing && !inlet.pin().port().admits(value);
    if (!spared) {
      lastGiven.put(inlet.pin(), value);
    }
    inlet.set(lastGiven.computeIfAbsent(inlet.pin(), pin -> inlet.ownValueInRange()));
    return spared;
  }

  private double[] demands() {
    return torn.stream().mapToDouble(Inlet::demand).toArray();
  }

  /** The torn input that misses its tolerance by most, or -1. */
  private int worstUnconverged(double[] guess, double[] result) {
    Map<PortUnit, Double> largest = new HashMap<>();
    for (int i = 0; i < guess.length; i++) {
      largest.merge(torn.get(i).pin().port().unit(), Math.abs(result[i]), Math::max);
    }
    int worst = -1;
    double worstError = settings.tolerance;
    for (int i = 0; i < guess.length; i++) {
      double floor = TRACE * largest.getOrDefault(torn.get(i).pin().port().unit(), 0.0);
      double size = Math.max(Math.abs(result[i]), Math.max(floor, 1e-9));
      double error = Math.abs(result[i] - guess[i]) / size;
      if (error > worstError) {
        worst = i;
        worstError = error;
      }
    }
    return worst;
  }
}
