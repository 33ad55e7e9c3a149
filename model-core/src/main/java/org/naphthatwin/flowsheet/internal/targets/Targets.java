package org.naphthatwin.flowsheet.internal.targets;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.boundary.Charge;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasure;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasures;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;

/**
 * The {@code targets} of a case. Each is an input, {@code target.NAME}, and what is adjusted for it
 * becomes an output. Immutable.
 */
public final class Targets {
  private static final int MOST_TARGETS = 12;

  public static final Key VALUE = Key.measure("value", "What the output is to be.");
  public static final Key ADJUST =
      Key.text(
          "adjust", "The input, parameter, feed rate or hydrogen ratio that is moved to reach it.");
  public static final Key RANGE =
      Key.of(
          "range",
          new Form.ListOf(Form.Plain.MEASURE),
          "The [least, greatest] of what is adjusted. By default, all that it can be set to.");
  private static final Keys TARGET = Keys.of(VALUE, ADJUST, RANGE);
  public static final Key KEY =
      Key.of(
          "targets",
          new Form.MapOf(TARGET),
          "Outputs that are held at a value, by name, each by adjusting one input.");

  /** An output, and the index of the input that says what it is to be. */
  record Goal(Variable output, int wanted) {}

  final List<Goal> goals = new ArrayList<>();
  final List<Adjusted> adjusted = new ArrayList<>();

  /** The noise of an output, as a share of it. */
  final double noise;

  /** Call it before any variable is declared. */
  public static void claim(Node section, Declarations table) {
    if (section.entries().size() > MOST_TARGETS) {
      throw section.error("expected at most " + MOST_TARGETS + " targets");
    }
    section
        .entries()
        .forEach(
            (name, target) -> {
              String moved = ADJUST.text(TARGET.check(target));
              if (!table.drive(moved, "the target for " + name, any -> true)) {
                throw ADJUST
                    .node(target)
                    .error(
                        moved
                            + " is already set by WAIT or by another target; expected an input of its own");
              }
            });
  }

  /** Call it once all that a target may name is declared. */
  public Targets(
      Node section, List<Owner> liquidFeeds, Charge charge, double tolerance, Declarations table) {
    noise = 10 * tolerance;
    if (section.entries().isEmpty()) {
      return;
    }
    Variables declared = table.table();
    FeedMeasures measures = new FeedMeasures(declared, liquidFeeds, charge);
    section
        .entries()
        .values()
        .forEach(target -> adjusted.add(adjusted(target, declared, measures, table)));
    section.entries().forEach((name, target) -> goals.add(goal(name, target, declared, table)));
  }

  public boolean isEmpty() {
    return goals.isEmpty();
  }

  /** What is adjusted, and then the outputs that are held. */
  public List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    adjusted.forEach(each -> variables.add(each.variable()));
    goals.forEach(goal -> variables.add(goal.output()));
    return variables;
  }

  private Goal goal(String name, Node target, Variables declared, Declarations table) {
    Variable output = target.checked(() -> declared.get(name));
    if (output.isSettable() || adjusted.stream().anyMatch(each -> each.variable().equals(output))) {
      throw target.error(name + " is set or adjusted directly; expected an output as a target");
    }
    return new Goal(
        output,
        table.input(
            Meaning.of(Owner.CASE, Kind.TARGET, name).statedAt(KEY.name(), name, VALUE.name()),
            VALUE.as(output.quantity(), output.min(), output.max()),
            target,
            "Target for " + name + ", reached by adjusting " + ADJUST.text(target)));
  }

  private Adjusted adjusted(
      Node target, Variables declared, FeedMeasures measures, Declarations table) {
    Node name = ADJUST.node(target);
    Variable shown = name.checked(() -> declared.get(name.text()));
    Meaning meaning = declared.meaning(shown);
    if (meaning.kind() == Kind.SPECIES_FLOW && table.asInput(shown.name()).isPresent()) {
      throw name.error(
          "expected a feed's rate or hydrogen ratio, such as "
              + Meaning.of(meaning.owner(), Kind.MASS_FLOW)
              + ", not one species' flow");
    }
    FeedMeasure measure = measures.of(meaning).orElse(null);
    Variable input =
        measure != null
            ? shown
            : table
                .asInput(shown.name())
                .orElseThrow(
                    () ->
                        name.error(
                            shown.name()
                                + " is an output; expected an input, a parameter or a feed's rate to adjust"));
    for (Adjusted other : adjusted) {
      FeedMeasure its = other.measure();
      if (measure != null
          && its != null
          && its.scaled().size() > 1
          && measure.scaled().size() > 1
          && its.scaled().stream().anyMatch(measure.scaled()::contains)) {
        throw name.error(
            shown.name()
                + " and "
                + other.variable().name()
                + " both set one feed's rate; adjust one");
      }
    }
    if (!RANGE.isIn(target)) {
      return new Adjusted(shown, input.start(), input.min(), input.max(), measure);
    }
    Node range = RANGE.node(target);
    Form.Amount allowed = new Form.Amount(input.quantity(), input.min(), input.max());
    List<Double> ends = range.items().stream().map(allowed::read).toList();
    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
      throw range.error("expected the least value, and a greater one after it");
    }
    return new Adjusted(shown, input.start(), ends.get(0), ends.get(1), measure);
  }
}
