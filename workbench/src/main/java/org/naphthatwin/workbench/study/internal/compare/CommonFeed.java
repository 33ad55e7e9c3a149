package org.naphthatwin.workbench.study.internal.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Inputs;

/**
 * Gives one case's feed, all but its hydrogen, to another, which keeps its own hydrogen ratio and
 * conditions.
 */
final class CommonFeed {

  private static final String HYDROGEN = "H2";

  private CommonFeed() {}

  /** With {@code ownRate}, the taker also keeps the mass flow of its charge. */
  static Case give(Case source, Case taker, boolean ownRate, Consumer<Problem> notices) {
    double given = chargeMass(source);
    double scale = ownRate && given > 0 ? chargeMass(taker) / given : 1;
    Map<String, Double> values = new LinkedHashMap<>();
    for (Species species : taker.model().species()) {
      if (!species.id().equals(HYDROGEN)) {
        values.put(flow(species.id()), 0.0);
      }
    }
    for (Species species : source.model().species()) {
      double flow = source.inputs().start(flow(species.id()));
      if (flow > 0 && !species.id().equals(HYDROGEN)) {
        values.merge(flow(counterpart(species, taker, notices).id()), scale * flow, Double::sum);
      }
    }
    if (taker.inputs().accepts(flow(HYDROGEN))) {
      values.put(Inputs.HYDROGEN_RATIO, taker.inputs().start(Inputs.HYDROGEN_RATIO));
    }
    return taker.withValues(values);
  }

  private static String flow(String species) {
    return Meaning.of(Owner.FEED, Kind.SPECIES_FLOW, species).name();
  }

  private static double chargeMass(Case plant) {
    return plant.model().species().stream()
        .filter(species -> !species.id().equals(HYDROGEN))
        .mapToDouble(species -> species.molarMass() * plant.inputs().start(flow(species.id())))
        .sum();
  }

  /** The same species, or else the isomer that boils nearest. */
  private static Species counterpart(Species wanted, Case taker, Consumer<Problem> notices) {
    String name = taker.model().name();
    Species found =
        taker.model().species().stream()
            .filter(species -> species.formula().equals(wanted.formula()))
            .min(
                Comparator.comparing((Species species) -> !species.id().equals(wanted.id()))
                    .thenComparingDouble(
                        species -> Math.abs(species.boilingPoint() - wanted.boilingPoint())))
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + " cannot take this feed: it has neither "
                            + wanted.id()
                            + " nor an isomer of it; name another case first, or give --feed"));
    if (!found.id().equals(wanted.id())) {
      notices.accept(
          new Problem(
              Problem.Kind.NOTE,
              "",
              flow(found.id()),
              "the case has no " + wanted.id() + ", so it is fed as " + found.id()));
    }
    return found;
  }
}
