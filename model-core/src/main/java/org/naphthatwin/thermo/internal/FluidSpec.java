package org.naphthatwin.thermo.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.thermo.EquationOfState;
import org.naphthatwin.thermo.Fluid;

/** A case's fluid before its adjustable constants are chosen. Immutable. */
public final class FluidSpec {
  static final double LEAST_INTERACTION = -1;
  static final double MOST_INTERACTION = 1.5;

  /** A stated k_ij, with the keys that it stands under. */
  record Constant(int first, int second, double value, List<String> keys) {}

  private final Fluid base;
  private final List<Constant> constants;
  private final List<Adjustable> adjustables;

  FluidSpec(Fluid base, List<Constant> constants) {
    this.base = base;
    this.constants = List.copyOf(constants);
    List<Adjustable> all = new ArrayList<>();
    all.add(new Adjustable("", List.of(), 1, 0, 1.5, "Multiplier of every k_ij"));
    for (Constant constant : constants) {
      String first = base.species().get(constant.first()).id();
      String second = base.species().get(constant.second()).id();
      all.add(
          new Adjustable(
              first + "." + second,
              constant.keys(),
              constant.value(),
              LEAST_INTERACTION,
              MOST_INTERACTION,
              "k_ij of " + first + " and " + second));
    }
    adjustables = List.copyOf(all);
  }

  public EquationOfState equationOfState() {
    return base.equationOfState();
  }

  public List<Adjustable> adjustables() {
    return adjustables;
  }

  /** The fluid for values in the order of {@link #adjustables}. */
  public Fluid fluid(double[] values) {
    Fluid fluid = base;
    for (int c = 0; c < constants.size(); c++) {
      fluid =
          fluid.withInteraction(constants.get(c).first(), constants.get(c).second(), values[c + 1]);
    }
    return fluid.withScaledInteractions(values[0]);
  }
}
