package org.naphthatwin.workbench.measurement.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Analysis;
import org.naphthatwin.workbench.cases.Basis;

/**
 * One line of an analysis: a species or a lump, with its amount on the laboratory's basis.
 *
 * @param flows the product's flow of each species
 */
public record Line(List<Species> species, List<Variable> flows, Basis basis, double amount) {
  /** The fewest carbon atoms of a species that stays whole in a stabilized sample. */
  public static final int LIGHTEST_LIQUID = 5;

  public static List<Line> of(Analysis analysis, Model model) {
    List<Line> lines = new ArrayList<>();
    analysis
        .amounts()
        .forEach(
            (ids, amount) -> {
              List<Species> species =
                  model.species().stream().filter(each -> ids.contains(each.id())).toList();
              List<Variable> flows =
                  species.stream()
                      .map(
                          each ->
                              model
                                  .variables()
                                  .get(Meaning.of(Owner.PRODUCT, Kind.SPECIES_FLOW, each.id())))
                      .toList();
              lines.add(new Line(species, flows, analysis.basis(), amount));
            });
    return lines;
  }

  public String name() {
    return String.join("+", species.stream().map(Species::id).toList());
  }

  /** Whether it is C5 or heavier. */
  public boolean isLiquid() {
    return species.stream().allMatch(each -> each.carbon() >= LIGHTEST_LIQUID);
  }

  /** What the laboratory would report for these molar flows. */
  public double amountIn(ToDoubleFunction<Variable> values) {
    double sum = 0;
    for (int i = 0; i < flows.size(); i++) {
      sum += basis.perMole(species.get(i)) * values.applyAsDouble(flows.get(i));
    }
    return sum;
  }

  /**
   * The factor to another basis. A lump is taken as equal moles of its species; the same factor
   * serves the plant and the model, so the guess biases no comparison.
   */
  double factorTo(Basis wanted) {
    double own = species.stream().mapToDouble(basis::perMole).sum();
    return own > 0 ? species.stream().mapToDouble(wanted::perMole).sum() / own : 0;
  }
}
