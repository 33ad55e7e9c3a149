package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.flowsheet.internal.unit.FlashDrum;
import org.naphthatwin.flowsheet.internal.unit.Side;
import org.naphthatwin.flowsheet.internal.unit.Splitter;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;

/** The order of flow, the recycles, and an order of solving with few torn streams. Immutable. */
public final class Topology {
  /**
   * One piece of a pass through the flowsheet: a unit, or one side of it.
   *
   * @param guessed what it assumes besides its streams; empty if nothing
   * @param needs the streams that must be known first
   */
  record Step(
      Layout.Equipment unit, int side, String guessed, List<String> needs, List<String> gives) {}

  /** The streams that come from outside. Recycles are told from the first one's path. */
  public final List<String> feeds;

  /** In the order of flow. */
  public final List<Layout.Equipment> units;

  /** The streams that run against the order of flow. */
  public final List<String> recycles = new ArrayList<>();

  /** In the order of solving. */
  final List<Step> steps = new ArrayList<>();

  /** The streams that are guessed, and needed before they are made. */
  final List<String> tears = new ArrayList<>();

  /** The tears at a splitter that are filled before the first pass, and whether each is a gas. */
  final Map<String, Boolean> primed = new LinkedHashMap<>();

  /** The steps before this one depend on no guess. */
  final int firstRepeated;

  private final Map<String, Step> takers = new HashMap<>();
  private final List<Step> inFlowOrder = new ArrayList<>();

  public Topology(List<Layout.Equipment> written, Node section, List<String> feeds) {
    this.feeds = List.copyOf(feeds);
    written.forEach(this::addSteps);
    feeds.forEach(feed -> follow(feed, new HashSet<>()));
    units = inFlowOrder.stream().map(Step::unit).distinct().toList();
    for (Layout.Equipment unit : written) {
      if (!unit.inlets().stream().allMatch(inlet -> inFlowOrder.contains(takers.get(inlet)))) {
        throw section.get(unit.name()).error("nothing from the feed reaches " + unit.name());
      }
    }
    Set<String> known = new HashSet<>(feeds);
    advance(known, steps);
    int unguessed = 0;
    while (unguessed < steps.size() && !guesses(steps.get(unguessed).unit())) {
      unguessed++;
    }
    firstRepeated = unguessed;
    for (Step step : inFlowOrder) {
      if (step.unit().type().equals(Splitter.TYPE.word())) {
        boolean gas = isGas(step.needs().get(0));
        for (String outlet : step.gives()) {
          boolean fixed = Splitter.fixesFlow(section.get(step.unit().name()), outlet);
          if ((gas || fixed) && leadsTo(outlet, outlet, new HashSet<>())) {
            primed.put(outlet, gas);
          }
        }
      }
    }
    tears.addAll(primed.keySet());
    known.addAll(tears);
    advance(known, steps);
    while (steps.size() < inFlowOrder.size()) {
      String tear = bestTear(known);
      tears.add(tear);
      known.add(tear);
      advance(known, steps);
    }
  }

  /** What a pass must guess, for messages: "the recycle of a and b", or "the duty of c". */
  String describeGuesses() {
    if (!recycles.isEmpty()) {
      return "the recycle of " + String.join(" and ", recycles);
    }
    Map<String, List<String>> guessers = new LinkedHashMap<>();
    for (Step step : inFlowOrder) {
      if (!step.guessed().isEmpty()) {
        guessers.computeIfAbsent(step.guessed(), what -> new ArrayList<>()).add(step.unit().name());
      }
    }
    List<String> parts = new ArrayList<>();
    guessers.forEach(
        (what, names) -> parts.add("the " + what + " of " + String.join(" and ", names)));
    return parts.isEmpty()
        ? "the stream " + String.join(" and ", tears)
        : String.join(" and ", parts);
  }

  /**
   * Then every side of it is repeated, since any may be the one that finds what another assumes.
   */
  private static boolean guesses(Layout.Equipment unit) {
    return UnitTypes.of(unit).sides().stream().anyMatch(side -> !side.guessed().isEmpty());
  }

  private void addSteps(Layout.Equipment unit) {
    List<String> in = unit.inlets();
    List<String> out = unit.outlets();
    List<Side> sides = UnitTypes.of(unit).sides();
    if (sides.isEmpty()) {
      in.forEach(inlet -> takers.put(inlet, new Step(unit, 0, "", in, out)));
    }
    for (int k = 0; k < sides.size(); k++) {
      List<String> needs = new ArrayList<>(List.of(in.get(k)));
      sides.get(k).alsoNeeds().forEach(other -> needs.add(in.get(other)));
      takers.put(in.get(k), new Step(unit, k, sides.get(k).guessed(), needs, List.of(out.get(k))));
    }
  }

  /** Whether a stream is a drum's vapor, which only units of one inlet have handled since. */
  private boolean isGas(String stream) {
    for (Step step : inFlowOrder) {
      if (step.gives().contains(stream)) {
        return step.unit().type().equals(FlashDrum.TYPE.word())
            ? step.gives().indexOf(stream) == 0
            : step.needs().size() == 1 && isGas(step.needs().get(0));
      }
    }
    return false;
  }

  /** A depth-first search, in which a stream that returns to the present path is a recycle. */
  private void follow(String stream, Set<Step> path) {
    Step step = takers.get(stream);
    if (step == null || inFlowOrder.contains(step)) {
      return;
    }
    if (!path.add(step)) {
      recycles.add(stream);
      return;
    }
    for (int k = step.gives().size() - 1; k >= 0; k--) {
      follow(step.gives().get(k), path);
    }
    path.remove(step);
    inFlowOrder.add(0, step);
  }

  /** Appends every step that can be done. */
  private void advance(Set<String> known, List<Step> done) {
    for (int before = -1; before < done.size(); ) {
      before = done.size();
      for (Step step : inFlowOrder) {
        if (known.containsAll(step.needs()) && !done.contains(step)) {
          done.add(step);
          known.addAll(step.gives());
        }
      }
    }
  }

  /** The first stream of a loop among those whose guess lets the most steps be done. */
  private String bestTear(Set<String> known) {
    String best = "";
    int most = -1;
    boolean feedsEnterApart =
        feeds.size() > 1 && inFlowOrder.stream().noneMatch(step -> step.needs().containsAll(feeds));
    for (Step step : inFlowOrder) {
      for (String stream : step.gives()) {
        if (!known.contains(stream) && leadsTo(stream, stream, new HashSet<>())) {
          Set<String> guessed = new HashSet<>(known);
          guessed.add(stream);
          List<Step> done = new ArrayList<>(steps);
          advance(guessed, done);
          // An empty guess of the joined charge would send a later feed round the loop alone.
          boolean preferred = feedsEnterApart && recycles.contains(stream);
          if (done.size() > most || (done.size() == most && preferred)) {
            best = stream;
            most = done.size();
          }
        }
      }
    }
    return best;
  }

  private boolean leadsTo(String from, String target, Set<String> seen) {
    for (Step step : inFlowOrder) {
      if (step.needs().contains(from)) {
        for (String next : step.gives()) {
          if (next.equals(target) || (seen.add(next) && leadsTo(next, target, seen))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
