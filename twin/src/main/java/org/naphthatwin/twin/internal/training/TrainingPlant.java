package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.saved.StateLayout;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * The dynamic model inside its control system. It moves in scans of one second and knows no wall
 * clock, so the same actions at the same scans give the same values, bit for bit.
 *
 * <p>A signal is a variable of the model, or {@code feedRate}, {@code hydrogenRatio} or {@code
 * peakT}.
 */
final class TrainingPlant {
  static final double SCAN = 1;
  static final String PEAK = "peakT";

  private static final double COLD_PRESSURE_SHARE = 0.5;

  private final Design design;
  private final Simulation simulation;
  private final Handover handover;
  private final Noise noise;
  private final Trip trip;
  private final FeedSupply feed;
  private final GasSpace gas;
  private final Poisoning poisoning;
  private final List<Exchanger> exchangers;
  private final List<Loop> loops = new ArrayList<>();
  private final Faults faults = new Faults();
  private long seed;
  private long scans;

  /** A plant at its design steady state. {@code settings} is the case's training section. */
  TrainingPlant(Design design, Node settings, long seed) {
    this.design = design;
    this.seed = seed;
    simulation = design.newSimulation();
    handover = new Handover(simulation);
    noise = Noise.read(settings.section("noise"));
    trip = new Trip(settings.section("trip"), design);
    Node controllers = settings.section("controllers");
    feed = new FeedSupply(design, controllers);
    gas = new GasSpace(design, controllers);
    exchangers = Exchanger.of(design, controllers);
    poisoning = new Poisoning(design);
    exchangers.forEach(exchanger -> loops.add(exchanger.loop()));
    loops.addAll(List.of(feed.rateLoop(), feed.ratioLoop(), gas.loop()));
    controllers.allowKeys(loops.stream().map(loop -> loop.duty().name()).toList());
  }

  /** Makes it a cold plant, boxed in at half pressure, with every valve shut and in manual. */
  void makeCold() {
    double pressure = COLD_PRESSURE_SHARE * design.value(gas.input().name());
    for (Exchanger exchanger : exchangers) {
      double cold = Math.max(exchanger.input().min(), Exchanger.STORAGE_TEMPERATURE);
      exchanger.loop().shut(cold);
      handover.set(exchanger.input(), cold);
    }
    feed.rateLoop().shut(0);
    feed.ratioLoop().shut(0);
    gas.loop().shut(pressure);
    handover.set(gas.input(), pressure);
    feed.deliver(handover, faults, 0);
    handover.pass();
    simulation.settle();
  }

  void reseed(long newSeed) {
    seed = newSeed;
  }

  Design design() {
    return design;
  }

  Simulation simulation() {
    return simulation;
  }

  List<Loop> loops() {
    return loops;
  }

  Trip trip() {
    return trip;
  }

  FeedSupply feed() {
    return feed;
  }

  Faults faults() {
    return faults;
  }

  /** The time of the latest scan. */
  double time() {
    return (double) scans * SCAN;
  }

  void scan() {
    trip.scan(this::reading, SCAN);
    applyTrip();
    for (Loop loop : loops) {
      loop.scan(reading(loop.duty().signal()), SCAN);
    }
    for (Exchanger exchanger : exchangers) {
      double outlet = exchanger.outlet(simulation, feed.relativeRate(), faults, trip.isTripped());
      handover.set(exchanger.input(), outlet);
    }
    feed.deliver(handover, faults, SCAN);
    handover.set(gas.input(), gas.next(handover.get(gas.input()), feed.relativeHydrogen(), SCAN));
    poisoning.act(handover, faults, feed.relativeRate(), SCAN);
    handover.passIfDue();
    simulation.step(SCAN);
    scans++;
    faults.advanceTo(time(), this::standing);
  }

  void addFault(Fault fault) {
    faults.add(fault);
    faults.advanceTo(time(), this::standing);
  }

  /** Shuts the plant down by hand, or resets the trip. */
  void setTripped(boolean tripped) {
    if (tripped) {
      trip.trip("shut down by hand");
    } else {
      trip.reset(this::reading);
    }
    applyTrip();
  }

  /** Whether a controller drives this input of the model. */
  boolean controls(Variable input) {
    return feed.drives(input) || loopOf(input).isPresent();
  }

  /** Sets the setpoint of the controller that drives a variable, or failing one, the variable. */
  void aimAt(Variable variable, double value) {
    variable.check(value);
    Optional<Loop> loop = loopOf(variable);
    if (loop.isPresent()) {
      loop.get().setSetpoint(value);
    } else if (feed.drives(variable)) {
      feed.aimAt(variable, value);
    } else {
      simulation.set(variable, value);
      poisoning.setBase(variable, value);
    }
  }

  /** The quantity of a signal. An unknown name is refused. */
  Quantity quantity(String signal) {
    return switch (signal) {
      case FeedSupply.RATE -> Quantity.MASS_FLOW;
      case FeedSupply.RATIO -> Quantity.DIMENSIONLESS;
      case PEAK -> Quantity.TEMPERATURE;
      default -> design.variable(signal).quantity();
    };
  }

  /** What a signal really is. */
  double truth(String signal) {
    return switch (signal) {
      case FeedSupply.RATE -> feed.rate();
      case FeedSupply.RATIO -> feed.ratio();
      case PEAK -> peakTemperature();
      default -> simulation.get(signal);
    };
  }

  /** What its transmitter shows, with noise and faults. */
  double reading(String signal) {
    double live = noise.add(truth(signal), quantity(signal), signal, seed, scans);
    live += faults.size(Malfunction.THERMOCOUPLE_DRIFT, signal);
    double frozenAt = faults.held(Malfunction.THERMOCOUPLE_FROZEN, signal);
    return Double.isNaN(frozenAt)
        ? live
        : Lag.blend(frozenAt, live, 1 - faults.size(Malfunction.THERMOCOUPLE_FROZEN, signal));
  }

  /** The temperatures that have a thermocouple: those of the beds, then those of the loops. */
  List<String> thermocouples() {
    List<String> all = new ArrayList<>(design.thermocouples());
    exchangers.forEach(exchanger -> all.add(exchanger.loop().duty().signal()));
    all.add("product.T");
    return all;
  }

  /** Where a kind of fault can act: nowhere, at named places, or at the one unnamed place. */
  List<String> targets(Malfunction kind) {
    return switch (kind) {
      case HEATER_STUCK, COOLER_FAILURE ->
          exchangers.stream()
              .filter(exchanger -> exchanger.heats() == (kind == Malfunction.HEATER_STUCK))
              .map(Exchanger::name)
              .toList();
      case THERMOCOUPLE_FROZEN, THERMOCOUPLE_DRIFT -> thermocouples();
      case BENZENE_SURGE -> feed.hasBenzene() ? List.of("") : List.of();
      case HYDROGEN_LOSS, WATER_POISONING, SULFUR_POISONING, FEED_PUMP_TRIP -> List.of("");
    };
  }

  /** Restoring leaves as it is whatever belongs to a unit that the case has gained since. */
  void transfer(Archive archive) {
    byte[] model = archive.bytes(simulation.save());
    if (archive.isRestoring()) {
      simulation.restore(model);
    }
    StateLayout saved = Flowsheets.savedLayout(simulation.model(), model);
    List<Exchanger> savedExchangers = exchangersOf(saved.units());
    seed = archive.whole(seed);
    scans = archive.whole(scans);
    savedExchangers.forEach(exchanger -> exchanger.loop().transfer(archive));
    loops.subList(exchangers.size(), loops.size()).forEach(loop -> loop.transfer(archive));
    savedExchangers.forEach(exchanger -> exchanger.transfer(archive));
    handover.transfer(archive);
    trip.transfer(archive);
    feed.transfer(archive, saved.species());
    poisoning.transfer(archive, saved.units());
    faults.transfer(archive);
  }

  /** The feed heater, and then the exchangers among these units, in their order. */
  private List<Exchanger> exchangersOf(List<String> units) {
    List<Exchanger> found = new ArrayList<>(List.of(exchangers.get(0)));
    for (String unit : units) {
      exchangers.stream().skip(1).filter(each -> each.name().equals(unit)).forEach(found::add);
    }
    return found;
  }

  private double peakTemperature() {
    double peak = 0;
    for (Layout.Bed bed : design.model().layout().beds()) {
      peak = Math.max(peak, simulation.get(bed.name() + ".maxT"));
    }
    return peak;
  }

  private void applyTrip() {
    feed.rateLoop().interlock(trip.isTripped());
    for (Exchanger exchanger : exchangers) {
      exchanger.loop().interlock(trip.isTripped() && exchanger.heats());
    }
  }

  private Optional<Loop> loopOf(Variable input) {
    if (input.equals(gas.input())) {
      return Optional.of(gas.loop());
    }
    return exchangers.stream()
        .filter(exchanger -> exchanger.input().equals(input))
        .map(Exchanger::loop)
        .findFirst();
  }

  private double standing(Fault fault) {
    if (fault.kind() == Malfunction.THERMOCOUPLE_FROZEN) {
      return reading(fault.target());
    }
    return exchangers.stream()
        .filter(exchanger -> exchanger.name().equals(fault.target()))
        .mapToDouble(exchanger -> exchanger.loop().actuator().position())
        .findFirst()
        .orElse(0);
  }
}
