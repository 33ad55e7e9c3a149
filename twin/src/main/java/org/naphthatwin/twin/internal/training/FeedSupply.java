package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;

/** The feed pump with its spare, the hydrogen supply, and the two loops that meter them. */
final class FeedSupply {
  static final String RATE = "feedRate";
  static final String RATIO = "hydrogenRatio";

  // What wide-open valves pass, against the design flows.
  private static final double FEED_CAPACITY = 1.6;
  private static final double HYDROGEN_CAPACITY = 4;
  // The ratio is taken on no less feed than this, so that hydrogen sweeps the beds when feed stops.
  private static final double LEAST_RATIO_BASIS = 0.25;
  // Shut valves leak this share of the design flows: a bed needs some flow to be defined.
  private static final double LEAK = 0.002;
  private static final double SPARE_PUMP_LAG = 20;
  private static final double MOST_RATIO = 50;

  private final List<Variable> inputs = new ArrayList<>();
  private final Variable hydrogenInput;
  private final List<String> species;
  private final double[] molarMasses;
  private final double[] fractions;
  private final int benzene;
  private final double designMass;
  private final double designMoles;
  private final double designHydrogen;
  private final Loop rate;
  private final Loop ratio;
  private boolean spareRunning;
  private double spareHead;
  private double mass;
  private double moles;
  private double hydrogen;

  FeedSupply(Design design, Node controllers) {
    if (!design.has("feed.flow.H2") || design.value("feed.flow.H2") <= 0) {
      throw new BadInputException("training needs a case with hydrogen in its feed");
    }
    hydrogenInput = design.variable("feed.flow.H2");
    List<Species> others =
        design.model().species().stream().filter(each -> !each.id().equals("H2")).toList();
    others.forEach(each -> inputs.add(design.variable("feed.flow." + each.id())));
    species = others.stream().map(Species::id).toList();
    benzene = species.indexOf("BZ");
    molarMasses = others.stream().mapToDouble(Species::molarMass).toArray();
    double[] flows = inputs.stream().mapToDouble(each -> design.value(each.name())).toArray();
    designMass = massOf(flows);
    designMoles = sum(flows);
    designHydrogen = design.value(hydrogenInput.name());
    fractions = new double[flows.length];
    setFractions(flows);
    mass = designMass;
    moles = designMoles;
    hydrogen = designHydrogen;

    double rateSpan = FEED_CAPACITY * designMass;
    rate =
        new Loop(
            new Loop.Duty(RATE, "Feed rate", RATE, Quantity.MASS_FLOW, rateSpan, 0, 10 * rateSpan),
            Loop.Dynamics.of(0.4, 8, 8, 20),
            controllers,
            designMass,
            1 / FEED_CAPACITY);
    double ratioSpan = HYDROGEN_CAPACITY * ratio();
    ratio =
        new Loop(
            new Loop.Duty(
                RATIO, "Hydrogen ratio", RATIO, Quantity.DIMENSIONLESS, ratioSpan, 0, MOST_RATIO),
            Loop.Dynamics.of(0.3, 8, 8, 20),
            controllers,
            ratio(),
            1 / HYDROGEN_CAPACITY);
  }

  Loop rateLoop() {
    return rate;
  }

  Loop ratioLoop() {
    return ratio;
  }

  boolean hasBenzene() {
    return benzene >= 0;
  }

  /** The mass flow of everything but hydrogen. */
  double rate() {
    return mass;
  }

  double relativeRate() {
    return mass / designMass;
  }

  double ratio() {
    return hydrogen / ratioBasis(moles);
  }

  double relativeHydrogen() {
    return hydrogen / designHydrogen;
  }

  boolean isSpareRunning() {
    return spareRunning;
  }

  void runSpare(boolean running) {
    spareRunning = running;
  }

  boolean drives(Variable input) {
    return input.equals(hydrogenInput) || inputs.contains(input);
  }

  /** Moves the setpoints and the composition so that one flow changes and the others stay. */
  void aimAt(Variable input, double flow) {
    double totalMoles = rate.setpoint() / massOf(fractions);
    double[] flows = new double[fractions.length];
    for (int i = 0; i < flows.length; i++) {
      flows[i] = inputs.get(i).equals(input) ? flow : fractions[i] * totalMoles;
    }
    double hydrogenFlow =
        input.equals(hydrogenInput) ? flow : ratio.setpoint() * ratioBasis(totalMoles);
    double newRatio = hydrogenFlow / ratioBasis(sum(flows));
    ratio.checkSetpoint(newRatio);
    rate.setSetpoint(massOf(flows));
    ratio.setSetpoint(newRatio);
    if (sum(flows) > 0) {
      setFractions(flows);
    }
  }

  /** Gives the model the flows that the valves, the pumps and the faults allow. */
  void deliver(Handover model, Faults faults, double seconds) {
    spareHead = Lag.follow(spareHead, spareRunning ? 1 : 0, SPARE_PUMP_LAG, seconds);
    double head = Math.max(spareHead, 1 - faults.size(Malfunction.FEED_PUMP_TRIP));
    double supply = 1 - faults.size(Malfunction.HYDROGEN_LOSS);
    mass = designMass * Math.max(LEAK, FEED_CAPACITY * rate.actuator().position() * head);
    hydrogen =
        designHydrogen * Math.max(LEAK, HYDROGEN_CAPACITY * ratio.actuator().position() * supply);

    double surge = faults.size(Malfunction.BENZENE_SURGE);
    double[] mix = new double[fractions.length];
    for (int i = 0; i < mix.length; i++) {
      mix[i] = Lag.blend(fractions[i], i == benzene ? 1 : 0, surge);
    }
    moles = mass / massOf(mix);
    for (int i = 0; i < mix.length; i++) {
      model.set(inputs.get(i), moles * mix[i]);
    }
    model.set(hydrogenInput, hydrogen);
  }

  void transfer(Archive archive, List<String> savedSpecies) {
    if (archive.isRestoring()) {
      // The feed holds none of a species that the case has gained since.
      Arrays.fill(fractions, 0);
    }
    archive.numbers(fractions, species, savedSpecies);
    spareRunning = archive.flag(spareRunning);
    spareHead = archive.number(spareHead);
    mass = archive.number(mass);
    moles = archive.number(moles);
    hydrogen = archive.number(hydrogen);
  }

  private double ratioBasis(double feedMoles) {
    return Math.max(feedMoles, LEAST_RATIO_BASIS * designMoles);
  }

  private void setFractions(double[] flows) {
    double total = sum(flows);
    for (int i = 0; i < flows.length; i++) {
      fractions[i] = flows[i] / total;
    }
  }

  private double massOf(double[] amounts) {
    double total = 0;
    for (int i = 0; i < amounts.length; i++) {
      total += amounts[i] * molarMasses[i];
    }
    return total;
  }

  private static double sum(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}
