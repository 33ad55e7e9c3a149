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

  private static final List<String> COMMON_KEYS = List.of("description", "severity", "delay");
  private static final List<String> MISMATCH_KEYS =
      List.of("above", "deadband", "description", "severity", "delay");
  private static final double MISMATCH_LIMIT = 8;
  private static final List<String> LIMIT_KEYS =
      List.of("watch", "above", "below", "deadband", "description", "severity", "delay");
  private static final double DEFAULT_DELAY = 5;
  private static final double LONGEST_DELAY = 30 * 86400;
  private static final double TEMPERATURE_DEADBAND = 2;
  private static final double DEADBAND_SHARE = 0.05;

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
      List<String> keys = kind == DataAlarm.MODEL_MISMATCH ? MISMATCH_KEYS : COMMON_KEYS;
      settings(kind.key).ifPresent(node -> node.allowKeys(keys));
    }
    for (String name : names) {
      settings(name).ifPresent(node -> limits.add(limit(name, node, defaults.get(name), known)));
    }
  }

  /** Adds a data alarm as the case sets it; empty if the case turns it off. */
  public Optional<Trigger> add(DataAlarm kind) {
    return settings(kind.key)
        .map(node -> trigger(kind.key, node, kind.description, kind.severity, kind.delay));
  }

  /** The temperature residual, in K, beyond which the model does not match the plant. */
  public double mismatchLimit(boolean active) {
    Node node =
        settings(DataAlarm.MODEL_MISMATCH.key).orElse(Node.map(section.location(), Map.of()));
    Quantity kelvin = Quantity.TEMPERATURE_DIFFERENCE;
    double limit = node.value("above", kelvin, 0.01, 1000, MISMATCH_LIMIT);
    double deadband = node.value("deadband", kelvin, 0, limit, limit / 8);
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
    node.allowKeys(LIMIT_KEYS);
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
      throw node.error("expected an alarm's name of letters, digits and _, such as LowOctane");
    }
    if (rule == null && !node.has("watch")) {
      throw node.error(Spelling.unknown("alarm", name, known) + " (a new one needs 'watch')");
    }
    if (node.has("above") ? node.has("below") : rule == null && !node.has("below")) {
      throw node.error("expected either the key 'above' or the key 'below'");
    }
    List<Variable> watched =
        rule == null || node.has("watch") ? watched(node.get("watch")) : rule.watched();
    Quantity quantity = watched.get(0).quantity();
    boolean stated = node.has("above") || node.has("below");
    int sign = rule != null && !stated ? rule.sign() : node.has("above") ? 1 : -1;
    double limit =
        rule != null && !stated
            ? rule.limit().applyAsDouble(usual(watched, sign))
            : node.get(sign > 0 ? "above" : "below").value(quantity);
    double usualBand =
        quantity == Quantity.TEMPERATURE ? TEMPERATURE_DEADBAND : DEADBAND_SHARE * Math.abs(limit);
    double deadband = node.value("deadband", quantity.difference(), 0, 1e12, usualBand);
    Trigger trigger =
        rule == null
            ? trigger(name, node, name, Alarm.MEDIUM, DEFAULT_DELAY)
            : trigger(name, node, rule.description(), rule.severity(), DEFAULT_DELAY);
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

  private Trigger trigger(String name, Node node, String description, int severity, double delay) {
    Alarm alarm =
        new Alarm(
            name,
            node.find("description").map(Node::text).orElse(description),
            node.find("severity").map(written -> written.integer(1, 1000)).orElse(severity));
    Trigger trigger =
        new Trigger(alarms, alarm, node.value("delay", Quantity.TIME, 0, LONGEST_DELAY, delay));
    triggers.put(name, trigger);
    return trigger;
  }
}
