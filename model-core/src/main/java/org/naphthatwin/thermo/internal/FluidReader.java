package org.naphthatwin.thermo.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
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

  private static final Key EOS =
      Key.of("eos", Form.words("SRK", "PR"), "The equation of state.").or("SRK");
  private static final Key RULE =
      Key.of(
          "kij",
          Form.words(NONE, CORRELATION, CONSTANTS),
          "Where the binary interactions come from. By default the constants, if there are any.");
  private static final Form.Amount INTERACTION =
      new Form.Amount(
          Quantity.DIMENSIONLESS, FluidSpec.LEAST_INTERACTION, FluidSpec.MOST_INTERACTION);
  private static final Key TABLE =
      Key.of(
          CONSTANTS,
          new Form.MapOf(new Form.MapOf(INTERACTION)),
          "Binary interactions by pair, as {H2: {nC5: 0.1}}.");
  private static final Key AROMATICS =
      Key.amount(
              "aromatics",
              Quantity.FRACTION,
              0,
              1,
              "The share of aromatics in the hydrogen correlation.")
          .or(0);

  public static final Keys THERMO = Keys.of(EOS, RULE, TABLE, AROMATICS);
  public static final Form SPECIES =
      new Form.ListOf(Form.either(Form.Plain.TEXT, SpeciesReader.KEYS));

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
    THERMO.check(thermo);
    boolean soave = EOS.text(thermo).equals("SRK");
    Fluid fluid = new Fluid(species, soave ? EquationOfState.SRK : EquationOfState.PR);
    double aromatics = AROMATICS.value(thermo);
    List<Constant> constants = constants(fluid, TABLE.section(thermo));
    String rule = RULE.or(constants.isEmpty() ? NONE : CONSTANTS).text(thermo);
    if (rule.equals(CONSTANTS) && constants.isEmpty()) {
      throw RULE.node(thermo)
          .error("expected the values beside it, as in 'constants: {H2: {nC5: 0.1}}'");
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
                INTERACTION.read(value),
                List.of(CONSTANTS, row.getKey(), cell.getKey())));
      }
    }
    return constants;
  }
}
