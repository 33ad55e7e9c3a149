package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasures;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.thermo.Family;
import org.naphthatwin.thermo.Species;

/** What crosses a model's boundary, summed from its species' flows. */
public final class Balances {
  private final Model model;
  private final List<Owner> feeds;
  private final List<Owner> liquidFeeds;
  private final Map<Owner, List<Variable>> flows = new LinkedHashMap<>();

  public Balances(Model model) {
    this.model = model;
    Variables variables = model.variables();
    FeedMeasures measures = Flowsheets.feedMeasures(model);
    feeds = variables.feeds();
    liquidFeeds = feeds.stream().filter(feed -> !measures.isGas(feed)).toList();
    variables.streams().forEach(each -> flows.put(each, variables.all(each, Kind.SPECIES_FLOW)));
  }

  public static boolean isHydrogen(Species one) {
    return one.family() == Family.HYDROGEN;
  }

  /** Those whose hydrocarbons are the charge. */
  public List<Owner> liquidFeeds() {
    return liquidFeeds;
  }

  public List<Owner> gasFeeds() {
    return feeds.stream().filter(feed -> !liquidFeeds.contains(feed)).toList();
  }

  public List<Owner> leaving() {
    return flows.keySet().stream().filter(stream -> !feeds.contains(stream)).toList();
  }

  /** All that the sums read. */
  public List<Variable> variables() {
    return flows.values().stream().flatMap(List::stream).toList();
  }

  /** In kg/s. */
  public double mass(
      List<Owner> streams, Predicate<Species> counts, ToDoubleFunction<Variable> value) {
    return sum(streams, one -> counts.test(one) ? one.molarMass() : 0, value);
  }

  /** As liquid at 15.6 C, in m3/s. */
  public double volume(
      List<Owner> streams, Predicate<Species> counts, ToDoubleFunction<Variable> value) {
    return sum(streams, one -> counts.test(one) ? Cut.C2_PLUS.volume(one) : 0, value);
  }

  public double chargeMass(ToDoubleFunction<Variable> value) {
    return mass(liquidFeeds, Species::isHydrocarbon, value);
  }

  /** The mass that leaves, less what enters. */
  public double made(Predicate<Species> counts, ToDoubleFunction<Variable> value) {
    return mass(leaving(), counts, value) - mass(feeds, counts, value);
  }

  /** The heat that each heater and reboiler takes: that of its fuel, where it is fired. */
  public List<Variable> heating() {
    List<Variable> duties = new ArrayList<>();
    for (Layout.Equipment unit : model.layout().units()) {
      List<String> words =
          unit.type().equals("heater") ? List.of("firedDuty", "duty") : List.of("reboilerDuty");
      Owner owner = Owner.unit(unit.name());
      words.stream()
          .flatMap(
              word ->
                  model
                      .variables()
                      .where(m -> m.owner().equals(owner) && m.subject().equals(word))
                      .stream())
          .findFirst()
          .ifPresent(duties::add);
    }
    return duties;
  }

  private double sum(
      List<Owner> streams, ToDoubleFunction<Species> perMole, ToDoubleFunction<Variable> value) {
    double sum = 0;
    for (Owner stream : streams) {
      List<Variable> own = Objects.requireNonNull(flows.get(stream));
      for (int i = 0; i < own.size(); i++) {
        sum += perMole.applyAsDouble(model.species().get(i)) * value.applyAsDouble(own.get(i));
      }
    }
    return sum;
  }
}
