package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.internal.SpeciesNames;

/**
 * What can be set on a model, in SI: its inputs and parameters, and the feed as an engineer states
 * it, which this class turns into {@code feed.flow.*}. It is safe to share between threads.
 *
 * <ul>
 *   <li>A rate scales the flows, hydrogen included: {@code feed.LHSV}, {@code feed.volumeFlow},
 *       {@code feed.massFlow}, {@code feed.molarFlow}, or without the hydrogen counted, {@code
 *       feed.chargeMassFlow} and {@code feed.chargeMolarFlow}.
 *   <li>{@code feed.hydrogenRatio} sets the hydrogen, in moles per mole of hydrocarbons.
 *   <li>{@code feed.moleFraction.<species>}, {@code feed.massFraction.<species>} and {@code
 *       feed.volumeFraction.<species>} set the analysis. Up to three of them change those shares
 *       and leave the rest in proportion. More are a whole analysis, which must sum to 97-103 %.
 * </ul>
 */
public final class Inputs {
  public static final String HYDROGEN_RATIO = "feed.hydrogenRatio";

  private static final String FLOW = "feed.flow.";

  private record Share(Basis basis, int species) {}

  private final Model model;
  private final SpeciesNames speciesNames;
  private final List<Variable> flows = new ArrayList<>();
  private final Map<String, FeedRate> rates = new LinkedHashMap<>();
  private final Map<String, Share> shares = new LinkedHashMap<>();

  public Inputs(Model model) {
    this.model = model;
    speciesNames = new SpeciesNames(model.species());
    for (Species species : model.species()) {
      for (Basis basis : Basis.values()) {
        shares.put(shareName(basis, species.id()), new Share(basis, flows.size()));
      }
      flows.add(model.variables().get(FLOW + species.id()));
    }
    for (FeedRate rate : FeedRate.values()) {
      if (rate != FeedRate.LHSV || model.layout().catalystVolume() > 0) {
        rates.put(rate.variable(), rate);
      }
    }
  }

  static String shareName(Basis basis, String species) {
    return "feed." + basis.name().toLowerCase(Locale.ROOT) + "Fraction." + species;
  }

  /** What a name sets: two names of one subject cannot be given together. */
  static String subject(String name) {
    for (FeedRate rate : FeedRate.values()) {
      if (rate.variable().equals(name)) {
        return "the feed rate";
      }
    }
    return name;
  }

  public Model model() {
    return model;
  }

  /** Every name that can be set. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    model.variables().all().stream().filter(Variable::isSettable).forEach(v -> names.add(v.name()));
    names.addAll(rates.keySet());
    names.add(HYDROGEN_RATIO);
    names.addAll(shares.keySet());
    return names;
  }

  public boolean accepts(String name) {
    return settable(name).isPresent()
        || rates.containsKey(name)
        || shares.containsKey(name)
        || name.equals(HYDROGEN_RATIO);
  }

  /** The quantity of a name that can be set; any other is refused with the nearest one. */
  public Quantity quantity(String name) {
    Optional<Variable> variable = settable(name);
    if (variable.isPresent()) {
      return variable.get().quantity();
    }
    FeedRate rate = rates.get(name);
    if (rate != null) {
      return rate.quantity();
    }
    if (accepts(name)) {
      return name.equals(HYDROGEN_RATIO) ? Quantity.DIMENSIONLESS : Quantity.FRACTION;
    }
    throw new BadInputException(
        model.variables().find(name).isPresent()
            ? name + " is an output and cannot be set"
            : Spelling.unknown("variable", name, names()));
  }

  /** The case's own value. */
  public double start(String name) {
    return value(name, Variable::start);
  }

  /** The present value, found without solving the model. */
  public double get(Simulation simulation, String name) {
    return value(name, simulation::get);
  }

  /** Sets all the values together, or none if one is refused. */
  public void set(Simulation simulation, Map<String, Double> values) {
    resolve(values, simulation::get).forEach(simulation::set);
  }

  /** The variables that these values change, starting from the case's own values. */
  public Map<Variable, Double> resolve(Map<String, Double> values) {
    return resolve(values, Variable::start);
  }

  /** The variables that these values change, each checked against its range. */
  public Map<Variable, Double> resolve(
      Map<String, Double> values, ToDoubleFunction<Variable> present) {
    Map<Variable, Double> resolved = new LinkedHashMap<>();
    Map<String, Double> ofFeed = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          Optional<Variable> variable = settable(name);
          if (variable.isPresent()) {
            variable.get().check(value);
            resolved.put(variable.get(), value);
          } else {
            Quantity quantity = quantity(name);
            if (!(value >= 0 && Double.isFinite(value))) {
              throw new BadInputException(
                  name + ": expected a value of 0 or more, found " + quantity.show(value));
            }
            ofFeed.put(name, value);
          }
        });
    if (!ofFeed.isEmpty()) {
      Feed feed = feed(flow -> resolved.getOrDefault(flow, present.applyAsDouble(flow)));
      boolean hydrogenGiven =
          feed.hasHydrogen() && resolved.containsKey(flows.get(feed.hydrogen()));
      restate(feed, ofFeed, hydrogenGiven);
      for (int i = 0; i < flows.size(); i++) {
        flows.get(i).check(feed.flow(i));
        resolved.put(flows.get(i), feed.flow(i));
      }
    }
    return resolved;
  }

  private void restate(Feed feed, Map<String, Double> values, boolean hydrogenGiven) {
    Feed.Change change = new Feed.Change(feed(Variable::start), hydrogenGiven);
    values.forEach(
        (name, value) -> {
          Share share = shares.get(name);
          FeedRate rate = rates.get(name);
          if (share != null) {
            change.share(share.basis(), share.species(), value);
          } else if (rate != null) {
            change.rate(rate, value);
          } else {
            change.hydrogenRatio(value);
          }
        });
    change.applyTo(feed);
  }

  private double value(String name, ToDoubleFunction<Variable> present) {
    Optional<Variable> variable = settable(name);
    if (variable.isPresent()) {
      return present.applyAsDouble(variable.get());
    }
    Share share = shares.get(name);
    FeedRate rate = rates.get(name);
    if (share != null) {
      return feed(present).share(share.basis(), share.species());
    }
    if (rate != null) {
      return feed(present).rate(rate);
    }
    if (!name.equals(HYDROGEN_RATIO)) {
      throw new BadInputException(Spelling.unknown("variable", name, names()));
    }
    return feed(present).hydrogenRatio();
  }

  private Feed feed(ToDoubleFunction<Variable> value) {
    return new Feed(model, flows.stream().mapToDouble(value).toArray());
  }

  private Optional<Variable> settable(String name) {
    Optional<Variable> variable = model.variables().find(name);
    if (variable.isEmpty() && name.startsWith(FLOW)) {
      return speciesNames
          .find(name.substring(FLOW.length()))
          .map(species -> model.variables().get(FLOW + species.id()));
    }
    return variable.filter(Variable::isSettable);
  }

  Species species(String spelling) {
    return speciesNames.get(spelling);
  }
}
