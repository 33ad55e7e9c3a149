package org.naphthatwin.workbench.measurement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.NamePattern;
import org.naphthatwin.workbench.internal.SpeciesNames;

/**
 * A case's {@code calibration.measurements}: the one definition of what the model predicts for a
 * plant's readings and analyses. What the case does not mention is used with a usual accuracy.
 */
public final class Measurements {
  private static final Key AGAINST =
      Key.text("against", "Another output, whose difference from this one is compared.");
  private static final Keys OUTPUT_KEYS =
      Keys.of(Accuracy.SD, Accuracy.RELATIVE, Accuracy.WEIGHT, AGAINST);

  public static final Form FORM =
      new Form.MapOf(Form.either(OUTPUT_KEYS, AnalysisRule.ANALYSIS_KEYS, AnalysisRule.RATIO_KEYS));

  private final Model model;
  private final Map<Variable, Accuracy> accuracies = new HashMap<>();
  private final Map<Variable, Variable> references = new HashMap<>();
  private final List<AnalysisRule> rules = new ArrayList<>();

  public Measurements(Model model, Node stated) {
    this.model = model;
    SpeciesNames names = new SpeciesNames(model.species());
    stated
        .entries()
        .forEach(
            (name, node) -> {
              if (node.has("analysis") || node.has("share")) {
                rules.add(AnalysisRule.read(name, node, names));
              } else {
                readOutputs(name, node);
              }
            });
    if (rules.stream().allMatch(AnalysisRule::isRatio)) {
      rules.add(0, AnalysisRule.usual(names));
    }
  }

  public static Measurements of(Case plant) {
    return new Measurements(
        plant.model(), plant.unwrap(CaseTree.class).section("calibration").section("measurements"));
  }

  private void readOutputs(String pattern, Node node) {
    OUTPUT_KEYS.check(node);
    List<Variable> outputs = model.variables().withRole(Variable.Role.OUTPUT);
    List<Variable> matches =
        outputs.stream().filter(output -> NamePattern.matches(pattern, output.name())).toList();
    if (matches.isEmpty()) {
      List<String> known = outputs.stream().map(Variable::name).toList();
      throw node.error(
          Spelling.unknown("output", pattern, known)
              + " (a line of the analysis needs the key 'analysis' or 'share')");
    }
    for (Variable output : matches) {
      accuracies.put(output, accuracy(output).with(node, output.quantity()));
      AGAINST.find(node).ifPresent(against -> references.put(output, reference(against, output)));
    }
  }

  private Variable reference(Node written, Variable output) {
    String name = written.text();
    Variable reference = written.checked(() -> model.variables().get(name));
    if (reference.isSettable()
        || reference.equals(output)
        || reference.quantity() != output.quantity()) {
      throw written.expected("another output that is a " + output.quantity().label());
    }
    return reference;
  }

  private Accuracy accuracy(Variable output) {
    return accuracies.getOrDefault(output, Accuracy.usual(output.quantity()));
  }

  /**
   * Everything that one sample measures.
   *
   * @param readings as from {@code Tags.measured}
   * @param analysis as from {@code Tags.analysis}
   */
  public List<Observation> observe(Map<Variable, Double> readings, Optional<Analysis> analysis) {
    List<Observation> observations = new ArrayList<>();
    readings.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().index()))
        .map(entry -> reading(entry.getKey(), entry.getValue()))
        .filter(reading -> reading.sd() > 0)
        .forEach(observations::add);
    List<Line> lines = analysis.map(each -> Line.of(each, model)).orElse(List.of());
    rules.forEach(rule -> observations.addAll(rule.observe(lines)));
    return observations;
  }

  private Observation reading(Variable output, double value) {
    Accuracy accuracy = accuracy(output);
    Optional<Variable> reference = Optional.ofNullable(references.get(output));
    double shared = reference.map(other -> accuracy(other).sd(value)).orElse(0.0);
    return new Observation(
        output.name(),
        Optional.of(model.variables().meaning(output)),
        output.name(),
        Observation.Kind.READING,
        output.quantity(),
        value,
        accuracy.sd(value),
        Math.hypot(accuracy.sd(value), shared),
        accuracy.weight(),
        reference.map(Variable::name),
        values -> values.applyAsDouble(output));
  }
}
