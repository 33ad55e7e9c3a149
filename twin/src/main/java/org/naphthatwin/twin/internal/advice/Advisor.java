package org.naphthatwin.twin.internal.advice;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Unit;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.twin.internal.Mode;
import org.naphthatwin.twin.internal.ModelPoints;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Answer;
import org.naphthatwin.twin.internal.point.Call;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.thread.ModelThread;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.study.Objective;
import org.naphthatwin.workbench.study.Optimizer;
import org.naphthatwin.workbench.study.Optimum;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.internal.Arguments;

/**
 * The commands {@code Twin.WhatIf}, {@code Twin.Compare} and {@code Twin.Optimize}. Each copies the
 * present inputs and estimates, and then works on a steady model of its own, on the caller's
 * thread.
 */
public final class Advisor {
  private static final int MOST_AT_ONCE = 2;
  private static final String UNITS = "In the units of the points Model.*";

  private final Points points;
  private final ModelThread thread;
  private final Mode mode;
  private final Case plant;
  private final Semaphore workers = new Semaphore(MOST_AT_ONCE);

  private Advisor(Points points, ModelThread thread, Mode mode, Case plant) {
    this.points = points;
    this.thread = thread;
    this.mode = mode;
    this.plant = plant;
  }

  /** Adds the commands to a twin that is being built. */
  public static void addTo(Parts parts, Mode mode, Case plant) {
    Advisor advisor = new Advisor(parts.points(), parts.thread(), mode, plant);
    parts
        .commands()
        .add(
            Command.named("Twin.WhatIf", Role.VIEWER, "Where the plant would settle after changes")
                .takes("names", Type.TEXTS, "What to change, such as feed.T or feed.LHSV")
                .takes("values", Type.NUMBERS, UNITS)
                .gives("variables", Type.TEXTS, "The inputs and outputs")
                .gives("results", Type.NUMBERS, UNITS)
                .advises(advisor.limited(advisor::whatIf)));
    parts
        .commands()
        .add(
            Command.named(
                    "Twin.Compare",
                    Role.VIEWER,
                    "The steady state before and after changes, from one moment")
                .takes("names", Type.TEXTS, "What to set, such as feed.T or feed.LHSV")
                .takes("values", Type.NUMBERS, UNITS)
                .takes("movedNames", Type.TEXTS, "What to move from its value of that moment")
                .takes("moves", Type.NUMBERS, "By how much. " + UNITS)
                .gives("moment", Type.TEXT, "When the inputs were taken, in UTC")
                .gives("variables", Type.TEXTS, "The inputs and outputs")
                .gives("before", Type.NUMBERS, UNITS)
                .gives("after", Type.NUMBERS, UNITS)
                .gives("grades", Type.TEXTS, "Of each variable then: good, uncertain or bad")
                .gives("qualities", Type.TEXTS, "The same in words, such as stale")
                .gives("estimated", Type.TEXTS, "What was taken from tracking's estimates")
                .gives("estimates", Type.NUMBERS, UNITS)
                .answersSlowly(advisor.limited(advisor::compare)));
    parts
        .commands()
        .add(
            Command.named("Twin.Optimize", Role.OPERATOR, "The best settings within some limits")
                .takes(
                    "objective",
                    Type.TEXT,
                    "RON, RON+yield, octane-barrels, or a variable; -variable minimizes")
                .takes("names", Type.TEXTS, "The inputs to move, and the outputs to limit")
                .takes("lows", Type.NUMBERS, UNITS)
                .takes("highs", Type.NUMBERS, UNITS)
                .gives("feasible", Type.BOOLEAN, "Whether all limits are met")
                .gives("summary", Type.TEXT, "The settings, and what holds them back")
                .gives("variables", Type.TEXTS, "The inputs and outputs at the optimum")
                .gives("results", Type.NUMBERS, UNITS)
                .advises(advisor.limited(advisor::optimize)));
  }

  private <T> Function<Call, T> limited(Function<Call, T> body) {
    return call -> {
      if (!workers.tryAcquire()) {
        throw Refusal.BUSY.because(MOST_AT_ONCE + " questions are being answered; try again");
      }
      try {
        return body.apply(call);
      } finally {
        workers.release();
      }
    };
  }

  private Answer whatIf(Call call) {
    Map<String, Double> changes = new LinkedHashMap<>();
    addChanges(changes, call.texts(0), call.numbers(1), this::toSi);
    Moment present = present(call.actor());
    Simulation copy = present.simulation(plant.model());
    plant.inputs().set(copy, changes);
    return answer(table(copy, call.actor()), doubts(present, changes.keySet()));
  }

  /** The values of a moment that were not good, and that the question does not replace. */
  private Map<String, Quality> doubts(Moment moment, Set<String> replaced) {
    Map<String, Quality> doubts = new TreeMap<>();
    for (String name : moment.values().keySet()) {
      points
          .find(ModelPoints.PREFIX + name)
          .map(point -> moment.samples().get(point.index()).quality())
          .filter(quality -> !quality.isGood() && !replaced.contains(name))
          .ifPresent(quality -> doubts.put(name, quality));
    }
    return doubts;
  }

  private static Answer answer(List<Object> results, Map<String, Quality> doubts) {
    Quality worst = doubts.values().stream().reduce(Quality.GOOD, Quality::worst);
    return new Answer(
        results, worst.isGood() ? worst : worst.isBad() ? Quality.STALE : Quality.SUBNORMAL);
  }

  private static void addChanges(
      Map<String, Double> changes,
      List<String> names,
      List<Double> values,
      ToDoubleBiFunction<String, Double> si) {
    if (names.size() != values.size()) {
      throw new BadInputException("expected one value for each name");
    }
    for (int i = 0; i < names.size(); i++) {
      String name = plain(names.get(i));
      if (changes.put(name, si.applyAsDouble(name, values.get(i))) != null) {
        throw new BadInputException(name + " is given twice");
      }
    }
  }

  private List<Object> compare(Call call) {
    Variables variables = plant.model().variables();
    Moment moment = present(call.actor());
    Simulation base = moment.simulation(plant.model());
    Map<String, Double> changes = new LinkedHashMap<>();
    addChanges(changes, call.texts(0), call.numbers(1), this::toSi);
    addChanges(
        changes,
        call.texts(2),
        call.numbers(3),
        (name, move) ->
            move * Point.unitOf(plant.inputs().quantity(name)).factor()
                + base.get(variables.get(name)));
    Simulation changed = moment.simulation(plant.model());
    plant.inputs().set(changed, changes);
    List<Variable> shown =
        shown(changed, call.actor()).stream().filter(v -> Double.isFinite(base.get(v))).toList();
    List<Quality> qualities =
        shown.stream()
            .map(
                v ->
                    moment
                        .samples()
                        .get(points.get(ModelPoints.PREFIX + v.name()).index())
                        .quality())
            .toList();
    Map<String, Double> learned = new TreeMap<>(moment.learned());
    learned.replaceAll((name, si) -> Point.unitOf(variables.get(name).quantity()).fromSi(si));
    return List.of(
        moment.time().toString(),
        shown.stream().map(Variable::name).toList(),
        values(base, shown),
        values(changed, shown),
        qualities.stream()
            .map(each -> each.isGood() ? "good" : each.isBad() ? "bad" : "uncertain")
            .toList(),
        qualities.stream().map(Quality::label).toList(),
        List.copyOf(learned.keySet()),
        List.copyOf(learned.values()));
  }

  private Answer optimize(Call call) {
    List<String> names = call.texts(1);
    if (names.size() != call.numbers(2).size() || names.size() != call.numbers(3).size()) {
      throw new BadInputException("expected one low and one high for each name");
    }
    List<Range> bounds = new ArrayList<>();
    List<Range> limits = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = plain(names.get(i));
      boolean moved = plant.inputs().accepts(name);
      Unit unit =
          Point.unitOf(
              moved
                  ? plant.inputs().quantity(name)
                  : plant.model().variables().get(name).quantity());
      Range range =
          new Range(name, unit.toSi(call.numbers(2).get(i)), unit.toSi(call.numbers(3).get(i)));
      (moved ? bounds : limits).add(range);
    }
    Moment present = present(call.actor());
    Optimum optimum =
        new Optimizer(plant.model(), objective(call.text(0)), bounds)
            .withLimits(limits)
            .withValues(present.values())
            .solve();
    Simulation copy = present.simulation(plant.model());
    plant.inputs().set(copy, optimum.settings());
    List<Object> table = table(copy, call.actor());
    Map<String, Quality> doubts = doubts(present, optimum.settings().keySet());
    return answer(
        List.of(optimum.isFeasible(), summary(optimum, doubts), table.get(0), table.get(1)),
        doubts);
  }

  private Objective objective(String name) {
    return name.startsWith("-")
        ? Objective.minimize(plain(name.substring(1)))
        : new Arguments(plant.inputs()).maximized(plain(name));
  }

  private String summary(Optimum optimum, Map<String, Quality> doubts) {
    List<String> lines = new ArrayList<>();
    optimum
        .settings()
        .forEach((name, si) -> lines.add(name + " = " + plant.inputs().quantity(name).show(si)));
    optimum.binding().forEach(limit -> lines.add("held back by " + limit.text()));
    optimum.violated().forEach(limit -> lines.add("cannot meet " + limit.text()));
    lines.addAll(optimum.warnings());
    doubts.forEach((name, quality) -> lines.add(name + " is not good (" + quality.label() + ")"));
    return String.join("; ", lines);
  }

  /** A name may come with the prefix of its point. */
  private static String plain(String name) {
    return name.startsWith(ModelPoints.PREFIX) ? name.substring(ModelPoints.PREFIX.length()) : name;
  }

  private double toSi(String input, double value) {
    return Point.unitOf(plant.inputs().quantity(input)).toSi(value);
  }

  /** The twin at one instant: the SI values to start from, and the sample of each point. */
  private record Moment(
      Instant time, Map<String, Double> values, Map<String, Double> learned, List<Sample> samples) {
    Simulation simulation(Model model) {
      Simulation simulation = model.newSimulation();
      values.forEach(simulation::set);
      return simulation;
    }
  }

  /** The inputs and parameters now, but for those hidden from the asker, such as a malfunction. */
  private Moment present(Actor actor) {
    return thread.call(
        () -> {
          Map<String, Double> values = new HashMap<>();
          for (Variable variable : plant.model().variables()) {
            if (variable.isSettable() && isVisible(variable, actor)) {
              values.put(variable.name(), mode.simulation().get(variable));
            }
          }
          Map<String, Double> learned = Map.copyOf(mode.learned());
          values.putAll(learned);
          return new Moment(points.now(), values, learned, points.readAll());
        });
  }

  private boolean isVisible(Variable variable, Actor actor) {
    return points
        .find(ModelPoints.PREFIX + variable.name())
        .filter(p -> actor.is(p.readRole()))
        .isPresent();
  }

  private List<Object> table(Simulation solved, Actor actor) {
    List<Variable> shown = shown(solved, actor);
    return List.of(shown.stream().map(Variable::name).toList(), values(solved, shown));
  }

  private List<Variable> shown(Simulation solved, Actor actor) {
    return plant.model().variables().all().stream()
        .filter(
            v ->
                v.role() != Variable.Role.PARAMETER
                    && isVisible(v, actor)
                    && Double.isFinite(solved.get(v)))
        .toList();
  }

  private static List<Double> values(Simulation solved, List<Variable> variables) {
    return variables.stream().map(v -> Point.unitOf(v.quantity()).fromSi(solved.get(v))).toList();
  }
}
