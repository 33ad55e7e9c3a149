package org.naphthatwin.flowsheet.internal.holdup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Flash;
import org.naphthatwin.thermo.PhaseState;

/**
 * A stirred space at phase equilibrium. Its states are its moles and its energy, which includes its
 * metal's. A step mixes, flashes at a trial pressure and then draws; what is left over, or is
 * lacking, is the misfit that the pressures must remove.
 */
public final class Volume {
  /** A blanketed drum's pressure rises by this much from empty to full, as a head of liquid. */
  private static final double BLANKET_SPAN = 2e4;

  private static final double HEEL = 0.02;

  /** The flash refuses the subnormal numbers to which washed-out species would decay. */
  private static final double LEAST_AMOUNT = 1e-100;

  public final String unit;
  public final double[] amounts;
  public final PhaseState state;

  /** In m3. */
  public double size;

  /** The heat capacity of its metal and catalyst. */
  public double metal;

  public double pressure;

  /** Heat enters at {@code conductance * (wallTemperature - T)}. */
  public double conductance;

  public double wallTemperature;

  /** The heat that entered in the last step, in W. */
  public double duty;

  /** What reacts in place during the next step, in mol/s. */
  public final double[] formation;

  final List<Link> links = new ArrayList<>();
  final Parcel mixed;
  final PhaseState trial;
  double energy;
  double trialPressure;
  double misfit;
  double drawnVolume;
  double pressureSlope;
  int index;
  @Nullable Trays trays;

  private final Mixture mixture;
  private final Parcel whole;
  private final double[] content;
  private final PhaseState probed;
  private @Nullable Phases phases;
  private double blanket;
  private double remaining;

  Volume(String unit, Mixture mixture) {
    this.unit = unit;
    this.mixture = mixture;
    int species = mixture.size();
    amounts = new double[species];
    formation = new double[species];
    content = new double[species];
    state = new PhaseState(species);
    trial = new PhaseState(species);
    probed = new PhaseState(species);
    mixed = new Parcel(species, Parcel.Timing.AFTER);
    whole = new Parcel(species, Parcel.Timing.BEFORE);
  }

  /** Lets the phases part, so that the top gives vapor and the bottom liquid. */
  public void separate() {
    phases = new Phases(mixture);
  }

  /**
   * Holds it near its present pressure by a gas that does not mix in, until it is full or empty.
   */
  public void blanket() {
    blanket = pressure;
  }

  public Parcel top() {
    return phases == null ? mixed : phases.top;
  }

  /** What a pump or a liquid line draws. */
  public Parcel bottom() {
    return phases == null ? whole : phases.bottom;
  }

  public double temperature() {
    return state.temperature();
  }

  /** The share of the volume that is liquid. */
  public double liquidShare() {
    double liquid = (1 - state.vaporFraction()) * Parcel.molarVolume(state, false);
    return Math.min(1, Parcel.sum(amounts) * liquid / size);
  }

  /** Fills it at its pressure with a fluid of this molar enthalpy. */
  public void fill(Flash flash, double[] composition, double enthalpy) {
    flash.atEnthalpy(composition, enthalpy, pressure, state);
    double moles = capacity(pressure) * Mixture.molarDensity(state);
    double total = Parcel.sum(composition);
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = moles * composition[i] / total;
    }
    energy = moles * enthalpy + metal * temperature() - pressure * size;
    refreshPorts(flash);
  }

  /** The space that the fluid may take at a pressure. */
  double capacity(double at) {
    return blanket == 0 ? size : size * Parcel.clamp(0.5 + (at - blanket) / BLANKET_SPAN, HEEL, 1);
  }

  /** The misfit that a step may leave to the next. */
  double tolerance() {
    boolean yields = capacity(trialPressure) < size && capacity(trialPressure) > HEEL * size;
    double give = yields ? size : Math.min(size, -trialPressure * pressureSlope);
    return 0.002 * (give + drawnVolume);
  }

  boolean keepsSomething() {
    return remaining > 0;
  }

  /** Mixes and flashes with the links' present flows, for the links that leave it. */
  void settle(Flash flash, double seconds) {
    misfit = filled(flash, seconds, trialPressure, trial, true) - capacity(trialPressure);
    mixed.take(content, trial, mixture);
    drawnVolume = (Parcel.sum(content) - remaining) * mixed.molarVolume;
  }

  /** How much more space the content takes than at {@link #settle}, after a change. */
  double probe(Flash flash, double seconds, double at) {
    probed.copyFrom(trial);
    return filled(flash, seconds, at, probed, false) - capacity(trialPressure) - misfit;
  }

  private double filled(Flash flash, double seconds, double at, PhaseState result, boolean real) {
    double heat = energy + at * size + seconds * conductance * wallTemperature;
    double drawn = 0;
    for (int i = 0; i < content.length; i++) {
      content[i] = amounts[i] + seconds * formation[i];
    }
    for (Link link : links) {
      double moles = seconds * link.flowInto(this);
      if (moles > 0 || (moles < 0 && link.parcel().timing == Parcel.Timing.BEFORE)) {
        heat += link.addTo(content, moles);
      } else if (link.parcel().timing == Parcel.Timing.AFTER) {
        drawn -= moles;
      }
    }
    for (int i = 0; i < content.length; i++) {
      content[i] = Math.max(0, content[i]);
    }
    if (trays != null) {
      heat -= trays.draw(flash, content, seconds, real);
    }
    double total = Parcel.sum(content);
    flash.atEnthalpy(content, heat / total, at, (metal + seconds * conductance) / total, result);
    if (real) {
      remaining = total - drawn;
    }
    return (total - drawn) / Mixture.molarDensity(result);
  }

  /** Books what the links gave and took. No amount is ever changed to make it fit. */
  void commit(double seconds) {
    state.copyFrom(trial);
    pressure = trialPressure;
    duty = conductance * (wallTemperature - temperature());
    energy += seconds * duty;
    for (Link link : links) {
      energy += link.addTo(amounts, seconds * link.flowInto(this));
    }
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] += seconds * formation[i];
      amounts[i] = amounts[i] < LEAST_AMOUNT ? 0 : amounts[i];
    }
  }

  void refreshPorts(Flash flash) {
    mixed.take(amounts, state, mixture);
    whole.take(amounts, state, mixture);
    whole.available = Parcel.sum(amounts);
    if (phases != null) {
      phases.part(flash, amounts, state);
    }
    if (trays != null) {
      trays.refresh();
    }
  }

  void keep(Tape tape) throws IOException {
    tape.keep(amounts);
    tape.keep(state);
    energy = tape.keep(energy);
    pressure = tape.keep(pressure);
    duty = tape.keep(duty);
    pressureSlope = tape.keep(pressureSlope);
    wallTemperature = tape.keep(wallTemperature);
    if (trays != null) {
      trays.keep(tape);
    }
  }
}
