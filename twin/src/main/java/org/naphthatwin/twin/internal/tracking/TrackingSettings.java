package org.naphthatwin.twin.internal.tracking;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.NamePattern;

/** A case's {@code tracking} section. Times are in seconds. */
public final class TrackingSettings {
  private static final double HOUR = 3600;
  private static final Set<Kind> RATIOS =
      EnumSet.of(
          Kind.ISOMER_RATIO, Kind.RECYCLE_RATIO, Kind.REACTOR_HYDROGEN_RATIO, Kind.REFLUX_RATIO);

  private static final Key ESTIMATE =
      Key.of(
          "estimate",
          new Form.MapOf(Form.either(Unknown.KEYS, Form.words("off"))),
          "What the filter estimates, by variable or pattern.");
  private static final Key SD = Key.measure("sd", "The standard deviation.").or(0);
  private static final Key RELATIVE =
      Key.amount(
              "relative",
              Quantity.FRACTION,
              0,
              10,
              "The standard deviation, as a share of the value.")
          .or(0);
  private static final Keys ERROR = Keys.of(SD, RELATIVE);
  private static final Key MODEL_ERROR =
      Key.of(
          "modelError",
          new Form.MapOf(ERROR),
          "The error that no estimate explains, by output or pattern.");
  private static final Key PERIOD =
      Key.amount(
              "period",
              Quantity.TIME,
              0.05,
              HOUR,
              "The time between steps of the model that follows a live plant.")
          .or(1);
  private static final Key INTERVAL =
      Key.amount(
              "interval",
              Quantity.TIME,
              0.05,
              Unknown.DAY,
              "The time between the filter's looks at the thermocouples.")
          .or(5);
  private static final Key CORRELATION =
      Key.amount(
              "correlation",
              Quantity.TIME,
              0,
              Unknown.DAY,
              "Readings that are closer together than this count as one.")
          .or(30);
  private static final Key GATE =
      Key.amount(
              "gate",
              Quantity.DIMENSIONLESS,
              2,
              100,
              "The standard deviations beyond which a measurement is set aside.")
          .or(4);
  private static final Key LINK_GRACE =
      Key.amount(
              "linkGrace",
              Quantity.TIME,
              0.1,
              Unknown.DAY,
              "The time from the loss of the link until its values turn bad.")
          .or(10);
  private static final Key LABORATORY_AGE =
      Key.amount(
              "laboratoryAge",
              Quantity.TIME,
              60,
              90 * Unknown.DAY,
              "The age beyond which a laboratory's sample is refused.")
          .or(7 * Unknown.DAY);

  private static final Key SPACING =
      Key.amount(
              "spacing",
              Quantity.TIME,
              1,
              365 * Unknown.DAY,
              "The plant's time between replayed rows that have no times.")
          .or(Unknown.DAY);
  public static final Keys KEYS =
      Keys.of(
          ESTIMATE,
          MODEL_ERROR,
          PERIOD,
          INTERVAL,
          CORRELATION,
          GATE,
          LINK_GRACE,
          LABORATORY_AGE,
          SPACING);

  private final Model model;
  private final Map<Variable, Unknown> unknowns = new LinkedHashMap<>();
  private final Map<Variable, ModelError> errors = new LinkedHashMap<>();
  private final double period;
  private final double interval;
  private final double correlation;
  private final double gate;
  private final double linkGrace;
  private final double laboratoryAge;
  private final double spacing;

  /** The part of an output's error that no estimate explains, as a standard deviation. */
  private record ModelError(double absolute, double relative) {}

  public TrackingSettings(Node section, Model model) {
    KEYS.check(section);
    this.model = model;
    period = PERIOD.value(section);
    interval = INTERVAL.value(section);
    correlation = CORRELATION.value(section);
    gate = GATE.value(section);
    linkGrace = LINK_GRACE.value(section);
    laboratoryAge = LABORATORY_AGE.value(section);
    spacing = SPACING.value(section);
    for (Variable variable : model.variables()) {
      Unknown.usual(variable, model).ifPresent(unknown -> unknowns.put(variable, unknown));
    }
    ESTIMATE.section(section).entries().forEach(this::readUnknowns);
    MODEL_ERROR.section(section).entries().forEach(this::readErrors);
  }

  private void readUnknowns(String pattern, Node node) {
    for (Variable variable : matching(pattern, node)) {
      if (node.isScalar()) {
        node.choice("off");
        unknowns.remove(variable);
      } else {
        unknowns.put(variable, Unknown.read(variable, node, model));
      }
    }
  }

  private void readErrors(String pattern, Node node) {
    ERROR.check(node);
    for (Variable variable : matching(pattern, node)) {
      errors.put(
          variable,
          new ModelError(
              SD.as(variable.quantity().difference(), 0, 1e12).value(node), RELATIVE.value(node)));
    }
  }

  private List<Variable> matching(String pattern, Node node) {
    List<Variable> all = model.variables().all();
    List<Variable> matches =
        all.stream().filter(v -> NamePattern.matches(pattern, v.name())).toList();
    if (matches.isEmpty()) {
      throw node.error(
          Spelling.unknown("variable", pattern, all.stream().map(Variable::name).toList()));
    }
    return matches;
  }

  /** What is estimated, but for the variables that the plant's tags drive. */
  List<Unknown> unknowns(Set<String> driven) {
    List<Unknown> left = new ArrayList<>(unknowns.values());
    left.removeIf(unknown -> driven.contains(unknown.variable().name()));
    return left;
  }

  /** The standard deviation of the model's own error in an output of this value. */
  double modelError(Variable output, double value) {
    ModelError error = errors.getOrDefault(output, usualError(output));
    return Math.hypot(error.absolute(), error.relative() * value);
  }

  private ModelError usualError(Variable output) {
    Meaning meaning = model.variables().meaning(output);
    if (meaning.kind() == Kind.RON || meaning.kind() == Kind.MON) {
      return new ModelError(0.3, 0);
    }
    if (RATIOS.contains(meaning.kind())) {
      return new ModelError(0.01, 0);
    }
    return switch (output.quantity()) {
      case TEMPERATURE, TEMPERATURE_DIFFERENCE -> new ModelError(1, 0);

      case MOLAR_FLOW -> new ModelError(0, 0.1);
      default -> new ModelError(0, 0.02);
    };
  }

  /** Between steps of the model that follows a live plant. */
  public double period() {
    return period;
  }

  /** Between the filter's looks at a live plant's thermocouples. */
  public double interval() {
    return interval;
  }

  /** Between rows that have no times. */
  public double spacing() {
    return spacing;
  }

  /** Readings closer together than this count as one. */
  double correlation() {
    return correlation;
  }

  /** The standard deviations beyond which a measurement is set aside. */
  double gate() {
    return gate;
  }

  /** From the loss of the link until its values turn from uncertain to bad. */
  public double linkGrace() {
    return linkGrace;
  }

  /** The age beyond which a laboratory's sample is refused. */
  public double laboratoryAge() {
    return laboratoryAge;
  }
}
