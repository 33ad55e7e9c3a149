package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * A heater or cooler under temperature control. Its valve sends a share of the stream past a medium
 * of fixed temperature:
 *
 * <pre>
 * outlet = inlet + position * (1 - exp(-NTU / relative flow)) * (medium - inlet)
 * </pre>
 */
final class Exchanger {
  /** The temperature of the feed as it comes from storage, and of a cold plant. */
  static final double STORAGE_TEMPERATURE = 313.15;

  private static final double TRANSFER_UNITS = 2;
  // How far beyond its design outlet a wide-open valve takes the stream.
  private static final double HEATING_RESERVE = 70;
  private static final double COOLING_RESERVE = 40;
  // A heater's metal goes on heating for a while after a trip has blocked its medium.
  private static final double SUPPLY_LAG = 20;
  private static final Loop.Dynamics USUAL = Loop.Dynamics.of(0.8, 60, 40, 60);

  private final Loop loop;
  private final Variable input;
  private final Optional<Variable> upstream;
  private final boolean heats;
  private final double medium;
  private double supply = 1;

  private Exchanger(
      String name,
      Variable input,
      Optional<Variable> upstream,
      String signal,
      boolean heats,
      Design design,
      Node controllers) {
    this.input = input;
    this.upstream = upstream;
    this.heats = heats;
    double inlet = upstream.map(each -> design.value(each.name())).orElse(STORAGE_TEMPERATURE);
    double outlet = design.value(input.name());
    double span =
        heats
            ? Math.max(0, outlet - inlet) + HEATING_RESERVE
            : Math.min(0, outlet - inlet) - COOLING_RESERVE;
    medium = inlet + span / effectiveness(1);
    String description = upstream.isEmpty() ? "Inlet temperature" : name + " outlet";
    Loop.Duty duty =
        new Loop.Duty(
            name, description, signal, Quantity.TEMPERATURE, span, input.min(), input.max());
    loop = new Loop(duty, USUAL, controllers, outlet, (outlet - inlet) / span);
  }

  /** The feed heater, named {@code inlet}, and then each heater and cooler of the case. */
  static List<Exchanger> of(Design design, Node controllers) {
    List<Exchanger> exchangers = new ArrayList<>();
    Variable last = design.variable("feed.T");
    exchangers.add(
        new Exchanger("inlet", last, Optional.empty(), last.name(), true, design, controllers));
    List<Layout.Equipment> units = design.model().layout().units();
    for (int i = 0; i < units.size(); i++) {
      String name = units.get(i).name();
      boolean heats = units.get(i).type().equals("heater");
      if (heats || units.get(i).type().equals("cooler")) {
        Variable input = design.variable(name + ".T");
        // The model lags behind this input, so the next bed's inlet is the true outlet.
        String next = i + 1 < units.size() ? units.get(i + 1).name() + ".inletT" : input.name();
        String signal = design.has(next) ? next : input.name();
        exchangers.add(
            new Exchanger(name, input, Optional.of(last), signal, heats, design, controllers));
        last = input;
      } else if (design.has(name + ".outletT")) {
        last = design.variable(name + ".outletT");
      }
    }
    return exchangers;
  }

  Loop loop() {
    return loop;
  }

  String name() {
    return loop.duty().name();
  }

  Variable input() {
    return input;
  }

  boolean heats() {
    return heats;
  }

  /** The temperature for the next scan. A trip blocks the heat, even with a stuck valve. */
  double outlet(Simulation simulation, double relativeFlow, Faults faults, boolean tripped) {
    double stuckAt = faults.held(Malfunction.HEATER_STUCK, name());
    if (!Double.isNaN(stuckAt)) {
      loop.actuator().place(stuckAt + faults.size(Malfunction.HEATER_STUCK, name()));
    }
    supply = Lag.follow(supply, heats && tripped ? 0 : 1, SUPPLY_LAG, TrainingPlant.SCAN);
    double working = supply * (1 - faults.size(Malfunction.COOLER_FAILURE, name()));
    double inlet = upstream.isPresent() ? simulation.get(upstream.get()) : STORAGE_TEMPERATURE;
    double reach = heats ? Math.max(inlet, medium) : Math.min(inlet, medium);
    double share = working * loop.actuator().position() * effectiveness(relativeFlow);
    return Lag.blend(inlet, reach, share);
  }

  void transfer(Archive archive) {
    supply = archive.number(supply);
  }

  private static double effectiveness(double relativeFlow) {
    return -StrictMath.expm1(-TRANSFER_UNITS / relativeFlow);
  }
}
