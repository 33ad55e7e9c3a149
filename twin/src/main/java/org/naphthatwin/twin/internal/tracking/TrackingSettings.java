package org.naphthatwin.twin.internal.tracking;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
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

  private final Model model;
  private final Map<Variable, Unknown> unknowns = new LinkedHashMap<>();
  private final Map<Variable, ModelError> errors = new LinkedHashMap<>();
  private final double period;
  private final double interval;
  private final double correlation;
  private final double gate;
  private final double linkGrace;
  private final double laboratoryAge;

  /** The part of an output's error that no estimate explains, as a standard deviation. */
  private record ModelError(double absolute, double relative) {}

  public TrackingSettings(Node section, Model model) {
    section.allowKeys(
        "estimate",
        "modelError",
        "period",
        "interval",
        "correlation",
        "gate",
        "linkGrace",
        "laboratoryAge");
    this.model = model;
    period = section.value("period", Quantity.TIME, 0.05, HOUR, 1);
    interval = section.value("interval", Quantity.TIME, 0.05, Unknown.DAY, 5);
    correlation = section.value("correlation", Quantity.TIME, 0, Unknown.DAY, 30);
    gate = section.value("gate", Quantity.DIMENSIONLESS, 2, 100, 4);
    linkGrace = section.value("linkGrace", Quantity.TIME, 0.1, Unknown.DAY, 10);
    laboratoryAge =
        section.value("laboratoryAge", Quantity.TIME, 60, 90 * Unknown.DAY, 7 * Unknown.DAY);
    for (Variable variable : model.variables()) {
      Unknown.usual(variable, model).ifPresent(unknown -> unknowns.put(variable, unknown));
    }
    section.section("estimate").entries().forEach(this::readUnknowns);
    section.section("modelError").entries().forEach(this::readErrors);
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
    node.allowKeys("sd", "relative");
    for (Variable variable : matching(pattern, node)) {
      errors.put(
          variable,
          new ModelError(
              node.value("sd", variable.quantity().difference(), 0, 1e12, 0),
              node.value("relative", Quantity.FRACTION, 0, 10, 0)));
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
