package org.naphthatwin.twin.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Trigger;
import org.naphthatwin.twin.internal.state.Bytes;

/** The alarms that a case's {@code alarms} section sets. Delays are in simulated time. */
public final class CaseAlarms {
  /** The alarms about the plant's data, whose cause a mode decides. */
  public enum DataAlarm {
    MODEL_MISMATCH("ModelMismatch", "The model does not match the plant", Alarm.MEDIUM, 15),
    BAD_INPUT("BadInput", "A plant tag cannot be trusted", Alarm.MEDIUM, 3),
    LINK_LOST("LinkLost", "The link to the plant is lost", Alarm.HIGH, 2);

    private final String key;
    private final String description;
    private final int severity;
    private final double delay;

    DataAlarm(String key, String description, int severity, double delay) {
      this.key = key;
      this.description = description;
      this.severity = severity;
      this.delay = delay;
    }
  }

  private static final double MISMATCH_LIMIT = 8;

  private static final double DEFAULT_DELAY = 5;
  private static final double LONGEST_DELAY = 30 * 86400;
  private static final double TEMPERATURE_DEADBAND = 2;
  private static final double DEADBAND_SHARE = 0.05;

  private static final Key WATCH =
      Key.of("watch", Form.oneOrList(Form.Plain.TEXT), "One variable, or several of one quantity.");
  private static final Key ABOVE =
      Key.measure("above", "The value above which the alarm is raised.");
  private static final Key BELOW =
      Key.measure("below", "The value below which the alarm is raised.");
  private static final Key DEADBAND =
      Key.measure("deadband", "How far the value must come back for the alarm to clear.");
  private static final Key DESCRIPTION = Key.text("description", "What the alarm says.");
  private static final Key SEVERITY =
      Key.of("severity", new Form.Whole(1, 1000), "The severity, as OPC UA counts it.");
  private static final Key DELAY =
      Key.amount("delay", Quantity.TIME, 0, LONGEST_DELAY, "How long the cause must last.");
  private static final Keys COMMON_KEYS = Keys.of(DESCRIPTION, SEVERITY, DELAY);
  private static final Keys MISMATCH_KEYS = Keys.of(ABOVE, DEADBAND).and(COMMON_KEYS);
  private static final Keys LIMIT_KEYS = Keys.of(WATCH, ABOVE, BELOW, DEADBAND).and(COMMON_KEYS);

  public static final Form FORM = new Form.MapOf(Form.either(LIMIT_KEYS, Form.words("off")));

  private final Node section;
  private final Model model;
  private final Alarms alarms;
  private final List<LimitAlarm> limits = new ArrayList<>();
  private final Map<String, Trigger> triggers = new HashMap<>();
  private final Simulation design;

  CaseAlarms(Node section, Simulation design, Alarms alarms) {
    this.section = section;
    this.design = design;
    model = design.model();
    this.alarms = alarms;
    Map<String, DefaultLimits.Rule> defaults = DefaultLimits.of(model);
    Set<String> names = new LinkedHashSet<>(defaults.keySet());
    names.addAll(section.entries().keySet());
    Set<String> known = new LinkedHashSet<>(defaults.keySet());
    for (DataAlarm kind : DataAlarm.values()) {
      names.remove(kind.key);
      known.add(kind.key);
      Keys keys = kind == DataAlarm.MODEL_MISMATCH ? MISMATCH_KEYS : COMMON_KEYS;
      settings(kind.key).ifPresent(keys::check);
    }
    for (String name : names) {
      settings(name).ifPresent(node -> limits.add(limit(name, node, defaults.get(name), known)));
    }
  }

  /** Adds a data alarm as the case sets it; empty if the case turns it off. */
  public Optional<Trigger> add(DataAlarm kind) {
    return settings(kind.key)
        .map(
            node ->
                trigger(kind.key, List.of(), node, kind.description, kind.severity, kind.delay));
  }

  /** The temperature residual, in K, beyond which the model does not match the plant. */
  public double mismatchLimit(boolean active) {
    Node node =
        settings(DataAlarm.MODEL_MISMATCH.key).orElse(Node.map(section.location(), Map.of()));
    Quantity kelvin = Quantity.TEMPERATURE_DIFFERENCE;
    double limit = ABOVE.as(kelvin, 0.01, 1000).or(MISMATCH_LIMIT).value(node);
    double deadband = DEADBAND.as(kelvin, 0, limit).or(limit / 8).value(node);
    return active ? limit - deadband : limit;
  }

  /** Whether it is a limit of the process, as against an alarm about the twin or its data. */
  boolean isLimit(Alarm alarm) {
    return limits.stream().anyMatch(limit -> limit.trigger().alarm().equals(alarm));
  }

  void check(ToDoubleFunction<Variable> values, double seconds) {
    limits.forEach(limit -> limit.check(values, seconds));
  }

  void save(DataOutputStream out) throws IOException {
    Map<String, Double> lasted = new HashMap<>();
    triggers.forEach((name, trigger) -> lasted.put(name, trigger.lasted()));
    Bytes.writeNumbers(out, lasted);
  }

  void restore(DataInputStream in) throws IOException {
    Map<String, Double> lasted = Bytes.readNumbers(in);
    triggers.forEach(
        (name, trigger) -> trigger.setLasted(lasted.getOrDefault(name, Trigger.NO_CAUSE)));
  }

  /** The keys of one alarm; empty if it is off. */
  private Optional<Node> settings(String name) {
    Node node = section.section(name);
    if (node.isScalar()) {
      node.choice("off");
      return Optional.empty();
    }
    return Optional.of(node);
  }

  private LimitAlarm limit(
      String name, Node node, DefaultLimits.@Nullable Rule rule, Set<String> known) {
    LIMIT_KEYS.check(node);
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
      throw node.error("expected an alarm's name of letters, digits and _, such as LowOctane");
    }
    if (rule == null && !WATCH.isIn(node)) {
      throw node.error(Spelling.unknown("alarm", name, known) + " (a new one needs 'watch')");
    }
    if (ABOVE.isIn(node) ? BELOW.isIn(node) : rule == null && !BELOW.isIn(node)) {
      throw node.error("expected either the key 'above' or the key 'below'");
    }
    List<Variable> watched =
        rule == null || WATCH.isIn(node) ? watched(WATCH.node(node)) : rule.watched();
    Quantity quantity = watched.get(0).quantity();
    boolean stated = ABOVE.isIn(node) || BELOW.isIn(node);
    int sign = rule != null && !stated ? rule.sign() : ABOVE.isIn(node) ? 1 : -1;
    double limit =
        rule != null && !stated
            ? rule.limit().applyAsDouble(usual(watched, sign))
            : (sign > 0 ? ABOVE : BELOW).node(node).value(quantity);
    double usualBand =
        quantity == Quantity.TEMPERATURE ? TEMPERATURE_DEADBAND : DEADBAND_SHARE * Math.abs(limit);
    double deadband = DEADBAND.as(quantity.difference(), 0, 1e12).or(usualBand).value(node);
    Trigger trigger =
        rule == null
            ? trigger(name, watched, node, name, Alarm.MEDIUM, DEFAULT_DELAY)
            : trigger(name, watched, node, rule.description(), rule.severity(), DEFAULT_DELAY);
    return new LimitAlarm(trigger, watched, sign, limit, deadband);
  }

  private List<Variable> watched(Node watch) {
    List<Variable> watched = new ArrayList<>();
    for (Node name : watch.isList() ? watch.items() : List.of(watch)) {
      watched.add(name.checked(() -> model.variables().get(name.text())));
    }
    if (watched.stream().map(Variable::quantity).distinct().count() != 1) {
      throw watch.expected("one variable, or several of one quantity");
    }
    return watched;
  }

  /** The most extreme of these variables at the case's own conditions. */
  private double usual(List<Variable> watched, int sign) {

    return sign * watched.stream().mapToDouble(v -> sign * design.get(v)).max().orElseThrow();
  }

  private Trigger trigger(
      String name,
      List<Variable> watched,
      Node node,
      String description,
      int severity,
      double delay) {
    Alarm alarm =
        new Alarm(
            name,
            DESCRIPTION.or(description).text(node),
            SEVERITY.isIn(node) ? SEVERITY.integer(node) : severity);
    List<String> points = watched.stream().map(v -> ModelPoints.PREFIX + v.name()).toList();
    Trigger trigger = new Trigger(alarms, alarm, points, DELAY.or(delay).value(node));
    triggers.put(name, trigger);
    return trigger;
  }
}
