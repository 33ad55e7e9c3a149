package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * The controllers and interlocks that a case states, above the units' own loops. Each reads an
 * output and overrides inputs. Immutable: a run keeps their states in an array.
 */
public final class Logic {
  private static final Key MEASURE = Key.text("measure", "The output that it reads.");
  private static final Key ADJUST =
      Key.text(
          "adjust",
          "The input that it sets, such as the setpoint of a loop or of a controller above.");
  private static final Key ACTION =
      Key.of(
          "action",
          Form.words("direct", "reverse", "ratio"),
          "As the measurement rises, direct raises the input and reverse lowers it. Ratio keeps them in proportion.");
  private static final Key RANGE =
      Key.of(
          "range", new Form.ListOf(Form.Plain.MEASURE), "The [least, greatest] that it may set.");
  private static final Key SPAN =
      Key.of(
          "span",
          new Form.ListOf(Form.Plain.MEASURE),
          "The [least, greatest] of the measurement, which at a gain of 1 matches the range.");
  private static final Key GAIN = Key.number("gain", 0, 1e3, "The gain.").or(1);
  private static final Key INTEGRAL_TIME =
      Key.amount("integralTime", Quantity.TIME, 1, 1e7, "The integral time.").or(300);
  private static final Keys CONTROLLER =
      Keys.of(MEASURE, ADJUST, ACTION, RANGE, SPAN, GAIN, INTEGRAL_TIME);

  private static final Key ABOVE = Key.measure("above", "It trips above this value.");
  private static final Key BELOW = Key.measure("below", "It trips below this value.");
  private static final Key DELAY =
      Key.amount("delay", Quantity.TIME, 0, 1e5, "How long the limit must be passed.").or(0);
  private static final Key SET =
      Key.of(
          "set",
          new Form.MapOf(Form.Plain.MEASURE),
          "The inputs that it holds while tripped, with their values.");
  private static final Keys INTERLOCK = Keys.of(MEASURE, ABOVE, BELOW, DELAY, SET);

  public static final Key CONTROLLERS =
      Key.of(
          "controllers",
          new Form.MapOf(CONTROLLER),
          "Cascade and ratio controllers of a whole unit in time, by name.");
  public static final Key INTERLOCKS =
      Key.of(
          "interlocks", new Form.MapOf(INTERLOCK), "The trips of a whole unit in time, by name.");

  // Each has three states: a controller its first reading, reset and output, and an interlock the
  // seconds past its limit and whether it has tripped.
  private static final int STATES = 3;

  /** Where the span is zero it is a ratio controller, whose setpoint multiplies its first ratio. */
  private record Master(
      Variable measure,
      Variable adjust,
      double least,
      double most,
      double span,
      int setpoint,
      int manual,
      int gain,
      int integralTime,
      int output) {}

  private record Trip(
      String name,
      Variable measure,
      double sign,
      double limit,
      double delay,
      Map<Variable, Double> set,
      int reset,
      int tripped) {}

  private final List<Master> masters = new ArrayList<>();
  private final List<Trip> trips = new ArrayList<>();
  private final Declarations table;
  private final WholeUnit unit;

  Logic(Node root, Function<String, Site> sites, Declarations table, WholeUnit unit) {
    this.table = table;
    this.unit = unit;
    CONTROLLERS
        .section(root)
        .entries()
        .forEach(
            (name, node) ->
                masters.add(
                    master(
                        sites.apply(Declarations.requireIdentifier(name, node)),
                        CONTROLLER.check(node))));
    INTERLOCKS
        .section(root)
        .entries()
        .forEach(
            (name, node) ->
                trips.add(
                    trip(
                        sites.apply(Declarations.requireIdentifier(name, node)),
                        INTERLOCK.check(node))));
  }

  private Master master(Site site, Node node) {
    String name = site.name();
    Variable measure = measured(node);
    Variable adjust = input(ADJUST.text(node), ADJUST.node(node));
    if (masters.stream().anyMatch(other -> other.adjust().equals(adjust))) {
      throw ADJUST.node(node).error("another controller already sets " + adjust.name());
    }
    String action = ACTION.text(node);
    boolean ratio = action.equals("ratio");
    if (ratio && (SPAN.isIn(node) || GAIN.isIn(node) || INTEGRAL_TIME.isIn(node))) {
      throw node.error("a ratio controller takes no span, gain or integralTime");
    }
    double[] range = pair(RANGE.node(node), adjust);
    double[] span = ratio ? new double[2] : pair(SPAN.node(node), measure);
    Quantity one = Quantity.DIMENSIONLESS;
    return new Master(
        measure,
        adjust,
        range[0],
        range[1],
        (span[1] - span[0]) * (action.equals("direct") ? 1 : -1),
        ratio
            ? site.input(
                "factor", one, 1, 1e3, "Ratio that " + name + " keeps, over that at the start")
            : site.input(
                "setpoint",
                measure.quantity(),
                0,
                Limits.MOST_TOTAL,
                "Setpoint of " + name + "; 0 takes it from the steady solution"),
        site.input(
            "manual",
            one,
            0,
            1,
            "Mode of " + name + ": 1 leaves " + adjust.name() + " as it is set"),
        ratio
            ? Site.ABSENT
            : site.follow(site.parameter("gain", one, GAIN.value(node), 0, 1e3, "Gain of " + name)),
        ratio
            ? Site.ABSENT
            : site.follow(
                site.parameter(
                    "integralTime",
                    Quantity.TIME,
                    INTEGRAL_TIME.value(node),
                    1,
                    1e7,
                    "Integral time of " + name)),
        table.output(
            site.meaning(Kind.RESULT, "output"),
            adjust.quantity(),
            adjust.min(),
            adjust.max(),
            "What " + name + " asks of " + adjust.name()));
  }

  private Trip trip(Site site, Node node) {
    Variable measure = measured(node);
    if (ABOVE.isIn(node) == BELOW.isIn(node)) {
      throw node.error("expected either 'above' or 'below'");
    }
    Map<Variable, Double> set = new LinkedHashMap<>();
    SET.node(node)
        .entries()
        .forEach(
            (name, value) -> {
              Variable input = input(name, value);
              set.put(input, value.value(input.quantity(), input.min(), input.max()));
            });
    Quantity one = Quantity.DIMENSIONLESS;
    return new Trip(
        site.name(),
        measure,
        ABOVE.isIn(node) ? 1 : -1,
        (ABOVE.isIn(node) ? ABOVE : BELOW).node(node).value(measure.quantity()),
        DELAY.value(node),
        set,
        site.input("reset", one, 0, 1, "1 releases " + site.name() + " once its cause has gone"),
        site.output(
            site.meaning(Kind.RESULT, "tripped"),
            one,
            1,
            "1 while " + site.name() + " has tripped"));
  }

  private Variable measured(Node node) {
    Node name = MEASURE.node(node);
    Variable measure = name.checked(() -> table.table().get(name.text()));
    if (measure.isSettable() || table.table().meaning(measure).kind() == Kind.OUT_OF_RANGE) {
      throw name.expected("an output of the process");
    }
    return measure;
  }

  private Variable input(String name, Node place) {
    Variable input = place.checked(() -> table.table().get(name));
    if (input.role() != Variable.Role.INPUT || !unit.follows(input, table.table().meaning(input))) {
      throw place.error(name + " is not an input that can change during a run");
    }
    return input;
  }

  private static double[] pair(Node list, Variable of) {
    double[] pair =
        list.items().stream()
            .mapToDouble(item -> item.value(of.quantity(), of.min(), of.max()))
            .toArray();
    if (pair.length != 2 || !(pair[0] < pair[1])) {
      throw list.error("expected a list of the least and then the greatest value of " + of.name());
    }
    return pair;
  }

  public boolean isEmpty() {
    return masters.isEmpty() && trips.isEmpty();
  }

  public double[] newStates() {
    return new double[STATES * (masters.size() + trips.size())];
  }

  /** Sets the states at which it rests, given all the values at the start. */
  public void rest(double[] values, double[] states) {
    for (int k = 0; k < masters.size(); k++) {
      Master master = masters.get(k);
      double start = values[master.adjust().index()];
      if (start < master.least() || start > master.most()) {
        throw new BadInputException(
            master.adjust().name()
                + " starts at "
                + master.adjust().quantity().show(start)
                + ", outside the range of the controller that sets it; give it a start under 'values'");
      }
      states[STATES * k] = values[master.measure().index()];
      if (master.span() == 0 && !(states[STATES * k] > 0)) {
        throw new BadInputException(
            master.measure().name() + " must start above zero to be the basis of a ratio");
      }
      states[STATES * k + 1] = start;
      states[STATES * k + 2] = start;
    }
  }

  /** Reads the outputs, and overrides settings for the next step. Interlocks have the last word. */
  public void scan(double[] outputs, double[] settings, double[] states) {
    // A controller can set only those written above it, so they act after it.
    for (int k = masters.size() - 1; k >= 0; k--) {
      Master master = masters.get(k);
      int at = STATES * k;
      double reading = outputs[master.measure().index()];
      double asked = settings[master.adjust().index()];
      double setpoint = settings[master.setpoint()];
      boolean manual = settings[master.manual()] >= 0.5;
      if (master.span() == 0) {
        double wanted = setpoint * states[at + 1] * reading / states[at];
        asked = manual ? asked : Parcel.clamp(wanted, master.least(), master.most());
      } else if (manual) {
        states[at + 1] = asked;
      } else {
        double error = (reading - (setpoint > 0 ? setpoint : states[at])) / master.span();
        double move = settings[master.gain()] * error * (master.most() - master.least());
        asked = Parcel.clamp(states[at + 1] + move, master.least(), master.most());
        states[at + 1] +=
            (asked - states[at + 1]) * Assembly.STEP / settings[master.integralTime()];
      }
      states[at + 2] = asked;
      settings[master.adjust().index()] = asked;
    }
    for (int k = 0; k < trips.size(); k++) {
      Trip trip = trips.get(k);
      int at = STATES * (masters.size() + k);
      boolean past = trip.sign() * (outputs[trip.measure().index()] - trip.limit()) > 0;
      states[at] = past ? states[at] + Assembly.STEP : 0;
      if (states[at] > trip.delay()) {
        states[at + 1] = 1;
      } else if (!past && settings[trip.reset()] >= 0.5) {
        states[at + 1] = 0;
      }
      if (states[at + 1] == 1) {
        trip.set().forEach((input, value) -> settings[input.index()] = value);
      }
    }
  }

  public void report(double[] states, Workspace workspace) {
    for (int k = 0; k < masters.size(); k++) {
      workspace.values[masters.get(k).output()] = states[STATES * k + 2];
    }
    for (int k = 0; k < trips.size(); k++) {
      Trip trip = trips.get(k);
      workspace.values[trip.tripped()] = states[STATES * (masters.size() + k) + 1];
      if (workspace.values[trip.tripped()] == 1) {
        workspace.warn(
            new Problem(
                Problem.Kind.AT_LIMIT,
                trip.name(),
                trip.measure().name(),
                trip.name() + " has tripped"));
      }
    }
  }
}
