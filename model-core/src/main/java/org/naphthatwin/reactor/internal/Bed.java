package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.Deactivation;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.problem.Problem;

/** An adiabatic catalyst bed as a case states it, and the indices of its variables. Immutable. */
public final class Bed {
  /** Below this share of the inlet pressure, friction runs away and the bed has lost it all. */
  static final double LEAST_PRESSURE_SHARE = 0.1;

  private static final int MOST_THERMOCOUPLES = 50;
  private static final int NONE = -1;

  /** Gas with a smaller mole fraction of hydrocarbons only sweeps the bed. */
  private static final double LEAST_NAPHTHA = 0.05;

  private static final Form.Amount FIXED_DROP =
      new Form.Amount(Quantity.PRESSURE_DIFFERENCE, 0, 1e7);
  private static final Form.Amount POSITION = new Form.Amount(Quantity.FRACTION, 0, 1);
  private static final Key ACTIVITY =
      Key.number("activity", 0, 1e6, "A multiplier on every rate.").or(1);
  private static final Key EFFECTIVENESS =
      Key.of(
              "effectiveness",
              Form.words("none", "thiele"),
              "With thiele, diffusion in the pores limits the rates.")
          .or("none");
  private static final Key DROP =
      Key.of(
          "pressureDrop",
          Form.either(Form.words("ergun", "none"), FIXED_DROP),
          "It is ergun, none, or a fixed drop such as 0.4 bar.");
  private static final Key HEAT_CAPACITY =
      Key.amount(
              "heatCapacity",
              Quantity.SPECIFIC_HEAT,
              10,
              1e5,
              "That of the catalyst with its share of the steel, for dynamics.")
          .or(900);
  private static final Key COUNT =
      Key.whole(
          "thermocouples",
          0,
          MOST_THERMOCOUPLES,
          5,
          "A count, evenly spaced, or a list of the shares of the catalyst before each.");
  private static final Key THERMOCOUPLES = COUNT.inFormToo(new Form.ListOf(POSITION));
  private static final Key FEED_PROCESSED =
      Key.amount(
              "feedProcessed",
              Quantity.VOLUME,
              0,
              1e9,
              "The volume of feed since the catalyst was fresh. It needs a halfLife.")
          .or(0);
  private static final Key TIME_ON_STREAM =
      Key.amount(
              "timeOnStream",
              Quantity.TIME,
              0,
              1e9,
              "The time since the catalyst was fresh. It needs coking or poisoning.")
          .or(0);

  private static final Key INLET_RISE =
      Key.amount(
              "inletRise",
              Quantity.TEMPERATURE_DIFFERENCE,
              0,
              200,
              "How far the inlet has been raised during timeOnStream. It needs coking.severity.")
          .or(0);
  private static final Key TWO_PHASE =
      Key.flag(
          "twoPhase",
          false,
          "Whether the bed is meant to hold liquid, so that a dry inlet is warned of too.");

  /** The keys of a bed, besides those that every unit has. */
  public static final Keys KEYS =
      BedGeometry.KEYS.and(
          ACTIVITY,
          EFFECTIVENESS,
          DROP,
          HEAT_CAPACITY,
          THERMOCOUPLES,
          FEED_PROCESSED,
          TIME_ON_STREAM,
          INLET_RISE,
          TWO_PHASE);

  final String name;
  final Owner owner;
  final Mixture mixture;
  final Kinetics kinetics;
  final BedGeometry geometry;
  final Transport transport;
  final boolean poresLimitRates;
  final boolean usesErgun;
  final double heatCapacity;

  /** A multiplier on Ergun's law, or else the fixed drop. */
  final int friction;

  private final int activity;
  private final int feedProcessed;
  private final int timeOnStream;
  private final int inletRise;
  private final boolean twoPhase;
  private final Problem dryWarning;
  private final int[] positions;
  private final int[] offsets;
  private final int[] readings;
  private final int inletT;
  private final int outletT;
  private final int maxT;
  private final int deltaT;
  private final int deltaP;
  private final int remainingActivity;
  private final List<Double> startPositions = new ArrayList<>();

  public Bed(String name, Node node, Mixture mixture, Kinetics kinetics, Declarations table) {
    this.name = name;
    owner = Owner.unit(name);
    this.mixture = mixture;
    this.kinetics = kinetics;
    geometry = BedGeometry.read(node);
    transport = new Transport(mixture);
    poresLimitRates = EFFECTIVENESS.text(node).equals("thiele");
    heatCapacity = geometry.catalystMass() * HEAT_CAPACITY.value(node);
    twoPhase = TWO_PHASE.isTrue(node);
    dryWarning =
        new Problem(
            Problem.Kind.DRY_BED,
            name,
            Meaning.of(owner, Kind.TEMPERATURE_RISE).name(),
            name
                + " runs dry, so boiling no longer cools it; a cooler inlet, more pressure or less hydrogen keeps it wet");
    Predicate<Meaning> inletMovers = inletMovers(table);
    Quantity one = Quantity.DIMENSIONLESS;
    activity =
        table.input(
            Meaning.of(owner, Kind.ACTIVITY).statedAt(ACTIVITY.name()).interior(),
            ACTIVITY,
            node,
            "Multiplier on every rate in " + name);

    Deactivation laws = kinetics.deactivation();
    feedProcessed =
        laws.declinesWithFeed()
            ? table.input(
                Meaning.of(owner, Kind.FEED_PROCESSED).statedAt(FEED_PROCESSED.name()).interior(),
                FEED_PROCESSED,
                node,
                "Standard volume of feed since " + name + " was fresh")
            : NONE;
    timeOnStream =
        laws.cokes() || laws.isPoisonable()
            ? table.input(
                Meaning.of(owner, Kind.TIME_ON_STREAM).statedAt(TIME_ON_STREAM.name()).interior(),
                TIME_ON_STREAM,
                node,
                "Time that " + name + " has coked and taken poison at the present feed")
            : NONE;
    inletRise =
        laws.severityLaw().isPresent()
            ? table.input(
                Meaning.of(owner, Kind.INLET_RISE).statedAt(INLET_RISE.name()).interior(),
                INLET_RISE,
                node,
                "How far the inlet of " + name + " has been raised during its time on stream")
            : NONE;
    requireLaw(node, INLET_RISE, inletRise, "kinetics.coking.severity");
    requireLaw(node, FEED_PROCESSED, feedProcessed, "a family with a halfLife");
    requireLaw(node, TIME_ON_STREAM, timeOnStream, "kinetics.coking or kinetics.poisoning");

    Node drop = DROP.node(node);
    boolean fixed = drop.measure().isPresent();
    usesErgun = !fixed && drop.choice("ergun", "none") == 0;
    friction =
        usesErgun
            ? table.parameter(
                Meaning.of(owner, Kind.FRICTION).interior(),
                one,
                1,
                0,
                1e3,
                "Multiplier on the Ergun pressure drop of " + name)
            : table.parameter(
                Meaning.of(owner, Kind.FIXED_PRESSURE_DROP).statedAt(DROP.name()).interior(),
                FIXED_DROP.quantity(),
                fixed ? FIXED_DROP.read(drop) : 0,
                FIXED_DROP.least(),
                FIXED_DROP.most(),
                "Fixed pressure drop of " + name);

    List<Double> stated = thermocouples(node);
    positions = new int[stated.size()];
    offsets = new int[stated.size()];
    readings = new int[stated.size()];
    for (int k = 0; k < readings.length; k++) {
      String sensor = "thermocouple " + (k + 1) + " of " + name;
      Meaning offset = Meaning.of(owner, Kind.THERMOCOUPLE_OFFSET, k + 1).interior();
      Meaning lagging = Meaning.of(owner, Kind.SENSOR, k + 1);
      Meaning reading =
          Meaning.of(owner, Kind.THERMOCOUPLE, k + 1)
              .movedAtOnceBy(known -> known.equals(lagging) || known.equals(offset));
      positions[k] =
          table.parameter(
              Meaning.of(owner, Kind.THERMOCOUPLE_POSITION, k + 1)
                  .derivedFrom(THERMOCOUPLES.name())
                  .interior(),
              Quantity.FRACTION,
              stated.get(k),
              0,
              1,
              "Share of the catalyst before " + sensor);
      offsets[k] =
          table.parameter(
              offset,
              Quantity.TEMPERATURE_DIFFERENCE,
              0,
              -50,
              50,
              "Reading minus true temperature of " + sensor);
      readings[k] =
          Limits.temperatureOutput(table, reading, "Reading of " + sensor + ", with its offset");
      startPositions.add(table.start(positions[k]));
    }
    inletT =
        Limits.temperatureOutput(
            table,
            Meaning.of(owner, Kind.INLET_TEMPERATURE).movedAtOnceBy(inletMovers),
            "Inlet temperature of " + name);
    outletT =
        Limits.temperatureOutput(
            table,
            Meaning.of(owner, Kind.OUTLET_TEMPERATURE).movedAtOnceBy(Movers.HELD_STATE),
            "Outlet temperature of " + name);
    maxT =
        Limits.temperatureOutput(
            table,
            Meaning.of(owner, Kind.PEAK_TEMPERATURE).movedAtOnceBy(inletMovers),
            "Highest temperature at the inlet, thermocouples and outlet of " + name);
    deltaT =
        table.output(
            Meaning.of(owner, Kind.TEMPERATURE_RISE).movedAtOnceBy(inletMovers),
            Quantity.TEMPERATURE_DIFFERENCE,
            -1000,
            1000,
            "Outlet minus inlet temperature of " + name);
    deltaP =
        table.output(
            Meaning.of(owner, Kind.PRESSURE_DROP).movedAtOnceBy(Movers.HELD_STATE),
            Quantity.PRESSURE_DIFFERENCE,
            0,
            Limits.MOST_PRESSURE,
            "Inlet minus outlet pressure of " + name);
    remainingActivity =
        feedProcessed == NONE && timeOnStream == NONE
            ? NONE
            : table.output(
                Meaning.of(owner, Kind.REMAINING_ACTIVITY),
                Quantity.FRACTION,
                0,
                1,
                "Share of its activity that the most deactivated family keeps in " + name);
  }

  public Layout.Bed layout() {
    return new Layout.Bed(
        name, geometry.volume(), geometry.catalystMass(), List.copyOf(startPositions));
  }

  int thermocouples() {
    return readings.length;
  }

  double position(int thermocouple, double[] values) {
    return values[positions[thermocouple]];
  }

  double activity(double[] values) {
    return values[activity];
  }

  /** The exposure to this inlet, with its severity of coking scaled by a share. */
  Deactivation.Exposure exposure(ProcessStream inlet, double[] values, double share) {
    double hydrogenPressure =
        inlet.pressure() * Mixture.share(mixture.hydrogen(inlet.flows), inlet.molarFlow());
    return new Deactivation.Exposure(
        mixture.standardVolume(inlet.flows),
        hydrogenPressure,
        inlet.poisonFlow / geometry.catalystMass(),
        share
            * kinetics
                .deactivation()
                .severity(inlet.temperature(), hydrogenPressure, inlet.flows, values));
  }

  /** Boiling takes up much of the heat of a two-phase bed, until its liquid is gone. */
  void warnIfDry(ProcessStream inlet, ProcessStream outlet, Workspace workspace) {
    boolean dry =
        outlet.vaporFraction() == 1
            && (twoPhase || (inlet.isFlowing() && inlet.vaporFraction() < 1))
            && mixture.hydrocarbonMoles(outlet.flows) > LEAST_NAPHTHA * outlet.molarFlow();
    if (dry) {
      workspace.warn(dryWarning);
    }
  }

  /** The condition of a catalyst that has seen this inlet for as long as the inputs say. */
  void steadyCondition(ProcessStream inlet, double[] values, double[] condition) {
    double seconds = timeOnStream == NONE ? 0 : values[timeOnStream];
    double[] slopes = new double[Deactivation.SIZE];
    if (seconds > 0) {
      double share =
          kinetics
              .deactivation()
              .severityLaw()
              .map(law -> law.meanOverPresent(inlet.temperature(), values[inletRise], values))
              .orElse(1.0);
      kinetics
          .deactivation()
          .slopes(new double[Deactivation.SIZE], exposure(inlet, values, share), seconds, slopes);
    }
    for (int k = 0; k < slopes.length; k++) {
      condition[k] = seconds * slopes[k];
    }
    condition[Deactivation.PROCESSED] = feedProcessed == NONE ? 0 : values[feedProcessed];
  }

  /** Fresh sites take all the poison, so what passes on grows as they fill. */
  double poisonPassed(ProcessStream inlet, double[] condition) {
    return inlet.poisonFlow * Math.max(0, Math.min(1, condition[Deactivation.POISONED]));
  }

  /** Writes the outputs, given the true temperatures at the thermocouples. */
  void report(
      ProcessStream inlet,
      ProcessStream outlet,
      double[] temperatures,
      double[] condition,
      double[] values) {
    double highest = Math.max(inlet.temperature(), outlet.temperature());
    for (int k = 0; k < readings.length; k++) {
      values[readings[k]] = temperatures[k] + values[offsets[k]];
      highest = Math.max(highest, temperatures[k]);
    }
    values[inletT] = inlet.temperature();
    values[outletT] = outlet.temperature();
    values[maxT] = highest;
    values[deltaT] = outlet.temperature() - inlet.temperature();
    values[deltaP] = inlet.pressure() - outlet.pressure();
    if (remainingActivity != NONE) {
      double[] kept = new double[kinetics.families().size()];
      kinetics.deactivation().activities(condition, 1, kept);
      values[remainingActivity] = 1;
      for (double share : kept) {
        values[remainingActivity] = Math.min(values[remainingActivity], share);
      }
    }
  }

  /** What moves the inlet's temperature at once. The units before this one have been declared. */
  private static Predicate<Meaning> inletMovers(Declarations table) {
    if (table.has(earlier -> earlier.kind() == Kind.ACTIVITY)) {
      return Movers.HELD_STATE;
    }
    boolean takesFeed = !table.has(earlier -> earlier.owner().type() == Owner.Type.UNIT);
    return Movers.HELD_STATE.or(
        takesFeed ? Movers.of(Owner.FEED, Kind.TEMPERATURE) : Movers.FEED_STATE);
  }

  private static void requireLaw(Node bed, Key key, int variable, String law) {
    if (key.isIn(bed) && variable == NONE) {
      throw key.node(bed).error("this has no effect without " + law);
    }
  }

  private static List<Double> thermocouples(Node bed) {
    List<Double> positions = new ArrayList<>();
    if (THERMOCOUPLES.section(bed).isList()) {
      Node list = THERMOCOUPLES.node(bed);
      if (list.items().size() > MOST_THERMOCOUPLES) {
        throw list.error("expected at most " + MOST_THERMOCOUPLES + " thermocouples");
      }
      list.items().forEach(item -> positions.add(POSITION.read(item)));
      return positions;
    }
    int count = COUNT.integer(bed);
    for (int k = 1; k <= count; k++) {
      positions.add(k / (count + 1.0));
    }
    return positions;
  }
}
