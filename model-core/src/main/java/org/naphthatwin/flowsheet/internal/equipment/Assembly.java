package org.naphthatwin.flowsheet.internal.equipment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.naphthatwin.flowsheet.internal.holdup.HoldUp;
import org.naphthatwin.flowsheet.internal.holdup.Ledger;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Tape;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.Flash;

/** A whole unit's equipment, as its parts put it together and as it then runs. */
public final class Assembly {
  /** In seconds. */
  public static final double STEP = 1;

  /** In seconds: how long gas and liquid stay in a heater, a cooler or a junction. */
  private static final double GAS_STAY = 1.5;

  private static final double LIQUID_STAY = 20;

  /** In seconds: the least that a volume holds of what a machine draws from it. */
  static final double SUCTION_STAY = 12;

  /** Something of a part's that a saved state holds. */
  @FunctionalInterface
  interface Kept {
    void keep(Tape tape) throws IOException;
  }

  /** The steady solution. */
  public record Design(Function<String, ProcessStream> streams, List<TowerProfile> towers) {}

  final Mixture mixture;
  final Workspace workspace;
  final double[] values;
  final HoldUp holdUp;
  final Piping piping = new Piping(this);
  final List<Volume> utilities = new ArrayList<>();
  final List<Volume> drums = new ArrayList<>();
  final List<Volume> bedInlets = new ArrayList<>();

  /** The volumes that share their pressure with a bed. */
  final List<Volume> reactorCircuit = new ArrayList<>();

  /** The links that vent. */
  final List<Link> reliefs = new ArrayList<>();

  BooleanSupplier tripped = () -> false;

  private final Design design;
  private final Function<String, ProcessStream> feeds;
  private final List<Runnable> fillings = new ArrayList<>();
  private final List<Runnable> sizings = new ArrayList<>();
  private final List<Runnable> loadings = new ArrayList<>();
  private final List<Runnable> scans = new ArrayList<>();
  private final List<Runnable> updates = new ArrayList<>();
  private final List<Runnable> reports = new ArrayList<>();
  private final List<Kept> kept = new ArrayList<>();

  Assembly(
      Mixture mixture, Workspace workspace, Design design, Function<String, ProcessStream> feeds) {
    this.mixture = mixture;
    this.workspace = workspace;
    this.design = design;
    this.feeds = feeds;
    values = workspace.values;
    holdUp = new HoldUp(mixture, workspace.flash());
  }

  static SolverException unsized(String why) {
    return new SolverException(
        Problem.Kind.NO_STATE, "the steady solution cannot size the unit's equipment: " + why);
  }

  /** A value that has followed a target for one step. */
  static double lagged(double value, double target, double lag) {
    return target + (value - target) * Elementary.exp(-STEP / lag);
  }

  /** In m3/s. */
  static double volumeFlow(ProcessStream stream) {
    return stream.molarFlow() / Mixture.molarDensity(stream.phases);
  }

  /** The usual volume of a passage for this stream. */
  static double passage(ProcessStream stream) {
    double gas =
        stream.molarFlow() * stream.vaporFraction() * Parcel.molarVolume(stream.phases, true);
    return GAS_STAY * gas + LIQUID_STAY * (volumeFlow(stream) - gas);
  }

  ProcessStream design(String stream) {
    return design.streams().apply(stream);
  }

  ProcessStream flowing(String stream) {
    if (!design(stream).isFlowing()) {
      throw unsized("nothing flows in " + stream);
    }
    return design(stream);
  }

  TowerProfile profile(String tower) {
    return design.towers().stream()
        .filter(profile -> profile.tower().equals(tower))
        .findFirst()
        .orElseThrow(() -> unsized(tower + " stands idle"));
  }

  /** A feed as the inputs give it now. */
  ProcessStream feed(String name) {
    return feeds.apply(name);
  }

  Flash flash() {
    return workspace.flash();
  }

  ProcessStream newStream() {
    return new ProcessStream(mixture.size());
  }

  /** The stated volume, or else the usual one. */
  double size(int stated, double usual) {
    return values[stated] > 0 ? values[stated] : usual;
  }

  /** A stirred volume of this stream, which is filled once the pressures are final. */
  Volume cell(String unit, double size, ProcessStream stream) {
    Volume cell = holdUp.addVolume(unit, size, stream.pressure());
    double[] composition = stream.flows.clone();
    double enthalpy = stream.phases.enthalpy();
    cell.state.copyFrom(stream.phases);
    fillings.add(() -> cell.fill(flash(), composition, enthalpy));
    return cell;
  }

  /** A drum of two phases that are at equilibrium, with this share of its volume liquid. */
  Volume drum(String unit, double size, double share, ProcessStream liquid, ProcessStream vapor) {
    Volume drum = holdUp.addVolume(unit, size, liquid.pressure());
    double ofLiquid = share / volumeFlow(liquid);
    double ofVapor = (1 - share) / volumeFlow(vapor);
    double[] content = new double[mixture.size()];
    Arrays.setAll(content, i -> ofLiquid * liquid.flows[i] + ofVapor * vapor.flows[i]);
    double enthalpy = ofLiquid * liquid.enthalpyFlow() + ofVapor * vapor.enthalpyFlow();
    drum.separate();
    drum.metal = 1e5 * size;
    drum.fill(flash(), content, enthalpy / Parcel.sum(content));
    drums.add(drum);
    return drum;
  }

  Controller add(Controller controller) {
    reports.add(controller::report);
    kept.add(controller::keep);
    return controller;
  }

  /** For what needs the filled volumes and the lines' links. */
  void onceLaid(Runnable sizing) {
    sizings.add(sizing);
  }

  void onNewValues(Runnable loading) {
    loadings.add(loading);
  }

  void beforeStep(Runnable scan) {
    scans.add(scan);
  }

  void afterStep(Runnable update) {
    updates.add(update);
  }

  void onReport(Runnable report) {
    reports.add(report);
  }

  void onSave(Kept part) {
    kept.add(part);
  }

  boolean isTripped() {
    return tripped.getAsBoolean();
  }

  void finish(List<String> leaving, Part safeguards) {
    piping.trace(leaving);
    fillings.forEach(Runnable::run);
    piping.lay();
    sizings.forEach(Runnable::run);
    safeguards.build(this);
    holdUp.start();
  }

  /** Follows a change in the workspace's values and in the feeds. */
  public void load() {
    loadings.forEach(Runnable::run);
  }

  public void step() {
    scans.forEach(Runnable::run);
    holdUp.step(STEP);
    updates.forEach(Runnable::run);
  }

  /** Writes the units' outputs, and adds their warnings. */
  public void report() {
    reports.forEach(Runnable::run);
    if (holdUp.roughSteps() > 0) {
      workspace.warn(
          new Problem(
              Problem.Kind.NOT_CONVERGED,
              "the pressures did not converge in some steps of this run; atoms and energy still close"));
    }
  }

  /** A stream as it is now. One that runs backward shows no flow. */
  public ProcessStream stream(String name) {
    return piping.stream(name);
  }

  /** The heat that each heater, cooler, reboiler and condenser adds. */
  public List<Double> duties() {
    return utilities.stream().map(volume -> volume.duty).toList();
  }

  public double work() {
    double work = 0;
    for (Link link : holdUp.links) {
      work += Math.max(0, link.flow) * link.work;
    }
    return work;
  }

  public Ledger ledger() {
    return holdUp.ledger();
  }

  public void keep(Tape tape) throws IOException {
    holdUp.keep(tape);
    for (Kept part : kept) {
      part.keep(tape);
    }
  }
}
