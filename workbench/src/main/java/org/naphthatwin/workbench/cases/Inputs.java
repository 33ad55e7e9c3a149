package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.flowsheet.internal.boundary.Charge;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasure;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasures;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.internal.AssayNames;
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
 *   <li>A laboratory's assay sets the analysis too: {@code feed.D86.IBP}, {@code feed.D86.50} and
 *       so on, {@code feed.SG}, and the shares of groups, as {@code feed.volumeFraction.naphthenes}
 *       or {@code feed.massFraction.nP7}. Its lines are given together, and are not among the
 *       {@link #names}.
 *   <li>Each further feed has a rate and an analysis of its own. A gas's analysis counts its
 *       hydrogen, which {@code hydrogenPurity} also sets. {@code feed.hydrogenRatio} then scales
 *       the gas feeds, and {@code feed.LHSV} all liquid ones.
 * </ul>
 */
public final class Inputs {
  public static final String HYDROGEN_RATIO = "feed.hydrogenRatio";

  /** A way to state a feed that is no input of the model: how to read it off, and to ask for it. */
  private record Statement(
      Meaning meaning,
      Quantity quantity,
      ToDoubleFunction<Feed> value,
      ObjDoubleConsumer<Feed.Change> request) {}

  private final Model model;
  private final SpeciesNames speciesNames;
  private final FlowNames flowNames;
  private final Charge charge;
  private final FeedMeasures measures;

  /** The statements that reach over several feeds, in the order in which they are met. */
  private final Map<String, FeedMeasure> joint = new LinkedHashMap<>();

  private final Map<Owner, List<Variable>> flows = new LinkedHashMap<>();
  private final Map<String, Statement> statements = new LinkedHashMap<>();

  // Made as they are asked for, since there are hundreds.
  private final Map<String, Statement> ofAssay = new ConcurrentHashMap<>();

  public Inputs(Model model) {
    this.model = model;
    charge = Charge.of(model);
    speciesNames = new SpeciesNames(model.species());
    flowNames = new FlowNames(model.variables());
    measures = Flowsheets.feedMeasures(model);
    List<Owner> feeds = model.variables().feeds();
    feeds.forEach(this::addFeed);
    if (feeds.stream().filter(feed -> !measures.isGas(feed)).count() > 1
        && charge.hasSpaceVelocity()) {
      addJoint(Kind.SPACE_VELOCITY);
    }
    if (feeds.size() > 1) {
      addJoint(Kind.HYDROGEN_RATIO);
    }
  }

  private void addJoint(Kind kind) {
    Meaning meaning = Meaning.of(Owner.FEED, kind);
    measures.of(meaning).ifPresent(measure -> joint.put(meaning.name(), measure));
  }

  private void addFeed(Owner owner) {
    flows.put(owner, model.variables().all(owner, Kind.SPECIES_FLOW));
    boolean isCharge = owner.equals(Owner.FEED);
    boolean isGas = measures.isGas(owner);
    for (FeedRate rate : FeedRate.values()) {
      boolean suits = !isGas || (rate.countsHydrogen() && rate.basis() != Basis.VOLUME);
      if (suits && (rate != FeedRate.LHSV || (isCharge && charge.hasSpaceVelocity()))) {
        add(
            new Statement(
                Meaning.of(owner, rate.kind()),
                rate.quantity(),
                feed -> feed.rate(rate),
                (change, value) -> change.rate(rate, value)));
      }
    }
    if (isCharge) {
      add(
          new Statement(
              Meaning.of(owner, Kind.HYDROGEN_RATIO),
              Quantity.DIMENSIONLESS,
              Feed::hydrogenRatio,
              Feed.Change::hydrogenRatio));
    }
    for (int i = 0; i < model.species().size(); i++) {

      for (Basis basis : Basis.values()) {
        addShare(
            Meaning.of(owner, basis.share(), model.species().get(i).id()),
            isGas && basis == Basis.VOLUME ? Basis.MOLE : basis,
            i);
      }
    }
    if (isGas && charge.hydrogenIndex() >= 0) {
      addShare(Meaning.of(owner, Kind.HYDROGEN_PURITY), Basis.MOLE, charge.hydrogenIndex());
    }
  }

  private void addShare(Meaning meaning, Basis basis, int species) {
    add(
        new Statement(
            meaning,
            Quantity.FRACTION,
            feed -> feed.share(basis, species),
            (change, value) -> change.share(basis, species, value)));
  }

  private void add(Statement statement) {
    statements.put(statement.meaning().name(), statement);
  }

  private Optional<Statement> findStatement(String name) {
    return Optional.ofNullable(statements.get(name))
        .or(() -> Optional.ofNullable(ofAssay.computeIfAbsent(name, Inputs::lineOfAssay)));
  }

  private static @Nullable Statement lineOfAssay(String name) {
    Meaning meaning = AssayNames.meaning(name).orElse(null);
    if (meaning == null) {
      return null;
    }
    AssayLine line = AssayNames.line(name).orElseThrow();
    Basis basis = Basis.ofShare(meaning.kind()).orElse(Basis.VOLUME);
    return new Statement(
        meaning,
        line.quantity(),
        feed -> feed.value(line, basis),
        (change, value) -> change.line(line, basis, value));
  }

  /** The name under which the value of an input's tag is set. */
  String nameOf(Tag tag) {
    return tag.share()
        .map(
            basis ->
                Meaning.of(meaning(tag.variable()).owner(), basis.share(), tag.species().get(0))
                    .name())
        .orElse(tag.variable());
  }

  /** What a name sets: two names of one subject cannot be given together. */
  String subject(String name) {
    Statement statement = statements.get(name);
    return statement != null && FeedRate.isOne(statement.meaning().kind())
        ? "the " + statement.meaning().owner().name() + " rate"
        : name;
  }

  public Model model() {
    return model;
  }

  /** Every name that can be set. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    model.variables().all().stream().filter(Variable::isSettable).forEach(v -> names.add(v.name()));
    names.addAll(statements.keySet());
    return names;
  }

  public boolean accepts(String name) {
    return settable(name).isPresent() || findStatement(name).isPresent();
  }

  /** What a variable is, or another name that can be set; any other is refused with the nearest. */
  public Meaning meaning(String name) {
    Variables variables = model.variables();
    return variables
        .find(name)
        .or(() -> settable(name))
        .map(variables::meaning)
        .orElseGet(() -> statement(name).meaning());
  }

  /** The quantity of a name that can be set; any other is refused with the nearest one. */
  public Quantity quantity(String name) {
    Optional<Variable> variable = settable(name);
    if (variable.isPresent()) {
      return variable.get().quantity();
    }
    if (findStatement(name).isEmpty() && model.variables().find(name).isPresent()) {
      throw new BadInputException(name + " is an output and cannot be set");
    }
    return statement(name).quantity();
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
    return resolve(values, present, (topic, note) -> {});
  }

  /** Tells what it assumes for an assay, each note with its topic. */
  Map<Variable, Double> resolve(
      Map<String, Double> values,
      ToDoubleFunction<Variable> present,
      BiConsumer<String, String> notes) {
    Map<Variable, Double> resolved = new LinkedHashMap<>();
    Map<Owner, Map<String, Double>> ofFeeds = new LinkedHashMap<>();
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
            if (!joint.containsKey(name)) {
              ofFeeds
                  .computeIfAbsent(statement(name).meaning().owner(), feed -> new LinkedHashMap<>())
                  .put(name, value);
            }
          }
        });
    ofFeeds.forEach((feed, stated) -> restate(feed, stated, present, resolved).forEach(notes));
    joint.forEach(
        (name, measure) -> {
          if (values.containsKey(name)) {
            scaleFeeds(name, measure, values, present, resolved);
          }
        });
    return resolved;
  }

  private void scaleFeeds(
      String name,
      FeedMeasure measure,
      Map<String, Double> stated,
      ToDoubleFunction<Variable> present,
      Map<Variable, Double> resolved) {
    Set<Owner> scaled =
        measure.scaled().stream()
            .map(flow -> model.variables().meaning(flow).owner())
            .collect(Collectors.toSet());
    for (String other : stated.keySet()) {
      Meaning meaning = meaning(other);
      boolean isRate =
          measure.scaled().size() > 1
              && FeedRate.isOne(meaning.kind())
              && scaled.contains(meaning.owner());
      if (!other.equals(name)
          && (isRate || settable(other).filter(measure.scaled()::contains).isPresent())) {
        throw new BadInputException(
            name
                + " and "
                + other
                + " both set the flow of "
                + meaning.owner().name()
                + "; give one");
      }
    }
    double[] flowValues =
        flowValues(flow -> resolved.getOrDefault(flow, present.applyAsDouble(flow)));
    double least = measure.least(flowValues);
    double wanted = Objects.requireNonNull(stated.get(name));
    if (!measure.set(flowValues, wanted)) {
      throw new BadInputException(
          name
              + ": "
              + (wanted < least
                  ? "expected at least "
                      + quantity(name).show(least)
                      + ", which the liquid feeds bring"
                  : "the feeds have nothing to bring to this value"));
    }
    for (Variable flow : measure.scaled()) {
      flow.check(flowValues[flow.index()]);
      resolved.put(flow, flowValues[flow.index()]);
    }
  }

  /** The feeds' flows at their places in a simulation's values. */
  private double[] flowValues(ToDoubleFunction<Variable> value) {
    double[] values = new double[model.variables().all().size()];
    flows
        .values()
        .forEach(own -> own.forEach(flow -> values[flow.index()] = value.applyAsDouble(flow)));
    return values;
  }

  /**
   * Adds a feed's flows to the resolved values, of which some may already be such flows, and
   * returns what was assumed for them.
   */
  private Map<String, String> restate(
      Owner owner,
      Map<String, Double> stated,
      ToDoubleFunction<Variable> present,
      Map<Variable, Double> resolved) {
    List<Variable> own = flowsOf(owner);
    Feed feed = feed(owner, flow -> resolved.getOrDefault(flow, present.applyAsDouble(flow)));
    boolean hydrogenGiven = feed.hasHydrogen() && resolved.containsKey(own.get(feed.hydrogen()));
    Feed.Change change = new Feed.Change(feed(owner, Variable::start), hydrogenGiven);
    stated.forEach((name, value) -> statement(name).request().accept(change, value));
    change.applyTo(feed);
    for (int i = 0; i < own.size(); i++) {
      own.get(i).check(feed.flow(i));
      resolved.put(own.get(i), feed.flow(i));
    }
    return change.notes();
  }

  private double value(String name, ToDoubleFunction<Variable> present) {
    Optional<Variable> variable = settable(name);
    if (variable.isPresent()) {
      return present.applyAsDouble(variable.get());
    }
    FeedMeasure measure = joint.get(name);
    if (measure != null) {
      return measure.get(flowValues(present));
    }
    Statement statement = statement(name);
    return statement.value().applyAsDouble(feed(statement.meaning().owner(), present));
  }

  private Statement statement(String name) {
    return findStatement(name)
        .orElseThrow(() -> new BadInputException(Spelling.unknown("variable", name, names())));
  }

  private List<Variable> flowsOf(Owner feed) {
    return Objects.requireNonNull(flows.get(feed));
  }

  private Feed feed(Owner owner, ToDoubleFunction<Variable> value) {
    return new Feed(
        model,
        charge,
        owner,
        measures.isGas(owner),
        flowsOf(owner).stream().mapToDouble(value).toArray());
  }

  private Optional<Variable> settable(String name) {
    return model
        .variables()
        .find(name)
        .or(() -> flowNames.parse(name).flatMap(this::flow))
        .filter(Variable::isSettable);
  }

  private Optional<Variable> flow(FlowNames.Typed typed) {
    return speciesNames
        .find(typed.species())
        .map(
            species ->
                model.variables().get(Meaning.of(typed.stream(), Kind.SPECIES_FLOW, species.id())));
  }

  FlowNames flowNames() {
    return flowNames;
  }

  Species species(String spelling) {
    return speciesNames.get(spelling);
  }
}
