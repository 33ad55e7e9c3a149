package org.naphthatwin.thermo.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.EquationOfState;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.FluidSpec.Constant;

/** Reads the {@code species} and {@code thermo} sections of a case. */
public final class FluidReader {
  private static final int MOST_SPECIES = 500;
  private static final int MOST_CONSTANTS = 2000;
  private static final String NONE = "none";
  private static final String CORRELATION = "acar-hydrogen";
  private static final String CONSTANTS = "constants";

  private FluidReader() {}

  /** Each item names a species of the library, or is a map that defines one. */
  public static List<Species> species(Node list) {
    if (list.items().isEmpty() || list.items().size() > MOST_SPECIES) {
      throw list.error("expected 1 to " + MOST_SPECIES + " species, found " + list.items().size());
    }
    List<Species> all = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Node item : list.items()) {
      Species species = SpeciesReader.read(item);
      if (!ids.add(species.id())) {
        throw item.error("the species " + species.id() + " is listed twice");
      }
      all.add(species);
    }
    return List.copyOf(all);
  }

  /** Stated constants override the correlation, and {@code kij: none} switches both off. */
  public static FluidSpec read(List<Species> species, Node thermo) {
    thermo.allowKeys("eos", "kij", CONSTANTS, "aromatics");
    boolean soave = thermo.find("eos").map(eos -> eos.choice("SRK", "PR") == 0).orElse(true);
    Fluid fluid = new Fluid(species, soave ? EquationOfState.SRK : EquationOfState.PR);
    double aromatics = thermo.value("aromatics", Quantity.FRACTION, 0, 1, 0);
    List<Constant> constants = constants(fluid, thermo.section(CONSTANTS));
    String rule = constants.isEmpty() ? NONE : CONSTANTS;
    if (thermo.has("kij")) {
      Node stated = thermo.get("kij");
      stated.choice(NONE, CORRELATION, CONSTANTS);
      rule = stated.text();
      if (rule.equals(CONSTANTS) && constants.isEmpty()) {
        throw stated.error("expected the values beside it, as in 'constants: {H2: {nC5: 0.1}}'");
      }
    }
    return new FluidSpec(
        rule.equals(CORRELATION) ? fluid.withHydrogenCorrelation(aromatics) : fluid,
        rule.equals(NONE) ? List.of() : constants);
  }

  private static List<Constant> constants(Fluid fluid, Node table) {
    List<Constant> constants = new ArrayList<>();
    Set<Integer> pairs = new HashSet<>();
    for (Map.Entry<String, Node> row : table.entries().entrySet()) {
      int first = row.getValue().checked(() -> fluid.indexOf(row.getKey()));
      for (Map.Entry<String, Node> cell : row.getValue().entries().entrySet()) {
        Node value = cell.getValue();
        int second = value.checked(() -> fluid.indexOf(cell.getKey()));
        if (first == second) {
          throw value.error("expected two different species");
        }
        if (!pairs.add(Math.min(first, second) * fluid.size() + Math.max(first, second))) {
          throw value.error("this pair is stated twice");
        }
        if (pairs.size() > MOST_CONSTANTS) {
          throw value.error("expected at most " + MOST_CONSTANTS + " constants");
        }
        constants.add(
            new Constant(
                first,
                second,
                value.value(
                    Quantity.DIMENSIONLESS,
                    FluidSpec.LEAST_INTERACTION,
                    FluidSpec.MOST_INTERACTION),
                List.of(CONSTANTS, row.getKey(), cell.getKey())));
      }
    }
    return constants;
  }
}
