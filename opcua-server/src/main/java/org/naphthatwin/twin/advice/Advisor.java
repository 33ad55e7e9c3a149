package org.naphthatwin.twin.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.Twin;
import org.naphthatwin.twin.access.Actor;
import org.naphthatwin.twin.access.Refusal;
import org.naphthatwin.twin.access.Role;
import org.naphthatwin.twin.point.Call;
import org.naphthatwin.twin.point.Command;
import org.naphthatwin.twin.point.Point;
import org.naphthatwin.twin.point.Type;
import org.naphthatwin.workbench.cases.Case;

/**
 * The commands {@code Twin.WhatIf} and {@code Twin.Optimize}. Each copies the present inputs and
 * estimates, and then works on a steady model of its own, on the caller's thread.
 */
public final class Advisor {
  private static final int MOST_AT_ONCE = 2;
  private static final String UNITS = "In the units of the points Model.*";

  private final Twin twin;
  private final Case plant;
  private final Semaphore workers = new Semaphore(MOST_AT_ONCE);

  private Advisor(Twin twin, Case plant) {
    this.twin = twin;
    this.plant = plant;
  }

  /** Adds the commands to a twin that is being built. */
  public static void addTo(Twin twin, Case plant) {
    Advisor advisor = new Advisor(twin, plant);
    twin.commands()
        .add(
            Command.named("Twin.WhatIf", Role.VIEWER, "Where the plant would settle after changes")
                .takes("names", Type.TEXTS, "What to change, such as feed.T or feed.LHSV")
                .takes("values", Type.NUMBERS, UNITS)
                .gives("variables", Type.TEXTS, "The inputs and outputs")
                .gives("results", Type.NUMBERS, UNITS)
                .answersSlowly(advisor.limited(advisor::whatIf)));
  }

  private Function<Call, List<Object>> limited(Function<Call, List<Object>> body) {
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

  private List<Object> whatIf(Call call) {
    List<String> names = call.texts(0);
    List<Double> values = call.numbers(1);
    if (names.size() != values.size()) {
      throw new BadInputException("expected one value for each name");
    }
    Map<String, Double> changes = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = plain(names.get(i));
      if (changes.put(name, toSi(name, values.get(i))) != null) {
        throw new BadInputException(name + " is given twice");
      }
    }
    Simulation copy = plant.model().newSimulation();
    present(call.actor()).forEach(copy::set);
    plant.inputs().set(copy, changes);
    return table(copy, call.actor());
  }

  /** A name may come with the prefix of its point. */
  private static String plain(String name) {
    return name.startsWith("Model.") ? name.substring("Model.".length()) : name;
  }

  private double toSi(String input, double value) {
    return Point.unitOf(plant.inputs().quantity(input)).toSi(value);
  }

  /** The inputs and parameters now, but for those hidden from the asker, such as a malfunction. */
  private Map<String, Double> present(Actor actor) {
    return twin.onModelThread(
        () -> {
          Map<String, Double> values = new HashMap<>();
          for (Variable variable : plant.model().variables()) {
            if (variable.isSettable() && isVisible(variable, actor)) {
              values.put(variable.name(), twin.mode().simulation().get(variable));
            }
          }
          values.putAll(twin.mode().learned());
          return values;
        });
  }

  private boolean isVisible(Variable variable, Actor actor) {
    return twin.points()
        .find("Model." + variable.name())
        .filter(p -> actor.is(p.readRole()))
        .isPresent();
  }

  private List<Object> table(Simulation solved, Actor actor) {
    List<String> names = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (Variable variable : plant.model().variables()) {
      double value = Point.unitOf(variable.quantity()).fromSi(solved.get(variable));
      if (variable.role() != Variable.Role.PARAMETER
          && isVisible(variable, actor)
          && Double.isFinite(value)) {
        names.add(variable.name());
        values.add(value);
      }
    }
    return List.of(names, values);
  }
}
