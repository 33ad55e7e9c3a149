package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;

/** The order of flow, the recycles, and an order of solving with few torn streams. Immutable. */
public final class Topology {
  /**
   * One piece of a pass through the flowsheet. An exchanger has two, since its cold side comes
   * before the reactor and its hot side after.
   *
   * @param needs the streams that must be known first
   */
  record Step(Layout.Equipment unit, boolean coldSide, List<String> needs, List<String> gives) {}

  /** In the order of flow. */
  public final List<Layout.Equipment> units;

  /** The streams that run against the order of flow. */
  public final List<String> recycles = new ArrayList<>();

  /** In the order of solving. */
  final List<Step> steps = new ArrayList<>();

  /** The streams that are guessed, and needed before they are made. */
  final List<String> tears = new ArrayList<>();

  /** The steps before this one depend on no guess. */
  final int firstRepeated;

  private final Map<String, Step> takers = new HashMap<>();
  private final List<Step> inFlowOrder = new ArrayList<>();

  public Topology(List<Layout.Equipment> written, Node section) {
    written.forEach(this::addSteps);
    follow(Units.FEED, new HashSet<>());
    units = inFlowOrder.stream().map(Step::unit).distinct().toList();
    for (Layout.Equipment unit : written) {
      if (!unit.inlets().stream().allMatch(inlet -> inFlowOrder.contains(takers.get(inlet)))) {
        throw section.get(unit.name()).error("nothing from the feed reaches " + unit.name());
      }
    }
    Set<String> known = new HashSet<>(List.of(Units.FEED));
    advance(known, steps);
    int unguessed = 0;
    while (unguessed < steps.size() && !steps.get(unguessed).coldSide()) {
      unguessed++;
    }
    firstRepeated = unguessed;
    while (steps.size() < inFlowOrder.size()) {
      String tear = bestTear(known);
      tears.add(tear);
      known.add(tear);
      advance(known, steps);
    }
  }

  private void addSteps(Layout.Equipment unit) {
    List<String> in = unit.inlets();
    List<String> out = unit.outlets();
    if (UnitType.EXCHANGER.describes(unit)) {
      takers.put(in.get(0), new Step(unit, true, in.subList(0, 1), out.subList(0, 1)));
      takers.put(in.get(1), new Step(unit, false, in, out.subList(1, 2)));
    } else {
      in.forEach(inlet -> takers.put(inlet, new Step(unit, false, in, out)));
    }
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
    for (Step step : inFlowOrder) {
      for (String stream : step.gives()) {
        if (!known.contains(stream) && leadsTo(stream, stream, new HashSet<>())) {
          Set<String> guessed = new HashSet<>(known);
          guessed.add(stream);
          List<Step> done = new ArrayList<>(steps);
          advance(guessed, done);
          if (done.size() > most) {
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
