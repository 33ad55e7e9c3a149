package org.naphthatwin.workbench.study.internal.severity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.targets.Targets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Inputs;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * A unit whose beds' inlets are raised together. A steady bed works out its coke as if it had
 * always had its present inlet, so this class gives it the age at which it holds the coke that it
 * did gather. Each method works on a simulation of its own.
 */
public final class Operation {
  public static final double DAY = 86_400;

  private static final double OCTANE_TOLERANCE = 1e-3;
  private static final double COKE_TOLERANCE = 2e-4;
  private static final double USUAL_SLOPE = 0.35;
  private static final double LEAST_SLOPE = 2e-3;
  private static final double LONGEST_MOVE = 12;
  private static final int MOST_TRIALS = 20;
  // Long enough to measure the rate of coking of a fresh bed, and too short to matter.
  private static final double MOMENT = 10;

  /**
   * The coke of a bed, as minus the logarithm of the activity that is left.
   *
   * @param rate its growth in a second
   */
  public record Coke(double amount, double rate) {}

  /**
   * A solved operating point.
   *
   * @param shift how far the inlets are above those of the start
   * @param slope the octane that a kelvin last gave
   * @param values of every variable, by its index
   */
  public record State(
      double shift, double slope, List<Coke> cokes, List<Double> values, List<Problem> problems) {
    public double get(Variable variable) {
      return values.get(variable.index());
    }
  }

  /** Why a point has no result. */
  public static final class Unreached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unreached(String reason) {
      super(reason);
    }
  }

  private final Model model;
  private final Variables variables;
  private final Inputs inputs;
  private final Map<Variable, Double> start = new LinkedHashMap<>();
  private final Map<Variable, Double> window = new LinkedHashMap<>();
  private final List<Variable> inlets;
  private final List<Owner> coking;
  private final Variable octane;
  private final OptionalDouble ownTarget;
  private final Thread caller = Thread.currentThread();

  /** Starts from the SI values of any inputs and parameters, such as a twin's present ones. */
  public Operation(Case plant, Function<Variable, Double> present) {
    Node root = plant.unwrap(CaseTree.class).root();
    String held = plant.model().variables().get(Owner.PRODUCT, Kind.RON).name();
    ownTarget =
        plant.model().variables().find(Meaning.of(Owner.CASE, Kind.TARGET, held)).stream()
            .mapToDouble(present::apply)
            .findFirst();
    model = ownTarget.isPresent() ? withoutTarget(root, held) : plant.model();
    variables = model.variables();
    inputs = new Inputs(model);
    octane = variables.get(held);
    Simulation asStated = plant.model().newSimulation();
    plant.model().variables().all().stream()
        .filter(Variable::isSettable)
        .forEach(v -> asStated.set(v, present.apply(v)));
    // What the target adjusts is solved for only where it decides how much coke there is.
    boolean aged =
        plant.model().variables().all(Kind.TIME_ON_STREAM).stream()
            .anyMatch(v -> asStated.get(v) > 0);
    for (Variable variable : variables) {
      if (variable.isSettable()) {
        Optional<Variable> own =
            plant.model().variables().find(variable.name()).filter(v -> aged || v.isSettable());
        start.put(variable, own.map(asStated::get).orElse(variable.start()));
      }
    }
    inlets = findInlets();
    coking =
        variables.all(Kind.INLET_RISE).stream().map(v -> variables.meaning(v).owner()).toList();
    if (!coking.isEmpty() && !variables.all(Kind.FEED_PROCESSED).isEmpty()) {
      throw new BadInputException(
          "expected a catalyst that ages by a halfLife or by coking with a severity, not by both");
    }
    root.section("ranges")
        .section("catalyst")
        .entries()
        .forEach(
            (name, pair) -> {
              Variable variable = variables.get(name);
              if (variable.quantity() == Quantity.TEMPERATURE) {
                window.put(variable, pair.items().get(1).value(Quantity.TEMPERATURE));
              }
            });
  }

  private static Model withoutTarget(Node root, String output) {
    Node targets = root.get(Targets.KEY.name());
    Node values = root.section("values");
    return Flowsheets.read(
        root.with(Targets.KEY.name(), without(targets, output))
            .with("values", without(values, Meaning.of(Owner.CASE, Kind.TARGET, output).name())));
  }

  private static Node without(Node map, String key) {
    Map<String, Node> entries = new LinkedHashMap<>(map.entries());
    entries.remove(key);
    return Node.map(map.location(), entries);
  }

  /** WAIT, or else the temperature of the feed, heater or cooler right before each bed. */
  private List<Variable> findInlets() {
    List<Variable> found = new ArrayList<>(variables.all(Kind.WAIT));
    List<Layout.Equipment> units = model.layout().units();
    for (Layout.Equipment bed : units) {
      if (bed.type().equals("bed")) {
        String stream = bed.inlets().get(0);
        Owner before =
            units.stream()
                .filter(unit -> unit.outlets().contains(stream))
                .findFirst()
                .map(unit -> Owner.unit(unit.name()))
                .orElse(Owner.stream(stream));
        variables.find(before, Kind.TEMPERATURE).ifPresent(found::add);
      }
    }
    found.removeIf(variable -> !variable.isSettable());
    if (found.isEmpty()) {
      throw new BadInputException(
          model.name()
              + " has no input for a bed's inlet temperature; expected WAIT, or a feed, heater or cooler with a T right before a bed");
    }
    return List.copyOf(found);
  }

  public Model model() {
    return model;
  }

  public Inputs inputs() {
    return inputs;
  }

  public Variable octane() {
    return octane;
  }

  /** The octane number that the case itself holds, or else the one that it makes. */
  public double usualOctane(State present) {
    return ownTarget.orElse(present.get(octane));
  }

  public boolean hasOwnTarget() {
    return ownTarget.isPresent();
  }

  public boolean movesInlet(String name) {
    return inlets.stream().anyMatch(inlet -> inlet.name().equals(name));
  }

  public boolean cokesBySeverity() {
    return !coking.isEmpty();
  }

  /** The greatest temperatures of the catalyst's window. */
  public Map<Variable, Double> window() {
    return Collections.unmodifiableMap(window);
  }

  /** The beds' inlet temperatures, averaged by their mass of catalyst. */
  public double averageInlet(State state) {
    double sum = 0;
    double mass = 0;
    for (Layout.Bed bed : model.layout().beds()) {
      sum +=
          bed.catalystMass()
              * state.get(variables.get(Owner.unit(bed.name()), Kind.INLET_TEMPERATURE));
      mass += bed.catalystMass();
    }
    return sum / mass;
  }

  /** The unit as it stands. */
  public State present() {
    Simulation run = model.newSimulation();
    start.forEach(run::set);
    double[] amounts = coking.stream().mapToDouble(bed -> cokeOf(run, bed)).toArray();
    for (Owner bed : coking) {
      Variable age = variables.get(bed, Kind.TIME_ON_STREAM);
      run.set(variables.get(bed, Kind.INLET_RISE), 0);
      run.set(age, Math.max(MOMENT, run.get(age)));
    }
    List<Coke> cokes =
        IntStream.range(0, amounts.length)
            .mapToObj(b -> new Coke(amounts[b], rateOf(run, coking.get(b))))
            .toList();
    return shifted(state(run, 0, USUAL_SLOPE, cokes), Map.of(), 0);
  }

  /** With other inputs and the inlets moved, and the same catalyst. */
  public State shifted(State from, Map<String, Double> settings, double move) {
    return settle(from, settings, 0, Double.NaN, move, state -> {});
  }

  /** With other inputs, at an octane number, and the same catalyst. */
  public State held(State from, Map<String, Double> settings, double target) {
    return settle(from, settings, 0, target, firstMove(from, target), state -> {});
  }

  /**
   * Some seconds later, at an octane number.
   *
   * @param move a guess of the rise of the inlets
   * @param limits throws {@link Unreached} at a state that is too hot
   */
  public State later(
      State from, double seconds, double target, double move, Consumer<State> limits) {
    return settle(from, Map.of(), seconds, target, move + firstMove(from, target), limits);
  }

  private double firstMove(State from, double target) {
    return bounded((target - from.get(octane)) / Math.max(from.slope(), LEAST_SLOPE));
  }

  private static double bounded(double move) {
    return Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
  }

  /** A secant search on the inlets, in which each bed's age follows its rate of coking. */
  private State settle(
      State from,
      Map<String, Double> settings,
      double seconds,
      double target,
      double move,
      Consumer<State> limits) {
    Simulation run = model.newSimulation();
    variables.all().stream().filter(Variable::isSettable).forEach(v -> run.set(v, from.get(v)));
    inputs.set(run, settings);
    age(run, from, seconds);
    State last = from;
    double shift = from.shift() + move;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      if (caller.isInterrupted()) {
        throw new CancellationException("the study was interrupted");
      }
      for (Variable inlet : inlets) {
        run.set(inlet, from.get(inlet) + shift - from.shift());
      }
      double[] wanted = new double[coking.size()];
      for (int b = 0; b < wanted.length; b++) {
        Coke before = from.cokes().get(b);
        double rate =
            last.cokes().get(b).rate() * warming(last, coking.get(b), shift - last.shift());
        wanted[b] = before.amount() + seconds * logarithmicMean(before.rate(), rate);
        Variable age = variables.get(coking.get(b), Kind.TIME_ON_STREAM);
        run.set(age, rate > 0 ? Math.min(age.max(), Math.max(MOMENT, wanted[b] / rate)) : MOMENT);
      }
      List<Coke> cokes =
          IntStream.range(0, wanted.length)
              .mapToObj(b -> new Coke(wanted[b], rateOf(run, coking.get(b))))
              .toList();
      boolean cokeHolds =
          IntStream.range(0, wanted.length)
              .allMatch(b -> Math.abs(cokeOf(run, coking.get(b)) - wanted[b]) < COKE_TOLERANCE);
      // The first trial differs from the last state in more than its inlets.
      boolean measures = trial > 0 && Math.abs(shift - last.shift()) > 0.05;
      double slope =
          measures ? (run.get(octane) - last.get(octane)) / (shift - last.shift()) : last.slope();
      last = state(run, shift, slope, cokes);
      double lack = Double.isNaN(target) ? 0 : target - last.get(octane);
      if (cokeHolds && lack > -OCTANE_TOLERANCE) {
        limits.accept(last);
      }
      if (Math.abs(lack) >= OCTANE_TOLERANCE) {
        // Past the peak of the octane, the way leads down to the side on which plants run.
        shift += slope > LEAST_SLOPE ? bounded(lack / slope) : -LONGEST_MOVE / 2;
      } else if (cokeHolds) {
        return last;
      }
    }
    if (Double.isNaN(target) || Math.abs(target - last.get(octane)) < OCTANE_TOLERANCE) {
      throw new SolverException(
          new Problem(Problem.Kind.NOT_CONVERGED, "the beds' coke does not settle"));
    }
    throw new Unreached("no inlet temperature gives RON " + Numbers.significant(target, 4));
  }

  private void age(Simulation run, State from, double seconds) {
    variables.all(Kind.TIME_ON_STREAM).forEach(age -> run.set(age, from.get(age) + seconds));
    // The beds of a scheme also take its recycle.
    double flow =
        model.layout().catalystVolume()
            * from.get(
                variables
                    .find(Owner.CASE, Kind.REACTOR_SPACE_VELOCITY)
                    .orElseGet(() -> variables.get(Owner.FEED, Kind.SPACE_VELOCITY)));
    variables
        .all(Kind.FEED_PROCESSED)
        .forEach(volume -> run.set(volume, from.get(volume) + seconds * flow));
  }

  /** The factor on a bed's rate of coking when its inlet rises. */
  private double warming(State state, Owner bed, double rise) {
    double energy = state.get(variables.get(Meaning.of(Owner.KINETICS, Kind.COKING_RESPONSE, "E")));
    double inlet = state.get(variables.get(bed, Kind.INLET_TEMPERATURE));
    return Math.exp(energy / IdealGas.GAS_CONSTANT * (1 / inlet - 1 / (inlet + rise)));
  }

  /** The mean over time of a rate that grows exponentially. */
  private static double logarithmicMean(double a, double b) {
    return a > 0 && b > 0 && Math.abs(b / a - 1) > 1e-6 ? (b - a) / Math.log(b / a) : (a + b) / 2;
  }

  private double cokeOf(Simulation run, Owner bed) {
    return -Math.log(Math.max(1e-12, run.get(variables.get(bed, Kind.REMAINING_ACTIVITY))));
  }

  private double rateOf(Simulation run, Owner bed) {
    return cokeOf(run, bed) / run.get(variables.get(bed, Kind.TIME_ON_STREAM));
  }

  private State state(Simulation run, double shift, double slope, List<Coke> cokes) {
    return new State(
        shift, slope, cokes, variables.all().stream().map(run::get).toList(), run.problems());
  }
}
