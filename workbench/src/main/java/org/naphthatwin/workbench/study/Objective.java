package org.naphthatwin.workbench.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/** What an {@link Optimizer} makes as great, or as small, as it can. */
public final class Objective {
  private static final String OCTANE = ofProduct(Kind.RON);

  public static final Objective RON = maximize(OCTANE);

  /** Ahmed's sum of the octane number and the yield in percent. */
  public static final Objective RON_PLUS_YIELD =
      new Objective(
          "RON plus yield", 1, List.of(OCTANE, ofProduct(Kind.YIELD)), v -> v[0] + 100 * v[1]);

  /** The octane number times the stabilized liquid flow in barrels a day. */
  public static final Objective OCTANE_BARRELS =
      new Objective(
          "octane-barrels a day",
          1,
          List.of(OCTANE, ofProduct(Kind.STABILIZED_FLOW)),
          v -> v[0] * Quantity.VOLUME_FLOW.requireUnit("bbl/d").fromSi(v[1]));

  private final String name;
  private final double sign;
  private final List<String> variables;
  private final ToDoubleFunction<double[]> formula;

  private Objective(
      String name, double sign, List<String> variables, ToDoubleFunction<double[]> formula) {
    this.name = name;
    this.sign = sign;
    this.variables = variables;
    this.formula = formula;
  }

  private static String ofProduct(Kind kind) {
    return Meaning.of(Owner.PRODUCT, kind).name();
  }

  /** Any variable of the model, in SI. */
  public static Objective maximize(String variable) {
    return new Objective(variable, 1, List.of(variable), v -> v[0]);
  }

  /** A formula, which gets the SI values of the variables in their order. */
  public static Objective maximize(
      String name, List<String> variables, ToDoubleFunction<double[]> formula) {
    return new Objective(name, 1, List.copyOf(variables), formula);
  }

  public static Objective minimize(String variable) {
    return new Objective(variable, -1, List.of(variable), v -> v[0]);
  }

  /** The variable's name, or the formula in words. */
  public String name() {
    return name;
  }

  /** The variables that it is made of. */
  public List<String> variables() {
    return variables;
  }

  /** Its value, given a way to read variables by name, such as {@code simulation::get}. */
  public double value(ToDoubleFunction<String> reader) {
    return formula.applyAsDouble(variables.stream().mapToDouble(reader).toArray());
  }

  public boolean isMaximized() {
    return sign > 0;
  }
}
